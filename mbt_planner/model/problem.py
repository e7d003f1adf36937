"""Everything that a plan takes as given, and what follows from it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from math import fsum

from mbt_planner.model.blocks import Block, Run, in_time_order, lay_blocks
from mbt_planner.model.boards import BoardUse, boards_held_by_orders
from mbt_planner.model.clock import Minute
from mbt_planner.model.data_warnings import warn_about_data
from mbt_planner.model.findings import Finding
from mbt_planner.model.lots import Lot
from mbt_planner.model.plant import Plant
from mbt_planner.model.schedule import Downtime, Drawn, Need, Order, StockEntry
from mbt_planner.model.stock import Supply, gather_supply
from mbt_planner.model.windows import Horizon, Slack


@dataclass(frozen=True)
class Problem:
    """Immutable, so the costly indexes below are built once and shared by every plan and edit."""

    plant: Plant
    orders: tuple[Order, ...]
    downtime: tuple[Downtime, ...] = ()
    stock: tuple[StockEntry, ...] = ()
    needs: tuple[Need, ...] = ()
    stated_start: Minute | None = None
    stated_end: Minute | None = None
    drawn: tuple[Drawn, ...] = ()
    notices: tuple[Finding, ...] = field(default=(), compare=False)
    """What the reader had to say about the files."""

    def __post_init__(self) -> None:
        if not self.orders and None in (self.stated_start, self.stated_end):
            raise ValueError("with no orders, the plan's start and end must both be stated")

    @cached_property
    def blocks(self) -> Mapping[str, tuple[Block, ...]]:
        return lay_blocks(self.plant, self.orders, self.downtime)

    @cached_property
    def runs(self) -> tuple[Run, ...]:
        """By oven, then start."""
        blocks = chain(*self.blocks.values())
        return tuple(Run(block.source, block) for block in blocks if isinstance(block.source, Order))

    @cached_property
    def horizon(self) -> Horizon:
        start, end = self.stated_start, self.stated_end
        if start is None:
            start = min(order.start for order in self.orders)
        if end is None:
            end = max(run.block.end for run in self.runs)
        return Horizon(start, end, self.stated_start is not None, self.stated_end is not None)

    @cached_property
    def supply(self) -> Mapping[str, Supply]:
        return gather_supply(self.plant, self.stock, chain(*self.blocks.values()), self.horizon)

    @cached_property
    def holding_without_rework(self) -> float:
        return fsum(
            self.plant.products[product].holding_per_minute
            * sum(arrival.quantity * (self.horizon.end - arrival.held_from) for arrival in supply.arrivals)
            for product, supply in self.supply.items()
        )

    @cached_property
    def warnings(self) -> tuple[Finding, ...]:
        return (*warn_about_data(self.plant, self.blocks, self.stock, self.horizon), *self.notices)

    def end_of(self, lot: Lot) -> Minute:
        return lot.start + self.plant.products[lot.product].burn_in

    def boards_with(self, lots: tuple[Lot, ...]) -> dict[str, BoardUse]:
        """The board sets that orders and `lots` hold, in a copy that the caller may change."""
        boards = {product: use.copy() for product, use in self._order_boards.items()}
        for lot in lots:
            if lot.product in boards:
                boards[lot.product].add(lot.start, self.end_of(lot))
        return boards

    def slack_after(self, earlier_lots: tuple[Lot, ...]) -> Slack:
        """The windows left by the orders, downtime, and rework that started before the plan."""
        if earlier_lots not in self._slacks:
            blocks = dict(self.blocks)
            for row, lot in enumerate(earlier_lots, len(self.orders) + len(self.downtime)):
                block = Block(lot.start, self.end_of(lot), lot.product, row, lot)
                blocks[lot.oven] = in_time_order([*blocks[lot.oven], block])
            self._slacks.setdefault(earlier_lots, Slack(self.plant, blocks, self.horizon))
        return self._slacks[earlier_lots]

    def borrow_layout(self, old: "Problem") -> None:
        """Saves laying the schedule out again after an edit, to a price say, that cannot have moved it."""
        if old is not self and not self._slacks and self._layout_inputs == old._layout_inputs:
            vars(self)["blocks"] = old.blocks
            self._slacks.update(
                {lots: slack.for_plant(self.plant) for lots, slack in list(old._slacks.items())}
            )

    @property
    def _layout_inputs(self) -> tuple[object, ...]:
        plant = self.plant
        burn_ins = [(name, product.burn_in) for name, product in plant.products.items()]
        setups = (plant.setups, plant.settings) if plant.settings.start_includes_setup else None
        span = self.stated_start, self.stated_end
        return span, [*plant.ovens.items()], burn_ins, setups, self.downtime, self.orders

    @cached_property
    def _slacks(self) -> dict[tuple[Lot, ...], Slack]:
        return {}

    @cached_property
    def _order_boards(self) -> Mapping[str, BoardUse]:
        return boards_held_by_orders(self.plant, self.blocks)
