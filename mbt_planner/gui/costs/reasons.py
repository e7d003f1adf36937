"""Why the plan passes over a stretch's highest index, in money and in lots."""

from mbt_planner.language import tr
from mbt_planner.model.editing.edits import RefusedError
from mbt_planner.model.editing.swaps import swap_in
from mbt_planner.model.plan import Plan
from mbt_planner.model.weighing.candidates import Candidate
from mbt_planner.model.weighing.explanation import Decision
from mbt_planner.model.wording import show_money


def why_not_the_highest(plan: Plan, decision: Decision) -> str:
    """Empty if the plan does take it, or there is none."""
    highest = decision.highest
    if highest is None or highest is decision.chosen:
        return ""
    lead = tr("{product} has the highest index.").format(product=highest.product.name)
    try:
        swap = swap_in(plan, decision.options.opening, highest)
    except RefusedError as refusal:
        return f"{lead} {refusal}"
    outcome = (
        tr("Using it here would cost the plan {amount}{losses}.")
        if swap.gain_change < 0
        else tr("Using it here would add {amount} to the plan{losses}.")
    )
    losses = f": {swap.name_losses(4)}" if swap.losses else ""
    outcome = outcome.format(amount=show_money(abs(swap.gain_change)), losses=losses)
    return " ".join(filter(None, [lead, outcome, _held_back(plan, highest)]))


def _held_back(plan: Plan, candidate: Candidate) -> str:
    """For a policy that looks beyond the plan."""
    product = candidate.product
    worth, now = plan.worth_of_stock.get(product.name), product.unit_saving * product.rework_yield
    if worth is None:
        return ""
    outlook = (
        tr("it is scarce, and a later window will take it")
        if worth > now / 2
        else tr("there is more than the ovens can rework")
    )
    return tr(
        "Over the days ahead a unit left in stock should still earn {worth} of its {now}: "
        "{outlook}. Lots may also wait for forecast rejects to be counted."
    ).format(worth=show_money(worth), now=show_money(now), outlook=outlook)
