"""The figures of one page."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from boilbench.digitising.axes import AxisFinder
from boilbench.digitising.drawing import Box, Drawing, Shape
from boilbench.digitising.extraction import Scene, extract
from boilbench.digitising.labels import ends_of_statements, find_numbers
from boilbench.digitising.legends import find_legends, keyed_words, lettering
from boilbench.digitising.markers import find_markers
from boilbench.digitising.multipliers import (
    apply_decimal_commas,
    apply_multipliers,
    remark_on_powers,
)
from boilbench.digitising.options import Options
from boilbench.digitising.pieces import find_pieces, split_symbols
from boilbench.digitising.plots import Plot, cover_trimmed, find_plots, is_upright, pass_on
from boilbench.digitising.results import Figure
from boilbench.digitising.rules import Rules, find_rules
from boilbench.digitising.strokes import find_stroke_markers
from boilbench.digitising.text import find_phrases, is_near
from boilbench.digitising.titles import add_titles, caption_of

_SMALLEST_IMAGE = 70.0
_RASTER = (
    "It is a raster image, which holds no coordinates. If it is a plot, trace it in "
    "WebPlotDigitizer, and give boilbench the saved project."
)


@dataclass
class _Found:
    box: Box  # on the page
    plot: Plot | None = None
    scene: Scene | None = None


def read_page(drawing: Drawing, number: int, options: Options) -> list[Figure]:
    """Numbered in rows from the top left, as the figures are read."""
    found: list[_Found] = []
    for angle in _angles(drawing):
        scene = _scene(drawing.turned(-angle), -angle % 360)
        for plot in scene.plots if scene else ():
            new = _Found(plot.box.turned(angle), plot, scene)
            rivals = [old for old in found if _is_same(old.box, new.box)]
            if all(_merit(new) > _merit(old) for old in rivals):
                found = [old for old in found if old not in rivals] + [new]
    for image in _joined(drawing.images):
        is_large = min(image.width, image.height) > _SMALLEST_IMAGE
        if is_large and all(image.gap(other.box) for other in found if other.plot):
            found.append(_Found(image))
    figures = []
    for index, item in enumerate(_in_reading_order(found), 1):
        if options.figure not in (None, index):
            continue
        figure = Figure(number, index, item.box, refusal=_RASTER, is_raster=True)
        if item.plot and item.scene:
            figure = extract(item.plot, item.scene, Figure(number, index, item.box), options)
            figure.caption = caption_of(item.plot.box, item.scene.phrases)
        figure.view = figure.view.cut(drawing.box)
        figures.append(figure)
    return figures


def _angles(drawing: Drawing) -> list[float]:
    """The directions in which numbers are written: a figure may be upright in any of them."""
    digits = [glyph.angle for glyph in drawing.glyphs if glyph.text.isdigit()]
    counts = Counter(round(angle) % 360 for angle in digits)
    common = [angle for angle, count in counts.most_common(4) if count >= 3 and angle]
    exact = [next(angle for angle in digits if is_near(angle, whole)) for whole in common]
    return [0.0, *exact] if drawing.shapes else []


def _scene(drawing: Drawing, turn: float) -> Scene | None:
    rules = find_rules(drawing.shapes, 0), find_rules(drawing.shapes, 1)
    if not (rules[0].all and rules[1].all):
        return None
    finder = AxisFinder(rules)
    symbols, glyphs = split_symbols(drawing.glyphs)
    phrases = find_phrases(
        glyphs, [shape for shape in drawing.shapes if _is_loose_bar(shape, rules)]
    )
    pieces = sorted(find_pieces(drawing.shapes) + symbols, key=lambda piece: piece.order)
    markers, debris = find_markers(pieces, drawing.shapes, phrases)
    outlined = lettering(debris)
    writing = [word.box for phrase in phrases for word in phrase.words] + [t.box for t in outlined]
    numbers = list(find_numbers(phrases))
    keyed = keyed_words(markers, drawing.shapes, phrases)
    axes = finder.labelled(numbers, keyed.union(ends_of_statements(phrases, numbers)))
    plots = [plot for plot in find_plots(drawing, finder, axes, writing) if is_upright(plot)]
    if not plots:
        return None
    used = {axis for plot in plots for axis in plot.all_axes}
    labels = [
        label
        for axis in axes
        for label in axis.labels
        if axis in used or not any(plot.box.encloses(label.box) for plot in plots)
    ]
    free = apply_multipliers(plots, phrases, labels)
    outlined = [text for text in outlined if all(text.box.gap(label.box) for label in labels)]
    apply_decimal_commas(plots)
    strokes = find_stroke_markers(drawing.shapes, markers, rules)
    markers = sorted(markers + strokes, key=lambda marker: marker.order)
    legends = find_legends(markers, drawing.shapes, free + outlined, [plot.box for plot in plots])
    styles = {entry.sample.style for entry in legends.entries}
    unnamed = {stroke for stroke in strokes if stroke.style not in styles}
    markers = [marker for marker in markers if marker not in unnamed]
    named = [entry.text.box for entry in legends.entries]
    add_titles(plots, [phrase for phrase in free if phrase.box not in named])
    remark_on_powers(plots, free)
    pass_on(plots)
    cover_trimmed(plots, [marker.centre for marker in markers if marker not in legends.samples])
    return Scene(drawing, turn, rules, plots, phrases, markers, debris, legends, free, [*unnamed])


def _is_loose_bar(shape: Shape, rules: tuple[Rules, Rules]) -> bool:
    """A small filled bar that, unlike a tick, touches no axis."""
    if shape.stroke or len(shape.outline) > 30 or not 1 < shape.box.size < 20:
        return False
    dim = int(shape.box.height > shape.box.width)
    low, high = shape.box.span(dim)
    crossed = rules[1 - dim].crossing(low - 0.6, high + 0.6, shape.box.centre[1 - dim], 0.6)
    return not any(rule.length > 25 and rule.shape.colour == shape.fill for rule in crossed)


def _is_same(one: Box, other: Box) -> bool:
    return not one.gap(other) and one.cut(other).area > 0.6 * max(one.area, other.area)


def _merit(found: _Found) -> int:
    axes = found.plot.all_axes if found.plot else []
    return sum(bool(axis.labels) + bool(axis.scale) for axis in axes)


def _joined(images: list[Box]) -> list[Box]:
    """Some programs store a picture in strips."""
    joined: list[Box] = []
    for image in images:
        if joined and joined[-1].gap(image) < 0.5:
            joined[-1] = Box.union([joined[-1], image])
        else:
            joined.append(image)
    return joined


def _in_reading_order(found: list[_Found]) -> list[_Found]:
    turns = Counter(item.scene.turn for item in found if item.scene)
    turn = turns.most_common(1)[0][0] if turns else 0
    boxes = {id(item): item.box.turned(turn) for item in found}
    rows: list[list[_Found]] = []
    for item in sorted(found, key=lambda item: -boxes[id(item)].top):
        if not rows or boxes[id(item)].top < boxes[id(rows[-1][0])].centre[1]:
            rows.append([])
        rows[-1].append(item)
    return [item for row in rows for item in sorted(row, key=lambda item: boxes[id(item)].left)]
