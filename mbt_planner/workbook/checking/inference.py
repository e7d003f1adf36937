"""What a schedule shows of the plant that runs it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from statistics import median_high

from mbt_planner.model.clock import HOUR, Minute
from mbt_planner.model.plant import Capacity
from mbt_planner.model.schedule import Order

LONGEST_SETUP = 4 * HOUR
"""A longer gap between two products is taken for idle time."""
UNSEEN_SETUP = 2 * HOUR
_ROUND_BURN_IN = 15


@dataclass(frozen=True)
class _Batch:
    """The lots of one product that share one run of an oven."""

    product: str
    start: Minute
    end: Minute | None
    quantity: int


class Inference:
    def __init__(self, orders: Iterable[Order]) -> None:
        runs: dict[str, dict[tuple[str, Minute, Minute | None], int]] = {}
        for order in orders:
            of_oven, run = runs.setdefault(order.oven, {}), (order.product, order.start, order.end)
            of_oven[run] = of_oven.get(run, 0) + order.quantity
        self._batches = {
            oven: sorted((_Batch(*run, quantity) for run, quantity in of_oven.items()), key=lambda b: b.start)
            for oven, of_oven in runs.items()
        }

    def products_of(self, oven: str) -> frozenset[str]:
        return frozenset(batch.product for batch in self._batches.get(oven, ()))

    @cached_property
    def burn_ins(self) -> dict[str, int]:
        """Each product's middle run, rounded up. An order with no End lasts until the next one starts."""
        stated: dict[str, list[int]] = {}
        implied: dict[str, list[int]] = {}
        for batches in self._batches.values():
            for batch, following in zip(batches, [*batches[1:], None], strict=True):
                if batch.end is not None and batch.end > batch.start:
                    stated.setdefault(batch.product, []).append(batch.end - batch.start)
                elif batch.end is None and following and following.start > batch.start:
                    implied.setdefault(batch.product, []).append(following.start - batch.start)
        middles = {product: median_high(runs) for product, runs in (implied | stated).items()}
        return {product: minutes + -minutes % _ROUND_BURN_IN for product, minutes in middles.items()}

    def lot_sizes(self, groups: Mapping[str, str]) -> dict[tuple[str, str], tuple[int, int]]:
        """Min lot and Max lot, by group and product.

        Ovens of one group may really differ, so Max lot is the least of their largest batches.
        Min lot is the lower quartile of the batches, but at most 85% of Max lot.
        """
        sizes: dict[tuple[str, str], dict[str, list[int]]] = {}
        for oven, batches in self._batches.items():
            for batch in batches:
                if batch.quantity:
                    of_group = sizes.setdefault((groups[oven], batch.product), {})
                    of_group.setdefault(oven, []).append(batch.quantity)
        bounds = {}
        for key, by_oven in sizes.items():
            seen, most = sorted(chain(*by_oven.values())), min(map(max, by_oven.values()))
            bounds[key] = min(seen[len(seen) // 4], Capacity(most).min_lot), most
        return bounds

    def setups(self, groups: Mapping[str, str]) -> dict[tuple[str, str, str], int]:
        """A setup fitted into the shortest gap that an oven left for it. A group takes its slowest oven's."""
        gaps: dict[tuple[str, str, str], int] = {}
        for oven, before, after, gap in self._gaps():
            if before != after and gap > 0:
                gaps[oven, before, after] = min(gap, gaps.get((oven, before, after), gap))
        longest = max(LONGEST_SETUP, min(gaps.values(), default=0))
        setups: dict[tuple[str, str, str], int] = {}
        for (oven, before, after), gap in gaps.items():
            if gap <= longest:
                key = groups[oven], before, after
                setups[key] = max(gap, setups.get(key, 0))
        return setups

    def same_product_setup(self) -> int | None:
        return min(
            (gap for _, before, after, gap in self._gaps() if before == after and gap >= 0), default=None
        )

    def _gaps(self) -> Iterator[tuple[str, str, str, int]]:
        for oven, batches in self._batches.items():
            for first, second in pairwise(batches):
                if first.end is not None:
                    yield oven, first.product, second.product, second.start - first.end


def usual_setup(seen: Sequence[int]) -> int:
    """For a change that the schedule does not show: the longest that it does, and two hours at least."""
    return max([*seen, UNSEEN_SETUP])
