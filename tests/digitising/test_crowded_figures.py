"""Synthetic figures whose texts, legends and panels get in each other's way."""

from functools import partial

import numpy as np
import pytest

from digitising_support import THREE, A, X, assert_reads, read_drawn, three
from random_figures import REFUSED, RIGHT, trial

MATH_TEXT = {"axes.formatter.use_mathtext": True}
LONG_TITLE = "Coefficient of heat transfer at the wall [W/m2 K]"


@pytest.fixture
def read(tmp_path):
    return partial(read_drawn, tmp_path)


def scaled(x_by=1, y_by=1):
    return {name: (x * x_by, y * y_by) for name, (x, y) in THREE.items()}


def column(figure, x_by=1):
    """Two panels with one x axis; returns the one that has the labels."""
    upper, lower = figure.subplots(2, sharex=True)
    three(upper, scale=(x_by, 1))
    return three(lower, scale=(x_by, 1))


@pytest.mark.parametrize("settings", [None, MATH_TEXT])
@pytest.mark.parametrize(
    ("title", "place"), [("x", "right"), ("Heat flux", "right"), (LONG_TITLE, "center")]
)
def test_a_multiplier_under_a_title_reaches_every_panel(read, title, place, settings):
    figures = read(lambda f: column(f, 1e-7).set_xlabel(title, loc=place), (4, 6), settings)
    assert len(figures) == 2
    for figure in figures:
        assert_reads(figure, scaled(x_by=1e-7))
        assert figure.axes[0].title == title
        assert any("x values include" in remark for remark in figure.remarks)


def test_a_multiplier_in_line_with_a_centred_title(read):
    def paint(figure):
        axes = three(figure.subplots())
        line = {"transform": axes.transAxes, "y": -0.12, "va": "baseline"}
        title = axes.text(0.5, s=LONG_TITLE, ha="center", **line)
        power = axes.text(1, s=r"$\times10^{3}$", ha="right", **line)
        width = title.get_window_extent().width + 2 * power.get_window_extent().width + 12
        figure.set_figwidth(figure.get_figwidth() * width / axes.bbox.width)

    [figure] = read(paint)
    assert_reads(figure, scaled(x_by=1e3))
    assert figure.axes[0].title == LONG_TITLE


@pytest.mark.parametrize("place", ["center", "right"])
def test_a_power_of_ten_in_a_title_is_pointed_out_in_every_panel(read, place):
    title = r"Reynolds number $\times10^{3}$"
    figures = read(lambda f: column(f).set_xlabel(title, loc=place), (5, 6))
    assert len(figures) == 2
    for figure in figures:
        assert_reads(figure)
        assert "The power of ten in the x title is not applied." in figure.remarks


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        *[("(×1000)", 1e3), ("[×10³]", 1e3), ("1E-3", 1e-3), ("x1E+03", 1e3), ("× 0.01", 0.01)],
        *[("×1,000", None), ("/1000", None), ("2e3", None), ("E-3", None)],
    ],
)
def test_a_typed_multiplier_is_applied_or_refused(read, text, factor):
    def paint(figure):
        axes = three(figure.subplots())
        axes.text(0, 1.01, text, transform=axes.transAxes, va="bottom")

    [figure] = read(paint)
    if factor:
        assert_reads(figure, scaled(y_by=factor))
    else:
        assert (figure.series, f"cannot be read, {text!r}" in figure.refusal) == ([], True)


def test_a_power_of_ten_in_a_text_at_the_end_of_an_axis_is_pointed_out(read):
    def paint(figure):
        axes = three(figure.subplots())
        axes.text(-0.1, 1.02, r"Heat flux $\times10^{3}$ in runs", transform=axes.transAxes)

    [figure] = read(paint)
    assert_reads(figure)
    assert figure.remarks == ["The power of ten in 'Heat flux ×10^3 in runs' is not applied to y."]


def unreadable(figure):
    axes = column(figure)
    axes.set_xlim(0, 10)
    axes.text(1, -0.2, r"$\times10^{?}$", transform=axes.transAxes, ha="right")


def test_a_multiplier_that_cannot_be_read_stops_every_panel(read):
    outcomes = [(f.series, "multiplier that cannot be read" in f.refusal) for f in read(unreadable)]
    assert outcomes == [([], True)] * 2


def test_given_ticks_settle_a_borrowed_axis(read):
    [figure] = read(unreadable, figure=1, x_ticks="0,1000,linear")
    assert_reads(figure, scaled(x_by=100))


def test_a_break_in_a_shared_axis_stops_every_panel(read):
    def paint(figure):
        axes = column(figure)
        slash = {"marker": [(-0.5, -1), (0.5, 1)], "ms": 12, "ls": "", "c": "k", "clip_on": False}
        axes.plot([0.44, 0.46], [0, 0], transform=axes.transAxes, **slash)

    assert [(f.series, "x axis is broken" in f.refusal) for f in read(paint)] == [([], True)] * 2


def test_tick_labels_that_overlap(read):
    def paint(figure):
        three(figure.subplots(), scale=(1e5, 1)).set_xticks(np.arange(1e5, 9e5, 1e5))

    assert_reads(read(paint, (3.5, 4))[0], scaled(x_by=1e5))


def test_labels_that_read_as_one_number_give_no_scale(read):
    def paint(figure):
        axes = three(figure.subplots())
        axes.set_xticks(range(0, 11, 2), ["0", "", "", "200000400000600000800000100000", "", ""])

    [figure] = read(paint, (4, 4))
    assert (figure.series, "--x-ticks" in figure.refusal) == ([], True)


@pytest.mark.parametrize(
    "seed",
    [
        pytest.param(6, id="the legend of a neighbour beside an axis"),
        pytest.param(52, id="a legend of numbers beside its frame"),
        pytest.param(96, id="a multiplier and a title in line"),
        pytest.param(306, id="a multiplier and a title under a shared axis"),
        pytest.param(429, id="a multiplier after the label of a neighbour"),
        pytest.param(1089, id="a multiplier after the negative label of a neighbour"),
        pytest.param(138, id="a point under a sample"),
        pytest.param(381, id="a plus as long as the bar of its sample"),
    ],
)
def test_coincidences(tmp_path, seed):
    assert {outcome for outcome, _ in trial(seed, tmp_path)} == {RIGHT}


@pytest.mark.parametrize("spines", [["left", "bottom"], []])
@pytest.mark.parametrize("line", ["", "--"])
def test_a_lone_sample_painted_straight_after_its_series(read, spines, line):
    def paint(figure):
        axes = figure.subplots()
        for side, spine in axes.spines.items():
            spine.set_visible(side in spines)
        axes.plot(X, A, "o", ls=line, label="A")
        axes.legend(frameon=False)

    assert_reads(read(paint)[0], {"A": (X, A)})


def test_a_cross_on_a_short_line_is_still_a_cross(read):
    def paint(figure):
        axes = figure.subplots()
        axes.errorbar(X, A, fmt="x-", ms=7, label="A")
        axes.legend(fontsize=7)

    assert_reads(read(paint)[0], {"A": (X, A)})


def test_the_limits_of_an_axis_with_an_offset_differ_in_print(read):
    [figure] = read(lambda f: f.add_subplot(xlim=(1e6, 1e6 + 10)).plot(X + 1e6, A, "o"))
    assert "from 1000000 to 1000010" in str(figure.axes[0])


@pytest.mark.parametrize("seed", range(1, 4))
def test_a_random_figure_is_read_right_or_refused(tmp_path, seed):
    assert {outcome for outcome, _ in trial(seed, tmp_path)} <= {RIGHT, REFUSED}
