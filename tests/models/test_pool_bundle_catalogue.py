"""What every pool, bundle and critical heat flux model has in common."""

import io

import numpy as np
import pandas as pd
import pytest
from typer.testing import CliRunner

from boilbench.commands import app
from boilbench.discovery import import_all
from boilbench.models import all_models, get_model
from boilbench.models.evaluation import UNAVAILABLE
from bundle_support import evaluated, every_combination, verdict

FAMILY_OF = {
    m.id: (m.channel, m.quantity)
    for m in all_models()
    if m.is_built_in and (m.channel in ("pool", "bundle") or m.quantity == "chf")
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("id", FAMILY_OF)
def test_edge_cases_give_a_physical_value_or_a_reason(id):
    points = every_combination(
        fluid=["R134a", "Water", "R236fa", "nonsense"],
        t_sat=[278.15, 373.0, 374.2, 700.0],
        quality=[-0.1, 0, 1e-12, 0.5, 1 - 1e-12, 1, 1.1, np.nan],
        heat_flux=[-1, 0, 2e4, np.nan],
        mass_flux=[0, 20.0, 5000],
        pitch=[0.01, 0.019, 0.02222, np.nan],
    )
    result = evaluated(id, **points)
    refused = result.status == UNAVAILABLE
    assert (np.isnan(result.value) == refused).all()
    assert result.note[refused].all()
    assert result.value[~refused].min() >= 0
    if FAMILY_OF[id][1] == "void_fraction":
        assert result.value[~refused].max() <= 1


@pytest.mark.parametrize("id", [id for id in FAMILY_OF if "pitch" in get_model(id).inputs])
def test_bundle_geometry_is_checked(id):
    assert verdict(id, pitch=None) == ("unavailable", "needs pitch")
    assert verdict(id, pitch=0.01) == ("unavailable", "pitch does not exceed diameter")


def test_predict_answers_pool_and_bundle_rows_of_a_csv(tmp_path):
    path = tmp_path / "synthetic.csv"
    path.write_text(
        "channel,fluid,t_sat [degC],heat_flux [kW/m2],diameter [mm],surface,pitch [mm],"
        "mass_flux,quality\n"
        "pool,R134a,5,20,18.95,Turbo-B5,,,\n"
        "bundle,R134a,5,20,18.95,Turbo-B5,22.22,20,0.5\n"
    )
    import_all("boilbench.commands")
    result = CliRunner().invoke(app, ["predict", str(path)])
    assert result.exit_code == 0, result.output
    answers = pd.read_csv(io.StringIO(result.stdout))
    expected = {id for id, (channel, _) in FAMILY_OF.items() if channel != "tube"}
    assert expected <= set(answers["model"][answers["value"] > 0])
