"""What the parts of one window share."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtWidgets import QWidget

from mbt_planner.gui.banners import Banners
from mbt_planner.gui.jobs import Jobs
from mbt_planner.gui.preferences import Preferences
from mbt_planner.gui.state.document import Document
from mbt_planner.model.clock import Minute, to_minute


def wall_clock() -> Minute:
    return to_minute(datetime.now().replace(second=0, microsecond=0))


@dataclass(frozen=True)
class Desk:
    window: QWidget
    """The parent of every dialog."""
    document: Document
    jobs: Jobs
    banners: Banners
    preferences: Preferences
    home: Path
    now: Callable[[], Minute]
    say: Callable[[str], None]
    """Shows a passing message in the status bar."""
