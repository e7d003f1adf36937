"""Where this user's own data is kept."""

import os
from pathlib import Path


def home_folder() -> Path:
    if chosen := os.environ.get("MBT_PLANNER_HOME"):
        return Path(chosen)
    usual = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_DATA_HOME")
    return Path(usual or Path.home() / ".local/share") / "MBT Planner"  # English
