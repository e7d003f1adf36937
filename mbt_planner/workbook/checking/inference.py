"""What a schedule shows of the plant that runs it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median_high

from mbt_planner.model.clock import HOUR, Minute
from mbt_planner.model.schedule import Order

LONGEST_SETUP = 4 * HOUR
"""A longer gap between two products is taken for idle time."""
UNSEEN_SETUP = HOUR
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
        """Max lot is the largest batch seen. Min lot is the lower quartile, but at most 85% of that."""
        sizes: dict[tuple[str, str], list[int]] = {}
        for oven, batches in self._batches.items():
            for batch in batches:
                if batch.quantity:
                    sizes.setdefault((groups[oven], batch.product), []).append(batch.quantity)
        return {
            key: (min(sorted(seen)[len(seen) // 4], -(-max(seen) * 85 // 100)), max(seen))
            for key, seen in sizes.items()
        }

    def setups(self, groups: Mapping[str, str]) -> dict[tuple[str, str, str], int]:
        """The shortest gap that each group leaves between two products. The setup fitted into it."""
        gaps: dict[tuple[str, str, str], int] = {}
        for oven, before, after, gap in self._gaps():
            if before != after and gap > 0:
                key = groups[oven], before, after
                gaps[key] = min(gap, gaps.get(key, gap))
        longest = max(LONGEST_SETUP, min(gaps.values(), default=0))
        return {key: gap for key, gap in gaps.items() if gap <= longest}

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
    """For a change that the schedule does not show: as long as the longest that it does."""
    return max(seen, default=UNSEEN_SETUP)
