"""Keeps the translations in step with the code, through Qt's lupdate.

    python -m tests.translating [PART ...]

That adds new texts to resources/translations, drops old ones, and lists what is left to do. Translate with
Qt Linguist or any editor. A text that must stay English, such as a key in a stored file, gets the comment
`# English` on its line. Modules that are full of them are listed in `_HOLD_ENGLISH_NAMES`.
"""

import ast
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "mbt_planner"
KOREAN = ROOT / "resources/translations/ko"
PARTS = ("model", "policies", "workbook", "analysis", "storage", "printing", "cli", "gui")

_PROSE = re.compile(r"[A-Za-z']{2,}[,.:;]? [A-Za-z]{2,}|^\W*[A-Z][a-z]{2,}\W*$")
_FOR_PROGRAMMERS = {"ValueError", "RuntimeError", "TypeVar", "compile", "QKeySequence"}
_HOLD_ENGLISH_NAMES = {
    PACKAGE / f"{module}.py"
    for module in (
        *("__init__", "workbook/__init__"),  # of Python objects
        *("workbook/captions", "workbook/columns", "workbook/schema", "workbook/settings"),  # of the format
        *("workbook/finding/suggesting", "workbook/formats/xml_2003"),  # found in other people's files
        *("analysis/study/design", "analysis/study/readings", "analysis/study/figures"),  # in CSV and SVG
    )
}


def sources_of(part):
    loose = sorted(PACKAGE.glob("*.py")) if part == "cli" else []
    return [*loose, *sorted((PACKAGE / part).rglob("*.py"))]


def update(part, catalogue):
    lupdate = shutil.which("pyside6-lupdate", path=Path(sys.executable).parent)
    options = ["-silent", "-no-obsolete", "-locations", "none", "-target-language", "ko", "-ts", catalogue]
    subprocess.run([lupdate, *sources_of(part), *options], check=True)


def messages_in(catalogue):
    """English text, sense, and the translation or None."""
    for message in ElementTree.parse(catalogue).iter("message"):
        translation = message.find("translation")
        text = translation.text if translation.get("type") is None else None
        yield message.findtext("source"), message.findtext("comment", ""), text


def placeholders(text):
    return {(name, looks) for _, name, looks, _ in Formatter().parse(text) if name is not None}


def faults_in_catalogue(catalogue):
    for english, _, korean in messages_in(catalogue):
        if not korean:
            yield f"{catalogue.name}: not translated: {english!r}"
        elif placeholders(english) != placeholders(korean) or english.count("%(") != korean.count("%("):
            yield f"{catalogue.name}: other placeholders than in {english!r}: {korean!r}"


def disagreements():
    """The program looks a text up without its class or file, so it can have one translation only."""
    found = defaultdict(dict)
    for catalogue in KOREAN.glob("*.ts"):
        for english, sense, korean in messages_in(catalogue):
            if korean:
                found[english, sense][korean] = catalogue.name
    return [
        f"{english!r} is translated in several ways: {ways}"
        for (english, _), ways in found.items()
        if len(ways) > 1
    ]


def faults_in_code(path, known):
    """Prose outside `tr`, a `tr` that lupdate did not see, and a `format` that does not fit its text."""
    code = path.read_text(encoding="utf-8")
    lines, tree = code.splitlines(), ast.parse(code)
    parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
    may_hold_english = path in _HOLD_ENGLISH_NAMES
    for node in ast.walk(tree):
        where = f"{path.relative_to(path.parents[1])}:{getattr(node, 'lineno', 0)}"
        if _called(node) == "tr":
            texts = [argument.value for argument in node.args if isinstance(argument, ast.Constant)]
            if len(texts) != len(node.args) or (*texts, "")[:2] not in known:
                yield f"{where}: lupdate cannot see this text. Give tr a plain literal, outside any f-string."
            elif not _is_filled_rightly(node, texts[0], parents):
                yield f"{where}: format does not fill exactly the placeholders of {texts[0]!r}"
        elif _is_bare_prose(node, parents) and not (may_hold_english or _is_marked(node, lines)):
            yield f"{where}: not passed to tr: {node.value!r}"


def faults_in(part, catalogue):
    known = {(english, sense) for english, sense, _ in messages_in(catalogue)}
    return [
        *(fault for path in sources_of(part) for fault in faults_in_code(path, known)),
        *faults_in_catalogue(catalogue),
    ]


def _is_marked(node, lines):
    return any("# English" in line for line in lines[node.lineno - 1 : node.end_lineno])


def _called(node):
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", None)


def _is_filled_rightly(node, text, parents):
    call = parents.get(parents[node])
    if _called(call) != "format" or call.func is not parents[node]:
        return True
    given = {keyword.arg for keyword in call.keywords}
    return None in given or (not call.args and given == {name for name, _ in placeholders(text)})


def _is_bare_prose(node, parents):
    if not (isinstance(node, ast.Constant) and isinstance(node.value, str) and _PROSE.search(node.value)):
        return False
    if isinstance(parents[node], ast.Expr):  # a docstring
        return False
    while parent := parents.get(node):
        is_a_type = node in (getattr(parent, "annotation", None), getattr(parent, "returns", None))
        if is_a_type or isinstance(parent, ast.Assert) or _called(parent) in {"tr", *_FOR_PROGRAMMERS}:
            return False
        node = parent
    return True


if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        update(name, KOREAN / f"{name}.ts")
        print(*faults_in(name, KOREAN / f"{name}.ts"), sep="\n")
    print(*disagreements(), sep="\n")
