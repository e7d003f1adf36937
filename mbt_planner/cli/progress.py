"""A line of progress on the terminal, and Ctrl+C as a polite request to stop."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from shutil import get_terminal_size
from threading import current_thread, main_thread
from time import monotonic

from mbt_planner.cli.terminal import printable
from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.pricing import price_plan
from mbt_planner.model.tasks import Watcher
from mbt_planner.model.wording import show_money, text_width

_SECONDS_BETWEEN_DRAWS = 0.1


class Progress:
    def __init__(self) -> None:
        self.watcher = Watcher(lambda: self.interrupted, self._show)
        self.interrupted = False
        self.best: Plan | None = None
        self._on_terminal = sys.stderr.isatty()
        self._step, self._gain = "", ""
        self._drawn_at, self._drawn_width = 0.0, 0

    def improved(self, plan: Plan) -> None:
        self.best = plan
        self._gain = tr(", best gain so far {amount}").format(amount=show_money(price_plan(plan).gain))
        self._draw(self._step + self._gain)

    def interrupt(self, *_: object) -> None:
        if self.interrupted:  # asked twice
            raise KeyboardInterrupt
        self.interrupted = True

    def clear(self) -> None:
        if self._drawn_width:
            self._draw("")

    def _show(self, step: str, share: float | None) -> None:
        self._step = step if share is None else f"{step} {share:.0%}"
        if monotonic() - self._drawn_at >= _SECONDS_BETWEEN_DRAWS:
            self._draw(self._step + self._gain)

    def _draw(self, text: str) -> None:
        # With spaces, not escape codes, which an old Windows console would print.
        if self._on_terminal:
            text, room = printable(text, sys.stderr), max(get_terminal_size().columns - 1, 0)
            while text_width(text) > room:  # a line that wraps cannot be drawn over
                text = text[: min(len(text) - 1, room)]
            sys.stderr.write(f"{text}{' ' * (self._drawn_width - text_width(text))}\r")
            sys.stderr.flush()
            self._drawn_at, self._drawn_width = monotonic(), text_width(text)


@contextmanager
def watching() -> Iterator[Progress]:
    progress = Progress()
    hears_signals = current_thread() is main_thread()
    previous = signal.signal(signal.SIGINT, progress.interrupt) if hears_signals else None
    try:
        yield progress
    finally:
        if hears_signals:
            signal.signal(signal.SIGINT, previous)
        progress.clear()
