"""Compiles installer.nsi round the frozen program."""

import os
from pathlib import Path

from product import COMMAND, FROZEN, HERE, ICON, LIBRARY_FOLDER, NAME, version_numbers
from tools import find, run


def find_nsis() -> str:
    usual_folder = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS"
    return find("makensis", "Install NSIS 3.08 or later.", also_in=str(usual_folder))


def make_installer(output: Path, version: str, *, compressed: bool = True) -> None:
    definitions = {
        "NAME": NAME,
        "COMMAND": COMMAND,
        "LIBRARY_FOLDER": LIBRARY_FOLDER,
        "VERSION": version,
        "VERSION_NUMBERS": ".".join(map(str, version_numbers(version))),
        "FILES": FROZEN / "*",
        "KILOBYTES": sum(path.stat().st_size for path in FROZEN.rglob("*") if path.is_file()) // 1024,
        "ICON": ICON,
        "OUTPUT": output,
        # NSIS for Windows comes with 32-bit stubs only, and Wine often runs 64-bit programs only.
        "TARGET": "x86-unicode" if os.name == "nt" else "amd64-unicode",
        "COMPRESSED": int(compressed),
    }
    options = [f"-D{name}={value}" for name, value in definitions.items()]
    run(find_nsis(), "-V2", "-WX", "-INPUTCHARSET", "UTF8", *options, HERE / "installer.nsi")
