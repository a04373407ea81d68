"""What scales all the labels of an axis: a multiplier at its end, or a decimal comma."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from boilbench.digitising.axes import Axis
from boilbench.digitising.drawing import Box, Point
from boilbench.digitising.numbers import (
    has_decimal_comma,
    read_labels,
    read_multiplier,
    read_number,
)
from boilbench.digitising.plots import Plot
from boilbench.digitising.text import Text, joined

_GARBLED = re.compile(
    r".{0,4}10.{0,3}\^.{1,9}|[(\[]?(?:[x×*/÷] ?\d[\d.,]+|.?\d?[eE][-−+]?\d+)[)\]]?"
)
_POWER = re.compile(r"10\^|1e[-−+]?\d")
_LONGEST = 5  # words, as in ×10^-4 +8.5 × 10^1


def apply_multipliers(plots: list[Plot], phrases: list[Text], labels: list[Text]) -> list[Text]:
    """Return the phrases that are neither multipliers nor tick `labels`."""
    taken = {word for label in labels for word in label.words}
    labelled = [(axis, plot) for plot in plots for axis in plot.all_axes if axis.labels]
    # A lender may belong to no plot.
    labelled += [(axis.lender, plot) for plot in plots for axis in plot.all_axes if axis.lender]
    free = []
    for phrase in phrases:
        words = [word for word in phrase.words if word not in taken]
        rest = _without_multiplier(words, labelled) if labelled else words
        if rest:
            free.append(phrase if rest is words else joined(rest))
    for phrase in (phrase for phrase in free if _GARBLED.fullmatch(phrase.text)):
        for axis, plot in labelled:
            is_linear = axis.scale and not axis.scale.is_log and axis.scale.factor == 1
            if is_linear and _distance(phrase.box, axis, plot) < phrase.size:
                axis.fault = f"has a multiplier that cannot be read, {phrase.text!r}"
                axis.scale = None
    return free


def remark_on_powers(plots: list[Plot], free: list[Text]) -> None:
    """A power of ten in a title, or in a text at an axis's end, may be part of a unit."""
    powers = [phrase for phrase in free if _POWER.search(phrase.text)]
    for axis, plot in ((axis, own) for own in plots for axis in own.all_axes):
        if _POWER.search(axis.title):
            axis.remarks.append(f"The power of ten in the {axis.name} title is not applied.")
        elif axis.labels and axis.scale and not axis.scale.is_log:
            axis.remarks += [
                f"The power of ten in {phrase.text!r} is not applied to {axis.name}."
                for phrase in powers
                if _distance(phrase.box, axis, plot) < phrase.size
            ]


def apply_decimal_commas(plots: list[Plot]) -> None:
    """A label such as 0,2 on one axis settles what 1,000 or 1.000 means on another."""
    for plot in plots:
        if not any(has_decimal_comma(t.text) for axis in plot.all_axes for t in axis.labels):
            continue
        for axis in plot.all_axes:
            texts = [label.text for label in axis.labels]
            (old, doubt), (new, remark) = read_labels(texts), read_labels(texts, ",")
            ratios = {round(b / a, 6) for a, b in zip(old, new, strict=True) if a}
            if axis.scale and doubt and len(ratios) == 1:
                axis.scale = replace(axis.scale, factor=axis.scale.factor * ratios.pop())
                axis.remarks = [remark if own == doubt else own for own in axis.remarks]


def _without_multiplier(words: list[Text], axes: list[tuple[Axis, Plot]]) -> list[Text]:
    """Apply a multiplier that is these words, or that has run into them."""
    for some, rest in _splits(words):
        text = joined(some)
        if (found := read_multiplier(text.text)) and _is_one_text(some):
            axis, plot = min(axes, key=lambda pair: _distance(text.box, *pair))
            if axis.scale and _belongs(text, axis, plot) and _is_apart(text, rest, axis, plot):
                factor, offset = axis.scale.factor * found[0], axis.scale.offset + found[1]
                axis.scale = replace(axis.scale, factor=factor, offset=offset)
                axis.remarks.append(
                    f"The {axis.name} values include the {text.text} at the end of the axis."
                )
                return rest
    return words


def _splits(words: list[Text]) -> Iterator[tuple[list[Text], list[Text]]]:
    """Words from either end, and the others."""
    for count in range(min(_LONGEST, len(words)), 0, -1):
        yield words[:count], words[count:]
        if count < len(words):
            yield words[-count:], words[:-count]


def _is_one_text(words: list[Text]) -> bool:
    """Painted in one go, unlike a neighbour's label -20 and the ×10^3 beside it."""
    return all(abs(b.order - a.order) <= len(a.text) + 2 for a, b in pairwise(words))


def _belongs(text: Text, axis: Axis, plot: Plot) -> bool:
    label, box = axis.labels[0], text.box
    if _distance(box, axis, plot) > 3.2 * label.size:
        return False
    # A bare 10^3 or -5 may be an annotation, or a label of a neighbour.
    is_bare = bool(re.match(r"10\^|[-−+]", text.text))
    is_inside = _is_framed(axis, plot) and plot.box.encloses(box)
    (low, high), (start, end) = box.span(1 - axis.dim), label.box.span(1 - axis.dim)
    is_in_row = start < (low + high) / 2 < end and not text.text.startswith("10^")
    return not (is_bare and (is_inside or is_in_row or bool(axis.scale and axis.scale.is_log)))


def _is_apart(text: Text, rest: list[Text], axis: Axis, plot: Plot) -> bool:
    """Whether it is no part of the title that the `rest` is, as it would be in 'Re ×10^3'."""
    if not rest:
        return True
    if _distance(text.box, axis, plot) > text.size or re.fullmatch(r"[-−+][\d.,]+", text.text):
        return False
    other = joined(rest)
    title, is_label = other.box, read_number(other.text) is not None
    if text.text.startswith("1e") or (axis.dim and (is_label or text.box.left < title.left)):
        return True
    is_centred = abs(title.centre[0] - plot.box.centre[0]) < 0.3 * text.size
    return not axis.dim and is_centred and abs(text.box.right - plot.box.right) < 0.3 * text.size


def _is_framed(axis: Axis, plot: Plot) -> bool:
    return min(abs(axis.line.at - edge) for edge in plot.box.span(1 - axis.dim)) < 2


def _distance(box: Box, axis: Axis, plot: Plot) -> float:
    """From where programs put a multiplier: above a y axis, and after the last x label."""
    size, end = axis.labels[0].size, plot.box[axis.dim + 2]
    spot: Point = (axis.line.at, end + 0.5 * size)
    if axis.dim == 0:
        spot = (end, axis.line.at + axis.side * 1.6 * size)
    return box.gap(Box(*spot, *spot))
