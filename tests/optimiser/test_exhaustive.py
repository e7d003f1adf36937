from collections import Counter

from tests.optimiser.exhaustive import compare


def test_best_equals_exhaustive_search_and_no_bound_is_below_it():
    traits = sum(map(compare, range(150)), Counter())
    assert traits["plants compared"] > 135
    assert traits["where best beats every rule"] > 25
    assert traits["with board sets on a placed lot"] > 25
    assert traits["with a need that a placed lot serves"] > 15
    assert traits["with broken pins beside placed lots"] > 10
    assert traits["with a lot that only fits beside another"] > 0
