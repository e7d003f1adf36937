"""The manual, read from the program's own files: it needs no network and no browser."""

import re

from PySide6.QtCore import QSignalBlocker, Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from mbt_planner.bundled import manual
from mbt_planner.gui.look.widgets import row, side_list
from mbt_planner.language import language, tr

PAGES = (
    "manual.md",
    "quick-start.ko.md",
    "shop-floor.md",
    "importing.md",
    "workbook.md",
    "command-line.md",
    "model.md",
    "replay.md",
    "installing.md",
)
_PICTURE_WIDTH = 760


class _Reader(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, name)
        picture, ratio = QImage(self.source().resolved(QUrl(name)).toLocalFile()), self.devicePixelRatio()
        if picture.width() > _PICTURE_WIDTH:
            picture = picture.scaledToWidth(
                round(_PICTURE_WIDTH * ratio), Qt.TransformationMode.SmoothTransformation
            )
            picture.setDevicePixelRatio(ratio)
        return picture

    def scroll_to_heading(self, anchor: str) -> None:
        """Qt's Markdown gives headings no anchors."""
        block = self.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel() and _anchor_of(block.text()) == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))
                return
            block = block.next()


def _anchor_of(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Manual"))
        self._pages = [manual(page) for page in PAGES if manual(page).is_file()]
        headings = (page.read_text(encoding="utf-8").partition("\n")[0] for page in self._pages)
        titles = [heading.removeprefix("# ").replace("`", "") for heading in headings]
        self.contents, self.reader = side_list(titles, tr("Pages")), _Reader()
        self.reader.document().setDocumentMargin(18)
        self.contents.currentRowChanged.connect(self._turn_to)
        self.reader.sourceChanged.connect(self._follow_link)
        own = (index for index, page in enumerate(self._pages) if page.name.endswith(f".{language()}.md"))
        self._turn_to(next(own, 0))
        self.setLayout(row(self.contents, self.reader, spacing=0))
        self.resize(self.contents.width() + _PICTURE_WIDTH + 60, min(720, parent.height()))

    def _turn_to(self, index: int) -> None:
        self.reader.setSource(QUrl.fromLocalFile(self._pages[index]))

    def _follow_link(self, source: QUrl) -> None:
        names = [page.name for page in self._pages]
        with QSignalBlocker(self.contents):
            self.contents.setCurrentRow(names.index(source.fileName()) if source.fileName() in names else -1)
        self.reader.scroll_to_heading(source.fragment())
