"""Reads files, and asks the planner whatever would let a refused one be read as it is."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Generic, TypeVar

from PySide6.QtWidgets import QDialogButtonBox

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.dialogs.messages import Report
from mbt_planner.gui.flows.remembering import Remembering
from mbt_planner.gui.importing.assumptions import AssumptionsDialog
from mbt_planner.gui.importing.dialog import ImportDialog
from mbt_planner.gui.jobs import Job
from mbt_planner.gui.look.widgets import button
from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.wording import counted
from mbt_planner.storage.import_answers import ImportAnswers
from mbt_planner.workbook import Hints, Input, InputError, InputProblem, Opened, Question, Tables, read_plan
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.preview import Preview, previews
from mbt_planner.workbook.reading import by_name

_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Request(Generic[_Result]):
    inputs: Sequence[Input]
    start: Minute | None
    remembered: Tables | None
    prepare: Callable[[Opened, Job], _Result]
    """Runs in the worker, once the files have been read."""
    deliver: Callable[[_Result], None]


class Interview(Generic[_Result]):
    """One attempt to open some files. It changes nothing but the remembered answers."""

    def __init__(self, desk: Desk, remembering: Remembering, request: Request[_Result]) -> None:
        self._desk, self._remembering, self._request = desk, remembering, request
        self._files, self._name = by_name(request.inputs), request.inputs[-1].name
        self._answers = ImportAnswers(desk.home)
        self._asked: set[tuple[str | None, str | None, Question | None]] = set()
        self._missing: Sequence[InputProblem] = ()
        self._hints = Hints()
        with remembering.reporting_failure(tr("The remembered import answers cannot be used.")):
            self._hints = Hints(choices=self._answers.choices())

    def read(self) -> None:
        request, hints = self._request, self._hints

        def work(job: Job) -> tuple[Opened, _Result]:
            opened = read_plan(
                request.inputs,
                start=request.start,
                remembered=request.remembered,
                hints=hints,
                watcher=job.watcher,
            )
            return opened, request.prepare(opened, job)

        self._desk.jobs.start(
            tr("Opening", "a file"), work, lambda outcome: self._was_read(*outcome), self._was_refused
        )

    def ask(self, cause: InputProblem | None = None) -> None:
        """Shows the import dialog for the file at fault, or else for the last one."""
        file, hints = cause.file if cause and cause.file else [*self._files][-1], self._hints

        def work(job: Job) -> list[Preview]:
            try:
                return previews(file, self._files[file], hints, job.watcher)
            except UnreadableError as refusal:
                raise InputError([InputProblem(refusal.wrong, refusal.remedy, file)]) from None

        self._desk.jobs.start(
            tr("Opening", "a file"), work, partial(self._show_dialog, file, cause), self._was_refused
        )

    def _show_dialog(self, file: str, cause: InputProblem | None, sheets: Sequence[Preview]) -> None:
        dialog = ImportDialog(self._desk.window, file, sheets, cause)
        if not dialog.is_accepted():
            return
        self._hints = replace(self._hints, choices=[*self._hints.choices, dialog.choice], assume=False)
        if dialog.remember.isChecked():
            with self._remembering.reporting_failure(tr("The import answers could not be remembered.")):
                self._answers.remember(dialog.choice)
        self.read()

    def _was_read(self, opened: Opened, result: _Result) -> None:
        if self._hints.assume:
            dialog = AssumptionsDialog(
                self._desk.window, self._name, opened.plan.problem.plant, self._missing
            )
            if not dialog.is_accepted():
                return
        self._request.deliver(result)

    def _was_refused(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            raise error
        problems = error.problems
        if cause := next((problem for problem in problems if self._is_worth_asking(problem)), None):
            self._asked.update((p.file, p.sheet, p.question) for p in problems if _is_same_question(p, cause))
            self.ask(cause)
        elif not self._hints.assume and all(problem.question is Question.PLANT for problem in problems):
            self._hints, self._missing = replace(self._hints, assume=True), problems
            self.read()
        else:
            self._report([p for p in problems if not _can_be_assumed(p)] or problems)

    def _is_worth_asking(self, problem: InputProblem) -> bool:
        is_new = (problem.file, problem.sheet, problem.question) not in self._asked
        return is_new and problem.file is not None and problem.question in (Question.COLUMNS, Question.DATES)

    def _report(self, problems: Sequence[InputProblem]) -> None:
        summary = tr("Correct {problems}, then open it again.").format(
            problems=counted(len(problems), "problem")
        )
        report = Report(
            self._desk.window,
            tr("{file} was not opened").format(file=self._name),
            summary,
            "\n\n".join(map(str, problems)),
        )
        cause = next((problem for problem in problems if problem.table or problem.question), None)
        if cause and (buttons := report.findChild(QDialogButtonBox)):
            choose = button(tr("Choose the columns…"), report.reject)
            choose.clicked.connect(lambda: self.ask(cause))
            choose.setAutoDefault(False)
            buttons.addButton(choose, QDialogButtonBox.ButtonRole.ActionRole)
        report.open()


def _is_same_question(problem: InputProblem, cause: InputProblem) -> bool:
    """The order of dates is asked once for a whole file."""
    is_same_sheet = problem.sheet == cause.sheet or problem.question is Question.DATES
    return problem.file == cause.file and problem.question is cause.question and is_same_sheet


def _can_be_assumed(problem: InputProblem) -> bool:
    """A missing table needs no correcting: the window offers to infer it once the rest is right."""
    return problem.question is Question.PLANT and problem.file is None
