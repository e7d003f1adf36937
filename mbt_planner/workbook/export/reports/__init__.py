"""An export's sheets for people. They are never read back."""

from collections.abc import Iterator, Mapping, Sequence

from mbt_planner.model.assessment import assess
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.export.pages import Heading, Page
from mbt_planner.workbook.export.reports import findings, sources, summary, timeline, windows

REPORT_HEADINGS: Mapping[str, Sequence[Heading]] = {
    summary.NAME: summary.HEADINGS,
    timeline.NAME: timeline.HEADINGS,
    windows.NAME: windows.HEADINGS,
    sources.NAME: sources.HEADINGS,
    findings.NAME: findings.HEADINGS,
}


def report_pages(plan: Plan, watcher: Watcher) -> Iterator[Page]:
    watcher.checkpoint("Checking the plan")
    assessment = assess(plan)
    watcher.checkpoint("Summing up")
    yield summary.page(plan, assessment)
    yield timeline.page(plan, watcher)
    yield windows.page(plan, watcher)
    yield sources.page(plan)
    yield findings.page(assessment)
