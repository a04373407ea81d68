"""The corrections for blends, and how methods are marked where there is a glide."""

import io
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import boilbench
from boilbench.models import all_models, get_model
from boilbench.models.conditions import Conditions
from boilbench.models.evaluation import STATUSES, evaluate
from boilbench.models.mixture import corrected, has_correction, silver_bell_ghaly, thome_factor
from boilbench.models.pool.plain import cooper_1984
from boilbench.models.scope import allows_for_glide
from reading_support import command
from support import ROOT, seeded_conditions

CORRECTABLE = [model for model in all_models() if has_correction(model)]
POINT = {"t_sat": 283.15, "mass_flux": 400, "quality": 0.4, "heat_flux": 2e4, "diameter": 0.01}


def value(id, conditions):
    return evaluate(get_model(f"{id}_mixture"), conditions).value


def factors(c):
    """Thome's factor and Y / h_v, calculated apart from the package's functions."""
    q, glide = c["heat_flux"], c["glide"]
    ideal = cooper_1984(q, c["p_reduced"], c["molar_mass"])
    thome = 1 / (1 + ideal / q * glide * (1 - np.exp(-q / (c["rho_l"] * c["h_lv"] * 3e-4))))
    vapour = 0.023 * c["re_v"] ** 0.8 * c["pr_v"] ** 0.4 * c["k_v"] / c["diameter"]
    return ideal, thome, c["quality"] * c["cp_v"] * glide / c["h_lv"] / vapour


def test_thomes_worked_example():
    # Engineering Data Book III, 9.4
    assert 3000 * thome_factor(3000, 50e3, 15, 700, 300e3) == pytest.approx(2009, abs=1.5)


def test_without_vapour_or_heat_the_corrections_stay_finite():
    assert silver_bell_ghaly(3000, 0, 0, 10, 1000, 2e5) == pytest.approx(3000)
    assert thome_factor(0, 0, 10, 1000, 2e5) == 1


def test_liu_winterton_is_corrected_term_by_term():
    c = Conditions(POINT | {"fluid": "R455A"})
    ideal, thome, resistance = factors(c)
    f = (1 + c["quality"] * c["pr_l"] * (c["rho_l"] / c["rho_v"] - 1)) ** 0.35
    s = 1 / (1 + 0.055 * f**0.1 * c["re_lo"] ** 0.16)
    convective = f * 0.023 * c["re_lo"] ** 0.8 * c["pr_l"] ** 0.4 * c["k_l"] / c["diameter"]
    expected = np.hypot(1 / (1 / convective + resistance), s * thome * ideal)
    assert value("liu_winterton_1991", c) == pytest.approx(expected, rel=1e-9)


def test_wojtan_is_corrected_term_by_term_on_a_wetted_wall():
    c = Conditions(POINT | {"fluid": "R455A"})
    ideal, thome, resistance = factors(c)
    convective = np.cbrt(evaluate(get_model("wojtan_2005"), c).value ** 3 - (0.8 * ideal) ** 3)
    expected = np.cbrt((1 / convective + resistance) ** -3 + (0.8 * thome * ideal) ** 3)
    assert value("wojtan_2005", c) == pytest.approx(expected, rel=1e-9)


def test_a_pool_method_gets_thomes_factor_alone():
    c = Conditions(POINT | {"fluid": "R454C", "channel": "pool"})
    ideal, thome, _ = factors(c)
    assert value("cooper_1984", c) == pytest.approx(thome * ideal, rel=1e-9)


@pytest.mark.parametrize("model", CORRECTABLE, ids=lambda model: model.id)
def test_a_correction_lowers_a_blends_coefficient_and_leaves_a_pure_fluids(model):
    pure, blend = (seeded_conditions(fluid=f, channel=model.channel) for f in ("R134a", "R454C"))
    np.testing.assert_array_equal(value(model.id, pure), evaluate(model, pure).value)
    plain = evaluate(model, blend).value
    ratio = (value(model.id, blend) / plain)[~np.isnan(plain)]
    assert ((ratio > 0.3) & (ratio < 1)).all()


@pytest.mark.parametrize(
    ("fluid", "plain"), [("R454C", "extrapolated"), ("R407C", "extrapolated"), ("R410A", "ok")]
)
def test_above_one_kelvin_only_the_corrected_method_is_ok(fluid, plain):
    conditions, shah = Conditions(POINT | {"fluid": fluid}), get_model("shah_1982")
    statuses = [STATUSES[evaluate(m, conditions).status[0]] for m in (shah, corrected(shah))]
    assert statuses == [plain, "ok"]


def test_corrected_methods_appear_only_with_a_glide():
    for fluid, expected in (("R134a", False), ("R513A", False), ("R448A", True)):
        models = set(boilbench.predict(pd.DataFrame([POINT | {"fluid": fluid}]))["model"])
        assert ("shah_1982_mixture" in models) == expected


def predicted(case, *options):
    result = command("predict", next((ROOT / "tests/cases").glob(f"{case}-*")), *options)
    return pd.read_csv(io.StringIO(result.stdout)).fillna({"note": ""}).set_index("model")


def test_case_07_predicts_all_eleven_blends():
    lines = predicted("07").loc["gungor_winterton_1986"]
    assert lines["value"].notna().sum() == 11
    assert lines["row"][lines["status"] == "ok"].tolist() == [7, 8, 9]  # R513A, R515B and R450A


def test_case_08_predicts_all_seven_liquids():
    lines = predicted("08", "--set", "channel=pool").loc["zuber_1959"]
    assert lines["value"].notna().sum() == 7
    assert [note.partition(":")[0] for note in lines["note"][1:4]] == [
        "as for n-Perfluorohexane",
        "estimated",
        "",
    ]


def test_case_18_marks_its_estimated_conductivities():
    lines = predicted("18").loc["shah_1982"]
    assert lines["value"].notna().all()
    assert lines["note"].str.contains("estimated:.*k_l").all()


def test_a_replacement_is_not_taken_to_be_fitted_to_a_blend():
    built_in = get_model("dawidowicz_2012")
    assert allows_for_glide(built_in)
    assert not allows_for_glide(replace(built_in, function=lambda heat_flux: heat_flux))
