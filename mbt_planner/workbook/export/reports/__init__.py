"""An export's sheets for people. They are never read back."""

from collections.abc import Iterator, Mapping, Sequence

from mbt_planner.language import tr
from mbt_planner.model.assessment import assess
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.export.pages import Heading, Page
from mbt_planner.workbook.export.reports import (
    ageing,
    findings,
    need_cover,
    results,
    sources,
    summary,
    timeline,
    windows,
    work_list,
)

REPORT_HEADINGS: Mapping[str, Sequence[Heading]] = {
    sheet.NAME: sheet.HEADINGS
    for sheet in (summary, timeline, work_list, windows, sources, results, ageing, need_cover, findings)
}


def report_pages(plan: Plan, watcher: Watcher) -> Iterator[Page]:
    watcher.checkpoint(tr("Checking the plan"))
    assessment = assess(plan)
    watcher.checkpoint(tr("Summing up"))
    yield summary.page(plan, assessment)
    yield timeline.page(plan, watcher)
    yield work_list.page(plan)
    yield windows.page(plan, watcher)
    yield sources.page(plan)
    yield results.page(plan)
    yield ageing.page(plan, watcher)
    yield need_cover.page(plan)
    yield findings.page(assessment)
