"""Every table and its columns. The reader, the export, the template and the editors all go by this."""

from dataclasses import replace

from mbt_planner.workbook.columns import Column, Kind, Layout, Table
from mbt_planner.workbook.settings import MARKS, SETTINGS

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


# fmt: off
_OVEN = _needed("oven", "Oven", Kind.OVEN, "An oven from Ovens.",
                "설비", "호기", "설비명", "설비 ID", "설비 번호", "장비",
                "Machine", "Machine ID", "Machine No",
                "Equipment", "Equipment ID", "EQP", "EQP ID", "Chamber", "Chamber ID", "Oven ID", "Oven No")
_PRODUCT = _needed("product", "Product", Kind.PRODUCT, "A product from Products.",
                   "제품", "품목", "제품명", "품명", "품번", "Device", "Device ID",
                   "Part", "Part No", "Part number", "Item", "Product ID", "Product name")
_GROUP = _needed("group", "Group", Kind.GROUP, "A group from Ovens.", "설비군", "Oven group")
_LOT = _optional("lot", "Lot", Kind.LABEL, "The order lot's name.", "로트", "로트 번호", "Lot ID", "Lot No",
                 "Lot number")
_QUANTITY = _needed("quantity", "Quantity", Kind.COUNT, "How many units.", "수량", "Qty",
                    "수량 (EA)", "수량 (개)", "Qty (ea)", "Qty (pcs)", "Quantity (ea)", "Quantity (pcs)")
_START = _needed("start", "Start", Kind.TIME, "When it begins.", *_times("Start", "시작"))
_END = _needed("end", "End", Kind.TIME, "When it ends.", *_times("End", "Finish", "Complete", "종료", "완료"))
_NAME_AND_VALUE = (
    _needed("setting", "Setting", Kind.LABEL, "The setting's name.", "항목"),
    _optional("value", "Value", Kind.ENTRY, "Its value. Leave it blank for the default.", "값"),
)

LAYOUTS = {
    Table.SETTINGS: Layout(
        "The plan's span, and times that hold for the whole plant.",
        _NAME_AND_VALUE, synonyms=("설정",), identity=("setting",), entries=SETTINGS, may_be_assumed=True,
    ),
    Table.SCHEDULE: Layout(
        "The order lots, which never move.",
        (
            _LOT, _OVEN, _PRODUCT, _QUANTITY,
            replace(_START, help="When burn-in begins. The setup comes before it."),
            replace(_END, help="When burn-in ends.", required=False, default="Start + burn-in"),
            _optional("rejects", "Rejects", Kind.COUNT, "The counted contact failures (Bin0 + Bin2).",
                      "불량 수량", "Reject qty", default="Quantity × Rework rate"),
            _optional("due", "Due", Kind.TIME, "When the order is due. It is only shown.",
                      *_times("Due", "납기")),
        ),
        required=True, synonyms=("일정",),
    ),
    Table.STOCK: Layout(
        "The rejects that wait at Plan start. Rows of one product add up.",
        (
            _PRODUCT, _QUANTITY,
            replace(_LOT, help="The lot that the rejects came from."),
            _optional("since", "Since", Kind.TIME, "When they were rejected. The oldest go first.", "발생일"),
            _optional("estimated", "Estimated", Kind.YES_NO, "With yes, it was carried forward, not counted.",
                      default="no"),
        ),
        synonyms=("재고",),
    ),
    Table.PRODUCTS: Layout(
        "What the plant tests, and what reworking it is worth.",
        (
            replace(_PRODUCT, key="name", kind=Kind.NAME, help="The product's name."),
            _needed("burn_in", "Burn-in (h)", Kind.HOURS, "How many hours a lot takes, whatever its size.",
                    "번인 시간", "번인 시간 (h)", "Burn-in hours"),
            _needed("unit_saving", "Unit saving", Kind.AMOUNT, "What one recovered unit saves.", "제조원가"),
            _optional("rework_yield", "Rework yield", Kind.SHARE, "The share of reworked units that pass.",
                      "수율", default="80%"),
            _optional("rework_rate", "Rework rate", Kind.SHARE, "The share of an order that needs rework.",
                      "발생률", default="5%"),
            _optional("lot_cost", "Lot cost", Kind.AMOUNT, "What running one rework lot costs.",
                      "재작업 비용", default="0"),
            _optional("holding_per_day", "Holding cost (per unit per day)", Kind.AMOUNT,
                      "What one waiting reject costs a day.", "재고 비용", "Holding cost", default="0"),
            _optional("board_sets", "Board sets", Kind.COUNT, "How many batches can hold boards at once.",
                      "보드 세트", default="no limit"),
            _optional("max_wait_days", "Max wait (days)", Kind.AMOUNT,
                      "How long rejects should wait at most. It does not change the plan."),
        ),
        required=True, synonyms=("제품",), identity=("name",), may_be_assumed=True,
    ),
    Table.OVENS: Layout(
        "The ovens, in the order in which they are shown.",
        (
            replace(_OVEN, kind=Kind.NAME, help="The oven's name."),
            replace(_GROUP, help="Ovens of one group share their capacities and setups."),
        ),
        required=True, synonyms=("설비",), identity=("oven",), may_be_assumed=True,
    ),
    Table.CAPACITY: Layout(
        "Which group can run which product, and in lots of what size.",
        (
            _GROUP, _PRODUCT,
            _optional("min_lot", "Min lot", Kind.COUNT, "The fewest units that are worth a run.",
                      "최소 수량", default="85% of Max lot"),
            _needed("max_lot", "Max lot", Kind.POSITIVE_COUNT, "The most units that an oven holds.",
                    "최대 수량"),
        ),
        required=True, synonyms=("용량",), identity=("group", "product"), may_be_assumed=True,
        stand_ins=(
            _optional("boards", "Boards", Kind.POSITIVE_COUNT, "How many boards an oven holds."),
            _optional("sockets", "Sockets per board", Kind.POSITIVE_COUNT, "How many units a board holds."),
        ),
    ),
    Table.SETUPS: Layout(
        "How long an oven takes to change from one product to another.",
        (
            replace(_GROUP, required=False, default="every group"),
            _needed("before", "From", Kind.PRODUCT, "The product that ran before.", "이전 제품", "From \\ To",
                    "From / To", "이전 \\ 다음", "이전 / 다음"),
            _needed("after", "To", Kind.PRODUCT, "The product that runs next.", "다음 제품"),
            _needed("minutes", "Setup (min)", Kind.MINUTES, "How many minutes the change takes.", "준비시간",
                    "준비시간 (분)", "Setup minutes"),
        ),
        synonyms=("준비시간",), identity=("group", "before", "after"), may_be_assumed=True,
    ),
    Table.DOWNTIME: Layout(
        "When an oven cannot run.",
        (_OVEN, _START, _END, _optional("reason", "Reason", Kind.TEXT, "Why it is down.", "사유")),
        synonyms=("비가동",),
    ),
    Table.REWORK: Layout(
        "The rework lots. Planning keeps those that are pinned or have started, and replaces the others.",
        (
            replace(_LOT, key="name", help="The rework lot's name.", default="the next RW number"),
            _OVEN, _PRODUCT, replace(_QUANTITY, kind=Kind.POSITIVE_COUNT),
            replace(_START, help="When burn-in begins. The setup comes before it."),
            _optional("pinned", "Pinned", Kind.YES_NO, "With yes, planning keeps the lot.", default="no"),
            _optional("status", "Status", Kind.STATUS, "Planned, started or done.", default="planned"),
            _optional("good_units", "Good units", Kind.COUNT, "How many units passed."),
            _optional("planned_quantity", "Planned quantity", Kind.POSITIVE_COUNT,
                      "For a lot that really ran with another quantity."),
            _optional("note", "Note", Kind.TEXT, "Anything that you want to remember."),
        ),
        synonyms=("재작업",),
    ),
    Table.KEPT_FREE: Layout(
        "Stretches in which planning puts no rework.",
        (
            _OVEN, _START, _END,
            replace(_PRODUCT, help="The one product to keep out.", required=False, default="all products"),
        ),
    ),
    Table.NEEDS: Layout(
        "Good units wanted by a time, which are worth more until then.",
        (
            _PRODUCT, _QUANTITY,
            _needed("by", "By", Kind.TIME, "When the units are wanted."),
            _needed("extra_saving", "Extra saving", Kind.AMOUNT, "What each is worth beyond Unit saving."),
        ),
    ),
    Table.DRAWN: Layout(
        "Which rejects went into the lots that ran before Plan start.",
        (
            _needed("lot", "Rework lot", Kind.LABEL, "The rework lot that took them."),
            _QUANTITY,
            _optional("source", "Source lot", Kind.LABEL, "The lot that the rejects came from."),
            _optional("since", "Since", Kind.TIME, "When they were rejected."),
            _optional("estimated", "Estimated", Kind.YES_NO, "With yes, nobody has counted the stock since.",
                      default="no"),
        ),
    ),
    Table.MARKER: Layout(
        "What wrote this workbook.", _NAME_AND_VALUE, identity=("setting",), entries=MARKS,
    ),
}
# fmt: on
