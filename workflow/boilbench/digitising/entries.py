"""Texts that have a sample beside them and stand in line, as a legend's entries do."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from boilbench.digitising.drawing import UNKNOWN, WHITE, Shape
from boilbench.digitising.lines import line_style
from boilbench.digitising.markers import Marker, Style
from boilbench.digitising.rules import is_rectangle
from boilbench.digitising.text import Text

_REACH = 4.2  # from a sample to its text, in font sizes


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


def lines_and_patches(markers: list[Marker], shapes: list[Shape]) -> list[Marker]:
    own = {shape for marker in markers for shape in marker.shapes}
    free = [shape for shape in shapes if shape not in own]
    return [
        *map(_as_sample, filter(_is_short_line, free)),
        *map(_as_patch, filter(_is_patch, free)),
    ]


def _is_short_line(shape: Shape) -> bool:
    return not shape.closed and shape.box.height < 0.1 and 7 < shape.box.width < 60


def _is_patch(shape: Shape) -> bool:
    is_small = 3 < shape.box.height < shape.box.width < 40
    return is_small and shape.fill not in (None, WHITE) and is_rectangle(shape)


def _as_patch(patch: Shape) -> Marker:
    return replace(_as_sample(patch), style=Style("patch", patch.fill, patch.colour))


def _as_sample(line: Shape) -> Marker:
    return Marker(line_style(line), line.box.centre, line.box, line.order, line.clip, (line,))


def candidates(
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
        is_level = (drop > -0.45) & (drop < (0.8 if line_below(text, phrases) else 0.45))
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


def line_below(text: Text, phrases: list[Text]) -> Text | None:
    for other in phrases:
        is_below = 0.9 < (text.middle - other.middle) / text.size < 1.45
        if is_below and abs(other.box.left - text.box.left) < 0.2 * text.size:
            return other if abs(other.size - text.size) < 0.1 else None
    return None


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


def aligned_groups(entries: list[Entry]) -> list[list[Entry]]:
    group_of = {entry: [entry] for entry in entries}
    for one, other in combinations(entries, 2):
        if group_of[one] is not group_of[other] and _are_neighbours(one, other):
            union = group_of[one] + group_of[other]
            group_of |= dict.fromkeys(union, union)
    return list({id(group): group for group in group_of.values()}.values())


def painting_span(group: list[Entry]) -> int:
    """How many objects a legend of these entries may take to paint."""
    return 4 * len(group) + 4
