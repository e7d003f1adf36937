"""What the planner is looking at. The Gantt, the cost panel and every table share it."""

from dataclasses import dataclass
from typing import Self

from mbt_planner.model.blocks import Block
from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.plan import Plan
from mbt_planner.model.windows import Window


@dataclass(frozen=True)
class Selection:
    """Holds names and a place, not objects, so that it outlives edits and re-planning."""

    lots: tuple[str, ...] = ()
    """The first one leads: the cost panel shows its window."""
    oven: str | None = None
    minute: Minute = 0
    product: str | None = None

    @classmethod
    def of_lots(cls, *lots: Lot) -> Self:
        if not lots:
            return cls()
        return cls(tuple(lot.name for lot in lots), lots[0].oven, lots[0].start, lots[0].product)

    @classmethod
    def of_window(cls, window: Window) -> Self:
        return cls(oven=window.oven, minute=window.start)

    def lots_in(self, plan: Plan) -> list[Lot]:
        return [plan.by_name[name] for name in self.lots if name in plan.by_name]

    def window_in(self, plan: Plan) -> Window | None:
        return plan.slack.at(self.oven, self.minute) if self.oven else None

    def block_in(self, plan: Plan) -> Block | None:
        if self.oven is None or self.lots:
            return None
        blocks = reversed(plan.problem.blocks[self.oven])
        return next((block for block in blocks if block.start <= self.minute < block.end), None)

    def by_place(self, old: Plan, new: Plan) -> "Selection":
        """For two plans of one search, in which a name need not mean the same lot."""
        if not self.lots:
            return self
        names = {lot.place: lot.name for lot in new.lots}
        places = (lot.place for lot in self.lots_in(old))
        return Selection(tuple(names[place] for place in places if place in names), self.oven, self.minute)

    def within(self, plan: Plan) -> "Selection":
        """Follows lots that moved. When they are gone, their window stays selected."""
        if lots := self.lots_in(plan):
            return self.of_lots(*lots)
        plant = plan.problem.plant
        return Selection(
            oven=self.oven if self.oven in plant.ovens else None,
            minute=self.minute,
            product=self.product if self.product in plant.products and not self.lots else None,
        )
