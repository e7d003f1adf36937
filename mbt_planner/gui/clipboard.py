"""Cells to and from Excel, as the tab-separated text that it uses."""

import csv
from collections.abc import Iterable
from io import StringIO

from PySide6.QtGui import QGuiApplication


def copy_cells(rows: Iterable[Iterable[str]]) -> None:
    text = StringIO()
    csv.writer(text, csv.excel_tab, lineterminator="\n").writerows(map(_as_text, row) for row in rows)
    QGuiApplication.clipboard().setText(text.getvalue())


def pasted_cells() -> list[list[str]]:
    rows = csv.reader(StringIO(QGuiApplication.clipboard().text(), newline=""), csv.excel_tab)
    return [[cell[1:] if _as_text(cell[1:]) == cell else cell for cell in row] or [""] for row in rows]


def _as_text(cell: str) -> str:
    """Excel would run a name that starts like a formula."""
    is_amount = cell[1:].replace(",", "").replace(".", "").isdigit()
    return (
        f"'{cell}" if cell.startswith(("=", "@")) or (cell.startswith(("+", "-")) and not is_amount) else cell
    )
