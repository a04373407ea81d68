"""Synthetic figures with the legends, markers and annotations that authors make for themselves."""

import numpy as np
import pytest
import typst
from matplotlib.lines import Line2D
from matplotlib.markers import MarkerStyle
from matplotlib.patches import Patch, Rectangle
from matplotlib.path import Path

from boilbench.digitising import digitise
from boilbench.digitising.numbers import read_labels
from digitising_support import THREE, A, B, C, X, assert_reads, draw, read_drawn, three


@pytest.fixture
def read(tmp_path):
    def drawn(paint):
        [figure] = read_drawn(tmp_path, lambda f: paint(f.add_subplot(xlim=(0, 10), ylim=(0, 120))))
        return figure

    return drawn


def says(figure, words):
    return any(words in remark for remark in figure.remarks)


def test_a_legend_plotted_as_points_gives_no_points(read):
    def paint(axes):
        for n, (name, (x, y)) in enumerate(THREE.items()):
            axes.plot([*x, 1], [*y, 110 - 8 * n], "os^"[n])
            axes.text(1.4, 110 - 8 * n, name, va="center")

    figure = read(paint)
    assert_reads(figure)
    assert says(figure, "taken for a legend's sample")


@pytest.mark.parametrize(("x", "line"), [([1, 1.5, 2, 8], ""), ([1, 7, 5, 8], "-")])
def test_labelled_ends_after_a_jump_are_no_legend(read, x, line):
    truth = {name: (np.array(x), np.array([10, 20, 30, 80]) + 7 * n) for n, name in enumerate("AB")}

    def paint(axes):
        for name, (x, y) in truth.items():
            axes.plot(x, y, "o" + line)
            axes.text(8.2, y[-1], name, va="center")

    assert_reads(read(paint), truth)


def test_a_legend_far_from_its_texts(read):
    assert_reads(read(lambda a: three(a).legend(handlelength=5, handletextpad=2)))


def test_texts_in_the_colours_of_the_series_name_them(read):
    def paint(axes):
        three(axes, legend=False)
        for n, name in enumerate(THREE):
            axes.text(1 + 3 * n, 100, name, color=f"C{n}")

    assert_reads(read(paint))


def key(label, colour="k", marker="o", **style):
    return Line2D([], [], **{"ls": "", **style}, color=colour, marker=marker, label=label)


COLOURS = [{"color": "r"}, {"color": "b"}]


@pytest.mark.parametrize(
    ("styles", "keys"),
    [
        (COLOURS, [key("P", "r"), key("Q", "b")]),
        (COLOURS, [key("P", "r", "", ls="-"), key("Q", "b", "", ls="-")]),
        (COLOURS, [Patch(color="r", label="P"), Patch(color="b", label="Q")]),
        (
            [{"color": "k"}, {"color": "k", "mfc": "none"}],
            [key("P", marker="D"), key("Q", marker="D", mfc="none")],
        ),
    ],
)
def test_separate_keys(read, styles, keys):
    truth = {"P, 1": (X, A), "P, 2": (X, B), "Q, 1": (X, C), "Q, 2": (X, C + 15)}

    def paint(axes):
        for n, (x, y) in enumerate(truth.values()):
            axes.plot(x, y, "os"[n % 2], **styles[n // 2])
        axes.legend(handles=[*keys, key("1"), key("2", marker="s")], loc="upper left")

    figure = read(paint)
    assert_reads(figure, truth)
    assert not says(figure, "No points were found")


def test_a_square_under_each_sample_is_not_the_sample(read):
    def paint(axes):
        lines = three(axes, legend=False).lines
        under = key("", "0.95", "s", ms=14)
        axes.legend([(under, line) for line in lines], THREE)

    assert_reads(read(paint))


@pytest.mark.parametrize(
    "markers", ["_|o", ["o", [(-5, -1), (5, -1), (5, 1), (-5, 1), (-5, -1)], "s"]]
)
def test_single_strokes_that_the_legend_names(read, markers):
    assert_reads(read(lambda a: three(a, markers, color="k").grid()))


def test_single_strokes_without_a_legend_are_pointed_out(read):
    figure = read(lambda a: three(a, "_os", legend=False))
    assert len(figure.series) == 2
    assert says(figure, f"{len(X)} short strokes")


def test_carets_are_pointed_out(read):
    assert says(read(lambda a: three(a, [6, "o", "s"])), "Carets")


def test_two_triangles_are_one_marker(read):
    up = np.array([(0, 1.56), (1.35, -1.17), (-1.35, -1.17), (0, 1.56)])  # as R's pch 11
    star = Path.make_compound_path(Path(up, closed=True), Path(-up, closed=True))
    figure = read(lambda a: three(a, [MarkerStyle(star), "^", "v"], color="k", mfc="none", ms=9))
    assert_reads(figure, within=0.001)


def test_a_fill_of_one_part_and_then_the_whole_outline(read):
    def paint(axes):
        for (x, y), angles in zip(THREE.values(), [(0, 180), (90, 270), (0, 90)], strict=True):
            for spot in zip(x, y, strict=True):
                axes.plot(*spot, "k", marker=Path.wedge(*angles), mew=0)
                axes.plot(*spot, "k", marker=Path.unit_circle(), mfc="none")

    assert_reads(read(paint), {" " * n: xy for n, xy in enumerate(THREE.values())}, within=0.001)


def test_annotations_are_no_points(read):
    def paint(axes):
        three(axes).legend(loc="upper left")
        for turn in np.arange(8) * np.pi / 4 + 0.01:
            tip = 5 + 2 * np.cos(turn), 95 + 20 * np.sin(turn)
            axes.annotate("", tip, (5, 95), arrowprops={"arrowstyle": "-|>", "color": "k"})
        for x, style in ((8, "circle"), (9, "square")):
            axes.text(x, 110, "A", bbox={"boxstyle": style, "fc": "w"})
        axes.add_patch(Rectangle((8, 90), 0.6, 9, fill=False))

    assert_reads(read(paint))


@pytest.mark.parametrize(("mark", "scale"), [(".", 1000), (",", 1)])
def test_a_decimal_comma_on_the_other_axis(read, mark, scale):
    def paint(axes):
        three(axes).xaxis.set_major_formatter(lambda x, _: f"{x:.1f}".replace(".", ","))
        axes.set_yticks([20, 40, 60, 80], [f"{y}{mark}000" for y in (20, 40, 60, 80)])

    assert_reads(read(paint), {name: (x, y * scale) for name, (x, y) in THREE.items()})


def test_thousands_beside_a_bare_zero():
    assert read_labels(["0", "1.000", "2.000"])[0] == [0, 1000, 2000]
    assert read_labels(["0", "1.125", "2.250"])[0] == [0, 1.125, 2.25]


def test_powers_that_touch(read):
    truth = {name: (3 + 2.5 * x, y) for name, (x, y) in THREE.items()}

    def paint(axes):
        for name, (x, y) in truth.items():
            axes.plot(x, y, "o", label=name)
        axes.set(xscale="log", xlim=(3, 30))
        axes.legend()

    assert_reads(read(paint), truth)


@pytest.mark.parametrize(("width", "height"), [(14, 5.5), (6, 10)])
def test_a_figure_stretched_to_fit_the_page(tmp_path, width, height):
    draw(tmp_path / "figure.pdf", lambda f: three(f.subplots(), "o+^", color="k"))
    source = f'#image("figure.pdf", width: {width}cm, height: {height}cm, fit: "stretch")'
    (tmp_path / "page.typ").write_text(source)
    typst.compile(tmp_path / "page.typ", tmp_path / "page.pdf")
    assert_reads(digitise(tmp_path / "page.pdf").figures[0], within=0.001)
