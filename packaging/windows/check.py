"""Installs, uses, upgrades and uninstalls what build.py has just built, and times its start.

    python packaging/windows/check.py

On Linux it does so in a clean Wine prefix. On Windows it needs an account that has never used the program.
"""

import os
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from pathlib import Path

import wine
from installer import make_installer
from product import BUILD, HERE, VERSION, deliverables, version_numbers
from tools import run


def main() -> None:
    parser = ArgumentParser(description=__doc__, formatter_class=RawDescriptionHelpFormatter)
    parser.add_argument("--share", help=r"on Windows, a writable \\server\share to save to as well")
    share = parser.parse_args().share
    installer, portable = deliverables(test_only=os.name != "nt")
    if not installer.exists():
        sys.exit(f"{installer} is missing. Run build.py first.")

    # The upgrade is the same program under the next major version.
    upgrade, next_version = BUILD / "upgrade.exe", f"{version_numbers(VERSION)[0] + 1}.0.0"
    make_installer(upgrade, next_version, compressed=False)
    story: list[str | Path] = [HERE / "acceptance/story.py", installer, VERSION, upgrade, next_version]
    if os.name == "nt":
        run(sys.executable, "-X", "utf8", *story, portable, *([share] if share else []))
    else:
        with wine.clean_prefix() as prefix:
            prefix.python(*story, portable, prefix.share("planning"))


if __name__ == "__main__":
    main()
