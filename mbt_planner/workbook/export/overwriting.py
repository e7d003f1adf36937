"""Which files a save may replace: only those in which nobody's work would be lost."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from stat import S_IWUSR

from mbt_planner.catalogues import read_catalogue
from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.captions import KOREAN, spellings
from mbt_planner.workbook.cells import Cell, Line, Sheet, column_letters
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.errors import SaveError, UnreadableError
from mbt_planner.workbook.export.reports import REPORT_HEADINGS, summary
from mbt_planner.workbook.export.table_pages import table_headings
from mbt_planner.workbook.formats import read_sheets
from mbt_planner.workbook.formats.limits import MOST_MEGABYTES
from mbt_planner.workbook.marker import export_version
from mbt_planner.workbook.replacing import not_saved
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.settings import FORMAT_VERSION
from mbt_planner.workbook.stamps import FileStamp

_CHANGED = tr("It was changed after it was opened, and those changes would be lost.")
_FOREIGN = tr("MBT Planner did not save that file, so it will not overwrite it.")
_HEADINGS = {**{str(table): table_headings(table, has_marks=True) for table in Table}, **REPORT_HEADINGS}
_ENGLISH_NAMES = {spelling: name for name in _HEADINGS for spelling in spellings(name)}


def refusal(path: Path, reason: str) -> SaveError:
    return not_saved(path, tr("{reason} Save under another name.").format(reason=reason))


def check_name(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise refusal(path, tr("Excel opens it only if its name ends in .xlsx."))


def check_replaceable(path: Path, expected: FileStamp | None, watcher: Watcher) -> FileStamp | None:
    """Returns the stamp of the file that may be replaced, or None if there is none."""
    if not path.exists():
        return None
    if not path.is_file() or path.stat().st_size > MOST_MEGABYTES * 2**20:
        raise refusal(path, _FOREIGN)
    content = path.read_bytes()
    stamp = FileStamp.of_content(content)
    if expected not in (None, stamp):
        raise refusal(path, _CHANGED)
    try:
        if reason := _reason_to_keep(read_sheets(content, watcher)):
            raise refusal(path, reason)
    except UnreadableError:
        raise refusal(path, _FOREIGN) from None
    if not path.stat().st_mode & S_IWUSR:
        raise refusal(path, tr("It is read-only."))
    return stamp


def check_unchanged(path: Path, stamp: FileStamp | None) -> None:
    if path.exists() and FileStamp.of(path) != stamp:
        raise refusal(path, tr("Something else wrote to it during the save."))


def _reason_to_keep(sheets: Sequence[Sheet]) -> str | None:
    version = export_version(sheets)
    if version is None:
        return _FOREIGN
    if version > FORMAT_VERSION:
        return tr("A newer MBT Planner saved it, and what this one does not know would be lost.")
    if added := list(_additions(sheets)):
        return tr("What was added to it would be lost: {additions}.").format(additions=some_of(added))
    return None


def _additions(sheets: Sequence[Sheet]) -> Iterator[str]:
    """An export has each sheet and column once. A second, named in the other language, is the planner's."""
    unseen = set(_HEADINGS)
    for sheet in sheets:
        name = _ENGLISH_NAMES.get(sheet.name, "")
        if name in unseen:
            unseen.remove(name)
            yield from _additions_to(sheet, name)
        else:
            yield tr("sheet {sheet}").format(sheet=sheet.name)


def _additions_to(sheet: Sheet, name: str) -> Iterator[str]:
    titles = [title for title, _ in _HEADINGS[name]]
    lines = sheet.lines()
    first = next(lines, Line(1, {}))
    header = dict(enumerate(titles)) if name == summary.NAME else first.cells  # its table is further down
    ours = _positions_of(titles, header)
    if sheet.width == len(ours) == len(header) and name != Table.SETTINGS:
        return  # no room for anything else, so a long sheet need not be read

    rows = [line.cells for line in lines]
    filled = {position for cells in (header, *rows) for position in cells}
    for position in sorted(filled - ours):
        yield tr("column {letters} of {sheet}").format(letters=column_letters(position), sheet=sheet.name)
    if name == Table.SETTINGS and 0 in ours:
        for setting in (cells.get(0) for cells in rows):
            if not LAYOUTS[Table.SETTINGS].entry(setting):
                yield tr("setting {name}").format(name=setting)


def _positions_of(titles: Sequence[str], header: Mapping[int, Cell]) -> set[int]:
    left = dict(header)
    for title in titles:
        for position, cell in left.items():
            if cell == title or frozenset((title, cell)) in _translations():
                del left[position]
                break
    return header.keys() - left.keys()


@cache
def _translations() -> set[frozenset[str]]:
    """Each text with its translation. The reports' headings are in the catalogue."""
    texts = ((english, korean) for (english, _), korean in read_catalogue("ko").items())
    return set(map(frozenset, (*KOREAN.items(), *texts)))
