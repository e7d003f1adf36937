"""Replay in the window: every policy on the open schedule, one after the other."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QSpinBox

from mbt_planner.analysis.generator import LINES, generate
from mbt_planner.analysis.replay import Terms, by_policy, replay, require_counts
from mbt_planner.gui.analysis.replay_results import ReplayResults, Result
from mbt_planner.gui.analysis.running import RunBar
from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import CANCEL, ask
from mbt_planner.gui.jobs import Job
from mbt_planner.gui.look.widgets import STRETCH, column, label, row
from mbt_planner.language import tr
from mbt_planner.model.assessment import assess
from mbt_planner.model.clock import DAY, HOUR, show_span
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.policies import PAPER, POLICIES
from mbt_planner.workbook import InputError

_QUICKEST_FIRST = sorted(POLICIES, key=lambda name: (name != PAPER, POLICIES[name].searches))


def open_replay(desk: Desk) -> None:
    """Replays the open schedule, or offers a synthetic month if there is nothing to replay."""
    reason = tr("Open a past schedule that has each order's count in a Rejects column.")
    if desk.document.is_open:
        try:
            require_counts(desk.document.plan.problem)
        except InputError as error:
            reason = str(error.problems[0])
        else:
            ReplayWindow(desk, desk.document.plan, tr("The open schedule")).show()
            return
    question = tr("A replay needs counted rejects.")
    if ask(desk.window, question, reason, [tr("Try a synthetic month")]) != CANCEL:
        ReplayWindow(desk, Plan(generate(LINES["tight"], seed=1)), tr("A synthetic month")).show()


def _number_box(text: str, least: int, most: int) -> QSpinBox:
    prefix, _, suffix = text.partition("{number}")
    return QSpinBox(minimum=least, maximum=most, prefix=prefix, suffix=suffix)


class ReplayWindow(QDialog):
    """It keeps the plan that it was opened with, whatever happens to the document."""

    def __init__(self, desk: Desk, past: Plan, subject: str) -> None:
        super().__init__(desk.window)
        self.setWindowTitle(tr("Replay"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._past = past
        horizon = past.problem.horizon
        self.every = _number_box(tr("every {number} h"), 1, 7 * 24)
        self.every.setValue(24)
        self.every.setAccessibleName(tr("Hours between plans"))
        self.look_ahead = _number_box(tr("{number} d ahead"), 0, 366)
        self.look_ahead.setSpecialValueText(tr("the whole schedule"))
        self.look_ahead.setAccessibleName(tr("Days of the schedule seen"))
        self.results = ReplayResults(past.problem)
        self.bar = RunBar(desk.jobs, tr("Replay"), self._run)
        about = tr(
            "{subject}, {span}. Each policy plans on what was known then, and its lots run on "
            "the rejects that really came."
        ).format(subject=subject, span=show_span(horizon.start, horizon.end))
        terms = row(
            label(tr("Plan", "how often")),
            self.every,
            label(tr("seeing")),
            self.look_ahead,
            STRETCH,
            self.bar,
        )
        self.setLayout(column(label(about, "muted", wrap=True), terms, self.results, margins=(14, 12)))
        self.resize(1040, 660)
        self.every.valueChanged.connect(self._forget)
        self.look_ahead.valueChanged.connect(self._forget)
        self.finished.connect(self.bar.abandon)
        self._run()

    def _forget(self) -> None:
        """Figures must not stand under terms that they were not worked out for."""
        self.bar.abandon()
        self.results.clear()

    def _run(self) -> None:
        past, terms = self._past, Terms(self.every.value() * HOUR, self.look_ahead.value() * DAY or None)

        def replay_one(policy: str, watcher: Watcher) -> Result:
            step = tr("Replaying {policy}").format(policy=POLICIES[policy].title)
            named = Watcher(watcher.stop, lambda _, share: watcher.progress(step, share))
            result = replay(past, by_policy(policy), terms, named)
            return Result(policy, result, assess(result.plan))

        def work(job: Job) -> None:
            for policy in _QUICKEST_FIRST:
                job.send(self.results.add, replay_one(policy, job.watcher))

        self.results.clear()
        self.bar.start(tr("Replaying"), work, lambda _: None)
