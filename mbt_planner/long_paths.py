"""Windows opens a path of 260 characters only in its extended form, unless an administrator allows it."""

import os
from pathlib import Path

_LONGEST_PLAIN = 230  # a save puts a temporary name beside the file


def reachable(path: str | os.PathLike[str]) -> Path:
    """For every path that a user gives."""
    absolute = os.path.abspath(path)  # noqa: PTH100 (it removes "..", which the extended form cannot hold)
    return Path(extended(absolute) if os.name == "nt" and len(absolute) > _LONGEST_PLAIN else path)


def extended(absolute: str) -> str:
    if absolute.startswith(("\\\\?\\", "\\\\.\\")):
        return absolute
    return "\\\\?\\UNC" + absolute[1:] if absolute.startswith("\\\\") else "\\\\?\\" + absolute
