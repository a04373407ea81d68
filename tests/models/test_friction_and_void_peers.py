"""Friction in minichannels and of refrigerants, and slip models of the void, against fluids."""

import math
from functools import partial

import fluids
import numpy as np
import pytest

from boilbench.models.tube import friction_minichannel as mini
from boilbench.models.tube import friction_refrigerant as refrigerant
from boilbench.models.tube import void_slip
from bundle_support import verdict
from support import each_point, from_fluids, seeded_conditions


def wide(**fixed):
    """States in all four regimes of laminar and turbulent phases."""
    random = np.random.default_rng(6)
    c = seeded_conditions(
        400,
        mass_flux=np.geomspace(10, 3000, 400),
        quality=random.choice([0.005, 0.05, 0.3, 0.7, 0.98], 400),
        diameter=random.uniform(3e-4, 0.012, 400),
        **fixed,
    )
    assert len(set(zip(c["re_l"] < 2000, c["re_v"] < 2000, strict=True))) == 4
    assert c["fr_lo"].min() < 1 < c["fr_lo"].max()
    return c


def boiling(*args):
    return fluids.Zhang_Hibiki_Mishima(*args, flowtype="flow boiling")


@pytest.mark.parametrize(
    ("model", "peer", "transition", "heat_flux"),
    [
        (mini.mishima_hibiki_1996, fluids.Mishima_Hibiki, 2000, 0.0),
        (mini.zhang_hibiki_mishima_2010, fluids.Zhang_Hibiki_Mishima, 2000, 0.0),
        (mini.zhang_hibiki_mishima_2010, fluids.Zhang_Hibiki_Mishima, 2000, np.nan),
        (mini.zhang_hibiki_mishima_2010, boiling, 2000, 1e4),
        (mini.tran_2000, fluids.Tran, 1187, 0.0),
        (mini.kim_mudawar_2012, fluids.Kim_Mudawar, None, 0.0),
        (refrigerant.gronnerud_1972, fluids.Gronnerud, 1187, 0.0),
        (refrigerant.xu_fang_2013, fluids.Xu_Fang, 1187, 0.0),
    ],
)
def test_friction_equals_fluids(model, peer, transition, heat_flux, monkeypatch):
    def smooth(Re, eD):
        return 64 / Re if Re <= transition else fluids.Blasius(Re)

    monkeypatch.setattr(fluids.two_phase, "friction_factor", smooth)
    c = wide(heat_flux=heat_flux)
    more = () if peer is fluids.Gronnerud else ("sigma",)
    expected = from_fluids(peer, c, *more)
    assert c.call(model) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("model", "peer"), [(void_slip.zivi_1964, fluids.Zivi), (void_slip.smith_1969, fluids.Smith)]
)
def test_slip_models_equal_fluids_and_run_from_zero_to_one(model, peer):
    c = wide()
    expected = [peer(*point) for point in each_point(c, "quality", "rho_l", "rho_v")]
    assert c.call(model) == pytest.approx(expected, rel=1e-9)
    assert model([0, 1], 1200, 20).tolist() == [0, 1]


@pytest.mark.parametrize(("orientation", "angle"), [("horizontal", 0), ("vertical", 90)])
def test_woldesemayat_ghajar_equals_fluids(orientation, angle):
    c, peer = wide(orientation=orientation), partial(fluids.Woldesemayat_Ghajar, angle=angle)
    names = ("quality", "rho_l", "rho_v", "sigma", "mass_flux", "diameter", "p_sat")
    expected = [
        peer(*state, g * math.pi * d**2 / 4, d, p) for *state, g, d, p in each_point(c, *names)
    ]
    assert c.call(void_slip.woldesemayat_ghajar_2007) == pytest.approx(expected, rel=1e-9)
    assert verdict("woldesemayat_ghajar_2007", quality=0.0)[0] == "ok"


def test_methods_for_condensation_say_so_when_the_flow_is_heated():
    for id in ("xu_fang_2013", "kim_mudawar_2012"):
        assert "condensing" in verdict(id)[1]
        assert "condensing" not in verdict(id, heat_flux=0.0)[1]
