"""Reads what the planner types, by the same rules as a workbook's cells."""

from typing import Any

from mbt_planner.language import tr
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.plant import Plant
from mbt_planner.workbook import Column, Kind
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.names import name_key, nearest
from mbt_planner.workbook.values import parse


def read_typed(column: Column, text: str, plant: Plant) -> Any:  # noqa: ANN401 (the type follows the column)
    """Raises `RefusedError`."""
    if column.required and not text.strip():
        raise RefusedError(tr("{column} cannot be blank.").format(column=column.caption))
    try:
        value = parse(column.kind, text)
    except UnreadableError as refusal:
        wrong = refusal.about(f'{column.caption} "{text}"')
        raise RefusedError(f"{wrong} {refusal.remedy}") from None
    known = {Kind.OVEN: plant.ovens, Kind.PRODUCT: plant.products}.get(column.kind)
    if known is None:
        return value
    spellings = {name_key(name): name for name in known}
    if name_key(value) not in spellings:
        hint = nearest(name_key(value), spellings)
        unknown = (
            tr('There is no oven "{name}".')
            if column.kind is Kind.OVEN
            else tr('There is no product "{name}".')
        )
        guess = " " + tr("Did you mean {name}?").format(name=hint) if hint else ""
        raise RefusedError(unknown.format(name=text) + guess)
    return spellings[name_key(value)]


def complaint_about(column: Column, text: str, plant: Plant) -> str:
    try:
        if text.strip():
            read_typed(column, text, plant)
    except RefusedError as refusal:
        return str(refusal)
    return ""
