"""What a plot leaves open about its axes: settled by evidence or by the user, or else refused."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from boilbench.digitising.axes import Axis
from boilbench.digitising.drawing import Point, same_colour
from boilbench.digitising.options import Options, Ticks
from boilbench.digitising.plots import Plot
from boilbench.digitising.scales import NoScale, OpenScale, Scale, fit_scale
from boilbench.digitising.series import Group

GIVEN = "is calibrated from the two ticks that you gave"


class Refusal(Exception):
    """A figure gives no numbers. `ticks` are those whose values would settle it."""

    def __init__(self, message: str, ticks: Sequence[tuple[Point, str]] = ()) -> None:
        super().__init__(message)
        self.ticks = ticks


def calibrate(plot: Plot, options: Options) -> None:
    """Leave a scale on the first axis of each dimension."""
    for axis in plot.all_axes:
        if axis.is_broken:
            raise Refusal(f"Its {axis.name} axis {axis.fault}.")
    faults, asked, hints = [], [], []
    for axis, given in zip((along[0] for along in plot.axes), options.ticks, strict=True):
        if axis.scale:
            continue
        majors = axis.major_ticks
        if len(majors) < 2:
            raise Refusal(f"Its {axis.name} axis {axis.fault}, and no two ticks.")
        if given:
            axis.scale = _from_given(axis, given, options)
            axis.remarks.append(f"The {axis.name} axis {GIVEN}.")
            continue
        faults.append(f"Its {axis.name} axis {axis.fault}.")
        asked += [
            (axis.spot(majors[0]), f"{axis.name} first"),
            (axis.spot(majors[-1]), f"{axis.name} last"),
        ]
        hints.append(options.spelt(f"{axis.name}_ticks", "FIRST,LAST"))
    if faults:
        remedy = f"Give the values of the outer major ticks with {' '.join(hints)}"
        where = "overlay.html marks those ticks. Include any multiplier."
        raise Refusal(f"{' '.join(faults)} {remedy}; {where}", asked)


def _from_given(axis: Axis, given: Ticks, options: Options) -> Scale:
    majors = axis.major_ticks
    marks = [mark.at for mark in axis.ticks or axis.marks]
    values = [given.first, given.last]
    try:
        scale = fit_scale([majors[0], majors[-1]], values, marks, given.is_log)
    except OpenScale:
        both = [f"{given.first:g},{given.last:g},{kind}" for kind in ("linear", "log")]
        hint = " or ".join(options.spelt(f"{axis.name}_ticks", text) for text in both)
        raise Refusal(f"Its {axis.name} axis may be linear or logarithmic. Say {hint}.") from None
    except NoScale as fault:
        raise Refusal(f"Its {axis.name} axis {fault}.") from None
    steps = [b - a for a, b in pairwise(majors)]
    if given.is_log is None and not scale.is_log and max(steps) - min(steps) > 1.5:
        hint = options.spelt(f"{axis.name}_ticks", f"{given.first:g},{given.last:g},linear")
        raise Refusal(f"Its {axis.name} ticks are uneven. If the axis is linear, say {hint}.")
    return scale


def axis_for(group: Group, axes: list[Axis], options: Options) -> Axis:
    """Of several axes, the one that the user, the label or the colour names."""
    if len(axes) == 1:
        return axes[0]
    inks = [_ink(axis) for axis in axes]
    by_user = [axis for axis in axes if axis.place in options.sides]
    by_label = [
        axis
        for axis in axes
        if re.search(rf"[(\[,] ?{axis.place}\b( axis| scale)?[)\]]?$", group.label)
    ]
    by_colour = [axis for axis, ink in zip(axes, inks, strict=True) if group.style.has_colour(ink)]
    # Black is the colour of any axis, so it shows nothing unless the other has a colour.
    for chosen in (by_user, by_label, by_colour if len(set(inks)) == len(axes) else []):
        if len(chosen) == 1 and chosen[0].scale:
            return chosen[0]
    hints = " or ".join(
        options.spelt("axis", place) for place in dict.fromkeys(a.place for a in axes)
    )
    raise Refusal(
        f"It has a second {axes[0].name} axis, and nothing shows which one {group.name} "
        f"belongs to. With {hints}, every series is read on that axis; keep those that belong "
        "to it."
    )


def _ink(axis: Axis) -> str:
    """The colour of its labels or its title, whichever is not black."""
    colours = [axis.labels[0].colour if axis.labels else "", axis.title_colour]
    return next((c for c in colours if c and not same_colour(c, "#000000")), "#000000")
