from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtPrintSupport import QPrintPreviewWidget
from PySide6.QtTest import QTest

from mbt_planner.gui.state.selection import Selection
from mbt_planner.model.days.facts import count_rejects
from mbt_planner.model.lots import Status
from mbt_planner.printing.pages import Printout
from mbt_planner.workbook import Table
from tests.gui.planner import CTRL, PATIENCE, naming, press_button, words_in
from tests.gui.test_plant_data import sheet_of
from tests.plants import at

Key = Qt.Key


def page(planner, title):
    planner.show_tab("Shop floor")
    titles = planner.workspace.floor.titles
    titles.setCurrentItem(*titles.findItems(title, Qt.MatchFlag.MatchExactly))
    return getattr(planner.workspace.floor, title.lower().replace(" ", "_"))


def rows_of(table):
    shown = [column for column in range(table.records.columnCount()) if not table.isColumnHidden(column)]
    return [[table.records.text(row, column) for column in shown] for row in range(table.records.rowCount())]


def test_the_work_list_is_shown_previewed_and_saved(example, tmp_path):
    first = rows_of(page(example, "Work list").table)[0]
    assert (first[:2], first[-2:]) == (["RW-0104-001", "MBT-01"], ["Mon 4 Jan 08:00", "Mon 4 Jan 12:30"])

    def count_pages(dialog):
        assert dialog.findChild(QPrintPreviewWidget).pageCount() == len(Printout(example.plan).pages)
        dialog.reject()

    with example.answering(count_pages):
        example.key(Key.Key_P, CTRL)
    with example.answering(naming(tmp_path / "list")):
        press_button(example.workspace.floor, "Save as PDF…")
    assert (tmp_path / "list.pdf").read_bytes().startswith(b"%PDF")


def test_what_really_ran_is_recorded_and_its_yield_offered(example):
    def record(dialog):
        dialog.state.setCurrentText("Done")
        dialog.start.set_minute(at("08:20"))
        dialog.quantity.setText("9000")
        QTest.keyClicks(dialog.good_units, "6300")
        press_button(dialog, "Record")

    example.click(example.middle_of(example.plan.lots[0]))
    with example.answering(record):
        example.key(Key.Key_R, CTRL)
    assert (example.plan.lots[0].status, example.plan.lots[0].start) == (Status.DONE, at("08:20"))
    assert "1 error" in words_in(example.window.header)  # it ran into the next lot
    results = page(example, "Results")
    assert "planned saving 64,000, realised 50,400" in results.remark.text()

    def take_the_yield(dialog):
        assert "DDR5: rework yield 80.00% → 70.00%" in dialog.choices.item(0).text()
        dialog.choices.item(0).setCheckState(Qt.CheckState.Checked)
        press_button(dialog, "Use them")

    with example.answering(take_the_yield):
        press_button(results, "Measured figures…")
    assert example.plan.problem.plant.products["DDR5"].rework_yield == 0.7


def test_measured_figures_join_an_edit_that_is_waiting(example):
    def take_the_rate(dialog):
        dialog.choices.item(0).setCheckState(Qt.CheckState.Checked)
        press_button(dialog, "Use them")

    example.document.apply("Count", count_rejects(example.plan, 0, 100))
    example.show_tab("Plant data")
    example.type_in_cell(sheet_of(example, Table.PRODUCTS), 3, 1, "4")  # a new product, with no name yet
    with example.answering(take_the_rate):
        press_button(page(example, "Results"), "Measured figures…")
    first, *_, unnamed = example.window.flows.draft.rows(Table.PRODUCTS)
    assert (first["rework_rate"], unnamed) == (
        round(100 / example.plan.problem.orders[0].quantity, 4),
        {"burn_in": "4"},
    )


def test_an_orders_counted_rejects_are_entered_and_traced(example):
    def count(dialog):
        QTest.keyClicks(dialog.rejects, "123")
        press_button(dialog, "Record")

    with example.answering(count):
        example.double_click(example.point("MBT-01", at("07:00")))
    assert "123 rejects, counted\n123 stay in stock" in words_in(example.workspace.costs)
    sources = page(example, "Sources")
    QTest.keyClicks(sources.filter, "l101")
    assert rows_of(sources.table) == [
        ["stays in stock", "DDR5", "L101", "123", "Mon 4 Jan 08:00", "counted rejects"]
    ]


def test_old_stock_is_explained_and_run_at_the_stated_cost(example):
    example.show_tab("Plant data")
    example.type_in_cell(sheet_of(example, Table.PRODUCTS), 1, 8, "7")
    example.click_cell(sheet_of(example, Table.STOCK), 1, 3)
    QGuiApplication.clipboard().setText("2026-12-28 20:00")
    example.key(Key.Key_V, CTRL)
    ageing, gain = page(example, "Ageing"), example.document.figures.assessment.totals.gain
    example.click_cell(ageing.table, 0, 0)
    offer = ageing.remark.text()
    assert offer.startswith("LPDDR5 waits because other lots outbid it for every window. Running 7,")
    press_button(ageing, "Run it")
    assert f"changes the gain by {example.document.figures.assessment.totals.gain - gain:+,.2f}" in offer
    assert ageing.remark.text() == "Nothing waits longer than its Max wait."


def test_a_need_is_answered_then_adopted_or_dropped(example, qtbot):
    def ask(button):
        def answer(dialog):
            dialog.by.set_minute(at("13:00"))
            dialog.extra.setText("100")
            QTest.keyClicks(dialog.quantity, "3000")
            qtbot.waitUntil(lambda: dialog.answer is not None, timeout=PATIENCE)
            assert dialog.verdict.text().startswith("Yes: 3,000 good GDDR6 by Mon 4 Jan ")
            assert "RW-0104-001 (DDR5 on MBT-01) is dropped" in dialog.details.toPlainText()
            press_button(dialog, button)

        example.document.select(Selection(product="GDDR6"))
        with example.answering(answer):
            example.key(Key.Key_G, CTRL)

    plan = example.plan
    ask("Cancel")
    assert example.plan is plan
    ask("Adopt")
    needs = page(example, "Needs")
    assert rows_of(needs.table)[0][:5] == ["GDDR6", "3,000", "Mon 4 Jan 13:00", "100.00", "3,000"]
    example.click_cell(needs.table, 0, 0)
    assert "It fills a need, for an extra saving of 300,000.00" in words_in(example.workspace.costs)
    press_button(needs, "Drop the need")
    assert example.plan.problem.needs == ()
