"""What can be typed on the command line."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from contextlib import suppress
from math import inf
from pathlib import Path

from mbt_planner.bundled import SAMPLES, sample
from mbt_planner.cli.replay import add_replay_options
from mbt_planner.cli.study import add_study_options
from mbt_planner.language import tr
from mbt_planner.long_paths import reachable
from mbt_planner.model.clock import Minute
from mbt_planner.policies import DEFAULT_POLICY, POLICIES
from mbt_planner.workbook import DateOrder, Hints
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.values.dates import parse_time

_PROGRAM = "mbt-planner"
_COMMANDS = {
    "plan": tr("Fill the slack with rework, keeping the lots that are pinned or have started."),
    "check": tr("Judge and price the Rework sheet as it stands."),
    "replay": tr("Live through a past schedule, planning again each morning with what was known then."),
    "study": tr("Repeat the paper's experiments on synthetic schedules."),
    "template": tr("Write a workbook to fill in."),
}
_EXIT_STATUS = tr("Exit status: 0 done; 1 the plan has an error; 2 the input or the save was refused.")


def parse_arguments(words: Sequence[str]) -> Namespace:
    """Its `command` is None for the window. Exits on a mistake, and after --help."""
    command = words[0] if words and words[0] in _COMMANDS else None
    parser = _command_parser(command) if command else _window_parser()
    # Only accepted here. It is acted on before anything that holds words is imported.
    parser.add_argument("--language", choices=("en", "ko"), help=tr("the language of messages"))
    arguments = parser.parse_intermixed_args(words[1:] if command else words, Namespace(command=command))
    if "files" in arguments:
        arguments.files = _files(parser, arguments)
    if "assume" in arguments:
        arguments.hints = _hints(parser, arguments)
    return arguments


def _window_parser() -> ArgumentParser:
    commands = "\n".join(f"  {name:10}{purpose}" for name, purpose in _COMMANDS.items())
    parser = ArgumentParser(
        _PROGRAM,
        usage="%(prog)s [FILE ...] [--sample [NAME]] [--from TIME]\n       %(prog)s COMMAND ...",  # English
        description=tr(
            "Fits rework into the slack of a burn-in schedule. With no command, it opens the window."
        ),
        epilog=tr("commands, each with its own --help:\n{commands}").format(commands=commands),
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    _add_input(parser)
    return parser


def _command_parser(command: str) -> ArgumentParser:
    # No abbreviations: an option added later would break the scripts that used them.
    parser = ArgumentParser(
        f"{_PROGRAM} {command}", description=_COMMANDS[command], epilog=_EXIT_STATUS, allow_abbrev=False
    )
    if command == "template":
        parser.add_argument(
            "output", type=reachable, metavar="OUT.xlsx", help=tr("a file that does not exist yet")
        )
        return parser
    if command == "study":
        add_study_options(parser)
        return parser
    _add_input(parser)
    _add_hints(parser)
    if command != "check":
        parser.add_argument(
            "--policy", choices=POLICIES, default=DEFAULT_POLICY, help=tr("default: %(default)s")
        )
        parser.add_argument(
            "--seconds", type=_seconds, metavar="N", help=tr("the longest that a search may take")
        )
    if command == "plan":
        parser.add_argument(
            "-o", "--output", type=reachable, metavar="OUT.xlsx", help=tr("save the plan as a workbook")
        )
    if command == "replay":
        add_replay_options(parser)
    else:
        parser.add_argument(
            "--pdf", type=reachable, metavar="OUT.pdf", help=tr("write the work list and the Gantt as a PDF")
        )
        parser.add_argument(
            "--shop-floor",
            action="store_true",
            help=tr("add the work list, sources, results, ageing and needs"),
        )
    parser.add_argument("--json", action="store_true", help=tr("print one JSON object in place of the table"))
    return parser


def _add_input(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="*", type=reachable, metavar="FILE", help=tr("workbooks or CSV, merged into one plan")
    )
    parser.add_argument(
        "--sample",
        nargs="?",
        const="day",
        choices=SAMPLES,
        metavar="NAME",
        help=tr("use a synthetic sample: %(choices)s (default: %(const)s)"),
    )
    parser.add_argument(
        "--from",
        dest="start",
        type=_moment,
        metavar="TIME",
        help=tr("when Stock was counted, such as 2027-01-04T06:00; overrides Plan start"),
    )


def _add_hints(parser: ArgumentParser) -> None:
    """The window asks these as questions."""
    parser.add_argument(
        "--dates",
        choices=[str(order) for order in DateOrder],
        help=tr("the order of day, month and year in dates such as 04/01/2027"),
    )
    parser.add_argument(
        "--column",
        dest="columns",
        action="append",
        default=[],
        type=_column,
        metavar="NAME=HEADER",
        help=tr("read the column under HEADER as NAME, as in Oven=Resource; may be repeated"),
    )
    parser.add_argument(
        "--assume",
        action="store_true",
        help=tr("infer missing plant data from the schedule, and mark it as assumed"),
    )


def _hints(parser: ArgumentParser, arguments: Namespace) -> Hints:
    try:
        return Hints(arguments.columns, arguments.dates and DateOrder(arguments.dates), arguments.assume)
    except ValueError as error:
        parser.error(tr("argument --column: {error}").format(error=error))


def _column(text: str) -> tuple[str, str]:
    title, _, header = text.partition("=")
    if not title.strip() or not header.strip():
        raise ArgumentTypeError(tr("{text!r} is not NAME=HEADER, as in Oven=Resource").format(text=text))
    return title, header


def _files(parser: ArgumentParser, arguments: Namespace) -> list[Path]:
    files: list[Path] = arguments.files
    if arguments.sample and files:
        parser.error(tr("give files or --sample, not both"))
    if arguments.sample:
        return [sample(arguments.sample)]
    if arguments.command and not files:
        parser.error(tr("give a workbook, or --sample"))
    if not arguments.command and files and not files[0].suffix and not files[0].exists():
        parser.error(
            tr("{name!r} is not a file. A command comes first: {commands}").format(
                name=str(files[0]), commands=", ".join(_COMMANDS)
            )
        )
    return files


def _moment(text: str) -> Minute:
    try:
        return parse_time(text)
    except UnreadableError as refusal:
        raise ArgumentTypeError(
            refusal.about(repr(text)) + " " + tr("Write it as 2027-01-04T06:00.")
        ) from None


def _seconds(text: str) -> float:
    with suppress(ValueError):
        if 0 < float(text) < inf:
            return float(text)
    raise ArgumentTypeError(tr("{text!r} is not a number of seconds above 0").format(text=text))
