"""Sampled futures: how much of each product may be ready by when, given how past forecasts have missed."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike

from mbt_planner.model.clock import Minute
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Order
from mbt_planner.policies.long_run.outlook import Outlook
from mbt_planner.policies.optimiser.arrays import Floats, Ints

SAMPLES = 64
FORECAST = 0
"""The column before the samples, in which every forecast comes true."""

# Until orders have been counted: forecasts are right on average, and miss by half.
_ASSUMED_VARIANCE = 0.25
_ORDERS_TO_TRUST_PLANT = 8
_ORDERS_TO_TRUST_PRODUCT = 30


@dataclass(frozen=True)
class Misses:
    """An order's counted rejects over their forecast."""

    mean: dict[str, float]
    relative_variance: float


@dataclass(frozen=True)
class Futures:
    """One product's units that new lots may have drawn in all: a row for each time, a column for each future."""

    times: Ints
    totals: Floats

    def by(self, minutes: ArrayLike) -> Floats:
        return self.totals[self.times.searchsorted(np.asarray(minutes), "right") - 1]

    def last_arrival_by(self, minute: Minute) -> Minute:
        return int(self.times[max(0, self.times.searchsorted(minute, "right") - 1)])


def learn_misses(problem: Problem) -> Misses:
    """From the orders that have ended. A few counts move the estimate only a little."""
    ratios: dict[str, list[float]] = {product: [] for product in problem.plant.products}
    for block in chain(*problem.blocks.values()):
        order = block.source
        if isinstance(order, Order) and order.rejects is not None and block.end <= problem.horizon.start:
            if (forecast := _forecast(problem, order)) >= 1:
                ratios[order.product].append(order.rejects / forecast)
    overall = _shrunk([*chain(*ratios.values())], 1, _ORDERS_TO_TRUST_PLANT)
    mean = {product: _shrunk(seen, overall, _ORDERS_TO_TRUST_PRODUCT) for product, seen in ratios.items()}
    squares = [(ratio / mean[product] - 1) ** 2 for product, seen in ratios.items() for ratio in seen]
    return Misses(mean, _shrunk(squares, _ASSUMED_VARIANCE, _ORDERS_TO_TRUST_PLANT))


def sample_futures(outlook: Outlook) -> dict[str, Futures]:
    problem = outlook.fixed.problem
    misses = learn_misses(problem)
    random = np.random.default_rng(0)
    scatter = random.gamma(1 / misses.relative_variance, size=(20 * SAMPLES))
    scatter = np.sort(scatter / scatter.mean()).reshape(SAMPLES, -1).mean(axis=1)

    futures = {}
    for product, changes in _changes(outlook).items():
        times, units, is_forecast = np.array(sorted(changes), np.int64).T
        factors = np.ones((len(times), 1 + SAMPLES))
        # Every order gets the same factors in a different order, which makes few samples go a long way.
        shuffled = random.permuted(np.tile(scatter, (is_forecast.sum(), 1)), axis=1)
        factors[is_forecast == 1, 1:] = misses.mean[product] * shuffled
        balance = np.cumsum(units[:, None] * factors, axis=0)
        at_rest = np.append(times[1:] > times[:-1], True)
        # Units that a later pin needs are not spare now.
        spare = np.minimum.accumulate(balance[at_rest][::-1], axis=0)[::-1].clip(0)
        futures[product] = Futures(times[at_rest], spare)
    return futures


def _changes(outlook: Outlook) -> dict[str, list[tuple[Minute, int, bool]]]:
    """By product: when, how many units, and whether that is only a forecast."""
    problem = outlook.fixed.problem
    changes: dict[str, list[tuple[Minute, int, bool]]] = defaultdict(lambda: [(outlook.start, 0, False)])
    for product, supply in problem.supply.items():
        changes[product] += ((a.ready, a.quantity, a.is_forecast) for a in supply.arrivals)
    for pin in outlook.fixed.current_lots:
        changes[pin.product].append((pin.start, -pin.quantity, False))
    for block, later in outlook.guessed_orders():
        if isinstance(order := block.source, Order):
            ready = block.end + later + problem.plant.settings.lead
            changes[order.product].append((ready, int(_forecast(problem, order)), True))
    return changes


def _forecast(problem: Problem, order: Order) -> float:
    return order.quantity * problem.plant.products[order.product].rework_rate


def _shrunk(values: list[float], prior: float, weight: int) -> float:
    return (sum(values) + prior * weight) / (len(values) + weight)
