"""The plan's span must be one that can be planned. The usual culprit is a mistyped year."""

from collections.abc import Iterator, Mapping

from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, Minute, show_date_time, to_datetime
from mbt_planner.model.problem import Problem
from mbt_planner.workbook.checking.records import Records
from mbt_planner.workbook.columns import Table
from mbt_planner.workbook.remarks import Remarks

MOST_DAYS = 366


def span_fault(problem: Problem) -> str | None:
    start, end = problem.horizon.start, problem.horizon.end
    if start < end <= start + MOST_DAYS * DAY:
        return None
    if end <= start:
        fault = tr("The plan starts on {start}, and its end, {end}, is not after it.")
    else:
        fault = tr("The plan starts on {start}, and its end, {end}, is more than {days} days later.")
    return fault.format(start=show_date_time(start), end=show_date_time(end), days=MOST_DAYS)


def check_span(problem: Problem, records: Mapping[Table, Records], remarks: Remarks) -> None:
    if (wrong := span_fault(problem)) is None:
        return
    start, end = problem.horizon.start, problem.horizon.end
    remedy = tr("Correct the date that is wrong, or state Plan start and Plan end in Settings.")
    starts = sorted(order.start for order in problem.orders) or [start]
    middle = starts[len(starts) // 2]
    culprit = max(end, start, key=lambda moment: abs(moment - middle))
    if place := next(_cells_holding(culprit, records), None):
        remarks.refuse(*place, to_datetime(culprit), wrong, remedy)
    else:
        remarks.refuse_table(Table.SETTINGS, wrong, remedy)


def _cells_holding(moment: Minute, records: Mapping[Table, Records]) -> Iterator[tuple[Table, int, str]]:
    for table, key in ((Table.SETTINGS, "value"), (Table.SCHEDULE, "start"), (Table.SCHEDULE, "end")):
        yield from ((table, index, key) for index, row in records[table].items() if row.get(key) == moment)
