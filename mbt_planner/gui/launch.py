"""The way into the window. Qt is imported only once it is known that it can start."""

import sys
from collections.abc import Sequence
from pathlib import Path

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.qt_libraries import why_no_window

_CANNOT_START = 2


def run_window(paths: Sequence[Path], start: Minute | None = None) -> int:
    if reason := why_no_window():
        print(reason, file=sys.stderr)
        return _CANNOT_START
    try:
        from mbt_planner.gui.application import run
    except ImportError as error:
        reason = tr("The window cannot start, because a library is missing: {error}").format(error=error)
        print(reason, file=sys.stderr)
        return _CANNOT_START
    return run(paths, start)
