"""Chooses the language, and reads its Qt Linguist files. That needs no Qt, so the commands can do it too."""

import os
import sys
from configparser import ConfigParser, Error
from contextlib import suppress
from xml.etree import ElementTree

from mbt_planner.bundled import resource
from mbt_planner.home import home_folder
from mbt_planner.language import Catalogue

LANGUAGES = {"en": "English", "ko": "한국어"}  # English

_WINDOWS_KOREAN = 0x12


def choose_language(asked: str | None, *, for_window: bool) -> str:
    """What was asked for, or else the environment's, the window's own choice, or the system's."""
    choices = (asked, os.environ.get("MBT_PLANNER_LANGUAGE"), _stored() if for_window else None, _system())
    return next((choice for choice in choices if choice in LANGUAGES), None) or "en"


def read_catalogue(code: str) -> Catalogue:
    return {
        (message.findtext("source", ""), message.findtext("comment", "")): translation
        for path in sorted(resource(f"translations/{code}").glob("*.ts"))
        for message in ElementTree.parse(path).iter("message")
        if (translation := message.findtext("translation"))
    }


def _stored() -> str | None:
    settings = ConfigParser(interpolation=None, strict=False)
    with suppress(Error, UnicodeError):
        settings.read(home_folder() / "settings.ini", encoding="utf-8")
    return settings.get("General", "language", fallback=None)  # English


def _system() -> str:
    if sys.platform == "win32":
        from ctypes import windll

        return "ko" if windll.kernel32.GetUserDefaultUILanguage() & 0xFF == _WINDOWS_KOREAN else "en"
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    return next(filter(None, names), "")[:2]
