"""Names for series that have no legend entry of their own."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import combinations, product

from boilbench.digitising.drawing import Box, same_colour
from boilbench.digitising.entries import Entry
from boilbench.digitising.markers import Style
from boilbench.digitising.series import Group
from boilbench.digitising.text import Text

_LONGEST_LEGEND = 24  # the search for keys grows quickly with the entries
_BESIDE = 1.6  # from a series' end to its label, in font sizes


def _colour(style: Style) -> str:
    return style.stroke if style.is_open else str(style.fill)


_TRAITS: dict[str, Callable[[Style], object]] = {
    "colour": _colour,
    "shape": lambda style: style.shape,
    "fill": lambda style: style.is_open,
}


def name_from_keys(groups: list[Group], entries: list[Entry]) -> list[str]:
    """A legend may have one key for colour and another for shape or fill."""
    if all(group.entry for group in groups) or len(entries) > _LONGEST_LEGEND:
        return []
    keys = {trait: list(_keys(trait, groups, entries)) for trait in _TRAITS}
    for traits in (*combinations(_TRAITS, 3), *combinations(_TRAITS, 2)):
        readings = {
            tuple(_entries_of(group, traits, chosen, entries) for group in groups)
            for chosen in product(*(keys[trait] for trait in traits))
            if len({entry for key in chosen for entry in key}) == sum(map(len, chosen))
        }
        if len(readings) == 1 and len(set(reading := readings.pop())) == len(groups):
            for group, own in zip(groups, reading, strict=True):
                group.entry, group.label = own[0], ", ".join(entry.label for entry in own)
                group.keys = own
            groups.sort(key=lambda group: [entries.index(entry) for entry in group.keys])
            return [f"Series are named from the legend's keys for {' and '.join(traits)}."]
    return []


def _keys(trait: str, groups: list[Group], entries: list[Entry]) -> Iterator[list[Entry]]:
    """Entries in a row that differ in this trait alone, and cover every series."""
    value, same = _TRAITS[trait], _TRAITS["shape" if trait == "colour" else "colour"]
    needed = {value(group.style) for group in groups}
    for start, end in combinations(range(len(entries) + 1), 2):
        key = entries[start:end]
        styles = [entry.sample.style for entry in key]
        values = set(map(value, styles))
        is_key = 1 < len(values) == len(key) and len(set(map(same, styles))) == 1
        shows_it = trait == "colour" or not any(entry.is_line for entry in key)
        if is_key and shows_it and needed <= values and all(entry.label for entry in key):
            yield key


def _entries_of(
    group: Group, traits: tuple[str, ...], keys: tuple[list[Entry], ...], entries: list[Entry]
) -> tuple[Entry, ...]:
    own = [
        entry
        for trait, key in zip(traits, keys, strict=True)
        for entry in key
        if _TRAITS[trait](entry.sample.style) == _TRAITS[trait](group.style)
    ]
    return tuple(sorted(own, key=entries.index))


def name_from_text(groups: list[Group], phrases: list[Text], box: Box) -> list[str]:
    """Without a legend, each series may have a text in its colour, or one at its end."""
    if len(groups) < 2 or any(group.entry for group in groups):
        return []
    texts = [text for text in phrases if box.gap(text.box) < text.size]
    for belongs, how in ((_has_its_colour, "in their colour"), (_is_at_its_end, "at their ends")):
        found = [[text for text in texts if belongs(text, group)] for group in groups]
        if all(len(own) == 1 for own in found) and len({o[0].text for o in found}) == len(groups):
            for group, [text] in zip(groups, found, strict=True):
                group.label = text.text
            return [f"There is no legend: series are named from the texts {how}."]
    return []


def _has_its_colour(text: Text, group: Group) -> bool:
    return text.colour != "#000000" and same_colour(text.colour, _colour(group.style))


def _is_at_its_end(text: Text, group: Group) -> bool:
    return any(
        abs(end.centre[1] - text.middle) < 0.7 * text.size
        and end.box.gap(text.box) < _BESIDE * text.size
        for end in (pick(group.markers, key=lambda marker: marker.centre) for pick in (min, max))
    )
