"""Gathers the licence of every library that ends up in the frozen program."""

import re
import sys
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, packages_distributions
from pathlib import Path

from product import COMMAND, HERE

_TEXTS = HERE / "licence_texts"
_LICENCE_NAME = re.compile("licen[cs]e|copying|notice", re.IGNORECASE)
_QT = re.compile("pyside6|shiboken6", re.IGNORECASE)  # their wheels lack the text of the LGPL


def libraries_of(modules: Iterable[str]) -> list[Distribution]:
    """The installed libraries that hold these modules, or these files inside packages."""
    owners = packages_distributions()
    names = {name for module in modules for name in owners.get(re.split(r"[./\\]", module)[0], [])}
    return [distribution(name) for name in sorted(names - {COMMAND}, key=str.lower)]


def licence_notice(libraries: Iterable[Distribution], python_licence: Path) -> str:
    parts = {f"Python {sys.version.split()[0]}": _read(python_licence)}
    parts |= {f"{library.name} {library.version}": _licence(library) for library in libraries}
    parts |= {path.stem: _read(path) for path in sorted(_TEXTS.glob("*GPL*"), reverse=True)}
    contents = "".join(f"  {title}\n" for title in parts)
    sections = (f"{'=' * 80}\n{title}\n{'=' * 80}\n\n{text}" for title, text in parts.items())
    return "\n\n".join([_read(_TEXTS / "preface.txt"), contents, *sections])


def _licence(library: Distribution) -> str:
    if _QT.match(library.name):
        return "Used under the LGPL-3.0, which adds permissions to the GPL-3.0. Both are at the end."
    if text := "\n\n".join(_licence_files(library)):
        return text
    raise LookupError(f"{library.name} would be bundled, but its package holds no licence.")


def _licence_files(library: Distribution) -> Iterator[str]:
    for file in library.files or []:
        if file.parts[0].endswith(".dist-info") and _LICENCE_NAME.search("/".join(file.parts[1:])):
            yield f"--- {file.name}\n\n{_read(Path(file.locate()))}"


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace").strip()
