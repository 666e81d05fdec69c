import json
import os
import re

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from numpy.testing import assert_allclose

import influence_tables as it


def simulated(truth, seed=2, n=600):
    random = np.random.default_rng(seed)
    data = pd.DataFrame({
        "z": random.uniform(1, 5, n),
        "x": random.uniform(1, 10, n),
        "k": random.integers(1, 100, n).astype(np.int8),
        "code": random.integers(1, 4, n),
        "g": random.choice(["a", "b's", "c: d"], n),
        "day": pd.Timestamp("2020-01-01") + pd.to_timedelta(random.integers(0, 300, n), unit="D"),
    })
    return data.assign(y=truth(data, random.normal(size=n)))


def refit(found, data, formula, **names):
    """As the manual says to paste the advice."""
    weights = eval(found.weights or "1.0", {"np": np, "Q": data.get, **names}, data)
    return smf.wls(found.formula or formula, data, weights=weights).fit()


def assert_refits(found, data, formula, phrase, **names):
    assert phrase in f"{found.formula} {found.weights}"
    fit = refit(found, data, formula, **names)
    typical = np.sqrt(fit.scale / np.exp(np.mean(np.log(fit.model.weights))))

    # The constants of the weights are written to two digits.
    assert typical == pytest.approx(found._frames["verdict"]["better_s"][0], rel=2e-3 if found.weights else 1e-8)
    assert it.diagnose(fit).model_fault is None


@pytest.mark.parametrize("formula, truth, phrase", [
    ("y ~ C(code) + x", lambda d, e: np.exp(0.3 * d.x + 0.2 * e), "np.log(y) ~ C(code) + x"),
    ("np.sqrt(y) ~ x", lambda d, e: np.exp(0.3 * d.x + 0.2 * e), "np.log(y) ~ x"),
    ("y ~ code", lambda d, e: 3 * d.code**2 - 9 + e, "code"),
    ("y ~ k", lambda d, e: (d.k / 10.0 - 5) ** 2 + e, "I((1.0 * k)**2)"),
    ("y ~ x + I(x**2)", lambda d, e: (d.x - 5) ** 3 + e, "I(x**3)"),
    ("y ~ g + x", lambda d, e: d.x * (d.g == "a") + e, "g:x"),
    ("y ~ x + z", lambda d, e: d.z + d.x * e, "1/x**2"),
    ("y ~ z + g", lambda d, e: d.z + e * (1 + 4 * (d.g == "b's")), '(g == "b\'s")'),
    ("y ~ z + C(code, Sum)", lambda d, e: d.z + e * d.code**2, "(code == 2)"),
    ("y ~ z + C(code > 1)", lambda d, e: d.z + e * (1 + 4 * (d.code > 1)), "astype(str) == 'True'"),
    ("y ~ 0 + g + z", lambda d, e: d.z + e * (1 + 4 * (d.g == "a")), "(g == 'a')"),
])
def test_the_advice_for_a_formula_fits_the_model_that_was_meant(formula, truth, phrase):
    data = simulated(truth)
    found = it.diagnose(smf.ols(formula, data).fit())
    assert_refits(found, data, formula, phrase)


def test_advice_builds_on_the_weights_that_were_given():
    data = simulated(lambda d, e: d.z + d.x * e)
    found = it.diagnose(smf.wls("y ~ x + z", data, weights=1 / data.x).fit())
    assert_refits(found, data, "y ~ x + z", "weights / x", weights=1 / data.x)


@pytest.mark.parametrize("column, truth, phrase", [
    ("body mass", lambda d, e: np.exp(np.log(d.x) * 2 + 0.1 * e), "np.log(Q('yield')) ~ np.log(Q('body mass'))"),
    ("day", lambda d, e: ((d.day - d.day.min()).dt.days / 50 - 3) ** 3 + e, "np.datetime64"),
    ("held", lambda d, e: (d.x - 5) ** 2 + e, "astype(float)"),
])
def test_the_advice_for_a_frame_runs_on_that_frame(column, truth, phrase):
    data = simulated(truth).assign(held=lambda d: d.x.astype(object)).rename(columns={"x": "body mass", "y": "yield"})
    assert_refits(it.diagnose(data[[column]], data["yield"]), data, None, phrase)


@pytest.mark.parametrize("seed, truth", list(enumerate([
    lambda d, e: 10 + d.x + d.x**2 / 2 + d.z + e,
    lambda d, e: d.x * d.z * np.exp(e / 5),
    lambda d, e: d.z + d.x * e,
    lambda d, e: d.x * d.z + e,
    lambda d, e: d.x + d.z + e,
])))
def test_one_fit_has_one_verdict_however_it_is_spelt(seed, truth, tool):
    d = simulated(truth, seed, n=80)[["y", "z", "x"]]
    d.loc[6, "x"] *= 10
    names = {"d": d, "X": d[["z", "x"]].to_numpy(), "y": d.y}
    formulas = ["d.y ~ d.z + d.x", "d['y'] ~ d['z'] + d['x']", "y ~ X", "y ~ X[:, 0] + X[:, 1]"]
    fits = [smf.ols(formula, d).fit() for formula in ("y ~ z + x", "Q('y') ~ Q('z') + Q('x')", "y ~ I(z) + I(x)")]

    # formulaic takes its names from a data frame alone.
    if os.environ.get("SM_FORMULA_ENGINE") != "formulaic":
        fits += [smf.ols(formula, names).fit() for formula in formulas]
    fits += [sm.OLS(d.y, sm.add_constant(d[["z", "x"]])).fit(), sm.OLS(d.y.values, sm.add_constant(names["X"])).fit()]
    theirs = json.loads(tool("diagnose", "-", "--response", "y", "--format", "json", data=d.to_csv(index=False)))
    verdict = theirs["verdict"][0]
    for found in [it.diagnose(d[["z", "x"]], d.y), *map(it.diagnose, fits)]:
        assert (found.model_fault, found.pvalue) == (verdict["model_fault"], pytest.approx(verdict["p_value"]))
        assert (found.outliers + 1).tolist() == [row["row"] for row in theirs["rows"] if row["outlier"]]
        assert (found.notable["row"] + 1).tolist() == [fact["row"] for fact in theirs["notable"]]
        assert (found.formula or "").count("+") == (verdict["formula"] or "").count("+")


def test_the_manuals_code_runs(root):
    page = (root / "docs" / "packages.md").read_text(encoding="utf-8")
    data = pd.read_csv(root / "examples" / "standards.csv").set_axis(["x", "y"], axis="columns")
    names = {"it": it, "np": np, "smf": smf, "data": data, "formula": "y ~ x"}
    for block in re.findall("```python\n(.*?)```", page, re.DOTALL):
        exec(block, names)
    assert_allclose(names["fit"].model.weights, 1 / data.x**2)
