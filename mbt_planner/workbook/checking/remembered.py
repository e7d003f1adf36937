"""Fills in what the files lack from the plant's remembered data."""

from collections.abc import Sequence

from mbt_planner.language import tr
from mbt_planner.model.wording import counted
from mbt_planner.workbook.cells import is_blank
from mbt_planner.workbook.checking.records import DEFINED_IN, defined_names
from mbt_planner.workbook.columns import Column, Row, Table, Tables
from mbt_planner.workbook.names import name_key
from mbt_planner.workbook.remarks import Remarks
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.settings import PLANT_SETTINGS
from mbt_planner.workbook.values import as_text


def fill_in(given: Tables, remembered: Tables, remarks: Remarks) -> Tables:
    lacking = [t for t in Table if remembered.get(t) and t not in remarks.origins and t is not Table.SETTINGS]
    tables: dict[Table, Sequence[Row]] = {table: remembered[table] for table in lacking}
    tables.update(given)
    for table in lacking:
        tables[table] = _still_relevant(tables, table)
        if dropped := len(remembered[table]) - len(tables[table]):
            rows = counted(dropped, "row")
            remarks.notice(
                tr("Left out of the remembered {table}, for an unknown oven or product: {rows}.").format(
                    table=table.caption, rows=rows
                )
            )

    stated = _stated_settings(given)
    added = {
        s: row for s, row in _stated_settings(remembered).items() if s in PLANT_SETTINGS and s not in stated
    }
    if added:
        tables[Table.SETTINGS] = [*given.get(Table.SETTINGS, ()), *added.values()]
    if taken := [*(table.caption for table in lacking), *(setting.caption for setting in added)]:
        remarks.notice(tr("Taken from the remembered plant data: {names}.").format(names=", ".join(taken)))
    return tables


def is_another_lines(given: Tables, remembered: Tables) -> bool:
    """Whether most of the schedule's ovens are strangers to the remembered plant."""
    ovens = {name_key(as_text(row.get("oven"))) for row in given.get(Table.SCHEDULE, ())}
    known = defined_names(remembered, Table.OVENS) if Table.OVENS in remembered else {}
    return 2 * len(ovens & known.keys()) < len(ovens)


def _still_relevant(tables: Tables, table: Table) -> Sequence[Row]:
    """The files may bring their own Ovens or Products, and the planner cannot mend a remembered row there."""
    rows = tables[table]
    for column in LAYOUTS[table].columns:
        if (home := DEFINED_IN.get(column.kind)) and home in tables:
            known = {"", *defined_names(tables, home)}
            rows = [row for row in rows if name_key(as_text(row.get(column.key))) in known]
    return rows


def _stated_settings(tables: Tables) -> dict[Column, Row]:
    rows = (row for row in tables.get(Table.SETTINGS, ()) if not is_blank(row.get("value")))
    return {setting: row for row in rows if (setting := LAYOUTS[Table.SETTINGS].entry(row.get("setting")))}
