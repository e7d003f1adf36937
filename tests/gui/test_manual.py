import re
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QTextDocument

from mbt_planner.gui.dialogs.manual import PAGES, Manual

ROOT = Path(__file__).parents[2]


def test_f1_opens_every_page_with_its_pictures(planner):
    planner.key(Qt.Key.Key_F1)
    manual = planner.window.findChild(Manual)
    assert manual.contents.count() == len(PAGES)
    assert "Drop today's schedule on the window" in manual.reader.toPlainText()
    assert not manual.reader.loadResource(
        QTextDocument.ResourceType.ImageResource, QUrl("images/costs.png")
    ).isNull()
    manual.close()


def test_a_link_goes_to_its_heading_and_the_contents_follow(planner):
    planner.key(Qt.Key.Key_F1)
    manual = planner.window.findChild(Manual)
    manual.reader.setSource(QUrl("model.md#the-rules"))
    assert manual.contents.currentItem().text() == "The model"
    assert manual.reader.cursorForPosition(QPoint(30, 12)).block().text() == "The rules"
    manual.close()


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name
)
def test_every_link_leads_to_a_file_and_a_heading(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.is_file(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ]
