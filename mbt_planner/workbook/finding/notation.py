"""Settles how one file writes its dates and numbers, from all the text in its tables."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from mbt_planner.language import tr
from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.columns import Kind, Table
from mbt_planner.workbook.errors import InputProblem
from mbt_planner.workbook.finding.extraction import Extract
from mbt_planner.workbook.remarks import Origin, Remarks, quoted
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values import NUMBER_PARSERS, Notation
from mbt_planner.workbook.values.dates import DateOrder, written_date
from mbt_planner.workbook.values.numbers import decimal_mark_shown

_COUNTS = (Kind.COUNT, Kind.POSITIVE_COUNT)


class _OpenDate(NamedTuple):
    text: str
    days: Mapping[DateOrder, datetime]


def with_notation(
    extracts: Mapping[Table, Extract], stated: DateOrder | None, remarks: Remarks
) -> dict[Table, Extract]:
    texts = dict.fromkeys(entry for table, extract in extracts.items() for entry in _texts(table, extract))
    marks = {
        decimal_mark_shown(text, is_count=kind in _COUNTS) for kind, text in texts if kind is not Kind.TIME
    }
    marks.discard(None)
    mark = marks.pop() if len(marks) == 1 else None

    dates = list(_open_dates([text for kind, text in texts if kind is Kind.TIME]))
    order = stated or settled_order([date.text for date in dates])
    if dates and order:
        origin = next(iter(extracts.values())).origin
        shown = next((d for d in dates if [*d.days] == [order]), dates[0])
        remarks.notice(
            tr("{file}: dates such as {date} are read {order}.").format(
                file=origin.file, date=quoted(shown.text), order=order.in_words
            )
        )
        if (schedule := extracts.get(Table.SCHEDULE)) and _is_half_converted(schedule, order):
            remarks.problems.append(_half_converted(schedule.origin))

    def noted(origin: Origin) -> Origin:
        return replace(origin, notation=Notation(origin.notation.epoch, order, mark))

    return {table: replace(extract, origin=noted(extract.origin)) for table, extract in extracts.items()}


def settled_order(texts: Sequence[str]) -> DateOrder | None:
    """The order in which most of the texts are dates, unless another does as well and names other days."""
    dates = list(_open_dates(texts))
    fits = {order: sum(order in date.days for date in dates) for order in DateOrder}
    best = [order for order in DateOrder if fits[order] == max(fits.values())]
    agree = all(len({date.days.get(order) for order in best}) == 1 for date in dates)
    return best[0] if dates and agree else None


def _open_dates(texts: Sequence[str]) -> Iterator[_OpenDate]:
    for text in texts:
        is_year_first = text[:4].isdigit()  # the usual case, and far quicker to tell
        if not is_year_first and (written := written_date(text)) and written.is_open:
            yield _OpenDate(text, written.days)


def _texts(table: Table, extract: Extract) -> Iterator[tuple[Kind, str]]:
    layout = LAYOUTS[table]
    for column in layout.readable:
        if column.kind in (Kind.TIME, Kind.ENTRY) or column.kind in NUMBER_PARSERS:
            for row in extract.rows or ():
                if isinstance(text := row.get(column.key), str):
                    about = layout.entry(row.get("setting")) if column.kind is Kind.ENTRY else column
                    if about and (about.kind is Kind.TIME or about.kind in NUMBER_PARSERS):
                        yield about.kind, text


def _is_half_converted(schedule: Extract, order: DateOrder) -> bool:
    """Excel reads 12/01 in the PC's own order, and leaves 13/01 as text if that order is the other one."""
    starts: list[Cell] = [row.get("start") for row in schedule.rows or ()]
    cells = [cell for cell in starts if isinstance(cell, datetime)]
    texts = _open_dates([cell for cell in starts if isinstance(cell, str)])
    days = [date.days[order] for date in texts if order in date.days]
    if not cells or not days or any(cell.day > 12 for cell in cells) or any(day.day <= 12 for day in days):
        return False
    as_read, swapped = [*days, *cells], [*days, *(c.replace(month=c.day, day=c.month) for c in cells)]
    return max(swapped) - min(swapped) < max(as_read) - min(as_read)


def _half_converted(origin: Origin) -> InputProblem:
    return InputProblem(
        tr(
            "Start mixes date cells with text, and Excel seems to have swapped day and month in the "
            "date cells."
        ),
        tr("Open the original export here, not a copy that Excel has saved."),
        origin.file,
        origin.sheet or None,
        table=Table.SCHEDULE,
    )
