"""What the two tables of names and values may hold: Settings, and the marker of an export."""

from mbt_planner.workbook.columns import Column, Kind

FORMAT_NAME = "MBT Planner plan"
FORMAT_VERSION = 1


def _minutes(key: str, name: str, help: str) -> Column:
    return Column(key, f"{name} (min)", Kind.MINUTES, help, default="0", synonyms=(name,))


PLAN_START = Column(
    "plan_start", "Plan start", Kind.TIME, "When Stock was counted.", default="the earliest Start"
)
PLAN_END = Column("plan_end", "Plan end", Kind.TIME, "When rework must have ended.", default="the latest End")

PLANT_SETTINGS = (
    _minutes("lot_forming", "Lot forming", "How long merging rejects into a lot takes."),
    _minutes("tray_sorting", "Tray sorting", "How long sorting a lot into trays takes."),
    _minutes("transfer", "Transfer", "How long carrying a lot to the ovens takes."),
    _minutes("dc_test", "DC test", "How long the DC test takes, with loading the boards."),
    _minutes("guard", "Guard", "The margin that rework leaves before the next order's setup."),
    _minutes("default_setup", "Default setup", "The setup after downtime, or for a change not in Setups."),
    _minutes("same_product_setup", "Same-product setup", "The setup between two lots of one product."),
    _minutes("board_turnaround", "Board turnaround", "How long boards stay in use after a lot's End."),
    Column(
        "start_includes_setup",
        "Start includes setup",
        Kind.YES_NO,
        "With yes, an order's Start is when its setup begins.",
        default="no",
    ),
    Column(
        "shift_starts",
        "Shift starts",
        Kind.TIMES_OF_DAY,
        "When each shift begins.",
        default="06:00, 14:00, 22:00",
    ),
)
"""The settings that stay the same from day to day."""

SETTINGS = (PLAN_START, PLAN_END, *PLANT_SETTINGS)

MARKS = (
    Column("format", "Format", Kind.LABEL, "Says that this program wrote the workbook."),
    Column("version", "Version", Kind.POSITIVE_COUNT, "The version of the format."),
    Column("policy", "Policy", Kind.LABEL, "The policy that last planned it."),
    Column("last_serial", "Last lot number", Kind.COUNT, "The number in the newest rework lot's name."),
)
