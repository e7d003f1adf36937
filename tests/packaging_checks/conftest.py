"""The packaging scripts are not a package, so they are imported from their own folders."""

import sys
from pathlib import Path

_SCRIPTS = Path(__file__).parents[2] / "packaging"
sys.path += [str(_SCRIPTS), str(_SCRIPTS / "windows")]
