"""Other ways in which the paper may have run its two habits, to find where its margin comes from."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from mbt_planner.analysis.study.scoring import Chooser, Outcome, by_rule, run
from mbt_planner.language import tr
from mbt_planner.model.lots import Lot
from mbt_planner.model.plant import Capacity
from mbt_planner.model.problem import Problem
from mbt_planner.model.weighing.candidates import Options
from mbt_planner.model.weighing.ledger import Ledger

AS_DESCRIBED = "As described"  # English
READINGS_EXPLAINED = tr(
    "The paper does not say how its habits fill a window. In the rows that begin with "
    "“Habits”, they ignore Min lot, or stop after one product or one lot, or name a product "
    "before asking whether it fits. The rule always runs as described, and the measure is the"
    " paper's score."
)


def _part_filled(problem: Problem) -> Problem:
    capacities = {key: Capacity(size.max_lot, 1) for key, size in problem.plant.capacities.items()}
    return replace(problem, plant=replace(problem.plant, capacities=capacities))


def _once_a_window(habit: str) -> Chooser:
    def choose(options: Options, ledger: Ledger) -> Sequence[Lot]:
        is_whole = options.opening.start == options.opening.window.start
        return by_rule(habit)(options, ledger) if is_whole else ()

    return choose


def _favourite_or_nothing(habit: str) -> Chooser:
    """Of the products with a lot's worth of stock, it names one before it asks whether that one fits."""

    def choose(options: Options, ledger: Ledger) -> Sequence[Lot]:
        plant, opening = ledger.plan.problem.plant, options.opening
        ranks = {
            product.name: stock if habit == "stock-first" else product.unit_saving
            for product in plant.eligible(opening.oven)
            if (stock := ledger.available(product.name, opening.start))
            >= plant.lot_size(opening.oven, product.name).min_lot
        }
        favourite = max(ranks, key=ranks.__getitem__, default=None)
        return next((c.lots for c in options.candidates if c.product.name == favourite), ())

    return choose


def _one_lot(habit: str) -> Chooser:
    return lambda options, ledger: _once_a_window(habit)(options, ledger)[:1]


READINGS: Mapping[str, Callable[[Problem, str], Outcome]] = {
    "Part-filled lots": lambda problem, habit: run(_part_filled(problem), by_rule(habit)),
    "One product a window": lambda problem, habit: run(problem, _once_a_window(habit)),
    "Part-filled, one product": lambda problem, habit: run(_part_filled(problem), _once_a_window(habit)),
    "One lot a window": lambda problem, habit: run(problem, _one_lot(habit)),
    "The favourite or nothing": lambda problem, habit: run(problem, _favourite_or_nothing(habit)),
}
"""Each runs a habit on a problem. The paper's rule itself always runs as described."""

READING_CAPTIONS = {
    "Part-filled lots": tr("Habits: part-filled lots"),
    "One product a window": tr("Habits: one product a window"),
    "Part-filled, one product": tr("Habits: part-filled, one product"),
    "One lot a window": tr("Habits: one lot a window"),
    "The favourite or nothing": tr("Habits: the favourite or nothing"),
}
