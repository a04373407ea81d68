"""What a page draws, free of any file format. Lengths are in points, and y points up."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

Point = tuple[float, float]
WHITE = "#ffffff"
UNKNOWN = "\ufffd"  # a character that the file does not name


class Box(NamedTuple):
    """`box[d]` and `box[d + 2]` are the two ends in dimension d: 0 for x, 1 for y."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> Box:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def union(cls, boxes: Iterable[Box]) -> Box:
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return cls(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def size(self) -> float:
        return max(self.right - self.left, self.top - self.bottom)

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> list[Point]:
        left, bottom, right, top = self
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def span(self, dim: int) -> tuple[float, float]:
        return self[dim], self[dim + 2]

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def holds(self, point: Point, slack: float = 0.0) -> bool:
        return (
            self.left - slack <= point[0] <= self.right + slack
            and self.bottom - slack <= point[1] <= self.top + slack
        )

    def encloses(self, other: Box, slack: float = 0.0) -> bool:
        return self.holds(other[:2], slack) and self.holds(other[2:], slack)

    def gap(self, other: Box) -> float:
        """The distance between two boxes; 0 if they touch."""
        across = max(self.left - other.right, other.left - self.right, 0)
        return math.hypot(across, max(self.bottom - other.top, other.bottom - self.top, 0))

    def cut(self, other: Box) -> Box:
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def turned(self, degrees: float) -> Box:
        return Box.around(turn(self.corners, degrees))


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    """One connected piece of a path. Pieces of the same path share their `order` of painting."""

    nodes: list[Point]  # the ends of its lines and curves
    outline: list[Point]  # the same, with points along the curves
    box: Box
    closed: bool
    fill: str | None
    stroke: str | None
    width: float
    dashes: tuple[float, ...]
    order: int
    clip: Box
    stretch: float = 1.0  # how much more its figure was scaled in width than in height

    @property
    def is_curved(self) -> bool:
        return len(self.outline) > len(self.nodes)

    @property
    def is_segment(self) -> bool:
        return len(self.outline) == 2

    @property
    def colour(self) -> str:
        return self.stroke or self.fill or ""


@dataclass(frozen=True, slots=True, eq=False)
class Glyph:
    text: str
    origin: Point
    box: Box  # of the ink
    size: float
    angle: float  # of the baseline, in degrees
    colour: str
    order: int
    is_symbol: bool = False  # from a font of pictures
    is_hollow: bool = False
    stretch: float = 1.0  # along its baseline


@dataclass(frozen=True)
class Drawing:
    box: Box
    shapes: list[Shape]
    glyphs: list[Glyph]
    images: list[Box]

    def turned(self, degrees: float) -> Drawing:
        """Turned anticlockwise about the origin."""
        if not degrees:
            return self
        shapes = []
        for shape in self.shapes:
            nodes, outline = turn(shape.nodes, degrees), turn(shape.outline, degrees)
            box, clip = Box.around(outline), shape.clip.turned(degrees)
            stretch = shape.stretch ** round(math.cos(math.radians(2 * degrees)))
            shapes.append(
                replace(shape, nodes=nodes, outline=outline, box=box, clip=clip, stretch=stretch)
            )
        glyphs = [
            replace(
                glyph,
                origin=turn([glyph.origin], degrees)[0],
                box=glyph.box.turned(degrees),
                angle=(glyph.angle + degrees) % 360,
            )
            for glyph in self.glyphs
        ]
        images = [image.turned(degrees) for image in self.images]
        return Drawing(self.box.turned(degrees), shapes, glyphs, images)


def turn(points: Iterable[Point], degrees: float) -> list[Point]:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(x * cos - y * sin, x * sin + y * cos) for x, y in points]


def same_colour(one: str | None, other: str | None) -> bool:
    """Equal but for the rounding of a conversion between colour spaces."""
    if not (one and other and one[0] == other[0] == "#"):  # a colour scale has only a name
        return one == other
    pairs = zip(bytes.fromhex(one[1:7]), bytes.fromhex(other[1:7]), strict=True)
    return all(abs(a - b) <= 3 for a, b in pairs)
