"""What the views need to know about one plan, worked out once."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property

from mbt_planner.model.assessment import Assessment, assess
from mbt_planner.model.findings import Finding
from mbt_planner.model.floor.sources import Flow, forecast_units, trace_flows
from mbt_planner.model.lots import Lot, by_oven
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_in_plan
from mbt_planner.model.weighing.segments import Segment, take_apart
from mbt_planner.model.windows import Window


class Figures:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._segments: dict[Window, list[Segment]] = {}

    @cached_property
    def assessment(self) -> Assessment:
        return assess(self.plan)

    @cached_property
    def findings_by_lot(self) -> Mapping[str, list[Finding]]:
        findings: dict[str, list[Finding]] = defaultdict(list)
        for finding in self.assessment.findings:
            if finding.lot:
                findings[finding.lot].append(finding)
        return dict(findings)

    @cached_property
    def broken(self) -> frozenset[str]:
        return frozenset(error.lot for error in self.assessment.errors if error.lot)

    @cached_property
    def forecast_units(self) -> Mapping[str, int]:
        """For each current lot, how many of its units are rejects that nobody has counted yet."""
        return forecast_units(self.plan)

    @cached_property
    def flows(self) -> list[Flow]:
        return trace_flows(self.plan)

    @cached_property
    def lots_by_oven(self) -> Mapping[str, list[Lot]]:
        return by_oven(self.plan.lots)

    @cached_property
    def windows_by_oven(self) -> Mapping[str, list[Window]]:
        windows: dict[str, list[Window]] = {oven: [] for oven in self.plan.problem.plant.ovens}
        for window in self.plan.shown_windows:
            windows[window.oven].append(window)
        return windows

    def segments(self, window: Window) -> list[Segment]:
        if window not in self._segments:
            self._segments[window] = take_apart(self.plan.problem, window, self.plan.lots_in(window))
        return self._segments[window]

    def gain_of(self, *lots: Lot) -> float:
        return price_in_plan(self.plan, lots).gain


def warm_up(plan: Plan) -> Plan:
    """Builds a new problem's costly indexes, so that a worker pays for them and not the GUI thread."""
    assess(plan)
    return plan
