"""The Gantt's rows: ovens under their groups, filtered, with some groups folded."""

from bisect import bisect_right
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from mbt_planner.gui.state.figures import Figures

_GROUP_HEIGHT = 20
_OVEN_HEIGHTS = range(26, 65)


@dataclass(frozen=True)
class RowFilter:
    group: str | None = None
    product: str | None = None
    """Shows the ovens that can run it, and dims the other products' lots."""
    needs_slack: bool = False

    def admits(self, figures: Figures, oven: str) -> bool:
        plant = figures.plan.problem.plant
        return (
            self.group in (None, plant.ovens[oven])
            and (self.product is None or plant.capacity(oven, self.product) is not None)
            and (not self.needs_slack or bool(figures.windows_by_oven[oven]) or oven in figures.lots_by_oven)
        )


@dataclass(frozen=True, slots=True)
class Row:
    group: str
    oven: str | None
    """None for the group's heading."""
    top: int
    height: int
    is_folded: bool = False


class Rows:
    def __init__(self, figures: Figures, shown: RowFilter, folded: Collection[str], room: int) -> None:
        """A few ovens grow to fill `room` pixels."""
        plant = figures.plan.problem.plant
        groups: dict[str, list[str]] = {group: [] for group in plant.ovens.values()}
        for oven, group in plant.ovens.items():
            if shown.admits(figures, oven):
                groups[group].append(oven)
        groups = {group: ovens for group, ovens in groups.items() if ovens}
        share = (room - len(groups) * _GROUP_HEIGHT) // max(1, sum(map(len, groups.values())))
        oven_height = min(max(share, _OVEN_HEIGHTS[0]), _OVEN_HEIGHTS[-1])

        self._rows: list[Row] = []
        self.height = 0
        for group, ovens in groups.items():
            self._add(Row(group, None, self.height, _GROUP_HEIGHT, group in folded))
            for oven in () if group in folded else ovens:
                self._add(Row(group, oven, self.height, oven_height))
        self.by_oven = {row.oven: row for row in self._rows if row.oven is not None}
        self._tops = [row.top for row in self._rows]

    def at(self, y: float) -> Row | None:
        return self._rows[bisect_right(self._tops, y) - 1] if 0 <= y < self.height else None

    def between(self, top: float, bottom: float) -> Sequence[Row]:
        return self._rows[max(0, bisect_right(self._tops, top) - 1) : bisect_right(self._tops, bottom)]

    def _add(self, row: Row) -> None:
        self._rows.append(row)
        self.height += row.height
