"""What can be wrong with the shape of a table, before any cell is read."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from mbt_planner.language import tr
from mbt_planner.model.wording import some_of
from mbt_planner.workbook.cells import Cell, Line, column_letters
from mbt_planner.workbook.columns import Kind, Table, clock_of
from mbt_planner.workbook.errors import Question
from mbt_planner.workbook.finding.headers import Header
from mbt_planner.workbook.finding.split_times import lost_clock
from mbt_planner.workbook.finding.suggesting import suggestions
from mbt_planner.workbook.remarks import quoted
from mbt_planner.workbook.values import as_text
from mbt_planner.workbook.values.dates import written_date


class Fault(NamedTuple):
    wrong: str
    remedy: str
    line: Line | None = None
    position: int | None = None
    question: Question | None = None
    suggestion: tuple[str, str] | None = None


def faults_in(header: Header, above: Sequence[Line], below: Sequence[Line]) -> Iterator[Fault]:
    yield from _missing_columns(header, below)
    yield from _doubled_columns(header)
    yield from _data_out_of_place(header, above)
    yield from _times_left_out(header, below)
    yield from _shifted_fields(header, below)


def _missing_columns(header: Header, lines: Sequence[Line]) -> Iterator[Fault]:
    suggested = suggestions(header, lines) if header.missing else {}
    for column in header.missing:
        wrong = tr("There is no {column} column.").format(column=column.caption)
        if column.key in suggested:
            title = header.title(suggested[column.key])
            remedy = tr("If it is {header}, rename that.").format(header=quoted(title))
            yield Fault(wrong, remedy, question=Question.COLUMNS, suggestion=(column.title, title))
        else:
            found = some_of([quoted(cell) for cell in header.line.cells.values()], 12)
            remedy = tr("Add or rename one. Row {number} has {headers}.")
            yield Fault(
                wrong, remedy.format(number=header.line.number, headers=found), question=Question.COLUMNS
            )
    # Without its End, an order that overruns its burn-in time would have rework planned on top of it.
    is_endless = header.table is Table.SCHEDULE and "end" not in header.positions and not header.is_told
    if is_endless and (position := suggestions(header, lines).get("end")) is not None:
        title = header.title(position)
        wrong = tr("{header} may be the End column.").format(header=quoted(title))
        remedy = tr("If it is, rename it End. If not, delete the column.")
        yield Fault(wrong, remedy, header.line, position, Question.COLUMNS, ("End", title))  # English


def _doubled_columns(header: Header) -> Iterator[Fault]:
    for position, column in header.known.items():
        if (first := header.positions[column.key]) != position:
            one, other = quoted(header.title(position)), quoted(header.title(first))
            wrong = tr("{one} and {other} in column {letters} both mean {column}.").format(
                one=one, other=other, letters=column_letters(first), column=column.caption
            )
            remedy = tr("Rename or delete one.")
            yield Fault(wrong, remedy, header.line, position, Question.COLUMNS)


def _data_out_of_place(header: Header, above: Sequence[Line]) -> Iterator[Fault]:
    """A title is passed over, but a careless sort can put the table's own rows above its header."""
    required = [position for position, column in header.known.items() if column.required]
    figures = [at for at in required if header.known[at].kind in (Kind.COUNT, Kind.HOURS, Kind.TIME)]
    is_telling = len(required) > (1 if figures else 2)
    for line in above:
        has_figures = all(as_text(line.cells.get(at)).strip()[:1].isdigit() for at in figures)
        if is_telling and has_figures and line.cells.keys() >= {*required}:
            wrong = tr("This row lies above the header in row {number}.").format(number=header.line.number)
            yield Fault(wrong, tr("Move it below, or delete it."), line, required[0])
    start = header.positions.get("start")
    if start is not None and _is_date(header.line.cells.get(start)):
        wrong = tr("Row {number} holds a date, so it is not a header.").format(number=header.line.number)
        yield Fault(
            wrong, tr("Put a row of column names above the data."), header.line, start, Question.COLUMNS
        )


def _times_left_out(header: Header, lines: Sequence[Line]) -> Iterator[Fault]:
    """A date alone would be misread as midnight."""
    for position, column in header.known.items():
        if column.key not in ("start", "end") or f"{column.key}_clock" in header.positions:
            continue
        if (clock := lost_clock(header, lines, column)) is not None:
            wrong = tr("{column} holds only dates, and column {letters} holds times of day.").format(
                column=column.caption, letters=column_letters(clock)
            )
            remedy = tr("If they belong together, name that column {name}.").format(
                name=clock_of(column).caption
            )
            yield Fault(wrong, remedy, header.line, position, Question.COLUMNS)
        elif lines and all(_is_written_without_clock(line.cells.get(position)) for line in lines):
            wrong = tr("{column} holds dates with no time of day.").format(column=column.caption)
            remedy = tr("Add the times, there or in a column named {name}.").format(
                name=clock_of(column).caption
            )
            yield Fault(wrong, remedy, header.line, position, Question.COLUMNS)


def _shifted_fields(header: Header, lines: Sequence[Line]) -> Iterator[Fault]:
    """In a CSV, 18,000 without quotation marks is two fields, and moves the rest of its row along."""
    if (width := header.line.fields) is None:
        return
    is_padded = all((line.fields or 0) > width for line in lines)
    for line in lines:
        if (line.fields or 0) > width and (max(line.cells) >= width or not is_padded):
            wrong = tr("Row {number} has {fields} fields, and the header has {width}.").format(
                number=line.number, fields=line.fields, width=width
            )
            remedy = tr(
                "Put quotation marks round a value that holds the separator, or name the extra column."
            )
            yield Fault(wrong, remedy, line, max(line.cells))


def _is_date(cell: Cell) -> bool:
    return isinstance(cell, datetime) or (isinstance(cell, str) and written_date(cell) is not None)


def _is_written_without_clock(cell: Cell) -> bool:
    return isinstance(cell, str) and (written := written_date(cell)) is not None and not written.clock
