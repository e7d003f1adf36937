import json
import os
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from mbt_planner import policies
from mbt_planner.bundled import sample
from mbt_planner.model.clock import show_clock
from mbt_planner.model.lots import Lot
from mbt_planner.model.schedule import StockEntry
from mbt_planner.printing.pages import Printout
from mbt_planner.printing.paper import BOTTOM, TOP, WIDTH, Paper, Type, height_of
from mbt_planner.printing.pdf import save_pdf
from mbt_planner.workbook import SaveError, read_plan
from tests.plants import at, small_plan

pytestmark = pytest.mark.usefixtures("qapp")


class Proof(Paper):
    """Keeps the words, and the room that they take."""

    def __init__(self, page):
        self.words, image = [], QImage(10, 10, QImage.Format.Format_RGB32)
        with QPainter(image) as self.painter:
            page.draw(self)

    def text(self, box, text, kind=Type.PLAIN, *looks):
        self.words.append(
            (text, QRectF(box.left(), box.top(), box.width(), height_of(text, box.width(), kind)))
        )


def work_list(plan):
    return [Proof(page) for page, _ in Printout(plan).pages if page.title.startswith("Rework for the shift")]


def crowded():
    plan = small_plan(
        [Lot("O1", "A", 200, at("09:00"), "로트 " + "x" * 80, note="긴 메모 " * 200)], dc_test=30
    )
    stock = tuple(StockEntry("A", 1, f"SOURCE-LOT-{number:020}") for number in range(200))
    return plan.with_problem(replace(plan.problem, stock=stock))


@pytest.mark.parametrize("plan", [lambda: policies.plan(read_plan([sample("week")]).plan, "paper"), crowded])
def test_nothing_overlaps_or_leaves_the_page_and_every_page_has_the_headers(plan):
    plan = plan()
    proofs = work_list(plan)
    for proof in proofs:
        assert {"Oven", "Start", "Latest start", "Initials"} <= {text for text, _ in proof.words}
        for index, (text, box) in enumerate(proof.words):
            assert QRectF(0, TOP, WIDTH + 0.01, BOTTOM - TOP).contains(box), text
            assert not any(
                box.adjusted(0, 0.01, 0, 0).intersects(other) for _, other in proof.words[:index]
            ), text
    printed = [text for proof in proofs for text, _ in proof.words]
    for lot in plan.lots:
        after_its_name = printed[printed.index(lot.name) :][:10]
        assert show_clock(lot.start) in [text.split("\n")[0] for text in after_its_name]
    assert all(any(entry.lot in text for text in printed) for entry in plan.problem.stock)


def test_a_lot_in_error_says_not_to_run_it():
    (proof,) = work_list(small_plan([Lot("O1", "A", 150, at("19:00"))]))
    assert any(text.startswith("DO NOT RUN") for text, _ in proof.words)


def test_a_pdf_replaces_only_its_own_kind(tmp_path):
    own, theirs = tmp_path / "own.pdf", tmp_path / "theirs.pdf"
    save_pdf(small_plan(), own)
    empty = own.read_bytes()
    save_pdf(crowded(), own)
    assert len(own.read_bytes()) > len(empty)
    theirs.write_bytes(b"%PDF-1.4 a contract")
    with pytest.raises(SaveError, match="did not write"):
        save_pdf(small_plan(), theirs)
    assert theirs.read_bytes() == b"%PDF-1.4 a contract"


def test_the_command_line_prints_and_reports_with_no_screen(tmp_path):
    blind = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}
    words = ["plan", "--sample", "worked-example", "--policy", "paper", "--json", "--shop-floor", "--pdf"]
    command = [sys.executable, "-m", "mbt_planner", *words, tmp_path / "list.pdf"]
    report = json.loads(subprocess.run(command, env=blind, capture_output=True, check=True).stdout)
    assert (tmp_path / "list.pdf").read_bytes().startswith(b"%PDF")
    assert report["work_list"][0]["latest_start"] == "2027-01-04T12:30"
    assert sum(row["quantity"] for row in report["sources"] if row["lot"]) == 22_900
    assert [row["product"] for row in report["ageing"]] == ["DDR5", "LPDDR5", "GDDR6"]
