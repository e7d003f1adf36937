"""Warnings about the data itself, whatever is planned on it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from mbt_planner.language import tr
from mbt_planner.model.blocks import Block, ended_last
from mbt_planner.model.clock import show_date_time, show_time
from mbt_planner.model.findings import Finding, Kind, Severity
from mbt_planner.model.plant import Figure, Plant
from mbt_planner.model.schedule import Order, StockEntry
from mbt_planner.model.windows import Horizon
from mbt_planner.model.wording import counted, some_of

_PRODUCT_DEFAULTS = {
    "rework_yield": tr("Rework yield is taken as 80% for {names}."),
    "rework_rate": tr("Rework rate is taken as 5% for {names}."),
    "lot_cost": tr("Lot cost is taken as 0 for {names}."),
    "holding_per_day": tr("Holding cost is taken as 0 for {names}."),
}
_ZERO_BY_DEFAULT = {
    "lot_forming": tr("Lot forming"),
    "tray_sorting": tr("Tray sorting"),
    "transfer": tr("Transfer"),
    "dc_test": tr("DC test"),
    "guard": tr("Guard"),
    "default_setup": tr("Default setup"),
    "same_product_setup": tr("Same-product setup"),
    "board_turnaround": tr("Board turnaround"),
}
_ASSUMED = (
    (
        (Figure.SETUP, Figure.USUAL_SETUP),
        Severity.CAUTION,
        Kind.ASSUMED_TIMES,
        tr("Setup times are assumed from the schedule's changeovers. A longer real one may delay an order."),
    ),
    (
        (Figure.BURN_IN,),
        Severity.CAUTION,
        Kind.ASSUMED_TIMES,
        tr("Burn-in time is assumed from the schedule for {names}. A longer real one may delay an order."),
    ),
    (
        (Figure.UNIT_SAVING,),
        Severity.CAUTION,
        Kind.ASSUMED,
        tr("Unit saving is assumed for {names}, so the money shown rests on assumed prices."),
    ),
    (
        (Figure.MIN_LOT, Figure.MAX_LOT),
        Severity.WARNING,
        Kind.ASSUMED,
        tr("Lot sizes are assumed from the schedule for {names}."),
    ),
    (
        (Figure.GROUP,),
        Severity.WARNING,
        Kind.ASSUMED,
        tr("The group is assumed from the schedule for {names}."),
    ),
)
_CONFIRM = tr("Confirm it in Plant data, or clear the Assumed column of the export.")


def warn_about_data(
    plant: Plant, blocks: Mapping[str, Sequence[Block]], stock: Sequence[StockEntry], horizon: Horizon
) -> Iterator[Finding]:
    if not horizon.start_is_stated:
        message = tr(
            "No Plan start is given, so the earliest Start, {start}, is used. If Stock was counted "
            "later than that, some rejects are counted twice. State Plan start in Settings, or pass "
            "--from."
        ).format(start=show_date_time(horizon.start))
        yield Finding(Severity.CAUTION, Kind.NO_PLAN_START, message)
    if not plant.has_setup_times:
        message = tr(
            "No setup times are given, so rework is packed right up to the next order and may delay "
            "it. Fill in Setups, or Default setup in Settings."
        )
        yield Finding(Severity.CAUTION, Kind.UNKNOWN_SETUP, message)
    yield from _assumptions(plant)
    if estimated := sum(entry.quantity for entry in stock if entry.estimated):
        message = tr("Stock was not counted: {units} carried forward from an earlier plan.").format(
            units=counted(estimated, "unit")
        )
        yield Finding(Severity.WARNING, Kind.ESTIMATED_STOCK, message)
    for message in _defaults_used(plant, blocks, horizon):
        yield Finding(Severity.WARNING, Kind.DEFAULT, message)
    for oven, of_oven in blocks.items():
        yield from _overlaps(oven, of_oven)


def _assumptions(plant: Plant) -> Iterator[Finding]:
    for figures, severity, kind, message in _ASSUMED:
        if plant.assumes(*figures):
            subjects = sorted({str(a.subject[-1]) for a in plant.assumed if a.figure in figures})
            yield Finding(severity, kind, f"{message.format(names=some_of(subjects))} {_CONFIRM}")


def _defaults_used(plant: Plant, blocks: Mapping[str, Sequence[Block]], horizon: Horizon) -> Iterator[str]:
    if not horizon.end_is_stated:
        yield tr("No Plan end is given, so the latest End, {end}, is used.").format(
            end=show_date_time(horizon.end)
        )
    settings = plant.settings
    if zeros := [label for name, label in _ZERO_BY_DEFAULT.items() if name in settings.defaulted]:
        yield tr("Not in Settings, so taken as 0 minutes: {names}.").format(names=", ".join(zeros))
    if "start_includes_setup" in settings.defaulted:
        yield tr("Start includes setup is not in Settings, so each Start is taken as the start of burn-in.")
    for name, default in _PRODUCT_DEFAULTS.items():
        if products := [product.name for product in plant.products.values() if name in product.defaulted]:
            yield default.format(names=some_of(products))
    if rows := [
        tr("{product} in {group}").format(product=p, group=group)
        for (group, p), c in plant.capacities.items()
        if c.stated_min_lot is None
    ]:
        yield tr("Min lot is taken as 85% of Max lot for {names}.").format(names=some_of(rows))
    sources = (block.source for block in chain(*blocks.values()))
    if endless := sum(isinstance(source, Order) and source.end is None for source in sources):
        yield tr("End is taken as the start of burn-in plus the burn-in time for {orders}.").format(
            orders=counted(endless, "order")
        )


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
        message = tr(
            "On {oven}, {starting} starts on {time}, before {running} has ended. The oven counts as "
            "busy until both end."
        ).format(oven=oven, starting=starting, time=show_time(starting.start), running=running)
        if len(pairs) > 1:
            message += tr(" Further overlaps on this oven: {number:,}.").format(number=len(pairs) - 1)
        yield Finding(Severity.WARNING, Kind.OVERLAP, message, oven=oven, at=starting.start)
