import io
import json

import matplotlib
import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from numpy.testing import assert_allclose

import influence_tables as it

PREDICTORS = ["rainfall", "nitrogen", "age"]


def varied(data):
    return data.assign(soil=np.resize(["clay", "loam", "sand"], len(data)), w=np.resize([1.0, 2, 4, 3], len(data)))


def assert_agrees(found, tool, data, *options):
    command = ["diagnose", "-", *options, "--format"]
    verdict = json.loads(tool(*command, "json", data=data.to_csv()))["verdict"][0]
    rows = pd.read_csv(io.StringIO(tool(*command, "csv", data=data.to_csv())))
    assert (found.model_fault, found.method) == (verdict["model_fault"], rows["method"][0])
    assert found.pvalue == pytest.approx(verdict["p_value"], rel=1e-8)
    assert found.outliers.tolist() == (rows["row"][rows["outlier"] == 1] - 1).tolist()
    ours = found.rows.dropna(subset=["fitted"])
    for name in [name for name in ours if not name.startswith("dfbetas") and name != "kind"]:
        theirs = rows[name].fillna(0) if name.endswith("_flag") else rows[name]
        assert_allclose(ours[name].astype(float), theirs, rtol=1e-5, atol=1e-12, err_msg=name)
    assert ours["kind"].tolist() == rows["kind"].tolist()


def test_arrays_agree_with_the_tool(orchards, tool):
    found = it.diagnose(orchards[PREDICTORS].to_numpy(), orchards["y"].to_numpy())
    assert found.outliers.tolist() == [28]
    assert_agrees(found, tool, orchards, "--response", "y")


def test_a_wrong_model_agrees_with_the_tool(root, tool):
    data = pd.read_csv(root / "examples" / "seedlings.csv", index_col=0)
    found = it.diagnose(data.drop(columns="mass"), data["mass"])
    assert (found.model_fault, found.outliers.tolist()) == ("scale", [22])
    assert found.formula.startswith("log(mass) ~ ")
    assert_agrees(found, tool, data, "--response", "mass")


def test_text_weights_and_missing_rows_agree_with_the_tool(orchards, tool):
    data = varied(orchards)
    data.iloc[2, 0] = np.nan
    found = it.diagnose(data[[*PREDICTORS, "soil"]], data["y"], weights=data["w"])
    assert found.rows.index.equals(data.index) and np.isnan(found.rows["cook"].iloc[2])
    assert_agrees(found, tool, data, "--response", "y", "--weights", "w")


@pytest.mark.parametrize("theirs, ours", [
    ("y ~ rainfall + nitrogen + age", None),
    ("y ~ rainfall * soil + nitrogen", None),
    ("y ~ rainfall + nitrogen - 1", None),
    ("np.log(y) ~ rainfall + I(rainfall ** 2) + np.log(age)", "log(y) ~ rainfall + I(rainfall^2) + log(age)"),
])
def test_a_statsmodels_formula_agrees_with_the_tool(orchards, tool, theirs, ours):
    data = varied(orchards)
    data.iloc[2, 0] = np.nan
    found = it.diagnose(smf.ols(theirs, data).fit())
    assert "plot 03" not in found.rows.index
    assert_agrees(found, tool, data, "--formula", ours or theirs)


def test_the_statistics_are_those_of_statsmodels(orchards):
    fit = sm.OLS(orchards["y"], sm.add_constant(orchards[PREDICTORS], prepend=False)).fit()
    rows, theirs = it.diagnose(fit).rows, fit.get_influence()
    assert_allclose(rows["cook"], theirs.cooks_distance[0], rtol=1e-9)
    assert_allclose(rows[["dfbetas_age", "dfbetas_intercept"]], theirs.dfbetas[:, 2:], rtol=1e-8)


def test_weighted_least_squares_keeps_its_weights(orchards):
    data = varied(orchards)
    fit = smf.wls("y ~ rainfall + age", data, weights=data["w"]).fit()
    whitened = sm.OLS(fit.model.wendog, fit.model.wexog).fit().get_influence()
    assert_allclose(it.diagnose(fit).rows["t"], whitened.resid_studentized_external, rtol=1e-9)


def test_an_aliased_column_or_a_column_of_ones_changes_nothing(orchards):
    plain = it.diagnose(orchards[PREDICTORS], orchards["y"])
    more = it.diagnose(orchards[PREDICTORS].assign(const=1.0, twice=2 * orchards["age"]), orchards["y"])
    assert (more.p, more.pvalue) == (3, plain.pvalue)
    assert "determine them: twice" in str(more)


def test_a_plain_sample_needs_no_predictors():
    assert it.diagnose(None, [9.9, 10.1, 10.0, 9.8, 10.2, 10.05, 14.0, 9.95]).outliers.tolist() == [6]


def test_it_prints_and_plots_under_the_users_names(orchards):
    matplotlib.use("agg")
    found = it.diagnose(orchards[PREDICTORS], orchards["y"])
    assert "row plot 29." in str(found) and len(str(found).splitlines()) < 12
    panels = found.plot().axes
    assert [panel.get_ylabel() for panel in panels] == ["residual", "|t|", "leverage", "cook"]
    assert [text.get_text() for text in panels[1].texts] == ["plot 29"]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("fit, phrase", [
    (lambda data: smf.logit("high ~ age", data).fit(disp=0), "logistic model \\(Logit"),
    (lambda data: smf.glm("high ~ age", data, family=sm.families.Binomial()).fit(), "logistic model \\(GLM"),
    (lambda data: smf.mixedlm("y ~ age", data, groups="soil").fit(), "mixed model"),
    (lambda data: smf.rlm("y ~ age", data).fit(), "robust"),
    (lambda data: smf.quantreg("y ~ age", data).fit(), "QuantReg"),
    (lambda data: smf.ols("y ~ age", data).fit_regularized(alpha=1), "regularized"),
    (lambda data: smf.ols("y ~ age", data), "a fitted OLS or WLS result"),
])
def test_another_model_is_refused_by_name(orchards, fit, phrase):
    model = fit(varied(orchards).assign(high=(orchards["y"] > orchards["y"].median()) * 1))
    with pytest.raises(TypeError, match=phrase):
        it.diagnose(model)


@pytest.mark.parametrize("x, y, options, phrase", [
    ([1, 2, 3], [1, 2], {}, "X has 3 rows, but y has 2"),
    ([1, 2, 3], [1, 2, 4], {}, "too few rows"),
    ([], [], {}, "too few rows"),
    (range(9), [1] * 9, {}, "constant"),
    (range(9), [np.inf, *range(8)], {}, "infinite"),
    (range(9), range(9), dict(weights=[-1] * 9), "negative"),
    (range(9), range(9), dict(weights=[1] * 8), "as many rows"),
    (range(9), range(9), dict(alpha=2), "alpha must be"),
    (range(9), range(9), dict(statistics=["kook"]), "'kook'"),
    (pd.Series(range(9)), pd.Series(range(9))[::-1], {}, "different indexes"),
    (pd.Series(list("abcdefghi")), range(9), {}, "not numeric"),
])
def test_bad_data_is_an_error_with_its_cause(x, y, options, phrase):
    with pytest.raises(ValueError, match=phrase):
        it.diagnose(x, y, **options)
