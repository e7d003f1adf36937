"""Why a product is not a candidate for an opening. Each reason is data, and reads as a phrase."""

from dataclasses import dataclass
from typing import TypeAlias

from mbt_planner.language import tr
from mbt_planner.model.boards import describe_shortage
from mbt_planner.model.clock import Minute, show_span, show_time
from mbt_planner.model.lots import KeptFree


@dataclass(frozen=True, slots=True)
class TooShort:
    needs: int
    has: int

    def __str__(self) -> str:
        return tr("needs {needs:,} min, has {has:,}").format(needs=self.needs, has=self.has)


@dataclass(frozen=True, slots=True)
class TooLittleStock:
    ready: int
    min_lot: int
    enough_at: Minute | None

    def __str__(self) -> str:
        if self.enough_at is None:
            return tr("{ready:,} ready of {min_lot:,}; never enough in this plan").format(
                ready=self.ready, min_lot=self.min_lot
            )
        return tr("{ready:,} ready of {min_lot:,}; enough on {time}").format(
            ready=self.ready, min_lot=self.min_lot, time=show_time(self.enough_at)
        )


@dataclass(frozen=True, slots=True)
class NoBoards:
    sets: int
    since: Minute
    until: Minute

    def __str__(self) -> str:
        return describe_shortage(self.sets, self.since, self.until)


@dataclass(frozen=True, slots=True)
class KeptOut:
    stretch: KeptFree

    def __str__(self) -> str:
        return tr("kept free {span}").format(span=show_span(self.stretch.start, self.stretch.end))


Obstacle: TypeAlias = TooShort | TooLittleStock | NoBoards | KeptOut
