"""Writes to a console of any encoding, and keeps what a file holds from steering it."""

import re
from collections.abc import Iterable
from typing import TextIO

# Control characters, line separators, and the marks that reverse the direction of text.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_PLAIN_SIGNS = str.maketrans("−–×’…", "--x'.")


def harmless(text: str) -> str:
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], text)


def printable(text: str, stream: TextIO) -> str:
    text, encoding = harmless(text), stream.encoding or "utf-8"
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return text.translate(_PLAIN_SIGNS).encode(encoding, "backslashreplace").decode(encoding)
    return text


def say(lines: Iterable[str], stream: TextIO) -> None:
    stream.writelines(f"{printable(line, stream)}\n" for line in lines)
    stream.flush()
