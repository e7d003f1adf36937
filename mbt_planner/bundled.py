"""Finds what ships with the program: in the package, or beside it in a checkout."""

from importlib.resources import files
from pathlib import Path

from mbt_planner.language import tr

SAMPLES = {
    "worked-example": tr("The worked example, on 2 ovens"),
    "day": tr("Three days on 40 ovens"),
    "week": tr("A week on 80 ovens"),
    "month": tr("A tight month on 120 ovens"),
}
"""Each synthetic sample's name, and what it holds."""


def resource(name: str) -> Path:
    return _folder("resources") / name


def manual(page: str) -> Path:
    return _folder("docs") / page


def sample(name: str) -> Path:
    return _folder("sample_schedules") / f"{name}.xlsx"


def _folder(name: str) -> Path:
    package = Path(str(files("mbt_planner")))
    return package / name if (package / name).is_dir() else package.parent / name
