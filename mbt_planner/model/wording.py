"""How figures and lists read in every message, view and report."""

from collections.abc import Sequence


def show_money(amount: float, decimals: int = 2, *, signed: bool = False) -> str:
    return f"{amount:{'+' if signed else ''}z,.{decimals}f}".replace("-", "−")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


def some_of(names: Sequence[str], most: int = 5) -> str:
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"
