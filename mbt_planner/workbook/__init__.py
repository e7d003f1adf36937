"""Files. Reading goes bytes → sheets of cells → plain tables → a checked plan, and saving goes back."""

from mbt_planner.workbook.cells import Cell
from mbt_planner.workbook.checking.building import replace_tables, to_plan
from mbt_planner.workbook.columns import Column, Kind, Layout, Row, Table, Tables
from mbt_planner.workbook.errors import InputError, InputProblem, Question, SaveError
from mbt_planner.workbook.export.saving import check_destination, save_plan
from mbt_planner.workbook.export.template import write_template
from mbt_planner.workbook.flattening import to_tables
from mbt_planner.workbook.hints import Choice, Hints
from mbt_planner.workbook.reading import Input, Opened, Pasted, read_plan
from mbt_planner.workbook.schema import LAYOUTS
from mbt_planner.workbook.settings import SETTINGS
from mbt_planner.workbook.stamps import FileStamp
from mbt_planner.workbook.values import as_text
from mbt_planner.workbook.values.dates import DateOrder

__all__ = [
    "LAYOUTS",
    "SETTINGS",
    "Cell",
    "Choice",
    "Column",
    "DateOrder",
    "FileStamp",
    "Hints",
    "Input",
    "InputError",
    "InputProblem",
    "Kind",
    "Layout",
    "Opened",
    "Pasted",
    "Question",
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
