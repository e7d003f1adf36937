from itertools import pairwise
from statistics import fmean, pstdev

import pytest

from mbt_planner.analysis.generator import LINES, START, generate
from mbt_planner.model.clock import DAY
from mbt_planner.model.plan import Plan


def slack_by_half(line):
    windows = [w for seed in range(3) for w in Plan(generate(LINES[line], seed)).slack.usable]
    return [
        sum(w.length for w in windows if (w.start < START + 15 * DAY) == early) for early in (True, False)
    ]


def test_a_seed_gives_one_month():
    assert generate(LINES["small"], 1) == generate(LINES["small"], 1) != generate(LINES["small"], 2)


@pytest.mark.parametrize("line", LINES)
def test_the_schedule_could_be_run(line):
    problem = generate(LINES[line], 5)
    for oven, blocks in problem.blocks.items():
        assert blocks[0].start <= START
        assert blocks[-1].start >= problem.horizon.end
        for before, after in pairwise(blocks):
            setup = problem.plant.setup(oven, before.product, after.product) if after.is_order else 0
            assert after.start >= before.end + setup
    assert all(o.quantity <= problem.plant.capacity(o.oven, o.product).max_lot for o in problem.orders)


def test_slack_comes_early_and_a_loose_line_has_more():
    (tight_early, tight_late), (loose_early, loose_late) = slack_by_half("tight"), slack_by_half("loose")

    assert tight_late < tight_early < loose_early > loose_late > tight_late


def test_rejects_scatter_round_the_forecast():
    problem = generate(LINES["tight"], 5)
    ratios = [o.rejects / o.quantity / problem.plant.products[o.product].rework_rate for o in problem.orders]

    assert (fmean(ratios), pstdev(ratios)) == pytest.approx((1, 0.58), abs=0.06)
