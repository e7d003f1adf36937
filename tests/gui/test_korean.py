"""The window works in Korean, and what it stores there opens in English."""

import os
import subprocess
import sys
from pathlib import Path

from mbt_planner.gui.banners import Topic
from mbt_planner.model.lots import Status
from mbt_planner.workbook import read_plan
from tests.gui.planner import press_button

IN_KOREAN = """
import sys, pytest
from mbt_planner.catalogues import read_catalogue
from mbt_planner.language import use_language
use_language("ko", read_catalogue("ko"))
sys.exit(pytest.main(["tests/gui/korean_days.py", "--basetemp", sys.argv[1], "-p", "no:cacheprovider"]))
"""


def test_two_days_in_korean_can_be_taken_up_in_english(new_planner, tmp_path):
    folder = tmp_path / "한국어"
    folder.mkdir()
    days = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", IN_KOREAN, tmp_path / "pytest"],
        cwd=Path(__file__).parents[2],
        env={**os.environ, "KOREAN_DAYS": str(folder)},
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    assert days.returncode == 0, days.stdout + days.stderr

    saved = read_plan([folder / "계획.xlsx"]).plan
    assert saved.lots[0].status is Status.DONE
    (folder / "crashed").rename(tmp_path / "home")
    planner = new_planner()
    with planner.answering():
        press_button(planner.banner(Topic.RECOVERY), "Recover")
    assert planner.plan == saved
    assert planner.document.source.owns_plant  # the plant data stored in Korean is the very same

    planner.document.mark_saved(planner.plan)
    planner.open(folder / "화요일.xlsx", answers=["Plan"])
    plant = planner.plan.problem.plant
    assert (plant.products["DDR5"].unit_saving, plant.settings.guard) == (9, 8)
