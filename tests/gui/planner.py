"""Works the real window as a planner does: with the mouse and the keys."""

from contextlib import contextmanager

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QLineEdit

from mbt_planner.bundled import sample
from mbt_planner.gui.main_window import MainWindow
from mbt_planner.gui.preferences import Preferences
from tests.plants import at

PATIENCE = 30_000  # milliseconds; only a hang comes near it
LEFT = Qt.MouseButton.LeftButton
PLAIN, CTRL = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ControlModifier
SHIFT = Qt.KeyboardModifier.ShiftModifier


def words_in(widget):
    parts = [*widget.findChildren(QLabel), *widget.findChildren(QAbstractButton)]
    return "\n".join(part.text() for part in parts if part.isVisibleTo(widget)).replace("\xa0", " ")


def press_button(holder, text):
    (button,) = (
        b for b in holder.findChildren(QAbstractButton) if b.text().replace("&", "") == text and b.isVisible()
    )
    assert button.isEnabled(), words_in(holder)
    QTest.mouseClick(button, LEFT)


class Planner:
    def __init__(self, qtbot, home, policy="paper"):
        self.qtbot, self.home = qtbot, home
        self.now = at("00:00", day=-10)
        Preferences(home).store("policy", policy)
        self.window = MainWindow(home, lambda: self.now)
        self.window.resize(1366, 768)
        self.window.show()
        self.activate()
        self.document, self.gantt, self.workspace = (
            self.window.document,
            self.window.workspace.gantt,
            self.window.workspace,
        )
        self.canvas = self.gantt.view.viewport()

    @property
    def plan(self):
        return self.document.plan

    @property
    def said(self):
        return self.window.toast.text()

    def places(self):
        return [(lot.oven, lot.product, lot.quantity, lot.start) for lot in self.plan.lots]

    def activate(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    def wait(self):
        def is_idle():
            return self.window.jobs.is_idle and not self.window.flows.planning.is_running

        QApplication.processEvents()
        self.qtbot.waitUntil(is_idle, timeout=PATIENCE)
        QApplication.processEvents()

    def abandon(self):
        """Closes without a question."""
        self.window.jobs.shut_down()
        self.window.flows.draft.discard()
        if self.document.is_open:
            self.document.mark_saved(self.plan)
        self.window.close()
        self.qtbot.waitUntil(lambda: self.window not in MainWindow.open_windows)

    @contextmanager
    def answering(self, *answers):
        """Each answer is a button's text or a function, for the next dialog that opens."""
        waiting, failures, seen = list(answers), [], []

        def answer():
            dialog = QApplication.activeModalWidget()
            if dialog is None or any(dialog is other for other in seen):
                return
            seen.append(dialog)
            try:
                assert waiting, f"An unexpected dialog: {words_in(dialog)}"
                reply = waiting.pop(0)
                # From a timer of its own, so that this one can answer a dialog that the reply opens.
                QTimer.singleShot(0, lambda: give(reply, dialog))
            except AssertionError as failure:
                failures.append(failure)
                dialog.reject()

        def give(reply, dialog):
            try:
                press_button(dialog, reply) if isinstance(reply, str) else reply(dialog)
            except Exception as failure:
                failures.append(failure)
                dialog.reject()

        timer = QTimer(interval=2)
        timer.timeout.connect(answer)
        timer.start()
        try:
            yield
            self.qtbot.waitUntil(
                lambda: bool(failures) or not (waiting or QApplication.activeModalWidget()), timeout=PATIENCE
            )
            self.wait()
        finally:
            timer.stop()
        if failures:
            raise failures[0]
        if self.window.isVisible():
            self.activate()

    def drop_files(self, *paths):
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        copy, middle = Qt.DropAction.CopyAction, self.window.rect().center()
        for event in (
            QDragEnterEvent(middle, copy, data, LEFT, PLAIN),
            QDropEvent(middle, copy, data, LEFT, PLAIN),
        ):
            QApplication.sendEvent(self.window.windowHandle(), event)

    def open(self, *paths, answers=()):
        with self.answering(*answers):
            self.drop_files(*paths)

    def open_sample(self, name="worked-example"):
        self.open(sample(name))
        return self

    def save_as(self, path, *answers):
        with self.answering(naming(path), *answers):
            self.key(Qt.Key.Key_S, CTRL | SHIFT)

    def key(self, key, modifiers=PLAIN):
        QTest.keyClick(QApplication.focusWidget() or self.window, key, modifiers)

    def type(self, text):
        for character in text:
            QTest.keyClicks(QApplication.focusWidget(), character)

    def point(self, oven, minute):
        frame = self.gantt.frame
        inside = QPointF(frame.x(minute), frame.band(frame.rows.by_oven[oven]).center().y())
        return self.gantt.view.from_chart(inside).toPoint()

    def middle_of(self, lot):
        return self.point(lot.oven, (lot.start + self.plan.problem.end_of(lot)) / 2)

    def click(self, point, modifiers=PLAIN):
        QTest.mouseClick(self.canvas, LEFT, modifiers, point)

    def double_click(self, point):
        QTest.mouseDClick(self.canvas, LEFT, PLAIN, point)

    def hold(self, start, end, modifiers=PLAIN):
        QTest.mousePress(self.canvas, LEFT, modifiers, start)
        for share in (0.3, 0.6, 1):
            QTest.mouseMove(self.canvas, start + (end - start) * share)
        self.canvas.repaint()

    def let_go(self, point, modifiers=PLAIN):
        QTest.mouseRelease(self.canvas, LEFT, modifiers, point)

    def drag(self, lot, oven, start):
        end = self.point(oven, start + (self.plan.problem.end_of(lot) - lot.start) / 2)
        self.hold(self.middle_of(lot), end)
        self.let_go(end)

    def wheel(self, point, notches, modifiers=PLAIN):
        turn = QPoint(0, 120 * notches)
        none, phase = Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
        QApplication.sendEvent(
            self.canvas, QWheelEvent(point, point, QPoint(), turn, none, modifiers, phase, False)
        )

    def click_cell(self, table, row, column, modifiers=PLAIN):
        index = table.model().index(row, column)
        table.scrollTo(index)
        table.setFocus()
        QTest.mouseClick(table.viewport(), LEFT, modifiers, table.visualRect(index).center())

    def type_in_cell(self, table, row, column, text):
        self.click_cell(table, row, column)
        self.key(Qt.Key.Key_F2)
        self.key(Qt.Key.Key_A, CTRL)
        self.key(Qt.Key.Key_Delete)
        self.type(text)
        self.key(Qt.Key.Key_Return)
        QApplication.processEvents()

    def show_tab(self, title):
        self.window.do.tabs[title].trigger()
        QApplication.processEvents()

    def banner(self, topic):
        return self.window.desk.banners.shown.get(topic)


def naming(path):
    """Answers a file dialog."""

    def answer(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    return answer
