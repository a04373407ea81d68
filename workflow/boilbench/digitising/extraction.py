"""One plot turned into numbers, or refused."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from boilbench.digitising.axes import Axis
from boilbench.digitising.choosing import Refusal, axis_for, calibrate
from boilbench.digitising.drawing import WHITE, Box, Drawing, Point, Shape, turn
from boilbench.digitising.entries import Entry
from boilbench.digitising.error_bars import Bar, find_error_bars
from boilbench.digitising.legends import Legends
from boilbench.digitising.lines import find_lines
from boilbench.digitising.markers import Marker
from boilbench.digitising.naming import name_from_keys, name_from_text
from boilbench.digitising.options import Options
from boilbench.digitising.pieces import Piece
from boilbench.digitising.plots import Plot
from boilbench.digitising.results import Calibration, DataPoint, Figure, Series
from boilbench.digitising.rules import Rules
from boilbench.digitising.scales import Scale
from boilbench.digitising.series import Group, centre_triangles, group_markers, is_own, name_group
from boilbench.digitising.text import Text

_ON_EDGE = 0.8
_ON_ZERO = 0.25
_FINEST = 0.01  # points; no program is trusted to place a marker better


@dataclass(frozen=True)
class Scene:
    """A page, turned so that these plots are upright, and all that was found on it."""

    drawing: Drawing
    turn: float
    rules: tuple[Rules, Rules]
    plots: list[Plot]
    phrases: list[Text]
    markers: list[Marker]
    debris: list[Piece]
    legends: Legends
    notes: list[Text]  # the phrases that are no tick labels
    unnamed_strokes: list[Marker]


def extract(plot: Plot, scene: Scene, figure: Figure, options: Options) -> Figure:
    """Fill in the figure."""
    extraction = _Extraction(plot, scene, figure, options)
    try:
        extraction.run()
    except Refusal as refusal:
        figure.refusal, figure.series = str(refusal), []
        figure.asked_ticks = [(extraction.on_page(spot), name) for spot, name in refusal.ticks]
    figure.remarks = list(dict.fromkeys(figure.remarks))
    return figure


class _Extraction:
    def __init__(self, plot: Plot, scene: Scene, figure: Figure, options: Options) -> None:
        self.plot, self.scene, self.figure, self.options = plot, scene, figure, options
        self.others = [other.box for other in scene.plots if other is not plot]
        self.entries = [
            entry
            for entry in scene.legends.entries
            if is_own(entry, plot.box, self.others) and plot.box.gap(entry.sample.box) < 120
        ]
        self.markers = [
            marker
            for marker in scene.markers
            if marker not in scene.legends.samples and self._holds(marker.centre, marker.clip)
        ]
        self.step = _grid_step(self.markers)
        self.taken = {shape for marker in scene.markers for shape in marker.shapes}
        self.taken |= scene.legends.lines | set(self._tick_shapes())
        self.strokes = [
            shape
            for shape in scene.drawing.shapes
            if not shape.closed and shape not in self.taken and not shape.box.gap(plot.box)
        ]

    def on_page(self, spot: Point) -> Point:
        return turn([spot], -self.scene.turn)[0]

    def run(self) -> None:
        plot, figure = self.plot, self.figure
        figure.turn = self.scene.turn
        figure.frame = [self.on_page(corner) for corner in plot.box.corners]
        figure.view = self._view().turned(-self.scene.turn)
        figure.samples = [self.on_page(e.sample.centre) for e in self.entries if not e.is_line]
        calibrate(plot, self.options)
        figure.remarks += [remark for axis in plot.all_axes for remark in axis.remarks]
        figure.remarks += plot.remarks
        figure.axes = [self._calibration(axis) for axis in plot.all_axes if axis.scale]
        groups, remarks = group_markers(
            self.markers, self.scene.legends.entries, plot.box, self.others
        )
        for group in groups:
            centre_triangles(group, self.strokes)
        figure.remarks += remarks + name_from_keys(groups, self.entries)
        figure.remarks += name_from_text(groups, self.scene.notes, plot.box)
        self._check_for_losses(groups)
        bars = [self._bars(groups, dim) for dim in (0, 1)]
        for group in groups:
            spots = [(m.centre, bars[0].get(m), bars[1].get(m)) for m in group.markers]
            self._add(group, spots)
        for group, nodes in self._lines(groups) if self.options.lines else ():
            self._add(group, [(node, None, None) for node in nodes])
        if not figure.series:
            ask = self.options.spelt("lines", "true" * self.options.in_manifest).strip()
            has_lines = bool(self._lines(groups))
            raise Refusal("It has no markers." + f" For its lines, add {ask}." * has_lines)
        if self.entries and not all(series.label for series in figure.series):
            unnamed = ", ".join(str(s.number) for s in figure.series if not s.label)
            figure.remarks.append(f"The legend gives no name for series {unnamed}.")

    def _holds(self, spot: Point, clip: Box | None) -> bool:
        """Inside this plot, not clipped away, and not in an inset or a neighbour."""
        box = self.plot.box
        if not box.holds(spot, _ON_EDGE) or (clip and not clip.holds(spot, _ON_EDGE)):
            return False
        for other in (other for other in self.others if other.holds(spot, _ON_EDGE)):
            if clip and clip.area < 1.2 * max(box.area, other.area):
                if _unlike(clip, other) < _unlike(clip, box):
                    return False
            elif box.encloses(other, 1) or not box.holds(spot):
                return False
        return True

    def _tick_shapes(self) -> Iterator[Shape]:
        """Ticks, those on the opposite edge included."""
        for axis in self.plot.all_axes:
            lengths = Counter(round(tick.length, 1) for tick in axis.ticks)
            pens = Counter(tick.shape.colour for tick in axis.ticks).most_common(1)
            places = [tick.at for tick in axis.ticks]
            low, high = self.plot.box.span(axis.dim)
            for edge in (*self.plot.box.span(1 - axis.dim), axis.line.at):
                for rule in self.scene.rules[1 - axis.dim].crossing(low - 1, high + 1, edge, 0.5):
                    is_like = lengths[round(rule.length, 1)] > 1 and rule.shape.colour == pens[0][0]
                    if is_like and any(abs(rule.at - at) < 0.1 for at in places):
                        yield rule.shape

    def _view(self) -> Box:
        boxes = [label.box for axis in self.plot.all_axes for label in axis.labels]
        boxes += [box for entry in self.entries for box in (entry.text.box, entry.sample.box)]
        margin = 12 + 0.08 * self.plot.box.size
        labelled = Box.union([self.plot.box, *boxes]).grown(margin)
        return labelled if boxes else labelled.grown(25)

    def _calibration(self, axis: Axis) -> Calibration:
        scale = _scale(axis)
        low, high = self.plot.box.span(axis.dim)
        ticks = tuple(
            (self.on_page(axis.spot(at)), f"{label * scale.factor + scale.offset:.8g}")
            for at, label in scale.ticks
        )
        limits = _rounded(scale, low, self.step), _rounded(scale, high, self.step)
        name = f"{axis.place} {axis.name}" if len(self.plot.axes[axis.dim]) > 1 else axis.name
        residual = scale.residual / (high - low) if len(ticks) > 2 else None
        return Calibration(
            name, axis.title, scale.is_log, limits, ticks, residual, self.step / (high - low)
        )

    def _check_for_losses(self, groups: list[Group]) -> None:
        """Say what may be data and is not read."""
        box, remarks = self.plot.box, self.figure.remarks
        named = {label for group in groups for label in group.label.split(" | ")}
        named |= {entry.label for group in groups for entry in group.keys}
        lacking = [e.label for e in self.entries if not e.is_line and e.label not in named]
        if any(not image.gap(box.grown(-2)) for image in self.scene.drawing.images):
            if lacking or sum(len(group.markers) for group in groups) < 2:
                raise Refusal(
                    "Its data are a raster image inside drawn axes. Trace it in WebPlotDigitizer, "
                    "and give boilbench the saved project."
                )
            remarks.append("A raster image lies in the plot. Any points in it are not read.")
        if lacking and groups:
            remarks.append(f"No points were found for {', '.join(map(repr, lacking))}.")
        for entry in self.scene.legends.doubtful:
            if box.holds(entry.sample.centre):
                remarks.append(f"The marker beside {entry.label!r} is taken for a legend's sample.")
        for entry in self.scene.legends.annotated:
            if entry.sample in self.markers and not self.entries:
                remarks.append(f"The marker beside {entry.label!r} is taken for a point.")
        strange = Counter(
            (round(piece.box.width, 1), round(piece.box.height, 1), len(piece.shapes[0].nodes))
            for piece in self.scene.debris
            if box.holds(piece.centre) and _may_be_marker(piece)
        )
        if count := sum(count for count in strange.values() if count > 2):
            remarks.append(f"{count} repeated shapes are no known marker, and are not read.")
        if (count := self._loose_strokes()) > 2:
            remarks.append(f"{count} short strokes may be markers. No legend has them: not read.")
        if any(_is_caret(marker) for marker in self.markers):
            remarks.append("Carets are read at their centres, but may mark their tips or bases.")
        lines = [axis.line.shape for axis in self.plot.all_axes]
        if not all(line.clip.encloses(line.box.cut(box), 3) for line in lines):
            remarks.append("The plot is cropped. Points in the part that is cut off are not read.")
        if hidden := self._hidden():
            remarks.append(f"Points that a shape is painted over are kept: {hidden}.")
        if strays := self._strays(groups):
            remarks.append(f"{strays} markers like those of a series lie outside the axes, unread.")
        if any(not marker.shapes for marker in self.markers):
            remarks.append(
                "Some markers are characters of a font: each is read at its ink's centre."
            )

    def _loose_strokes(self) -> int:
        """Not those in line with a marker of their colour, which are caps of its bars."""
        return sum(
            self.plot.box.holds(stroke.centre)
            and not any(
                marker.style.stroke == stroke.style.stroke
                and min(abs(a - b) for a, b in zip(marker.centre, stroke.centre, strict=True)) < 1
                for marker in self.markers
            )
            for stroke in self.scene.unnamed_strokes
        )

    def _hidden(self) -> int:
        covers = [
            shape
            for shape in self.scene.drawing.shapes
            if shape.fill == WHITE and shape not in self.taken and len(shape.nodes) < 12
        ]
        return sum(
            any(cover.order > marker.order and cover.box.encloses(marker.box) for cover in covers)
            for marker in self.markers
        )

    def _strays(self, groups: list[Group]) -> int:
        boxes, styles = [self.plot.box, *self.others], {group.style for group in groups}
        return sum(
            marker.style in styles
            and marker not in self.scene.legends.samples
            and 0 < self.plot.box.gap(marker.box) < 0.25 * self.plot.box.size
            and (not marker.clip or marker.clip.holds(marker.centre))
            and not any(box.holds(marker.centre, _ON_EDGE) for box in boxes)
            for marker in self.scene.markers
        )

    def _bars(self, groups: list[Group], dim: int) -> dict[Marker, Bar]:
        markers = [marker for group in groups for marker in group.markers]
        scale = next(axis.scale for axis in self.plot.axes[dim] if axis.scale)
        return find_error_bars(markers, self.scene.rules, dim, self.plot.box, scale, self.taken)

    def _lines(self, groups: list[Group]) -> list[tuple[Group, list[Point]]]:
        """The curves that do not merely join markers."""
        marked = {(round(m.centre[0]), round(m.centre[1])) for g in groups for m in g.markers}
        entries: list[Entry] = [entry for entry in self.scene.legends.entries if entry.is_line]
        strokes = [s for s in self.strokes if self._holds(s.box.cut(self.plot.box).centre, s.clip)]
        lines = []
        for style, nodes in find_lines(strokes, self.plot.box):
            if sum((round(x), round(y)) in marked for x, y in nodes) < 0.7 * len(nodes):
                group = Group(style, [])
                name_group(group, entries, self.plot.box, self.others)
                lines.append((group, nodes))
        return lines

    def _add(self, group: Group, spots: list[tuple[Point, Bar | None, Bar | None]]) -> None:
        x, y = (axis_for(group, along, self.options) for along in self.plot.axes)
        number = len(self.figure.series) + 1
        for axis in (axis for axis in (x, y) if len(self.plot.axes[axis.dim]) > 1):
            self.figure.remarks.append(f"Series {number} is read on the {axis.place} axis.")
        points = [self._point(spot, (_scale(x), _scale(y)), bars) for spot, *bars in spots]
        self.figure.series.append(
            Series(number, group.label, str(group.style), points, x.title, y.title)
        )

    def _point(self, spot: Point, scales: tuple[Scale, Scale], bars: list[Bar | None]) -> DataPoint:
        # Office programs round a marker's box to their grid, but draw its bars from the point.
        spot = bars[1].at if bars[1] else spot[0], bars[0].at if bars[0] else spot[1]
        x, y = (_rounded(scale, at, self.step) for scale, at in zip(scales, spot, strict=True))
        limits: dict[str, float] = {}
        tips = []
        for dim, bar in enumerate(bars):
            names = ("low", "high") if scales[dim].slope > 0 else ("high", "low")
            for name, end in zip(names, bar.ends if bar else (None, None), strict=True):
                if end is not None:
                    limits[f"{'xy'[dim]}_{name}"] = _rounded(scales[dim], end, self.step)
                    tips.append(self.on_page((spot[0], end) if dim else (end, spot[1])))
        return DataPoint(x, y, self.on_page(spot), bars=(*tips,), **limits)


def _scale(axis: Axis) -> Scale:
    assert axis.scale
    return axis.scale


def _rounded(scale: Scale, place: float, step: float) -> float:
    """To the digit that a hundredth of a point changes, so that no noise is passed on.

    A point that is on zero within the drawing's rounding, `step`, must not come out beside it.
    """
    slack = min(3 * step + scale.residual, _ON_ZERO)
    if any(not label and abs(place - at) < slack for at, label in scale.ticks):
        return scale.offset
    value = scale.value(place)
    change = abs(scale.value(place + _FINEST) - value)
    return round(value, -math.floor(math.log10(change))) + 0.0 if change else value


def _unlike(one: Box, other: Box) -> float:
    return sum(abs(a - b) for a, b in zip(one, other, strict=True))


def _may_be_marker(piece: Piece) -> bool:
    box = piece.box
    is_compact = 2.5 < box.size < 2.2 * min(box.width, box.height)
    return piece.is_inked and is_compact and bool(piece.stroke and piece.shapes)


def _is_caret(marker: Marker) -> bool:
    """A triangle whose edge lacks one side."""
    is_triangle = marker.style.shape.endswith("triangle")
    return is_triangle and any(shape.stroke and len(shape.nodes) == 3 for shape in marker.shapes)


def _grid_step(markers: list[Marker]) -> float:
    """The coarsest grid that all markers' corners lie on: some programs round to pixels."""
    edges = np.array([[m.box.left, m.box.bottom] for m in markers if m.style == markers[0].style])
    gaps = np.concatenate([np.diff(np.sort(column)) for column in edges.T]) if len(edges) else edges
    gaps = np.unique(gaps[gaps > _FINEST].round(3))[:40]
    if len(gaps) < 5:
        return _FINEST
    for parts in range(1, 200):
        step = gaps[0] / parts
        if step < 3 * _FINEST or step > 1.5:
            continue
        for gap in gaps:  # each larger gap sharpens the estimate
            count = round(gap / step)
            if abs(gap - count * step) > min(0.1 * step, 0.012):
                break
            step = gap / count
        else:
            return float(step)
    return _FINEST
