"""Synthetic figures, and a comparison of what is read from them with what was drawn."""

import csv
import math
from pathlib import Path

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure
from scipy.optimize import linear_sum_assignment

from boilbench.digitising import digitise

FIGURES = Path(__file__).parent / "digitising/figures"
_ROWS = list(csv.DictReader((FIGURES / "synthetic.csv").read_text().splitlines()))
X, A, B, C, ERROR = (np.array([float(row[name]) for row in _ROWS]) for name in _ROWS[0])
THREE = {"A": (X, A), "B": (X, B), "C": (X, C)}


def draw(path, paint, size=(5, 4), settings=None):
    """A PDF of what `paint` puts on a matplotlib figure."""
    with mpl.rc_context(settings):
        figure = Figure(figsize=size)
        paint(figure)
        figure.savefig(path, bbox_inches="tight")
    return path


def read_drawn(folder, paint, size=(5, 4), settings=None, **options):
    return digitise(draw(folder / "figure.pdf", paint, size, settings), **options).figures


def three(axes, markers="os^", scale=(1, 1), legend=True, **style):
    for (label, (x, y)), marker in zip(THREE.items(), markers, strict=True):
        axes.plot(x * scale[0], y * scale[1], **{"ls": "", **style}, marker=marker, label=label)
    if legend:
        axes.legend()
    return axes


def worst_error(figure, series, x, y):
    """The largest miss as a share of the axis span, with points matched one to one."""
    assert len(series.points) == len(x), f"{series.label}: {len(series.points)} of {len(x)} points"
    misses = []
    for name, truth in (("x", x), ("y", y)):
        axis = next(axis for axis in figure.axes if axis.name.endswith(name))
        along = np.log10 if axis.is_log else np.asarray
        found = along([getattr(point, name) for point in series.points])
        misses.append(abs(found[:, None] - along(truth)) / np.ptp(along(axis.limits)))
    cost = np.maximum(*misses)
    return cost[linear_sum_assignment(cost**2)].max()


def assert_reads(figure, truth=THREE, within=0.005):
    assert figure.refusal == ""
    assert [series.label for series in figure.series] == [name.strip() for name in truth]
    for series, (x, y) in zip(figure.series, truth.values(), strict=True):
        assert worst_error(figure, series, x, y) < within


def assert_bars(series, name, values, below, above):
    points = sorted(series.points, key=lambda point: point.x)
    for end, truth in (("low", values - below), ("high", values + above)):
        found = [getattr(point, f"{name}_{end}") or math.nan for point in points]
        np.testing.assert_allclose(found, truth, rtol=0.003)
