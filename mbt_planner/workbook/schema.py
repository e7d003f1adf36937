"""Every table and its columns. The reader, the export, the template and the editors all go by this."""

from dataclasses import replace

from mbt_planner.language import tr
from mbt_planner.workbook.captions import caption
from mbt_planner.workbook.columns import Column, Kind, Layout, Table
from mbt_planner.workbook.settings import MARKER_ENTRIES, SETTINGS

DEFAULTS_USED = "Defaults used"
"""The header under which an export says what its blanks were taken as. It is never read back."""


def _needed(key: str, title: str, kind: Kind, help: str, *synonyms: str) -> Column:
    return Column(key, title, kind, help, required=True, synonyms=synonyms)


def _optional(key: str, title: str, kind: Kind, help: str, *synonyms: str, default: str = "") -> Column:
    return Column(key, title, kind, help, default=default, synonyms=synonyms)


def _times(*names: str) -> list[str]:
    english, korean = (
        ("", "date", "time", "date time", "timestamp"),
        ("", "일", "일자", "일시", "시간", "시각"),
    )
    return [f"{name} {ending}" for name in names for ending in (english if name.isascii() else korean)]


_NO = caption("no")

# fmt: off
_OVEN = _needed("oven", "Oven", Kind.OVEN, tr("An oven from Ovens."), "호기", "설비명", "설비 ID",
                "설비 번호", "장비", "Machine", "Machine ID", "Machine No", "Equipment", "Equipment ID",
                "EQP", "EQP ID", "Chamber", "Chamber ID", "Oven ID", "Oven No")
_PRODUCT = _needed("product", "Product", Kind.PRODUCT, tr("A product from Products."), "품목", "제품명",
                   "품명", "품번", "Device", "Device ID", "Part", "Part No", "Part number", "Item",
                   "Product ID", "Product name")
_GROUP = _needed("group", "Group", Kind.GROUP, tr("A group from Ovens."), "Oven group")
_LOT = _optional("lot", "Lot", Kind.LABEL, tr("The order lot's name."), "로트 번호", "Lot ID", "Lot No",
                 "Lot number")
_QUANTITY = _needed("quantity", "Quantity", Kind.COUNT, tr("How many units."), "Qty", "수량 (EA)",
                    "수량 (개)", "Qty (ea)", "Qty (pcs)", "Quantity (ea)", "Quantity (pcs)")
_START = _needed("start", "Start", Kind.TIME, tr("When it begins."), *_times("Start", "시작"))
_END = _needed("end", "End", Kind.TIME, tr("When it ends."),
               *_times("End", "Finish", "Complete", "종료", "완료"))
_NAME_AND_VALUE = (
    _needed("setting", "Setting", Kind.LABEL, tr("The setting's name.")),
    _optional("value", "Value", Kind.ENTRY, tr("Its value. Leave it blank for the default.")),
)

LAYOUTS = {
    Table.SETTINGS: Layout(
        tr("The plan's span, and times that hold for the whole plant."),
        _NAME_AND_VALUE, identity=("setting",), entries=SETTINGS, may_be_assumed=True,
    ),
    Table.SCHEDULE: Layout(
        tr("The order lots, which never move."),
        (
            _LOT, _OVEN, _PRODUCT, _QUANTITY,
            replace(_START, help=tr("When burn-in begins. The setup comes before it.")),
            replace(_END, help=tr("When burn-in ends."), required=False, default=tr("Start + burn-in")),
            _optional("rejects", "Rejects", Kind.COUNT, tr("The counted contact failures (Bin0 + Bin2)."),
                      "Reject qty", default=tr("Quantity × Rework rate")),
            _optional("due", "Due", Kind.TIME, tr("When the order is due. It is only shown."),
                      *_times("Due", "납기")),
        ),
        required=True,
    ),
    Table.STOCK: Layout(
        tr("The rejects that wait at Plan start. Rows of one product add up."),
        (
            _PRODUCT, _QUANTITY,
            replace(_LOT, help=tr("The lot that the rejects came from.")),
            _optional("since", "Since", Kind.TIME, tr("When they were rejected. The oldest go first.")),
            _optional("estimated", "Estimated", Kind.YES_NO,
                      tr("With yes, it was carried forward, not counted."), default=_NO),
        ),
    ),
    Table.PRODUCTS: Layout(
        tr("What the plant tests, and what reworking it is worth."),
        (
            replace(_PRODUCT, key="name", kind=Kind.NAME, help=tr("The product's name.")),
            _needed("burn_in", "Burn-in (h)", Kind.HOURS,
                    tr("How many hours a lot takes, whatever its size."), "번인 시간", "Burn-in hours"),
            _needed("unit_saving", "Unit saving", Kind.AMOUNT, tr("What one recovered unit saves.")),
            _optional("rework_yield", "Rework yield", Kind.SHARE,
                      tr("The share of reworked units that pass."), default="80%"),
            _optional("rework_rate", "Rework rate", Kind.SHARE,
                      tr("The share of an order that needs rework."), default="5%"),
            _optional("lot_cost", "Lot cost", Kind.AMOUNT, tr("What running one rework lot costs."),
                      default="0"),
            _optional("holding_per_day", "Holding cost (per unit per day)", Kind.AMOUNT,
                      tr("What one waiting reject costs a day."), "재고 비용", "Holding cost", default="0"),
            _optional("board_sets", "Board sets", Kind.COUNT, tr("How many batches can hold boards at once."),
                      default=tr("no limit")),
            _optional("max_wait_days", "Max wait (days)", Kind.AMOUNT,
                      tr("How long rejects should wait at most. It does not change the plan.")),
        ),
        required=True, identity=("name",), may_be_assumed=True,
    ),
    Table.OVENS: Layout(
        tr("The ovens, in the order in which they are shown."),
        (
            replace(_OVEN, kind=Kind.NAME, help=tr("The oven's name.")),
            replace(_GROUP, help=tr("Ovens of one group share their capacities and setups.")),
        ),
        required=True, identity=("oven",), may_be_assumed=True,
    ),
    Table.CAPACITY: Layout(
        tr("Which group can run which product, and in lots of what size."),
        (
            _GROUP, _PRODUCT,
            _optional("min_lot", "Min lot", Kind.COUNT, tr("The fewest units that are worth a run."),
                      default=tr("85% of Max lot")),
            _needed("max_lot", "Max lot", Kind.POSITIVE_COUNT, tr("The most units that an oven holds.")),
        ),
        required=True, identity=("group", "product"), may_be_assumed=True,
        stand_ins=(
            _optional("boards", "Boards", Kind.POSITIVE_COUNT, tr("How many boards an oven holds.")),
            _optional("sockets", "Sockets per board", Kind.POSITIVE_COUNT,
                      tr("How many units a board holds.")),
        ),
    ),
    Table.SETUPS: Layout(
        tr("How long an oven takes to change from one product to another."),
        (
            replace(_GROUP, required=False, default=tr("every group")),
            _needed("before", "From", Kind.PRODUCT, tr("The product that ran before."), "From \\ To",
                    "From / To", "이전 \\ 다음", "이전 / 다음"),
            _needed("after", "To", Kind.PRODUCT, tr("The product that runs next.")),
            _needed("minutes", "Setup (min)", Kind.MINUTES, tr("How many minutes the change takes."),
                    "준비시간", "Setup minutes"),
        ),
        identity=("group", "before", "after"), may_be_assumed=True,
    ),
    Table.DOWNTIME: Layout(
        tr("When an oven cannot run."),
        (_OVEN, _START, _END, _optional("reason", "Reason", Kind.TEXT, tr("Why it is down."))),
    ),
    Table.REWORK: Layout(
        tr("The rework lots. Planning keeps those that are pinned or have started, and replaces the others."),
        (
            replace(_LOT, key="name", help=tr("The rework lot's name."), default=tr("the next RW number")),
            _OVEN, _PRODUCT, replace(_QUANTITY, kind=Kind.POSITIVE_COUNT),
            replace(_START, help=tr("When burn-in begins. The setup comes before it.")),
            _optional("pinned", "Pinned", Kind.YES_NO, tr("With yes, planning keeps the lot."), default=_NO),
            _optional("status", "Status", Kind.STATUS, tr("Planned, started or done."),
                      default=caption("planned")),
            _optional("good_units", "Good units", Kind.COUNT, tr("How many units passed.")),
            _optional("planned_quantity", "Planned quantity", Kind.POSITIVE_COUNT,
                      tr("For a lot that really ran with another quantity.")),
            _optional("note", "Note", Kind.TEXT, tr("Anything that you want to remember.")),
        ),
    ),
    Table.KEPT_FREE: Layout(
        tr("Stretches in which planning puts no rework."),
        (
            _OVEN, _START, _END,
            replace(_PRODUCT, help=tr("The one product to keep out."), required=False,
                    default=tr("all products")),
        ),
    ),
    Table.NEEDS: Layout(
        tr("Good units wanted by a time, which are worth more until then."),
        (
            _PRODUCT, _QUANTITY,
            _needed("by", "By", Kind.TIME, tr("When the units are wanted.")),
            _needed("extra_saving", "Extra saving", Kind.AMOUNT,
                    tr("What each is worth beyond Unit saving.")),
        ),
    ),
    Table.DRAWN: Layout(
        tr("Which rejects went into the lots that ran before Plan start."),
        (
            _needed("lot", "Rework lot", Kind.LABEL, tr("The rework lot that took them.")),
            _QUANTITY,
            _optional("source", "Source lot", Kind.LABEL, tr("The lot that the rejects came from.")),
            _optional("since", "Since", Kind.TIME, tr("When they were rejected.")),
            _optional("estimated", "Estimated", Kind.YES_NO,
                      tr("With yes, nobody has counted the stock since."), default=_NO),
        ),
    ),
    Table.MARKER: Layout(
        tr("What wrote this workbook."), _NAME_AND_VALUE, identity=("setting",), entries=MARKER_ENTRIES,
    ),
}
# fmt: on
