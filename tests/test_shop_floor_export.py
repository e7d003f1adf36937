from dataclasses import replace

from openpyxl import load_workbook

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.model.clock import DAY, to_datetime
from mbt_planner.model.days.facts import record_run
from mbt_planner.model.days.next_day import advance
from mbt_planner.model.lots import Status
from mbt_planner.model.schedule import Need
from mbt_planner.workbook import read_plan, save_plan
from tests.plants import at


def test_the_export_holds_the_shop_floors_sheets_and_gives_back_its_facts(tmp_path):
    plan = read_plan([sample("worked-example")]).plan
    problem, plant = plan.problem, plan.problem.plant
    products = {**plant.products, "LPDDR5": replace(plant.products["LPDDR5"], max_wait_days=2)}
    stock = tuple(
        replace(entry, lot=f"S-{entry.product}", since=at("06:00") - 5 * DAY) for entry in problem.stock
    )
    needs = (Need("GDDR6", 4_500, at("16:00"), 10),)
    plan = plan.with_problem(
        replace(problem, plant=replace(plant, products=products), stock=stock, needs=needs)
    )
    plan = advance(policies.plan(plan, "paper"), at("09:00"))
    plan = record_run(plan, "RW-0104-001", Status.DONE, at("08:00"), 9_000, 6_300)

    save_plan(plan, tmp_path / "plan.xlsx")

    assert read_plan([tmp_path / "plan.xlsx"]).plan == plan
    book = load_workbook(tmp_path / "plan.xlsx")

    def rows(sheet, *titles):
        header, *body = book[sheet].values
        return [tuple(row[header.index(title)] for title in titles) for row in body]

    assert rows("Sources", "Rework lot", "Source lot", "Units")[0] == ("RW-0104-001", "S-DDR5", 9_000)
    assert rows("Work list", "Rework lot", "Latest start")[0] == ("RW-0104-002", to_datetime(at("16:30")))
    assert rows("Results", "Planned saving", "Realised saving", "Measured yield")[0] == (64_000, 50_400, 0.7)
    assert rows("Ageing", "Product", "3–7 days", "Units past it")[1] == ("LPDDR5", 7_000, 7_000)
    assert rows("Need cover", "Rework lot", "Good units") == [("RW-0104-003", 3_920), ("not covered", 580)]
    assert sum(gain for (gain,) in rows("Timeline", "Gain") if gain) > 39_200
