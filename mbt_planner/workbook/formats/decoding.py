"""From the bytes of a text file to its text."""

import codecs
import re
from contextlib import suppress

from mbt_planner.language import tr
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.formats.limits import cut_short

_OPENING = 4096
_MARKS = (  # the mark of UTF-32 begins like that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_NOT_ASCII = re.compile("[^\x00-\x7f]")
_KOREAN = re.compile("[가-힣\u3000\uff01-\uffe6]")
_AS_WINDOWS_MEANS_IT = {"euc_kr": "cp949", "iso8859-1": "cp1252", "ascii": "cp1252"}


def opening_text(content: bytes) -> str:
    """Enough of the text to tell its format. Raises `UnreadableError` if it is not text."""
    text = content[:_OPENING].decode(unicode_encoding(content) or "latin-1", "ignore")
    if text.startswith("%PDF") or len(_CONTROL.findall(text)) > 2 + len(text) // 25:
        raise UnreadableError(
            tr("It is neither a workbook nor a table in text."),
            tr("If Excel opens it, save it there as .xlsx, or paste its cells into the window."),
        )
    return text


def decode(content: bytes, declared: str | None = None) -> str:
    """By its byte-order mark; or as UTF-8; or as declared; or else as CP949 or Windows-1252."""
    if encoding := unicode_encoding(content):
        return content.decode(encoding)
    try:
        return content.decode()
    except UnicodeDecodeError as error:
        if error.reason == "unexpected end of data" and not content[: error.start].isascii():  # English
            raise cut_short() from None
    if declared:
        with suppress(LookupError, UnicodeError):
            name = codecs.lookup(declared).name
            return content.decode(_AS_WINDOWS_MEANS_IT.get(name, name))
    try:
        return content.decode("cp949" if _is_korean(content) else "cp1252")
    except UnicodeDecodeError as error:
        row = content.count(b"\n", 0, error.start) + 1
        wrong = tr(
            "Line {number:,} is damaged, or the encoding is none of UTF-8, UTF-16, CP949 and Windows-1252."
        ).format(number=row)
        raise UnreadableError(wrong, tr("Save it as CSV UTF-8.")) from None


def unicode_encoding(content: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:_OPENING:2], content[1:_OPENING:2]
    for encoding, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if high.count(0) > len(high) / 4 and low.count(0) < len(low) / 10:
            return encoding
    return None


def _is_korean(content: bytes) -> bool:
    """Western text seldom decodes as CP949, and then to Chinese characters and rare syllables."""
    letters = _NOT_ASCII.findall(content.decode("cp949", "replace"))[:_OPENING]
    everyday = sum(
        bool(_KOREAN.match(letter)) and len(letter.encode("euc_kr", "replace")) == 2 for letter in letters
    )
    return everyday > len(letters) / 2
