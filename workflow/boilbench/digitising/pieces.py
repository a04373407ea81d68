"""The small things on a page that could be a marker, or a part of one."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby, pairwise, takewhile
from statistics import fmean

from boilbench.digitising.drawing import WHITE, Box, Glyph, Point, Shape
from boilbench.digitising.forms import name_arms, name_outline

LARGEST, SMALLEST = 26.0, 0.45
_SYMBOLS = {
    "circle": ("●•⚫⬤", "○◯◦⚪"),
    "square": ("■◼▪◾", "□◻▫◽"),
    "triangle": ("▲▴", "△▵"),
    "down triangle": ("▼▾", "▽▿"),
    "left triangle": ("◀◄", "◁"),
    "right triangle": ("▶►", "▷"),
    "diamond": ("◆♦⬥", "◇◊⋄♢"),
    "star": ("★⋆", "☆"),
    "plus": ("✚", "+"),
    "cross": ("✖", "×✕x"),
    "asterisk": ("✱", "*∗✳"),
}
_BY_CHARACTER = {
    character: (name, is_open)
    for name, kinds in _SYMBOLS.items()
    for is_open, characters in enumerate(kinds)
    for character in characters
} | {"o": ("circle", 1)}
_ALSO_TEXT = "+×x*∗o•◦"


@dataclass(frozen=True, eq=False)
class Piece:
    """`name` is '' for an outline that no marker has."""

    name: str
    centre: Point
    box: Box
    fill: str | None
    stroke: str | None
    order: int
    clip: Box | None
    shapes: tuple[Shape, ...] = ()

    @property
    def is_inked(self) -> bool:
        return bool({self.fill, self.stroke} - {None, WHITE})


def find_pieces(shapes: list[Shape]) -> list[Piece]:
    """In the order of painting."""
    pieces, index = [], 0
    while index < len(shapes):
        shape, piece = shapes[index], None
        if shape.box.size <= LARGEST:
            following = shapes[index : index + 12]
            if shape.closed:
                piece = _outlined(shape.outline, (shape,))
            else:
                piece = _dot(shape) or _empty_pie(shape) or _star(following) or _loop(following)
        pieces += [piece] if piece else []
        index += len(piece.shapes) if piece else 1
    return _with_halves_joined(_with_partial_fills(pieces))


def _outlined(outline: list[Point], shapes: tuple[Shape, ...]) -> Piece:
    first, box = shapes[0], Box.around(outline)
    name, centre, is_curved = "", box.centre, any(shape.is_curved for shape in shapes)
    for stretch in dict.fromkeys((first.stretch, 1.0)) if box.size > SMALLEST else ():
        if named := name_outline([(x / stretch, y) for x, y in outline], is_curved):
            name, centre = named[0], (named[1][0] * stretch, named[1][1])
            break
    return Piece(name, centre, box, first.fill, first.stroke, first.order, first.clip, shapes)


def _dot(shape: Shape) -> Piece | None:
    """A thick line of no length, which its round ends make a disc."""
    if shape.width < 1.5 or shape.box.size > 0.02 * shape.width:
        return None
    box = shape.box.grown(shape.width / 2)
    return Piece("circle", box.centre, box, shape.stroke, None, shape.order, shape.clip, (shape,))


def _empty_pie(shape: Shape) -> Piece | None:
    """gnuplot's: a stroke from the centre, and then once round."""
    is_round = shape.is_curved and math.dist(shape.nodes[1], shape.nodes[-1]) < 0.05
    if is_round and math.dist(shape.nodes[0], shape.box.centre) < 0.1:
        return _outlined(shape.outline[1:], (shape,))
    return None


def _same_pen(shapes: list[Shape]) -> Iterator[Shape]:
    for shape in shapes:
        is_same = shape.stroke == shapes[0].stroke and abs(shape.width - shapes[0].width) < 0.05
        if shape.closed or not is_same or shape.box.size > LARGEST:
            return
        yield shape


def _star(shapes: list[Shape]) -> Piece | None:
    """Strokes in a row that cross at one point, or leave it."""
    first = shapes[0]
    if not first.is_segment:
        return None
    for centre in (first.box.centre, *first.nodes):
        arms: list[Point] = []
        used: list[Shape] = []
        best = None
        for shape in _same_pen(shapes):
            new = _arms(shape, centre)
            if not new or any(_is_along(arm, other) for arm in new for other in arms):
                break
            arms += new
            used.append(shape)
            if name := name_arms([(x / first.stretch, y) for x, y in arms]) or name_arms(arms):
                box = Box.union(shape.box for shape in used)
                best = Piece(
                    name, centre, box, None, first.stroke, first.order, first.clip, (*used,)
                )
        if best and best.box.size > 1:
            return best
    return None


def _arms(shape: Shape, centre: Point) -> list[Point]:
    if not shape.is_segment:
        return []
    ends = [(x - centre[0], y - centre[1]) for x, y in shape.nodes]
    slack = 0.12 * shape.box.size
    if math.dist(shape.box.centre, centre) < slack:
        return ends
    far = [end for end in ends if math.hypot(*end) > slack]
    return far if len(far) == 1 else []


def _is_along(one: Point, other: Point) -> bool:
    return one[0] * other[0] + one[1] * other[1] > 0.95 * math.hypot(*one) * math.hypot(*other)


def _loop(shapes: list[Shape]) -> Piece | None:
    """An outline drawn side by side."""
    outline, used = shapes[0].outline[:1], []
    for shape in _same_pen(shapes):
        if math.dist(outline[-1], shape.outline[0]) > 0.05:
            break
        outline = outline + shape.outline[1:]
        used.append(shape)
        if len(outline) > 3 and math.dist(outline[0], outline[-1]) < 0.05:
            return _outlined(outline, (*used,))
    return None


def _with_partial_fills(pieces: list[Piece]) -> list[Piece]:
    """A half-filled marker may be the fills of its parts, and then its whole outline."""
    result: list[Piece] = []
    for piece in pieces:
        parts = list(takewhile(partial(_is_part_of, piece), reversed(result[-4:])))
        inked = [part for part in parts if part.fill != WHITE]
        share = sum(map(_area, inked)) / (_area(piece) or 1) if inked else 0
        if 0.1 < share < 0.85:
            del result[-len(parts) :]
            sides = " ".join(sorted(_side(part, piece) for part in inked))
            amount = "" if 0.37 < share < 0.63 else " quarter" if share < 0.5 else " three-quarter"
            shapes = piece.shapes + tuple(shape for part in parts for shape in part.shapes)
            is_thin = piece.name == "diamond" and piece.box.width < 0.8 * piece.box.height
            name = f"{sides}{amount}-filled {'thin ' * is_thin}{piece.name}"
            result.append(replace(piece, name=name, fill=inked[0].fill, shapes=shapes))
        else:
            result.append(piece)
    return result


def _is_part_of(whole: Piece, part: Piece) -> bool:
    if part.stroke or whole.fill or not whole.name or not whole.box.encloses(part.box, 0.05):
        return False
    return sum(abs(a - b) < 0.05 for a, b in zip(whole.box, part.box, strict=True)) > 1


def _area(piece: Piece) -> float:
    outline = [point for shape in piece.shapes for point in shape.outline]
    return abs(sum(x * v - y * u for (x, y), (u, v) in pairwise(outline + outline[:1]))) / 2


def _side(part: Piece, whole: Piece) -> str:
    points = {(round(x, 2), round(y, 2)) for x, y in part.shapes[0].outline}
    dx, dy = (fmean(point[dim] for point in points) - whole.box.centre[dim] for dim in (0, 1))
    names = ("top" if dy > 0 else "bottom", dy), ("right" if dx > 0 else "left", dx)
    return "-".join(name for name, by in names if abs(by) >= 0.4 * math.hypot(dx, dy))


def _with_halves_joined(pieces: list[Piece]) -> list[Piece]:
    """A half-filled marker may be two outlines with a common side, painted at different times."""
    by_side = defaultdict(list)
    for piece in pieces:
        if piece.stroke and len(piece.shapes) == 1 and piece.shapes[0].closed:
            nodes = [(round(x, 2), round(y, 2)) for x, y in piece.shapes[0].nodes]
            for side in {frozenset(ends) for ends in pairwise(nodes) if ends[0] != ends[1]}:
                by_side[side].append(piece)
    joined: dict[Piece, Piece | None] = {}
    for one, other in (pair for pair in by_side.values() if len(pair) == 2):
        box = Box.union([one.box, other.box])
        if one.fill == other.fill or box.area < 1.2 * min(one.box.area, other.box.area):
            continue
        sides = box.width / one.shapes[0].stretch, box.height
        if one in joined or other in joined or max(sides) > 1.45 * min(sides):
            continue
        x, y = box.centre
        points = {(round(u, 3), round(v, 3)) for p in (one, other) for u, v in p.shapes[0].outline}
        outline = sorted(points, key=lambda point: math.atan2(point[1] - y, point[0] - x))
        whole = _outlined(outline, one.shapes + other.shapes)
        if whole.name:
            dx, dy = (a - b for a, b in zip(one.box.centre, other.box.centre, strict=True))
            half = (
                ("right" if dx > 0 else "left")
                if abs(dx) > abs(dy)
                else "top"
                if dy > 0
                else "bottom"
            )
            joined |= {one: replace(whole, name=f"{half}-filled {whole.name}"), other: None}
    return [kept for piece in pieces if (kept := joined.get(piece, piece))]


def split_symbols(glyphs: list[Glyph]) -> tuple[list[Piece], list[Glyph]]:
    """The characters that are set as markers, and those that are text."""
    counts = Counter(glyph.order for glyph in glyphs)
    symbols: set[Glyph] = set()
    for _, alike in groupby(glyphs, lambda glyph: (glyph.text, round(glyph.size, 1))):
        run = list(alike)
        if run[0].text in _ALSO_TEXT and not run[0].is_symbol:
            symbols.update(run if len(run) > 2 else ())  # no word has three in a row
        elif run[0].is_symbol or run[0].text in _BY_CHARACTER:
            symbols.update(run)
    kinds = {(glyph.text, round(glyph.size, 1)) for glyph in symbols}
    symbols |= {g for g in glyphs if counts[g.order] == 1 and (g.text, round(g.size, 1)) in kinds}
    pieces = [_symbol(glyph) for glyph in glyphs if glyph in symbols]
    return pieces, [glyph for glyph in glyphs if glyph not in symbols]


def _symbol(glyph: Glyph) -> Piece:
    name, is_open = _BY_CHARACTER.get(glyph.text, (f"symbol U+{ord(glyph.text):04X}", 0))
    fill = None if is_open or glyph.is_hollow else glyph.colour
    return Piece(name, glyph.box.centre, glyph.box, fill, glyph.colour, glyph.order, None)
