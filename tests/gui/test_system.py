"""Where the window meets the desktop: drops, printers, file dialogs, lock files and the end of a session."""

import shutil

import pytest
from PySide6.QtCore import QMetaObject, QMimeData, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtPrintSupport import QPrintPreviewWidget
from PySide6.QtWidgets import QApplication

from mbt_planner.bundled import sample
from mbt_planner.gui.banners import Topic
from mbt_planner.gui.dialogs.manual import Manual
from mbt_planner.printing.pages import Printout
from mbt_planner.storage.memory import Memory
from mbt_planner.workbook import read_plan
from tests.gui.planner import CTRL, LEFT, SHIFT
from tests.plants import at

COPY, MOVE = Qt.DropAction.CopyAction, Qt.DropAction.MoveAction


@pytest.mark.parametrize("kind", [QDragEnterEvent, QDropEvent])
@pytest.mark.parametrize(("offered", "taken"), [(COPY | MOVE, COPY), (MOVE, None)])
def test_a_drop_is_never_taken_as_a_move_since_explorer_would_delete_the_file(planner, kind, offered, taken):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(sample("worked-example")))])
    event = kind(planner.window.rect().center(), offered, data, LEFT, SHIFT)
    assert event.proposedAction() is MOVE
    (planner.window.dropEvent if kind is QDropEvent else planner.window.dragEnterEvent)(event)
    planner.wait()
    assert (event.dropAction() if event.isAccepted() else None) is taken


def test_an_unedited_plan_is_kept_when_the_session_ends_with_no_close_event(planner, tmp_path):
    planner.open(shutil.copy(sample("worked-example"), tmp_path / "monday.xlsx"))
    QMetaObject.invokeMethod(QApplication.instance(), "aboutToQuit")
    assert Memory(planner.home).last_plan() == planner.plan


def test_closing_a_window_closes_its_own_dialogs(new_planner):
    other, planner = new_planner(), new_planner()
    planner.key(Qt.Key.Key_F1)
    planner.abandon()
    assert not any(manual.isVisible() for manual in planner.window.findChildren(Manual))
    assert other.window.isVisible()


@pytest.mark.parametrize("damage", [b"", bytes(64)], ids=["empty", "zeros"])
def test_a_damaged_lock_file_does_not_hide_unsaved_work(example, new_planner, damage):
    example.drag(example.plan.lots[1], "MBT-01", at("16:30"))
    assert new_planner().banner(Topic.RECOVERY) is None
    (folder,) = (path for path in (example.home / "unsaved").iterdir() if path.is_dir())
    shutil.copytree(folder, folder.with_name("left")).with_suffix(".lock").write_bytes(damage)
    assert new_planner().banner(Topic.RECOVERY) is not None


def test_a_name_with_dots_gets_its_suffix_and_replaces_nothing_unasked(example, tmp_path):
    example.save_as(tmp_path / "plan 2027.01.04")
    saved, first = tmp_path / "plan 2027.01.04.xlsx", example.plan
    example.drag(example.plan.lots[1], "MBT-01", at("16:30"))
    example.save_as(tmp_path / "plan 2027.01.04", "Cancel")
    assert read_plan([saved]).plan == first
    example.save_as(tmp_path / "plan 2027.01.04", "Replace it")
    assert read_plan([saved]).plan == example.plan


def print_with(planner, set_up):
    def answer(dialog):
        set_up(dialog.printer())
        dialog.findChild(QPrintPreviewWidget).print_()
        dialog.accept()

    with planner.answering(answer):
        planner.key(Qt.Key.Key_P, CTRL)


@pytest.mark.qt_log_ignore("QPainter::begin", extend=True)
def test_a_print_that_cannot_start_is_said(example, tmp_path):
    print_with(example, lambda printer: printer.setOutputFileName(str(tmp_path / "missing" / "list.pdf")))
    assert example.said.startswith("The work list was not printed.")


@pytest.mark.parametrize(("first", "last", "printed"), [(2, 60, [2]), (50, 60, [])])
def test_only_the_pages_asked_for_are_printed(example, tmp_path, monkeypatch, first, last, printed):
    pages = []

    def choose_pages(printer):
        monkeypatch.setattr(Printout, "_paint_page", lambda self, paper, number: pages.append(number))
        printer.setOutputFileName(str(tmp_path / "list.pdf"))
        printer.setFromTo(first, last)

    print_with(example, choose_pages)
    assert pages == printed
    assert ("ends with page 2" in example.said) == (not printed)


def test_find_stays_in_sight_on_a_small_screen(example):
    example.window.resize(960, 540)
    example.wait()
    assert (example.window.width(), example.window.find_box.isVisible()) == (960, True)
