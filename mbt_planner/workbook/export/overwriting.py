"""Which files a save may replace: only those in which nobody's work would be lost."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from stat import S_IWUSR

from mbt_planner.model.tasks import Watcher
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.cells import Line, Sheet, column_letters
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.errors import RefusalError, SaveError
from mbt_planner.workbook.export.reports import REPORT_HEADINGS, summary
from mbt_planner.workbook.export.table_pages import table_headings
from mbt_planner.workbook.formats import read_sheets
from mbt_planner.workbook.formats.limits import MOST_MEGABYTES
from mbt_planner.workbook.marker import export_version
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.settings import FORMAT_VERSION
from mbt_planner.workbook.stamps import FileStamp

_CHANGED = "It was changed after it was opened, and those changes would be lost."
_FOREIGN = "MBT Planner did not save that file, so it will not overwrite it."
_HEADINGS = {**{str(table): table_headings(table, has_marks=True) for table in Table}, **REPORT_HEADINGS}


def refusal(path: Path, reason: str) -> SaveError:
    return SaveError(f"{path.name} was not saved. {reason} Save under another name.")


def check_name(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise refusal(path, "Excel opens it only if its name ends in .xlsx.")


def check_replaceable(path: Path, expected: FileStamp | None, watcher: Watcher) -> FileStamp | None:
    """Returns the stamp of the file that may be replaced, or None if there is none."""
    if not path.exists():
        return None
    if not path.is_file():
        raise refusal(path, _FOREIGN)
    if path.stat().st_size > MOST_MEGABYTES * 2**20:
        raise refusal(path, _FOREIGN)
    content = path.read_bytes()
    stamp = FileStamp.of_content(content)
    if expected not in (None, stamp):
        raise refusal(path, _CHANGED)
    try:
        if reason := _reason_to_keep(read_sheets(content, watcher)):
            raise refusal(path, reason)
    except RefusalError:
        raise refusal(path, _FOREIGN) from None
    if not path.stat().st_mode & S_IWUSR:
        raise refusal(path, "It is read-only.")
    return stamp


def check_unchanged(path: Path, stamp: FileStamp | None) -> None:
    if path.exists() and FileStamp.of(path) != stamp:
        raise refusal(path, "Something else wrote to it during the save.")


def _reason_to_keep(sheets: Sequence[Sheet]) -> str | None:
    version = export_version(sheets)
    if version is None:
        return _FOREIGN
    if version > FORMAT_VERSION:
        return "A newer MBT Planner saved it, and what this one does not know would be lost."
    if added := [addition for sheet in sheets for addition in _additions(sheet)]:
        return f"What was added to it would be lost: {some_of(added)}."
    return None


def _additions(sheet: Sheet) -> Iterator[str]:
    if sheet.name not in _HEADINGS:
        yield f"sheet {sheet.name}"
        return
    titles = [title for title, _ in _HEADINGS[sheet.name]]
    lines = sheet.lines()
    first = next(lines, Line(1, {}))
    header = (
        dict(enumerate(titles)) if sheet.name == summary.NAME else first.cells
    )  # its table is further down
    ours = {position for position, cell in header.items() if cell in titles}
    if sheet.width == len(ours) == len(header) and sheet.name != Table.SETTINGS:
        return  # no room for anything else, so a long sheet need not be read

    rows = [line.cells for line in lines]
    filled = {position for cells in (header, *rows) for position in cells}
    yield from (f"column {column_letters(position)} of {sheet.name}" for position in sorted(filled - ours))
    if sheet.name == Table.SETTINGS and 0 in ours:
        names = (cells.get(0) for cells in rows)
        yield from (f"setting {name}" for name in names if not LAYOUTS[Table.SETTINGS].entry(name))
