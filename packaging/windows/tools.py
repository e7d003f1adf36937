"""Finds and runs the build's tools. A failure ends the build with a sentence."""

import shutil
import subprocess
import sys
from collections.abc import Mapping

PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
_LONGEST_STEP_SECONDS = 3600


def find(tool: str, remedy: str, also_in: str | None = None) -> str:
    return shutil.which(tool) or shutil.which(tool, path=also_in) or sys.exit(f"{tool} is missing. {remedy}")


def run(*command: object, environment: Mapping[str, str] | None = None) -> None:
    words = [str(word) for word in command]
    try:
        subprocess.run(words, check=True, env=environment, timeout=_LONGEST_STEP_SECONDS)
    except subprocess.CalledProcessError as error:
        sys.exit(f"Stopped: the last step ended with status {error.returncode}. Its reason is above.")
    except (OSError, subprocess.TimeoutExpired) as error:
        sys.exit(f"Stopped: {error}")
