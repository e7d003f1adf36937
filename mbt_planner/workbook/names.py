"""When two spellings are the same name."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from unicodedata import normalize

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_PUNCTUATION = re.compile(r"[\s_\-\u2010-\u2015*.:()\[\]]")


def name_key(name: str) -> str:
    """The same whatever the letter case, character width or stray spaces."""
    return " ".join(_INVISIBLE.sub("", normalize("NFKC", name)).casefold().split())


def title_key(title: object) -> str:
    """Sheet names, headers and settings are also the same whatever their spacing and punctuation."""
    return _PUNCTUATION.sub("", name_key(title)) if isinstance(title, str) else ""


def nearest(key: str, spellings: Mapping[str, str], likeness: float = 0.6) -> str | None:
    """The spelling whose key is most like `key`, if any comes close."""
    matches = get_close_matches(key, spellings, n=1, cutoff=likeness)
    return spellings[matches[0]] if matches else None
