"""Run by test_korean.py in a pytest of its own, since the language is chosen before the program loads."""

import os
import shutil
from pathlib import Path

from PySide6.QtCore import Qt

from mbt_planner.bundled import sample
from mbt_planner.gui.banners import Topic
from mbt_planner.gui.commands.actions import Tab
from mbt_planner.model.lots import Status
from mbt_planner.workbook import Table
from tests.gui.planner import CTRL, Planner, words_in
from tests.gui.test_mornings import write_schedule
from tests.plants import at


def test_two_days(qtbot):
    folder = Path(os.environ["KOREAN_DAYS"])
    planner = Planner(qtbot, folder / "home")
    window, do = planner.window, planner.window.do
    assert (do.open.text(), do.open.iconText()) == ("열기(&O)…", "열기…")
    planner.open(shutil.copy(sample("worked-example"), folder / "월요일.xlsx"))
    assert "이익 증가분 134,420" in words_in(window.header)

    name = planner.plan.lots[1].name
    planner.drag(planner.plan.by_name[name], "MBT-01", at("16:30"))
    moved = planner.plan.by_name[name]
    assert (moved.start, moved.pinned) == (at("16:30"), True)
    assert do.undo.text() == f"실행 취소(&U): {name} 이동"
    assert "MBT-01 · 여유시간 14시간\n1/4(월) 08:00–22:00" in words_in(planner.workspace.costs)

    planner.drag(moved, "MBT-01", at("17:30"))
    assert planner.said.startswith("변경하지 않았습니다. 주문 L102")
    planner.key(Qt.Key.Key_F5)
    assert do.replan.isEnabled()  # only work on files stands in its way
    planner.wait()
    assert (do.undo.text(), planner.plan.by_name[name]) == ("실행 취소(&U): 재계획", moved)

    planner.show_tab(Tab.PLANT)
    planner.type_in_cell(planner.workspace.plant.sheet, 0, 2, "9")
    assert do.undo.text() == "실행 취소(&U): 제품 편집"
    planner.workspace.plant.show_table(Table.SETTINGS)
    sheet = planner.workspace.plant.sheet
    settings = [sheet.cells.index(row, 0).data() for row in range(sheet.cells.rowCount())]
    planner.type_in_cell(sheet, settings.index("안전 여유 (분)"), 1, "7")
    assert planner.plan.problem.plant.settings.guard == 7
    includes_setup = settings.index("시작에 준비시간 포함")
    assert sheet.cells.index(includes_setup, 1).data() == "아니요"
    planner.show_tab(Tab.LOTS)
    planner.type_in_cell(planner.workspace.lots, 0, 2, "DDR9")
    assert planner.said.startswith('변경하지 않았습니다. "DDR9" 제품이 없습니다.')

    planner.now = at("06:00", day=1)
    first = planner.plan.lots[0]
    planner.click(planner.middle_of(first))
    with planner.answering("입력"):
        planner.key(Qt.Key.Key_R, CTRL)
    assert planner.plan.by_name[first.name].status is Status.DONE

    tuesday = write_schedule(folder / "화요일.xlsx", planner.plan.problem.orders, at("00:00"))
    planner.open(tuesday, answers=["계획"])
    assert planner.plan.problem.horizon.start == planner.now
    assert planner.banner(Topic.CHANGES).message.text().startswith("지난 계획 이후")
    planner.save_as(folder / "계획.xlsx")
    assert planner.said == "계획.xlsx 파일을 저장했습니다."

    planner.show_tab(Tab.PLANT)
    planner.type_in_cell(sheet, settings.index("안전 여유 (분)"), 1, "8")
    with planner.answering("취소"):
        window.close()
    assert window.isVisible()
    shutil.copytree(folder / "home", folder / "crashed", ignore=shutil.ignore_patterns("*.lock"))
    with planner.answering("저장"):
        window.close()
    qtbot.waitUntil(window.isHidden)
