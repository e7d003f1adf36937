"""The public Python API: read, plan, check, write. A plan is opaque, and `check` tells what is in it."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from datetime import datetime
from math import inf
from os import PathLike
from typing import Any

from mbt_planner import policies
from mbt_planner.long_paths import reachable
from mbt_planner.model.assessment import assess
from mbt_planner.model.clock import to_datetime, to_iso, to_minute
from mbt_planner.model.plan import Plan
from mbt_planner.model.plant import Figure
from mbt_planner.model.pricing import Totals
from mbt_planner.workbook import DateOrder, Hints, InputError, SaveError, read_plan, save_plan

__all__ = ["InputError", "Report", "SaveError", "check", "plan", "read", "write"]  # English


@dataclass(frozen=True)
class ReportedLot:
    lot: str
    oven: str
    product: str
    quantity: int
    start: datetime
    end: datetime
    pinned: bool


@dataclass(frozen=True)
class Report:
    """A plan, checked and priced."""

    policy: str | None
    """The policy that last planned it, if any did."""
    lots: tuple[ReportedLot, ...]
    """By start, then oven order."""
    totals: Totals
    upper_bound: float | None
    """No valid plan has a greater gain. Only a search gives one."""
    window_count: int
    errors: tuple[str, ...]
    warnings: tuple[str, ...]
    prices_assumed: bool = False
    """The totals rest on a Unit saving that nobody has confirmed."""

    def to_dict(self) -> dict[str, Any]:
        """What the command line prints with --json."""
        return {
            "policy": self.policy,
            "lots": [
                {**asdict(lot), "start": to_iso(lot.start), "end": to_iso(lot.end)} for lot in self.lots
            ],
            "totals": {name: _tidy(amount) for name, amount in asdict(self.totals).items()},
            "upper_bound": None if self.upper_bound is None else _tidy(self.upper_bound),
            "window_count": self.window_count,
            "prices_assumed": self.prices_assumed,
            "errors": list(self.errors),
            "warnings": list(self.warnings),
        }


def read(
    path: str | PathLike[str],
    /,
    *more: str | PathLike[str],
    start: datetime | None = None,
    dates: str | None = None,
    columns: Mapping[str, str] | None = None,
    assume: bool = False,
) -> Plan:
    """Merges the files into one plan. Raises `InputError`.

    The options are those of the command line: --from, --dates, --column and --assume.
    """
    if start is not None and start.tzinfo is not None:
        raise ValueError(f"start is {start}. Give it on the plant's own clock, with no time zone.")
    if dates is not None and dates not in list(DateOrder):
        raise ValueError(f"dates is {dates!r}. Give one of {', '.join(DateOrder)}, or None.")
    hints = Hints([*(columns or {}).items()], DateOrder(dates) if dates else None, assume)
    paths = [reachable(one) for one in (path, *more)]
    return read_plan(paths, start=None if start is None else to_minute(start), hints=hints).plan


def plan(current: Plan, /, policy: str = policies.DEFAULT_POLICY, *, seconds: float | None = None) -> Plan:
    """A new plan that keeps the lots that are pinned or have started. `seconds` limits a search."""
    if seconds is not None and not 0 < seconds < inf:
        raise ValueError(f"seconds is {seconds}. Give a number above 0, or None.")
    return policies.plan(current, policy, seconds=seconds)


def check(current: Plan, /) -> Report:
    """Judges and prices the plan as it stands."""
    assessment = assess(current)
    lots = tuple(
        ReportedLot(
            lot.name,
            lot.oven,
            lot.product,
            lot.quantity,
            to_datetime(lot.start),
            to_datetime(current.problem.end_of(lot)),
            lot.pinned,
        )
        for lot in current.lots
    )
    return Report(
        policy=current.policy,
        lots=lots,
        totals=assessment.totals,
        upper_bound=current.upper_bound,
        window_count=len(current.slack.windows),
        errors=tuple(map(str, assessment.errors)),
        warnings=tuple(map(str, assessment.warnings)),
        prices_assumed=current.problem.plant.assumes(Figure.UNIT_SAVING),
    )


def write(current: Plan, /, path: str | PathLike[str]) -> None:
    """Saves the export. Raises `SaveError`, and never overwrites a file that is not an export."""
    save_plan(current, reachable(path))


def _tidy(amount: float) -> float:
    """Without floating point's last-digit noise, or its negative zero."""
    return round(amount, 6) + 0.0
