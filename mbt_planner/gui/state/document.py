"""The one owner of a window's state: the plan, its history and the selection."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from mbt_planner.gui.state.figures import Figures
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.state.source import Source
from mbt_planner.model.plan import Plan
from mbt_planner.workbook import FileStamp


@dataclass
class _State:
    plan: Plan
    source: Source
    opening: object = field(default_factory=object)


class _Step(QUndoCommand):
    """Plans are immutable, so every step, whatever it did, is a move to the next state."""

    def __init__(self, text: str, index: int, go_to: Callable[[int], None]) -> None:
        super().__init__(text)
        self._index, self._go_to = index, go_to

    def redo(self) -> None:
        self._go_to(self._index)

    def undo(self) -> None:
        self._go_to(self._index - 1)


class Document(QObject):
    about_to_open = Signal()
    opened = Signal()
    """Another plan or another day has taken the place of the old one. `changed` follows."""
    changed = Signal()
    settled = Signal()
    """Follows every change, of the plan or only of its source or saved state, once the views have it."""
    selection_changed = Signal()
    reveal_requested = Signal()

    figures: Figures

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.selection = Selection()
        self.stamps: dict[Path, FileStamp] = {}
        """Each file as this window last read or wrote it."""
        self._states: list[_State] = []
        self._index = 0
        self._safe: Plan | None = None
        self._last_serial = 0

    @property
    def is_open(self) -> bool:
        return bool(self._states)

    @property
    def is_the_planners(self) -> bool:
        """Something other than a sample is open."""
        return self.is_open and not self.source.is_sample

    @property
    def plan(self) -> Plan:
        return self._states[self._index].plan

    @property
    def source(self) -> Source:
        return self._states[self._index].source

    @property
    def opening(self) -> object:
        """The same object for all states that come from one opening of a file."""
        return self._states[self._index].opening

    @property
    def editable(self) -> Plan:
        """The plan to build on: undoing a lot does not free its name, which may be on paper already."""
        plan = self.plan
        return plan if plan.last_serial == self._last_serial else replace(plan, last_serial=self._last_serial)

    @property
    def is_modified(self) -> bool:
        return self.is_open and self.plan is not self._safe

    def open(self, plan: Plan, source: Source, *, is_modified: bool = False) -> None:
        self.about_to_open.emit()
        self._states, self._index = [_State(plan, source)], 0
        self._safe, self._last_serial = None if is_modified else plan, 0
        self.selection = Selection()
        self.history.clear()
        self._announce(is_new=True)

    def apply(
        self, text: str, plan: Plan, source: Source | None = None, *, select: Selection | None = None
    ) -> None:
        """One undo step. With `source`, it is the opening of a newer file."""
        self.selection = select or self.selection
        plan.problem.borrow_layout(self.plan.problem)
        self._states[self._index + 1 :] = [
            _State(plan, source) if source else _State(plan, self.source, self.opening)
        ]
        self.history.push(_Step(text, self._index + 1, self._go_to))

    def refine(self, plan: Plan) -> None:
        """Replaces the newest step's outcome, as a search improves on it."""
        if self._index == 0 and not self.is_modified and self.source.save_path is None:
            self._safe = plan  # opening the same file plans it again, so there is nothing to lose
        self.selection = self.selection.by_place(self.plan, plan)
        self._states[self._index].plan = plan
        self._announce()

    def change_source(self, old: Source, new: Source) -> None:
        """Not a step: undo must not forget where the plan is saved."""
        for state in self._states:
            if state.source == old:
                state.source = new
        self.settled.emit()

    def mark_saved(self, plan: Plan) -> None:
        self._safe = plan
        self.settled.emit()

    def select(self, selection: Selection, *, reveal: bool = False) -> None:
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()
        if reveal:
            self.reveal_requested.emit()

    def _go_to(self, index: int) -> None:
        is_new = self._states[index].plan.problem.horizon != self.plan.problem.horizon
        self._index = index
        self._announce(is_new)

    def _announce(self, is_new: bool = False) -> None:
        self.figures = Figures(self.plan)
        self._last_serial = max(self._last_serial, self.plan.last_serial)
        self.selection = self.selection.within(self.plan)
        if is_new:
            self.opened.emit()
        self.changed.emit()
        self.settled.emit()
