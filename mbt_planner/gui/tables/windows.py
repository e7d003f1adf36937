"""The usable windows, and what each earns."""

from collections.abc import Sequence
from operator import attrgetter

from mbt_planner.gui.descriptions import contents, neighbours
from mbt_planner.gui.look import terms
from mbt_planner.gui.state.document import Document
from mbt_planner.gui.state.selection import Selection
from mbt_planner.gui.tables.records import OVENS, Field, number
from mbt_planner.gui.tables.table import DocumentTable
from mbt_planner.language import tr
from mbt_planner.model.clock import show_duration, show_time
from mbt_planner.model.windows import Window
from mbt_planner.model.wording import show_money


class WindowsTable(DocumentTable):
    def __init__(self, document: Document) -> None:
        def gain(window: Window) -> float:
            return document.figures.gain_of(*document.plan.lots_in(window))

        def planned(window: Window) -> str:
            return ", ".join(map(contents, document.plan.lots_in(window)))

        super().__init__(
            document,
            [
                Field(tr("Oven"), attrgetter("oven"), names=OVENS),
                Field(tr("Start"), attrgetter("start"), show_time, 15),
                number(tr("Length"), attrgetter("length"), terms.WINDOW, show_duration),
                Field(
                    tr("After"),
                    lambda window: neighbours(window)[0],
                    names=lambda plant: [tr("downtime"), *plant.products],
                ),
                Field(
                    tr("Next order"),
                    lambda window: neighbours(window)[1],
                    names=lambda plant: [tr("no later order"), *plant.products],
                ),
                number(tr("Gain"), gain, terms.GAIN, show_money),
                Field(tr("Planned"), planned),
            ],
        )

    def list_records(self) -> Sequence[Window]:
        return self.document.plan.shown_windows

    def selection_of(self, records: Sequence[Window]) -> Selection:
        return Selection.of_window(records[0])

    def selected_among(self, records: Sequence[Window]) -> list[int]:
        selected = self.document.selection.window_in(self.document.plan)
        return [row for row, window in enumerate(records) if window is selected]
