"""Whether a workbook is one of this program's exports."""

from collections.abc import Sequence

from mbt_planner.workbook.cells import Sheet, cell_at
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.settings import FORMAT_NAME

READ_ME = "Read me"
"""The template's guide, which is not read back."""


def export_version(sheets: Sequence[Sheet]) -> int | None:
    """The format version of an export, or None for any other workbook."""
    for sheet in sheets:
        if sheet.name == Table.MARKER:
            marks = {cell_at(cells, 0): cell_at(cells, 1) for _, cells in sheet.lines()}
            version = marks.get("Version")
            if marks.get("Format") == FORMAT_NAME and isinstance(version, int):
                return version
    return None
