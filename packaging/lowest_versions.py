"""Runs the tests with the lowest version of each library that pyproject.toml admits.

    python packaging/lowest_versions.py [PYTEST ARGUMENT ...]

Run it with the lowest Python that is admitted: old libraries have no packages for new ones.
"""

import re
import subprocess
import sys
import tomllib
from collections.abc import Iterable

from bootstrap import ROOT, SCRIPTS, install_system_packages, run

_VENV = ROOT / "build" / "lowest"


def main(*arguments: str) -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    pins = floors([*project["dependencies"], *project["optional-dependencies"]["test"]])
    print(f"Python {sys.version.split()[0]} with {', '.join(pins)}", flush=True)
    install_system_packages(for_x11=False)
    python = _VENV / SCRIPTS.name / "python"
    run([sys.executable, "-m", "venv", _VENV], f"Delete {_VENV} and try again.")
    pip = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    run([*pip, *pins, "--editable", ROOT], "Each floor must be a released version that fits the others.")
    return subprocess.call([python, "-m", "pytest", *arguments], cwd=ROOT)


def floors(requirements: Iterable[str]) -> list[str]:
    pins = []
    for requirement in requirements:
        if not (found := re.match(r"([\w.-]+)>=([\d.]+)", requirement)):
            raise ValueError(f"{requirement} names no lowest version. Write it as name>=version.")
        pins.append(f"{found[1]}=={found[2]}")
    return pins


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
