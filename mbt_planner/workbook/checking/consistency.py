"""The checks that need more than one cell. They go on past refused cells, so that one message says all."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from mbt_planner.language import tr
from mbt_planner.model.clock import DAY, show_date_time, to_datetime
from mbt_planner.model.lots import Status
from mbt_planner.workbook.cells import is_blank
from mbt_planner.workbook.checking.records import Record, Records
from mbt_planner.workbook.columns import Kind, Row, Table, Tables
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.remarks import Remarks, quoted
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values.numbers import MOST_UNITS, parse_amount

_CORRECT_EITHER = tr("Correct one of the two.")


def reconcile(tables: Tables, records: Mapping[Table, Records], remarks: Remarks) -> None:
    """Also settles what has one right answer: Max lot from its stand-ins, and repeated lot names."""
    for table in (Table.SCHEDULE, Table.DOWNTIME, Table.KEPT_FREE):
        _check_spans(table, records[table], remarks)
    _check_undated_ends(tables, records, remarks)
    for index, record in records[Table.CAPACITY].items():
        _settle_lot_sizes(index, record, remarks)
    for table, layout in LAYOUTS.items():
        if layout.identity:
            _check_repeats(tables, table, records[table], remarks)
    _check_good_units(records[Table.REWORK], remarks)
    _rename_repeated_lots(records[Table.REWORK], remarks)
    if Table.PRODUCTS in remarks.origins:
        _notice_mixed_shares(tables, remarks)


def _check_spans(table: Table, records: Records, remarks: Remarks) -> None:
    for index, record in records.items():
        start, end = record.get("start"), record.get("end")
        if start is not None and end is not None and end < start:
            wrong = tr("End {end} is before Start, {start}.").format(
                end=quoted(to_datetime(end)), start=show_date_time(start)
            )
            remarks.refuse(table, index, "end", to_datetime(end), wrong, _CORRECT_EITHER)


def _check_undated_ends(tables: Tables, records: Mapping[Table, Records], remarks: Remarks) -> None:
    """An End that is only a time of day is taken within a day of Start, which its burn-in must bear out."""
    burn_ins = {
        product.get("name"): product.get("burn_in", 0) for product in records[Table.PRODUCTS].values()
    }
    for index, order in records[Table.SCHEDULE].items():
        row = tables[Table.SCHEDULE][index]
        is_undated = "end" in order and "end" not in row
        if is_undated and order["start"] + burn_ins.get(order.get("product"), 0) > order["end"] + DAY // 2:
            wrong = tr("End {end} has no date, and the burn-in would run into a later day.").format(
                end=quoted(row["end_clock"])
            )
            remarks.refuse(
                Table.SCHEDULE, index, "end_clock", row["end_clock"], wrong, tr("Add an End date column.")
            )


def _settle_lot_sizes(index: int, record: Record, remarks: Remarks) -> None:
    boards = record.pop("boards", 0)
    sockets = boards * record.pop("sockets", 0)
    if sockets > MOST_UNITS:
        wrong = tr("Boards × Sockets per board is more than {limit:,}.").format(limit=MOST_UNITS)
        remarks.refuse(Table.CAPACITY, index, "boards", boards, wrong, _CORRECT_EITHER)
    elif sockets and record.setdefault("max_lot", sockets) > sockets:
        wrong = tr("Max lot {size} is above Boards × Sockets per board, {sockets:,}.").format(
            size=quoted(record["max_lot"]), sockets=sockets
        )
        remarks.refuse(Table.CAPACITY, index, "max_lot", record["max_lot"], wrong, tr("Correct or clear it."))
    if "max_lot" in record and record.get("min_lot", 0) > record["max_lot"]:
        wrong = tr("Min lot {size} is above Max lot, {limit:,}.").format(
            size=quoted(record["min_lot"]), limit=record["max_lot"]
        )
        remarks.refuse(Table.CAPACITY, index, "min_lot", record["min_lot"], wrong, _CORRECT_EITHER)


def _check_repeats(tables: Tables, table: Table, records: Records, remarks: Remarks) -> None:
    identity = LAYOUTS[table].identity
    refused = {problem.row for problem in remarks.problems if problem.table is table}
    first_rows: dict[tuple[object, ...], int] = {}
    for index, record in records.items():
        if index in refused:
            continue
        first = first_rows.setdefault(tuple(map(record.get, identity)), index)
        if records[first] != record:
            row, key = tables[table][index], identity[-1]
            subject = " / ".join(quoted(row.get(part)) for part in identity if not is_blank(row.get(part)))
            wrong = tr("{subject} is also in {place}, with other values.").format(
                subject=subject, place=remarks.where(table, first, key)
            )
            remarks.refuse(table, index, key, row.get(key), wrong, tr("Keep one of the two rows."))


def _check_good_units(lots: Records, remarks: Remarks) -> None:
    """Until a lot is done its good units count for nothing, and an edit may make it smaller than they are."""
    for index, lot in lots.items():
        good = lot.get("good_units", 0)
        if lot.get("status") is Status.DONE and good > lot.get("quantity", good):
            wrong = tr("{good:,} good units cannot come out of {units:,}.").format(
                good=good, units=lot["quantity"]
            )
            remarks.refuse(Table.REWORK, index, "good_units", good, wrong, _CORRECT_EITHER)


def _rename_repeated_lots(lots: Records, remarks: Remarks) -> None:
    """Copying a row is how a planner adds a lot in Excel, and a name must stand for one lot."""
    seen = set()
    for index, lot in lots.items():
        name = lot.get("name")
        if name is not None and name in seen:
            del lot["name"]
            where = remarks.where(Table.REWORK, index, "name")
            remarks.notice(
                tr("Rework has {name} more than once, so the lot in {place} gets a new name.").format(
                    name=name, place=where
                )
            )
        seen.add(name)


def _notice_mixed_shares(tables: Tables, remarks: Remarks) -> None:
    """Beside 5 and 3, a rate of 0.5 was probably not meant as 50%."""
    for column in LAYOUTS[Table.PRODUCTS].columns:
        numbers = (
            _bare_numbers(tables.get(Table.PRODUCTS, ()), column.key) if column.kind is Kind.SHARE else []
        )
        if numbers and min(numbers) <= 1 < max(numbers):
            low, high = min(numbers), max(numbers)
            remarks.notice(
                tr(
                    "{column} mixes fractions and percentages: {low:g} is read as {percent:g}% and {high:g} "
                    "as {high:g}%. Add the % sign if that is wrong."
                ).format(column=column.caption, low=low, percent=low * 100, high=high)
            )


def _bare_numbers(rows: Sequence[Row], key: str) -> list[float]:
    numbers = []
    for row in rows:
        with suppress(UnreadableError):  # a blank, or one with its % sign
            numbers.append(parse_amount(row.get(key)))
    return [number for number in numbers if number]
