"""Cioncolini and Thome's methods for annular flow: a liquid film round a core laden with drops.

Equation numbers are those of de Araújo (2024), from which the formulas were taken.
"""

from __future__ import annotations

import numpy as np

from boilbench.models.arrays import GRAVITY, Flags, Values, vectorised
from boilbench.models.registry import Rule, model
from boilbench.models.roots import solve
from boilbench.models.tube.heat_transfer import WETTED_WALL
from boilbench.models.tube.void import NOT_ANNULAR, cioncolini_thome_2012

ONE_PHASE = Rule("annular flow needs both phases", lambda quality: (quality == 0) | (quality == 1))
NO_FILM = "the entrained fraction did not converge, or leaves no film"


@vectorised
def entrainment(quality: Values, rho_l: Values, rho_v: Values, we_v: Values) -> Values:
    """The share e of the liquid flow that travels as drops (Eqs. 51-52); NaN if unconverged.

        e = (1 + 279.6 We_c^-0.8395)^-2.209;  We_c = We_v rho_c / rho_v
        rho_c = (x + e (1 - x)) / (x / rho_v + e (1 - x) / rho_l)

    Eq. 52 prints e (1 + x) in the numerator, which breaks the mass balance. An open-source
    model of annular flow that cites the authors has e (1 - x), and the same constants.
    """

    def residual(e: Values, liquid: Values, density_ratio: Values, weber: Values) -> Values:
        core_weber = weber * (1 + e * liquid) / (1 + e * liquid * density_ratio)
        return e - (1 + 279.6 * core_weber**-0.8395) ** -2.209

    root = solve(residual, 0.0, 1.0, (1 - quality) / quality, rho_v / rho_l, we_v)
    return np.where(quality == 0, 0, root)


@vectorised
def momentum_density(quality: Values, rho_l: Values, rho_v: Values, we_v: Values) -> Values:
    """G^2 over the momentum flux of film, drops and vapour, in kg/m3 (Eq. 50).

        1 / rho_m = (1 - e)^2 (1 - x)^2 x / ((1 - eps) x rho_l - e eps (1 - x) rho_v)
                    + (e x (1 - x) + x^2) / (eps rho_v)

    The thesis prints (1 - e) for (1 - eps). Only with (1 - eps) is the denominator the film's
    cross-section, and only then does e = 0 give the separated-flow term of its Eq. 15.
    """
    return _momentum_density(quality, entrainment(quality, rho_l, rho_v, we_v), rho_l, rho_v)


def _momentum_density(x: Values, e: Values, rho_l: Values, rho_v: Values) -> Values:
    void = cioncolini_thome_2012(x, rho_l, rho_v)
    section = (1 - void) * x * rho_l - e * void * (1 - x) * rho_v
    film = np.where(section > 0, ((1 - e) * (1 - x)) ** 2 * x / section, np.nan)
    core = (e * x * (1 - x) + x**2) / (void * rho_v)
    return np.select([x == 0, x == 1], [rho_l, rho_v], 1 / (film + core))


def _momentum_groups(
    mass_flux: Values, diameter: Values, sigma: Values, density: Values
) -> tuple[Values, Values]:
    weber = mass_flux**2 * diameter / (density * sigma)
    return weber, mass_flux**2 / (GRAVITY * density**2 * diameter)


def _symmetric_fanning(momentum_weber: Values) -> Values:
    return 0.2140 * momentum_weber**-0.3884


def _outside_friction_range(
    mass_flux: Values,
    quality: Values,
    diameter: Values,
    rho_l: Values,
    rho_v: Values,
    sigma: Values,
    we_v: Values,
    horizontal: Flags,
) -> Flags:
    density = momentum_density(quality, rho_l, rho_v, we_v)
    weber, froude = _momentum_groups(mass_flux, diameter, sigma, density)
    return (weber < 1e2) | (weber > 1e5) | (horizontal & (froude < 3))


@model(
    quantity="dpdz_friction",
    channel="tube",
    reference=(
        "Cioncolini, A. and Thome, J. R. (2017). "
        "International Journal of Multiphase Flow 89, 321-330."
    ),
    evidence="Limits, and a separate calculation from the velocities of film and core.",
    validity_source="de Araújo (2024), Eqs. 53-54, bound We_m and Fr_m, but none of the inputs.",
    unavailable=[ONE_PHASE],
    extrapolated=[
        NOT_ANNULAR,
        Rule("We_m outside 1e2 to 1e5, or Fr_m below 3", _outside_friction_range),
    ],
    failure=NO_FILM,
)
def cioncolini_thome_2017(
    mass_flux: Values,
    quality: Values,
    diameter: Values,
    rho_l: Values,
    rho_v: Values,
    sigma: Values,
    we_v: Values,
    horizontal: Flags = True,
) -> Values:
    """Frictional gradient of annular flow in Pa/m (Eqs. 49-55): dp/dz = 2 f G^2 / (rho_m d).

        f = 0.2140 We_m^-0.3884;  We_m = G^2 d / (rho_m sigma), from 1e2 to 1e5

    In horizontal flow f is multiplied by a / (1 + a), with a = 0.1009 Fr_m^0.6425 and
    Fr_m = G^2 / (g rho_m^2 d) from 3 up. Eq. 55 lacks the square, and is then not dimensionless.
    """
    density = momentum_density(quality, rho_l, rho_v, we_v)
    weber, froude = _momentum_groups(mass_flux, diameter, sigma, density)
    symmetry = 0.1009 * froude**0.6425
    fanning = _symmetric_fanning(weber) * np.where(horizontal, symmetry / (1 + symmetry), 1)
    return 2 * fanning * mass_flux**2 / (density * diameter)


def _film_in_wall_units(entrained: Values, re_l: Values) -> Values:
    film_flow = (1 - entrained) * re_l / 4
    return np.maximum(np.sqrt(2 * film_flow), 0.066 * film_flow)


def _outside_film_range(
    quality: Values, rho_l: Values, rho_v: Values, re_l: Values, we_v: Values
) -> Flags:
    thickness = _film_in_wall_units(entrainment(quality, rho_l, rho_v, we_v), re_l)
    return (thickness < 10) | (thickness > 800)


@model(
    quantity="htc",
    channel="tube",
    reference=(
        "Cioncolini, A. and Thome, J. R. (2011). "
        "International Journal of Heat and Fluid Flow 32(4), 805-817."
    ),
    evidence=(
        "A separate calculation. The constant 77.6e-3 and the choice of wall shear are "
        "unconfirmed. With the film thickness of de Araújo (2024), Eq. 119, the coefficient falls "
        "as the mass flux rises."
    ),
    validity={"pr_l": (0.86, 6.1)},
    validity_source="de Araújo (2024), Eq. 118, which also bounds t+.",
    unavailable=[ONE_PHASE],
    extrapolated=[NOT_ANNULAR, Rule("t+ outside 10 to 800", _outside_film_range), WETTED_WALL],
    failure=NO_FILM,
)
def cioncolini_thome_2011(
    quality: Values,
    diameter: Values,
    rho_l: Values,
    rho_v: Values,
    k_l: Values,
    re_l: Values,
    pr_l: Values,
    we_v: Values,
) -> Values:
    """Convection through the film, without nucleate boiling, in W/(m2 K) (Eqs. 118-121).

        h = 77.6e-3 t+^0.90 Pr_l^0.52 k_l / t;  t = t+ mu_l / (tau_w rho_l)^0.5
        t+ = max((2 F)^0.5, 0.066 F), from 10 to 800;  F = (1 - e) Re_l / 4

    t follows from the definition of wall units, with the shear tau_w of `cioncolini_thome_2017`
    for a symmetric film, as this method assumes. Eq. 119 takes t from the void fraction instead,
    which counts the drops as film. Eq. 120 lacks the square root that Eq. 153 has. Eq. 118 prints
    77e-3, 0.8 % less than the original's constant as recalled (unconfirmed).
    """
    entrained = entrainment(quality, rho_l, rho_v, we_v)
    density = _momentum_density(quality, entrained, rho_l, rho_v)
    fanning = _symmetric_fanning(we_v * rho_v / (quality**2 * density))
    # d (tau_w rho_l)^0.5 / mu_l, with tau_w = f G^2 / (2 rho_m)
    diameter_in_wall_units = re_l / (1 - quality) * np.sqrt(fanning * rho_l / (2 * density))
    wall_units = _film_in_wall_units(entrained, re_l)
    thickness = diameter * wall_units / diameter_in_wall_units
    return 77.6e-3 * wall_units**0.90 * pr_l**0.52 * k_l / thickness
