"""The command, bad files, WebPlotDigitizer projects and figures in manifests. All is synthetic."""

import io
import json
import shutil
import tarfile

import numpy as np
import pandas as pd
import pytest
import yaml
from pypdf import PdfWriter

from boilbench.digitising import digitise, limits
from boilbench.digitising.numbers import read_labels, read_multiplier, read_number
from boilbench.digitising.overlay import render_overlay
from boilbench.errors import DataError, UsageError
from boilbench.reporting.figure_draft import draft_tables, propose_conditions
from digitising_support import ERROR, FIGURES, A, B, X, draw
from support import ROOT, boilbench, build, write_dataset

EXAMPLE = ROOT / "tests/examples/synthetic-figure.pdf"
HOSTILE = '=1+1 </title><script>alert("x")</script>'


def test_the_command_writes_points_an_overlay_and_a_draft(tmp_path):
    draw(
        tmp_path / "a.pdf",
        lambda f: (a := f.subplots(), a.plot(X, A, "o", label=HOSTILE), a.legend()),
    )
    done = boilbench("digitize", "a.pdf", "--page", 1, "--out", "out", cwd=tmp_path)
    assert (done.returncode, "residual" in done.stderr, "resolution" in done.stderr) == (
        0,
        True,
        True,
    )
    points = pd.read_csv(tmp_path / "out/points.csv")
    assert list(points)[:6] == ["page", "figure", "series", "label", "x", "y"]
    np.testing.assert_allclose(points[["x", "y"]].T, [X, A], atol=0.005)
    assert set(points.label) == {f"'{HOSTILE}"}
    overlay = (tmp_path / "out/overlay.html").read_text()
    assert (overlay.count('class="point"'), "<script>alert" in overlay) == (8, False)
    [table] = yaml.safe_load((tmp_path / "out/figures.yaml").read_text())["tables"]
    assert table["figure"]["series"] == [{"label": HOSTILE, "points": 8, "constants": {}}]

    draw(tmp_path / "a.pdf", lambda f: f.figimage(np.eye(300)))
    done = boilbench("digitise", "a.pdf", "--out", "out", cwd=tmp_path)
    assert (done.returncode, "raster image" in done.stderr) == (1, True)
    assert [path.name for path in (tmp_path / "out").glob("[!.]*")] == ["overlay.html"]


def encrypted(content):
    writer, result = PdfWriter(clone_from=io.BytesIO(content)), io.BytesIO()
    writer.encrypt("synthetic", algorithm="RC4-128")
    writer.write(result)
    return result.getvalue()


def scrambled(content):
    at = content.index(b"stream\n") + 300
    return content[:at] + bytes(20) + content[at + 20 :]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (encrypted, "is encrypted"),
        (scrambled, "damaged"),
        (lambda content: content[:-200], "damaged"),
        (lambda content: content[:20], "damaged"),
        (lambda _: b"", "neither a PDF"),
        (lambda _: b"\x89PNG\r\n", "raster image"),
        (lambda _: b'{"version": [4, 2]', "damaged"),
        (lambda _: b'{"version": [9]}', "3 and 4 are read"),
    ],
)
def test_bad_files(tmp_path, spoil, message):
    (tmp_path / "bad").write_bytes(spoil((FIGURES / "r.pdf").read_bytes()))
    with pytest.raises(DataError, match=message):
        digitise(tmp_path / "bad")


@pytest.mark.parametrize("limit", ["FILE_BYTES", "STREAM_BYTES", "PAGES", "OBJECTS", "SEGMENTS"])
def test_limits(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 3)
    with pytest.raises(DataError, match="too large: more than 3 "):
        digitise(FIGURES / "r.pdf")


@pytest.mark.parametrize(
    "options", [{"pages": [50]}, {"x_ticks": "1"}, {"y_ticks": "0,10,log"}, {"axis": ["middle"]}]
)
def test_wrong_options(options):
    with pytest.raises(UsageError):
        digitise(FIGURES / "r.pdf", **options)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("−0,5", -0.5),
        ("2 × 10^−3", 2e-3),
        ("10⁻²", 0.01),
        ("1.0E+03", 1e3),
        ("12 500", 12500),
        ("1,250.5", 1250.5),
        ("30 %", 30),
        ("5k", 5e3),
        ("1.5M", 1.5e6),
        ("20 °C", 20),
        ("5kW", None),
        ("1.2.3", None),
        ("\ufffd5", None),
    ],
)
def test_tick_labels(text, value):
    assert read_number(text) == value


def test_labels_settle_each_others_decimal_mark():
    assert read_labels(["0,995", "1,000", "1,005"]) == ([0.995, 1, 1.005], "")
    assert read_labels(["500", "1,000", "1,500"]) == ([500, 1000, 1500], "")
    assert read_labels(["1,000", "2,000"]) == ([1000, 2000], "The label 1,000 is read as 1000.")
    assert [read_multiplier(text) for text in ("#10^4", "1e−3+2.5e2", "10")] == [
        (1e4, 0),
        (1e-3, 250),
        None,
    ]


def project(**axes):
    """x is 0 to 10 along a tilted line; y is 1 to 100, logarithmic."""
    corners = [(100, 400, 0, 1), (300, 420, 10, 1), (100, 400, 0, 1), (100, 200, 0, 100)]
    points = [dict(zip(("px", "py", "dx", "dy"), corner, strict=True)) for corner in corners]
    entry = {"name": "XY", "type": "XYAxes", "isLogY": True, "calibrationPoints": points}
    data = {"name": "run", "axesName": "XY", "data": [{"x": 200, "y": 310}]}
    return json.dumps({"version": [4, 2], "axesColl": [entry | axes], "datasetColl": [data]})


def test_a_project_archive_is_read_in_memory(tmp_path):
    with tarfile.open(tmp_path / "p.tar", "w") as archive:
        member = tarfile.TarInfo("project/wpd.json")
        member.size = len(project())
        archive.addfile(member, io.BytesIO(project().encode()))
    result = digitise(tmp_path / "p.tar")
    assert result.points[["label", "x", "y"]].to_numpy().tolist() == [["run", 5, 10]]
    assert [path.name for path in tmp_path.iterdir()] == ["p.tar"]
    assert 'class="point"' in render_overlay(result)


@pytest.mark.parametrize(
    ("axes", "message"), [({"type": "PolarAxes"}, "only XY"), ({"isLogX": True}, "no scale")]
)
def test_other_project_axes_give_no_numbers(tmp_path, axes, message):
    (tmp_path / "p.json").write_text(project(**axes))
    [figure] = digitise(tmp_path / "p.json").figures
    assert (figure.series, message in figure.refusal) == ([], True)


@pytest.mark.parametrize(
    ("label", "conditions"),
    [
        ("G = 510, adiabatic", {"mass_flux": "510 kg/(m2 s)"}),
        ("P=1.38 MPa, G=510, DP1", {"p_sat": "1.38 MPa", "mass_flux": "510 kg/(m2 s)"}),
        ("q = 20 kW/m^2 T_sat = −5 °C", {"heat_flux": "20 kW/m2", "t_sat": "-5 °C"}),
        ("p = 12", {"p_sat": "12 UNIT"}),
        ("10 kW/m^2", {"heat_flux": "10 kW/m2"}),
        ("G = 1,020", {}),
        ("14.4 kW", {}),
    ],
)
def test_conditions_from_legends(label, conditions):
    assert {name: amount for name, amount, _ in propose_conditions(label)} == conditions


@pytest.fixture
def drafted(tmp_path):
    """The draft of a figure, as the one table of a dataset."""
    folder = tmp_path / "data_raw/demo"
    folder.mkdir(parents=True)
    figures = digitise(shutil.copy(EXAMPLE, folder / "paper.pdf")).figures
    [table] = yaml.safe_load(draft_tables(figures, "paper.pdf", {}))["tables"]
    constants = {"fluid": "R134a", "diameter": "8 mm", "heat_flux": "10 kW/m2"}
    return table | {"name": "points", "constants": constants}


def test_a_draft_builds_and_its_errors_are_audited(tmp_path, drafted):
    drafted["figure"]["error_bars"] = ["y"]
    for name, series in zip("ab", drafted["figure"]["series"], strict=True):
        series["constants"]["series"] = name
    check = {"kind": "model_errors", "table": "points", "by": "series"}
    check |= {
        "model": "liu_winterton_1991",
        "locator": "Synthetic",
        "stated": {"a": "9.0", "b": "0.0"},
    }
    dataset = write_dataset(tmp_path, points=None, table=drafted, checks=[check])
    build(dataset)
    points, predictions, findings = (
        pd.read_csv(dataset.package_folder / f"{name}.csv")
        for name in ("points", "predictions", "findings")
    )
    np.testing.assert_allclose(points.htc, 100 * np.concatenate([A, B]), rtol=0.001)
    np.testing.assert_allclose(points.htc_u[:8], 100 * ERROR, rtol=0.005)
    assert points[["mass_flux", "p_sat", "source_sheet"]].drop_duplicates().to_numpy().tolist() == [
        [300, 5e5, "page 1, figure 1, series 1"],
        [500, 5e5, "page 1, figure 1, series 2"],
    ]
    predicted = predictions[predictions.model == check["model"]].value.to_numpy()
    finding = findings.set_index("locator").loc["Synthetic, a, mean error"]
    assert finding.verdict == "disagrees"
    assert finding.recomputed == pytest.approx((predicted / points.htc - 1)[:8].mean(), abs=0.001)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            lambda t: t["figure"]["series"][0].update(points=9),
            "has 8 points, and the manifest says 9",
        ),
        (lambda t: t["figure"]["series"][0].update(label="G = 1"), "0 series match 'G = 1'"),
        (lambda t: t["figure"]["series"].append({"number": 1, "points": 8}), "listed twice"),
        (lambda t: t["figure"].update(number=2), "has no figure 2"),
        (lambda t: t["figure"].update(page=2), "has no page 2"),
        (lambda t: t["figure"].update(y="FIELD [UNIT]"), "UNIT"),
        (lambda t: t.update(evidence="measured"), "evidence of a figure is digitised"),
    ],
)
def test_a_manifest_that_does_not_fit_its_figure_fails(tmp_path, drafted, change, message):
    change(drafted)
    with pytest.raises(DataError, match=message):
        build(write_dataset(tmp_path, points=None, table=drafted))
