"""Legends: samples that stand beside text, and are not data."""

from __future__ import annotations

from bisect import bisect
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import combinations

import numpy as np

from boilbench.digitising.drawing import UNKNOWN, WHITE, Box, Shape
from boilbench.digitising.lines import line_style
from boilbench.digitising.markers import Marker, Style
from boilbench.digitising.pieces import Piece
from boilbench.digitising.rules import is_rectangle
from boilbench.digitising.text import Text

_REACH = 4.2  # from a sample to its text, in font sizes
_FAR_REACH = 9.0  # likewise, where a whole column shows that it is a legend


@dataclass(frozen=True, eq=False)
class Entry:
    text: Text
    sample: Marker  # a line sample has the style of a line
    side: int  # -1 if the sample is left of the text
    is_line: bool = False  # or a patch of colour

    @property
    def gap(self) -> float:
        return abs(self.edge - self.sample.centre[0])

    @property
    def edge(self) -> float:
        return self.text.box.span(0)[self.side > 0]

    @property
    def label(self) -> str:
        return self.text.text if self.text.text.strip(UNKNOWN + " ") else ""


@dataclass
class Legends:
    entries: list[Entry] = field(default_factory=list)
    samples: set[Marker] = field(default_factory=set)
    lines: set[Shape] = field(default_factory=set)
    doubtful: list[Entry] = field(default_factory=list)
    annotated: list[Entry] = field(default_factory=list)  # taken for points, but as doubtful


def lettering(debris: list[Piece]) -> list[Text]:
    """Runs of outlined letters, as phrases whose text is not known."""
    runs: list[list[Piece]] = []
    for piece in (piece for piece in debris if piece.fill and not piece.stroke):
        box = Box.union(part.box for part in runs[-1][-4:]) if runs else piece.box
        is_near = box.gap(piece.box) < max(box.height, piece.box.height)
        is_level = box.bottom - 2 < piece.box.centre[1] < box.top + 4
        if runs and is_near and is_level and runs[-1][-1].fill == piece.fill:
            runs[-1].append(piece)
        else:
            runs.append([piece])
    texts = []
    for run in runs:
        box, tallest = Box.union(piece.box for piece in run), max(p.box.height for p in run)
        if tallest > 2 and any(len(shape.outline) > 6 for piece in run for shape in piece.shapes):
            middle = float(np.median([piece.box.bottom for piece in run])) + tallest / 2
            texts.append(
                Text(UNKNOWN, box, 1.35 * tallest, 0, run[0].fill or "", run[0].order, middle)
            )
    return texts


def find_legends(
    markers: list[Marker], shapes: list[Shape], phrases: list[Text], plots: list[Box]
) -> Legends:
    phrases = _whole_lines([phrase for phrase in phrases if phrase.is_upright])
    strokes = _lines_and_patches(markers, shapes)
    judge = _Judge(markers, shapes, phrases, plots)
    possible = [marker for marker in markers if not judge.is_amid_series(marker)]
    candidates = _candidates(phrases, possible, False) + _candidates(phrases, strokes, True)
    near = sorted(_groups(candidates), key=_rank)
    far = sorted(_groups(_candidates(phrases, possible, False, _FAR_REACH)), key=_rank)
    legends, named = Legends(), set()
    for index, group in enumerate(near + far):
        group = [e for e in group if e.text not in named and e.sample not in legends.samples]
        group = judge.without_covered_points(group)
        if not group or not (judge.is_legend if index < len(near) else judge.is_wide_legend)(group):
            if index < len(near) and len(group) == 1 and not group[0].is_line:
                legends.annotated += filter(_is_painted_with_text, group)
            continue
        marked = {entry.text for entry in group if not entry.is_line}
        for entry in _nearest_each(group):
            is_through = entry.is_line and entry.text in marked
            legends.entries += [] if is_through else [entry]
            legends.samples |= judge.row_of(entry, group)
            legends.lines |= set(entry.sample.shapes) if entry.is_line else set()
            named.add(entry.text)
        if len({entry.text for entry in group}) == 1 and marked and not judge.is_plain(group[0]):
            legends.doubtful += [entry for entry in group if not entry.is_line][:1]
        elif judge.is_painted_as_data(group) and not judge.is_plain(group[0]):
            legends.doubtful += [entry for entry in group if not entry.is_line]
    legends.entries = [_with_next_line(e, phrases, named, shapes) for e in legends.entries]
    legends.entries.sort(key=lambda entry: entry.text.order)
    return legends


def keyed_words(markers: list[Marker], shapes: list[Shape], phrases: list[Text]) -> set[Text]:
    """The words of texts that stand in line, beside samples of several styles."""
    numeric = [p for p in phrases if p.is_upright and any(map(str.isdigit, p.text))]
    judge = _Judge(markers, shapes, phrases, [])
    words: set[Text] = set()
    for samples, is_line in ((markers, False), (_lines_and_patches(markers, shapes), True)):
        for group in _groups(_candidates(numeric, samples, is_line)):
            keys = [e for e in group if abs(e.sample.order - e.text.order) < _span(group)]
            keys = [entry for entry in keys if not judge.is_painted_as_data([entry])]
            styles, labels = {e.sample.style for e in keys}, {e.label for e in keys}
            if min(len(styles), len(labels)) > max(1, len(labels) / 3):
                words.update(word for entry in keys for word in entry.text.words)
    return words


def _lines_and_patches(markers: list[Marker], shapes: list[Shape]) -> list[Marker]:
    own = {shape for marker in markers for shape in marker.shapes}
    free = [shape for shape in shapes if shape not in own]
    return [
        *map(_as_sample, filter(_is_short_line, free)),
        *map(_as_patch, filter(_is_patch, free)),
    ]


def _whole_lines(phrases: list[Text]) -> list[Text]:
    """A phrase that a letter drawn as an outline has cut in two is joined again."""
    whole = [phrase for phrase in phrases if phrase.text != UNKNOWN]
    for letters in (phrase for phrase in phrases if phrase.text == UNKNOWN):
        parts = [
            phrase
            for phrase in whole
            if phrase.box.gap(letters.box) < 0.6 * phrase.size
            and abs(phrase.middle - letters.middle) < 0.4 * phrase.size
        ]
        row = sorted([*parts, letters], key=lambda part: part.box.left)
        text, box = " ".join(part.text for part in row), Box.union(part.box for part in row)
        whole = [phrase for phrase in whole if phrase not in parts]
        whole.append(replace([*parts, letters][0], text=text, box=box))
    return whole


def _is_short_line(shape: Shape) -> bool:
    return not shape.closed and shape.box.height < 0.1 and 7 < shape.box.width < 60


def _is_patch(shape: Shape) -> bool:
    is_small = 3 < shape.box.height < shape.box.width < 40
    return is_small and shape.fill not in (None, WHITE) and is_rectangle(shape)


def _as_patch(patch: Shape) -> Marker:
    return replace(_as_sample(patch), style=Style("patch", patch.fill, patch.colour))


def _as_sample(line: Shape) -> Marker:
    return Marker(line_style(line), line.box.centre, line.box, line.order, line.clip, (line,))


def _candidates(
    phrases: list[Text], samples: list[Marker], is_line: bool, reach: float = _REACH
) -> list[Entry]:
    if not samples:
        return []
    lefts, _, rights, _ = np.array([sample.box for sample in samples]).T
    heights = np.array([sample.box.centre[1] for sample in samples])
    entries = []
    for text in phrases:
        # A sample stands halfway down an entry of two lines.
        drop = (text.middle - heights) / text.size
        is_level = (drop > -0.45) & (drop < (0.8 if _line_below(text, phrases) else 0.45))
        for side, gaps in ((-1, text.box.left - rights), (1, lefts - text.box.right)):
            near = np.flatnonzero(is_level & (gaps > -0.5) & (gaps < reach * text.size))
            for index in sorted(near, key=lambda index: gaps[index])[:6]:
                entry = Entry(text, samples[index], side, is_line)
                if not any(_is_between(other, entry) for other in phrases):
                    entries.append(entry)
    return entries


def _is_between(text: Text, entry: Entry) -> bool:
    low, high = sorted((entry.edge, entry.sample.centre[0]))
    return low < text.box.centre[0] < high and abs(text.middle - entry.text.middle) < text.size / 2


def _line_below(text: Text, phrases: list[Text]) -> Text | None:
    for other in phrases:
        is_below = 0.9 < (text.middle - other.middle) / text.size < 1.45
        if is_below and abs(other.box.left - text.box.left) < 0.2 * text.size:
            return other if abs(other.size - text.size) < 0.1 else None
    return None


def _with_next_line(
    entry: Entry, phrases: list[Text], named: set[Text], shapes: list[Shape]
) -> Entry:
    below = _line_below(entry.text, phrases)
    if not below or below in named:
        return entry
    spot = entry.sample.centre[0], below.middle
    if any(
        s.box.size < 60 and s.box.holds(spot, 1) and s not in entry.sample.shapes for s in shapes
    ):
        return entry  # it has a sample of its own, such as a patch
    return replace(entry, text=replace(entry.text, text=f"{entry.text.text} {below.text}"))


def _are_neighbours(one: Entry, other: Entry) -> bool:
    size = one.text.size
    if one.side != other.side or not 0.7 < size / other.text.size < 1.4:
        return False
    dx, dy = (
        abs(a - b) for a, b in zip(one.sample.box.centre, other.sample.box.centre, strict=True)
    )
    if one.text is other.text:  # a marker on its line, or on a square of background
        return not (one.is_line and other.is_line) and dx < 1 and dy < 0.25 * size
    if dx < 0.7 and 0.5 * size < dy < 6 * size:
        centres = abs(one.text.box.centre[0] - other.text.box.centre[0])
        return min(abs(one.edge - other.edge), centres) < 0.3 * size
    is_level = dy < 0.15 * size and abs(one.text.middle - other.text.middle) < 0.15 * size
    return (
        is_level
        and abs(one.gap - other.gap) < 0.2 * size
        and one.text.box.gap(other.text.box) < 14 * size
    )


def _groups(entries: list[Entry]) -> list[list[Entry]]:
    group_of = {entry: [entry] for entry in entries}
    for one, other in combinations(entries, 2):
        if group_of[one] is not group_of[other] and _are_neighbours(one, other):
            union = group_of[one] + group_of[other]
            group_of |= dict.fromkeys(union, union)
    return list({id(group): group for group in group_of.values()}.values())


def _span(group: list[Entry]) -> int:
    """How many objects a legend of these entries may take to paint."""
    return 4 * len(group) + 4


def _rank(group: list[Entry]) -> tuple[float, ...]:
    has_markers = any(not entry.is_line for entry in group)
    return -len({entry.text for entry in group}), not has_markers, group[0].side, group[0].gap


def _nearest_each(group: list[Entry]) -> list[Entry]:
    """Of samples on one spot, the one on top: ggplot2 paints a grey square under each."""
    by_text: dict[tuple[Text, bool], Entry] = {}
    for entry in sorted(group, key=lambda entry: -entry.gap):
        old = by_text.get((entry.text, entry.is_line))
        if not (old and old.gap - entry.gap < 0.3 and old.sample.order > entry.sample.order):
            by_text[entry.text, entry.is_line] = entry
    return list(by_text.values())


class _Judge:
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
            is_set = len(texts) == 1 and _is_painted_with_text(marked[0])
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
        points = {entry for entry in group if not entry.is_line and self._is_data(entry)}
        served = {entry.text for entry in group if not entry.is_line and entry not in points}
        return [entry for entry in group if entry not in points or entry.text not in served]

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
            and abs(marker.order - sample.order) < _span(group)
            and not self._is_scattered(marker)
        }


def _is_edge(box: Box, plot: Box) -> bool:
    """A side of the plot, or its whole frame."""
    return sum(abs(a - b) < 1 for a, b in zip(box, plot, strict=True)) > 2


def _is_painted_with_text(entry: Entry) -> bool:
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


def matching(style: Style, entries: list[Entry]) -> list[Entry]:
    """The entries with exactly this style, or else with nearly this."""
    exact = [entry for entry in entries if entry.sample.style == style]
    return exact or [entry for entry in entries if entry.sample.style.matches(style)]
