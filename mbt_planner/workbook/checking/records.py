"""Parses tables cell by cell, and spells every name as Ovens and Products do."""

from functools import cache
from typing import Any, TypeAlias

from mbt_planner.language import tr
from mbt_planner.model.clock import DAY
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.cells import Cell, is_blank
from mbt_planner.workbook.columns import ASSUMED, Column, Kind, Row, Table, Tables
from mbt_planner.workbook.errors import Question, UnreadableError
from mbt_planner.workbook.names import name_key, nearest, title_key
from mbt_planner.workbook.remarks import Remarks, quoted
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values import TYPED, as_text, parse

Record: TypeAlias = dict[str, Any]
"""A row in the model's own values, by column key. What was blank or refused is left out."""

Records: TypeAlias = dict[int, Record]
"""By row index."""

DEFINED_IN = {Kind.OVEN: Table.OVENS, Kind.PRODUCT: Table.PRODUCTS}
_ROWS_PER_CHECKPOINT = 1000
_CLOCK = "_clock"
_FILL_IN = tr("Fill it in, or delete the row.")
_UNMERGED = tr("A merged cell reaches only its first row when it is pasted or saved as CSV.")


def defined_names(tables: Tables, table: Table) -> dict[str, str]:
    """The spelling of each oven or product, by its key. The first spelling wins."""
    key = LAYOUTS[table].identity[0]
    names = (as_text(row.get(key)).strip() for row in reversed(tables[table]))
    return {name_key(name): name for name in names if name}


class RecordReader:
    def __init__(self, tables: Tables, remarks: Remarks, watcher: Watcher) -> None:
        self._tables, self._remarks, self._watcher = tables, remarks, watcher
        self._names = {
            table: defined_names(tables, table) for table in DEFINED_IN.values() if table in tables
        }
        self._groups: dict[str, str] = {}
        self._look_up = cache(self._find_name)  # a long schedule repeats few names

    def read_all(self) -> dict[Table, Records]:
        ovens_first = sorted(Table, key=lambda table: table is not Table.OVENS)  # they spell the groups
        return {table: self._read(table) for table in ovens_first}

    def _read(self, table: Table) -> Records:
        layout, rows = LAYOUTS[table], self._tables.get(table, ())
        read_row = self._read_entry if layout.entries else self._read_row
        records = {}
        for index, row in enumerate(rows):
            if index % _ROWS_PER_CHECKPOINT == 0:
                self._watcher.checkpoint(
                    tr("Checking {table}").format(table=table.caption), index / len(rows)
                )
            if not all(map(is_blank, row.values())) and (record := read_row(table, index, row)):
                records[index] = record
        return records

    def _read_row(self, table: Table, index: int, row: Row) -> Record:
        record: Record = {}
        for column in LAYOUTS[table].readable:
            cell = row.get(column.key)
            if not is_blank(cell) or (cell and column.kind is Kind.TEXT):
                self._read_cell(table, index, column.key, column, cell, record)
            elif self._is_needed(table, column, row):
                was_merged = column.kind is Kind.OVEN and self._is_from_text(table)
                remedy = f"{_FILL_IN} {_UNMERGED}" if was_merged else _FILL_IN
                wrong = tr("{column} is blank.").format(column=column.caption)
                self._remarks.refuse(table, index, column.key, cell, wrong, remedy)
        for key in [key for key in record if key.endswith(_CLOCK)]:
            self._join_clock(table, index, key, row, record)
        return record

    def _is_from_text(self, table: Table) -> bool:
        return table in self._remarks.origins and not self._remarks.origins[table].sheet

    def _is_needed(self, table: Table, column: Column, row: Row) -> bool:
        if column.kind is Kind.CLOCK:  # of the two halves of a time, neither will do alone
            return column.key in row and not is_blank(row.get(column.key.removesuffix(_CLOCK)))
        if not column.required:
            return column.key in row and not is_blank(row.get(column.key + _CLOCK))
        origin = self._remarks.origins.get(table)
        return not (origin and column.key in origin.lacking) and not _is_stood_in_for(table, column, row)

    def _join_clock(self, table: Table, index: int, key: str, row: Row, record: Record) -> None:
        clock, day_key = record.pop(key), key.removesuffix(_CLOCK)
        if day_key == "end" and "end" not in row and "start" in record:
            record["end"] = record["start"] + (clock - record["start"]) % DAY
        elif day_key in record and record[day_key] % DAY == 0:
            record[day_key] += clock
        elif day_key in record and record[day_key] % DAY != clock:
            wrong = tr("The time {clock} is not the one in {moment}.").format(
                clock=quoted(row[key]), moment=quoted(row[day_key])
            )
            self._remarks.refuse(table, index, key, row[key], wrong, tr("Correct one of the two."))

    def _read_entry(self, table: Table, index: int, row: Row) -> Record:
        name, cell = row.get("setting"), row.get("value")
        entry = LAYOUTS[table].entry(name)
        if entry is None:
            self._remark_on_unknown_entry(table, index, name)
        if entry is None or is_blank(cell):
            return {}
        record: Record = {"setting": entry.key}
        if not is_blank(mark := row.get(ASSUMED.key)):
            record[ASSUMED.key] = as_text(mark)
        self._read_cell(table, index, "value", entry, cell, record)
        return record if "value" in record else {}

    def _read_cell(
        self, table: Table, index: int, key: str, column: Column, cell: Cell, into: Record
    ) -> None:
        origin = self._remarks.origins.get(table)
        try:
            value = parse(column.kind, cell, origin.notation if origin else TYPED)
            into[key] = self._spell(table, column.kind, value)
        except UnreadableError as refusal:
            subject = f"{column.caption} {quoted(cell)}" if as_text(cell) else column.caption
            wrong = refusal.about(subject)
            self._remarks.refuse(table, index, key, cell, wrong, refusal.remedy, refusal.question)

    def _spell(self, table: Table, kind: Kind, value: Any) -> Any:  # noqa: ANN401
        if not isinstance(value, str):
            return value
        if kind is Kind.GROUP:
            return self._groups.setdefault(name_key(value), value)
        home = table if kind is Kind.NAME else DEFINED_IN.get(kind)
        if home is None or home not in self._names:  # a missing table is reported once, not at every mention
            return value
        spelling, hint = self._look_up(home, value)
        if spelling is None:
            if hint:
                remedy = tr("Did you mean {name}? If not, add it to {table}.").format(
                    name=hint, table=home.caption
                )
            else:
                remedy = tr("Correct it, or add it to {table}.").format(table=home.caption)
            question = None if home in self._remarks.origins else Question.PLANT
            raise UnreadableError(tr("is not in {table}").format(table=home.caption), remedy, question)
        return spelling

    def _find_name(self, home: Table, name: str) -> tuple[str | None, str | None]:
        """Its spelling, or else the nearest known name."""
        names, key = self._names[home], name_key(name)
        if key in names:
            return names[key], None
        self._watcher.checkpoint(tr("Looking for similar names"))
        return None, nearest(key, names)

    def _remark_on_unknown_entry(self, table: Table, index: int, name: Cell) -> None:
        """A misspelt setting would quietly fall back to its default, so it is an error."""
        titles = {key: entry.caption for key, entry in LAYOUTS[table].by_entry.items()}
        extended = (title for key, title in titles.items() if title_key(name).startswith(key))
        if is_blank(name):
            wrong = tr("This value has no Setting beside it.")
            remedy = tr("Name the setting, or delete the row.")
            self._remarks.refuse(table, index, "setting", name, wrong, remedy)
        elif title := next(extended, None) or nearest(title_key(name), titles, likeness=0.7):
            wrong = tr("There is no setting {name}.").format(name=quoted(name))
            remedy = tr("Did you mean {name}? If not, delete the row.").format(name=title)
            self._remarks.refuse(table, index, "setting", name, wrong, remedy)
        else:
            self._remarks.notice(
                tr("{name} in {table} is not a known setting, and is ignored.").format(
                    name=quoted(name), table=table.caption
                )
            )


def _is_stood_in_for(table: Table, column: Column, row: Row) -> bool:
    stand_ins = LAYOUTS[table].stand_ins
    return column.key == "max_lot" and not any(is_blank(row.get(other.key)) for other in stand_ins)
