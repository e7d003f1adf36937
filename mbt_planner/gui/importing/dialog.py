"""The import dialog: which sheet, which header row, what each column means, and which way dates go."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from mbt_planner.gui.dialogs.form import Form
from mbt_planner.gui.dialogs.messages import MARGINS
from mbt_planner.gui.importing.columns import ColumnChooser
from mbt_planner.gui.importing.date_order import DateQuestion
from mbt_planner.gui.look.widgets import STRETCH, column, label, row, set_look
from mbt_planner.language import tr
from mbt_planner.workbook import Choice, InputProblem, Question, Table, as_text
from mbt_planner.workbook.cells import Line
from mbt_planner.workbook.errors import UnreadableError
from mbt_planner.workbook.finding.headers import Header
from mbt_planner.workbook.preview import Preview

_TABLES: list[Table] = [table for table in Table if table is not Table.MARKER]
_HELP = tr("Check what each column is read as. The ones marked – are left out.")


class ImportDialog(Form):
    def __init__(
        self, parent: QWidget, file: str, previews: Sequence[Preview], cause: InputProblem | None
    ) -> None:
        """`cause` is the problem that it is to settle, if there is one."""
        super().__init__(parent, tr("Import {file}").format(file=file), tr("Open"))
        self._previews = previews
        self._doubtful_dates = (
            [cause.value] if cause and cause.question is Question.DATES and cause.value else []
        )
        self.sheet, self.table, self.header_row = QComboBox(), QComboBox(), QComboBox()
        self.sheet.addItems([preview.sheet.name or file for preview in previews])
        self.sheet.setCurrentIndex(_first_to_show(previews, cause))
        self.sheet.setEnabled(len(previews) > 1)
        self.table.addItems([table.caption for table in _TABLES])
        self.columns, self.dates, self.verdict = ColumnChooser(), DateQuestion(), label(wrap=True)
        self.remember = QCheckBox(tr("&Remember these answers for files with the same columns"))
        self.remember.setChecked(True)
        choices = (
            (tr("&Sheet"), self.sheet),
            (tr("&holds"), self.table),
            (tr("and its h&eader is"), self.header_row),
        )
        where = row(*(part for title, box in choices for part in _titled(title, box)), STRETCH)
        top = (
            label(tr("How should {file} be read?").format(file=file), "title", wrap=True),
            where,
            label(_HELP, "muted"),
        )
        bottom = (self.dates, self.verdict, row(self.remember, STRETCH, self.buttons))
        self.setLayout(column(*top, self.columns, *bottom, margins=MARGINS))
        self.resize(min(1280, parent.screen().availableSize().width() - 60), 500)

        self.sheet.currentIndexChanged.connect(self._show_sheet)
        self.table.currentIndexChanged.connect(self._suggest)
        self.header_row.currentIndexChanged.connect(self._suggest)
        self.columns.changed.connect(self._judge)
        self.dates.changed.connect(self._judge)
        self._show_sheet()

    @property
    def choice(self) -> Choice:
        return self._preview.choice(self._header, self.dates.answer)

    @property
    def _preview(self) -> Preview:
        return self._previews[self.sheet.currentIndex()]

    @property
    def _table(self) -> Table:
        return _TABLES[self.table.currentIndex()]

    @property
    def _line(self) -> Line:
        return self._preview.possible_headers[self.header_row.currentIndex()]

    @property
    def _header(self) -> Header:
        return self._preview.header(self._table, self._line, self.columns.positions)

    def _show_sheet(self) -> None:
        lines, likeliest = self._preview.possible_headers, self._preview.likeliest
        with QSignalBlocker(self.table), QSignalBlocker(self.header_row):
            self.table.setCurrentIndex(_TABLES.index(likeliest.table))
            self.header_row.clear()
            self.header_row.addItems([_in_short(line) for line in lines])
            self.header_row.setCurrentIndex(lines.index(likeliest.line))
        self._suggest()

    def _suggest(self) -> None:
        suggested = self._preview.suggested(self._table, self._line)
        self.columns.show_sheet(self._preview.lines, self._line, self._table, suggested)
        self._judge()

    def _judge(self) -> None:
        header = self._header
        self.dates.ask_about([*self._preview.open_dates(header), *self._doubtful_dates])
        self.accept_button.setEnabled(not header.missing and not self.dates.is_unanswered)
        if header.missing:
            columns = ", ".join(column.caption for column in header.missing)
            self._say(tr("Choose the column for {columns}.").format(columns=columns), "caution")
        elif self.dates.is_unanswered:
            self._say(
                tr("The file does not settle which number is the day. Choose one of the above."), "caution"
            )
        else:
            try:
                self._say(self._preview.first_row(header, self.dates.order), "")
            except UnreadableError as refusal:
                self._say(f"{refusal.wrong} {refusal.remedy}", "error")

    def _say(self, text: str, look: str) -> None:
        self.verdict.setText(text)
        set_look(self.verdict, look)


def _first_to_show(previews: Sequence[Preview], cause: InputProblem | None) -> int:
    def urgency(index: int) -> tuple[bool, bool, int]:
        sheet, header = previews[index].sheet, previews[index].likeliest
        is_the_cause = cause is not None and cause.question is Question.COLUMNS and cause.sheet == sheet.name
        return (
            is_the_cause,
            header.table is Table.SCHEDULE,
            len(previews[index].suggested(header.table, header.line)),
        )

    return max(range(len(previews)), key=urgency)


def _titled(title: str, box: QComboBox) -> tuple[QWidget, QWidget]:
    caption = label(title)
    caption.setBuddy(box)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    box.setMaximumWidth(460)
    return caption, box


def _in_short(line: Line) -> str:
    cells = ", ".join(" ".join(as_text(cell).split()) for cell in line.cells.values())
    return tr("row {number}: {cells}").format(number=line.number, cells=cells[:50] + "…" * (len(cells) > 50))
