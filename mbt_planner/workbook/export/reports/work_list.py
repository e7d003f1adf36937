"""When each lot must be prepared and loaded."""

from collections.abc import Iterator

from mbt_planner.language import tr
from mbt_planner.model.clock import to_datetime
from mbt_planner.model.floor.work_list import Step, list_tasks, shift_at
from mbt_planner.model.plan import Plan
from mbt_planner.workbook.export.pages import Page, PageRow, Style

NAME = "Work list"  # English
HEADINGS = (
    (tr("Shift"), Style.TIME),
    (tr("Oven"), Style.NAME),
    (tr("Rework lot"), Style.NAME),
    (tr("Product"), Style.NAME),
    (tr("Units"), Style.COUNT),
    *((step.caption, Style.TIME) for step in Step),
    (tr("Oven setup"), Style.TIME),
    (tr("Start"), Style.TIME),
    (tr("Latest start"), Style.TIME),
    (tr("End"), Style.TIME),
)


def page(plan: Plan) -> Page:
    return Page(NAME, HEADINGS, _rows(plan))


def _rows(plan: Plan) -> Iterator[PageRow]:
    plant = plan.problem.plant
    tasks = [(shift_at(plant.settings, task.lot.start)[0], task) for task in list_tasks(plan)]
    for shift, task in sorted(tasks, key=lambda entry: (entry[0], plant.oven_rank[entry[1].lot.oven])):
        lot = task.lot
        minutes = (*map(task.preparation.get, Step), task.setup, lot.start, task.latest_start, task.end)
        times = (None if minute is None else to_datetime(minute) for minute in minutes)
        yield to_datetime(shift), lot.oven, lot.name, lot.product, lot.quantity, *times
