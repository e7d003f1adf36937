"""What the window says in passing: progress in the status bar, and a short message over the work."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QProgressBar, QWidget

from mbt_planner.gui.jobs import Job, Jobs
from mbt_planner.gui.look.widgets import label, row

_STEPS = 1000


class Progress(QWidget):
    def __init__(self, jobs: Jobs, watched: Callable[[], Job | None]) -> None:
        super().__init__()
        self._watched = watched
        self._step, self._bar = label(look="muted"), QProgressBar()
        self._bar.setTextVisible(False)
        self._bar.setFixedWidth(140)
        self.setLayout(row(self._step, self._bar, margins=(6, 0)))
        jobs.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        job = self._watched()
        self._bar.setVisible(job is not None)
        self._step.setText(f"{job.step or job.title}…" if job else "")
        if job:
            self._bar.setRange(0, 0 if job.share is None else _STEPS)
            self._bar.setValue(round((job.share or 0) * _STEPS))


class Toast(QLabel):
    """Floats over the window, so that nothing shifts under the planner's hand."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self.setProperty("look", "toast")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.hide)
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setWordWrap(False)
        self.ensurePolished()
        width = min(self.sizeHint().width(), 900, self._window.width() - 40)
        self.setWordWrap(True)
        height = self.heightForWidth(width)
        self.setGeometry(
            (self._window.width() - width) // 2, self._window.height() - height - 3, width, height
        )
        self.show()
        self.raise_()
        self._timer.start(2500 + 55 * len(text))
