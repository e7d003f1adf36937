"""Warnings about the data itself, whatever is planned on it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from mbt_planner.model.blocks import Block, ended_last
from mbt_planner.model.clock import show_date_time, show_time
from mbt_planner.model.findings import Finding, Kind, Severity
from mbt_planner.model.plant import Figure, Plant
from mbt_planner.model.schedule import Order, StockEntry
from mbt_planner.model.windows import Horizon
from mbt_planner.model.wording import counted, some_of

_PRODUCT_DEFAULTS = {
    "rework_yield": "Rework yield is taken as 80%",
    "rework_rate": "Rework rate is taken as 5%",
    "lot_cost": "Lot cost is taken as 0",
    "holding_per_day": "Holding cost is taken as 0",
}
_ZERO_BY_DEFAULT = {
    "lot_forming": "Lot forming",
    "tray_sorting": "Tray sorting",
    "transfer": "Transfer",
    "dc_test": "DC test",
    "guard": "Guard",
    "default_setup": "Default setup",
    "same_product_setup": "Same-product setup",
    "board_turnaround": "Board turnaround",
}
_ASSUMED = (
    (
        (Figure.SETUP, Figure.USUAL_SETUP),
        Severity.CAUTION,
        Kind.ASSUMED_TIMES,
        "Setup times are assumed from the schedule's changeovers. A longer real one may delay an order.",
    ),
    (
        (Figure.BURN_IN,),
        Severity.CAUTION,
        Kind.ASSUMED_TIMES,
        "Burn-in time is assumed from the schedule for {}. A longer real one may delay an order.",
    ),
    (
        (Figure.UNIT_SAVING,),
        Severity.CAUTION,
        Kind.ASSUMED,
        "Unit saving is assumed for {}, so the money shown rests on assumed prices.",
    ),
    (
        (Figure.MIN_LOT, Figure.MAX_LOT),
        Severity.WARNING,
        Kind.ASSUMED,
        "Lot sizes are assumed from the schedule for {}.",
    ),
    ((Figure.GROUP,), Severity.WARNING, Kind.ASSUMED, "The group is assumed from the schedule for {}."),
)
_CONFIRM = "Confirm it in Plant data, or clear the Assumed column of the export."


def warn_about_data(
    plant: Plant, blocks: Mapping[str, Sequence[Block]], stock: Sequence[StockEntry], horizon: Horizon
) -> Iterator[Finding]:
    if not horizon.start_is_stated:
        yield Finding(
            Severity.CAUTION,
            Kind.NO_PLAN_START,
            f"No Plan start is given, so the earliest Start, {show_date_time(horizon.start)}, is used. If "
            "Stock was counted later than that, some rejects are counted twice. State Plan start in "
            "Settings, or pass --from.",
        )
    if not plant.has_setup_times:
        yield Finding(
            Severity.CAUTION,
            Kind.UNKNOWN_SETUP,
            "No setup times are given, so rework is packed right up to the next order and may delay it. "
            "Fill in Setups, or Default setup in Settings.",
        )
    yield from _assumptions(plant)
    if estimated := sum(entry.quantity for entry in stock if entry.estimated):
        message = f"Stock was not counted: {counted(estimated, 'unit')} carried forward from an earlier plan."
        yield Finding(Severity.WARNING, Kind.ESTIMATED_STOCK, message)
    for message in _defaults_used(plant, blocks, horizon):
        yield Finding(Severity.WARNING, Kind.DEFAULT, message)
    for oven, of_oven in blocks.items():
        yield from _overlaps(oven, of_oven)


def _assumptions(plant: Plant) -> Iterator[Finding]:
    for figures, severity, kind, message in _ASSUMED:
        if plant.assumes(*figures):
            subjects = sorted({str(a.subject[-1]) for a in plant.assumed if a.figure in figures})
            yield Finding(severity, kind, f"{message.format(some_of(subjects))} {_CONFIRM}")


def _defaults_used(plant: Plant, blocks: Mapping[str, Sequence[Block]], horizon: Horizon) -> Iterator[str]:
    if not horizon.end_is_stated:
        yield f"No Plan end is given, so the latest End, {show_date_time(horizon.end)}, is used."
    settings = plant.settings
    if zeros := [label for name, label in _ZERO_BY_DEFAULT.items() if name in settings.defaulted]:
        yield f"Not in Settings, so taken as 0 minutes: {', '.join(zeros)}."
    if "start_includes_setup" in settings.defaulted:
        yield "Start includes setup is not in Settings, so each Start is taken as the start of burn-in."
    for name, default in _PRODUCT_DEFAULTS.items():
        if products := [product.name for product in plant.products.values() if name in product.defaulted]:
            yield f"{default} for {some_of(products)}."
    if rows := [f"{p} in {group}" for (group, p), c in plant.capacities.items() if c.stated_min_lot is None]:
        yield f"Min lot is taken as 85% of Max lot for {some_of(rows)}."
    sources = (block.source for block in chain(*blocks.values()))
    if endless := sum(isinstance(source, Order) and source.end is None for source in sources):
        yield f"End is taken as the start of burn-in plus the burn-in time for {counted(endless, 'order')}."


def _overlaps(oven: str, blocks: Sequence[Block]) -> Iterator[Finding]:
    pairs: list[tuple[Block, Block]] = []
    batches: set[tuple[str | None, int, int]] = set()
    last: Block | None = None
    for block in blocks:
        batch = (block.product, block.start, block.end)
        if last is not None and block.start < last.end and batch not in batches:
            pairs.append((last, block))
        batches.add(batch)
        last = ended_last(last, block)
    if pairs:
        running, starting = pairs[0]
        more = f" The oven has {counted(len(pairs) - 1, 'more such overlap')}." if len(pairs) > 1 else ""
        message = (
            f"On {oven}, {starting} starts on {show_time(starting.start)}, before {running} has ended. "
            f"The oven counts as busy until both end.{more}"
        )
        yield Finding(Severity.WARNING, Kind.OVERLAP, message, oven=oven, at=starting.start)
