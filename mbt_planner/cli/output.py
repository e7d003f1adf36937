"""A report or a refusal, as a short table for people or as JSON."""

import json
import sys
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import asdict, fields

from mbt_planner.api import Report
from mbt_planner.cli.shop_floor import Entry
from mbt_planner.cli.terminal import printable, say
from mbt_planner.cli.titles import TITLES
from mbt_planner.language import tr
from mbt_planner.model.wording import show_money, text_width

_MOST_LOTS = 50
_MOST_WARNINGS = 20
_MORE_LOTS = tr("... and 1 more lot."), tr("... and {number:,} more lots.")
_MORE_ROWS = tr("... and 1 more row."), tr("... and {number:,} more rows.")
_MORE_WARNINGS = tr("... and 1 more warning."), tr("... and {number:,} more warnings.")
_SEE_ALL = tr("--json and the exported workbook list them all.")


def show_report(report: Report, *, as_json: bool, more: Mapping[str, Sequence[Entry]] | None = None) -> None:
    if as_json:
        say([json.dumps({**report.to_dict(), **(more or {})})], sys.stdout)
    else:
        tables = (line for key, entries in (more or {}).items() for line in _table(key, entries))
        say([*_lots(report), "", *_totals(report), *tables], sys.stdout)
        say(_findings(report), sys.stderr)


def show_refusal(reasons: Sequence[str], *, as_json: bool) -> None:
    say(map(_as_error, reasons), sys.stderr)
    if as_json:
        nothing = dict.fromkeys(field.name for field in fields(Report))
        say([json.dumps({**nothing, "lots": [], "errors": reasons, "warnings": []})], sys.stdout)


def as_warning(message: str) -> str:
    return tr("Warning: {message}").format(message=message)


def _as_error(message: str) -> str:
    return tr("Error: {message}").format(message=message)


def _lots(report: Report) -> Iterator[str]:
    if not report.lots:
        yield tr("No rework lots.")
        return
    rows = [(tr("Lot"), tr("Oven"), tr("Product"), tr("Quantity"), tr("Start"), tr("End"), "")]
    for lot in report.lots[:_MOST_LOTS]:
        start, end = (moment.isoformat(" ", "minutes") for moment in (lot.start, lot.end))
        pinned = tr("pinned") if lot.pinned else ""
        rows.append((lot.lot, lot.oven, lot.product, f"{lot.quantity:,}", start, end, pinned))
    yield from _aligned(rows, right={3})
    if len(report.lots) > _MOST_LOTS:
        yield _left_out(len(report.lots) - _MOST_LOTS, *_MORE_LOTS)


def _totals(report: Report) -> Iterator[str]:
    amounts = {**asdict(report.totals), "upper_bound": report.upper_bound}
    rows = [(tr("Policy"), report.policy)] if report.policy else []
    rows += [(tr("Lots"), f"{len(report.lots):,}")]
    rows += [(TITLES[name], show_money(amount)) for name, amount in amounts.items() if amount is not None]
    yield from _aligned(rows, right={1})
    if report.prices_assumed:
        yield tr("This money rests on assumed prices.")


def _table(key: str, entries: Sequence[Entry]) -> Iterator[str]:
    def shown(value: object) -> str:
        return "" if value is None else f"{value:,.10g}" if isinstance(value, int | float) else str(value)

    if entries:
        keys = [key for key in entries[0] if any(entry[key] is not None for entry in entries)]
        rows = [[shown(entry[key]) for key in keys] for entry in entries[:_MOST_LOTS]]
        yield from ("", TITLES[key], *_aligned([[TITLES[column] for column in keys], *rows], right=()))
    if len(entries) > _MOST_LOTS:
        yield _left_out(len(entries) - _MOST_LOTS, *_MORE_ROWS)


def _left_out(number: int, one: str, several: str) -> str:
    return f"{(one if number == 1 else several).format(number=number)} {_SEE_ALL}"


def _findings(report: Report) -> Iterator[str]:
    yield from map(_as_error, report.errors)
    yield from map(as_warning, report.warnings[:_MOST_WARNINGS])
    if len(report.warnings) > _MOST_WARNINGS:
        yield _left_out(len(report.warnings) - _MOST_WARNINGS, *_MORE_WARNINGS)


def _aligned(rows: Sequence[Sequence[str]], right: Collection[int]) -> Iterator[str]:
    rows = [[printable(cell, sys.stdout) for cell in row] for row in rows]
    widths = [max(map(text_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        padded = []
        for column, cell in enumerate(row):
            padding = " " * (widths[column] - text_width(cell))
            padded.append(padding + cell if column in right else cell + padding)
        yield "  ".join(padded).rstrip()
