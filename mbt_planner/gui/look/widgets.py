"""Small widgets and layouts. Names come from users' files, so nothing here reads text as HTML."""

from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import TypeAlias, TypeVar

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QListWidget,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

_Box = TypeVar("_Box", bound=QBoxLayout)
Part: TypeAlias = QWidget | QLayout | None
STRETCH = None


def label(text: str = "", look: str = "", *, wrap: bool = False, tip: str = "") -> QLabel:
    """`look` is one of the looks in the style sheet."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("look", look)
    made.setToolTip(tooltip(tip))
    return made


def button(text: str, clicked: Callable[[], object], look: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setProperty("look", look)
    made.clicked.connect(lambda: clicked())
    return made


def side_list(titles: Sequence[str], name: str) -> QListWidget:
    """Chooses the page that is shown beside it."""
    made = QListWidget()
    made.setProperty("look", "side")
    made.setAccessibleName(name)
    made.addItems(titles)
    made.setCurrentRow(0)
    made.setFixedWidth(max(map(made.fontMetrics().horizontalAdvance, titles)) + 44)
    return made


def offer_names(box: QComboBox, everything: str, names: Iterable[str]) -> None:
    """Its `currentData` is then the chosen name, or None for `everything`. A choice stays if it can."""
    choices = [None, *names]
    if [box.itemData(index) for index in range(box.count())] != choices:
        with QSignalBlocker(box):
            chosen = box.currentData()
            box.clear()
            for name in choices:
                box.addItem(name or everything, name)
            box.setCurrentIndex(max(0, box.findData(chosen)))


def set_look(widget: QWidget, look: str) -> None:
    if widget.property("look") != look:
        widget.setProperty("look", look)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def show_text(target: QLabel, text: str) -> None:
    """An empty label takes no room."""
    target.setText(text)
    target.setHidden(not text)


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML, so it is always given as HTML, escaped."""
    return "<qt>" + escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def literal(text: str) -> str:
    """For a button or a menu, where & would mark a shortcut."""
    return text.replace("&", "&&")


def row(*parts: Part, spacing: int = 8, margins: tuple[int, int] = (0, 0)) -> QHBoxLayout:
    return _fill(QHBoxLayout(), parts, spacing, margins)


def column(*parts: Part, spacing: int = 8, margins: tuple[int, int] = (0, 0)) -> QVBoxLayout:
    return _fill(QVBoxLayout(), parts, spacing, margins)


def holding(layout: QLayout, look: str = "") -> QWidget:
    widget = QWidget()
    widget.setProperty("look", look)
    widget.setLayout(layout)
    return widget


def _fill(box: _Box, parts: Sequence[Part], spacing: int, margins: tuple[int, int]) -> _Box:
    box.setSpacing(spacing)
    box.setContentsMargins(*margins, *margins)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box
