"""Takes a table's rows out of its sheet's lines."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from mbt_planner.model.clock import DAY
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.cells import Line, Sheet, address, cell_at, column_letters, is_blank
from mbt_planner.workbook.columns import Kind, Row
from mbt_planner.workbook.errors import InputProblem, RefusalError
from mbt_planner.workbook.finding.headers import Header
from mbt_planner.workbook.remarks import Origin, Remarks, quoted
from mbt_planner.workbook.schema import DEFAULTS_USED
from mbt_planner.workbook.values import as_text
from mbt_planner.workbook.values.dates import from_serial, parse_time, time_of_day


@dataclass(frozen=True)
class Extract:
    origin: Origin
    rows: Sequence[Row] | None
    """None when its header was refused."""


def extract(file: str, sheet: Sheet, header: Header, lines: Sequence[Line], remarks: Remarks) -> Extract:
    _remark_on_lines_above(file, sheet, header, [line for line in lines if line[0] < header.number], remarks)
    lines = [line for line in lines if line[0] > header.number]
    if header.is_matrix:
        return _extract_matrix(file, sheet, header, lines)
    positions = header.positions

    def locate(index: int, key: str) -> str | None:
        return address(lines[index][0], positions[key]) if key in positions and index < len(lines) else None

    origin = Origin(file, sheet.name, sheet.epoch, locate)
    faults = [*_header_faults(header), *_split_times(sheet, header, lines)]
    for position, wrong, remedy in faults:
        cell = None if position is None else address(header.number, position)
        value = None if position is None else as_text(cell_at(header.cells, position))
        remarks.problems.append(InputProblem(wrong, remedy, file, sheet.name, cell, value, header.table))
    if faults:
        return Extract(origin, None)
    if ignored := _ignored_columns(header, lines):
        remarks.notice(f"{file}, sheet {sheet.name}: these columns are ignored: {some_of(ignored, 12)}.")
    return Extract(origin, [{key: cell_at(cells, at) for key, at in positions.items()} for _, cells in lines])


def _extract_matrix(file: str, sheet: Sheet, header: Header, lines: Sequence[Line]) -> Extract:
    positions = header.positions
    rows: list[Row] = []
    places: list[dict[str, str]] = []
    for number, cells in lines:
        for position, cell in enumerate(cells):
            if position not in positions.values() and not is_blank(cell):
                side = {**positions, "minutes": position}
                row = {key: cell_at(cells, at) for key, at in side.items()}
                rows.append({**row, "after": cell_at(header.cells, position)})
                place = {key: address(number, at) for key, at in side.items()}
                places.append({**place, "after": address(header.number, position)})
    return Extract(Origin(file, sheet.name, sheet.epoch, lambda index, key: places[index].get(key)), rows)


def _remark_on_lines_above(
    file: str, sheet: Sheet, header: Header, lines: Sequence[Line], remarks: Remarks
) -> None:
    """A title is passed over, but a careless sort can put the table's own rows above its header."""
    required = [position for position, column in header.known if column.required]
    for number, cells in lines:
        if len(required) > 2 and not any(is_blank(cell_at(cells, position)) for position in required):
            wrong, remedy = (
                f"This row lies above the header in row {header.number}.",
                "Move it below, or delete it.",
            )
            cell = address(number, required[0])
            remarks.problems.append(InputProblem(wrong, remedy, file, sheet.name, cell, table=header.table))
        elif sum(not is_blank(cell) for cell in cells) > 1:
            remarks.notice(f"{file}, sheet {sheet.name}: row {number} is above the header, and is ignored.")


def _header_faults(header: Header) -> Iterator[tuple[int | None, str, str]]:
    found = some_of([quoted(cell) for cell in header.cells if not is_blank(cell)], 12)
    for column in header.missing:
        yield (
            None,
            f"There is no {column.title} column.",
            f"Add or rename one. Row {header.number} has {found}.",
        )
    for position, column in header.known:
        if (first := header.positions[column.key]) != position:
            both = f"{quoted(header.cells[position])} and {quoted(header.cells[first])}"
            wrong = f"{both} in column {column_letters(first)} both mean {column.title}."
            yield position, wrong, "Keep one, and rename or delete the other."


def _split_times(sheet: Sheet, header: Header, lines: Sequence[Line]) -> Iterator[tuple[int, str, str]]:
    """With its time in the next column, a date alone would be misread as midnight."""
    known = dict(header.known)
    for position, column in known.items():
        if column.kind is not Kind.TIME or not column.required or position + 1 in known:
            continue
        if any(time_of_day(cell_at(cells, position + 1)) for _, cells in lines):
            with suppress(RefusalError):  # a bad date is reported with its own cell
                dates = (from_serial(cell_at(cells, position), sheet.epoch) for _, cells in lines)
                if not any(parse_time(date) % DAY for date in dates if not is_blank(date)):
                    wrong = f"{column.title} holds only dates, and the next column holds times of day."
                    yield position, wrong, "Put the date and the time together in one column."


def _ignored_columns(header: Header, lines: Sequence[Line]) -> list[str]:
    read = {
        *header.positions.values(),
        *(at for at, cell in enumerate(header.cells) if cell == DEFAULTS_USED),
    }
    filled = {
        at for _, cells in lines for at, cell in enumerate(cells) if at not in read and not is_blank(cell)
    }
    return [
        as_text(cell_at(header.cells, at)).strip() or f"{column_letters(at)} (no header)"
        for at in sorted(filled)
    ]
