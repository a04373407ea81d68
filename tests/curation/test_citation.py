"""Each format against its own schema or parser. All names here are made up for the test."""

import json
from importlib.resources import files
from typing import get_args

import jsonschema
import pybtex.database
import pytest
import yaml
from datacite import schema45
from ruamel.yaml import YAML
from typer.testing import CliRunner

import boilbench.commands.cite  # noqa: F401
from boilbench.commands import app
from boilbench.curation.citation import FORMATS, cite, cite_descriptor, cite_models
from boilbench.curation.citation.cff import LICENCES
from boilbench.curation.manifest import Manifest, Source, load_manifest
from boilbench.curation.package import describe
from boilbench.errors import UsageError
from support import ROOT, SYNTHETIC_POINTS, build, write_dataset

CFF_SCHEMA = json.loads(
    (files("check_jsonschema") / "builtin_schemas/vendor/citation-file-format.json").read_bytes()
)
HOSTILE = '}}, x = {\\input{/etc/passwd} 100% & $5 #1 a_b ^^M ~ "q"\n@misc{evil, : - Cieśliński \\'
SOURCE = {"title": "A study", "authors": ["van Doe, Jo", "Heat and Mass Lab"], "year": 2001}


def descriptor(curators=(), **keys):
    table = {"name": "points", "evidence": "synthetic", "file": "points.csv"}
    content = {"format_version": 1, "id": "demo", "title": "Synthetic", "tables": [table]} | keys
    return describe(Manifest(**content), curators)


def parsed(descriptor):
    """CFF (read as YAML 1.2), DataCite and BibTeX, each validated."""
    cff = YAML(typ="safe", pure=True).load(cite_descriptor(descriptor, "cff"))
    jsonschema.validate(cff, CFF_SCHEMA, format_checker=jsonschema.FormatChecker())
    datacite = json.loads(cite_descriptor(descriptor, "datacite"))
    schema45.validator.validate(datacite)
    bibtex = pybtex.database.parse_string(cite_descriptor(descriptor, "bibtex"), "bibtex")
    return cff, datacite, list(bibtex.entries.values())


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("data_raw/*/dataset.yaml")), ids=lambda p: p.parent.name
)
def test_shipped_datasets_credit_their_sources_first(path):
    manifest = load_manifest(path)
    cff, datacite, entries = parsed(describe(manifest, ["Curators"]))
    assert [r["title"] for r in cff["references"]] == [s.title for s in manifest.sources]
    assert datacite["creators"][0]["name"] == manifest.sources[0].authors[0]
    assert datacite["creators"][-1]["name"] == "Curators"
    assert entries[-1].key == f"{manifest.id}-{manifest.version}"


@pytest.mark.parametrize("kind", get_args(Source.model_fields["type"].annotation))
def test_hostile_text_stays_text(kind):
    source = {
        "type": kind,
        "authors": [HOSTILE, "A and B, C, D, E", "others", "others", ","],
        "doi": "10.1234/a<b>{c\\%",
        "url": "https://example.org/}é",
    } | dict.fromkeys(["title", "container", "publisher", "volume", "pages", "note"], HOSTILE)
    licence = {"name": HOSTILE, "spdx": "Home-made", "url": "https://example.org/{"}
    cff, datacite, entries = parsed(
        descriptor(title=HOSTILE, description="1e3", sources=[source] * 2, licence=licence)
    )
    assert cff["title"] == datacite["titles"][0]["title"] == HOSTILE.replace("\n", " ")
    assert cff["abstract"] == "1e3"
    assert len(entries) == 3
    assert len(entries[0].persons["author"]) == 5
    assert "\\input" not in "".join(value for e in entries for value in e.fields.values())
    assert r"100\% \& \$5 \#1 a\_b" in entries[0].fields["title"]


def test_people_and_organisations_are_told_apart():
    cff, _, entries = parsed(descriptor(sources=[SOURCE]))
    assert cff["references"][0]["authors"] == [
        {"family-names": "van Doe", "given-names": "Jo"},
        {"name": "Heat and Mass Lab"},
    ]
    assert [p.last_names for p in entries[0].persons["author"]] == [
        ["Doe"],
        ["{Heat and Mass Lab}"],
    ]


def test_a_users_data_gets_no_author_licence_or_doi(tmp_path):
    package = build(write_dataset(tmp_path))
    cff, datacite, entries = parsed(package.descriptor)
    assert cff["authors"] == [{"name": "anonymous"}]
    assert datacite["creators"] == [{"name": ":unav"}]
    assert datacite["rightsList"] == [{"rights": "not stated"}]
    assert not entries[0].persons
    assert not {"doi", "license"} & {*cff, *datacite, *entries[0].fields}
    assert package.details["content_hash"] in cite(package, "text")
    assert yaml.safe_load((package.folder / "CITATION.cff").read_bytes()) == cff


def test_a_recorded_doi_and_licence_reach_every_format():
    recorded = descriptor(doi="10.5072/test.1", licence={"name": "CC BY", "spdx": "CC-BY-4.0"})
    cff, datacite, entries = parsed(recorded)
    assert cff["doi"] == datacite["doi"] == entries[0].fields["doi"] == "10.5072/test.1"
    assert cff["license"] == datacite["rightsList"][0]["rightsIdentifier"] == "CC-BY-4.0"
    assert "https://doi.org/10.5072/test.1" in cite_descriptor(recorded, "text")


def test_the_licences_passed_on_are_those_that_cff_knows():
    assert set(LICENCES) <= set(CFF_SCHEMA["definitions"]["license-enum"]["enum"])


def test_the_content_hash_follows_values_and_units_but_not_titles(tmp_path):
    def content_hash(points="a [m]\n1\n", **manifest):
        dataset = write_dataset(tmp_path, points=points, table={"name": "printed"}, **manifest)
        return build(dataset).details["content_hash"]

    assert content_hash() == content_hash(title="Renamed")
    assert len({content_hash(), content_hash("a [mm]\n1\n"), content_hash("a [m]\n2\n")}) == 3


@pytest.mark.parametrize("points", [SYNTHETIC_POINTS, None], ids=["unbuilt", "awaited"])
def test_the_command_needs_no_build(tmp_path, monkeypatch, points):
    write_dataset(
        tmp_path, points=points, sources=[SOURCE], external_files=[{"path": "points.csv"}]
    )
    monkeypatch.chdir(tmp_path)
    original, curated, licence = CliRunner().invoke(app, ["cite", "demo"]).stdout.split("\n\n")
    assert original == "van Doe, Jo; Heat and Mass Lab (2001). A study."
    assert curated.startswith("Synthetic. Dataset demo, version 1.0.0.")
    assert ("content hash" in curated) == bool(points)
    assert licence == "Licence of the source: not stated.\n"


def test_a_derived_package_does_not_take_its_sources_licence():
    terms = {"name": "CC BY-ND", "spdx": "CC-BY-ND-4.0"}
    derived = descriptor(sources=[SOURCE], licence=terms)
    cff, datacite, _ = parsed(derived)
    assert "licenses" not in derived
    assert derived["sources"][0]["licenses"] == [{"name": "CC-BY-ND-4.0", "title": "CC BY-ND"}]
    assert not {"license", "license-url"} & set(cff)
    assert datacite["rightsList"] == [{"rights": "not stated"}]
    for format in FORMATS:
        assert "Licence of the source: CC BY-ND" in " ".join(
            cite_descriptor(derived, format).split()
        )
    assert "licenses" not in descriptor(licence=terms)


def test_a_package_licence_stands_beside_those_of_the_sources():
    sources = [SOURCE, SOURCE | {"title": "Another", "licence": {"spdx": "MIT"}}]
    own = descriptor(sources=sources, package_licence={"spdx": "CC-BY-4.0"})
    cff, datacite, _ = parsed(own)
    assert own["licenses"][0]["name"] == cff["license"] == "CC-BY-4.0"
    assert datacite["rightsList"][0]["rightsIdentifier"] == "CC-BY-4.0"
    assert [source.get("licenses") for source in own["sources"]] == [
        None,
        [{"name": "MIT", "title": "MIT"}],
    ]
    assert "Licence of this version: CC-BY-4.0." in cite_descriptor(own, "text")


@pytest.mark.parametrize(
    "place",
    [
        {"container": "Journal of Tests", "volume": 55, "issue": "9-10", "pages": "2549-2558"},
        {"container": "Journal of Tests 55 (9–10), 2549–2558"},
    ],
    ids=["as keys", "in the container"],
)
def test_volume_and_pages_are_fields(place):
    article = descriptor(sources=[SOURCE | {"type": "article"} | place])
    cff, _, entries = parsed(article)
    fields, reference = entries[0].fields, cff["references"][0]
    assert (fields["journal"], fields["volume"]) == ("Journal of Tests", "55")
    assert fields["pages"] == "2549--2558"
    assert (reference["volume"], reference["start"], reference["end"]) == ("55", "2549", "2558")
    assert "Journal of Tests 55(9" in cite_descriptor(article, "text")


def test_the_nrc_database_is_credited_before_its_copy():
    manifest = load_manifest(ROOT / "data_raw/nrc-chf/dataset.yaml")
    origin, copy, *_ = cite_descriptor(describe(manifest, []), "text").split("\n\n")
    assert origin.startswith("Groeneveld")
    assert "NUREG/KM-0011" in origin
    assert "Presumed origin" in origin
    assert "github.com" in copy
    assert "copy" in copy


def test_the_models_that_were_run_are_cited(tmp_path, monkeypatch):
    ids = ["shah_1982", "kandlikar_1990"]
    package = build(write_dataset(tmp_path, table={"models": ids}))
    monkeypatch.chdir(tmp_path)
    printed = CliRunner().invoke(app, ["cite", "demo", "--models", "--format", "bibtex"]).stdout
    assert printed == (package.folder / "MODELS.bib").read_text()
    assert set(pybtex.database.parse_string(printed, "bibtex").entries) == set(ids)
    assert "Chart correlation" in CliRunner().invoke(app, ["cite", "demo", "--models"]).stdout
    with pytest.raises(UsageError, match="text or bibtex"):
        cite_models(package, "cff")


def test_a_sources_link_escapes_its_doi(tmp_path):
    source = {"title": "Synthetic", "doi": "10.5555/synthetic<1>#2"}
    [entry] = build(write_dataset(tmp_path, sources=[source])).descriptor["sources"]
    assert entry["path"] == "https://doi.org/10.5555/synthetic%3C1%3E%232"
