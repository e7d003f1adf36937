"""Installs MBT Planner into .venv, if that is not done yet, and then runs it or its checks.

    python packaging/bootstrap.py run [ARGUMENT ...]   the program; with no argument, the window on a sample
    python packaging/bootstrap.py test [ARGUMENT ...]  the tests
    python packaging/bootstrap.py lint                 ruff, mypy and import-linter

It needs nothing but Python. On Debian and Ubuntu it also installs the system packages that are missing.
"""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path
from runpy import run_path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
LINTERS = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"])


def main(command: str = "", *arguments: str) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this script is what an older Python meets first)
        sys.exit(f"MBT Planner needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if command not in ("run", "test", "lint"):
        sys.exit(__doc__)
    install_system_packages(for_x11=command == "run")
    install(extra="" if command == "run" else command)
    if command == "run":
        return subprocess.call([SCRIPTS / "mbt-planner", *(arguments or ["--sample"])])
    steps = LINTERS if command == "lint" else [["pytest", *arguments]]
    return max(abs(subprocess.call([SCRIPTS / tool, *options], cwd=ROOT)) for tool, *options in steps)


def install_system_packages(*, for_x11: bool) -> None:
    if sys.platform == "win32" or not shutil.which("apt-get"):
        return  # the program names any library that it lacks
    missing_libraries = run_path(str(ROOT / "mbt_planner/qt_libraries.py"))["missing_libraries"]
    packages = list(missing_libraries(for_x11=for_x11).values())
    if not any(Path("/usr/share/fonts").rglob("*.[to]t[fc]")):
        packages.append("fonts-dejavu-core")
    if find_spec("ensurepip") is None:
        packages.append("python3-venv")
    if packages:
        print(f"Installing system packages: {' '.join(packages)}", flush=True)
        apt = [*(["sudo"] if os.geteuid() else []), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        remedy = f"Have an administrator run: apt-get install {' '.join(packages)}"
        run([*apt, "update"], remedy)
        run([*apt, "install", "--yes", "--no-install-recommends", *packages], remedy)


def install(extra: str) -> None:
    """Only when pyproject.toml has changed, so that later runs need no network."""
    wanted = sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    record = VENV / f"installed-{extra or 'program'}"
    if record.exists() and record.read_text() == wanted:
        return
    print(f"Installing into {VENV}. The first time takes a minute or two.", flush=True)
    if not shutil.which("pip", path=SCRIPTS):
        run([sys.executable, "-m", "venv", VENV], f"Delete {VENV} and try again.")
    project = f"{ROOT}[{extra}]" if extra else ROOT
    pip = [SCRIPTS / "python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    run([*pip, "--editable", project], "Check that this computer can reach a Python package index.")
    record.write_text(wanted)


def run(command: Sequence[object], remedy: str) -> None:
    try:
        subprocess.run([str(word) for word in command], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"The installation failed: {error}\n{remedy}")


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
