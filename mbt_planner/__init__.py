"""MBT Planner: profitable rework in the slack of a burn-in schedule.

The names in `__all__` are the public API. Everything else in the package may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mbt_planner.api import InputError, Report, SaveError, check, plan, read, write

__all__ = ["InputError", "Report", "SaveError", "check", "plan", "read", "write"]


def __getattr__(name: str) -> object:
    # On first use, so that importing the model does not import the layers above it.
    if name in __all__:
        return getattr(import_module("mbt_planner.api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
