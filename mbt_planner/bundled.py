"""Finds the files that ship with the program: inside the installed package, or beside it in a checkout."""

from importlib.resources import files
from pathlib import Path

SAMPLES = {
    "worked-example": "The worked example, on 2 ovens",
    "day": "Three days on 40 ovens",
    "week": "A week on 80 ovens",
    "month": "A tight month on 120 ovens",
}
"""Each synthetic sample's name, and what it holds."""


def resource(name: str) -> Path:
    return _folder("resources") / name


def sample(name: str) -> Path:
    return _folder("sample_schedules") / f"{name}.xlsx"


def _folder(name: str) -> Path:
    package = Path(str(files("mbt_planner")))
    return package / name if (package / name).is_dir() else package.parent / name
