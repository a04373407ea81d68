"""Markers: pieces put together, and told apart from dashes, outlined letters and arrowheads."""

from __future__ import annotations

import cmath
import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, groupby, pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from boilbench.digitising.drawing import WHITE, Box, Point, Shape, same_colour
from boilbench.digitising.pieces import LARGEST, Piece
from boilbench.digitising.rules import is_rectangle
from boilbench.digitising.text import Text

_DOT = 2.6  # no larger than this, a filled piece may be a dot of a dotted line


class Style(NamedTuple):
    shape: str
    fill: str | None
    stroke: str

    def __str__(self) -> str:
        if self.is_open:
            is_strokes = self.shape.endswith(("plus", "cross", "asterisk", "tripod", "line"))
            return f"{'' if is_strokes else 'open '}{self.shape} {self.stroke}".strip()
        edge = f", edge {self.stroke}" if self.stroke != self.fill else ""
        return f"filled {self.shape} {self.fill}{edge}"

    @property
    def is_open(self) -> bool:
        return self.fill in (None, WHITE)

    def has_colour(self, colour: str) -> bool:
        return same_colour(colour, self.fill) or same_colour(colour, self.stroke)

    def matches(self, other: Style) -> bool:
        fills = [None if style.is_open else style.fill for style in (self, other)]
        is_alike = same_colour(fills[0], fills[1]) and same_colour(self.stroke, other.stroke)
        return self.shape == other.shape and is_alike


@dataclass(frozen=True, eq=False)
class Marker:
    style: Style
    centre: Point
    box: Box
    order: int
    clip: Box | None
    shapes: tuple[Shape, ...]


def find_markers(
    pieces: list[Piece], shapes: list[Shape], phrases: list[Text]
) -> tuple[list[Marker], list[Piece]]:
    """The markers in the order of painting, and the pieces that are none."""
    strokes = [shape for shape in shapes if not shape.closed]
    debris = _debris(pieces) | _dots(pieces) | _letters(pieces, phrases) | _areas(pieces, shapes)
    debris |= _crossed_bars(pieces, strokes) | _arrowheads(pieces, strokes)
    debris |= _text_frames(pieces, phrases)
    named = [piece for piece in pieces if piece.name and piece not in debris]
    groups = _stacked(_with_late_outlines(_with_outlines(named)))
    markers = [marker for group in groups if (marker := _marker(group))]
    return markers, [piece for piece in pieces if not piece.name or piece in debris]


def _kind(piece: Piece) -> tuple[object, ...]:
    return piece.name, piece.fill, piece.stroke


def _debris(pieces: list[Piece]) -> set[Piece]:
    """A dash or a letter may look like a marker, but those painted next to it do not."""
    found = {piece for piece in pieces if not piece.name and not piece.stroke}
    for sequence in (pieces, pieces[::-1]):
        for one, other in pairwise(sequence):
            if one in found and not other.stroke and one.fill == other.fill:
                reach = 3 + 1.5 * max(one.box.size, other.box.size)
                if one.box.gap(other.box) < reach and abs(one.order - other.order) < 4:
                    found.add(other)
    # A true marker that happens to follow a dash has its like elsewhere.
    clear = Counter((_kind(piece), round(piece.box.size)) for piece in pieces if piece not in found)
    suspect = Counter((_kind(piece), round(piece.box.size)) for piece in found)
    return {
        piece
        for piece in found
        if piece.box.size < _DOT
        or clear[key := (_kind(piece), round(piece.box.size))] < max(2, suspect[key] / 2)
    } | _among_dashes(pieces, found)


def _among_dashes(pieces: list[Piece], debris: set[Piece]) -> set[Piece]:
    """Small pieces in a run of one colour that is mostly debris, however far apart."""
    found: set[Piece] = set()
    for (_, stroke), alike in groupby(pieces, lambda piece: (piece.fill, piece.stroke)):
        run = list(alike)
        if not stroke and sum(piece in debris for piece in run) > max(4, len(run) / 2):
            found.update(piece for piece in run if piece.box.size < _DOT)
    return found


def _dots(pieces: list[Piece]) -> set[Piece]:
    """Many small dots at even, short steps."""
    found: set[Piece] = set()
    for _, alike in groupby(pieces, _kind):
        run = list(alike)
        if len(run) >= 12 and run[0].fill and not run[0].stroke and run[0].box.size < _DOT:
            steps = np.array([math.dist(a.centre, b.centre) for a, b in pairwise(run)])
            usual = np.median(steps)
            if usual < 4 * run[0].box.size and np.mean(abs(steps - usual) < 0.06 * usual) > 0.85:
                found.update(run)
    return found


def _areas(pieces: list[Piece], shapes: list[Shape]) -> set[Piece]:
    """Islands of a filled contour, cells of a mesh and short bars of a bar chart."""
    large = {shape.order for shape in shapes if shape.fill and shape.box.size > LARGEST}
    tiles: set[Shape] = set()
    for is_tile, alike in groupby(shapes, is_rectangle):
        run = list(alike) if is_tile else []
        adjoining = [pair for pair in pairwise(run) if _adjoin(pair[0].box, pair[1].box)]
        if len(adjoining) > max(1, 0.5 * len(run)):
            tiles.update(chain(*adjoining))
    return {
        piece
        for piece in pieces
        if (piece.fill and piece.order in large) or not tiles.isdisjoint(piece.shapes)
    }


def _adjoin(one: Box, other: Box) -> bool:
    """Side by side, or of one width and unlike lengths on a common base."""
    for dim in (0, 1):
        if abs(one[1 - dim] - other[1 - dim]) < 0.02:
            widths = [box[dim + 2] - box[dim] for box in (one, other)]
            is_bar = abs(widths[0] - widths[1]) < 0.1 and abs(one[3 - dim] - other[3 - dim]) > 1.1
            if is_bar or abs(one[dim + 2] - other[dim]) < 0.02:
                return True
    return False


def _letters(pieces: list[Piece], phrases: list[Text]) -> set[Piece]:
    """An outline with a hole, such as Δ, that stands in a line of text."""
    found: set[Piece] = set()
    for one, other in pairwise(pieces):
        if one.order == other.order and not one.stroke and _is_concentric(one, other):
            box = Box.union([one.box, other.box])
            for phrase in phrases:
                if phrase.colour == one.fill and phrase.box.gap(box) < 0.3 * phrase.size:
                    found |= {one, other}
    return found


def _crossed_bars(pieces: list[Piece], strokes: list[Shape]) -> set[Piece]:
    """Two error bars of one length form a plus, but it has caps or lies under a marker."""
    pluses = [piece for piece in pieces if piece.name == "plus" and piece.shapes]
    if not pluses:
        return set()
    own = {shape for piece in pluses for shape in piece.shapes}
    caps = [s.box for s in strokes if s.box.size < 12 and not s.box.area and s not in own]
    # gnuplot clears the bars from under each marker with a white disc.
    outlines = [p for p in pieces if p.name and p.is_inked and p.shapes[:1] and p.shapes[0].closed]
    # The third coordinate keeps a cap that lies along an arm from matching its tip.
    cap_tree = KDTree(np.reshape([(*cap.centre, cap.width > 0) for cap in caps], (-1, 3)))
    marker_tree = KDTree(np.reshape([piece.centre for piece in outlines], (-1, 2)))
    found, covered = set(), defaultdict(list)
    for plus in pluses:
        (x, y), box = plus.centre, plus.box
        tips = [(box.left, y, 0), (box.right, y, 0), (x, box.bottom, 1), (x, box.top, 1)]
        has_other_bar = cap_tree.query((x, y, 0))[0] < 0.2
        if (cap_tree.query(tips)[0] < 0.2).sum() > 1 and not has_other_bar:
            found.add(plus)
        near = marker_tree.query_ball_point(plus.centre, 0.3)
        if any(abs(outlines[index].box.size / box.size - 1) > 0.1 for index in near):
            covered[plus.stroke].append(plus)
    totals = Counter(plus.stroke for plus in pluses)
    return found.union(*(some for pen, some in covered.items() if len(some) > 0.7 * totals[pen]))


def _arrowheads(pieces: list[Piece], strokes: list[Shape]) -> set[Piece]:
    """One of a few triangles, with a line that ends in it and aims at one of its corners."""
    counts = Counter(_kind(piece) for piece in pieces)
    return {
        piece
        for piece in pieces
        if piece.name.endswith("triangle") and counts[_kind(piece)] < 5
        if any(abs(shaft.order - piece.order) < 3 and _is_shaft(shaft, piece) for shaft in strokes)
    }


def _is_shaft(line: Shape, head: Piece) -> bool:
    ends = [way[:2] for way in (line.outline, line.outline[::-1]) if head.box.holds(way[0], 1)]
    if len(ends) != 1 or any(math.dist(node, head.centre) < 0.15 for node in line.nodes):
        return False
    end, before = (complex(*point) for point in ends[0])
    corners = {complex(*node) for shape in head.shapes for node in shape.nodes}
    middle = sum(corners) / len(corners) if corners else 0
    return end != before and any(
        abs(cmath.phase((corner - middle) / (end - before))) < 0.25 for corner in corners
    )


def _text_frames(pieces: list[Piece], phrases: list[Text]) -> set[Piece]:
    """A ring or a box painted along with the text that it holds, as around a regime's number."""
    by_order = {phrase.order: phrase.box for phrase in phrases}
    return {
        piece
        for piece in pieces
        for step in (-1, 1, 2)
        if (text := by_order.get(piece.order + step))
        and piece.box.encloses(text)
        and math.dist(piece.box.centre, text.centre) < 0.2 * piece.box.size
    }


def _is_concentric(one: Piece, other: Piece) -> bool:
    apart = min(math.dist(one.centre, other.centre), math.dist(one.box.centre, other.box.centre))
    return apart < (0.2 if _is_hexagram([one, other]) else 0.13) * max(one.box.size, other.box.size)


def _is_hexagram(pieces: list[Piece]) -> bool:
    names = sorted(piece.name for piece in pieces)
    return names == ["down triangle", "triangle"] and (
        abs(pieces[0].centre[0] - pieces[1].centre[0]) < 0.05
    )


def _is_outline_of(fill: Piece, outline: Piece) -> bool:
    is_pair = not fill.stroke and not outline.fill and fill.name == outline.name
    return (
        is_pair
        and abs(fill.box.size / outline.box.size - 1) < 0.3
        and _is_concentric(fill, outline)
    )


def _outlined(fill: Piece, outline: Piece) -> Piece:
    return replace(outline, fill=fill.fill, shapes=fill.shapes + outline.shapes)


def _with_outlines(pieces: list[Piece]) -> list[Piece]:
    """A fill and the outline painted straight after it are one; so are the two edges of a ring."""
    result: list[Piece] = []
    for piece in pieces:
        last = result[-1] if result else None
        if last and _is_outline_of(last, piece):
            result[-1] = _outlined(last, piece)
        elif last and _is_ring(last, piece):
            outer = max(last, piece, key=lambda edge: edge.box.size)
            result[-1] = replace(
                outer, fill=None, stroke=last.fill, shapes=last.shapes + piece.shapes
            )
            if len(result) > 1 and _is_outline_of(result[-2], result[-1]):
                result[-2:] = [_outlined(*result[-2:])]
        else:
            result.append(piece)
    return result


def _is_ring(one: Piece, other: Piece) -> bool:
    is_one_fill = one.order == other.order and not one.stroke and not other.stroke
    return is_one_fill and abs(one.box.size - other.box.size) > 0.2 and _is_concentric(one, other)


def _with_late_outlines(pieces: list[Piece]) -> list[Piece]:
    """Some programs paint all the fills of a series, and then all its outlines."""
    outlines = [piece for piece in pieces if not piece.fill]
    fills = [piece for piece in pieces if not piece.stroke]
    if not outlines or not fills:
        return pieces
    tree = KDTree([piece.centre for piece in outlines])
    partner: dict[Piece, Piece] = {}  # of each outline
    for fill in fills:
        for index in sorted(tree.query_ball_point(fill.centre, 0.13 * fill.box.size)):
            outline = outlines[index]
            if (
                outline not in partner
                and outline.order > fill.order
                and _is_outline_of(fill, outline)
            ):
                partner[outline] = fill
                break
    totals, paired = Counter(map(_kind, fills)), Counter(map(_kind, partner.values()))
    partner = {o: f for o, f in partner.items() if paired[_kind(f)] > 0.8 * totals[_kind(f)]}
    used = set(partner.values())
    return [_outlined(partner[p], p) if p in partner else p for p in pieces if p not in used]


def _stacked(pieces: list[Piece]) -> Iterator[list[Piece]]:
    """Pieces painted in a row on one spot, such as a circle and a plus, if that recurs."""
    groups: list[list[Piece]] = []
    for piece in pieces:
        is_new = groups and all(
            _kind(part) != _kind(piece) or abs(part.box.size - piece.box.size) > 1
            for part in groups[-1]
        )
        if is_new and _is_concentric(groups[-1][0], piece):
            groups[-1].append(piece)
        else:
            groups.append([piece])
    counts = Counter(tuple(map(_kind, group)) for group in groups)
    totals = Counter(map(_kind, pieces))
    for group in groups:
        kinds = tuple(map(_kind, group))
        # Series that are painted in turns overlap now and then too.
        is_usual = counts[kinds] >= max(2, 0.3 * min(totals[kind] for kind in kinds))
        if is_usual or len({piece.order for piece in group}) == 1:
            yield group
        else:
            yield from ([piece] for piece in group)


def _marker(group: list[Piece]) -> Marker | None:
    inked = [piece for piece in group if piece.is_inked]
    if not inked:
        return None
    main = max(inked, key=lambda piece: piece.box.size)
    fill = next((piece.fill for piece in reversed(inked) if piece.fill), None)
    stroke = next((p.stroke for p in inked if p.stroke not in (None, WHITE)), None) or fill or ""
    style = Style(" and ".join(piece.name for piece in inked), fill, stroke)
    shapes = tuple(shape for piece in group for shape in piece.shapes)
    if _is_hexagram(inked):
        box = Box.union(piece.box for piece in inked)
        main = replace(main, box=box, centre=box.centre)
    return Marker(style, main.centre, main.box, main.order, main.clip, shapes)
