"""What the planner should know about a plan or its data."""

from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from mbt_planner.language import tr
from mbt_planner.model.clock import Minute


class Severity(IntEnum):
    """In the order in which findings are listed."""

    ERROR = 0
    CAUTION = 1
    """A warning about missing data that can make the whole plan unsafe."""
    WARNING = 2

    @property
    def caption(self) -> str:
        return (tr("Error"), tr("Caution"), tr("Warning"))[self]


class Kind(Enum):
    # The seven rules, in their order.
    NOT_ELIGIBLE = auto()
    LOT_SIZE = auto()
    OUTSIDE_WINDOW = auto()
    SETUP_IN = auto()
    SETUP_OUT = auto()
    STOCK = auto()
    BOARDS = auto()

    GUARD = auto()
    KEPT_FREE = auto()
    PREPARE_NOW = auto()
    CHECK_OVEN_FREE = auto()
    UNKNOWN_SETUP = auto()
    ASSUMED_TIMES = auto()
    ASSUMED = auto()
    RUNS_INTO_ORDER = auto()
    NO_PLAN_START = auto()
    OVERLAP = auto()
    ESTIMATED_STOCK = auto()
    AGEING = auto()
    UNMET_NEED = auto()
    POLICY = auto()
    DEFAULT = auto()
    INPUT = auto()


@dataclass(frozen=True, slots=True)
class Finding:
    severity: Severity
    kind: Kind
    message: str
    lot: str | None = None
    oven: str | None = None
    at: Minute | None = None

    @property
    def is_error(self) -> bool:
        return self.severity is Severity.ERROR

    def __str__(self) -> str:
        return f"{self.lot}: {self.message}" if self.lot else self.message
