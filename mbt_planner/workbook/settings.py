"""What the two tables of names and values may hold: Settings, and the marker of an export."""

from mbt_planner.language import tr
from mbt_planner.workbook.captions import caption, spellings
from mbt_planner.workbook.columns import Column, Kind

FORMAT_NAME = "MBT Planner plan"
FORMAT_VERSION = 1


def _minutes(key: str, name: str, help: str) -> Column:
    title = f"{name} (min)"
    without_unit = tuple(spelling.rpartition(" (")[0] for spelling in spellings(title))
    return Column(key, title, Kind.MINUTES, help, default="0", synonyms=without_unit)


PLAN_START = Column(
    "plan_start", "Plan start", Kind.TIME, tr("When Stock was counted."), default=tr("the earliest Start")
)
PLAN_END = Column(
    "plan_end", "Plan end", Kind.TIME, tr("When rework must have ended."), default=tr("the latest End")
)

PLANT_SETTINGS = (
    _minutes("lot_forming", "Lot forming", tr("How long merging rejects into a lot takes.")),
    _minutes("tray_sorting", "Tray sorting", tr("How long sorting a lot into trays takes.")),
    _minutes("transfer", "Transfer", tr("How long carrying a lot to the ovens takes.")),
    _minutes("dc_test", "DC test", tr("How long the DC test takes, with loading the boards.")),
    _minutes("guard", "Guard", tr("The margin that rework leaves before the next order's setup.")),
    _minutes(
        "default_setup", "Default setup", tr("The setup after downtime, or for a change not in Setups.")
    ),
    _minutes("same_product_setup", "Same-product setup", tr("The setup between two lots of one product.")),
    _minutes("board_turnaround", "Board turnaround", tr("How long boards stay in use after a lot's End.")),
    Column(
        "start_includes_setup",
        "Start includes setup",
        Kind.YES_NO,
        tr("With yes, an order's Start is when its setup begins."),
        default=caption("no"),
    ),
    Column(
        "shift_starts",
        "Shift starts",
        Kind.TIMES_OF_DAY,
        tr("When each shift begins."),
        default="06:00, 14:00, 22:00",
    ),
)
"""The settings that stay the same from day to day."""

SETTINGS = (PLAN_START, PLAN_END, *PLANT_SETTINGS)

MARKER_ENTRIES = (
    Column("format", "Format", Kind.LABEL, tr("Says that this program wrote the workbook.")),
    Column("version", "Version", Kind.POSITIVE_COUNT, tr("The version of the format.")),
    Column("policy", "Policy", Kind.LABEL, tr("The policy that last planned it.")),
    Column("last_serial", "Last lot number", Kind.COUNT, tr("The number in the newest rework lot's name.")),
)
