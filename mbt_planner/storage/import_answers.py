"""The answers given in the import dialog, so that tomorrow's file of the same layout opens unasked."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from mbt_planner.language import tr
from mbt_planner.storage import table_files
from mbt_planner.storage.table_files import StoredFileError
from mbt_planner.workbook import Choice, DateOrder, Table

FORMAT = "MBT Planner import answers"  # English
VERSION = 1
_MOST_LAYOUTS = 50


class ImportAnswers:
    """Holds nothing itself, so that several windows can share one folder."""

    def __init__(self, folder: Path) -> None:
        self._file = folder / "import-answers.json"

    def choices(self) -> list[Choice]:
        """The oldest first. Raises `StoredFileError`."""
        try:
            content = json.loads(self._file.read_bytes())
            if content["format"] != FORMAT:
                raise ValueError(content["format"])
            if content["version"] > VERSION:
                raise StoredFileError(
                    tr("{file} was written by a newer MBT Planner. Update this one.").format(file=self._file)
                )
            return [_choice(stored) for stored in content["choices"]]
        except FileNotFoundError:
            return []
        except OSError as error:
            raise StoredFileError(
                tr("{file} cannot be read: {reason}.").format(file=self._file, reason=error.strerror)
            ) from error
        except (ValueError, KeyError, TypeError, AttributeError) as error:
            raise StoredFileError(
                tr("{file} is damaged. Move it away to start afresh.").format(file=self._file)
            ) from error

    def remember(self, choice: Choice) -> None:
        others = [other for other in self.choices() if other.headings != choice.headings]
        choices = [asdict(kept) for kept in [*others, choice][-_MOST_LAYOUTS:]]
        content = {"format": FORMAT, "version": VERSION, "choices": choices}
        table_files.write(self._file, json.dumps(content).encode())


def _choice(stored: Mapping[str, Any]) -> Choice:
    return Choice(
        tuple((int(position), str(key)) for position, key in stored["headings"]),
        Table(stored["table"]),
        {key: int(position) for key, position in stored["positions"].items()},
        str(stored["sheet"]),
        stored["dates"] and DateOrder(stored["dates"]),
    )
