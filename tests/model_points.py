"""The built-in models, and a synthetic point at which each has a value."""

import numpy as np
import yaml

from boilbench.atomic import sha256_of
from boilbench.models import all_models
from boilbench.models.tube import groeneveld

MODELS = {m.id: m for m in all_models() if m.is_built_in}

# A synthetic point that gives every model what it needs.
USUAL = {
    "fluid": "R134a",
    "t_sat": 283.15,
    "mass_flux": 200.0,
    "quality": 0.4,
    "heat_flux": 2e4,
    "diameter": 0.014,
    "pitch": 0.018,
    "surface": "Turbo-B5",
    "porosity": 0.85,
    "window_diameter": 1.5e-3,
    "specific_surface": 900.0,
    "forchheimer_coefficient": 600.0,
    "quality_change": 0.2,
    "fin_height": 2e-4,
    "fin_count": 60.0,
    "helix_angle": 0.3,
    "fin_area_ratio": 1.6,
}
WATER = {"fluid": "Water", "t_sat": 550.0, "mass_flux": 1000.0, "quality": 0.2}
# For the models that have no value at the usual point.
OWN_POINTS = {
    "bergles_rohsenow_1964": WATER,
    "biasi_1967": WATER,
    "bowring_1972": WATER,
    "hall_mudawar_2000": WATER | {"quality": 0.0},
    "groeneveld_2006": WATER,
    "cheng_2008": {"fluid": "CO2"},
    "cheng_2008_map": {"fluid": "CO2"},
    "fang_2017": {"fluid": "R141b", "t_sat": 307.15, "mass_flux": 50.0, "heat_flux": 3.4e3},
}


def synthetic_table(argument):
    """Stands in for `read_table`. It has the layout of Groeneveld's, and none of its values."""
    axes = groeneveld.PRESSURES, groeneveld.MASS_FLUXES, groeneveld.QUALITIES
    p, g, x = np.meshgrid(*axes, indexing="ij")
    return ((3000 + g / 4) * (1 - p / 3e7) * (1 - x) ** 2).reshape(-1, len(axes[2]))


TABLE_ID = "groeneveld-2006-table"


def pin_synthetic_table(workdir):
    """Pin `synthetic_table` in place of the published one. Returns a mirror that holds it."""
    path = workdir / "mirror" / TABLE_ID / "synthetic.txt"
    pin = workdir / "data_raw" / TABLE_ID / "model_table.yaml"
    for file in (path, pin):
        file.parent.mkdir(parents=True)
    np.savetxt(path, synthetic_table("groeneveld_table"))
    entry = {"path": path.name, "url": "http://127.0.0.1/synthetic.txt", "sha256": sha256_of(path)}
    pin.write_text(yaml.safe_dump({"argument": "groeneveld_table", "external_files": [entry]}))
    return workdir / "mirror"
