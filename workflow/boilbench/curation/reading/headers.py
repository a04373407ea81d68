"""What a column's header says: a name, a unit, and the fields that the two could mean."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from boilbench.curation import fields
from boilbench.curation.fields import UNCERTAINTY_SUFFIX, dictionary, find_field
from boilbench.curation.unit_text import UnitError, factors, is_gauge_unit, is_usual_unit
from boilbench.curation.units import converts
from boilbench.yaml_files import read_yaml

SCATTER_SUFFIX = "_s"  # a standard deviation, which is kept in its own unit
UNSURE = ("possible", "rival")  # spellings that are never read without the user's word

_LONGEST = 200
_GREEK = str.maketrans(
    {"α": "alpha", "δ": "delta", "∆": "delta", "σ": "sigma", "θ": "theta", "φ": "phi"}
)
_NEUTRAL = set("exp expt experimental meas measured mean avg average tp local value".split())  # noqa: SIM905
# What loggers and plotting programs call an axis, whatever it holds.
AXIS_NAMES = {"xvalue", "xvalues", "xaxis", "xdata"}
# In a short header row of their own, these make a usual symbol another quantity.
_QUALIFIERS = re.compile(
    r"(?i)\b(pred\w*|calc\w*|model|correlation|unc\w*|error|std|dev\w*|inlet|outlet|wall|water"
    r"|ambient|top|bottom|side|min|max|segments?)\b|[σ±]|^(\d+|in|out|s|liquid|vapou?r)$"
)
_SCATTER = re.compile(r"s ?\((.+)\)|s[ _](.+)|(.+) s")
_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\{([^{}]*)\}|\(((?:[^()]|\([^()]*\))*)\))")
_SEPARATOR = re.compile(r"(?i) in |\s*[/,_]\s*|\s+")
_WITHOUT_SLASH = re.compile(r"^([kM]?W|k?g|k?J|k?Pa)(?=[cm]?m|s$|h$|kg)")  # Wcm2, kgm2s
_LATEX = (
    (r"\\dot ?\{?(\w)\}?", r"\1 dot"),
    (r"\^?\{?\\(circ|degree) ?", "°"),
    (r"\\mu ?", "µ"),
    (r"\\cdot|\\[,;]|~", " "),
    (r"\\(math[a-z]+|text|rm|prime)\b|[$\\{}]", ""),
)
_UNCERTAINTY = re.compile(
    r"(?i)(?<![^\W_])(?:u|unc|uncertainty(?: of)?|2 ?(?:σ|sigma))(?![^\W_])|±"
)


@dataclass(frozen=True)
class Header:
    """`unit` is None where none is given. `meanings` maps fields to how sure the name is."""

    text: str
    name: str
    unit: str | None
    meanings: Mapping[str, str]
    other_unit: str | None = None  # a second one, in another header row


def key_of(name: str) -> str:
    return "".join(_words(name))


def _words(name: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", name).casefold().translate(_GREEK)
    return re.findall(r"[^\W_]+|%", "".join(c for c in plain if not unicodedata.combining(c)))


def fits(unit: str, name: str) -> bool:
    """Whether the field `name` can be in `unit`."""
    field = find_field(name) or find_field(name.removesuffix(SCATTER_SUFFIX))
    if field is None or field.type == "string":
        return unit in ("-", "")
    if not converts(unit, field.unit, field.is_difference):
        return False
    return field.unit != "1" or is_usual_unit(unit)  # to Pint an angle is a pure number too


def as_unit(cell: str) -> str | None:
    """The unit, if the cell holds nothing else."""
    match = _BRACKETED.fullmatch(cell[:_LONGEST])
    text = _inside(match) if match and not match[1] else re.sub(r"^(/|in )\s*(?=.)", "", cell)
    return text if text and (is_usual_unit(text) or is_gauge_unit(text)) else None


def _without_latex(text: str) -> str:
    """Headers are often a figure's axis labels: `$q''$ (W/cm$^2$)`."""
    if text.count("$") < 2:
        return text
    for pattern, plain in _LATEX:
        text = re.sub(pattern, plain, text)
    return text


def _inside(match: re.Match[str]) -> str:
    return (match[2] or match[3] or match[4] or "").strip()


@cache
def _shipped_spellings() -> dict[str, dict[str, str]]:
    known: dict[str, dict[str, str]] = {}
    listed = read_yaml(Path(fields.__file__).parent / "headers" / "spellings.yaml")
    for name, field in dictionary().items():
        for certainty, spellings in [("usual", [name, field.title]), *listed.get(name, {}).items()]:
            for spelling in spellings:
                known.setdefault(key_of(spelling), {})[name] = certainty
    return known


class Vocabulary:
    """The shipped spellings, and a manifest's own `symbols`, which take their place."""

    def __init__(self, symbols: Mapping[str, Sequence[str]] | None = None) -> None:
        own: dict[str, dict[str, str]] = {}
        for name, spellings in (symbols or {}).items():
            for spelling in spellings:
                own.setdefault(key_of(spelling), {})[name] = "usual"
        self._known = _shipped_spellings() | own

    def read_cell(self, cell: str) -> Header:
        text = " ".join(cell.split())
        bare = _without_latex(text[:_LONGEST]).lstrip("#! ").strip("'\" ")
        match = _BRACKETED.fullmatch(bare)
        name, inside = (match[1].rstrip(" ,/_"), _inside(match)) if match else (bare, "")
        unit = as_unit(inside) or as_unit(inside.rpartition(",")[2].strip())
        is_divisor = match and re.search(r"\S/$", match[1])  # as in kg/(m2 s)
        if unit and self.meanings(name) and not is_divisor:
            return Header(text, name, unit, self.meanings(name))
        if match and match[4] is None and not self.meanings(inside):  # square brackets
            return Header(text, name, unit or inside or None, self.meanings(name))
        if meanings := self.meanings(bare):
            return Header(text, bare, None, meanings)
        if header := next(self._with_trailing_unit(text, bare), None):
            return header
        if unit or (re.search(r"[/°^]", inside) and self.meanings(name)):
            return Header(text, name, unit or inside, self.meanings(name))
        return Header(text, bare, None, {})

    def read_column(self, above: Sequence[str], own: Sequence[str], unit: str | None) -> Header:
        """A header of several rows. Those `above` may name a group of columns."""
        cells = [self.read_cell(cell) for cell in (*above, *own)]
        names = [cell.name for cell in cells if cell.name]
        text = " ".join(dict.fromkeys(cell.text for cell in cells[len(above) :] or cells))
        units = [u for u in (unit, *(cell.unit for cell in reversed(cells))) if u is not None]
        units = [u for u in units if u != "-"] or units  # a dash may only fill the unit row
        meanings = self.meanings(" ".join(names))
        if not meanings:
            meanings = next((dict(cell.meanings) for cell in reversed(cells) if cell.meanings), {})
            others = [c.name for c in cells if not c.meanings and len(c.name.split()) < 3]
            if meanings and any(map(_QUALIFIERS.search, others)):
                meanings = dict.fromkeys(meanings, "possible")
                text = " ".join(dict.fromkeys(cell.text for cell in cells))
        name = " ".join(dict.fromkeys(c.name for c in cells if c.name and c.text in text))
        header = Header(text, name, units[0] if units else None, meanings)
        rivals = [u for u in units[1:] if as_unit(u) and not _same_unit(u, units[0])]
        return replace(header, other_unit=rivals[0]) if rivals else header

    def meanings(self, name: str) -> dict[str, str]:
        name = name[:_LONGEST]
        words = _words(name)
        if found := self._known.get("".join(words)):
            return found
        if "".join(words) in AXIS_NAMES:
            return {}
        if _UNCERTAINTY.search(name):
            suffix, of = UNCERTAINTY_SUFFIX, _UNCERTAINTY.sub(" ", name)
        elif scatter := _SCATTER.fullmatch(name):
            suffix, of = SCATTER_SUFFIX, scatter[1] or scatter[2] or scatter[3]
        else:
            return self._plain_meanings(words)
        return {
            field + suffix: "with_unit"
            for field, certainty in self._plain_meanings(_words(of)).items()
            if certainty not in UNSURE and find_field(field + UNCERTAINTY_SUFFIX)
        }

    def _plain_meanings(self, words: list[str]) -> dict[str, str]:
        words = [word for word in words if word not in _NEUTRAL | {"gauge", "gage"}]
        if found := self._known.get("".join(words)):
            return found
        for cut in range(1, len(words)):  # a name beside its symbol: "Mass flux G"
            first, second = (self._known.get("".join(w), {}) for w in (words[:cut], words[cut:]))
            if both := {
                name: "usual" for name in first if first[name] == "usual" and name in second
            }:
                return both
        return {}

    def _with_trailing_unit(self, text: str, bare: str) -> Iterator[Header]:
        """`p / bar`, `Tsat_C`, `G_kg_m2s`, `q_Wcm2`: a known name, then a unit that fits it."""
        for gap in _SEPARATOR.finditer(bare):
            name, rest = bare[: gap.start()], bare[gap.end() :]
            meanings = self.meanings(name)
            if re.fullmatch(r" +/ +", gap[0]) and (unit := as_unit(rest)):
                yield Header(text, name, unit, meanings)
            if not meanings or rest == "1":
                continue
            for unit in _units_spelt_as(rest):
                if is_gauge_unit(unit) or any(fits(unit, field) for field in meanings):
                    yield Header(text, name, unit, meanings)


def trailing_units(name: str) -> Iterator[str]:
    """The units that the end of a name such as `q_max_W_cm2` may spell, the longest first."""
    for gap in _SEPARATOR.finditer(name):
        yield from _units_spelt_as(name[gap.end() :])


def _units_spelt_as(text: str) -> Iterator[str]:
    spelt = re.sub(r"(?i)_per_", "/", text)
    spellings = [spelt, spelt.replace("_", "/", 1), spelt.replace("_", " ")]
    for candidate in (*spellings, _WITHOUT_SLASH.sub(r"\1/", spelt)):
        if unit := as_unit(candidate.replace("_", " ") if "/" in candidate else candidate):
            yield unit


def spread_suffix(name: str) -> str:
    """For a header such as `2σ` or `s`, which belongs to a column before it; otherwise ''."""
    if name == "s":
        return SCATTER_SUFFIX
    return UNCERTAINTY_SUFFIX if _UNCERTAINTY.fullmatch(name) and name.lower() != "u" else ""


def _same_unit(first: str, second: str) -> bool:
    try:
        return sorted(factors(first)) == sorted(factors(second))
    except UnitError:
        return first == second
