"""Puts new content under a file's name so that, whatever happens, the name holds one whole file."""

import errno
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from secrets import token_hex
from shutil import copymode

from mbt_planner.language import tr
from mbt_planner.workbook.errors import SaveError


def write_whole(path: Path, content: bytes, last_check: Callable[[], None]) -> None:
    """`last_check` may still raise, and so keep the old file, when only the rename is left."""
    path = path.resolve() if path.is_symlink() else path  # replace the file behind a link, not the link
    temporary = path.with_name(f".mbt-{token_hex(4)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # there may be no old file, and some shared drives refuse
            copymode(path, temporary)
        last_check()
        temporary.replace(path)
    finally:
        with suppress(OSError):
            temporary.unlink()


@contextmanager
def explaining_failure(path: Path) -> Iterator[None]:
    """Turns the system's errors into a `SaveError` that a planner can act on."""
    try:
        yield
    except OSError as error:
        reason, can_retry = _explain(path, error)
        raise not_saved(path, reason, can_retry=can_retry) from error


def not_saved(path: Path, reason: str, *, can_retry: bool = False) -> SaveError:
    message = tr("{file} was not saved. {reason}").format(file=path.name, reason=reason)
    return SaveError(message, can_retry=can_retry)


def _explain(path: Path, error: OSError) -> tuple[str, bool]:
    folder = path.absolute().parent
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("The disk is full. Free some space, or save somewhere else."), True
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        reason = tr("The folder {folder} cannot be found. Reconnect its drive, or save somewhere else.")
        return reason.format(folder=folder), True
    is_denied = isinstance(error, PermissionError)
    is_about_the_temporary = str(error.filename).endswith(".tmp") and not error.filename2
    if error.errno == errno.EROFS or (is_denied and is_about_the_temporary):
        reason = tr("You may not write to the folder {folder}. Save somewhere else.")
        return reason.format(folder=folder), False
    if is_denied:
        return tr("It is probably open in Excel. Close it there, or save under another name."), True
    reason = tr("The system says: {error}. Try again, or save somewhere else.")
    return reason.format(error=error.strerror or error), True
