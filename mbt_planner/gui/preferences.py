"""The small things that the window remembers."""

from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings

from mbt_planner.model.clock import Minute
from mbt_planner.model.schedule import StockEntry

_VERSION = 1
_MOST_RECENT = 8


class Preferences:
    def __init__(self, folder: Path) -> None:
        self._settings = QSettings(str(folder / "settings.ini"), QSettings.Format.IniFormat)
        if not self._settings.contains("version"):
            self._settings.setValue("version", _VERSION)

    def text(self, key: str, default: str = "") -> str:
        value = self._settings.value(key)
        return value if isinstance(value, str) else default

    def layout(self, key: str) -> QByteArray:
        value = self._settings.value(key)
        return value if isinstance(value, QByteArray) else QByteArray()

    def store(self, key: str, value: str | QByteArray) -> None:
        self._settings.setValue(key, value)
        self._settings.sync()

    def time_of_count(self, stock: Sequence[StockEntry]) -> Minute | None:
        """When this very stock was said to be counted, if it is the last count that was opened."""
        digest, _, minute = self.text("count").partition(" ")
        return int(minute) if digest == _digest(stock) else None

    def note_count(self, stock: Sequence[StockEntry], minute: Minute) -> None:
        self.store("count", f"{_digest(stock)} {minute}")

    def recent_files(self) -> list[Path]:
        self._settings.sync()
        return [Path(line) for line in self.text("recent").splitlines()]

    def add_recent(self, paths: Sequence[Path]) -> None:
        newest = list(dict.fromkeys([*paths, *self.recent_files()]))[:_MOST_RECENT]
        self.store("recent", "\n".join(map(str, newest)))


def _digest(stock: Sequence[StockEntry]) -> str:
    return sha256(repr([(entry.product, entry.quantity, entry.lot) for entry in stock]).encode()).hexdigest()
