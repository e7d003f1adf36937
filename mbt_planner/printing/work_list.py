"""The work list: for each shift and oven, what to prepare and load, when, and from which source lots."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QRectF

from mbt_planner.language import tr
from mbt_planner.model.checks import check_lots
from mbt_planner.model.clock import DAY, Minute, show_clock, show_short_day, show_span
from mbt_planner.model.findings import Kind
from mbt_planner.model.floor.sources import Draw
from mbt_planner.model.floor.work_list import Shift, Step, Task, list_shifts
from mbt_planner.model.plan import Plan
from mbt_planner.printing.paper import BLACK, BOTTOM, GREY, TOP, WIDTH, Page, Paper, Type, height_of

_TIME_WIDTH, _BOX_WIDTH, _GAP = 45.0, 38.0, 4.0
_BOXES = (tr("Started at"), tr("Units in"), tr("Good units"), tr("Initials"))
_HEADER_HEIGHT = 23.0
_SOURCES_PER_BLOCK = 60  # more would not fit on one page with their lot
_LONGEST_REMARK = 600
_WORTH_PRINTING = (Kind.GUARD, Kind.CHECK_OVEN_FREE, Kind.UNKNOWN_SETUP, Kind.PREPARE_NOW)


@dataclass(frozen=True)
class _Cell:
    text: str
    kind: Type = Type.PLAIN
    is_another_shifts: bool = False


@dataclass(frozen=True)
class _Entry:
    """One lot's row, and the lines under it. A lot with very many sources goes on in further entries."""

    cells: Sequence[_Cell]
    lines: Sequence[tuple[str, Type]]
    has_boxes: bool


class _Table:
    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps
        times = [
            *(step.caption for step in steps),
            tr("Oven setup"),
            tr("Start"),
            tr("Latest start"),
            tr("End"),
        ]
        for_names = WIDTH - len(times) * _TIME_WIDTH - len(_BOXES) * _BOX_WIDTH
        self.titles = [tr("Oven"), tr("Rework lot"), tr("Product, units"), *times, *_BOXES]
        self.widths = [for_names * share for share in (0.33, 0.31, 0.36)]
        self.widths += [_TIME_WIDTH] * len(times) + [_BOX_WIDTH] * len(_BOXES)
        self.lefts = [sum(self.widths[:index]) for index in range(len(self.widths))]

    def row_height(self, entry: _Entry) -> float:
        cells = zip(entry.cells, self.widths, strict=False)
        return max(20, *(height_of(cell.text, width - _GAP, cell.kind) for cell, width in cells)) + _GAP

    def height(self, entry: _Entry) -> float:
        lines = sum(height_of(text, WIDTH - self.lefts[1], kind) for text, kind in entry.lines)
        return self.row_height(entry) + lines + 2 * _GAP

    def draw(self, entries: Sequence[_Entry], paper: Paper) -> None:
        for title, left, width in zip(self.titles, self.lefts, self.widths, strict=True):
            paper.text(QRectF(left, TOP, width - _GAP, _HEADER_HEIGHT), title, Type.SMALL)
        top = TOP + _HEADER_HEIGHT
        paper.line(0, top, WIDTH, top, width=1)
        for entry in entries:
            self._draw_entry(entry, top + _GAP, paper)
            top += self.height(entry)
            paper.line(0, top, WIDTH, top, GREY)

    def _draw_entry(self, entry: _Entry, top: float, paper: Paper) -> None:
        height = self.row_height(entry)
        for cell, left, width in zip(entry.cells, self.lefts, self.widths, strict=False):
            colour = GREY if cell.is_another_shifts else BLACK
            paper.text(QRectF(left, top, width - _GAP, height), cell.text, cell.kind, colour)
        for left in self.lefts[-len(_BOXES) :] if entry.has_boxes else ():
            paper.box(QRectF(left, top, _BOX_WIDTH - 2, 20))
        top, width = top + height, WIDTH - self.lefts[1]
        for text, kind in entry.lines:
            paper.text(QRectF(self.lefts[1], top, width, BOTTOM - top), text, kind)
            top += height_of(text, width, kind)


def work_list_pages(plan: Plan) -> Iterator[Page]:
    """Each shift begins a page, so that it can be handed to its own crew."""
    table = _Table([step for step in Step if getattr(plan.problem.plant.settings, step)])
    remarks: dict[str | None, list[str]] = {}
    for finding in check_lots(plan):
        if finding.is_error or finding.kind in _WORTH_PRINTING:
            remark = finding.message
            if finding.is_error:
                remark = tr("DO NOT RUN before the planner has seen to this: {remark}").format(remark=remark)
            remarks.setdefault(finding.lot, []).append(remark)
    for shift in list_shifts(plan):
        pages: list[list[_Entry]] = []
        room = 0.0
        for task in shift.tasks:
            for entry in _entries(plan, table, shift, task, remarks.get(task.lot.name, [])):
                if table.height(entry) > room:
                    pages.append([])
                    room = BOTTOM - TOP - _HEADER_HEIGHT
                pages[-1].append(entry)
                room -= table.height(entry)
        for number, entries in enumerate(pages, 1):
            title = tr("Rework for the shift of {span}").format(span=show_span(shift.start, shift.end))
            if len(pages) > 1:
                title = tr("{title} ({number} of {total})").format(
                    title=title, number=number, total=len(pages)
                )
            yield Page(title, partial(table.draw, entries))


def _entries(plan: Plan, table: _Table, shift: Shift, task: Task, remarks: Sequence[str]) -> Iterator[_Entry]:
    def time(minute: Minute | None, kind: Type = Type.PLAIN, *, is_work: bool = True) -> _Cell:
        if minute is None:
            return _Cell("–")
        day = "" if minute // DAY == shift.start // DAY else "\n" + show_short_day(minute)
        is_ours = shift.start <= max(minute, plan.problem.horizon.start) < shift.end
        return _Cell(show_clock(minute) + day, kind, is_another_shifts=is_work and not is_ours)

    lot = task.lot
    names = [
        _Cell(lot.oven, Type.STRONG),
        _Cell(lot.name),
        _Cell(f"{lot.product}\n{lot.quantity:,}", Type.STRONG),
    ]
    steps = [time(task.preparation[step]) for step in table.steps]
    setup = time(task.setup if task.setup < lot.start else None)
    times = [
        setup,
        time(lot.start, Type.STRONG),
        *(time(m, is_work=False) for m in (task.latest_start, task.end)),
    ]
    sources = [*map(_source, task.sources)] or [tr("nothing that is ready")]
    note = [tr("Note: {note}").format(note=lot.note)] if lot.note else []
    notes = [(text[:_LONGEST_REMARK], Type.STRONG) for text in [*remarks, *note]]
    for first in range(0, len(sources), _SOURCES_PER_BLOCK):
        block = ";  ".join(sources[first : first + _SOURCES_PER_BLOCK])
        made_of = tr("From, oldest first:  {sources}").format(sources=block), Type.SMALL
        if first:
            yield _Entry(
                [names[0], _Cell(tr("{lot}, continued").format(lot=lot.name))], [made_of], has_boxes=False
            )
        else:
            yield _Entry([*names, *steps, *times], [*notes, made_of], has_boxes=lot.start < shift.end)


def _source(draw: Draw) -> str:
    star = "*" if draw.arrival.is_forecast else ""
    name = draw.arrival.source.lot or tr("stock")
    return f"{name}:\N{NO-BREAK SPACE}{draw.quantity:,}{star}"
