"""The `study` command."""

import sys
from argparse import ArgumentParser, Namespace

from mbt_planner.cli.progress import watching
from mbt_planner.cli.terminal import say
from mbt_planner.language import tr
from mbt_planner.long_paths import reachable


def add_study_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        type=reachable,
        metavar="FOLDER",
        help=tr("also write the tables, figures and every run there"),
    )


def run_study_command(arguments: Namespace) -> None:
    # Imported late: the other commands start faster without pandas.
    from mbt_planner.analysis.study.experiments import run_study
    from mbt_planner.analysis.study.files import check_folder, save_study
    from mbt_planner.analysis.study.report import as_text

    if arguments.output:
        check_folder(arguments.output)  # a refusal should come before the long run, not after it
    with watching() as progress:
        runs = run_study(progress.watcher)
    say(as_text(runs), sys.stdout)
    if arguments.output:
        save_study(runs, arguments.output)
        say([tr("Saved the study in {folder}.").format(folder=arguments.output)], sys.stderr)
