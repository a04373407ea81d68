"""Axes: a line with a row of numbers beside it, and a tick or grid line for each number."""

from __future__ import annotations

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from boilbench.digitising.drawing import Box, Point
from boilbench.digitising.numbers import read_labels
from boilbench.digitising.rules import Rule, Rules, merged
from boilbench.digitising.scales import NoScale, OpenScale, Scale, distinct, fit_scale, fits_decades
from boilbench.digitising.text import Text, is_near

SHORTEST_AXIS = 28.0
_REACH = 3.0  # from a label to its axis, in font sizes
_OFF_CENTRE = 0.48  # from a label's centre to its tick, likewise
_LEAST_LABELLED = 0.22  # of an axis's length; fewer numbers are a legend or a table
_TOUCH = 0.9


@dataclass(eq=False)
class Axis:
    """Without a `scale`, `fault` says why, continuing 'the x axis ...'."""

    dim: int
    line: Rule
    side: int  # -1 if the labels are below or to the left, else 1
    marks: list[Rule]
    labels: list[Text] = field(default_factory=list)
    scale: Scale | None = None
    fault: str = ""
    is_broken: bool = False
    lender: Axis | None = None  # the axis of another panel, whose labels this one shares
    title: str = ""
    title_colour: str = ""
    remarks: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return "xy"[self.dim]

    @property
    def place(self) -> str:
        return (("bottom", "top"), ("left", "right"))[self.dim][self.side > 0]

    def spot(self, at: float) -> Point:
        """The point of the drawing at this place on the axis."""
        return (self.line.at, at) if self.dim else (at, self.line.at)

    @property
    def ticks(self) -> list[Rule]:
        return [mark for mark in self.marks if is_tick(mark, self.line)]

    @property
    def major_ticks(self) -> list[float]:
        """The places of the longest ticks, or else of the grid lines."""
        longest = max((tick.length for tick in self.ticks), default=0)
        marks = [tick for tick in self.ticks if tick.length > 0.85 * longest] or self.marks
        return distinct((mark.at for mark in marks), 0.5)


def is_tick(mark: Rule, line: Rule) -> bool:
    return mark.length < min(max(10, 0.04 * line.length), 0.3 * line.length)


class AxisFinder:
    def __init__(self, rules: tuple[Rules, Rules]) -> None:
        self.rules = rules
        self.lines = tuple(
            Rules(merged(rule for rule in along.all if rule.length > SHORTEST_AXIS))
            for along in rules
        )

    def marks_on(self, line: Rule, dim: int) -> list[Rule]:
        """The ticks and grid lines that meet a line."""
        marks = self.rules[1 - dim].crossing(line.low - _TOUCH, line.high + _TOUCH, line.at, _TOUCH)
        ticks = [mark for mark in marks if is_tick(mark, line)]
        # Markers and error bars touch an axis too, but seldom in its colour.
        alike = [tick for tick in ticks if tick.shape.colour == line.shape.colour]
        grid = [mark for mark in marks if mark.length > SHORTEST_AXIS and not is_tick(mark, line)]
        return (alike if len(alike) > 1 else ticks) + grid

    def labelled(self, numbers: list[Text], doubtful: set[Text]) -> list[Axis]:
        """The best reading of each row of numbers. No label serves two axes.

        Two labels must be no `doubtful` words, which may be a legend or a title beside a line.
        """
        ranked = []
        for dim in (0, 1):
            for is_drawn, lines in ((True, self.lines[dim]), (False, self._implied_lines(dim))):
                for line, side, labels in _rows(numbers, lines, dim):
                    axis = self._read(Axis(dim, line, side, self.marks_on(line, dim)), labels)
                    if axis and sum(text.words[0] not in doubtful for text in axis.labels) > 1:
                        is_ticked = len(axis.ticks) > 1
                        distance = abs(labels[0].box.centre[1 - dim] - line.at)
                        rank = -len(axis.labels), not axis.scale, not is_drawn, not is_ticked
                        if is_drawn or axis.scale:
                            ranked.append(((*rank, distance), axis))
        axes: list[Axis] = []
        taken: set[Text] = set()
        for _, axis in sorted(ranked, key=lambda pair: pair[0]):
            # Panels that touch may share the label at their common edge.
            if sum(label in taken for label in axis.labels) <= (len(axis.labels) > 2):
                axes.append(axis)
                taken.update(axis.labels)
        return axes

    def _implied_lines(self, dim: int) -> Rules:
        """Where ticks or grid lines end in a row, though no line is drawn there."""
        alike = defaultdict(list)
        for mark in self.rules[1 - dim].all:
            alike[round(mark.low, 1), round(mark.high, 1), mark.shape.colour].append(mark)
        lines = []
        for marks in (marks for marks in alike.values() if len(marks) > 2):
            first = marks[0]
            spans = self._grid_spans(marks, dim) or [(r[0].at, r[-1].at) for r in _by_panel(marks)]
            for low, high in (span for span in spans if span[1] - span[0] > SHORTEST_AXIS):
                lines += [Rule(end, low, high, first.shape) for end in (first.low, first.high)]
        return Rules(lines)

    def _grid_spans(self, marks: list[Rule], dim: int) -> list[tuple[float, float]]:
        """The extent of each panel, if grid lines of their colour cross all these marks."""
        spans = set()
        for mark in marks:
            across = self.rules[dim].crossing(mark.low + 1, mark.high - 1, mark.at, 0.1)
            alike = [rule for rule in across if rule.shape.colour == mark.shape.colour]
            own = Counter((round(rule.low, 2), round(rule.high, 2)) for rule in alike)
            if mark.length < SHORTEST_AXIS or not own or own.most_common(1)[0][1] < 2:
                return []
            spans.add(own.most_common(1)[0][0])
        return sorted(spans)

    def _read(self, axis: Axis, labels: list[Text]) -> Axis | None:
        readings = [_paired(axis, labels, longest) for longest in (True, False)]
        if len(readings[0]) < max(2, 0.6 * len(labels)):
            return _from_label_centres(axis, labels)
        if _has_run_together(readings[0], axis.dim):
            return None
        ends = axis.line.low, axis.line.high
        shared = [end for end in ends if self._continues(axis, end)]
        if shared:  # the label at a common edge may be the neighbour's
            readings += [
                [pair for pair in readings[0] if all(abs(pair[0] - end) > 1 for end in dropped)]
                for dropped in (shared[:1], shared[1:], shared)
            ]
        fits, faults = [], []
        for pairs in (pairs for pairs in readings if len(pairs) > 1):
            try:
                fits.append((_fitted(axis, pairs), pairs))
            except NoScale as fault:
                faults.append(fault)
        pairs = readings[0]
        if fits:
            axis.scale, pairs = min(fits, key=lambda fit: (-len(fit[1]), fit[0].residual // 0.1))
        axis.labels = [label for _, label in pairs]
        values, remark = read_labels([label.text for label in axis.labels])
        axis.remarks += [remark] * bool(remark)
        if fits:
            return axis
        axis.fault, axis.is_broken = str(faults[0]), not isinstance(faults[0], OpenScale)
        is_ordered = len({a < b for a, b in pairwise(values)}) == 1 and len(set(values)) > 1
        return axis if is_ordered else None

    def _continues(self, axis: Axis, end: float) -> bool:
        at = axis.line.at
        return len(self.lines[axis.dim].crossing(at - 0.3, at + 0.3, end, 2)) > 1


def _by_panel(marks: list[Rule]) -> Iterator[list[Rule]]:
    """Evenly spaced marks are cut where their spacing changes; others stay together."""
    gaps = [b.at - a.at for a, b in pairwise(marks)]
    usual = statistics.median(gaps)
    odd = [index + 1 for index, gap in enumerate(gaps) if abs(gap - usual) > 1]
    cuts = odd if len(odd) <= len(gaps) / 3 else []
    return (marks[start:end] for start, end in pairwise([0, *cuts, len(marks)]))


def _centre(label: Text, dim: int) -> float:
    return label.middle if dim and label.is_upright else label.box.centre[dim]


def _rows(numbers: list[Text], lines: Rules, dim: int) -> Iterator[tuple[Rule, int, list[Text]]]:
    beside = defaultdict(list)
    for label in numbers:
        low, high = label.box.span(1 - dim)
        reach, slack = _REACH * label.size, 0.6 * label.size + label.box.size * _is_slanted(label)
        for side, start, end in ((-1, high - 0.5, high + reach), (1, low - reach, low + 0.5)):
            for line in lines.crossing(start, end, _centre(label, dim), slack):
                beside[id(line), side].append((line, label))
    for (_, side), pairs in beside.items():
        labels = [label for _, label in pairs]
        if 1 < len(labels) < 200:
            rows = ([other for other in labels if _in_line(one, other, dim)] for one in labels)
            row = max(rows, key=lambda row: (len(row), -side * row[0].box.centre[1 - dim]))
            centres, line = [_centre(label, dim) for label in row], pairs[0][0]
            if max(centres) - min(centres) > _LEAST_LABELLED * line.length:
                yield line, side, sorted(row, key=lambda label: _centre(label, dim))


def _is_slanted(label: Text) -> bool:
    return not is_near((label.angle + 45) % 90, 45)


def _in_line(one: Text, other: Text, dim: int) -> bool:
    """Flush on either side, or centred."""
    low, high = (a - b for a, b in zip(one.box.span(1 - dim), other.box.span(1 - dim), strict=True))
    is_flush = min(abs(low), abs(high), abs(low + high) / 2) < 0.35 * one.size
    return is_flush and is_near(one.angle, other.angle) and 0.6 < one.size / other.size < 1.6


def _paired(axis: Axis, labels: list[Text], longest: bool) -> list[tuple[float, Text]]:
    """Each label with the place of its mark: the longest tick near it, or just the nearest."""
    pairs = []
    for label in labels:
        centre, slack = _centre(label, axis.dim), _OFF_CENTRE * label.size
        if _is_slanted(label):  # it may be centred on its tick, or end there
            slack += (label.box[axis.dim + 2] - label.box[axis.dim]) / 2
        near = [mark for mark in axis.marks if abs(mark.at - centre) < slack]
        if longest and (ticks := [mark for mark in near if is_tick(mark, axis.line)]):
            length = max(tick.length for tick in ticks)
            near = [tick for tick in ticks if tick.length > 0.85 * length]
        if near and not (_is_slanted(label) and near[-1].at - near[0].at > 1):
            pairs.append((min(near, key=lambda mark: abs(mark.at - centre)).at, label))
    return pairs


def _has_run_together(pairs: list[tuple[float, Text]], dim: int) -> bool:
    """Labels that touch read as one long number, and a scale fits any two numbers."""
    longest = max(label.box[dim + 2] - label.box[dim] for _, label in pairs)
    return len(pairs) == 2 and longest > pairs[1][0] - pairs[0][0]


def _fitted(axis: Axis, pairs: list[tuple[float, Text]]) -> Scale:
    places, texts = [place for place, _ in pairs], [label.text for _, label in pairs]
    marks = sorted({mark.at for mark in axis.ticks or axis.marks})
    outer = [mark.at for mark in axis.marks if not min(places) < mark.at < max(places)]
    values, are_powers = read_labels(texts)[0], all(text.startswith("10^") for text in texts)
    scale = fit_scale(places, values, marks + outer, None, are_powers)
    inner = [mark for mark in marks if axis.line.low + 1 < mark < axis.line.high - 1]
    if scale.is_log and not fits_decades(scale, inner):
        # Minor ticks crowd below each decade, and a label may stand nearer to one of those.
        for mark in marks:
            moved = scale.shifted(mark - places[-1])
            if abs(mark - places[-1]) < pairs[0][1].size / 2 and fits_decades(moved, inner):
                return moved
    return scale


def _from_label_centres(axis: Axis, labels: list[Text]) -> Axis | None:
    """An axis without ticks. A label at one of its ends shows how labels sit on their values."""
    places = [_centre(label, axis.dim) for label in labels]
    misses = [axis.line.low - places[0], axis.line.high - places[-1]]
    misses = [miss for miss in misses if abs(miss) < 0.3 * labels[0].size]
    if len(labels) < 3 or not misses or len(axis.ticks) > 2 or _is_slanted(labels[0]):
        return None
    with suppress(NoScale):
        values, remark = read_labels([label.text for label in labels])
        axis.scale = fit_scale(places, values).shifted(statistics.mean(misses))
        axis.labels, axis.marks = labels, []
        own = f"The {axis.name} axis has no ticks: it is calibrated from its labels and its ends."
        axis.remarks += filter(None, [own, remark])
        return axis
    return None


def strip_beside(axis: Axis, depth: float) -> Box:
    """The band along an axis on the side of its labels."""
    near, far = sorted((axis.line.at, axis.line.at + axis.side * depth))
    low, high = axis.line.low, axis.line.high
    return Box(near, low, far, high) if axis.dim else Box(low, near, high, far)
