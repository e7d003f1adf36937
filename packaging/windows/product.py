"""The names, version and places that the build, the installer and their check share."""

import tomllib
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = ROOT / "build" / "windows"
DIST = ROOT / "dist"

NAME = "MBT Planner"
COMMAND = "mbt-planner"
LIBRARY_FOLDER = "mbt-planner-files"  # an upgrade deletes it whole, so no other program may have this name
VERSION: str = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]

FROZEN = BUILD / NAME
ICON = BUILD / "program.ico"


def version_numbers(version: str) -> tuple[int, ...]:
    """The four that Windows wants."""
    parts = version.split(".")
    if len(parts) > 4 or not all(part.isdecimal() for part in parts):
        raise ValueError(f"Windows needs a version of up to four numbers, such as 1.2.0, not {version}.")
    return (*map(int, parts), 0, 0, 0)[:4]


def deliverables(*, test_only: bool) -> tuple[Path, Path]:
    """The installer and the portable zip."""
    stem = f"{COMMAND}-{VERSION}{'-TEST-ONLY' if test_only else ''}"
    return DIST / f"{stem}-setup.exe", DIST / f"{stem}-portable.zip"
