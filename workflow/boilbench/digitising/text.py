"""Characters joined into phrases by where they stand. An exponent reads ^2, an index _sat."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby

import numpy as np

from boilbench.digitising.drawing import UNKNOWN, Box, Glyph, Shape, turn
from boilbench.digitising.numbers import read_multiplier, read_number

# Distances in units of the font size
_PHRASE_GAP, _WORD_GAP = 0.85, 0.16
_DIGIT_WIDTH, _MIDDLE = 0.52, 0.35
_OVERLAP, _OFF_BASE = 0.12, 0.02


@dataclass(frozen=True, eq=False)
class Text:
    text: str
    box: Box
    size: float
    angle: float
    colour: str
    order: int
    middle: float  # for upright text, the height halfway up a digit
    words: tuple[Text, ...] = ()

    @property
    def is_upright(self) -> bool:
        return is_near(self.angle, 0)


def is_near(angle: float, other: float) -> bool:
    return abs((angle - other + 180) % 360 - 180) < 1


@dataclass(frozen=True)
class _Letter:
    """A glyph measured along its own baseline."""

    glyph: Glyph
    start: float
    end: float
    base: float
    level: str = ""  # ^ or _


@dataclass(eq=False)
class _Line:
    base: float
    size: float
    end: float
    letters: list[_Letter] = field(default_factory=list)

    def add(self, letter: _Letter, level: str) -> None:
        self.letters.append(replace(letter, level=level) if level else letter)
        self.end = max(self.end, letter.end)

    def level_of(self, letter: _Letter) -> str | None:
        """How the letter continues this line, or None if it does not."""
        gap, rise = (letter.start - self.end) / self.size, (letter.base - self.base) / self.size
        ratio = letter.glyph.size / self.size
        if letter.glyph.origin == self.letters[-1].glyph.origin:  # a ligature
            return self.letters[-1].level
        if not (-0.7 < gap < _PHRASE_GAP and 0.45 < ratio < 1.6):
            return None
        if abs(rise) < 0.1:
            return ""
        if 0 < rise < 0.8 and (gap < 0.45 if ratio < 0.92 else gap < _WORD_GAP and rise > 0.25):
            return "^"
        return "_" if -0.5 < rise < 0 and ratio < 0.92 and gap < 0.3 else None


def find_phrases(glyphs: list[Glyph], bars: list[Shape]) -> list[Text]:
    """`bars` are filled rectangles, any of which may be a minus sign drawn as an outline."""
    by_angle = defaultdict(list)
    for glyph in _once_each(glyphs):
        by_angle[round(glyph.angle) % 360].append(glyph)
    phrases: list[Text] = []
    for group in by_angle.values():
        angle = group[0].angle
        letters = [_measured(glyph, angle) for glyph in group]
        phrases += map(_phrase, _untangled(letters + _minus_signs(letters, bars, angle)))
    return phrases


def _once_each(glyphs: list[Glyph]) -> Iterator[Glyph]:
    """Two axes may paint one label. The letters of a ligature share a place too, but one order."""
    orders: dict[tuple[str, float, float], int] = {}
    for glyph in glyphs:
        key = glyph.text, round(glyph.origin[0], 1), round(glyph.origin[1], 1)
        if orders.setdefault(key, glyph.order) == glyph.order:
            yield glyph


def _measured(glyph: Glyph, angle: float) -> _Letter:
    start, base = turn([glyph.origin], -angle)[0]
    if is_near((angle + 45) % 90, 45):
        end = glyph.box.turned(-angle).right
    else:  # the box of slanted ink says little
        end = start + glyph.size * (0.3 if glyph.text in ".,-" else 0.62)
    least = _DIGIT_WIDTH if glyph.text.isdigit() else 0.25
    return _Letter(glyph, start, max(end, start + least * glyph.size * glyph.stretch), base)


def _minus_signs(letters: list[_Letter], bars: list[Shape], angle: float) -> list[_Letter]:
    digits = [letter for letter in letters if letter.glyph.text.isdigit()]
    if not digits:
        return []
    starts, bases, sizes = np.array([(d.start, d.base, d.glyph.size) for d in digits]).T
    signs = []
    for bar in bars:
        box = Box.around(turn(bar.nodes, -angle))
        if box.width < 4 * box.height:
            continue
        gaps, heights = (starts - box.right) / sizes, (box.centre[1] - bases) / sizes
        fits = (abs(gaps - 0.15) < 0.22) & (abs(heights - 0.3) < 0.12)
        for index in np.flatnonzero(fits & (abs(box.width / sizes - 0.55) < 0.25))[:1]:
            digit = digits[index].glyph
            if digit.colour == bar.fill:
                sign = Glyph("-", bar.box[:2], bar.box, digit.size, angle, digit.colour, bar.order)
                start = box.left - 0.1 * digit.size
                signs.append(_Letter(sign, start, digits[index].start, digits[index].base))
    return signs


def _lines(letters: list[_Letter]) -> list[_Line]:
    lines: list[_Line] = []
    active: list[_Line] = []
    for letter in sorted(letters, key=lambda letter: letter.start):
        active = [line for line in active if letter.start - line.end < _PHRASE_GAP * line.size]
        near = (line for line in active if abs(line.base - letter.base) < line.size)
        fitting = [(level, line) for line in near if (level := line.level_of(letter)) is not None]
        if fitting:
            level, line = min(fitting, key=lambda pair: abs(pair[1].base - letter.base))
        else:
            level, line = "", _Line(letter.base, letter.glyph.size, letter.end)
            lines.append(line)
            active.append(line)
        line.add(letter, level)
    return lines


def _untangled(letters: list[_Letter]) -> list[_Line]:
    """A multiplier or a label may run into other text. The order of painting parts them."""
    lines = _lines(letters)
    line_of = {letter.glyph: line for line in lines for letter in line.letters}
    apart = [run for run in _runs(letters) if _is_tangled(run, line_of) and _is_numeric(run)]
    if not apart:
        return lines
    taken = {letter.glyph for run in apart for letter in run.letters}
    return apart + _lines([letter for letter in letters if letter.glyph not in taken])


def _runs(letters: list[_Letter]) -> list[_Line]:
    """Letters that are painted one after another, each clear of the last."""
    runs: list[_Line] = []
    for letter in sorted(letters, key=lambda one: (one.glyph.order, one.start)):
        level = runs[-1].level_of(letter) if runs else None
        if level is None or _is_restart(runs[-1], letter, level):
            runs.append(_Line(letter.base, letter.glyph.size, letter.end))
            level = ""
        runs[-1].add(letter, level)
    return runs


def _is_restart(run: _Line, letter: _Letter, level: str) -> bool:
    is_back = run.end - letter.start > _OVERLAP * run.size
    is_shifted = not level and abs(letter.base - run.base) > _OFF_BASE * run.size
    return letter.glyph.order != run.letters[-1].glyph.order and (is_back or is_shifted)


def _is_numeric(run: _Line) -> bool:
    text = _phrase(run).text
    return len(text) > 1 and (read_number(text) is not None or bool(read_multiplier(text)))


def _is_tangled(run: _Line, line_of: dict[Glyph, _Line]) -> bool:
    """Whether a line of its letters has others that overlap them, or stand on another base."""
    own, slack = {letter.glyph for letter in run.letters}, _OVERLAP * run.size
    start = run.letters[0].start
    return any(
        (start + slack < other.end and other.start < run.end - slack)
        or (other.glyph.text.isalpha() and _OFF_BASE < abs(line.base - run.base) / run.size < 0.1)
        for line in {line_of[glyph] for glyph in own}
        if run.size > 0.92 * line.size  # else it is an index or an exponent
        for other in line.letters
        if other.glyph not in own and not _may_be_exponent(other, run)
    )


def _may_be_exponent(letter: _Letter, run: _Line) -> bool:
    """Some programs paint exponents later."""
    is_after = letter.start > run.letters[-1].start
    return letter.level == "^" and is_after and not letter.glyph.text.isalpha()


def _phrase(line: _Line) -> Text:
    words: list[list[_Letter]] = []
    end = -np.inf
    for letter in line.letters:
        is_bound = words and (letter.level or words[-1][-1].glyph.text in "-−")
        width = line.size * letter.glyph.stretch
        is_apart = letter.start - end > width * (0.45 if is_bound else _WORD_GAP)
        if is_apart or _starts_next_label(words[-1][-1], letter):
            words.append([])
        words[-1].append(letter)
        end = max(end, letter.end)
    return joined([_word(letters, line) for letters in words])


def _starts_next_label(last: _Letter, letter: _Letter) -> bool:
    """Crowded labels touch, but no number goes on after its exponent."""
    return (last.level, letter.level) == ("^", "") and (
        last.glyph.text + letter.glyph.text
    ).isdigit()


def _word(letters: list[_Letter], line: _Line) -> Text:
    text = ""
    for level, run in groupby(letters, lambda letter: letter.level):
        part = "".join(map(_character, run))
        is_simple = not level or re.fullmatch(r"[-−–+]?[\w.]+", part)
        text += level + (part if is_simple else f"({part})")
    first, box = letters[0].glyph, Box.union(letter.glyph.box for letter in letters)
    middle = line.base + _MIDDLE * line.size
    return Text(text, box, line.size, first.angle, first.colour, first.order, middle)


def _character(letter: _Letter) -> str:
    """A font without a character map may call its minus anything, but the ink shows it."""
    glyph = letter.glyph
    ink = glyph.box.turned(-glyph.angle)
    is_bar = ink.width > 4 * ink.height and 0.15 < (ink.centre[1] - letter.base) / glyph.size < 0.45
    if is_bar and glyph.text not in "−–—":
        return "-"
    return glyph.text if glyph.text.isprintable() else UNKNOWN


def joined(words: list[Text]) -> Text:
    first, box = words[0], Box.union(word.box for word in words)
    text, order = " ".join(word.text for word in words), min(word.order for word in words)
    return Text(text, box, first.size, first.angle, first.colour, order, first.middle, (*words,))
