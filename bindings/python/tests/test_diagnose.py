import decimal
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
    result = json.loads(tool(*command, "json", data=data.to_csv()))
    verdict = result["verdict"][0]
    assert list(zip(found.notable["row"] + 1, found.notable["reason"])) == [
        (fact["row"], fact["reason"]) for fact in result["notable"]]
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
    assert found.formula.startswith("np.log(mass) ~ ")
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
    assert "- row plot 29: y is 29, where the other rows predict 36.3" in str(found)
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


def test_a_label_is_never_another_rows(orchards):
    data = orchards.reset_index(drop=True)
    data.loc[[3, 10], "age"] = np.nan
    formula = "y ~ rainfall + nitrogen + age"
    for fit in (smf.ols(formula, data), smf.ols(formula, data, subset=data.index > 4), smf.ols(formula, data[::-1])):
        found = it.diagnose(fit.fit())
        assert found.outlier_labels == [28] and found.rows.loc[found.outlier_labels, "outlier"].all()
        assert 28 in found.notable["label"].tolist()
        assert ("does not index your data" in " ".join(str(found).split())) == (found.outliers.tolist() != [28])
        assert "Left out by the fit, for a missing value" in str(found)


def test_the_plots_axis_counts_as_the_outliers_do(orchards):
    matplotlib.use("agg")
    orchards.iloc[2, 0] = np.nan
    found = it.diagnose(smf.ols("y ~ rainfall + nitrogen + age", orchards).fit())
    assert found.plot().axes[1].texts[0].xy[0] == found.outliers[0] == 28


def test_the_coefficients_are_given_with_and_without_the_outliers(orchards):
    formula = "y ~ rainfall + nitrogen + age"
    ours = it.diagnose(smf.ols(formula, orchards).fit()).coefficients
    for suffix, data in (("", orchards), ("_without", orchards.drop("plot 29"))):
        fit = smf.ols(formula, data).fit()
        assert_allclose(ours[[f"estimate{suffix}", f"se{suffix}"]], np.c_[fit.params, fit.bse], rtol=1e-9)


@pytest.mark.parametrize("convert", [
    lambda values: [decimal.Decimal(str(value)) for value in values],
    lambda values: pd.array(values, dtype="Float64"),
    lambda values: pd.Series(values, dtype=object),
])
@pytest.mark.parametrize("missing", [pd.NA, None, np.nan])
def test_numbers_stay_numbers_however_they_are_held(orchards, convert, missing):
    data = orchards.reset_index(drop=True)
    held = pd.Series(convert(data["age"].tolist()))
    held[3], data.loc[3, "age"] = missing, np.nan
    found = it.diagnose(data[PREDICTORS].assign(age=held), data["y"])
    assert (found.p, found.pvalue) == (3, it.diagnose(data[PREDICTORS], data["y"]).pvalue)


def test_a_word_among_measurements_is_refused_and_among_codes_is_a_level(orchards):
    with pytest.raises(ValueError, match="'age' holds both numbers and other values, such as 'n/a'"):
        it.diagnose(orchards[["age"]].astype(object).mask(orchards[["age"]] == 10, "n/a"), orchards["y"])
    assert it.diagnose(pd.Series([1, 2, "control", 1] * 10, index=orchards.index), orchards["y"]).p == 2


@pytest.mark.parametrize("convert", [
    lambda days: pd.to_datetime(days, unit="D"),
    lambda days: pd.to_datetime(days, unit="D", utc=True),
    lambda days: pd.to_datetime(days, unit="D").dt.date,
    lambda days: pd.to_timedelta(days, unit="D"),
])
def test_dates_count_days(orchards, convert):
    days = 18000 + orchards["age"]
    slope = it.diagnose(convert(days), orchards["y"]).coefficients["estimate"]
    assert_allclose(slope, np.polyfit(days, orchards["y"], 1)[::-1], rtol=1e-7)


def test_one_column_alone_is_a_sample():
    assert it.diagnose([9.9, 10.1, 10.0, 9.8, 10.2, 10.05, 14.0, 9.95]).outliers.tolist() == [6]


def test_a_gaussian_glm_is_a_linear_fit(orchards):
    linear, general = (it.diagnose(model("y ~ rainfall + age", orchards).fit()) for model in (smf.ols, smf.glm))
    assert (general.pvalue, general.outlier_labels) == (linear.pvalue, linear.outlier_labels)


def test_dropped_columns_stay_out_and_removed_data_are_refused(orchards):
    fit = smf.ols("y ~ age + soil", varied(orchards), drop_cols=["soil[T.loam]"]).fit()
    assert_allclose(it.diagnose(fit).rows["cook"], fit.get_influence().cooks_distance[0], rtol=1e-9)
    fit.remove_data()
    with pytest.raises(ValueError, match="remove_data"):
        it.diagnose(fit)
