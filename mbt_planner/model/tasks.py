"""How long work reports progress and is stopped, without knowing who is watching."""

from collections.abc import Callable
from dataclasses import dataclass


class StoppedError(Exception):
    """The work was stopped, and left nothing half done."""


@dataclass(frozen=True)
class Watcher:
    stop: Callable[[], bool] = lambda: False
    progress: Callable[[str, float | None], None] = lambda step, share: None
    """Takes the step in words, and the share of it that is done if that is known."""

    def checkpoint(self, step: str, share: float | None = None) -> None:
        if self.stop():
            raise StoppedError
        self.progress(step, share)


UNWATCHED = Watcher()
