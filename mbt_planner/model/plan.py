"""A plan: a problem and the decisions made on it. It is the whole state of a planner's work."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from mbt_planner.model.clock import Minute, to_datetime
from mbt_planner.model.lots import KeptFree, Lot, Status
from mbt_planner.model.needs import Cover, cover_needs, extra_by_lot
from mbt_planner.model.problem import Problem
from mbt_planner.model.windows import Slack, Window


@dataclass(frozen=True)
class Plan:
    """Immutable: an edit makes a new plan, and undo goes back to the old one."""

    problem: Problem
    lots: tuple[Lot, ...] = ()
    """By start, then oven order, each with its own name. `with_lots` sees to both."""
    kept_free: tuple[KeptFree, ...] = ()
    policy: str | None = None
    """The policy that last planned it."""
    last_serial: int = 0
    """The number in the newest lot name, so that a deleted lot's name is never given out again."""
    upper_bound: float | None = field(default=None, compare=False)
    """No valid plan with these fixed lots has a greater gain. Any change to the plan forgets it."""
    notice: str | None = field(default=None, compare=False)
    """What the policy had to say about this plan. Any change to the plan forgets it."""
    worth_of_stock: Mapping[str, float] = field(default_factory=dict, compare=False)
    """What the policy took a unit of each product to be worth if left for later. Forgotten likewise."""

    def with_lots(self, lots: Iterable[Lot]) -> Self:
        rank = self.problem.plant.oven_rank
        ordered = sorted(lots, key=lambda lot: (lot.start, rank[lot.oven], lot.name))
        taken = {lot.name for lot in ordered}
        serial = self.last_serial
        for index, lot in enumerate(ordered):
            while not ordered[index].name:
                serial += 1
                name = f"RW-{to_datetime(lot.start):%m%d}-{serial:03}"
                if name not in taken:
                    ordered[index] = replace(lot, name=name)
        return type(self)(self.problem, tuple(ordered), self.kept_free, self.policy, serial)

    def with_problem(self, problem: Problem) -> Self:
        return replace(self, problem=problem).with_lots(self.lots)

    def with_kept_free(self, stretches: Iterable[KeptFree]) -> Self:
        return type(self)(self.problem, self.lots, tuple(stretches), self.policy, self.last_serial)

    def only_fixed(self) -> Self:
        """What a policy starts from."""
        return self.with_lots(filter(self.is_fixed, self.lots))

    def starting_at(self, start: Minute) -> Self:
        """The same data, with the stock taken as counted at `start`."""
        return self.with_problem(replace(self.problem, stated_start=start))

    def has_started(self, lot: Lot) -> bool:
        return lot.status is not Status.PLANNED or lot.start < self.problem.horizon.start

    def is_fixed(self, lot: Lot) -> bool:
        """Whether a policy must keep the lot exactly as it is."""
        return lot.pinned or self.has_started(lot)

    @cached_property
    def by_name(self) -> Mapping[str, Lot]:
        return {lot.name: lot for lot in self.lots}

    @cached_property
    def earlier_lots(self) -> tuple[Lot, ...]:
        """The lots that started before the plan. They only occupy their ovens and boards."""
        return tuple(lot for lot in self.lots if lot.start < self.problem.horizon.start)

    @cached_property
    def current_lots(self) -> tuple[Lot, ...]:
        """The lots that draw stock and are priced."""
        return tuple(lot for lot in self.lots if lot.start >= self.problem.horizon.start)

    @cached_property
    def slack(self) -> Slack:
        return self.problem.slack_after(self.earlier_lots)

    @cached_property
    def lots_by_window(self) -> Mapping[Window | None, list[Lot]]:
        """Each current lot under the window that it starts in, or under None if a block is there."""
        lots: dict[Window | None, list[Lot]] = defaultdict(list)
        for lot in self.current_lots:
            lots[self.slack.at(lot.oven, lot.start)].append(lot)
        return dict(lots)

    @cached_property
    def shown_windows(self) -> tuple[Window, ...]:
        """The usable windows, and any other that holds a lot. By oven, then start."""
        usable = self.slack.usable
        others = self.lots_by_window.keys() - set(usable)
        rank = self.problem.plant.oven_rank
        windows = [*usable, *(window for window in others if window is not None)]
        return tuple(sorted(windows, key=lambda window: (rank[window.oven], window.start)))

    @cached_property
    def kept_free_by_oven(self) -> Mapping[str, list[KeptFree]]:
        stretches: dict[str, list[KeptFree]] = {oven: [] for oven in self.problem.plant.ovens}
        for stretch in self.kept_free:
            stretches[stretch.oven].append(stretch)
        return stretches

    @cached_property
    def covers(self) -> list[Cover]:
        return cover_needs(self.problem, self.lots)

    @cached_property
    def extra_savings(self) -> Mapping[str, float]:
        """By the name of each lot that serves a need."""
        return extra_by_lot(self.covers)

    def lots_in(self, window: Window) -> list[Lot]:
        return self.lots_by_window.get(window, [])

    def kept_free_in(self, window: Window) -> list[KeptFree]:
        stretches = self.kept_free_by_oven[window.oven]
        return [stretch for stretch in stretches if stretch.start < window.end and window.start < stretch.end]

    def stretch_barring(self, lot: Lot) -> KeptFree | None:
        end = self.problem.end_of(lot)
        return next(
            (s for s in self.kept_free_by_oven[lot.oven] if s.bars(lot.product, lot.start, end)), None
        )
