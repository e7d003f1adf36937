"""A stand-in for Windows on Linux: a Wine prefix, and a Windows Python for it."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

from product import BUILD
from tools import PIP, find, run

_PYTHON = BUILD / "cp312"
_PYTHON_VERSION = "3.12.14"
_REMEDY = "On Debian 13: apt-get install wine wine64 nsis xvfb xauth fonts-nanum python3-pip"


class Prefix:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.environment = {
            **os.environ,
            "WINEPREFIX": str(folder),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",  # no downloads, no Linux menu entries
            "LC_ALL": "C.UTF-8",  # for Korean file names
        }

    def python(self, *arguments: str | Path) -> None:
        words = [f"Z:{PureWindowsPath(word)}" if isinstance(word, Path) else word for word in arguments]
        screen = (find("xvfb-run", _REMEDY), "--auto-servernum", "--server-args=-screen 0 1366x768x24")
        python = (find("wine", _REMEDY), _PYTHON / "python.exe", "-E", "-X", "utf8")
        run(*screen, *python, *words, environment=self.environment)

    def share(self, name: str) -> str:
        """Makes a folder that programs in the prefix see as a network share."""
        (self._folder / "dosdevices/unc/localhost" / name).mkdir(parents=True)
        return rf"\\localhost\{name}"


@contextmanager
def clean_prefix() -> Iterator[Prefix]:
    wine, server = find("wine", _REMEDY), find("wineserver", _REMEDY)
    with TemporaryDirectory(prefix="wine-", dir=BUILD) as folder:
        prefix = Prefix(Path(folder))
        screenless = {**prefix.environment, "DISPLAY": ""}
        try:
            run(wine, "wineboot", "--init", environment=screenless)
            run(server, "--wait", environment=screenless)
            yield prefix
        finally:
            for option in ("--kill", "--wait"):
                subprocess.run([server, option], env=screenless, check=False)


def install_python(*requirements: object) -> None:
    """conda-forge's Windows build, laid out like the official one so that one spec file serves both."""
    micromamba = find("micromamba", "Put it on PATH: it fetches a Windows Python from conda-forge.")
    shutil.rmtree(_PYTHON, ignore_errors=True)
    with TemporaryDirectory() as scratch:
        fetched = Path(scratch, "python")
        source = ("--override-channels", "--channel", "conda-forge", "--platform", "win-64")
        places = ("--root-prefix", scratch, "--prefix", fetched)
        run(micromamba, "create", "--yes", "--quiet", *source, *places, f"python={_PYTHON_VERSION}")
        for folder in ("DLLs", "Lib"):
            shutil.copytree(fetched / folder, _PYTHON / folder)
        for files in ("python*.exe", "python*.dll", "vcruntime140*.dll", "zlib.dll"):
            for file in fetched.glob(files):
                shutil.copy(file, _PYTHON)
        for files in ("ffi*.dll", "lib*.dll"):
            for file in (fetched / "Library/bin").glob(files):
                shutil.copy(file, _PYTHON / "DLLs")
        shutil.copy(fetched / "LICENSE_PYTHON.txt", _PYTHON / "LICENSE.txt")
    (_PYTHON / "DLLs/_wmi.pyd").unlink()  # its queries can hang under Wine, and Python does without it
    platform = ("--platform", "win_amd64", "--python-version", _PYTHON_VERSION, "--only-binary", ":all:")
    run(*PIP, "install", *platform, "--no-compile", "--target", _PYTHON / "Lib/site-packages", *requirements)
