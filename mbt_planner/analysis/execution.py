"""What becomes of a planned lot when its time comes and the rejects are the real ones."""

from collections import Counter
from dataclasses import replace

from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.weighing.openings import Opening, whole
from mbt_planner.model.windows import Window


class Execution:
    """Takes lots by Start. Each must keep the rules as its window's last, since no later one is certain."""

    def __init__(self, past: Plan) -> None:
        self._problem, self._slack = past.problem, past.slack
        self._boards = past.problem.boards_with(past.earlier_lots)
        self._drawn: Counter[str] = Counter()
        self._rest: dict[Window, Opening] = {}
        self.ran: list[Lot] = []
        self.cut_short = 0
        self.called_off = 0

    def run(self, planned: Lot) -> None:
        problem, product = self._problem, planned.product
        ready = problem.supply[product].ready_by(planned.start) - self._drawn[product]
        name = planned.name if planned.pinned else ""  # each morning gives out the same names again
        lot = replace(planned, quantity=min(planned.quantity, ready), name=name)
        window = self._slack.at(lot.oven, lot.start)
        if window is None or not self._is_full_enough(lot, planned) or not self._fits(lot, window):
            self.called_off += 1
            return
        self.ran.append(lot)
        self.cut_short += lot.quantity < planned.quantity
        self._drawn[product] += lot.quantity
        self._rest[window] = whole(window).after(problem, lot)
        if boards := self._boards.get(product):
            boards.add(lot.start, problem.end_of(lot))

    def _is_full_enough(self, lot: Lot, planned: Lot) -> bool:
        """A planner may have pinned a lot under Min lot on purpose."""
        size = self._problem.plant.capacity(lot.oven, lot.product)
        return size is not None and min(size.min_lot, planned.quantity) <= lot.quantity <= size.max_lot

    def _fits(self, lot: Lot, window: Window) -> bool:
        plant, end = self._problem.plant, self._problem.end_of(lot)
        boards = self._boards.get(lot.product)
        return (
            lot.start >= self._rest.get(window, whole(window)).earliest_start(plant, lot.product)
            and end <= window.latest_end(plant, lot.product, with_guard=not lot.pinned)
            and not (boards and boards.shortage(lot.start, end))
        )
