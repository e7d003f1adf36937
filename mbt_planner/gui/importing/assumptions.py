"""Shows what the schedule says about the plant, before anything is planned on it."""

from collections.abc import Iterator, Sequence

from PySide6.QtWidgets import QFormLayout, QWidget

from mbt_planner.gui.dialogs.form import Form
from mbt_planner.gui.look.widgets import STRETCH, label
from mbt_planner.language import tr
from mbt_planner.model.clock import show_duration
from mbt_planner.model.plant import Figure, Plant
from mbt_planner.model.wording import counted, some_of
from mbt_planner.workbook import InputProblem

_MOST_NAMES = 4
_WIDTH = 720
_NEXT = tr(
    "Each assumed figure is marked ≈ under Plant data, until you correct or confirm it. "
    "While a time is assumed, the plan cannot promise that no order is delayed."
)


class AssumptionsDialog(Form):
    def __init__(self, parent: QWidget, name: str, plant: Plant, causes: Sequence[InputProblem]) -> None:
        super().__init__(parent, tr("Open {file}").format(file=name), tr("Assume these"))
        form = QFormLayout()
        form.setHorizontalSpacing(16)
        form.setVerticalSpacing(8)
        for topic, text in _assumptions(plant):
            form.addRow(label(topic, "strong"), label(text, wrap=True))
        title = label(tr("Fill in the plant data from the schedule?"), "title")
        missing = label(_what_is_missing(name, causes), wrap=True)
        self.lay_out(title, missing, form, label(_NEXT, "aside", wrap=True), STRETCH, spacing=12)
        self.resize(_WIDTH, self.heightForWidth(_WIDTH))


def _what_is_missing(name: str, causes: Sequence[InputProblem]) -> str:
    unknown = list({problem.value: problem for problem in causes if problem.value}.values())
    if not unknown:
        tables = some_of([problem.table.caption for problem in causes if problem.table])
        return tr("{file} lacks these tables: {tables}. Its schedule shows this:").format(
            file=name, tables=tables
        )
    lines = [f"{problem.wrong} {problem.remedy}" for problem in unknown[:_MOST_NAMES]]
    if (more := len(unknown) - _MOST_NAMES) > 0:
        lines.append(
            tr("So it is with 1 more name.")
            if more == 1
            else tr("So it is with {more:,} more names.").format(more=more)
        )
    return "\n".join([tr("{file} has names that the remembered plant data lacks.").format(file=name), *lines])


def _assumptions(plant: Plant) -> Iterator[tuple[str, str]]:
    def assumed(figure: Figure) -> set[tuple[str | None, ...]]:
        return {assumption.subject for assumption in plant.assumed if assumption.figure is figure}

    subjects = {figure: assumed(figure) for figure in Figure}
    if ovens := [oven for oven in plant.ovens if (oven,) in subjects[Figure.GROUP]]:
        groups = counted(len({plant.ovens[oven] for oven in ovens}), "group")
        yield (
            tr("Ovens"),
            tr("{ovens} in {groups}. Each may run only the products that it ran.").format(
                ovens=counted(len(ovens), "oven"), groups=groups
            ),
        )
    if products := [p for p in plant.products.values() if (p.name,) in subjects[Figure.BURN_IN]]:
        times = some_of([f"{p.name} {show_duration(p.burn_in)}" for p in products], _MOST_NAMES)
        yield tr("Burn-in"), tr("The usual length of each product's orders: {times}.").format(times=times)
    if sizes := [size.max_lot for key, size in plant.capacities.items() if key in subjects[Figure.MAX_LOT]]:
        yield (
            tr("Lot sizes"),
            tr("No larger than the batches that the ovens ran: {sizes} units.").format(sizes=_span(sizes)),
        )
    if plant.assumes(Figure.SETUP, Figure.USUAL_SETUP):
        seen = [minutes for key, minutes in plant.setups.items() if key in subjects[Figure.SETUP]]
        gaps = (
            [tr("The shortest gap between two products' orders, {minutes} min.").format(minutes=_span(seen))]
            if seen
            else []
        )
        rest = tr("A change that the schedule does not show takes {minutes} min.").format(
            minutes=plant.settings.default_setup
        )
        yield tr("Setups"), " ".join([*gaps, rest])
    if plant.assumes(Figure.UNIT_SAVING):
        yield (
            tr("Prices"),
            tr("A schedule has none, so each recovered unit saves 1. The gain then counts units, not money."),
        )


def _span(figures: Sequence[int]) -> str:
    least, most = min(figures), max(figures)
    return f"{least:,}" if least == most else tr("{least:,} to {most:,}").format(least=least, most=most)
