"""The language of everything that people read. It is English unless a catalogue is put in use.

Many texts are constants, so that must happen before the rest of the program is imported. The Python API never
does it. Qt's tools find the texts by the name `tr`, but only where it is given a plain string literal.
"""

from collections.abc import Mapping
from typing import TypeAlias

Catalogue: TypeAlias = Mapping[tuple[str, str], str]
"""Translations by English text and sense."""

_catalogue: Catalogue = {}
_code = "en"


def tr(text: str, sense: str = "") -> str:
    """`sense` tells apart texts that are alike in English only. Fill in placeholders with `format`."""
    return _catalogue.get((text, sense), text)


def use_language(code: str, catalogue: Catalogue) -> None:
    global _catalogue, _code
    _code, _catalogue = code, catalogue


def language() -> str:
    return _code
