import pytest

from mbt_planner.analysis.study import experiments
from tests.cli.conftest import run
from tests.gui.conftest import new_planner, planner

__all__ = ["new_planner", "planner", "run"]


@pytest.fixture(scope="session")
def runs():
    """The study on one schedule only."""
    return experiments.run_study(seeds=range(1, 2))
