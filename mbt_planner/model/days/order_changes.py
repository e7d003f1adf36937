"""Tells which order of a newer schedule is which order of the older one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace

from mbt_planner.model.blocks import Run
from mbt_planner.model.clock import Minute
from mbt_planner.model.problem import Problem


@dataclass(frozen=True)
class OrderChanges:
    pairs: Sequence[tuple[Run, Run]]
    """Old and new."""
    only_old: Sequence[Run]
    only_new: Sequence[Run]

    def moved_after(self, minute: Minute) -> list[Run]:
        """At their new places, but not those that were over by `minute` either way."""
        moved = ((old, new) for old, new in self.pairs if _place(old) != _place(new))
        return [new for old, new in moved if max(old.block.end, new.block.end) > minute]

    def keeping_counts(self) -> "OrderChanges":
        """A count that the planner entered stands until a schedule brings its own."""
        pairs = [
            (old, replace(new, order=replace(new.order, rejects=old.order.rejects)))
            if new.order.rejects is None and old.order.rejects is not None
            else (old, new)
            for old, new in self.pairs
        ]
        return replace(self, pairs=pairs)


def match_orders(old: Problem, new: Problem, now: Minute) -> OrderChanges:
    olds, news = old.runs, new.runs
    repeated = {name for runs in (olds, news) for name, n in Counter(map(_name, runs)).items() if n > 1}
    names_mean_little = sum(_name(run) in repeated for run in olds) > len(olds) / 10
    same = _pair_off(olds, news, lambda run: (_name(run), run.order.oven, run.order.start))
    # Real logs repeat names. There, an order that was due to start has more likely left the list than moved,
    # and taking it for moved would free an oven that is busy.
    finished: list[Run] = []
    movable: list[Run] = []
    for run in same.only_old:
        ambiguous = names_mean_little or _name(run) in repeated or not run.order.lot
        (finished if ambiguous and run.block.start < now else movable).append(run)
    moved = _pair_off(movable, same.only_new, _name)
    return OrderChanges([*same.pairs, *moved.pairs], [*finished, *moved.only_old], moved.only_new)


def _name(run: Run) -> Hashable:
    order = run.order
    return (order.lot, order.product) if order.lot else (order.oven, order.product, order.quantity)


def _place(run: Run) -> Hashable:
    return run.order.oven, run.block.start, run.block.end


def _pair_off(olds: Sequence[Run], news: Sequence[Run], key: Callable[[Run], Hashable]) -> OrderChanges:
    """Among runs with the same key, the nearest in time pair first."""
    groups: dict[Hashable, tuple[list[Run], list[Run]]] = defaultdict(lambda: ([], []))
    for side, runs in enumerate((olds, news)):
        for run in runs:
            groups[key(run)][side].append(run)
    pairs: list[tuple[Run, Run]] = []
    old_rows: set[int] = set()
    new_rows: set[int] = set()
    for of_old, of_new in groups.values():
        possible = [(old, new) for old in of_old for new in of_new]
        for old, new in sorted(possible, key=lambda pair: abs(pair[0].block.start - pair[1].block.start)):
            if old.block.row not in old_rows and new.block.row not in new_rows:
                pairs.append((old, new))
                old_rows.add(old.block.row)
                new_rows.add(new.block.row)
    return OrderChanges(
        pairs,
        [run for run in olds if run.block.row not in old_rows],
        [run for run in news if run.block.row not in new_rows],
    )
