"""Builds the Windows installer and the portable zip into dist/.

    python packaging/windows/build.py

On Windows it makes a release from the Python that runs it. On Linux it makes a TEST-ONLY build under Wine.
"""

import os
import shutil
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from hashlib import sha256
from pathlib import Path

import wine
from installer import find_nsis, make_installer
from product import BUILD, DIST, HERE, NAME, ROOT, VERSION, deliverables
from tools import PIP, run


def main() -> None:
    ArgumentParser(description=__doc__, formatter_class=RawDescriptionHelpFormatter).parse_args()
    find_nsis()  # a refusal should come before the long steps, not after them
    installer, portable = deliverables(test_only=os.name != "nt")
    shutil.rmtree(BUILD, ignore_errors=True)
    DIST.mkdir(exist_ok=True)

    print("Freezing the program. This takes a few minutes.", flush=True)
    freeze(make_wheel())
    print("Compressing.", flush=True)
    shutil.make_archive(str(portable.with_suffix("")), "zip", BUILD, NAME)
    make_installer(installer, VERSION)
    for path in (installer, portable):
        content = path.read_bytes()
        print(f"{path}\n  {len(content) / 1e6:.1f} MB, SHA-256 {sha256(content).hexdigest()}")


def make_wheel() -> Path:
    """Freezing the wheel, not the checkout, leaves pyproject.toml as the one list of what ships."""
    run(*PIP, "wheel", "--no-deps", "--wheel-dir", BUILD / "wheel", ROOT)
    return next((BUILD / "wheel").iterdir())


def freeze(wheel: Path) -> None:
    requirements = ("--requirement", HERE / "requirements.txt", wheel)
    folders: tuple[str | Path, ...] = ("--distpath", BUILD, "--workpath", BUILD / "work")
    # -P keeps the checkout, which may be the current folder, from hiding the installed wheel.
    pyinstaller = ("-P", "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *folders)
    if os.name == "nt":
        python = BUILD / "venv/Scripts/python.exe"
        run(sys.executable, "-m", "venv", BUILD / "venv")
        run(python, *PIP[1:], "install", *requirements)
        run(python, *pyinstaller, HERE / "program.spec")
    else:
        with wine.clean_prefix() as prefix:
            wine.install_python(*requirements)
            prefix.python(*pyinstaller, HERE / "program.spec")


if __name__ == "__main__":
    main()
