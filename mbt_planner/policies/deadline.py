"""The time limit of a search."""

from threading import Event
from time import monotonic

from mbt_planner.model.tasks import StoppedError


class Deadline:
    """When the search must end. Any thread may bring it forward."""

    def __init__(self, seconds: float) -> None:
        self._began, self._seconds = monotonic(), seconds
        self._cancelled = Event()

    @property
    def seconds_left(self) -> float:
        return 0.0 if self._cancelled.is_set() else max(0.0, self._began + self._seconds - monotonic())

    @property
    def share_used(self) -> float:
        return min(1.0, (monotonic() - self._began) / self._seconds)

    def has_passed(self) -> bool:
        return not self.seconds_left

    def check(self) -> None:
        if self.has_passed():
            raise StoppedError

    def cancel(self) -> None:
        self._cancelled.set()
