"""Whether entries are a legend, or points that their author labelled."""

from __future__ import annotations

from bisect import bisect
from collections import Counter

import numpy as np

from boilbench.digitising.drawing import Box, Shape
from boilbench.digitising.entries import Entry, painting_span
from boilbench.digitising.markers import Marker
from boilbench.digitising.rules import is_rectangle
from boilbench.digitising.text import Text


class Judge:
    """Tells a legend from points that are annotated, by frames and by the order of painting."""

    def __init__(
        self, markers: list[Marker], shapes: list[Shape], phrases: list[Text], plots: list[Box]
    ) -> None:
        self._markers, self._plots = markers, plots
        self._index = {marker: index for index, marker in enumerate(markers)}
        self._counts = Counter(marker.style for marker in markers)
        self._curves = [s for s in shapes if not s.closed and s.box.size > 30 and s.box.height > 1]
        frames = [
            shape
            for shape in shapes
            if shape.closed
            and shape.box.width > 15
            and shape.box.height > 6
            and not any(
                shape.box.area > 0.5 * plot.area and not shape.box.gap(plot) for plot in plots
            )
        ]
        self._frames = [frame.box for frame in frames]
        # None of these is painted in the middle of a series.
        edges = [s for s in shapes if s.box.size > 30 and any(_is_edge(s.box, p) for p in plots)]
        edges += [
            frame
            for frame in filter(is_rectangle, frames)
            if any(frame.box.encloses(text.box) for text in phrases)
        ]
        self._breaks = sorted([*(text.order for text in phrases), *(edge.order for edge in edges)])

    def is_legend(self, group: list[Entry]) -> bool:
        marked = [entry for entry in group if not entry.is_line]
        texts = {entry.text for entry in group}
        if not marked:
            near = abs(group[0].sample.order - group[0].text.order) < 4
            return len(texts) > 1 or near or self.is_plain(group[0])
        if self.is_painted_as_data(group):
            is_set = len(texts) == 1 and is_painted_with_text(marked[0])
            if is_set and len(marked) < len(group):
                return True  # on a line of its own
            samples = [entry.sample for entry in marked]
            return (is_set or _is_column(marked)) and not self._end_their_series(samples)
        if len(texts) > 1:
            return True
        entry = marked[0]
        has_line = len(marked) < len(group)
        if self.is_plain(entry) or has_line or self._follows_its_text(entry):
            return True
        return (
            self._counts[entry.sample.style] > 1 and abs(entry.sample.order - entry.text.order) < 8
        )

    def without_covered_points(self, group: list[Entry]) -> list[Entry]:
        """A point of a series may lie under a sample."""
        points = set(filter(self.is_point, group))
        served = {entry.text for entry in group if not entry.is_line and entry not in points}
        return [entry for entry in group if entry not in points or entry.text not in served]

    def is_point(self, entry: Entry) -> bool:
        """Its sample is a marker that is painted as one of a series."""
        return not entry.is_line and self._is_data(entry)

    def is_wide_legend(self, group: list[Entry]) -> bool:
        return _is_column(group) and not any(self._is_data(entry) for entry in group)

    def is_painted_as_data(self, group: list[Entry]) -> bool:
        """True of annotated points, but also of a legend that its author plotted as points."""
        marked = [entry for entry in group if not entry.is_line]
        return bool(marked) and all(self._is_data(entry) for entry in marked)

    def _end_their_series(self, samples: list[Marker]) -> bool:
        """A curve leads to one, or it is the next step of a series that runs one way."""
        if any(_is_on(curve, sample) for curve in self._curves for sample in samples):
            return True
        before = []
        for sample in samples:
            run = sorted(self._run(sample), key=self._index.__getitem__)
            spots = np.array([other.centre for other in (run[::-1] if run[0] is sample else run)])
            steps = np.diff(spots, axis=0)
            if (steps[:, 0] >= 0).all() or (steps[:, 0] <= 0).all():
                lengths = np.hypot(*steps.T)
                if len(steps) < 2 or lengths[-1] < 3 * lengths[:-1].max():
                    return True
                before.append(spots[-2, 0])
        # A long last step is data too, if the series were measured at the same places.
        return len(before) == len(samples) and bool(np.ptp(before) < 1)

    def is_plain(self, entry: Entry) -> bool:
        """Outside every plot, or in a frame that fits it."""
        if not any(plot.holds(entry.sample.centre, 1) for plot in self._plots):
            return True
        box = Box.union([entry.sample.box, entry.text.box])
        return any(
            frame.encloses(box, 1) and frame.width < box.width + 7 * entry.text.size
            for frame in self._frames
        )

    def _continues(self, one: Marker, other: Marker) -> bool:
        is_next = abs(one.order - other.order) <= len(one.shapes) + 4
        is_unbroken = bisect(self._breaks, one.order) == bisect(self._breaks, other.order)
        return is_next and is_unbroken and one.style == other.style

    def is_amid_series(self, marker: Marker) -> bool:
        index = self._index[marker]
        return 0 < index < len(self._markers) - 1 and all(
            self._continues(marker, other) and _is_oblique(marker, other)
            for other in (self._markers[index - 1], self._markers[index + 1])
        )

    def _run(self, marker: Marker) -> list[Marker]:
        """The markers of its style that are painted straight before and after it."""
        run, index = [marker], self._index[marker]
        for step in (-1, 1):
            at, last = index + step, marker
            while 0 <= at < len(self._markers) and self._continues(last, self._markers[at]):
                run.append(last := self._markers[at])
                at += step
        return run

    def _is_scattered(self, marker: Marker) -> bool:
        return any(_is_oblique(marker, other) for other in self._run(marker))

    def _is_data(self, entry: Entry) -> bool:
        return self._is_scattered(entry.sample) and not self._follows_its_text(entry)

    def _follows_its_text(self, entry: Entry) -> bool:
        """gnuplot writes an entry's text, then the series, and then its sample."""
        run = [marker.order for marker in self._run(entry.sample)]
        between = (m for m in self._markers if entry.text.order < m.order < min(run))
        is_next = entry.text.order < min(run) and not any(between)
        is_level = abs(entry.sample.centre[1] - entry.text.middle) < 0.25 * entry.text.size
        return is_next and is_level and entry.sample.order == max(run)

    def row_of(self, entry: Entry, group: list[Entry]) -> set[Marker]:
        """The entry's sample, and any more that stand in line with it."""
        sample, size = entry.sample, entry.text.size
        if entry.is_line:
            return set()
        return {sample} | {
            marker
            for marker in self._markers
            if abs(marker.box.centre[1] - sample.box.centre[1]) < 0.3 * size
            and 0 < (marker.centre[0] - entry.edge) * entry.side < entry.gap + 3.5 * size
            and abs(marker.order - sample.order) < painting_span(group)
            and not self._is_scattered(marker)
        }


def _is_edge(box: Box, plot: Box) -> bool:
    """A side of the plot, or its whole frame."""
    return sum(abs(a - b) < 1 for a, b in zip(box, plot, strict=True)) > 2


def is_painted_with_text(entry: Entry) -> bool:
    return 0 < entry.text.order - entry.sample.order <= len(entry.sample.shapes)


def _is_on(curve: Shape, marker: Marker) -> bool:
    return any(marker.box.holds(curve.nodes[end]) for end in (0, -1))


def _is_column(entries: list[Entry]) -> bool:
    """Unlike samples close under one another, each with a text of its own."""
    heights = sorted(entry.sample.box.centre[1] for entry in entries)
    labels = {entry.label or entry.text for entry in entries}
    return (
        1 < len(entries) == len(labels) == len({entry.sample.style for entry in entries})
        and np.ptp([entry.sample.box.centre[0] for entry in entries]) < 1
        and np.diff(heights).max() < 2.6 * entries[0].text.size
    )


def _is_oblique(one: Marker, other: Marker) -> bool:
    """Neither in one column nor in one row, as a legend's samples are."""
    return abs(one.centre[0] - other.centre[0]) > 0.7 and abs(one.centre[1] - other.centre[1]) > 2.5
