"""What the window shows until a plan is open: how to begin."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtGui import QAction, QIcon
from PySide6.QtWidgets import QFrame, QLabel, QWidget

from mbt_planner import bundled
from mbt_planner.gui.look.terms import PROGRAM
from mbt_planner.gui.look.widgets import STRETCH, button, column, holding, label, literal, row, tooltip
from mbt_planner.language import tr

_MOST_RECENT = 5


class StartPage(QWidget):
    def __init__(
        self,
        choose: QAction,
        template: QAction,
        last_plan: QAction,
        recent: Sequence[Path],
        open_files: Callable[[list[Path]], None],
    ) -> None:
        super().__init__()
        logo = QLabel()
        logo.setPixmap(QIcon(str(bundled.resource("icons/program.svg"))).pixmap(56, 56))
        purpose = label(
            tr("Puts the most profitable rework into the ovens' slack, without moving any order."), "muted"
        )
        heading = row(logo, column(label(PROGRAM, "welcome"), purpose, spacing=0), STRETCH, spacing=14)

        own: list[QWidget] = [
            label(tr("Plan your day"), "title"),
            label(tr("Drop today's schedule anywhere on this window, or open it."), wrap=True),
            holding(row(button(tr("Open a workbook…"), choose.trigger, "primary"), STRETCH)),
        ]
        if last_plan.isEnabled():
            own.append(button(tr("Open the last plan"), last_plan.trigger, "link"))
        for path in recent[:_MOST_RECENT]:
            own.append(button(literal(path.name), partial(open_files, [path]), "link"))
            own[-1].setToolTip(tooltip(str(path)))
        self.samples = {
            name: button(description, partial(open_files, [bundled.sample(name)]), "link")
            for name, description in bundled.SAMPLES.items()
        }
        samples = [
            label(tr("Try a sample"), "title"),
            label(tr("Synthetic plants. Nothing of yours changes."), wrap=True),
            *self.samples.values(),
        ]
        first_time = [
            label(tr("First time?"), "title"),
            label(
                tr("The template is a small filled-in workbook, with a sheet that explains each column."),
                wrap=True,
            ),
            holding(row(button(tr("Save a template…"), template.trigger), STRETCH)),
        ]
        page = holding(
            column(heading, row(_card(own), _card(samples), _card(first_time), spacing=14), spacing=26)
        )
        page.setFixedWidth(900)
        layout = column(STRETCH, row(STRETCH, page, STRETCH), STRETCH)
        layout.setStretch(2, 2)
        self.setLayout(layout)


def _card(parts: Sequence[QWidget]) -> QFrame:
    card = QFrame()
    card.setProperty("look", "card")
    card.setFixedWidth(290)
    card.setLayout(column(*parts, STRETCH, margins=(16, 14)))
    return card
