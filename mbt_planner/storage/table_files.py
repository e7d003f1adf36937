"""The one stored format: a workbook's tables as versioned JSON, read back through the workbook's checks."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from mbt_planner.language import tr
from mbt_planner.workbook import Table, Tables, as_text
from mbt_planner.workbook.replacing import write_whole

FORMAT = "MBT Planner tables"  # English
VERSION = 1

_Built = TypeVar("_Built")


class StoredFileError(Exception):
    """A stored file cannot be used. It is left as it is."""


@dataclass(frozen=True)
class Stored:
    tables: Tables
    about: Mapping[str, Any]


def encode(tables: Tables, about: Mapping[str, object] | None = None) -> bytes:
    filled = {
        table: [{key: cell for key, cell in row.items() if cell is not None} for row in rows]
        for table, rows in tables.items()
    }
    content = {"format": FORMAT, "version": VERSION, "about": about or {}, "tables": filled}
    return json.dumps(content, default=as_text).encode()


def write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    write_whole(path, content, last_check=lambda: None)


def read(path: Path) -> Stored | None:
    """None if there is no such file."""

    def build(content: Mapping[str, Any]) -> Stored:
        return Stored({Table(name): rows for name, rows in content["tables"].items()}, content["about"])

    return read_versioned(path, FORMAT, VERSION, build)


def read_versioned(
    path: Path, format_name: str, version: int, build: Callable[[Mapping[str, Any]], _Built]
) -> _Built | None:
    """For any stored JSON. A file that `build` trips over counts as damaged."""
    try:
        content = json.loads(path.read_bytes())
        if content["format"] != format_name:
            raise ValueError(content["format"])
        if content["version"] > version:
            raise StoredFileError(
                tr("{file} was written by a newer MBT Planner. Update this one to use it.").format(file=path)
            )
        return build(content)
    except FileNotFoundError:
        return None
    except OSError as error:
        raise StoredFileError(
            tr("{file} cannot be read: {reason}.").format(file=path, reason=error.strerror)
        ) from error
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise StoredFileError(
            tr("{file} is damaged. Move it away to start afresh.").format(file=path)
        ) from error
