"""The Gantt on paper: a day to a page, with the ovens that have rework that day."""

from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtCore import QRectF

from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, HOUR, Minute, show_clock, show_span
from mbt_planner.model.plan import Plan
from mbt_planner.model.schedule import Order
from mbt_planner.printing.paper import (
    BLACK,
    BOTTOM,
    CENTRE,
    GREY,
    PALE,
    TOP,
    WHITE,
    WIDTH,
    Page,
    Paper,
    Type,
    width_of,
)

_AXIS_HEIGHT, _ROW_HEIGHT = 14.0, 26.0
_ROWS_PER_PAGE = int((BOTTOM - TOP - _AXIS_HEIGHT) // _ROW_HEIGHT)
_NAME_WIDTHS = (48.0, 150.0)


def gantt_pages(plan: Plan) -> Iterator[Page]:
    """A day runs from its first shift's start."""
    problem = plan.problem
    first_shift = min(problem.plant.settings.shift_starts)
    first_day = (problem.horizon.start - first_shift) // DAY * DAY + first_shift
    for start in range(first_day, problem.horizon.end, DAY):
        busy = {lot.oven for lot in plan.lots if lot.start < start + DAY and start < problem.end_of(lot)}
        ovens = [oven for oven in problem.plant.ovens if oven in busy]
        for first in range(0, len(ovens), _ROWS_PER_PAGE):
            title = tr("Ovens with rework, {span}").format(span=show_span(start, start + DAY))
            if first:
                title = tr("{title} (continued)").format(title=title)
            yield Page(title, partial(_draw_day, plan, start, ovens[first : first + _ROWS_PER_PAGE]))


def _draw_day(plan: Plan, start: Minute, ovens: Sequence[str], paper: Paper) -> None:
    problem, top = plan.problem, TOP + _AXIS_HEIGHT
    left = min(max(_NAME_WIDTHS[0], *(width_of(oven) + 6 for oven in ovens)), _NAME_WIDTHS[1])
    bottom = top + len(ovens) * _ROW_HEIGHT

    def x(minute: Minute) -> float:
        return left + (WIDTH - left) * min(max(minute - start, 0), DAY) / DAY

    def bar(row: int, since: Minute, until: Minute) -> QRectF:
        return QRectF(x(since), top + row * _ROW_HEIGHT + 2, x(until) - x(since), _ROW_HEIGHT - 4)

    for minute in range(start, start + DAY + 1, HOUR):
        starts_shift = minute % DAY in problem.plant.settings.shift_starts
        paper.line(x(minute), top - 3, x(minute), bottom, BLACK if starts_shift else PALE)
        if (minute - start) % (2 * HOUR) == 0 and minute < start + DAY:
            paper.text(QRectF(x(minute), TOP, 40, _AXIS_HEIGHT), show_clock(minute), Type.SMALL)
    for row, oven in enumerate(ovens):
        kind = Type.PLAIN if width_of(oven) < left else Type.SMALL
        paper.text(QRectF(0, top + row * _ROW_HEIGHT + 3, left - 2, _ROW_HEIGHT), oven, kind)
        for block in problem.blocks[oven]:
            if block.start < start + DAY and start < block.end:
                box = bar(row, block.start, block.end)
                if isinstance(order := block.source, Order):
                    paper.box(box, PALE, GREY)
                    _label(paper, box, False, f"{order.product}\n{order.lot}".strip(), order.product)
                else:
                    paper.box(box)
                    paper.line(box.left(), box.top(), box.right(), box.bottom())
                    paper.line(box.left(), box.bottom(), box.right(), box.top())
        for lot in plan.lots:
            if lot.oven == oven and lot.start < start + DAY and start < (end := problem.end_of(lot)):
                box = bar(row, lot.start, end)
                paper.box(box, BLACK, WHITE)
                times = f"{show_clock(lot.start)}–{show_clock(end)}"
                texts = f"{lot.name}  {times}\n{lot.product}  {lot.quantity:,}", f"{lot.name}\n{lot.product}"
                _label(paper, box, True, *texts, lot.name, lot.name.rsplit("-", 1)[-1])


def _label(paper: Paper, box: QRectF, is_rework: bool, *texts: str) -> None:
    """The first that fits."""
    for text in texts:
        if text.count("\n") < 2 and width_of(text, Type.SMALL) + 3 <= box.width():
            paper.text(box, text, Type.SMALL, WHITE if is_rework else BLACK, CENTRE)
            return
