"""Write and open Frictionless data packages."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from boilbench.curation import citation
from boilbench.curation.citation.credit import stated
from boilbench.curation.citation.terms import package_licence
from boilbench.curation.csv_files import from_csv
from boilbench.curation.curate import Curated
from boilbench.curation.manifest import Licence, Manifest, Source
from boilbench.curation.resources import Resource, TableWriter
from boilbench.errors import DataError, Problem, UsageError, suggest
from boilbench.models.bibliography import doi_address
from boilbench.versions import COMPUTING, library_versions

__all__ = ["DESCRIPTOR", "PACKAGE_FORMAT", "Package", "Resource", "describe", "write_package"]

PACKAGE_FORMAT = 1
DESCRIPTOR = "datapackage.json"


def write_package(
    folder: Path, curated: Curated, computed: Iterable[Resource], curators: Sequence[str] = ()
) -> None:
    writer = TableWriter(folder)
    content_hash = _content_hash([writer.add_reported(table) for table in curated.tables.values()])
    for resource in computed:
        writer.add_computed(resource)
    writer.add_models()
    descriptor = describe(curated.manifest, curators)
    descriptor["boilbench"] |= {
        "content_hash": content_hash,
        "raw_files": {name: f"sha256:{hash}" for name, hash in curated.raw_files.items()},
    }
    descriptor["resources"] = list(writer.written.values())
    text = json.dumps(descriptor, indent=1, ensure_ascii=False)
    (folder / DESCRIPTOR).write_bytes(f"{text}\n".encode())
    for name, content in citation.citation_files(descriptor).items():
        (folder / name).write_bytes(content.encode())


def describe(manifest: Manifest, curators: Sequence[str]) -> dict[str, Any]:
    """The part of a descriptor that needs no data."""
    descriptor: dict[str, Any] = {
        "profile": "tabular-data-package",
        "name": manifest.id,
        "title": manifest.title,
        "version": manifest.version,
        "description": manifest.description,
        "sources": [_source_entry(source, manifest) for source in manifest.sources],
        "boilbench": {
            "format_version": PACKAGE_FORMAT,
            "doi": manifest.doi,
            "curators": list(curators),
            "licence": manifest.licence.model_dump(),
            "redistribute": manifest.redistribute,
            "notes": manifest.notes,
            "libraries": library_versions(COMPUTING),
        },
    }
    if licence := package_licence(manifest):
        descriptor["boilbench"]["package_licence"] = licence.model_dump()
        descriptor |= _licenses(licence)
    return descriptor


def _source_entry(source: Source, manifest: Manifest) -> dict[str, Any]:
    """The manifest's `licence` says nothing of which among several sources it is for."""
    link = doi_address(source.doi) if source.doi else source.url
    entry = source.model_dump(exclude_none=True, exclude={"licence"})
    licence = source.licence or (Licence() if manifest.sources[1:] else manifest.licence)
    return entry | ({"path": link} if link else {}) | _licenses(licence)


def _licenses(licence: Licence) -> dict[str, Any]:
    """Frictionless needs an id or an address."""
    entry = {"name": licence.spdx, "title": licence.label, "path": licence.url}
    return {"licenses": [stated(entry)]} if licence.spdx or licence.url else {}


def _content_hash(reported: list[dict[str, Any]]) -> str:
    """Of the reported values and what they mean. Titles and computed tables do not enter."""
    content = [
        (r["name"], r["hash"], r["boilbench"]["evidence"], [f.get("unit") for f in fields])
        for r in reported
        for fields in [r["schema"]["fields"]]
    ]
    return f"sha256:{hashlib.sha256(json.dumps(content).encode()).hexdigest()}"


class Package:
    """A curated folder, opened for reading."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        file = str(folder / DESCRIPTOR)
        try:
            self.descriptor: dict[str, Any] = json.loads(Path(file).read_bytes())
            self.details: dict[str, Any] = self.descriptor["boilbench"]
            self.resources: dict[str, Any] = {r["name"]: r for r in self.descriptor["resources"]}
            is_newer = self.details["format_version"] > PACKAGE_FORMAT
        except (OSError, ValueError, KeyError, TypeError):
            raise DataError(Problem("not a boilbench package", "Build it again.", file)) from None
        if is_newer:
            raise DataError(Problem("written by a newer boilbench", "Upgrade boilbench.", file))

    def with_role(self, *roles: str) -> list[dict[str, Any]]:
        return [r for r in self.resources.values() if r["boilbench"]["role"] in roles]

    def scored_points(self) -> list[dict[str, Any]]:
        """Without tables that only repeat points for an audit."""
        return [r for r in self.with_role("points") if r["boilbench"].get("scored", True)]

    def read(self, name: str) -> pd.DataFrame:
        resource = self._resource(name)
        return from_csv(self.folder / resource["path"], resource["schema"])

    def read_text(self, name: str) -> pd.DataFrame:
        """A table with every cell as it is written, trailing zeros included."""
        resource = self._resource(name)
        fields = [field | {"type": "string"} for field in resource["schema"]["fields"]]
        return from_csv(self.folder / resource["path"], {"fields": fields})

    def _resource(self, name: str) -> Any:
        if name not in self.resources:
            hint = suggest(name, self.resources) or f"It has {', '.join(self.resources)}."
            raise UsageError(f"{self.descriptor['name']} has no table {name!r}. {hint}")
        return self.resources[name]
