import gc

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from tests.gui.planner import Planner


@pytest.fixture
def new_planner(qtbot, tmp_path):
    """Each call opens another window on the same user's folder."""
    planners = []

    def start(policy="paper"):
        planners.append(Planner(qtbot, tmp_path / "home", policy))
        return planners[-1]

    gc.disable()  # as in the program: a collection in a worker could destroy widgets
    yield start
    for planner in planners:
        planner.abandon()
        planner.window.deleteLater()
    planners.clear()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.enable()


@pytest.fixture
def planner(new_planner):
    return new_planner()


@pytest.fixture
def example(planner):
    """The worked example under the paper's rule: two DDR5 lots on MBT-01, and one of GDDR6 on MBT-02."""
    return planner.open_sample()
