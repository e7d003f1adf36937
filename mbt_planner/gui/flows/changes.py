"""Tells the planner what a newer schedule changed."""

from collections.abc import Sequence
from dataclasses import dataclass

from mbt_planner.gui.banners import Topic
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import Report
from mbt_planner.gui.flows.planning import Planning
from mbt_planner.gui.state.figures import Figures
from mbt_planner.language import tr
from mbt_planner.model.clock import show_span, show_time
from mbt_planner.model.days.next_day import Carried
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_in_plan
from mbt_planner.model.schedule import Downtime, Order
from mbt_planner.model.wording import counted, show_money, some_of


@dataclass(frozen=True)
class Changes:
    old: Plan
    carried: Carried

    def summary(self, now: Figures) -> str:
        carried, broken = self.carried, self.broken_pins(now)
        added, moved, gone = counted(len(carried.added), "order"), len(carried.moved), len(carried.gone)
        sentences = [
            tr("Since the last plan: {added} added, {moved:,} moved, {gone:,} gone.").format(
                added=added, moved=moved, gone=gone
            )
        ]
        if broken:
            pins = counted(len(broken), "pin")
            sentences.append(tr("{pins} now broken: {lots}.").format(pins=pins, lots=some_of(broken, 3)))
        if self._downtime_gone:
            downtimes = counted(len(self._downtime_gone), "downtime")
            sentences.append(tr("{downtimes} no longer listed.").format(downtimes=downtimes))
        start, gain = now.plan.problem.horizon.start, now.assessment.totals.gain
        was = price_in_plan(self.old, [lot for lot in self.old.lots if lot.start >= start]).gain
        sentences.append(
            tr("Gain still to come: {old} → {new}.").format(old=show_money(was, 0), new=show_money(gain, 0))
        )
        if any(entry.estimated for entry in now.plan.problem.stock):
            sentences.append(tr("Stock is an estimate."))
        return " ".join(sentences)

    def details(self, now: Figures) -> str:
        carried = self.carried
        sections: dict[str, Sequence[str]] = {
            tr("Pins now broken"): [str(e) for e in now.assessment.errors if e.lot in self.broken_pins(now)],
            tr("Orders added"): [*map(_order, carried.added)],
            tr("Orders moved, at their new place"): [*map(_order, carried.moved)],
            tr("Orders gone"): [*map(_order, carried.gone)],
            tr("Orders no longer listed, but kept because they are running"): [
                *map(_order, carried.still_running)
            ],
            tr("Downtime no longer listed"): [
                f"{d.oven}, {show_span(d.start, d.end)} {d.reason}" for d in self._downtime_gone
            ],
        }
        texts = ["\n  ".join([title, *lines]) for title, lines in sections.items() if lines]
        return "\n\n".join(texts) or tr("The schedule has not changed.")

    @staticmethod
    def broken_pins(now: Figures) -> list[str]:
        return [lot.name for lot in now.plan.lots if lot.name in now.broken and now.plan.is_fixed(lot)]

    @property
    def _downtime_gone(self) -> list[Downtime]:
        new = self.carried.plan.problem
        listed = set(new.downtime)
        return [
            down for down in self.old.problem.downtime if down.end > new.horizon.start and down not in listed
        ]


class ChangesBanner:
    """Posted when the plan has been carried over, and again with the gain that planning then reaches."""

    def __init__(self, desk: Desk, planning: Planning) -> None:
        self._desk, self._document = desk, desk.document
        self._changes: Changes | None = None
        self._opening: object = None
        planning.finished.connect(self._conclude)
        desk.document.changed.connect(self._withdraw_if_undone)

    def announce(self, changes: Changes | None) -> None:
        self._changes, figures = changes, self._document.figures
        if changes is None or figures.plan.problem is not changes.carried.plan.problem:
            return
        summary, urgent = changes.summary(figures), bool(changes.broken_pins(figures))

        def show_details() -> None:
            Report(self._desk.window, tr("What changed"), summary, changes.details(figures)).open()

        self._desk.banners.post(Topic.CHANGES, summary, {tr("Details"): show_details}, urgent=urgent)
        self._opening = self._document.opening

    def _conclude(self) -> None:
        self.announce(self._changes)
        self._changes = None

    def _withdraw_if_undone(self) -> None:
        if self._document.opening is not self._opening:
            self._desk.banners.withdraw(Topic.CHANGES)


def _order(order: Order) -> str:
    line = tr("{lot} {product} on {oven}, {time}")
    return line.format(
        lot=order.lot, product=order.product, oven=order.oven, time=show_time(order.start)
    ).strip()
