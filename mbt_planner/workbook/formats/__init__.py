"""From a file's bytes to sheets of cells. This is the only place that tells formats apart.

Each reader is imported when it is needed, because some of their libraries are slow to load.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from mbt_planner.language import tr
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import Line, Sheet
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.formats.decoding import opening_text
from mbt_planner.workbook.formats.limits import check_rows, check_size, needs_password, refusing_damage

_LINES_PER_CHECKPOINT = 500
_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")  # an old .xls, or an encrypted .xlsx
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_DRM = re.compile(rb"<## NASCA DRM FILE|.{0,4}DRMONE|SCDSA00|<DOCUMENT SAFER", re.DOTALL)
_RIGHTS_MANAGED = "DRMEncrypted".encode("utf-16-le")
_WEB_ARCHIVE = re.compile(r"^MIME-Version:", re.IGNORECASE | re.MULTILINE)
_WEB_PAGE = re.compile(r"\s*<(!|\?xml|(html|head|body|meta|style|table|div|h\d)\b)", re.IGNORECASE)


def read_content(path: Path) -> bytes:
    """Raises `UnreadableError`."""
    try:
        if path.is_dir():
            raise UnreadableError(tr("It is a folder."), tr("Choose a file in it."))
        check_size(path.stat().st_size)
        return path.read_bytes()
    except FileNotFoundError:
        raise UnreadableError(
            tr("There is no such file in {folder}.").format(folder=path.absolute().parent),
            tr("Check the name."),
        ) from None
    except OSError as error:
        remedy = tr("Close it in other programs, and check that you may open it.")
        raise UnreadableError(
            tr("It cannot be read: {reason}.").format(reason=error.strerror), remedy
        ) from error


def read_sheets(content: bytes, watcher: Watcher) -> list[Sheet]:
    """Goes by the bytes, not the name. This, and reading a sheet's lines, raise `UnreadableError`."""
    check_size(len(content))
    _refuse_the_locked(content)
    with refusing_damage():
        sheets = _reader_for(content)(content, watcher)
    if not sheets:
        raise UnreadableError(
            tr("No sheet or table was found in it."), tr("Open it in Excel and save it as .xlsx.")
        )
    return [replace(sheet, lines=partial(_watched_lines, sheet, watcher)) for sheet in sheets]


def _refuse_the_locked(content: bytes) -> None:
    is_compound = content.startswith(_COMPOUND_FILE)
    if _DRM.match(content) or (is_compound and _RIGHTS_MANAGED in content):
        raise UnreadableError(
            tr("It is locked by company DRM."),
            tr("Open it in Excel, copy the cells with their headers, and paste them into the window."),
        )
    if is_compound and _ENCRYPTED in content:
        raise needs_password()


def _reader_for(content: bytes) -> Callable[[bytes, Watcher], list[Sheet]]:
    if not content:
        raise UnreadableError(tr("The file is empty."), tr("Save or copy it again."))
    if content.startswith(_ZIP):
        return _read_zipped
    if content.startswith(_COMPOUND_FILE):
        from mbt_planner.workbook.formats.xls import read_xls

        return read_xls
    opening = opening_text(content)
    is_excels = "urn:schemas-microsoft-com:office:spreadsheet" in opening and "Workbook" in opening  # English
    if is_excels and "<html" not in opening.lower():
        from mbt_planner.workbook.formats.xml_2003 import read_xml_2003

        return read_xml_2003
    if _WEB_ARCHIVE.search(opening) or _WEB_PAGE.match(opening):
        from mbt_planner.workbook.formats.web_page import read_web_archive, read_web_page

        return read_web_page if _WEB_PAGE.match(opening) else read_web_archive
    from mbt_planner.workbook.formats.delimited import read_delimited

    return read_delimited


def _read_zipped(content: bytes, watcher: Watcher) -> list[Sheet]:
    from mbt_planner.workbook.formats.package import Package

    package = Package(content, watcher)
    if package.has("content.xml"):
        from mbt_planner.workbook.formats.ods import read_ods

        return read_ods(package)
    if package.main_part().endswith(".bin"):
        from mbt_planner.workbook.formats.xlsb import read_xlsb

        return read_xlsb(package)
    from mbt_planner.workbook.formats.xlsx import read_xlsx

    return read_xlsx(package)


def _watched_lines(sheet: Sheet, watcher: Watcher) -> Iterator[Line]:
    with refusing_damage():
        for count, line in enumerate(sheet.lines()):
            if count % _LINES_PER_CHECKPOINT == 0:
                watcher.checkpoint(
                    tr("Reading {sheet}").format(sheet=sheet.name) if sheet.name else tr("Reading the rows")
                )
            check_rows(count + 1)
            yield line
