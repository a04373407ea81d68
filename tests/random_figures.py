"""Synthetic matplotlib figures in random styles, and a verdict on what is read from each panel.

`python tests/random_figures.py FIRST LAST` counts the verdicts for those seeds.
"""

import logging
import random
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure
from scipy.optimize import linear_sum_assignment

from boilbench.digitising import digitise

RIGHT, REFUSED, MISSED, MISNAMED, WRONG = "right", "refused", "not found", "misnamed", "wrong"
TITLES = ["x", "$q$", "Heat flux", r"$\Delta T_{sat}$ [K]", "Coefficient of heat transfer [W/m2 K]"]
NAMES = [
    ("A", "B", "C", "D"),
    ("G = 100", "G = 200", "G = 300", "G = 400"),
    ("5", "10", "15", "20"),
]


def random_settings(rng):
    fonts = rng.choice(["dejavusans", "dejavuserif", "cm", "stix"])
    is_inward = rng.random() < 0.4
    return {
        "font.size": rng.choice([7, 8, 10, 12]),
        "font.family": "serif" if fonts != "dejavusans" else "sans-serif",
        "mathtext.fontset": fonts,
        "pdf.fonttype": rng.choice([3, 42]),
        "axes.formatter.use_mathtext": rng.random() < 0.5,
        "axes.formatter.limits": rng.choice([(-5, 6), (-2, 3)]),
        "axes.grid": rng.random() < 0.3,
        "axes.titlelocation": rng.choice(["left", "center", "right"]),
        "xaxis.labellocation": rng.choice(["center", "center", "right"]),
        "yaxis.labellocation": rng.choice(["center", "center", "top"]),
        "legend.frameon": rng.random() < 0.6,
        "lines.markersize": rng.choice([3, 5, 7]),
        **{f"{axis}tick.direction": "in" if is_inward else "out" for axis in "xy"},
        **dict.fromkeys(["xtick.top", "ytick.right"], is_inward),
        **dict.fromkeys(["xtick.minor.visible", "ytick.minor.visible"], rng.random() < 0.3),
        **dict.fromkeys(["axes.spines.top", "axes.spines.right"], is_inward or rng.random() < 0.7),
    }


def random_axis(rng):
    """Its kind of scale, and the map from 0..1 to its values."""
    size = 10.0 ** rng.choice([-8, -4, -1, 0, 0, 1, 2, 3, 5, 7]) * rng.uniform(1, 9)
    if rng.random() < 0.25:
        decades = rng.uniform(0.7, 5)
        return "log", lambda share: size * 10 ** (decades * share)
    start = rng.choice([0, 0, 0, -0.4, -1.2, 3, 1e5])
    return "linear", lambda share: size * (start + share)


def paint(rng, size):
    """The figure, and for each panel the points of each series."""
    rows, columns = rng.choice([(1, 1), (1, 1), (2, 1), (1, 2), (2, 2), (3, 1)])
    shares = rng.random() < 0.6, rng.random() < 0.5
    layout = rng.choice([None, "constrained", "constrained"])
    figure = Figure(figsize=(size * columns, 0.75 * size * rows), layout=layout)
    # Without a layout, leave room for whatever labels stand between the panels.
    spaces = [rng.choice([0, 0.08, 0.3]) if is_shared else 0.55 for is_shared in shares]
    spacing = {} if layout else {"hspace": spaces[0], "wspace": spaces[1]}
    panels = figure.subplots(
        rows, columns, sharex=shares[0], sharey=shares[1], squeeze=False, gridspec_kw=spacing
    )
    common, truth = (random_axis(rng), random_axis(rng)), {}
    names = rng.choice(NAMES)[: rng.randint(1, 4)]
    markers, line = rng.sample("os^vDx+*<p", 4), rng.choice(["", "", "-", "--"])
    style = {"ls": line, "fillstyle": rng.choice(["full", "none"])}
    style |= {"color": "k"} if rng.random() < 0.3 else {}
    is_reversed, has_bars = rng.random() < 0.1, rng.random() < 0.25
    for axes in panels.flat:
        (x_kind, to_x), (y_kind, to_y) = (
            own if is_shared else random_axis(rng)
            for own, is_shared in zip(common, shares, strict=True)
        )
        axes.set(xscale=x_kind, yscale=y_kind)
        truth[axes] = {}
        for n, name in enumerate(names):
            along = np.sort([rng.random() for _ in range(rng.randint(4, 12))])
            up = np.array([0.12 * n + 0.5 * at + rng.uniform(0, 0.12) for at in along])
            x, y = truth[axes][name] = to_x(along), to_y(up)
            bars = (y - to_y(up - 0.04), to_y(up + 0.04) - y) if has_bars else None
            axes.errorbar(x, y, bars, marker=markers[n], label=name, capsize=2, **style)
        axes.yaxis.set_inverted(is_reversed)
        axes.legend(loc=rng.choice(["best", "upper left", "lower right"]))
        place = axes.get_subplotspec()
        if place.is_last_row() or not shares[0]:
            axes.set_xlabel(rng.choice(TITLES))
        if place.is_first_col() or not shares[1]:
            axes.set_ylabel(rng.choice(TITLES))
        if rng.random() < 0.3 and (layout or place.is_first_row()):
            axes.set_title(rng.choice(["(a)", "Synthetic runs", "R134a, 5 bar"]))
    return figure, truth


def draw(seed, path):
    """Write the PDF. Returns each panel, its centre on the page, and its points."""
    rng = random.Random(seed)
    with mpl.rc_context(random_settings(rng)), warnings.catch_warnings(action="ignore"):
        figure, truth = paint(rng, rng.choice([3, 4, 5.5]))
        figure.draw_without_rendering()
        figure.set_layout_engine("none")
        page = figure.get_tightbbox().padded(0.1)
        figure.savefig(path, bbox_inches=page)
    return [
        (axes, 72 * (axes.bbox.get_points().mean(0) / figure.dpi - page.p0), series)
        for axes, series in truth.items()
    ]


def _agrees(axes, points, x, y):
    """One to one, within 0.5 % of the axes as they were drawn."""
    to_shares = axes.transData + axes.transAxes.inverted()
    if len(points) != len(x):
        return False
    found = to_shares.transform([(point.x, point.y) for point in points])
    cost = abs(found[:, None] - to_shares.transform(np.column_stack([x, y]))).max(2)
    cost = np.nan_to_num(cost, nan=9, posinf=9).clip(max=9)
    return cost[linear_sum_assignment(cost**2)].max() < 0.005


def verdict(figure, axes, truth):
    if not figure or figure.refusal:
        return REFUSED if figure else MISSED
    labels = [
        next((name for name, xy in truth.items() if _agrees(axes, series.points, *xy)), None)
        for series in figure.series
    ]
    if Counter(labels) != Counter(truth.keys()):
        return WRONG
    return RIGHT if labels == [series.label for series in figure.series] else MISNAMED


def trial(seed, folder):
    """The verdict on each panel, and what was read there. A plot that is no panel is wrong."""
    path = Path(folder, f"{seed}.pdf")
    panels, figures = draw(seed, path), digitise(path).figures
    for axes, centre, truth in panels:
        near = (f for f in figures if f.frame and np.hypot(*np.mean(f.frame, 0) - centre) < 20)
        figure = next(near, None)
        figures = [other for other in figures if other is not figure]
        yield verdict(figure, axes, truth), figure
    yield from ((WRONG, figure) for figure in figures if figure.series)


def main(first, last):
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    counts = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(first, last + 1):
            for panel, (outcome, figure) in enumerate(trial(seed, folder), 1):
                counts[outcome] += 1
                if outcome != RIGHT:
                    said = (figure.refusal or " ".join(figure.remarks)) if figure else ""
                    print(f"seed {seed}, panel {panel}: {outcome}. {said}", flush=True)
    print(", ".join(f"{count} {outcome}" for outcome, count in counts.most_common()))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
