"""Legends: samples that stand beside text, and are not data."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from boilbench.digitising.drawing import UNKNOWN, Box, Shape
from boilbench.digitising.entries import (
    Entry,
    aligned_groups,
    candidates,
    line_below,
    lines_and_patches,
    painting_span,
)
from boilbench.digitising.judging import Judge, is_painted_with_text
from boilbench.digitising.markers import Marker, Style
from boilbench.digitising.pieces import Piece
from boilbench.digitising.text import Text

_FAR_REACH = 9.0  # to a text, in font sizes, where a whole column shows that it is a legend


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
    strokes = lines_and_patches(markers, shapes)
    judge = Judge(markers, shapes, phrases, plots)
    possible = [marker for marker in markers if not judge.is_amid_series(marker)]
    found = candidates(phrases, possible, False) + candidates(phrases, strokes, True)
    near = sorted(aligned_groups(found), key=_rank)
    far = sorted(aligned_groups(candidates(phrases, possible, False, _FAR_REACH)), key=_rank)
    legends, named = Legends(), set()
    for index, group in enumerate(near + far):
        group = [e for e in group if e.text not in named and e.sample not in legends.samples]
        group = judge.without_covered_points(group)
        if not group or not (judge.is_legend if index < len(near) else judge.is_wide_legend)(group):
            if index < len(near) and len(group) == 1 and not group[0].is_line:
                legends.annotated += filter(is_painted_with_text, group)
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
    judge = Judge(markers, shapes, phrases, [])
    words: set[Text] = set()
    for samples, is_line in ((markers, False), (lines_and_patches(markers, shapes), True)):
        for group in aligned_groups(candidates(numeric, samples, is_line)):
            keys = [e for e in group if abs(e.sample.order - e.text.order) < painting_span(group)]
            keys = [entry for entry in keys if not judge.is_point(entry)]
            styles, labels = {e.sample.style for e in keys}, {e.label for e in keys}
            if min(len(styles), len(labels)) > max(1, len(labels) / 3):
                words.update(word for entry in keys for word in entry.text.words)
    return words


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


def _with_next_line(
    entry: Entry, phrases: list[Text], named: set[Text], shapes: list[Shape]
) -> Entry:
    below = line_below(entry.text, phrases)
    if not below or below in named:
        return entry
    spot = entry.sample.centre[0], below.middle
    if any(
        s.box.size < 60 and s.box.holds(spot, 1) and s not in entry.sample.shapes for s in shapes
    ):
        return entry  # it has a sample of its own, such as a patch
    return replace(entry, text=replace(entry.text, text=f"{entry.text.text} {below.text}"))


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


def matching(style: Style, entries: list[Entry]) -> list[Entry]:
    """The entries with exactly this style, or else with nearly this."""
    exact = [entry for entry in entries if entry.sample.style == style]
    return exact or [entry for entry in entries if entry.sample.style.matches(style)]
