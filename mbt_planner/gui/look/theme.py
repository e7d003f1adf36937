"""One visual design, in light and dark. Orders are grey, and rework is the only strong colour."""

from dataclasses import dataclass, fields
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from mbt_planner.bundled import resource
from mbt_planner.language import tr

CHOICES = {"system": tr("Follow the system"), "light": tr("Light"), "dark": tr("Dark")}


@dataclass(frozen=True)
class Theme:
    surface: QColor
    panel: QColor
    line: QColor
    text: QColor
    muted: QColor
    order: QColor
    order_text: QColor
    hatch: QColor
    slack: QColor
    rework: QColor
    on_rework: QColor
    chosen: QColor
    legal: QColor
    caution: QColor
    caution_wash: QColor
    error: QColor
    error_wash: QColor
    rival: QColor


LIGHT = Theme(
    surface=QColor("#ffffff"),
    panel=QColor("#f4f6f8"),
    line=QColor("#d9dee4"),
    text=QColor("#1b2430"),
    muted=QColor("#5a6675"),
    order=QColor("#dde1e7"),
    order_text=QColor("#525d6b"),
    hatch=QColor("#7d8896"),
    slack=QColor("#eef5ff"),
    rework=QColor("#1565d8"),
    on_rework=QColor("#ffffff"),
    chosen=QColor("#d8e7fd"),
    legal=QColor("#14804a"),
    caution=QColor("#8f5a00"),
    caution_wash=QColor("#fff4dc"),
    error=QColor("#c4271c"),
    error_wash=QColor("#fde9e7"),
    rival=QColor("#7a2fe8"),
)
DARK = Theme(
    surface=QColor("#171b21"),
    panel=QColor("#20252d"),
    line=QColor("#363e49"),
    text=QColor("#e8ecf1"),
    muted=QColor("#a0abb9"),
    order=QColor("#39414c"),
    order_text=QColor("#b4bdc9"),
    hatch=QColor("#8793a2"),
    slack=QColor("#1a2940"),
    rework=QColor("#62a5ff"),
    on_rework=QColor("#0b1626"),
    chosen=QColor("#28436b"),
    legal=QColor("#4ccb8a"),
    caution=QColor("#f2b84b"),
    caution_wash=QColor("#3a2f14"),
    error=QColor("#ff8277"),
    error_wash=QColor("#44211f"),
    rival=QColor("#c39bff"),
)

_current = LIGHT


def theme() -> Theme:
    return _current


def faded(colour: QColor, opacity: float) -> QColor:
    see_through = QColor(colour)
    see_through.setAlphaF(opacity)
    return see_through


def application() -> QApplication:
    running = QApplication.instance()
    assert isinstance(running, QApplication)
    return running


def apply_theme(choice: str) -> None:
    """`choice` is a key of `CHOICES`. It holds for every window."""
    global _current
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _current = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
    colours = {field.name: getattr(_current, field.name).name() for field in fields(Theme)}
    sheet = Template(resource("style.qss").read_text(encoding="utf-8")).substitute(colours)
    if sheet != application().styleSheet():
        application().setStyle("Fusion")  # English
        application().setPalette(_palette(_current))
        application().setStyleSheet(sheet)


def _palette(colours: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(colours.panel, colours.panel)
    for colour, roles in (
        (colours.surface, [role.Base, role.ToolTipBase]),
        (colours.panel, [role.Window, role.Button, role.AlternateBase]),
        (colours.text, [role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText]),
        (colours.muted, [role.PlaceholderText]),
        (colours.chosen, [role.Highlight]),
        (colours.rework, [role.Link, role.Accent]),
    ):
        for one in roles:
            palette.setColor(one, colour)
    for one in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, one, colours.hatch)
    return palette
