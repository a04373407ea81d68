"""What a reader must know about the fluids: blends, stand-ins, estimates and disputed values."""

from __future__ import annotations

from collections.abc import Iterator

from boilbench.curation.package import Package
from boilbench.models.mixture import MIXTURE_SUFFIX
from boilbench.properties.notes import Note, sentences
from boilbench.properties.survey import LIMIT
from boilbench.reporting.document import Block, Bullets, Link, Styled, Text, listing
from boilbench.reporting.ranking import Comparison
from boilbench.reporting.sections.provenance import property_origins
from boilbench.reporting.text import fixed, joined

_IN_SHORT = {
    "own": "Properties that came with the data are used for {}.",
    "stand-in": "Represented by the main component: {}.",
    "estimated": "Some properties are estimated for {}.",
    "override": "A value of CoolProp's is replaced for {}.",
    "difference": f"Sources differ by over {LIMIT} % on a property of {{}}.",
}


def fluid_properties(package: Package) -> Iterator[Block]:
    """An override needs no sentence, since it stands in the table of origins."""
    notes = _notes(package)
    if said := sentences(note for note in notes if note.kind not in ("override", "difference")):
        yield Bullets(list(said))
    yield from property_origins(package)
    yield from _differing_sources(notes)


def _differing_sources(notes: list[Note]) -> Iterator[Block]:
    rows = [
        [note.fluid, name, source]
        for note in notes
        if note.kind == "difference"
        for name, _, sources in [note.text.removesuffix(".").partition(": ")]
        for source in sources.split("; ")
    ]
    if rows:
        caption = f"Sources that differ by over {LIMIT} % from a value in use."
        note = (
            "Either may be at fault. The command boilbench fluids gives all of a fluid's sources."
        )
        header = ["Fluid", "Property", f"Source, its difference, and where that exceeds {LIMIT} %"]
        yield listing(caption, header, rows, note=note)


def corrections(comparison: Comparison) -> Iterator[Block]:
    """Each method that was also run with the corrections for a blend, beside that form."""
    lines = {line["model"]: line for line in comparison.lines if line["n"]}
    rows = [
        [
            comparison.name(plain),
            *(fixed(line[key], 1) for key in ("mape", "mpe") for line in (plain, corrected)),
            " and ".join(dict.fromkeys(f"{line['n']:,}" for line in (plain, corrected))),
        ]
        for id, plain in lines.items()
        if (corrected := lines.get(id + MIXTURE_SUFFIX))
    ]
    if rows:
        caption = f"{comparison.title}: methods without and with the corrections for a blend."
        header = ["Method", "MAPE [%]", "Corrected", "MPE [%]", "Corrected", "Points"]
        note = (
            "Thome's factor lowers nucleate boiling and, in flow, the Silver-Bell-Ghaly resistance "
            "lowers convection. A point without a glide is the same in both."
        )
        yield listing(caption, header, rows, range(1, 6), note)


def on_fluids(package: Package) -> Iterator[Text]:
    notes = _notes(package)
    said = [
        text.format(joined(fluids, 4))
        for kind, text in _IN_SHORT.items()
        if (fluids := dict.fromkeys(note.fluid for note in notes if note.kind == kind))
    ]
    if gliding := dict.fromkeys(note.fluid for note in notes if note.kind == "glide"):
        text = "The glide exceeds 1 K for {}, so pure-fluid methods count as extrapolated."
        said.insert(0, text.format(joined(gliding, 4)))
    if said:
        link = Link("fluid properties", "#properties")
        yield [Styled("Fluids. ", "strong"), " ".join(said), " See the ", link, "."]


def _notes(package: Package) -> list[Note]:
    """Each once. A blend is described at the states of the first table that has it."""
    notes: dict[Note, None] = {}
    for resource in package.with_role("derived", "study"):
        own = [Note(**entry) for entry in resource["boilbench"].get("property_notes", [])]
        told = {(note.fluid, note.kind) for note in notes if note.kind in ("blend", "glide")}
        notes |= dict.fromkeys(note for note in own if (note.fluid, note.kind) not in told)
    return list(notes)
