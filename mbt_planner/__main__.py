"""Where the program starts. The language comes first, because the other modules read it as they load."""

import sys
from argparse import ArgumentParser

from mbt_planner.catalogues import choose_language, read_catalogue
from mbt_planner.language import use_language

_COMMANDS = ("plan", "check", "replay", "study", "template")


def main() -> int:
    early = ArgumentParser(add_help=False, allow_abbrev=False)
    early.add_argument("--language", nargs="?")
    asked, words = early.parse_known_args()
    code = choose_language(asked.language, for_window=not words or words[0] not in _COMMANDS)
    use_language(code, read_catalogue(code))

    from mbt_planner.cli.main import main as run

    return run()


if __name__ == "__main__":
    sys.exit(main())
