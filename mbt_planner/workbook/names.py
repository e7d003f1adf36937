"""When two spellings are the same name."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from functools import lru_cache
from unicodedata import normalize

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_PUNCTUATION = re.compile(r"[\s_\-\u2010-\u2015*.:()\[\]#']")

_TOTAL = r"(?:(?:grand |sub[- ]?)?totals?|sum|합 ?계|소 ?계|총 ?계|총합계|누계|계|요약)"
_SAYS_TOTAL = re.compile(rf"(?:.*\W)?{_TOTAL}\W*(?:\(.*\))?|{_TOTAL}(?::| for | of ).*")
_MENTIONS_TOTAL = re.compile(rf"\b{_TOTAL}\b")


@lru_cache(maxsize=2**15)  # a header is tried against every table, and a schedule repeats its names
def name_key(name: str) -> str:
    """The same whatever the letter case, character width or stray spaces."""
    return " ".join(_INVISIBLE.sub("", normalize("NFKC", name)).casefold().split())


def title_key(title: object) -> str:
    """Sheet names, headers and settings are also the same whatever their spacing and punctuation."""
    return _PUNCTUATION.sub("", name_key(title)) if isinstance(title, str) else ""


def is_total_alone(cell: object) -> bool:
    return isinstance(cell, str) and bool(_MENTIONS_TOTAL.fullmatch(name_key(cell).rstrip(":")))


def says_total(cell: object) -> bool:
    """Such as Total, MBT-01 Subtotal or 합계."""
    return isinstance(cell, str) and bool(_SAYS_TOTAL.fullmatch(name_key(cell[:200])))


def mentions_total(cell: object) -> bool:
    return isinstance(cell, str) and bool(_MENTIONS_TOTAL.search(name_key(cell)))


def nearest(key: str, spellings: Mapping[str, str], likeness: float = 0.6) -> str | None:
    """The spelling whose key is most like `key`, if any comes close."""
    matches = get_close_matches(key, spellings, n=1, cutoff=likeness)
    return spellings[matches[0]] if matches else None
