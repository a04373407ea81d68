"""The markers of one plot, sorted into series and named from the legends."""

from __future__ import annotations

import statistics
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.spatial import KDTree

from boilbench.digitising.drawing import Box, Shape
from boilbench.digitising.entries import Entry
from boilbench.digitising.legends import matching
from boilbench.digitising.markers import Marker, Style

_COLOUR_SCALE = 6  # so many colours with hardly a repeat are a scale, not series


@dataclass
class Group:
    style: Style
    markers: list[Marker]
    entry: Entry | None = None
    label: str = ""
    keys: tuple[Entry, ...] = ()  # if the label is put together from several entries

    @property
    def name(self) -> str:
        """As a message calls it."""
        return repr(self.label) if self.label else f"the {self.style}"


def group_markers(
    markers: list[Marker], entries: list[Entry], box: Box, others: list[Box]
) -> tuple[list[Group], list[str]]:
    """The series in the legend's order, and remarks. `others` are the page's other plots."""
    remarks: list[str] = []
    by_style = defaultdict(list)
    for marker in markers:
        by_style[marker.style].append(marker)
    groups = [Group(style, some) for style, alike in by_style.items() for some in _by_size(alike)]
    for group in groups:
        remarks += name_group(group, entries, box, others)
    groups = _with_colour_scales(groups, remarks)
    groups = _without_highlights(groups, remarks)
    for group in groups:
        remarks += _drop_double_painting(group)
    order = {entry: index for index, entry in enumerate(entries)}
    groups.sort(key=lambda group: order[group.entry] if group.entry else len(order))
    return groups, remarks


def is_own(entry: Entry, box: Box, others: list[Box]) -> bool:
    """Whether no other plot is nearer to the entry."""
    sample = entry.sample.box
    return all((box.gap(sample), box.area) <= (other.gap(sample), other.area) for other in others)


def name_group(group: Group, entries: list[Entry], box: Box, others: list[Box]) -> list[str]:
    own = [entry for entry in entries if is_own(entry, box, others)]
    found = matching(group.style, own)
    remarks = []
    if not found and not any(not entry.is_line and box.holds(entry.sample.centre) for entry in own):
        found = matching(group.style, entries)
        if len({entry.label for entry in found}) > 1:
            return ["Other panels' legends name the same marker differently, so it has no name."]
        remarks += ["Series are named from the legend of another panel."] * bool(found)
    if len(found) > 1 and group.markers:
        size = group.markers[0].box.size
        found = [entry for entry in found if abs(entry.sample.box.size / size - 1) < 0.12] or found
    labels = list(dict.fromkeys(entry.label for entry in found))
    if len(labels) > 1:
        remarks.append(f"{' and '.join(map(repr, labels))} look alike, and are not told apart.")
    group.entry, group.label = next(iter(found), None), " | ".join(labels)
    return remarks


def _by_size(markers: list[Marker]) -> list[list[Marker]]:
    """Two or three distinct sizes are as many series. More are a bubble chart."""
    sizes = sorted(marker.box.size for marker in markers)
    steps = [large for small, large in pairwise(sizes) if large > 1.2 * small + 0.5]
    classes = defaultdict(list)
    for marker in markers:
        classes[sum(marker.box.size >= step for step in steps)].append(marker)
    spreads = [np.ptp([marker.box.size for marker in some]) for some in classes.values()]
    return list(classes.values()) if len(steps) < 3 and max(spreads) < 1.1 else [markers]


def _with_colour_scales(groups: list[Group], remarks: list[str]) -> list[Group]:
    unnamed = defaultdict(list)
    for group in groups:
        if not group.entry:
            unnamed[group.style.shape].append(group)
    for shape, alike in unnamed.items():
        markers = sorted((m for group in alike for m in group.markers), key=lambda m: m.order)
        changes = sum(a.style != b.style for a, b in pairwise(markers))
        if len(alike) >= _COLOUR_SCALE and changes > 0.6 * len(markers):
            groups = [group for group in groups if all(group is not other for other in alike)]
            groups.append(Group(Style(shape, "of many colours", "of many colours"), markers))
            remarks.append(f"The {shape}s of many colours are one series; colours are not read.")
    return groups


def _without_highlights(groups: list[Group], remarks: list[str]) -> list[Group]:
    """One large ring or box, which no legend names, points at a region."""
    sizes = [m.box.size for group in groups if len(group.markers) > 2 for m in group.markers]
    kept = []
    for group in groups:
        is_lone = len(group.markers) == 1 and not group.entry and not group.style.fill
        if is_lone and sizes and group.markers[0].box.size > 2 * max(sizes):
            remarks.append(f"One large {group.style} is taken for an annotation, and is not read.")
        else:
            kept.append(group)
    return kept


def _drop_double_painting(group: Group) -> list[str]:
    spots = [(round(m.centre[0], 2), round(m.centre[1], 2)) for m in group.markers]
    counts = Counter(spots)
    if len(counts) > 2 and set(counts.values()) == {2}:
        group.markers = list(dict(zip(spots, group.markers, strict=True)).values())
        return [f"Every point of {group.name} is painted twice, and is counted once."]
    if repeats := len(spots) - len(counts):
        return [f"Points of {group.name} that lie exactly on another are kept: {repeats}."]
    return []


def centre_triangles(group: Group, strokes: list[Shape]) -> None:
    """Programs differ on which point a triangle marks. A line or bar through it shows which."""
    if not group.style.shape.endswith("triangle") or len(group.markers) < 2:
        return
    dim = int(not group.style.shape.startswith(("left", "right")))
    spots = [node for stroke in strokes for node in stroke.nodes]
    spots += [stroke.box.centre for stroke in strokes if stroke.is_segment]
    if not spots:
        return
    tree, shifts = KDTree(spots), []
    for marker in group.markers:
        near = tree.query_ball_point(marker.box.centre, 0.22 * marker.box.size)
        on_axis = [spots[i] for i in near if abs(spots[i][1 - dim] - marker.centre[1 - dim]) < 0.1]
        shifts.append([spot[dim] - marker.centre[dim] for spot in on_axis])
    if not any(shifts):
        return
    usual = statistics.median(shift for some in shifts for shift in some)
    agreeing = sum(any(abs(shift - usual) < 0.08 for shift in some) for some in shifts)
    if agreeing >= max(2, 0.6 * len(shifts)):
        dx, dy = (0, usual) if dim else (usual, 0)
        group.markers = [
            replace(m, centre=(m.centre[0] + dx, m.centre[1] + dy)) for m in group.markers
        ]
