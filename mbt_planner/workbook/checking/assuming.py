"""Makes up for missing plant data with figures inferred from the schedule, each marked as assumed.

A table that a file supplies is never added to, because a name that it lacks is more likely a typing mistake.
A remembered one gains the ovens and products that are new in the schedule.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import count

from mbt_planner.language import tr
from mbt_planner.model.clock import HOUR
from mbt_planner.model.schedule import Order
from mbt_planner.model.tasks import Watcher
from mbt_planner.workbook.assumed import FIGURES, with_marks
from mbt_planner.workbook.cells import is_blank
from mbt_planner.workbook.checking.inference import Inference, usual_setup
from mbt_planner.workbook.checking.records import RecordReader, Records
from mbt_planner.workbook.columns import Row, Table, Tables
from mbt_planner.workbook.names import name_key
from mbt_planner.workbook.remarks import Remarks
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.values import as_text

UNIT_SAVING = 1
"""So that, until prices are entered, gain counts the units recovered."""

_NAMING = (Table.SCHEDULE, Table.STOCK, Table.DOWNTIME, Table.CAPACITY, Table.SETUPS)


def with_assumptions(tables: Tables, remarks: Remarks, watcher: Watcher) -> Tables:
    """Raises `InputError` if the schedule cannot be read, since nothing follows from it then."""
    trial = Remarks(remarks.origins, [*remarks.problems])
    records = RecordReader({t: tables[t] for t in _NAMING if t in tables}, trial, watcher).read_all()
    trial.raise_problems()
    if not records[Table.SCHEDULE]:
        return tables
    watcher.checkpoint(tr("Inferring the plant data"))
    return _Assumer(tables, records, remarks).tables()


class _Assumer:
    def __init__(self, tables: Tables, records: dict[Table, Records], remarks: Remarks) -> None:
        self._tables = {table: list(rows) for table, rows in tables.items()}
        self._remarks = remarks
        mentions = [record for table in _NAMING for record in records[table].values()]
        self._ovens = _spellings(r["oven"] for r in mentions if "oven" in r)
        self._products = _spellings(r[k] for r in mentions for k in ("product", "before", "after") if k in r)
        self._seen = Inference(
            Order("", name_key(r["oven"]), name_key(r["product"]), r["quantity"], r["start"], r.get("end"))
            for r in records[Table.SCHEDULE].values()
        )

    def tables(self) -> Tables:
        new_products = self._add(Table.PRODUCTS, self._new_products())
        # Made-up groups could not match those of a Capacity table.
        new_ovens = [] if self._is_given(Table.CAPACITY) else self._add(Table.OVENS, self._new_ovens())
        groups = {_key(row, "oven"): as_text(row.get("group")) for row in self._tables.get(Table.OVENS, ())}
        if groups.keys() >= self._ovens.keys():
            self._add(Table.CAPACITY, self._capacities(groups, new_products, new_ovens))
            if not self._tables.get(Table.SETUPS) and not self._is_stated("default_setup"):
                self._add_setups(groups)
        return self._tables

    def _is_given(self, table: Table) -> bool:
        return table in self._remarks.origins and self._tables.get(table) != []

    def _add(self, table: Table, rows: Iterable[Row]) -> list[Row]:
        if self._is_given(table):
            return []
        added: list[Row] = [with_marks(table, row, FIGURES[table]) for row in rows]
        self._tables.setdefault(table, []).extend(added)
        return added

    def _new_products(self) -> Iterator[Row]:
        known = {_key(row, "name") for row in self._tables.get(Table.PRODUCTS, ())}
        burn_ins = self._seen.burn_ins
        new = {key: name for key, name in self._products.items() if key not in known}
        if new and not burn_ins:
            wrong = tr("No order has an End or another order after it, so no burn-in time can be inferred.")
            self._remarks.refuse_table(Table.SCHEDULE, wrong, tr("Add an End column, or a Products table."))
            self._remarks.raise_problems()
        for key, name in new.items():
            minutes = burn_ins.get(key) or max(burn_ins.values())
            yield {"name": name, "burn_in": minutes / HOUR, "unit_saving": UNIT_SAVING}

    def _new_ovens(self) -> Iterator[Row]:
        """Ovens that ran the same products form a group, so no oven is given one that it never ran."""
        rows = self._tables.get(Table.OVENS, ())
        known, taken = {_key(row, "oven") for row in rows}, {_key(row, "group") for row in rows}
        names = (name for number in count(1) if name_key(name := f"G{number}") not in taken)
        groups: dict[frozenset[str], str] = {}
        for key in sorted(self._ovens.keys() - known, key=_in_natural_order):
            products = self._seen.products_of(key)
            groups[products] = groups.get(products) or next(names)
            yield {"oven": self._ovens[key], "group": groups[products]}

    def _capacities(self, groups: dict[str, str], new_products: list[Row], new_ovens: list[Row]) -> list[Row]:
        """A remembered table gains rows only for what is new."""
        products, new_groups = {_key(r, "name") for r in new_products}, {_key(r, "group") for r in new_ovens}
        return [
            {"group": group, "product": self._products[product], "min_lot": least, "max_lot": most}
            for (group, product), (least, most) in self._seen.lot_sizes(groups).items()
            if Table.CAPACITY not in self._tables or product in products or name_key(group) in new_groups
        ]

    def _add_setups(self, groups: dict[str, str]) -> None:
        setups = self._seen.setups(groups)
        rows: Iterator[Row] = (
            {
                "group": group,
                "before": self._products[before],
                "after": self._products[after],
                "minutes": minutes,
            }
            for (group, before, after), minutes in setups.items()
        )
        self._add(Table.SETUPS, rows)
        usual, same = usual_setup([*setups.values()]), self._seen.same_product_setup()
        settings: list[Row] = [{"setting": "Default setup (min)", "value": usual}]  # English
        if not self._is_stated("same_product_setup"):
            minutes = min(setups.values(), default=usual) if same is None else min(same, usual)
            settings.append({"setting": "Same-product setup (min)", "value": minutes})  # English
        marked = (with_marks(Table.SETTINGS, row, ["value"]) for row in settings)
        self._tables.setdefault(Table.SETTINGS, []).extend(marked)

    def _is_stated(self, key: str) -> bool:
        rows = (row for row in self._tables.get(Table.SETTINGS, ()) if not is_blank(row.get("value")))
        return any(
            (entry := LAYOUTS[Table.SETTINGS].entry(row.get("setting"))) and entry.key == key for row in rows
        )


def _key(row: Row, column: str) -> str:
    return name_key(as_text(row.get(column)))


def _spellings(names: Iterable[str]) -> dict[str, str]:
    spellings: dict[str, str] = {}
    for name in dict.fromkeys(names):
        spellings.setdefault(name_key(name), name)
    return spellings


def _in_natural_order(name: str) -> list[str]:
    """Oven 2 before Oven 10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name)]
