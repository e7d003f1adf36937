"""From a file's bytes to sheets of cells. This is the only place that tells formats apart."""

from pathlib import Path

from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import Sheet
from mbt_planner.workbook.errors import RefusalError

_MOST_MEGABYTES = 100
_ZIP = b"PK"
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")  # an old .xls, or an encrypted .xlsx
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_DRM = b"<## NASCA DRM FILE"


def read_content(path: Path) -> bytes:
    """Raises `RefusalError`."""
    try:
        if path.is_dir():
            raise RefusalError("It is a folder.", "Choose a workbook in it.")
        if path.stat().st_size > _MOST_MEGABYTES * 2**20:
            raise RefusalError(f"It is larger than {_MOST_MEGABYTES} MB.", "Export a shorter period.")
        return path.read_bytes()
    except FileNotFoundError:
        raise RefusalError(f"There is no such file in {path.absolute().parent}.", "Check the name.") from None
    except OSError as error:
        remedy = "Close it in other programs, and check that you may open it."
        raise RefusalError(f"It cannot be read: {error.strerror}.", remedy) from error


def read_sheets(content: bytes, watcher: Watcher) -> list[Sheet]:
    """Goes by the bytes, not the name. This, and reading a sheet's lines, raise `RefusalError`."""
    if content.startswith(_ZIP):
        from mbt_planner.workbook.formats.xlsx import read_xlsx  # openpyxl is slow to import

        return read_xlsx(content, watcher)
    if not content:
        raise RefusalError("The file is empty.", "Save or copy it again.")
    if content.startswith(_DRM):
        raise RefusalError(
            "It is locked by company DRM.",
            "Have it released, or paste its cells into a workbook that is not protected.",
        )
    if content.startswith(_COMPOUND_FILE) and _ENCRYPTED in content:
        raise RefusalError("It is protected by a password.", "Save a copy without the password in Excel.")
    raise RefusalError("It is not an .xlsx workbook.", "Open it in Excel and save it as .xlsx.")
