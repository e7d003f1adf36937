"""An oven's orders and downtime, made ready to be drawn again and again."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from mbt_planner.model.blocks import Block, ended_last
from mbt_planner.model.problem import Problem
from mbt_planner.model.schedule import Order


@dataclass(frozen=True)
class OvenBlocks:
    orders: NDArray[np.int64]
    """Start and end, a row each."""
    setups: NDArray[np.int64]
    labelled: NDArray[np.int64]
    """The part of each order that no later one covers, inside the plan: real schedules overlap."""
    labels: list[tuple[str, str, str]]
    """For each order, from the longest to the shortest."""
    downtime: list[Block]


class BlockCache:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._ovens: dict[str, OvenBlocks] = {}

    def on(self, oven: str) -> OvenBlocks:
        if oven not in self._ovens:
            self._ovens[oven] = _gather(self.problem, oven)
        return self._ovens[oven]


def _gather(problem: Problem, oven: str) -> OvenBlocks:
    spans, setups, labels, downtime = [], [], [], []
    last: Block | None = None
    for block in problem.blocks[oven]:
        if isinstance(order := block.source, Order):
            spans.append((block.start, block.end))
            labels.append((f"{order.product}\n{order.lot}", f"{order.product}  {order.lot}", order.product))
            begins = block.start - problem.plant.setup(oven, last.product if last else None, order.product)
            setups.append((max(begins, last.end) if last else begins, block.start))
        else:
            downtime.append(block)
        last = ended_last(last, block)
    orders = np.array(spans, np.int64).reshape(-1, 2)
    labelled = orders.clip(problem.horizon.start, problem.horizon.end)
    labelled[:-1, 1] = np.minimum(labelled[:-1, 1], labelled[1:, 0])
    return OvenBlocks(orders, np.array(setups, np.int64).reshape(-1, 2), labelled, labels, downtime)
