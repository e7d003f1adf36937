"""Figures 4 to 7 as SVG: a panel for each measure, on one scale."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from html import escape
from math import ceil, floor, log10

from mbt_planner.analysis.study.design import Experiment
from mbt_planner.analysis.study.experiments import COMPARED
from mbt_planner.analysis.study.tables import Means
from mbt_planner.model.wording import text_width

WIDTH, HEIGHT = 1080, 320
_FONT_SIZE = 12
_LEFT, _TOP, _BOTTOM, _GAP = 68, 56, 262, 24
_DASHES = dict(zip(COMPARED, ("none", "7 4", "2 4", "none"), strict=True))
"""The rules often score alike, and one line must not hide another."""


@dataclass(frozen=True)
class Inks:
    background: str = "#ffffff"
    text: str = "#1b2430"
    grid: str = "#d9dee4"
    policies: tuple[str, ...] = ("#7d8896", "#c98200", "#14804a", "#7a2fe8")
    """In the order of `COMPARED`."""


def draw_figure(experiment: Experiment, measures: Mapping[str, Means], inks: Inks) -> str:
    return "\n".join(_Figure(experiment, measures, inks).elements())


class _Figure:
    def __init__(self, experiment: Experiment, measures: Mapping[str, Means], inks: Inks) -> None:
        self._experiment, self._measures, self._inks = experiment, measures, inks
        self._ink_of = dict(zip(COMPARED, inks.policies, strict=True))
        highest = max(max(values) for means in measures.values() for values in means.values())
        decade = 10 ** floor(log10(highest / 6))
        self._tick: int = next(decade * n for n in (1, 2, 5, 10) if decade * n * 6 >= highest)
        self._top: int = ceil(highest / self._tick) * self._tick
        self._panel_width = (WIDTH - _LEFT) / len(measures) - _GAP
        self._slot_width = self._panel_width / len(experiment.settings)

    def elements(self) -> Iterator[str]:
        font = f'font-family="sans-serif" font-size="{_FONT_SIZE}"'
        yield f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" {font}>'
        yield f'<rect width="{WIDTH}" height="{HEIGHT}" fill="{self._inks.background}"/>'
        for place, policy in enumerate(COMPARED):
            left = _LEFT + 120 * place
            look = (3, _DASHES[policy]) if self._experiment.is_sweep else (10, "none")
            yield self._line([(left, 14), (left + 26, 14)], self._ink_of[policy], *look)
            yield self._text(left + 32, 18, policy, "start")
        for amount in range(0, self._top + 1, self._tick):
            yield self._text(_LEFT - 8, self._y(amount) + 4, f"{amount:,}", "end")
        for place, (measure, means) in enumerate(self._measures.items()):
            yield from self._panel(_LEFT + place * (self._panel_width + _GAP), measure, means)
        yield self._text((_LEFT + WIDTH - _GAP) / 2, HEIGHT - 8, self._experiment.title)
        yield "</svg>"

    def _panel(self, left: float, measure: str, means: Means) -> Iterator[str]:
        yield self._text(left, _TOP - 12, measure, "start", "bold")
        for y in map(self._y, range(0, self._top + 1, self._tick)):
            yield self._line([(left, y), (left + self._panel_width, y)], self._inks.grid, 1)
        middles = [left + (place + 0.5) * self._slot_width for place in range(len(self._experiment.settings))]
        captions = [setting.caption.split(", ") for setting in self._experiment.settings]
        widest = max(text_width(words) for caption in captions for words in caption)
        yield f'<g font-size="{min(_FONT_SIZE, int(2 * self._slot_width / widest))}">'
        for x, caption in zip(middles, captions, strict=True):
            for line, words in enumerate(caption):
                yield self._text(x, _BOTTOM + 16 + 13 * line, words)
        yield "</g>"
        bar = self._slot_width / (len(COMPARED) + 1)
        for place, (policy, values) in enumerate(means.items()):
            points, ink = [*zip(middles, map(self._y, values), strict=True)], self._ink_of[policy]
            if self._experiment.is_sweep:
                yield self._line(points, ink, 2.5, _DASHES[policy])
            else:
                shift = (place - (len(means) - 1) / 2) * bar
                yield from (
                    self._line([(x + shift, _BOTTOM), (x + shift, y)], ink, bar - 1) for x, y in points
                )

    def _y(self, amount: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * amount / self._top

    def _text(self, x: float, y: float, words: str, anchor: str = "middle", weight: str = "normal") -> str:
        style = f'text-anchor="{anchor}" font-weight="{weight}" fill="{self._inks.text}"'
        return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(words)}</text>'

    def _line(self, points: list[tuple[float, float]], ink: str, width: float, dashes: str = "none") -> str:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        style = f'stroke="{ink}" stroke-width="{width:.1f}" stroke-dasharray="{dashes}" stroke-linecap="butt"'
        return f'<polyline points="{path}" fill="none" {style}/>'
