"""Whether a workbook is one of this program's exports."""

from collections.abc import Sequence

from mbt_planner.workbook.cells import Sheet
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.settings import FORMAT_NAME
from mbt_planner.workbook.values import as_text

READ_ME = "Read me"  # English
"""The template's guide, which is not read back."""


def export_version(sheets: Sequence[Sheet]) -> int | None:
    """The format version of an export, or None for any other workbook."""
    for sheet in sheets:
        if sheet.name == Table.MARKER:
            marks = {line.cells.get(0): line.cells.get(1) for line in sheet.lines()}
            version = as_text(marks.get("Version")).strip()  # English
            if marks.get("Format") == FORMAT_NAME and version.isdecimal():  # English
                return int(version[:9])
    return None
