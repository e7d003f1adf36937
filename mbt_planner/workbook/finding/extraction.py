"""Takes a table's rows out of its sheet's lines, and accounts for every line that is not one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mbt_planner.language import tr
from mbt_planner.model.wording import counted, some_of
from mbt_planner.workbook.captions import spellings
from mbt_planner.workbook.cells import Cell, Line, Sheet, Unreadable, address, column_letters
from mbt_planner.workbook.columns import Row, Table
from mbt_planner.workbook.errors import InputProblem
from mbt_planner.workbook.finding.faults import Fault, faults_in
from mbt_planner.workbook.finding.headers import Header
from mbt_planner.workbook.finding.skipping import Sieve, Skipped
from mbt_planner.workbook.finding.split_times import holds_bare_dates, with_clocks
from mbt_planner.workbook.remarks import Origin, Remarks
from mbt_planner.workbook.schema import DEFAULTS_USED, LAYOUTS
from mbt_planner.workbook.values import Notation, as_text

_ADDED_UP = ("quantity", "rejects")


@dataclass(frozen=True)
class Extract:
    origin: Origin
    rows: Sequence[Row] | None
    """None when its header leaves nothing that can be checked."""


def extract(
    file: str, sheet: Sheet, header: Header, lines: Sequence[Line], remarks: Remarks, *, is_export: bool
) -> Extract:
    above = [line for line in lines if line.number < header.line.number]
    below = lines[len(above) + 1 :]
    skipped: dict[Skipped, list[int]] = {}
    if not header.is_matrix:
        header = with_clocks(header, below)
        below = _sifted(Sieve(header, above, is_export=is_export), below, skipped)
    rows, places = _matrix_rows(header, below) if header.is_matrix else ([_row(header, b) for b in below], [])
    positions = header.positions

    def locate(index: int, key: str) -> str | None:
        if places:
            return places[index].get(key)
        return (
            address(below[index].number, positions[key]) if key in positions and index < len(below) else None
        )

    lacking = frozenset(column.key for column in header.missing)
    origin = Origin(file, sheet.name, locate, lacking, Notation(sheet.epoch))
    faults = list(faults_in(header, above, below))
    remarks.problems += (_as_problem(fault, origin, header.table) for fault in faults)
    for message in _notices(header, above, below, skipped):
        remarks.notice(f"{origin}: {message}")
    layout = LAYOUTS[header.table]
    is_blind = lacking and (layout.entries or lacking.intersection(layout.identity))
    return Extract(origin, None if is_blind or len(positions) < len(header.known) else rows)


def _sifted(sieve: Sieve, lines: Sequence[Line], skipped: dict[Skipped, list[int]]) -> list[Line]:
    data = []
    for line in lines:
        if reason := sieve.reason_to_skip(line):
            skipped.setdefault(reason, []).append(line.number)
        else:
            data.append(line)
    return data


def _row(header: Header, line: Line) -> Row:
    row = {column.key: line.cells.get(position) for position, column in header.known.items()}
    for position, cell in line.merged.items():
        if (column := header.known.get(position)) and position not in line.cells:
            row[column.key] = _not_twice(cell) if column.key in _ADDED_UP else cell
    return row


def _not_twice(merged: Cell) -> Cell:
    if isinstance(merged, Unreadable):
        return merged
    wrong = tr("is merged with the cell above, and could be each row's or their total")
    return Unreadable(as_text(merged), wrong, tr("Unmerge the cells and fill in each."))


def _matrix_rows(header: Header, lines: Sequence[Line]) -> tuple[list[Row], list[dict[str, str]]]:
    """A row for each figure, and the addresses of that row's cells."""
    rows: list[Row] = []
    places = []
    for line in lines:
        if all(header.line.cells.get(at) == cell for at, cell in line.cells.items()):
            continue  # the header again
        for position in sorted({*line.cells, *line.merged} - header.known.keys()):
            if as_text(line.shown(position)).strip() in ("-", "–"):
                continue
            side = {**header.positions, "minutes": position}
            rows.append(
                {key: line.shown(at) for key, at in side.items()} | {"after": header.line.shown(position)}
            )
            place = {key: address(line.number, at) for key, at in side.items()}
            places.append({**place, "after": address(header.line.number, position)})
    return rows, places


def _as_problem(fault: Fault, origin: Origin, table: Table) -> InputProblem:
    cell = value = None
    if fault.line and fault.position is not None:
        cell, value = address(fault.line.number, fault.position), as_text(fault.line.shown(fault.position))
    sheet = origin.sheet or None
    return InputProblem(
        fault.wrong,
        fault.remedy,
        origin.file,
        sheet,
        cell,
        value,
        table,
        question=fault.question,
        suggestion=fault.suggestion,
    )


def _notices(
    header: Header, above: Sequence[Line], below: Sequence[Line], skipped: dict[Skipped, list[int]]
) -> Iterator[str]:
    titles = (tr("a title, above the header"), [line.number for line in above])
    for reason, numbers in (titles, *skipped.items()):
        if numbers:
            rows = some_of([str(number) for number in numbers], 12)
            yield tr("{rows} skipped as {reason}: {numbers}.").format(
                rows=counted(len(numbers), "row"), reason=reason, numbers=rows
            )
    hidden = sum(line.is_hidden for line in below)
    if hidden == 1:
        yield tr("1 hidden or filtered row read like the others.")
    elif hidden:
        yield tr("{number:,} hidden or filtered rows read like the others.").format(number=hidden)
    if header.is_matrix:
        return
    filled = {position for line in below for position in line.cells} - header.known.keys()
    ignored = [
        header.title(at) or tr("{letters} (no header)").format(letters=column_letters(at))
        for at in sorted(filled)
    ]
    if ignored := [title for title in ignored if title not in spellings(DEFAULTS_USED)]:
        yield tr("these columns are ignored: {columns}.").format(columns=some_of(ignored, 12))
    if "end_clock" in header.positions and "end" not in header.positions:
        yield tr("End has no date, so it is read as the first such time from its Start on.")
    times = [header.positions[key] for key in ("start", "end") if key in header.positions]
    if (
        times
        and "start_clock" not in header.positions
        and all(holds_bare_dates(below[:200], at) for at in times)
    ):
        yield tr("its dates have no times of day, so each is read as the midnight that begins the day.")
