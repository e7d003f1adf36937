"""Where mbt-planner.exe starts."""

import sys

from mbt_planner.__main__ import main

if __name__ == "__main__":
    sys.exit(main())
