"""Files. Reading goes bytes → sheets of cells → plain tables → a checked plan, and saving goes back."""

from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.checking.building import replace_tables, to_plan
from mbt_planner.workbook.columns import Column, Kind, Layout, Row, Table, Tables
from mbt_planner.workbook.errors import InputError, InputProblem, SaveError
from mbt_planner.workbook.export.saving import check_destination, save_plan
from mbt_planner.workbook.export.template import write_template
from mbt_planner.workbook.flattening import to_tables
from mbt_planner.workbook.reading import Opened, read_plan
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.settings import SETTINGS
from mbt_planner.workbook.stamps import FileStamp
from mbt_planner.workbook.values import as_text

__all__ = [
    "LAYOUTS",
    "SETTINGS",
    "Cell",
    "Column",
    "FileStamp",
    "InputError",
    "InputProblem",
    "Kind",
    "Layout",
    "Opened",
    "Row",
    "SaveError",
    "Table",
    "Tables",
    "as_text",
    "check_destination",
    "read_plan",
    "replace_tables",
    "save_plan",
    "to_plan",
    "to_tables",
    "write_template",
]
