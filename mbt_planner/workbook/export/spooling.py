"""openpyxl keeps each sheet in a temporary file until the save. This lets that fail, or stop, cleanly."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import BytesIO
from pathlib import Path
from typing import Any

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher

_ENDING = b"</worksheet>"


@contextmanager
def cleaning_up(book: Any) -> Iterator[None]:  # noqa: ANN401
    try:
        yield
    except BaseException as error:
        for sheet in (sheet for sheet in book.worksheets if sheet._writer):
            with suppress(Exception):  # it may be closed already, or the disk may be full
                sheet.close()
            with suppress(OSError, ValueError):
                sheet._writer.cleanup()
        if type(error).__name__ == "SerialisationError":  # how lxml, if openpyxl uses it, fails to write
            raise _disk_full() from error
        raise


def close_whole(sheet: Any) -> None:  # noqa: ANN401
    """lxml says nothing when its last write fails, and the sheet would be saved cut short."""
    sheet.close()
    with Path(sheet._writer.out).open("rb") as spool:
        spool.seek(max(spool.seek(0, os.SEEK_END) - 2 * len(_ENDING), 0))
        if _ENDING not in spool.read():
            raise _disk_full()


def _disk_full() -> OSError:
    return OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


class StoppableBuffer(BytesIO):
    """Lets Stop through while the sheets are being zipped."""

    def __init__(self, watcher: Watcher) -> None:
        super().__init__()
        self._watcher: Watcher | None = watcher

    def write(self, data: Any, /) -> int:  # noqa: ANN401
        # It stops only once, because the abandoned archive still writes its ending.
        watcher, self._watcher = self._watcher, None
        if watcher:
            watcher.checkpoint(tr("Packing the workbook"))
        self._watcher = watcher
        return super().write(data)

    def close(self) -> None:
        """Stays open for the same reason."""
