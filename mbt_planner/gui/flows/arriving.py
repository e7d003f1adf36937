"""What becomes of files that have been read: a plan as it stands, a fresh one, or the last one's next day."""

from dataclasses import dataclass, replace
from functools import partial

from mbt_planner.gui.banners import Topic
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.start import Start, StartDialog
from mbt_planner.gui.flows.changes import Changes, ChangesBanner
from mbt_planner.gui.flows.planning import Planning
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.flows.saving import Saving
from mbt_planner.gui.jobs import Job
from mbt_planner.gui.state.figures import warm_up
from mbt_planner.gui.state.source import Source
from mbt_planner.language import tr
from mbt_planner.model.days.next_day import advance, carry_over, is_overtaken
from mbt_planner.model.plan import Plan
from mbt_planner.storage.autosave import Autosave
from mbt_planner.storage.memory import is_same_line
from mbt_planner.workbook import Opened, Table


@dataclass(frozen=True)
class Arrival:
    opened: Opened
    source: Source
    last_plan: Plan | None

    @property
    def has_stock(self) -> bool:
        return Table.STOCK in self.opened.given


class Arriving:
    def __init__(
        self, desk: Desk, planning: Planning, saving: Saving, remembering: Remembering, autosave: Autosave
    ) -> None:
        self._desk, self._document = desk, desk.document
        self._planning, self._saving = planning, saving
        self._remembering, self._autosave = remembering, autosave
        self._banner = ChangesBanner(desk, planning)

    def prepare(self, plan: Plan) -> Plan:
        """For a worker: does ahead what showing the plan would do in the GUI thread."""
        self._autosave.prepare(plan)
        return warm_up(plan)

    def receive(self, arrival: Arrival) -> None:
        new, source = arrival.opened.plan, arrival.source
        if source.is_sample or source.save_path:
            self.show_when_safe(new, source, arrival.opened)
            return
        old, horizon = self._plan_to_continue(arrival), new.problem.horizon
        if old or not horizon.start_is_stated or is_overtaken(new, horizon.start, self._desk.now()):
            self._ask_for_the_start(arrival, old)
            return
        if arrival.has_stock:
            self._desk.preferences.note_count(new.problem.stock, horizon.start)
        self.show_when_safe(new, source, arrival.opened)

    def show_when_safe(
        self, plan: Plan, source: Source, opened: Opened | None = None, changes: Changes | None = None
    ) -> None:
        self._saving.when_safe(partial(self._show, plan, source, opened, changes))

    def _ask_for_the_start(self, arrival: Arrival, old: Plan | None) -> None:
        new = arrival.opened.plan
        dialog = StartDialog(self._desk, arrival.source.name, new, arrival.has_stock, old)
        if not dialog.is_accepted():
            return
        answer = dialog.answer
        if answer.recounted:
            self._desk.preferences.note_count(new.problem.stock, answer.counted_at)
        if old and answer.continues:
            self._carry_over(arrival, old, answer)
        else:
            self._desk.jobs.start(
                tr("Opening", "a file"),
                lambda job: self.prepare(advance(new.starting_at(answer.counted_at), answer.start)),
                lambda plan: self.show_when_safe(plan, arrival.source, arrival.opened),
            )

    def _plan_to_continue(self, arrival: Arrival) -> Plan | None:
        old = self._document.editable if self._document.is_the_planners else arrival.last_plan
        new = arrival.opened.plan.problem
        if old is None or not is_same_line(old.problem.plant.ovens, new.plant.ovens):
            return None
        return old if old.problem.horizon.start < new.horizon.end else None

    def _carry_over(self, arrival: Arrival, old: Plan, answer: Start) -> None:
        was_open = self._document.plan if self._document.is_open else None

        def work(job: Job) -> Changes:
            carried = carry_over(
                old,
                arrival.opened.plan,
                answer.counted_at,
                recounted=answer.recounted,
                lists_downtime=Table.DOWNTIME in arrival.opened.given,
                not_run=answer.not_run,
            )
            return Changes(old, replace(carried, plan=self.prepare(advance(carried.plan, answer.start))))

        def done(changes: Changes) -> None:
            if old is arrival.last_plan:
                self.show_when_safe(changes.carried.plan, arrival.source, arrival.opened, changes)
            elif self._document.plan is was_open:
                self._show(changes.carried.plan, arrival.source, arrival.opened, changes, is_step=True)
            else:  # edited in the meantime
                self._carry_over(arrival, self._document.editable, answer)

        self._desk.jobs.start(tr("Carrying the plan over"), work, done)

    def _show(
        self,
        plan: Plan,
        source: Source,
        opened: Opened | None,
        changes: Changes | None,
        *,
        is_step: bool = False,
    ) -> None:
        self._planning.abandon()
        self._desk.banners.withdraw(Topic.CHANGES, Topic.SOURCE)
        stamps = self._document.stamps if is_step else {}
        self._document.stamps = {**stamps, **(opened.stamps if opened else {})}
        if is_step:
            if source.paths and source.paths == self._document.source.paths:  # a reload
                source = replace(self._document.source, owns_plant=False)
            self._document.apply(tr("Open {file}").format(file=source.name), plan, source)
        else:
            self._document.open(plan, source, is_modified=changes is not None)
        if not source.is_sample:
            self._desk.preferences.add_recent(source.paths)
        self._remembering.meet()
        brings_a_plan = (
            source.save_path or not opened or any(not lot.pinned for lot in opened.plan.current_lots)
        )
        if changes or not brings_a_plan:
            self._planning.plan_what_was_opened()
        self._banner.announce(changes)
