"""How much is read at most, and what becomes of a file that is damaged or locked."""

from collections.abc import Iterator
from contextlib import contextmanager

from mbt_planner.language import tr
from mbt_planner.model.tasks import StoppedError
from mbt_planner.workbook.errors import UnreadableError

MOST_MEGABYTES = 100
MOST_UNZIPPED = 2**30
MOST_ROWS = 1_000_000
MOST_COLUMNS = 2**14
_LESS = tr("Export a shorter period.")


def check_size(size: int) -> None:
    if size > MOST_MEGABYTES * 2**20:
        raise UnreadableError(tr("It is larger than {limit} MB.").format(limit=MOST_MEGABYTES), _LESS)


def check_unzipped_size(size: int) -> None:
    if size > MOST_UNZIPPED:
        raise UnreadableError(tr("It unzips to more than 1 GB."), _LESS)


def check_rows(filled_rows: int) -> None:
    if filled_rows - 1 > MOST_ROWS:  # the header is not one of them
        raise UnreadableError(tr("It has more than {limit:,} rows.").format(limit=MOST_ROWS), _LESS)


def cut_short() -> UnreadableError:
    return UnreadableError(tr("It is cut short or damaged."), tr("Copy or export it again."))


def needs_password() -> UnreadableError:
    return UnreadableError(
        tr("It is protected by a password."), tr("Open it, and save a copy without the password.")
    )


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except (StoppedError, UnreadableError):
        raise
    except Exception as error:  # zipfile, the XML parser and xlrd fail in many ways
        raise cut_short() from error
