"""The commands, and how each outcome becomes an exit status."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from pathlib import Path

from mbt_planner import api, policies
from mbt_planner.cli.arguments import parse_arguments
from mbt_planner.cli.output import as_warning, show_refusal, show_report
from mbt_planner.cli.progress import watching
from mbt_planner.cli.refusals import reasons_for
from mbt_planner.cli.replay import run_replay
from mbt_planner.cli.shop_floor import shop_floor
from mbt_planner.cli.study import run_study_command
from mbt_planner.cli.terminal import say
from mbt_planner.language import tr
from mbt_planner.model.plan import Plan
from mbt_planner.model.tasks import StoppedError
from mbt_planner.workbook import (
    FileStamp,
    InputError,
    Opened,
    SaveError,
    check_destination,
    read_plan,
    save_plan,
    write_template,
)

_STOPPED = tr("Stopped. Nothing was saved.")


class Exit(IntEnum):
    DONE = 0
    PLAN_HAS_ERROR = 1
    REFUSED = 2
    # As a shell reports the signals for Ctrl+C and for a closed pipe.
    STOPPED = 130
    UNHEARD = 141


def main(words: Sequence[str] | None = None) -> int:
    arguments = parse_arguments(sys.argv[1:] if words is None else words)
    if arguments.command is None:
        return _window(arguments)
    try:
        return _run(arguments)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the flush at exit fails too
        return Exit.UNHEARD


def _run(arguments: Namespace) -> Exit:
    try:
        commands = {"plan": _plan, "check": _check, "replay": _replay, "study": _study, "template": _template}
        return commands[arguments.command](arguments)
    except InputError as error:
        reasons, status = list(reasons_for(error)), Exit.REFUSED
    except SaveError as error:
        reasons, status = [str(error)], Exit.REFUSED
    except (StoppedError, KeyboardInterrupt):
        reasons, status = [_STOPPED], Exit.STOPPED
    show_refusal(reasons, as_json=getattr(arguments, "json", False))
    return status


def _window(arguments: Namespace) -> int:
    from mbt_planner.gui.launch import run_window  # the only command that loads Qt

    return run_window(arguments.files, start=arguments.start)


def _template(arguments: Namespace) -> Exit:
    write_template(arguments.output)
    wrote = tr("Wrote {file}. Its Read me sheet explains the columns.")
    say([wrote.format(file=arguments.output)], sys.stderr)
    return Exit.DONE


def _study(arguments: Namespace) -> Exit:
    run_study_command(arguments)
    return Exit.DONE


def _replay(arguments: Namespace) -> Exit:
    report = run_replay(_read(arguments).plan, arguments)
    show_report(report, as_json=arguments.json)
    return _status_of(report)


def _check(arguments: Namespace) -> Exit:
    return _deliver(_read(arguments).plan, arguments)


def _plan(arguments: Namespace) -> Exit:
    opened, output = _read(arguments), arguments.output
    # A refusal should come before a long search, not after it.
    stamp = check_destination(output, expected=opened.stamps.get(output)) if output else None
    return _deliver(_search(opened.plan, arguments), arguments, output, stamp)


def _deliver(
    plan: Plan, arguments: Namespace, output: Path | None = None, stamp: FileStamp | None = None
) -> Exit:
    report, messages, failure = api.check(plan), [], None
    status = _status_of(report)
    try:
        if output:
            with watching() as progress:
                save_plan(plan, output, expected=stamp, watcher=progress.watcher)
            messages.append(tr("Saved {file}.").format(file=output))
        if arguments.pdf:
            from mbt_planner.printing.pdf import save_pdf  # loads Qt

            messages += map(as_warning, save_pdf(plan, arguments.pdf))
            messages.append(tr("Saved {file}.").format(file=arguments.pdf))
    except SaveError as error:
        failure, status = str(error), Exit.REFUSED
    except StoppedError:
        failure, status = _STOPPED, Exit.STOPPED
    if failure:  # the plan may have taken a long search, so it is shown even though it is in no file
        report = replace(report, errors=(failure, *report.errors))
    show_report(report, as_json=arguments.json, more=shop_floor(plan) if arguments.shop_floor else None)
    if failure and arguments.json:
        show_refusal([failure], as_json=False)
    say(messages, sys.stderr)
    return status


def _read(arguments: Namespace) -> Opened:
    with watching() as progress:
        return read_plan(
            arguments.files, start=arguments.start, hints=arguments.hints, watcher=progress.watcher
        )


def _search(current: Plan, arguments: Namespace) -> Plan:
    with watching() as progress:
        try:
            plan = policies.plan(
                current,
                arguments.policy,
                progress.watcher,
                seconds=arguments.seconds,
                improved=progress.improved,
            )
        except StoppedError:
            if progress.best is None:
                raise
            plan = progress.best
    if progress.interrupted:
        say([tr("Stopped. This is the best plan found so far.")], sys.stderr)
    return plan


def _status_of(report: api.Report) -> Exit:
    return Exit.PLAN_HAS_ERROR if report.errors else Exit.DONE
