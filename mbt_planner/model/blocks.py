"""What occupies each oven and never moves."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from operator import attrgetter

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute
from mbt_planner.model.lots import Lot
from mbt_planner.model.plant import Plant
from mbt_planner.model.schedule import Downtime, Order


@dataclass(frozen=True, slots=True)
class Block:
    """An order's burn-in, a downtime, or a rework lot that started before the plan."""

    start: Minute
    end: Minute
    product: str | None
    """None for downtime."""
    row: int
    """Breaks ties: orders in their sheet's order, then downtime, then rework."""
    source: Order | Downtime | Lot

    @property
    def is_order(self) -> bool:
        return isinstance(self.source, Order)

    def __str__(self) -> str:
        match self.source:
            case Order(lot=lot):
                name = tr("order {lot}") if lot else tr("the {product} order")
                return name.format(lot=lot, product=self.product)
            case Downtime(reason=reason):
                return tr("downtime ({reason})").format(reason=reason) if reason else tr("downtime")
            case Lot(name=name):
                return tr("rework lot {name}").format(name=name)


@dataclass(frozen=True, slots=True)
class Run:
    """An order, with the times of its burn-in."""

    order: Order
    block: Block


def ended_last(so_far: Block | None, block: Block) -> Block:
    if so_far is None or (block.end, -block.row) > (so_far.end, -so_far.row):
        return block
    return so_far


def in_time_order(blocks: Iterable[Block]) -> tuple[Block, ...]:
    return tuple(sorted(blocks, key=attrgetter("start", "row")))


def lay_blocks(
    plant: Plant, orders: Sequence[Order], downtime: Sequence[Downtime]
) -> dict[str, tuple[Block, ...]]:
    """Each oven's blocks, by start."""
    rows: dict[str, list[tuple[int, Order | Downtime]]] = {oven: [] for oven in plant.ovens}
    sources: list[Order | Downtime] = [*orders, *downtime]
    for row, source in enumerate(sources):
        rows[source.oven].append((row, source))
    return {oven: _lay_oven(plant, of_oven) for oven, of_oven in rows.items()}


def _lay_oven(plant: Plant, rows: list[tuple[int, Order | Downtime]]) -> tuple[Block, ...]:
    blocks: list[Block] = []
    last: Block | None = None
    rows.sort(key=lambda entry: entry[1].start)
    # Lots that start together share a predecessor, so that a split batch stays one batch.
    for _, together in groupby(rows, key=lambda entry: entry[1].start):
        before = last.product if last else None
        for row, source in together:
            blocks.append(_block(plant, row, source, before))
            last = ended_last(last, blocks[-1])
    return in_time_order(blocks)


def _block(plant: Plant, row: int, source: Order | Downtime, before: str | None) -> Block:
    if isinstance(source, Downtime):
        return Block(source.start, source.end, None, row, source)
    start = source.start
    if plant.settings.start_includes_setup:
        start += plant.setup(source.oven, before, source.product)
    end = start + plant.products[source.product].burn_in if source.end is None else source.end
    return Block(min(start, end), end, source.product, row, source)
