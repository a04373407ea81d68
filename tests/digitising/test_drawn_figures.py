"""Figures drawn from synthetic.csv by several programs. The truth is what was drawn."""

from functools import partial

import numpy as np
import pytest
import typst
from matplotlib import ticker

from boilbench.digitising import digitise
from digitising_support import (
    ERROR,
    FIGURES,
    THREE,
    A,
    B,
    C,
    X,
    assert_bars,
    assert_reads,
    draw,
    read_drawn,
    three,
)

UNNAMED = {" " * n: values for n, values in enumerate(THREE.values())}


@pytest.fixture
def read(tmp_path):
    return partial(read_drawn, tmp_path)


@pytest.mark.parametrize(
    ("program", "page"),
    [("gnuplot", n) for n in (1, 2, 3)]
    + [(program, n) for program in ("r", "ggplot", "pgfplots") for n in (1, 2, 3, 4)]
    + [("libreoffice", n) for n in (1, 2)],
)
def test_other_programs(program, page):
    [figure] = digitise(FIGURES / f"{program}.pdf", [page]).figures
    assert_reads(figure)
    with_bars = [any(point.bars for point in series.points) for series in figure.series]
    assert with_bars == [page == 2 and program != "libreoffice", False, False]
    if with_bars[0]:
        assert_bars(figure.series[0], "y", A, ERROR, ERROR)
    if page == 1:
        assert [axis.title for axis in figure.axes] == ["Synthetic x", "Synthetic y"]


@pytest.mark.parametrize(
    ("program", "page", "truths"),
    [
        pytest.param("gnuplot", 4, [{"A": (X, A)}], id="a lone key without a frame"),
        pytest.param("r", 5, [{"A": (X, A)}], id="a lone key in a frame"),
        pytest.param("ggplot", 8, [{"A": (X, A)}], id="a lone key on a grey square"),
        pytest.param("gnuplot", 5, [{"A": (X, A)}], id="pluses on white discs"),
        pytest.param("pgfplots", 5, [{"A": (X, A)}], id="pluses half as long as their bars"),
        pytest.param("r", 7, [{"": (X, A)}], id="an axis that ends far from the other"),
        pytest.param("pgfplots", 7, [THREE], id="labels that are painted twice"),
        pytest.param(
            "pgfplots",
            8,
            [{" " * n: (np.array([0, 1]), np.array([n, n + 1])) for n in range(3)}],
            id="first points beside the labels",
        ),
        pytest.param("ggplot", 6, [THREE], id="an uneven grid alone"),
        pytest.param("ggplot", 7, [{"": xy} for xy in THREE.values()], id="panels of grid alone"),
        pytest.param(
            "pgfplots",
            6,
            [dict(zip(["5 bar", "10 bar", "15 bar"], THREE.values(), strict=True))] * 2,
            id="a legend of numbers beside an axis without labels",
        ),
    ],
)
def test_habits_of_other_programs(program, page, truths):
    figures = digitise(FIGURES / f"{program}.pdf", [page]).figures
    for figure, truth in zip(figures, truths, strict=True):
        assert_reads(figure, truth)


def test_a_lone_key_that_could_be_a_labelled_point_is_pointed_out():
    [figure] = digitise(FIGURES / "r.pdf", [6]).figures
    assert figure.remarks == ["The marker beside 'A' is taken for a point."]


@pytest.mark.parametrize("markers", ["os^", "v<>", "Ddp", "hH*", "+x1", "PX8", ".23"])
@pytest.mark.parametrize("fill", ["full", "none"])
def test_black_markers_differ_by_shape(read, markers, fill):
    [figure] = read(lambda f: three(f.subplots(), markers, color="k", fillstyle=fill))
    assert_reads(figure, within=0.001)


@pytest.mark.parametrize("fill", ["left", "top"])
def test_half_filled_markers(read, fill):
    [figure] = read(lambda f: three(f.subplots(), "oD^", fillstyle=fill, mfcalt="w", ms=8))
    assert_reads(figure, within=0.001)


def hide(axes, *sides):
    axes.spines[list(sides)].set_visible(False)


def formatted(text):
    return lambda axes: axes.yaxis.set_major_formatter(ticker.FuncFormatter(lambda v, _: text(v)))


VARIANTS = {
    "reversed": lambda a: (a.invert_xaxis(), a.invert_yaxis()),
    "log-log": lambda a: a.set(xscale="log", yscale="log"),
    "many decades": lambda a: a.set(yscale="log", ylim=(1e-4, 1e4)),
    "base 2": lambda a: a.set_xscale("log", base=2),
    "negative": lambda a: a.set(xlim=(-10, 10), ylim=(-100, 100)),
    "ticks all round": lambda a: (
        a.minorticks_on(),
        a.tick_params(which="both", direction="in", top=True, right=True),
    ),
    "labels all round": lambda a: a.tick_params(
        top=True, right=True, labeltop=True, labelright=True
    ),
    "top and right": lambda a: (a.xaxis.tick_top(), a.yaxis.tick_right()),
    "grid, no ticks": lambda a: (a.grid(ls=":"), a.tick_params(length=0)),
    "grid alone": lambda a: (a.grid(), a.tick_params(length=0), hide(a, *a.spines)),
    "ticks alone": lambda a: hide(a, *a.spines),
    "labels alone": lambda a: (a.tick_params(length=0), a.set(xlim=(0, 10), ylim=(0, 100))),
    "detached": lambda a: (
        hide(a, "top", "right"),
        a.spines[["left", "bottom"]].set_position(("outward", 10)),
    ),
    "crossing": lambda a: (
        a.set(xlim=(-4, 10), ylim=(-40, 80)),
        hide(a, "top", "right"),
        a.spines[["left", "bottom"]].set_position("zero"),
    ),
    "slanted labels": lambda a: a.tick_params(axis="x", labelrotation=45),
    "upended labels": lambda a: a.tick_params(axis="x", labelrotation=90),
    "decimal commas": formatted(lambda v: f"{v:.1f}".replace(".", ",")),
    "percent": formatted(lambda v: f"{v:.0f} %"),
    "exponents": formatted(lambda v: f"{v:.1E}"),
    "legend below": lambda a: a.legend(ncols=3, loc="upper center", bbox_to_anchor=(0.5, -0.1)),
    "legend in a row": lambda a: (a.set_ylim(0, 100), a.legend(ncols=3, frameon=False)),
    "legend in columns": lambda a: (a.set_ylim(0, 100), a.legend(ncols=2, title="Runs")),
    "legend reversed": lambda a: a.legend(markerfirst=False, frameon=False, markerscale=1.5),
    "legend of pairs": lambda a: a.legend(numpoints=2, frameon=False),
    "legend of threes": lambda a: a.legend(numpoints=3),
    "legend over points": lambda a: a.legend(loc="center"),
    "curves": lambda a: [a.plot(X, 7 * X + n, ls=ls) for n, ls in enumerate(["-", "--", ":"])],
    "band and lines": lambda a: (a.fill_between(X, A, B, alpha=0.2), a.axhline(31), a.axvline(2.1)),
    "arrows": lambda a: [
        a.annotate("note", (x, 25), (x, 14), ha="center", arrowprops={"arrowstyle": style})
        for x, style in ((7, "-|>"), (8.5, "->"))
    ],
    "annotated points": lambda a: [
        a.annotate("CHF", (X[-1], y[-1]), (6, -3), textcoords="offset points") for y in (A, B, C)
    ],
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_matplotlib_styles(read, variant):
    [figure] = read(lambda f: VARIANTS[variant](three(f.subplots())))
    assert_reads(figure)
    assert not any(point.bars for series in figure.series for point in series.points)


@pytest.mark.parametrize("math_text", [False, True])
@pytest.mark.parametrize("font_type", [3, 42])
@pytest.mark.parametrize("scale", [(1e-7, 1e6), (-1e7, -1e-8)])
def test_multipliers(read, scale, font_type, math_text):
    settings = {"axes.formatter.use_mathtext": math_text, "pdf.fonttype": font_type}
    [figure] = read(lambda f: three(f.subplots(), scale=scale), settings=settings)
    assert_reads(figure, {name: (x * scale[0], y * scale[1]) for name, (x, y) in THREE.items()})


@pytest.mark.parametrize(
    "add",
    [
        lambda a: a.set_title("Synthetic runs", loc="left", x=0.08, pad=3, size=10),
        lambda a: a.text(0, 1.08, "(a)", transform=a.transAxes),
        lambda a: a.text(1.01, 0.02, "-30%", transform=a.transAxes),
        lambda a: a.text(0.01, 0.95, "+30", transform=a.transAxes),
    ],
)
@pytest.mark.parametrize("fonts", ["dejavusans", "cm", "stix"])
def test_text_beside_a_multiplier(read, add, fonts):
    settings = {"mathtext.fontset": fonts, "axes.formatter.use_mathtext": fonts != "dejavusans"}
    [figure] = read(lambda f: add(three(f.subplots(), scale=(1e-7, 1e6))), settings=settings)
    assert_reads(figure, {name: (x * 1e-7, y * 1e6) for name, (x, y) in THREE.items()})


@pytest.mark.parametrize("place", ["upper left", "center right", (1.01, 0.4), (0.8, 0.02)])
@pytest.mark.parametrize("frame", [False, True])
def test_a_legend_of_numbers_is_no_axis(read, place, frame):
    def paint(figure):
        axes = three(figure.subplots())
        axes.minorticks_on(), axes.tick_params(which="both", right=True, direction="in")
        axes.grid(), axes.legend(["100", "200", "300"], loc=place, frameon=frame)

    [figure] = read(paint)
    assert_reads(figure, dict(zip(["100", "200", "300"], THREE.values(), strict=True)))


def test_a_second_axis_without_numbers_is_pointed_out(read):
    [figure] = read(lambda f: three(f.subplots()).twinx().set_yticks([0.1, 0.4, 0.9], "uvw"))
    assert "right edge has ticks of its own" in figure.remarks[0]


def test_offset_with_a_multiplier(read):
    [figure] = read(lambda f: f.subplots().plot(X + 1e6, A * 1e-7 + 3, "o"))
    assert_reads(figure, {"": (X + 1e6, A * 1e-7 + 3)})


@pytest.mark.parametrize("separator", [",", ".", " "])
def test_thousands(read, separator):
    label = formatted(lambda v: f"{v:,.0f}".replace(",", separator))
    [figure] = read(lambda f: label(three(f.subplots(), scale=(1, 50))))
    assert_reads(figure, {name: (x, 50 * y) for name, (x, y) in THREE.items()})


@pytest.mark.parametrize(
    ("share", "space"), [(False, 0.3), (False, 0.4), (True, 0.0), (True, 0.1), (True, 0.4)]
)
def test_panels(read, share, space):
    def paint(figure):
        spacing = {"wspace": space, "hspace": space}
        panels = figure.subplots(2, 2, sharex=share, sharey=share, gridspec_kw=spacing)
        for n, axes in enumerate(panels.flat, 1):
            three(axes, scale=(1, n * 1e6), legend=n == 1)

    figures = read(paint, (8, 6))
    assert len(figures) == 4
    for n, figure in enumerate(figures, 1):
        assert_reads(figure, {name: (x, y * n * 1e6) for name, (x, y) in THREE.items()})


def test_a_panel_of_names_borrows_no_axis(read):
    def paint(figure):
        upper, lower = figure.subplots(2, gridspec_kw={"hspace": 0.4})
        three(lower), three(upper).set_xticks([2, 4, 6, 8], ["Cu", "Al", "Ni", "Ti"])

    upper, lower = read(paint)
    assert (upper.series, "x axis has no labels" in upper.refusal) == ([], True)
    assert_reads(lower)


def test_inset(read):
    def paint(figure):
        axes = three(figure.subplots())
        axes.set_ylim(0, 180)
        axes.inset_axes((0.15, 0.6, 0.4, 0.35)).plot(X, -A, "ko")

    main, inset = read(paint)
    assert_reads(main)
    assert_reads(inset, {"": (X, -A)})


def test_points_beyond_the_limits_are_left_out(read):
    [figure] = read(lambda f: three(f.subplots()).set_xlim(2.15, 7.85))
    assert_reads(figure, {name: (x[2:6], y[2:6]) for name, (x, y) in THREE.items()})


def test_labels_at_the_ends_of_series_cost_no_point(read):
    def paint(figure):
        axes = three(figure.subplots(), legend=False, ls="-")
        for name, (x, y) in THREE.items():
            axes.text(x[-1] + 0.2, y[-1], name, va="center")

    [figure] = read(paint)
    assert_reads(figure)


def test_dense_overlapping_scatter(read):
    x, y = np.random.default_rng(1).normal(size=(2, 2, 300))

    def paint(figure):
        axes = figure.subplots()
        for n, name in enumerate("AB"):
            axes.scatter(x[n], y[n], alpha=0.5, marker="o+"[n], label=name)
        axes.legend(loc="center")

    [figure] = read(paint)
    assert_reads(figure, {"A": (x[0], y[0]), "B": (x[1], y[1])}, within=0.001)


@pytest.mark.parametrize(
    "paint",
    [
        lambda axes, noise: axes.pcolormesh(noise),
        lambda axes, noise: axes.contourf(noise),
        lambda axes, noise: axes.hist(np.log(noise.ravel()), 40),
        lambda axes, noise: axes.bar(range(30), noise[0] ** 4, 0.5, edgecolor="k"),
        lambda axes, noise: axes.quiver(noise[:12, :12] - 0.5, noise[12:24, :12] - 0.5),
    ],
)
def test_other_kinds_of_plot_give_no_points(read, paint):
    [figure] = read(lambda f: paint(f.subplots(), np.random.default_rng(1).random((30, 30))))
    assert (figure.series, "no markers" in figure.refusal) == ([], True)


def test_panels_with_labels_on_alternate_sides():
    figures = digitise(FIGURES / "ggplot.pdf", [5]).figures
    for figure, values in zip(figures, THREE.values(), strict=True):
        assert_reads(figure, {"": values})


def test_a_legend_with_a_sample_at_each_end_of_its_line(read):
    def paint(figure):
        axes = three(figure.subplots(), legend=False, ls="-")
        axes.set(xlim=(0, 10), ylim=(0, 110))
        for n, line in enumerate(list(axes.lines)):
            y, style = 100 - 7 * n, {"c": line.get_color(), "zorder": 5}
            axes.text(2, y, line.get_label(), va="center_baseline", zorder=5)
            axes.plot([0.8, 1.7], [y, y], marker=line.get_marker(), **style)

    assert_reads(read(paint)[0])


def test_a_colour_bar_is_no_second_axis(read):
    [figure] = read(lambda f: f.colorbar(f.subplots().scatter(X, A, c=C, s=B)))
    assert_reads(figure, {"": (X, A)})


@pytest.mark.parametrize("caps", [0, 3])
@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("colour", [None, "k"])
def test_error_bars_that_overlap(read, caps, log, colour):
    def paint(figure):
        axes = figure.subplots()
        style = {"capsize": caps, "ecolor": colour}
        axes.errorbar(X, A, ERROR, 0.1 * ERROR, fmt="^", label="A", **style)
        axes.errorbar(X, B, 2 * ERROR, fmt="s-", label="B", **style)
        axes.errorbar(X, C, (ERROR, 2 * ERROR), fmt="o", label="C", **style)
        axes.set_yscale("log" if log else "linear")
        axes.legend()

    [figure] = read(paint)
    assert_reads(figure)
    assert_bars(figure.series[0], "x", X, 0.1 * ERROR, 0.1 * ERROR)
    assert_bars(figure.series[0], "y", A, ERROR, ERROR)
    assert_bars(figure.series[1], "y", B, 2 * ERROR, 2 * ERROR)
    assert_bars(figure.series[2], "y", C, ERROR, 2 * ERROR)


def test_lines_only_when_asked(read):
    def paint(figure):
        axes = figure.subplots()
        axes.plot(X, A, "k-", label="A"), axes.plot(X, B, "k--", label="B")
        axes.grid(), axes.legend()

    assert "--lines" in read(paint)[0].refusal
    assert_reads(read(paint, lines=True)[0], {"A": (X, A), "B": (X, B)})


def twin(figure, coloured=False, label="B"):
    left = figure.subplots()
    right = left.twinx()
    lines = left.plot(X, A, "bo", label="A") + right.plot(X, 100 * B, "rs", label=label)
    left.legend(handles=lines)
    if coloured:
        left.set_ylabel("a", color="b"), right.set_ylabel("b", color="r")


def test_second_axis_by_colour(read):
    [figure] = read(lambda f: twin(f, coloured=True))
    for series, y, title in zip(figure.series, (A, 100 * B), "ab", strict=True):
        assert series.y_title == title
        np.testing.assert_allclose([point.y for point in series.points], y, rtol=0.001)


def test_second_axis_is_refused_until_chosen(read):
    [figure] = read(twin)
    assert (figure.series, "second y axis" in figure.refusal) == ([], True)
    [figure] = read(twin, axis=["right"])
    np.testing.assert_allclose([p.y for p in figure.series[1].points], 100 * B, rtol=0.001)


def test_a_colour_scale_has_the_colour_of_neither_axis(read):
    def paint(figure):
        axes = figure.subplots()
        axes.scatter(X, A, c=C), axes.twinx().set_ylim(100, 500)

    [figure] = read(paint)
    assert (figure.series, "second y axis" in figure.refusal) == ([], True)


def in_two_halves(figure, slashes=True):
    upper, lower = figure.subplots(2, sharex=True, gridspec_kw={"hspace": 0.06})
    three(upper).set_ylim(45, 75), three(lower, legend=False).set_ylim(10, 36)
    hide(upper, "bottom"), hide(lower, "top"), upper.tick_params(bottom=False)
    style = {"marker": [(-1, -0.5), (1, 0.5)], "ms": 12, "ls": "", "c": "k", "clip_on": False}
    for axes, y in ((upper, 0), (lower, 1)) if slashes else ():
        axes.plot([0, 1], [y, y], transform=axes.transAxes, **style)


@pytest.mark.parametrize(
    "paint",
    [
        in_two_halves,
        lambda f: in_two_halves(f, slashes=False),
        lambda f: three(f.subplots()).set_yticks([0, 20, 40, 60, 80], [0, 120, 140, 160, 180]),
        lambda f: three(f.subplots()).set(yscale="symlog", ylim=(-100, 100)),
    ],
)
def test_broken_axes_give_no_numbers(read, paint):
    figures = read(paint)
    assert figures
    assert all(not f.series and "y axis is broken" in f.refusal for f in figures)


@pytest.mark.parametrize(
    "paint",
    [
        lambda f: f.figimage(np.eye(300)),
        lambda f: three(f.subplots(), rasterized=True),
        lambda f: f.subplots().scatter(X, A, rasterized=True),
    ],
)
def test_raster_figures_give_no_numbers(read, paint):
    [figure] = read(paint)
    assert (figure.series, "raster image" in figure.refusal) == ([], True)


def outlined(figure, scale="linear"):
    from matplotlib.patheffects import Normal

    axes = three(figure.subplots())
    axes.set(xlim=(0, 10), yscale=scale, ylim=(10, 100))
    axes.text(3, 90, "Notes on 0.8 to 10 bar")
    figure.draw_without_rendering()
    for text in figure.findobj(lambda artist: hasattr(artist, "get_fontsize")):
        text.set_path_effects([Normal()])


@pytest.mark.parametrize(("scale", "ticks"), [("linear", "10,100,linear"), ("log", "10,100")])
def test_outlined_labels_need_two_ticks(read, scale, ticks):
    [figure] = read(lambda f: outlined(f, scale))
    assert (figure.series, len(figure.asked_ticks)) == ([], 4)
    assert "--x-ticks FIRST,LAST --y-ticks FIRST,LAST" in figure.refusal
    [figure] = read(lambda f: outlined(f, scale), x_ticks="0,10", y_ticks=ticks)
    assert_reads(figure, UNNAMED)


@pytest.mark.parametrize("angle", [0, 90, 180, 270, 20])
def test_turned_and_scaled_inside_a_page_of_text(tmp_path, angle):
    def paint(figure):
        three(figure.subplots(), scale=(1, -1e6)).set(xlabel="x", ylabel="y")

    draw(tmp_path / "figure.pdf", paint)
    (tmp_path / "page.typ").write_text(f"""
        #lorem(80) 1 2 3 4
        #table(columns: 5, ..range(15).map(str))
        #rotate({angle}deg, reflow: true, image("figure.pdf", width: 7cm))
        Figure 3: Synthetic. #lorem(40)
    """)
    typst.compile(tmp_path / "page.typ", tmp_path / "page.pdf")
    [figure] = digitise(tmp_path / "page.pdf").figures
    assert_reads(figure, {name: (x, y * -1e6) for name, (x, y) in THREE.items()})
    assert angle or figure.caption == "Figure 3"


@pytest.mark.parametrize("angle", [90, 180, 270])
@pytest.mark.parametrize("program", ["r", "gnuplot"])
def test_rotated_pages(tmp_path, program, angle):
    from pypdf import PdfWriter

    writer = PdfWriter(clone_from=FIGURES / f"{program}.pdf")
    writer.pages[0].rotate(angle)
    writer.write(tmp_path / "turned.pdf")
    [figure] = digitise(tmp_path / "turned.pdf", [1]).figures
    assert_reads(figure)


def test_drawn_by_typst_with_dashes_as_filled_quadrilaterals(tmp_path):
    source = FIGURES / "typst.typ"
    typst.compile(source, tmp_path / "figure.pdf")
    [figure] = digitise(tmp_path / "figure.pdf").figures
    assert_reads(figure)
