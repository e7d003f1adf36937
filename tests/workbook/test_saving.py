"""A save never costs anyone their work."""

import errno
import os
import tempfile
from dataclasses import replace
from itertools import count
from pathlib import Path

import pytest

from mbt_planner import policies
from mbt_planner.model.tasks import StoppedError, Watcher
from mbt_planner.workbook import FileStamp, SaveError, read_plan, save_plan, write_template
from tests.workbook.books import editing, problems_in


@pytest.fixture
def saved(example, tmp_path):
    save_plan(example, tmp_path / "plan.xlsx")
    return tmp_path / "plan.xlsx"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*")}


def refused(plan, path, folder=None, **options):
    """The error of a save that must leave everything as it was."""
    before = contents(folder or path.parent)
    with pytest.raises(SaveError) as refusal:
        save_plan(plan, path, **options)
    assert contents(folder or path.parent) == before
    return refusal.value


def test_an_export_is_replaced(example, saved):
    plan = policies.plan(example, "paper")
    assert save_plan(plan, saved, expected=FileStamp.of(saved)) == FileStamp.of(saved)
    assert read_plan([saved]).plan == plan
    assert list(saved.parent.iterdir()) == [saved]


def test_other_files_are_never_overwritten(example, book, sheets, tmp_path):
    (tmp_path / "text.xlsx").write_text("not a workbook")
    write_template(tmp_path / "template.xlsx")
    for path in (book(sheets), tmp_path / "text.xlsx", tmp_path / "template.xlsx"):
        error = refused(example, path)
        assert "will not overwrite" in str(error)
        assert not error.can_retry


def test_a_template_overwrites_nothing(saved):
    before = saved.read_bytes()
    with pytest.raises(SaveError, match="exists already"):
        write_template(saved)
    assert saved.read_bytes() == before


@pytest.mark.parametrize(
    ("sheet", "cell", "named"),
    [
        ("Mine", "A1", "sheet Mine"),
        ("Rework", "J1", "column J of Rework"),
        ("Schedule", "M5", "column M of Schedule"),
        ("Timeline", "K2", "column K of Timeline"),
        ("Summary", "K2", "column K of Summary"),
        ("Settings", "A20", "setting Ask Kim"),
    ],
)
def test_what_a_planner_added_is_not_lost(example, saved, sheet, cell, named):
    with editing(saved) as book:
        (book[sheet] if sheet in book else book.create_sheet(sheet))[cell] = "Ask Kim"
    assert named in str(refused(example, saved, expected=FileStamp.of(saved)))


def test_an_edited_export_is_replaced_only_once_it_was_opened_again(example, saved):
    stale = FileStamp.of(saved)
    with editing(saved) as book:
        book["Stock"]["B2"] = 1
    assert "changed after it was opened" in str(refused(example, saved, expected=stale))

    opened = read_plan([saved])
    save_plan(opened.plan, saved, expected=opened.stamps[saved])
    assert read_plan([saved]).plan.problem.stock[0].quantity == 1


def test_a_change_during_the_save_is_kept(example, saved):
    def meddle(step, share):
        if step == "Writing Timeline":
            saved.write_bytes(b"a colleague's")

    with pytest.raises(SaveError, match="during the save"):
        save_plan(example, saved, watcher=Watcher(progress=meddle))
    assert contents(saved.parent) == {saved: b"a colleague's"}


def test_a_newer_format_is_neither_read_nor_overwritten(example, saved):
    with editing(saved) as book:
        book["MBT Planner"]["B3"] = 2
    assert "newer MBT Planner" in str(refused(example, saved))
    assert "newer MBT Planner" in problems_in(saved)[0].wrong


def test_places_that_cannot_take_a_save(example, saved, tmp_path):
    saved.chmod(0o444)
    assert "read-only" in str(refused(example, saved))
    assert ".xlsx" in str(refused(example, tmp_path / "plan.csv"))
    assert "cannot be found" in str(refused(example, tmp_path / "gone" / "plan.xlsx", tmp_path))


@pytest.mark.parametrize(
    ("owner", "step", "error", "reason", "can_retry"),
    [
        (os, "fsync", OSError(errno.ENOSPC, "No space"), "disk is full", True),
        (Path, "replace", PermissionError(errno.EACCES, "Denied", "a.tmp", None, "b"), "open in Excel", True),
        (os, "fsync", PermissionError(errno.EACCES, "Denied", "a.tmp"), "may not write", False),
    ],
)
def test_a_failed_save_leaves_the_old_file(
    example, saved, monkeypatch, owner, step, error, reason, can_retry
):
    def fail(*_):
        raise error

    monkeypatch.setattr(owner, step, fail)
    refusal = refused(example, saved)
    assert reason in str(refusal)
    assert refusal.can_retry is can_retry


@pytest.mark.parametrize("room", [100, 3000])
def test_a_disk_that_fills_while_the_sheets_are_written(example, saved, monkeypatch, room):
    resource = pytest.importorskip("resource")
    monkeypatch.setattr(tempfile, "tempdir", str(saved.parent))
    old, limits = saved.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        with pytest.raises(SaveError) as refusal:
            save_plan(example, saved)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert refusal.value.can_retry
    assert saved.read_bytes() == old
    assert list(saved.parent.iterdir()) == [saved]


@pytest.mark.parametrize("days", [0, 367])
def test_a_plan_that_could_not_be_opened_again_is_not_saved(example, saved, days):
    problem = replace(example.problem, stated_end=example.problem.horizon.start + days * 24 * 60)
    assert "Correct Plan start or Plan end" in str(refused(replace(example, problem=problem), saved))


def stopping_after(checks):
    asked = count()
    return Watcher(stop=lambda: next(asked) >= checks)


def checks_made_by(work):
    asked = count()
    work(Watcher(stop=lambda: next(asked) < 0))
    return next(asked)


@pytest.mark.filterwarnings("error")
def test_a_save_stopped_at_any_point_leaves_no_trace(example, saved, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(saved.parent))
    plan = policies.plan(example, "paper")
    total = checks_made_by(lambda watcher: save_plan(example, saved, watcher=watcher))
    before = contents(saved.parent)
    for checks in range(0, total - 10, total // 12):
        with pytest.raises(StoppedError):
            save_plan(plan, saved, watcher=stopping_after(checks))
        assert contents(saved.parent) == before


def test_a_stop_just_before_the_rename_leaves_no_trace(example, saved):
    before = contents(saved.parent)
    with pytest.raises(StoppedError):
        save_plan(example, saved, watcher=Watcher(stop=lambda: len(list(saved.parent.iterdir())) > 1))
    assert contents(saved.parent) == before


def test_a_stopped_read_is_never_taken_for_a_damaged_file(saved):
    total = checks_made_by(lambda watcher: read_plan([saved], watcher=watcher))
    for checks in range(0, total, 5):
        with pytest.raises(StoppedError):
            read_plan([saved], watcher=stopping_after(checks))
