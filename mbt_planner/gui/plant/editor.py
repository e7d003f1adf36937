"""The Plant data tab."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QWidget

from mbt_planner.gui.desk import Desk
from mbt_planner.gui.look.widgets import button, column, holding, label, row, set_look, side_list
from mbt_planner.gui.plant.grid_model import ASSUMED_SIGN
from mbt_planner.gui.plant.grids import RowGrid, SettingsGrid, SetupGrid
from mbt_planner.gui.plant.sheet import Sheet
from mbt_planner.gui.state.draft import Draft
from mbt_planner.language import tr
from mbt_planner.workbook import Table
from mbt_planner.workbook.assumed import FIGURES, with_marks

TABLES = (
    Table.PRODUCTS,
    Table.OVENS,
    Table.CAPACITY,
    Table.SETUPS,
    Table.DOWNTIME,
    Table.STOCK,
    Table.NEEDS,
    Table.SETTINGS,
)


class PlantEditor(QWidget):
    remember_requested = Signal()

    def __init__(self, desk: Desk, draft: Draft) -> None:
        super().__init__()
        self._document, self._draft = desk.document, draft
        self._shown: tuple[Table, str | None] | None = None
        self.tables = side_list([table.caption for table in TABLES], tr("Tables"))
        self.sheet = Sheet()
        self.groups = QComboBox()
        self.groups.setAccessibleName(tr("Group"))
        self.groups.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.message = label(wrap=True)
        self.delete_rows = button(tr("Delete rows"), lambda: self.sheet.clear_selected(whole_rows=True))
        self.discard = button(tr("Discard changes"), draft.discard)
        self.remember = button(tr("Remember"), self.remember_requested.emit)
        self.remember.setToolTip(tr("Keep this plant data for tomorrow, in place of what is remembered"))
        self.confirm = button(tr("Confirm selected"), self.sheet.confirm_selected)
        self.confirm_all = button("", self._confirm_all)
        buttons = (self.discard, self.confirm, self.confirm_all, self.delete_rows, self.remember)
        bar = row(self.groups, self.message, *buttons, margins=(8, 3))
        bar.setStretch(1, 1)
        self.setLayout(row(self.tables, column(holding(bar), self.sheet, spacing=0), spacing=0))

        self.tables.currentRowChanged.connect(self._refresh)
        self.groups.currentIndexChanged.connect(self._refresh)
        self.sheet.complained.connect(self._show_message)
        self.sheet.refused.connect(desk.say)
        draft.changed.connect(self._refresh)
        desk.document.settled.connect(self._offer_to_remember)

    def show_table(self, table: Table) -> None:
        self.tables.setCurrentRow(TABLES.index(table))

    def show_assumed(self) -> None:
        self.show_table(next(filter(self._has_assumptions, TABLES), TABLES[0]))

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible() or not self._document.is_open:
            return
        table, plant = TABLES[self.tables.currentRow()], self._document.plan.problem.plant
        self._offer_groups(list(dict.fromkeys(plant.ovens.values())), is_needed=table is Table.SETUPS)
        group = self.groups.currentData()
        if table is Table.SETUPS:
            grid: RowGrid = SetupGrid(self._draft, plant, group)
        else:
            grid = SettingsGrid(self._draft) if table is Table.SETTINGS else RowGrid(self._draft, table)
        self.sheet.show_grid(grid, plant, is_same_table=self._shown == (table, group))
        self._shown = table, group
        self.delete_rows.setVisible(grid.can_grow)
        self.discard.setVisible(self._draft.is_waiting)
        self._show_message("")
        self._show_marks(table)

    def _has_assumptions(self, table: Table) -> bool:
        return self._document.plan.problem.plant.assumes(*FIGURES.get(table, {}).values())

    def _show_marks(self, shown: Table) -> None:
        for index, table in enumerate(TABLES):
            sign = f" {ASSUMED_SIGN}" if self._has_assumptions(table) else ""
            self.tables.item(index).setText(table.caption + sign)
        self.confirm.setVisible(self._has_assumptions(shown))
        self.confirm_all.setVisible(any(map(self._has_assumptions, _with_defaults(shown))))
        self.confirm_all.setText(tr("Confirm all {table}").format(table=shown.caption.lower()))

    def _confirm_all(self) -> None:
        tables = filter(self._has_assumptions, _with_defaults(TABLES[self.tables.currentRow()]))
        self._draft.edit_together(
            {t: [with_marks(t, row, ()) for row in self._draft.rows(t)] for t in tables}
        )

    def _offer_groups(self, groups: list[str], *, is_needed: bool) -> None:
        self.groups.setVisible(is_needed)
        if [self.groups.itemData(index) for index in range(self.groups.count())] != [*groups, None]:
            setups = self._document.plan.problem.plant.setups
            with QSignalBlocker(self.groups):
                self.groups.clear()
                for group in groups:
                    self.groups.addItem(tr("Group {group}").format(group=group), group)
                self.groups.addItem(tr("Every group"))
                listed = next((group for group, _, _ in setups), None)
                self.groups.setCurrentIndex(groups.index(listed) if listed in groups else len(groups))

    def _show_message(self, complaint: str) -> None:
        problems, grid = self._draft.problems, self.sheet.cells.grid
        if problems and not complaint:
            complaint = tr("Not applied yet. {problem}").format(problem=problems[0])
            if len(problems) > 1:
                complaint = tr("{problem} ({more:,} more)").format(problem=complaint, more=len(problems) - 1)
        self.message.setText(complaint or (grid.help if grid else ""))
        set_look(self.message, "error" if complaint else "muted")

    def _offer_to_remember(self) -> None:
        self.remember.setHidden(self._document.source.owns_plant)


def _with_defaults(table: Table) -> tuple[Table, ...]:
    """The matrix of setups also shows the two settings that fill its blanks."""
    return (table, Table.SETTINGS) if table is Table.SETUPS else (table,)
