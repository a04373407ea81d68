import math

import fluids
import numpy as np
import pytest

from boilbench.models import all_models
from boilbench.models.tube import friction, friction_homogeneous
from support import FLOW, each_point, from_fluids, seeded_conditions

WITH_SINGLE_PHASE_LIMITS = [
    m.function
    for m in all_models()
    if (m.channel, m.quantity) == ("tube", "dpdz_friction") and m.id != "cioncolini_thome_2017"
]
PUBLISHED_WITHOUT_THE_LIMIT = {("xu_fang_2013", "l"), ("gronnerud_1972", "v"), ("tran_2000", "v")}


@pytest.fixture
def blasius_in_fluids(monkeypatch):
    monkeypatch.setattr(fluids.two_phase, "friction_factor", lambda Re, eD: fluids.Blasius(Re))


def test_muller_steinhagen_heck_is_close_to_fluids_where_blasius_holds():
    c = seeded_conditions(fluid="R134a", mass_flux=200.0, diameter=5e-3, t_sat=310.0)
    assert 4e3 < c["re_lo"].min() < c["re_vo"].max() < 1e5
    expected = from_fluids(fluids.Muller_Steinhagen_Heck, c)
    assert c.call(friction.muller_steinhagen_heck_1986) == pytest.approx(expected, rel=0.03)


def test_lockhart_martinelli_equals_fluids():
    c = seeded_conditions(
        400, mass_flux=np.geomspace(3, 800, 400), quality=np.tile([0.01, 0.5], 200)
    )
    assert len(set(zip(c["re_l"] < 2000, c["re_v"] < 2000, strict=True))) == 4
    expected = from_fluids(fluids.Lockhart_Martinelli, c)
    assert c.call(friction.lockhart_martinelli_1949) == pytest.approx(expected, rel=1e-9)


def test_chisholm_equals_fluids(blasius_in_fluids):
    # Water from 0.3 to 90 bar passes through the three ranges of Gamma.
    t_sat, mass_flux = np.repeat([340, 430, 575], 20), np.tile(np.linspace(300, 2500, 20), 3)
    c = seeded_conditions(fluid="Water", t_sat=t_sat, mass_flux=mass_flux)
    gamma = (c["rho_l"] / c["rho_v"]) ** 0.5 * (c["mu_v"] / c["mu_l"]) ** 0.125
    assert set(np.digitize(gamma, [9.5, 28])) == {0, 1, 2}
    assert c.call(friction.chisholm_1973) == pytest.approx(from_fluids(fluids.Chisholm, c))


def test_friedel_is_close_to_fluids(blasius_in_fluids):
    c = seeded_conditions()
    expected = from_fluids(fluids.Friedel, c, "sigma")
    assert c.call(friction.friedel_1979) == pytest.approx(expected, rel=0.006)


@pytest.mark.parametrize(
    ("model", "method"),
    [
        (friction_homogeneous.mcadams_1942, "McAdams"),
        (friction_homogeneous.cicchitti_1959, "Cicchitti"),
        (friction_homogeneous.dukler_1964, "Duckler"),
        (friction_homogeneous.beattie_whalley_1982, "Beattie Whalley"),
    ],
)
def test_homogeneous_models_equal_fluids(model, method):
    c, expected = seeded_conditions(), []
    for g, x, rho_l, rho_v, mu_l, mu_v, d in each_point(c, *FLOW, "diameter"):
        mu = fluids.gas_liquid_viscosity(x, mu_l, mu_v, rho_l, rho_v, Method=method)
        rho = fluids.density_two_phase(fluids.homogeneous(x, rho_l, rho_v), rho_l, rho_v)
        expected.append(fluids.dP_from_K(fluids.Blasius(g * d / mu) / d, rho, g / rho))
    assert c.call(model) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("model", WITH_SINGLE_PHASE_LIMITS)
@pytest.mark.parametrize(("quality", "phase"), [(0.0, "l"), (1.0, "v")])
def test_one_laminar_phase_gives_hagen_poiseuille(model, quality, phase):
    c = seeded_conditions(quality=quality, mass_flux=0.2)
    expected = 32 * c[f"mu_{phase}"] * c["mass_flux"] / (c[f"rho_{phase}"] * c["diameter"] ** 2)
    meets_the_limit = c.call(model).tolist() == pytest.approx(expected.tolist())
    assert meets_the_limit == ((model.__name__, phase) not in PUBLISHED_WITHOUT_THE_LIMIT)


def test_hardik_prabhu_lies_just_below_turbulent_lockhart_martinelli():
    c = seeded_conditions(mass_flux=800.0, quality=0.3)
    ratio = c.call(friction.hardik_prabhu_2016) / c.call(friction.lockhart_martinelli_1949)
    assert 18 / 20 < ratio.min() < ratio.max() < 0.95


@pytest.mark.parametrize("x", [0.1, 0.7])
def test_nie_against_the_multiplier_of_its_eq_56(x):
    g, d, rho_l, rho_v, mu_l, mu_v, bond = 300, 0.01, 1260, 20, 2.4e-4, 1.1e-5, 120
    co = ((1 - x) / x) ** 0.8 * (rho_v / rho_l) ** 0.5
    martinelli = ((1 - x) / x) ** 0.875 * (rho_v / rho_l) ** 0.5 * (mu_l / mu_v) ** 0.125
    fr = (g * (x / rho_v + (1 - x) / rho_l)) ** 2 / 0.0980665
    j = g * x / math.sqrt(0.0980665 * 20 * 1240)  # 0.61 and 4.3
    if j > 2.5:
        term = 0.94 * fr**0.26 * x**-0.4 * bond**0.05 * j**-0.35 * martinelli**0.55
    else:
        term = (co**0.47 + 0.291 * fr**0.55 * bond**0.13 * j**-0.72) * martinelli**0.73
    vapour = fluids.Blasius(g * x * d / mu_v) * (g * x) ** 2 / (2 * rho_v * d)
    value = friction.nie_2023(g, x, d, rho_l, rho_v, mu_l, mu_v, bond, co)
    assert value == pytest.approx(vapour * (1 + term + martinelli**2))
