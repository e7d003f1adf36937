from threading import Event

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from mbt_planner.analysis.replay import by_policy
from mbt_planner.gui.analysis import replay, study
from mbt_planner.policies import POLICIES
from tests.analysis.test_replay import HERE
from tests.gui.planner import press_button, words_in


def holding_up(monkeypatch, policy):
    """Makes the replay of `policy` wait until it is stopped. The event is set when it has begun."""
    began = Event()

    def wait_for_stop(morning, routine, watcher):
        began.set()
        while True:
            watcher.checkpoint("")
            Event().wait(0.005)

    monkeypatch.setattr(
        replay, "by_policy", lambda name: wait_for_stop if name == policy else by_policy(name)
    )
    return began


def test_replay_shows_each_policy_as_it_ends_and_stop_keeps_them(planner, qtbot, monkeypatch):
    holding_up(monkeypatch, "best")
    planner.open(HERE / "replay-small-2.xlsx")
    replay.open_replay(planner.window.desk)
    window = planner.window.findChild(replay.ReplayWindow)
    results = window.results
    qtbot.waitUntil(lambda: len(results.results) == len(POLICIES) - 1, timeout=60_000)
    press_button(window, "Stop")
    planner.wait()

    QTest.keyClick(results.table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert "Value first\t1,257,898\t4.3%\t15" in QGuiApplication.clipboard().text()
    assert "more than the paper's rule" in results.headline.text()
    assert len(results.gain.plot.getPlotItem().items) == len(POLICIES) - 1
    results.product.setCurrentText("P01")
    assert results.stock.plot.getPlotItem().items[0].yData[0] == 20_376

    window.look_ahead.setValue(1)
    assert results.results == {}
    press_button(window, "Replay")
    qtbot.waitUntil(lambda: "paper" in results.results, timeout=60_000)
    assert round(results.results["paper"].gain) == 1_162_704


def test_with_nothing_to_replay_it_offers_a_synthetic_month_and_closing_stops_it(planner, qtbot, monkeypatch):
    began = holding_up(monkeypatch, "paper")
    monkeypatch.setattr(replay, "ask", lambda parent, question, detail, answers: answers[0])
    replay.open_replay(planner.window.desk)
    window = planner.window.findChild(replay.ReplayWindow)
    qtbot.waitUntil(began.is_set, timeout=60_000)

    assert "A synthetic month" in words_in(window)
    window.close()
    planner.wait()
    assert planner.window.jobs.is_idle


def test_the_study_shows_its_tables_and_saves_them(planner, runs, monkeypatch, tmp_path):
    monkeypatch.setattr(study, "run_study", lambda watcher: runs)
    planner.window.do.study.trigger()
    window = planner.window.findChild(study.StudyWindow)
    planner.wait()

    assert window.tabs.tabText(window.tabs.currentIndex()) == "Table 3, Figure 4"
    published = window.tabs.currentWidget().findChild(study.QTabWidget).currentWidget()
    assert published.cells()[1] == ["None", "304,614", "220,090", "228,532", "+33.3%"]
    assert all(figure.renderer().isValid() for figure in window.findChildren(study.QSvgWidget))
    window.save_to(tmp_path / "study")
    assert (tmp_path / "study" / "figure-7.svg").exists()
    window.save_to(tmp_path / "study" / "runs.csv")
    assert "is a file" in words_in(window)
