"""The answers given in the import dialog, so that tomorrow's file of the same layout opens unasked."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from mbt_planner.storage import table_files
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

        def build(content: Mapping[str, Any]) -> list[Choice]:
            return [_choice(stored) for stored in content["choices"]]

        return table_files.read_versioned(self._file, FORMAT, VERSION, build) or []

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
