"""One generated month under one policy and one set of conditions, and a file that remembers the results."""

import json
from dataclasses import astuple, dataclass, replace
from functools import lru_cache
from random import Random

from mbt_planner import policies
from mbt_planner.analysis.generator import LINES, generate
from mbt_planner.analysis.replay import Terms, by_policy, replay
from mbt_planner.model.checks import check_lots
from mbt_planner.model.clock import DAY, HOUR
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_plan

HINDSIGHT = "hindsight"
HINDSIGHT_SECONDS = 10


def as_stated(morning, routine):
    return morning


def with_rate(factor):
    def distort(morning, routine):
        plant = morning.problem.plant
        products = {
            name: replace(p, rework_rate=p.rework_rate * factor) for name, p in plant.products.items()
        }
        return morning.with_problem(replace(morning.problem, plant=replace(plant, products=products)))

    return distort


def with_shifts(morning, routine):
    """Each oven's orders from tomorrow on are shown one to two hours off, and differently each morning."""
    problem = morning.problem
    random, tomorrow = Random(problem.horizon.start), problem.horizon.start + routine.every
    shift = {oven: random.choice((-1, 1)) * random.randint(HOUR, 2 * HOUR) for oven in problem.plant.ovens}

    def moved(block):
        by = shift[block.oven] if block.start >= tomorrow else 0
        return replace(block, start=block.start + by, end=block.end + by)

    orders, downtime = tuple(map(moved, problem.orders)), tuple(map(moved, problem.downtime))
    return morning.with_problem(replace(problem, orders=orders, downtime=downtime))


CONDITIONS = {
    "as stated": as_stated,
    "rate a third too high": with_rate(4 / 3),
    "rate a third too low": with_rate(2 / 3),
    "orders shift": with_shifts,
}


@lru_cache(maxsize=1)
def month(seed):
    """The lines take turns."""
    return Plan(generate(LINES[line_of(seed)], seed))


def line_of(seed):
    return list(LINES)[seed % len(LINES)]


@dataclass(frozen=True)
class Trial:
    seed: int
    policy: str
    days: int | None = None
    condition: str = "as stated"

    def run(self):
        past = month(self.seed)
        if self.policy == HINDSIGHT:
            plan = policies.plan(past, "best", seconds=HINDSIGHT_SECONDS)
        else:
            plan = replay(past, self._plan, Terms(look_ahead=self.days and self.days * DAY)).plan
        assert not any(finding.is_error for finding in check_lots(plan))
        return {"gain": price_plan(plan).gain, "upper_bound": plan.upper_bound}

    def _plan(self, morning, routine, watcher):
        plan = by_policy(self.policy, 2)(CONDITIONS[self.condition](morning, routine), routine, watcher)
        assert not plan.notice, plan.notice  # or another policy stood in for this one
        return plan


class Results:
    """Runs a trial only if the file has no line for it, so that a long run can be stopped and resumed."""

    def __init__(self, path):
        self._path = path
        lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
        self._known = {Trial(*trial): result for trial, result in map(json.loads, lines)}

    def __getitem__(self, trial):
        if trial not in self._known:
            self._known[trial] = trial.run()
            with self._path.open("a", encoding="utf-8") as file:
                print(json.dumps([astuple(trial), self._known[trial]]), file=file)
        return self._known[trial]
