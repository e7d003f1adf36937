"""A stand-in for Windows on Linux: a Wine prefix, and a Python for it that is fit for tests only."""

import os
import shutil
import subprocess
import tarfile
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from product import BUILD, HERE
from tools import PIP, find, run

_PYTHON = BUILD / "cp312"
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
    shutil.rmtree(_PYTHON, ignore_errors=True)
    with TemporaryDirectory() as downloads:
        run(*PIP, "download", "--no-deps", "--dest", downloads, "--requirement", HERE / "wine-python.txt")
        with tarfile.open(next(Path(downloads).iterdir())) as source:
            content = source.extractfile(next(m for m in source if m.name.endswith("/data.zip")))
            assert content
            ZipFile(BytesIO(content.read())).extractall(_PYTHON.parent)
    (_PYTHON / "python312._pth").unlink()  # it hides site-packages and a script's own folder
    (_PYTHON / "_wmi.pyd").unlink()  # its queries can hang under Wine, and Python does without it
    platform = ("--platform", "win_amd64", "--python-version", "3.12", "--only-binary", ":all:")
    run(*PIP, "install", *platform, "--no-compile", "--target", _PYTHON / "Lib/site-packages", *requirements)
