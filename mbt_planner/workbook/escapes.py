"""XML cannot hold control characters, so a workbook writes them as _x0007_."""

import re

# Text that would be mistaken for an escape is escaped too.
_TO_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")


def escape(text: str) -> str:
    whole = text.encode(errors="replace").decode()  # half a surrogate pair cannot be saved
    return _TO_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", whole)


def unescape(text: str) -> str:
    if "_x" not in text:
        return text
    halves = _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
