"""Sampled futures: how much of each product may be ready by when, given how past forecasts have missed."""

from dataclasses import dataclass
from enum import IntEnum
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike

from mbt_planner.model.clock import Minute
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Order
from mbt_planner.policies.arrays import Floats, Ints
from mbt_planner.policies.long_run.outlook import Outlook

SAMPLES = 64
FORECAST = 0
"""The column before the samples, in which every forecast comes true."""

# Until orders have been counted: forecasts are right on average, and miss by half.
_ASSUMED_VARIANCE = 0.25
_ORDERS_TO_TRUST_PLANT = 8
_ORDERS_TO_TRUST_PRODUCT = 30
_VARIANCE_OF_A_GUESS = 3.0
"""An order that is only guessed may not come at all, or may come as a campaign of several."""


class _Basis(IntEnum):
    COUNT = 0
    FORECAST = 1
    GUESS = 2


@dataclass(frozen=True)
class Misses:
    """An order's counted rejects over their forecast."""

    mean: dict[str, float]
    relative_variance: float


@dataclass(frozen=True)
class Futures:
    """The most of one product that new lots may have drawn in all, by time and by future."""

    times: Ints
    totals: Floats

    def by(self, minutes: ArrayLike) -> Floats:
        return self.totals[self.times.searchsorted(np.asarray(minutes), "right") - 1]

    def last_arrival_by(self, minute: Minute) -> Minute:
        return int(self.times[max(0, int(self.times.searchsorted(minute, "right")) - 1)])


def learn_misses(problem: Problem) -> Misses:
    """From the orders that have ended. A few counts move the estimate only a little."""
    ratios: dict[str, list[float]] = {product: [] for product in problem.plant.products}
    for order in (run.order for run in problem.runs if run.block.end <= problem.horizon.start):
        if order.rejects is not None and (forecast := _forecast(problem, order)) >= 1:
            ratios[order.product].append(order.rejects / forecast)
    overall = _shrunk([*chain(*ratios.values())], 1, _ORDERS_TO_TRUST_PLANT)
    mean = {product: _shrunk(seen, overall, _ORDERS_TO_TRUST_PRODUCT) for product, seen in ratios.items()}
    squares = [(ratio / mean[product] - 1) ** 2 for product, seen in ratios.items() for ratio in seen]
    return Misses(mean, _shrunk(squares, _ASSUMED_VARIANCE, _ORDERS_TO_TRUST_PLANT))


def sample_futures(outlook: Outlook) -> dict[str, Futures]:
    misses = learn_misses(outlook.fixed.problem)
    random = np.random.default_rng(0)
    scatter = {
        _Basis.COUNT: np.ones(SAMPLES),
        _Basis.FORECAST: _scatter(misses.relative_variance, random),
        _Basis.GUESS: _scatter(misses.relative_variance + _VARIANCE_OF_A_GUESS, random),
    }
    by_basis = np.array([scatter[basis] for basis in _Basis])

    futures = {}
    for product, changes in _changes(outlook).items():
        times, units, basis = np.array(sorted(changes), np.int64).T
        bias = np.where(basis == _Basis.COUNT, 1, misses.mean[product])
        # Every order gets the same factors in a different order, which makes few samples go a long way.
        sampled = random.permuted(by_basis[basis], axis=1) * (units * bias)[:, None]
        balance = np.column_stack([units, sampled]).cumsum(axis=0)
        at_rest = np.append(times[1:] > times[:-1], True)
        # Units that a later pin needs are not spare now.
        spare = np.minimum.accumulate(balance[at_rest][::-1], axis=0)[::-1].clip(0)
        futures[product] = Futures(times[at_rest], spare)
    return futures


def _scatter(variance: float, random: np.random.Generator) -> Floats:
    """Evenly likely factors round 1, from a gamma distribution."""
    draws = np.sort(random.gamma(1 / variance, size=20 * SAMPLES))
    factors: Floats = draws.reshape(SAMPLES, -1).mean(axis=1) / draws.mean()
    return factors


def _changes(outlook: Outlook) -> dict[str, list[tuple[Minute, int, _Basis]]]:
    """By product: when, and how many units."""
    problem = outlook.fixed.problem
    changes = {product: [(outlook.start, 0, _Basis.COUNT)] for product in problem.supply}
    for product, supply in problem.supply.items():
        for arrival in supply.arrivals:
            basis = _Basis.FORECAST if arrival.is_forecast else _Basis.COUNT
            changes[product].append((arrival.ready, arrival.quantity, basis))
    for pin in outlook.fixed.current_lots:
        changes[pin.product].append((pin.start, -pin.quantity, _Basis.COUNT))
    for run, later in outlook.guessed_orders():
        ready = run.block.end + later + problem.plant.settings.lead
        changes[run.order.product].append((ready, int(_forecast(problem, run.order)), _Basis.GUESS))
    return changes


def _forecast(problem: Problem, order: Order) -> float:
    return order.quantity * problem.plant.products[order.product].rework_rate


def _shrunk(values: list[float], prior: float, weight: int) -> float:
    return (sum(values) + prior * weight) / (len(values) + weight)
