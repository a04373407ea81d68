"""The text around a plot: axis titles and the caption."""

from __future__ import annotations

import math
import re

from boilbench.digitising.axes import Axis
from boilbench.digitising.drawing import Box
from boilbench.digitising.plots import Plot
from boilbench.digitising.text import Text, is_near

_CAPTION = re.compile(
    r"(?:Fig(?:ure|ura)?|Abb(?:ildung)?|Rys(?:unek)?)\.? ?[A-Z]?\d+(?:[.-]\d+)*", re.I
)


def add_titles(plots: list[Plot], free: list[Text]) -> None:
    for axis, plot in [(axis, own) for own in plots for axis in own.all_axes]:
        if not axis.lender:
            lines = _title(axis, plot, free, plots)
            axis.title = " ".join(line.text for line in lines)
            axis.title_colour = lines[0].colour if lines else ""
            free = [phrase for phrase in free if phrase not in lines]


def _title(axis: Axis, plot: Plot, phrases: list[Text], plots: list[Plot]) -> list[Text]:
    """The nearest text beyond the labels, centred or at the end. A y title may have more lines."""
    dim, side = axis.dim, axis.side
    size = axis.labels[0].size if axis.labels else 14
    edges = [label.box.span(1 - dim)[side > 0] for label in axis.labels]
    edge = side * max(side * at for at in [plot.box.span(1 - dim)[side > 0], *edges])
    low, high = plot.box.span(dim)

    def depth(phrase: Text) -> float:
        return (phrase.box.span(1 - dim)[side < 0] - edge) * side

    def is_placed(phrase: Text) -> bool:
        is_flush = abs(phrase.box[dim + 2] - high) < 0.3 * size and phrase.is_upright != bool(dim)
        return is_flush or abs(phrase.box.centre[dim] - (low + high) / 2) < 0.2 * (high - low)

    near = sorted(
        (
            phrase
            for phrase in phrases
            if -0.5 * size < depth(phrase) < 4.5 * size
            and is_placed(phrase)
            and (phrase.is_upright or (dim and is_near(phrase.angle % 180, 90)))
            and (not dim or not phrase.is_upright or len(phrase.text) < 16)
            and not _CAPTION.match(phrase.text)
            and not any(
                other.box.holds(phrase.box.centre)
                for other in plots
                if other is not plot and not other.box.encloses(plot.box)
            )
        ),
        key=lambda phrase: (bool(dim) and phrase.is_upright, depth(phrase)),
    )
    if not near:
        return []
    lines = near[:1]
    for line in lines:  # grows, by the pieces that symbols cut off and by further lines
        lines += [
            other
            for other in phrases
            if other not in lines and depth(other) > -0.5 * size and _continues(line, other)
        ]
    boxes = {line: line.box.turned(-line.angle) for line in lines}
    top = max(line.middle for line in lines)
    return sorted(lines, key=lambda t: (round((top - t.middle) / near[0].size), boxes[t].left))


def _continues(line: Text, other: Text) -> bool:
    if not is_near(line.angle, other.angle):
        return False
    if abs(line.middle - other.middle) < 0.5 * line.size:
        return line.box.gap(other.box) < 1.7 * line.size
    return not line.is_upright and line.box.gap(other.box) < 0.7 * line.size


def caption_of(box: Box, phrases: list[Text]) -> str:
    """'Figure 7', from the nearest line below that begins so."""
    best, found = math.inf, ""
    for phrase in phrases:
        depth = box.bottom - phrase.box.top
        if (match := _CAPTION.match(phrase.text)) and phrase.is_upright and 0 < depth < 400:
            distance = depth + 3 * max(0, phrase.box.left - box.right, box.left - phrase.box.right)
            if distance < best:
                best, found = distance, match[0]
    return found
