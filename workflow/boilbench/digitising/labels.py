"""The numbers of a page that may label ticks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import dropwhile, pairwise

from boilbench.digitising.numbers import read_number
from boilbench.digitising.text import Text, joined


def find_numbers(phrases: list[Text]) -> Iterator[Text]:
    """Words that are numbers. '2 × 10^3' and '10 000' are one each."""
    for phrase in phrases:
        if sum(bool(re.search(r"[^\W\d]{2}", word.text)) for word in phrase.words) <= 2:
            yield from _numbers_in(phrase)  # more make a sentence


def _numbers_in(phrase: Text) -> Iterator[Text]:
    words = list(phrase.words)
    while words:
        for count in range(min(4, len(words)), 0, -1):
            some = words[:count]
            if read_number(" ".join(word.text for word in some)) is not None and _is_one(some):
                yield joined(some)
                break
        words = words[count:]


def _is_one(words: list[Text]) -> bool:
    """Not two labels that stand close, such as 50 and 100."""
    return all(
        one.box.gap(other.box) < 0.5 * one.size
        for one, other in pairwise(words)
        if one.text[-1].isdigit() and other.text[0].isdigit()
    )


def ends_of_statements(phrases: list[Text], numbers: list[Text]) -> Iterator[Text]:
    """The words that follow text, as 100 does in 'G = 100'."""
    numeric = {word for number in numbers for word in number.words}
    for phrase in phrases:
        yield from dropwhile(numeric.__contains__, phrase.words)
