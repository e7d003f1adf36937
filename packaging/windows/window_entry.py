"""Where MBT Planner.exe starts. It has no console, so a reason for not starting goes in a message box."""

import ctypes
import sys
from io import StringIO

from mbt_planner.__main__ import main

_WARNING_ICON = 0x30

if __name__ == "__main__":
    printed = sys.stdout = sys.stderr = StringIO()
    try:
        status = main()
        has_message = status != 0
    except SystemExit as ending:  # a mistake in the arguments, or --help
        status, has_message = int(ending.code or 0), True
    if has_message and printed.getvalue():
        ctypes.CDLL("user32").MessageBoxW(None, printed.getvalue(), "MBT Planner", _WARNING_ICON)
    sys.exit(status)
