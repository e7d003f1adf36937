"""Messages that stay above the Gantt until they are answered, without stopping the work."""

from collections.abc import Callable, Mapping
from enum import Enum, auto

from PySide6.QtWidgets import QFrame, QToolButton, QWidget

from mbt_planner.gui.look.icons import icon
from mbt_planner.gui.look.widgets import button, column, label, row
from mbt_planner.language import tr


class Topic(Enum):
    """A topic has one banner at most."""

    CHANGES = auto()
    PLANT = auto()
    SOURCE = auto()
    RECOVERY = auto()
    STORAGE = auto()


class Banner(QFrame):
    def __init__(
        self, text: str, look: str, answers: Mapping[str, Callable[[], object]], close: Callable[[], None]
    ) -> None:
        super().__init__()
        self.setProperty("look", look)
        self.message = label(text, wrap=True)
        self.buttons = {title: button(title, answer) for title, answer in answers.items()}
        dismiss = QToolButton()
        dismiss.setIcon(icon("close"))
        dismiss.setToolTip(tr("Dismiss"))
        dismiss.clicked.connect(close)
        layout = row(self.message, *self.buttons.values(), dismiss, margins=(12, 3))
        layout.setStretch(0, 1)
        self.setLayout(layout)


class Banners(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shown: dict[Topic, Banner] = {}
        self._layout = column(spacing=0)
        self.setLayout(self._layout)

    def post(
        self,
        topic: Topic,
        text: str,
        answers: Mapping[str, Callable[[], object]] | None = None,
        *,
        urgent: bool = False,
    ) -> None:
        self.withdraw(topic)
        banner = Banner(text, "alert" if urgent else "notice", answers or {}, lambda: self.withdraw(topic))
        self.shown[topic] = banner
        self._layout.addWidget(banner)

    def withdraw(self, *topics: Topic) -> None:
        for topic in topics:
            if banner := self.shown.pop(topic, None):
                banner.hide()
                banner.deleteLater()
