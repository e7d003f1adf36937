import logging
import shutil
import subprocess
import sys
import threading
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.gui import crashes
from mbt_planner.gui.banners import Topic
from mbt_planner.gui.jobs import Job, Lane
from mbt_planner.gui.main_window import MainWindow
from mbt_planner.gui.preferences import Preferences
from mbt_planner.workbook import read_plan
from tests.gui.planner import CTRL, PATIENCE, naming, press_button, words_in
from tests.plants import at

Key = Qt.Key


@pytest.fixture
def edited(example):
    example.drag(example.plan.lots[1], "MBT-01", at("16:30"))
    return example


@pytest.fixture
def halfway(monkeypatch, qtbot):
    """Holds a job at its third report of progress, until it is told to stop or is let go."""

    class Halfway:
        def __init__(self):
            self.reached, self.go_on = threading.Event(), threading.Event()

        def hold(self, title):
            report, count = Job._progress, iter(range(1, 10**9))

            def progress(job, step, share):
                report(job, step, share)
                if job.title == title and next(count) == 3:
                    self.reached.set()
                    while not (job.watcher.stop() or self.go_on.wait(0.002)):
                        pass

            monkeypatch.setattr(Job, "_progress", progress)

        def wait(self):
            qtbot.waitUntil(self.reached.is_set, timeout=PATIENCE)

    held = Halfway()
    yield held
    held.go_on.set()


def workers():
    return [thread for thread in threading.enumerate() if thread.name.startswith("MAIN")]


def test_killing_the_process_after_an_edit_loses_nothing(new_planner, tmp_path):
    source = shutil.copy(sample("worked-example"), tmp_path / "monday.xlsx")
    Preferences(tmp_path / "home").store("policy", "paper")
    command = [sys.executable, "-m", "tests.gui.edit_and_hang", tmp_path / "home", source]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parents[2]
    ) as process:
        assert process.stdout.readline() == "edited\n"
        assert new_planner().banner(Topic.RECOVERY) is None  # its work is its own while it lives
        process.kill()

    planner = new_planner()
    assert "monday.xlsx" in words_in(planner.banner(Topic.RECOVERY))
    with planner.answering():
        press_button(planner.banner(Topic.RECOVERY), "Recover")
    planned = policies.plan(read_plan([source]).plan, "paper")
    change = replace(planned.lots[0], quantity=9_123, note="메모", pinned=True)
    assert planner.plan == planned.with_lots([change, *planned.lots[1:]])
    assert planner.document.is_modified
    assert planner.banner(Topic.RECOVERY) is None


def test_closing_asks_before_unsaved_work_is_dropped(edited, new_planner, tmp_path):
    with edited.answering("Cancel"):
        edited.window.close()
    assert edited.window.isVisible()
    plan = edited.plan
    with edited.answering("Save", naming(tmp_path / "plan.xlsx")):
        edited.window.close()
    edited.qtbot.waitUntil(lambda: not edited.window.isVisible())
    assert read_plan([tmp_path / "plan.xlsx"]).plan == plan
    assert new_planner().banner(Topic.RECOVERY) is None


def test_opening_another_file_asks_too(edited):
    plan = edited.plan
    edited.open(sample("day"), answers=["Cancel"])
    assert edited.plan is plan


def test_a_file_that_the_program_did_not_write_is_not_overwritten(edited, tmp_path):
    theirs = Path(shutil.copy(sample("day"), tmp_path / "theirs.xlsx"))
    edited.save_as(theirs, "Yes", "Save As…", naming(tmp_path / "mine.xlsx"))
    assert theirs.read_bytes() == sample("day").read_bytes()
    assert read_plan([tmp_path / "mine.xlsx"]).plan == edited.plan


def test_stop_in_the_middle_of_reading_leaves_the_open_plan(example, halfway):
    plan = example.plan
    halfway.hold("Opening")
    example.drop_files(sample("week"))
    halfway.wait()
    press_button(example.window, "Stop")
    example.wait()
    assert example.plan is plan
    assert example.said.startswith("Opening was stopped")


def test_stop_in_the_middle_of_a_search_keeps_the_best_plan_so_far(planner, qtbot):
    planner.open_sample("month")
    rule = planner.document.figures.assessment.totals.gain
    planner.window.flows.planning.choose("best")
    qtbot.waitUntil(lambda: planner.plan.policy == "best", timeout=PATIENCE)
    planner.key(Key.Key_Escape)
    planner.wait()
    assessment = planner.document.figures.assessment
    assert (assessment.totals.gain >= rule, assessment.errors, planner.document.history.count()) == (
        True,
        [],
        1,
    )


def test_stop_in_the_middle_of_saving_leaves_the_old_file_whole(edited, halfway, tmp_path):
    folder = tmp_path / "plans"
    folder.mkdir()
    edited.save_as(folder / "plan.xlsx")
    old = (folder / "plan.xlsx").read_bytes()
    edited.key(Key.Key_Z, CTRL)
    halfway.hold("Saving")
    edited.key(Key.Key_S, CTRL)
    halfway.wait()
    edited.key(Key.Key_Escape)
    edited.wait()
    assert [path.read_bytes() for path in folder.iterdir()] == [old]
    assert edited.document.is_modified


@pytest.mark.parametrize("title", ["Opening", "Planning"])
def test_closing_in_the_middle_of_a_job_is_clean(planner, halfway, title):
    halfway.hold(title)
    planner.drop_files(sample("week"))
    halfway.wait()
    planner.window.close()
    planner.qtbot.waitUntil(lambda: planner.window not in MainWindow.open_windows, timeout=PATIENCE)
    assert workers() == []


def test_closing_in_the_middle_of_saving_lets_the_save_finish(edited, halfway, tmp_path):
    edited.save_as(tmp_path / "plan.xlsx")
    edited.key(Key.Key_Z, CTRL)
    halfway.hold("Saving")
    edited.key(Key.Key_S, CTRL)
    halfway.wait()
    edited.window.close()
    assert edited.window.isVisible()
    halfway.go_on.set()
    edited.qtbot.waitUntil(lambda: edited.window not in MainWindow.open_windows, timeout=PATIENCE)
    assert read_plan([tmp_path / "plan.xlsx"]).plan == edited.plan


def test_an_edit_during_a_save_is_still_unsaved_after_it(edited, halfway, tmp_path):
    edited.save_as(tmp_path / "plan.xlsx")
    halfway.hold("Saving")
    edited.key(Key.Key_S, CTRL)
    halfway.wait()
    edited.key(Key.Key_Z, CTRL)
    halfway.go_on.set()
    edited.wait()
    assert edited.document.is_modified


def test_a_plan_for_data_that_has_since_changed_is_discarded(example, halfway):
    halfway.hold("Planning")
    example.window.flows.planning.choose("value-first")
    halfway.wait()
    example.drag(example.plan.lots[1], "MBT-01", at("16:30"))
    plan = example.plan
    halfway.go_on.set()
    example.wait()
    assert example.plan is plan


def test_a_better_plan_waits_until_the_planner_lets_go(example, qtbot):
    plan, point = example.plan, example.middle_of(example.plan.lots[1])
    example.hold(point, point + QPoint(1, 0))
    example.window.flows.planning.choose("value-first")
    qtbot.waitUntil(lambda: example.window.jobs.is_idle, timeout=PATIENCE)
    assert example.plan is plan
    example.let_go(point)
    example.wait()
    assert example.plan.policy == "value-first"


def test_a_file_does_not_take_the_plans_place_under_an_open_dialog(example, halfway, qtbot):
    def wait_for_the_file(dialog):
        plan = example.plan
        halfway.go_on.set()
        example.window.jobs._threads[Lane.MAIN].submit(lambda: None).result()
        QApplication.processEvents()
        assert example.plan is plan
        dialog.reject()

    halfway.hold("Opening")
    example.drop_files(sample("day"))
    halfway.wait()
    with example.answering(wait_for_the_file):
        example.key(Key.Key_G, CTRL)
    assert example.document.source.name == "day.xlsx"


def test_a_dialog_in_another_window_holds_up_no_file(new_planner):
    first, second = new_planner(), new_planner()
    first.window.do.keys.trigger()
    second.drop_files(sample("worked-example"))
    second.wait()
    assert len(second.plan.lots) == 3


def test_a_lot_made_smaller_than_its_early_good_units_still_opens(example, tmp_path):
    first, *others = example.plan.lots
    example.document.apply("Early", example.plan.with_lots([replace(first, good_units=8000), *others]))
    example.type_in_cell(example.workspace.lots, 0, 3, "6000")
    example.save_as(tmp_path / "plan.xlsx")
    lot = read_plan([tmp_path / "plan.xlsx"]).plan.lots[0]
    assert (lot.quantity, lot.good_units) == (6000, 8000)


def test_recent_files_and_the_layout_are_remembered(new_planner, tmp_path):
    first = new_planner()
    first.open(shutil.copy(sample("worked-example"), tmp_path / "R&D.xlsx"))
    first.workspace.pane.splitter.setSizes([200, 200])
    sizes = first.workspace.pane.splitter.sizes()
    first.abandon()
    second = new_planner()
    with second.answering("Plan"):
        press_button(second.window.start_page, "RD.xlsx")
    assert second.workspace.pane.splitter.sizes()[1] == sizes[1]


def test_a_failing_autosave_is_said(example):
    (example.home / "unsaved").write_text("a file in the folder's way")
    example.drag(example.plan.lots[1], "MBT-01", at("16:30"))
    assert "Autosave has failed" in words_in(example.banner(Topic.STORAGE))


def test_an_unexpected_error_gives_one_readable_dialog_and_a_log_entry(example, caplog):
    report, error = crashes.ErrorReporter(example.home), ZeroDivisionError("<b>oops</b>")
    with caplog.at_level(logging.ERROR):
        report(type(error), error, None)
        report(type(error), error, None)
    dialog = QApplication.activeModalWidget()
    assert str(crashes.log_file(example.home)) in words_in(dialog)
    assert "ZeroDivisionError: <b>oops</b>" in dialog.details.toPlainText()
    assert caplog.text.count("oops") == 2
    press_button(dialog, "Close")
    assert QApplication.activeModalWidget() is None
