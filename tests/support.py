"""Helpers shared by the tests. Every dataset that they write is synthetic."""

import math
import os
import shlex
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import yaml

from boilbench.models.conditions import Conditions
from boilbench.pipeline import build_package
from boilbench.workspace import Dataset

ROOT = Path(__file__).resolve().parents[1]

SYNTHETIC_POINTS = """\
fluid,t_sat [degC],mass_flux,quality,heat_flux [kW/m2],diameter [mm],htc
R134a,10,300,0.2,10,8,3000
R134a,10,300,0.5,10,8,4200
R134a,10,300,0.7,10,8,5000
"""


def mirrored(id):
    """The folder with an external dataset's files; skips the test if there is none."""
    mirror = os.environ.get("BOILBENCH_MIRROR")
    if not mirror or not (ROOT / mirror / id).is_dir():
        pytest.skip(f"needs the external dataset {id}: set BOILBENCH_MIRROR")
    return (ROOT / mirror / id).resolve()


def run(*args, cwd=None, env=None):
    """Run `python -m ARGS` without the caller's mirror."""
    environment = {k: v for k, v in os.environ.items() if k != "BOILBENCH_MIRROR"} | (env or {})
    command = [sys.executable, "-m", *map(str, args)]
    result = subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8", check=False
    )
    assert "Traceback" not in result.stderr, result.stderr
    return result


def boilbench(*args, cwd=None, env=None):
    return run("boilbench", *args, cwd=cwd, env=env)


def make(folder, target, env):
    """With the running environment in place of .venv."""
    programs = shlex.quote(str(Path(sys.executable).parent))
    command = ["make", f"BIN={programs}", "INSTALLED=", target]
    env = os.environ | env | {"BOILBENCH_MIRROR": "", "MAKEFLAGS": ""}
    return subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True, check=False)


def write_dataset(workdir, id="demo", points=SYNTHETIC_POINTS, table=None, **manifest):
    folder = workdir / "data_raw" / id
    folder.mkdir(parents=True, exist_ok=True)
    if points is not None:
        (folder / "points.csv").write_text(points, encoding="utf-8")
    spec = {"name": "points", "evidence": "synthetic", "file": "points.csv"} | (table or {})
    content = {"format_version": 1, "id": id, "title": "Synthetic", "tables": [spec]} | manifest
    (folder / "dataset.yaml").write_text(yaml.safe_dump(content, sort_keys=False))
    return Dataset(folder, workdir)


def build(dataset):
    return build_package(dataset, dataset.package_folder)


def build_shipped(id, workdir, external=False):
    """Curate one of the project's datasets into `workdir`."""
    if external:
        (workdir / "downloads").mkdir(exist_ok=True)
        (workdir / "downloads" / id).symlink_to(mirrored(id))
    return build(Dataset(ROOT / "data_raw" / id, workdir))


def seeded_conditions(size=60, **fixed):
    """Synthetic flow-boiling states of four fluids, the same on every run."""
    random = np.random.default_rng(1)
    fields = {
        "fluid": random.choice(["R134a", "R1234yf", "Ammonia", "Propane"], size),
        "t_sat": random.uniform(255, 320, size),
        "mass_flux": random.uniform(100, 800, size),
        "quality": random.uniform(0.05, 0.9, size),
        "heat_flux": random.uniform(2e3, 6e4, size),
        "diameter": random.uniform(4e-3, 0.02, size),
    }
    return Conditions(fields | fixed)


def each_point(conditions, *names):
    """Tuples of Python floats, for the scalar peer libraries."""
    return zip(*(conditions[name].tolist() for name in names), strict=True)


FLOW = ("mass_flux", "quality", "rho_l", "rho_v", "mu_l", "mu_v")


def from_fluids(peer, c, *more):
    points = each_point(c, *FLOW, *more, "diameter")
    return [peer(g * math.pi * rest[-1] ** 2 / 4, *rest) for g, *rest in points]
