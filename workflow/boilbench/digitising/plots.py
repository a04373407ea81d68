"""Plots: axes paired into panels, with shared axes, second axes and breaks recognised."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise, product

from boilbench.digitising.axes import SHORTEST_AXIS, Axis, AxisFinder, strip_beside
from boilbench.digitising.drawing import Box, Drawing, Point, Shape
from boilbench.digitising.rules import Rule
from boilbench.digitising.text import is_near

_DETACHED = 30.0  # how far an axis may stand from the end of the other
_COLOUR_BAR = 30.0  # its greatest width
UNLABELLED = "has no labels that can be read as numbers (outlines, names or none at all)"


@dataclass(eq=False)
class Plot:
    box: Box
    axes: tuple[list[Axis], list[Axis]]  # for x and for y; the first of each is the usual one
    remarks: list[str] = field(default_factory=list)

    @property
    def all_axes(self) -> list[Axis]:
        return [*self.axes[0], *self.axes[1]]


def find_plots(
    drawing: Drawing, finder: AxisFinder, axes: list[Axis], writing: list[Box]
) -> list[Plot]:
    """`writing` has the boxes of all text, outlined or not."""
    axes = [axis for axis in axes if not _is_colour_bar(axis, finder)]
    plots, spare = _paired(axes)
    plots += _sharing(plots, spare, finder, writing)
    used = {axis.line for plot in plots for axis in plot.all_axes}
    for axis in spare:
        hosts = [plot for plot in plots if _is_second(axis, plot)]
        if hosts and axis.line not in used:
            host = min(hosts, key=lambda plot: plot.box.gap(strip_beside(axis, 0)))
            if not _repeats(axis, host.axes[axis.dim][0]):
                host.axes[axis.dim].append(axis)
    plots += _unlabelled(plots, spare, finder)
    for plot in plots:
        plot.box = _data_area(plot)
        _remark_on_far_ticks(plot, finder)
        for along in plot.axes:
            along.sort(key=lambda axis: axis.side)
    _mark_breaks(plots, drawing.shapes)
    return plots


def is_upright(plot: Plot) -> bool:
    """Whether the plot is the right way up, rather than lying on its side."""
    x, y = (along[0] for along in plot.axes)
    upright = [axis.labels[0].is_upright for axis in (x, y) if axis.labels]
    if all(upright):
        return True
    # One axis has turned labels, so the sides that the labels are on must settle it.
    is_inverted = any(is_near(axis.labels[0].angle, 180) for axis in (x, y) if axis.labels)
    return any(upright) and x.side < 0 and y.side < 0 and not is_inverted


def _box(x: Axis, y: Axis) -> Box:
    return Box(x.line.low, y.line.low, x.line.high, y.line.high)


def _misfit(axis: Axis, other: Axis) -> float | None:
    """How far an axis lies from the end of the other that its labels face; None if too far."""
    line, at = other.line, axis.line.at
    own, opposite = (line.low, line.high) if axis.side < 0 else (line.high, line.low)
    # A line that stops at its last tick may stop up to a whole step short of the other axis.
    step = min(_tick_step(other) + 0.05 * line.length, 0.6 * line.length)
    outside, reach = (at - own) * axis.side, max(_DETACHED, 0.25 * line.length, step)
    if outside > reach or (at - opposite) * axis.side < -1:
        return None
    # Beyond its ends, an axis can only be that of a plot whose lines stop at their last tick.
    return abs(outside) if outside > -1 else reach - outside / 10


def _paired(axes: list[Axis]) -> tuple[list[Plot], list[Axis]]:
    candidates = []
    for x, y in product(*([axis for axis in axes if axis.dim == dim] for dim in (0, 1))):
        across, up = _misfit(y, x), _misfit(x, y)
        if across is not None and up is not None and (x.scale or y.scale):
            candidates.append((across + up + 0.5 * (x.side + y.side), x, y))
    plots: list[Plot] = []
    spare = list(axes)
    for _, x, y in sorted(candidates, key=lambda candidate: candidate[0]):
        box = _box(x, y)
        if x in spare and y in spare and not any(_alike(box, plot.box) for plot in plots):
            plots.append(Plot(box, ([x], [y])))
            spare = [axis for axis in spare if axis not in (x, y)]
    return plots, spare


def _alike(one: Box, other: Box) -> bool:
    return all(abs(a - b) < 3 for a, b in zip(one, other, strict=True))


def _same_span(one: Rule, other: Rule) -> bool:
    return abs(one.low - other.low) < 1.5 and abs(one.high - other.high) < 1.5


def _is_colour_bar(axis: Axis, finder: AxisFinder) -> bool:
    """Its line is one side of a narrow box, which unlike a panel's heading touches no frame."""
    line, across = axis.line, finder.rules[1 - axis.dim]
    for end in (line.low, line.high):
        sides = across.crossing(end - 0.5, end + 0.5, line.at, 0.5)
        if not any(side.shape.closed and side.length > 2 for side in sides):
            return False
        tips = {tip for side in sides for tip in (side.low, side.high)}
        touching = (
            rule for tip in tips for rule in across.crossing(end - 0.5, end + 0.5, tip, 0.5)
        )
        if any(rule.length > _COLOUR_BAR for rule in touching):
            return False
    return True


def _is_second(axis: Axis, plot: Plot) -> bool:
    usual = plot.axes[axis.dim][0]
    if usual.labels and not is_near(usual.labels[0].angle % 180, axis.labels[0].angle % 180):
        return False
    if all(plot.box.encloses(label.box) for label in axis.labels):
        return False  # a legend of numbers, beside a grid line
    first = usual.line
    overlap = min(first.high, axis.line.high) - max(first.low, axis.line.low)
    edge = plot.box.span(1 - axis.dim)[axis.side > 0]
    beyond = (axis.line.at - edge) * axis.side
    is_ticked = len(axis.ticks) >= len(axis.labels)
    is_beside = -_DETACHED < beyond < 80 if is_ticked else abs(beyond) < 3
    return is_beside and overlap > 0.6 * max(first.length, axis.line.length)


def _repeats(axis: Axis, other: Axis) -> bool:
    if not (axis.scale and other.scale):
        return False
    ends = [(axis.scale.value(at), other.scale.value(at)) for at in axis.line[1:3]]
    return all(abs(a - b) < 0.002 * abs(ends[1][0] - ends[0][0]) for a, b in ends)


def _sharing(
    plots: list[Plot], spare: list[Axis], finder: AxisFinder, writing: list[Box]
) -> list[Plot]:
    """Panels that leave their labels to a neighbour in the same row or column."""
    axes = [axis for plot in plots for axis in plot.all_axes] + spare
    found: list[Plot] = []
    pairs = product(*([axis for axis in axes if axis.dim == dim] for dim in (0, 1)))
    for x, y in sorted(pairs, key=lambda pair: _remoteness(*pair)):
        box = _box(x, y)
        if any(_overlap(box, plot.box) for plot in plots + found):
            continue
        own = [_at_panel(axis, box, finder, writing) for axis in (x, y)]
        if own[0] and own[1]:
            found.append(Plot(box, ([own[0]], [own[1]])))
    return found


def _remoteness(x: Axis, y: Axis) -> float:
    return sum(_box(x, y).gap(strip_beside(axis, 0)) + axis.side for axis in (x, y))


def _overlap(one: Box, other: Box) -> bool:
    common = one.cut(other)
    return common.width > 3 and common.height > 3


def _at_panel(axis: Axis, box: Box, finder: AxisFinder, writing: list[Box]) -> Axis | None:
    """The axis if it borders the box, or else a copy on the box's own unlabelled edge."""
    low, high = box.span(1 - axis.dim)
    inside = 1 if axis.ticks else _DETACHED  # without ticks, its line may be one of the grid
    if -inside < (axis.line.at - (high if axis.side > 0 else low)) * axis.side < 20:
        return axis
    if not axis.scale:
        return None
    drawn = (
        (side, line)
        for side, edge in ((-1, low), (1, high))
        for line in finder.lines[axis.dim].crossing(edge - 1, edge + 1, box.centre[axis.dim], 0)
        if _same_span(line, axis.line)
    )
    undrawn = axis.line._replace(at=low)  # a panel may have nothing but its grid
    side, line = next(drawn, (-1, undrawn))
    copy = Axis(axis.dim, line, side, finder.marks_on(line, axis.dim), scale=axis.scale)
    places = [place for place, _ in axis.scale.ticks]
    is_marked = all(any(abs(m.at - at) < 0.6 for m in copy.marks) for at in places)
    strip = strip_beside(copy, 14)
    labelled = [at for at in places if _is_written(at, axis.dim, strip, writing)]
    needs_marks = copy.ticks or line is undrawn
    if len(labelled) > max(1, len(places) / 2) or (needs_marks and not is_marked):
        return None
    source = "column" if axis.dim == 0 else "row"
    remark = f"The {axis.name} axis has no labels: it takes those of its {source}."
    return replace(copy, remarks=[remark], lender=axis)


def pass_on(plots: list[Plot]) -> None:
    """A borrowed axis takes all that was learnt of its lender, and so a fault too."""
    for axis in (axis for plot in plots for axis in plot.all_axes):
        if (lender := axis.lender) and not axis.is_broken:
            axis.scale, axis.fault, axis.is_broken = lender.scale, lender.fault, lender.is_broken
            axis.title, axis.remarks = lender.title, axis.remarks + lender.remarks
            axis.marks = axis.marks if axis.ticks else lender.marks


def _is_written(at: float, dim: int, strip: Box, writing: list[Box]) -> bool:
    return any(
        not box.gap(strip) and abs(box.centre[dim] - at) < 3 and box.size < 60 for box in writing
    )


def _unlabelled(plots: list[Plot], spare: list[Axis], finder: AxisFinder) -> list[Plot]:
    """Two ticked lines that meet at their lower left ends, where one or both lack numbers."""
    found: list[Plot] = []
    for bottom in finder.lines[0].all:
        for left in finder.lines[1].crossing(bottom.low - 5, bottom.low + 5, bottom.at, 5):
            box = Box(bottom.low, left.low, bottom.high, left.high)
            if abs(left.low - bottom.at) > 5 or min(box.width, box.height) < 2 * SHORTEST_AXIS:
                continue
            if any(_overlap(box, plot.box) and box.area > 0.6 * plot.box.area for plot in plots):
                continue
            x, y = (_own_axis(line, dim, spare, finder) for dim, line in enumerate((bottom, left)))
            counts = [len(axis.major_ticks) if axis.ticks or axis.labels else 0 for axis in (x, y)]
            is_plot = (min(counts) >= 2 and max(counts) >= 3) or bool(x.scale or y.scale)
            if is_plot and not any(_alike(box, plot.box) for plot in found):
                found.append(Plot(box, ([x], [y])))
    return found


def _own_axis(line: Rule, dim: int, spare: list[Axis], finder: AxisFinder) -> Axis:
    for axis in spare:
        if axis.dim == dim and axis.line[:3] == line[:3]:
            return axis
    return Axis(dim, line, -1, finder.marks_on(line, dim), fault=UNLABELLED)


def _remark_on_far_ticks(plot: Plot, finder: AxisFinder) -> None:
    """Ticks that do not mirror the y axis belong to a second one, whose labels were not read."""
    axis, *more = plot.axes[1]
    edge = plot.box.span(0)[axis.side < 0]
    for line in finder.lines[1].crossing(edge - 0.5, edge + 0.5, plot.box.centre[1], 0):
        far = Axis(1, line, -axis.side, finder.marks_on(line, 1))
        own = [at for at in far.major_ticks if all(abs(at - m.at) > 1 for m in axis.marks)]
        if not more and far.ticks and axis.marks and len(own) > 1:
            plot.remarks.append(
                f"The {far.place} edge has ticks of its own. All is read on the {axis.place} axis."
            )


def _data_area(plot: Plot) -> Box:
    """Axis lines may stop at their last tick, short of the other axis and of the grid's ends."""
    x, y = (along[0] for along in plot.axes)
    box = Box.union([plot.box, Box(y.line.at, x.line.at, y.line.at, x.line.at)])
    most = _a_tick_further(plot)
    for axis in (axis for axis in (x, y) if len(axis.marks) > 2 and not axis.ticks):
        for mark in (mark for mark in axis.marks if not mark.shape.closed):
            ends = [(end, mark.at) if axis.dim else (mark.at, end) for end in (mark.low, mark.high)]
            if most.encloses(reach := Box.around(ends)):
                box = Box.union([box, reach])
    return box


def _a_tick_further(plot: Plot) -> Box:
    dx, dy = (_tick_step(along[0]) + 1 for along in plot.axes)
    left, bottom, right, top = plot.box
    return Box(left - dx, bottom - dy, right + dx, top + dy)


def cover_trimmed(plots: list[Plot], spots: list[Point]) -> None:
    """Where the two axes do not meet, they end at a tick, and points may lie beyond it."""
    free = [spot for spot in spots if not any(plot.box.holds(spot, 1) for plot in plots)]
    for plot in plots:
        x, y = (along[0].line for along in plot.axes)
        if not (x.low - 1 < y.at < x.high + 1 and y.low - 1 < x.at < y.high + 1):
            most = _a_tick_further(plot)
            beyond = [s for s in free if most.holds(s) and s[0] > y.at and s[1] > x.at]
            plot.box = Box.around(plot.box.corners + beyond)


def _tick_step(axis: Axis) -> float:
    return max((b - a for a, b in pairwise(axis.major_ticks)), default=0)


def _mark_breaks(plots: list[Plot], shapes: list[Shape]) -> None:
    """A break is drawn as two parallel strokes across the axis, on one line or between two."""
    slashes = [shape for shape in shapes if _is_slash(shape)]
    for axis in (axis for plot in plots for axis in plot.all_axes):
        dim, line = axis.dim, axis.line
        across = [
            slash
            for slash in slashes
            if abs(slash.box.centre[1 - dim] - line.at) < 0.2 * slash.box.size
            and slash.clip.encloses(slash.box)
        ]
        for one, other in combinations(across[:50], 2):
            places = [slash.box.centre[dim] for slash in (one, other)]
            is_on_axis = any(line.low - 1.5 < place < line.high + 1.5 for place in places)
            is_alone = sum(abs(s.box.centre[dim] - places[0]) < 35 for s in across) == 2
            is_parallel = abs(_slant(one) - _slant(other)) < 0.6
            if is_on_axis and is_alone and is_parallel and 1 < abs(places[0] - places[1]) < 35:
                axis.scale, axis.fault, axis.is_broken = None, "is broken", True
    for first, second in combinations(plots, 2):
        for dim in (0, 1):
            if _are_halves(first, second, dim, shapes):
                for axis in (first.axes[dim][0], second.axes[dim][0]):
                    axis.scale, axis.fault, axis.is_broken = None, "is broken", True


def _is_slash(shape: Shape) -> bool:
    box = shape.box
    is_oblique = min(box.width, box.height) > 0.15 * box.size
    return not shape.closed and len(shape.nodes) <= 6 and 2 < box.size < 25 and is_oblique


def _slant(shape: Shape) -> float:
    (x0, y0), (x1, y1) = shape.nodes[0], shape.nodes[-1]
    return math.atan2(y1 - y0, x1 - x0) % math.pi


def _are_halves(one: Plot, other: Plot, dim: int, shapes: list[Shape]) -> bool:
    """Two panels in one frame: each is closed on its far side, and neither where they meet."""
    first, second = sorted((one.box, other.box), key=lambda box: box[dim])
    spans = zip(first.span(1 - dim), second.span(1 - dim), strict=True)
    if any(abs(a - b) > 1 for a, b in spans) or not 0 < second[dim] - first[dim + 2] < 35:
        return False
    low, high = first.span(1 - dim)
    edges = [
        edge
        for shape in shapes
        if shape.stroke and abs(shape.box[1 - dim] - low) + abs(shape.box[3 - dim] - high) < 2
        for edge in shape.box.span(dim)
    ]
    drawn = [any(abs(e - at) < 0.7 for e in edges) for at in (*first.span(dim), *second.span(dim))]
    return drawn == [True, False, False, True]
