"""Writes the export, which is also the save file."""

from collections.abc import Iterator
from pathlib import Path

from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import UNWATCHED, Watcher
from mbt_planner.workbook.checking.span import span_fault
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.export.overwriting import check_name, check_replaceable, check_unchanged
from mbt_planner.workbook.export.pages import Page
from mbt_planner.workbook.export.reports import report_pages, summary
from mbt_planner.workbook.export.table_pages import table_page
from mbt_planner.workbook.flattening import rows_of
from mbt_planner.workbook.replacing import explaining_failure, not_saved, write_whole
from mbt_planner.workbook.stamps import FileStamp


def save_plan(
    plan: Plan, path: Path, *, expected: FileStamp | None = None, watcher: Watcher = UNWATCHED
) -> FileStamp:
    """Raises `SaveError`. With `expected`, a file that no longer has that stamp is left alone."""
    from mbt_planner.workbook.export.rendering import render  # slow to import

    old = check_destination(path, expected=expected, watcher=watcher)
    if fault := span_fault(plan.problem):
        remedy = tr("Correct Plan start or Plan end in Settings, or the file could not be opened again.")
        raise not_saved(path, f"{fault} {remedy}")

    def last_check() -> None:
        watcher.checkpoint(tr("Saving", "a file"), 1.0)
        check_unchanged(path, old)

    with explaining_failure(path):
        content = render(_pages(plan, watcher), summary.NAME, watcher)
        write_whole(path, content, last_check)
    return FileStamp.of_content(content)


def check_destination(
    path: Path, *, expected: FileStamp | None = None, watcher: Watcher = UNWATCHED
) -> FileStamp | None:
    """Raises the `SaveError` that a save is sure to meet. Returns the stamp of any file already there."""
    check_name(path)
    with explaining_failure(path):
        path.absolute().parent.stat()
        return check_replaceable(path, expected, watcher)


def _pages(plan: Plan, watcher: Watcher) -> Iterator[Page]:
    for table in Table:
        if table is not Table.MARKER:
            length = len(plan.problem.orders) if table is Table.SCHEDULE else None
            yield table_page(table, rows_of(plan, table), length)
    yield from report_pages(plan, watcher)
    yield table_page(Table.MARKER, rows_of(plan, Table.MARKER))
