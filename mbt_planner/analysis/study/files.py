"""Writes the study into a folder, over an earlier study but over nobody else's file."""

from dataclasses import fields
from pathlib import Path

import pandas as pd

from mbt_planner.analysis.study.design import EXPERIMENTS
from mbt_planner.analysis.study.figures import Inks, draw_figure
from mbt_planner.analysis.study.report import as_text, figure_name
from mbt_planner.analysis.study.scoring import Outcome
from mbt_planner.analysis.study.tables import measures
from mbt_planner.language import tr
from mbt_planner.workbook import SaveError
from mbt_planner.workbook.replacing import explaining_failure, write_whole

_MARK = "<!-- Written by mbt-planner study. The schedules are synthetic. -->\n"  # English
_CSV_HEADER = ",".join(
    ["table", "setting", "schedule", "reading", "policy", *(f.name for f in fields(Outcome))]
)
_BEGINNINGS = {"runs.csv": _CSV_HEADER, **dict.fromkeys(["study.md", *map(figure_name, EXPERIMENTS)], _MARK)}


def check_folder(folder: Path) -> None:
    """Raises the `SaveError` that saving would, as far as that can be known without writing."""
    if folder.exists() and not folder.is_dir():
        raise SaveError(tr("{folder} is a file. Give a folder for the study.").format(folder=folder))
    for name in _BEGINNINGS:
        _require_ours(folder / name)


def save_study(runs: pd.DataFrame, folder: Path) -> None:
    check_folder(folder)
    texts = {figure_name(e): _MARK + draw_figure(e, measures(runs, e), Inks()) + "\n" for e in EXPERIMENTS}
    texts["study.md"] = _MARK + "\n".join(as_text(runs, with_figures=True)) + "\n"
    texts["runs.csv"] = runs.to_csv(index=False, float_format="%.2f", lineterminator="\n")
    with explaining_failure(folder):
        folder.mkdir(parents=True, exist_ok=True)
    for name, text in texts.items():
        _write(folder / name, text)


def _write(path: Path, text: str) -> None:
    with explaining_failure(path):
        write_whole(path, text.encode(), lambda: _require_ours(path))


def _require_ours(path: Path) -> None:
    beginning = _BEGINNINGS[path.name].strip().encode()
    with explaining_failure(path):
        if path.exists() and not path.read_bytes().startswith(beginning):
            refusal = tr("{file} was not written by the study. Move it, or choose another folder.")
            raise SaveError(refusal.format(file=path))
