"""Cells to and from Excel, as the tab-separated text that it uses."""

import csv
from collections.abc import Iterable
from io import StringIO

from PySide6.QtGui import QGuiApplication

from mbt_planner.workbook.formats.delimited import split_rows


def copy_cells(rows: Iterable[Iterable[str]]) -> None:
    text = StringIO()
    csv.writer(text, csv.excel_tab, lineterminator="\n").writerows(map(_as_text, row) for row in rows)
    QGuiApplication.clipboard().setText(text.getvalue())


def pasted_cells() -> list[list[str]]:
    """Raises `csv.Error` for a quotation mark that is not closed."""
    rows = split_rows(QGuiApplication.clipboard().text(), "\t")
    return [[cell[1:] if _as_text(cell[1:]) == cell else cell for cell in row] or [""] for row in rows]


def _as_text(cell: str) -> str:
    """Excel would run a name that starts like a formula, and a tab would shift the columns."""
    cell = cell.replace("\t", " ")
    is_amount = cell[1:].replace(",", "").replace(".", "").isdigit()
    is_formula = cell.startswith(("=", "@")) or (cell.startswith(("+", "-")) and not is_amount)
    return f"'{cell}" if is_formula else cell
