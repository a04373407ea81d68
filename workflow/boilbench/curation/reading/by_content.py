"""What a column's cells and its neighbours say about it, beyond its header."""

from __future__ import annotations

import re

import numpy as np

from boilbench.curation.completion.geometry import ROUND, is_plain, orientation_of, shape_of
from boilbench.curation.fields import dictionary
from boilbench.curation.reading.cells import read_texts
from boilbench.curation.reading.column_state import SAMPLE, Column, Columns, is_optional
from boilbench.curation.reading.columns import resolve, resolve_constant
from boilbench.curation.reading.headers import key_of

_OVER_A_LENGTH = {"pressure_drop", "pressure_drop_friction", "dpdz_total"}
_SHARES = ("quality", "inlet_quality", "outlet_quality", "void_fraction", "porosity")
_GROUPS = {"reynolds_number", "prandtl_number", "nusselt_number"}
_SIGNS_OF_HEATING = {"htc", "wall_superheat", "t_wall", "chf", "outlet_quality"}
_KIND_OF_DUCT = re.compile(r"(tube|pipe|duct|(test)?section|config(uration)?)(type)?")
_ANGLE = re.compile(r"angle|inclin|tilt|^theta")


def find_geometry(sheet: Columns, free: list[Column]) -> None:
    """A column of shapes is the geometry, whatever its header."""
    if "geometry" in sheet.settled or any("geometry" in c.candidates for c in free):
        return
    for column in (c for c in free if c.candidates in ((), ("channel",)) and not c.is_numeric):
        words = column.words()
        if words <= {*dictionary()["channel"].choices} and column.candidates:
            continue
        is_named = _KIND_OF_DUCT.fullmatch(key_of(column.header.name))
        if not is_named and not all(is_plain(word) or shape_of(word) for word in words):
            continue
        # Alone, "annular" is more often a flow pattern, and "tube" settles nothing.
        shapes = {word for word in words if shape_of(word)}
        if is_named:
            is_geometry = bool(shapes - {"tube"})
        else:
            others = {word for word in shapes - {"annular"} if shape_of(word) != ROUND}
            is_round = bool(shapes & {"round", "circular"})
            is_geometry = bool(others or is_round)
        if is_geometry:
            column.candidates, column.question = ("geometry",), None
            column.note = "its cells name shapes"
            return


def find_orientation(sheet: Columns, free: list[Column]) -> None:
    """Likewise a column of directions, unless it has only letters."""
    if "orientation" in sheet.settled or any("orientation" in c.candidates for c in free):
        return
    for column in (c for c in free if not c.candidates and not c.is_numeric):
        if all(map(orientation_of, words := column.words())) and words - {"h", "v"}:
            column.candidates, column.note = ("orientation",), "its cells name directions"
            return


def keep_other_groups(sheet: Columns, free: list[Column]) -> None:
    """Re, Pr and Nu are a single phase's only in a table that has Re and no sign of boiling.

    Elsewhere they may be two-phase numbers, and Pr a reduced pressure.
    """
    present = sheet.settled | {name for column in free for name in column.candidates}
    if "reynolds_number" in present and present.isdisjoint({*_SHARES, "chf"}):
        return
    for column in free:
        if _GROUPS.intersection(column.candidates) and not sheet.is_own_name(column.header):
            column.candidates = ()


def check_length(sheet: Columns, column: Column) -> None:
    """Only a pressure drop shows that a length is the one between the taps."""
    fields = sheet.taken_fields()
    if column.field != "length" or fields & _OVER_A_LENGTH:
        return
    if column.header.name != "length":
        column.field, column.unit, column.candidates = "", "", ()
    if "heated_length" not in fields:
        column.note = sheet.offer(column, ["heated_length"])


def check_area(sheet: Columns, column: Column) -> None:
    """The mass flow would be taken over a circle, which `D_h` suggests the channel is not."""
    fields = sheet.taken_fields()
    if column.field != "mass_flow" or fields & {"mass_flux", "geometry", "width"}:
        return
    names = (key_of(c.header.name) for c in sheet.columns if c.field == "diameter")
    if any(name == "dh" or "hyd" in name for name in names):
        option = sheet.mapping(column, "mass_flow")
        column.field, column.unit, column.candidates = "", "", ()
        column.note = (
            "a hydraulic diameter gives no area; if it is mass_flow, "
            f"and the tube is round, use {option}"
        )


def is_adiabatic_and_level(sheet: Columns) -> bool:
    present = sheet.settled | {name for c in sheet.columns for name in c.candidates}
    if "heat_flux" not in present and present & _SIGNS_OF_HEATING:
        return False
    if any(_ANGLE.search(key_of(c.header.name)) and c.values().any() for c in sheet.columns):
        return False
    for name, plain in (("heat_flux", 0), ("orientation", "horizontal"), ("channel", "tube")):
        values: set[object] = set()
        for column in sheet.columns:
            if column.field == name or name in column.candidates:
                texts = {orientation_of(word) or word for word in column.words()}
                values |= {0 if re.fullmatch(r"[0.,]+", text) else text for text in texts}
        if name in sheet.part.constants:
            try:
                value = resolve_constant(name, sheet.part.constants[name], True)[1]
            except ValueError:
                return False
            values.add(value.lower() if isinstance(value, str) else value)
        if values - {plain}:
            return False
    return True


def check_values(sheet: Columns, column: Column) -> None:
    """Values that contradict the header's unit or sign as a whole."""
    if column.field not in (*_SHARES, "dpdz_friction"):
        return
    in_percent = resolve(f"{column.field} [{column.unit}]", True).convert.scale == 0.01
    values = column.values(1.0 if in_percent else 0.01)
    if not len(values):
        return

    def as_unit(unit: str) -> str:
        return sheet.advice.column(column.key, f"{column.field} [{unit}]")

    if column.field == "dpdz_friction":
        if values.max() < 0:
            remedy = f"If they are, use {as_unit('-' + (column.unit or 'Pa/m'))}."
            column.question = "all values are negative, but losses count as positive", remedy
    elif in_percent and 0 < values.max() <= 1.5 and not _shows_percent(column):
        most = "1" if values.max() <= 1 else f"{values.max():g}"
        message = f"the unit is %, but no value is above {most}, as with fractions"
        column.question = message, f"Say which with {as_unit('1')} or {as_unit('%')}."
    elif not in_percent and np.median(values) > 2:
        message = f"{column.field} is a fraction up to 1, but most values are far above it"
        remedy = f"If they are in percent, use {as_unit('%')}."
        if column.header.name == "X":  # as a digitiser calls any abscissa
            remedy += f" For a boiling curve, use {sheet.mapping(column, 'wall_superheat')}."
        column.question = message, remedy
        if is_optional(column.field):
            column.note = f"if it is {column.field}, in percent, use {as_unit('%')}"
    if column.question:
        column.candidates, column.field = (column.field,), ""


def _shows_percent(column: Column) -> bool:
    return any(text.endswith("%") for text in read_texts(column.cells[:SAMPLE]))
