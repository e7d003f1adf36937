"""A workbook to fill in: every table, with the worked example's rows, and a guide to the columns."""

from collections.abc import Iterator
from pathlib import Path

from mbt_planner.bundled import sample
from mbt_planner.language import tr
from mbt_planner.model.tasks import UNWATCHED
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.export.overwriting import check_name, check_unchanged, refusal
from mbt_planner.workbook.export.pages import Page, PageRow, Style
from mbt_planner.workbook.export.table_pages import table_page
from mbt_planner.workbook.flattening import rows_of
from mbt_planner.workbook.marker import READ_ME
from mbt_planner.workbook.reading import read_plan
from mbt_planner.workbook.replacing import explaining_failure, write_whole
from mbt_planner.workbook.schema import LAYOUTS

# No marker: once filled in, a template is the planner's own file, and no save may overwrite it.
_TABLES = [table for table in Table if table not in (Table.DRAWN, Table.MARKER)]
_PREFACE = (
    (tr("MBT Planner workbook"),),
    (tr("The rows are a synthetic example. Replace them with your plant's, and keep the headers."),),
    (tr("Enter times as 2027-01-04 16:00. A sheet that is not required may be empty or deleted."),),
)
_HEADINGS = (
    (tr("Sheet"), Style.NAME),
    (tr("Column or setting"), Style.NAME),
    (tr("If left blank"), Style.NAME),
    (tr("Meaning"), Style.PROSE),
)


def write_template(path: Path) -> None:
    """Raises `SaveError`, also if the file exists."""
    from mbt_planner.workbook.export.rendering import render  # slow to import

    check_name(path)
    example = read_plan([sample("worked-example")]).plan
    guide = Page(READ_ME, _HEADINGS, _guide(), preface=_PREFACE, stands_out=lambda row: row[1] is None)
    pages = [guide, *(table_page(table, rows_of(example, table), marked=False) for table in _TABLES)]
    with explaining_failure(path):
        if path.exists():
            raise refusal(path, tr("It exists already, and a template never overwrites a file."))
        write_whole(path, render(pages, READ_ME, UNWATCHED), lambda: check_unchanged(path, None))


def _guide() -> Iterator[PageRow]:
    for table in _TABLES:
        layout = LAYOUTS[table]
        yield table.caption, None, tr("required") if layout.required else None, layout.help
        for column in layout.entries or layout.columns:
            yield None, column.caption, tr("required") if column.required else column.default, column.help
