import json

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf

import influence_tables as it


def assert_agrees(found, tool, data, *options):
    records = json.loads(tool("diagnose", "-", *options, "--format", "json", data=data.to_csv()))["tests"]
    theirs = min(records, key=lambda record: record["p_value"])
    assert (found.statistic, found.pvalue) == pytest.approx((theirs["statistic"], theirs["p_value"]), rel=1e-8)


@pytest.mark.parametrize("test", ["grubbs", "grubbs-pair", "dixon", "esd"])
def test_a_sample_agrees_with_the_tool(test, tool):
    data = pd.DataFrame({"y": [10.2, None, 9.9, 10.1, 10, 9.8, 12, 10.3, 9.95, 10.05]})
    found = it.outlier_test(data.y, test)
    assert (found.n, found.missing, 6 in found.outliers) == (9, 1, True)
    assert_agrees(found, tool, data, "--formula", "y ~ 1", "--statistics", test)


def test_groups_agree_with_the_tool(orchards, tool):
    data = orchards.assign(lab=["a", "b", "c", None] * 10)
    found = it.cochran_test(data.y, data.lab)
    assert (found.missing, found.group) == (10, data.groupby("lab").y.var().idxmax())
    assert_agrees(found, tool, data, "--formula", "y ~ lab", "--statistics", "cochran")


def test_a_series_agrees_with_the_tool_in_its_order(tool):
    random = np.random.default_rng(1)
    data = pd.DataFrame({"date": pd.date_range("2020-01-01", periods=60), "x": random.normal(size=60)})
    data = data.assign(y=data.x + random.normal(size=60).cumsum()).sample(frac=1, random_state=1)
    data.iloc[3, 1] = np.nan
    fit = smf.ols("y ~ x", data).fit()
    found = it.durbin_watson_test(fit, order=data.date)
    assert_agrees(found, tool, data, "--formula", "y ~ x", "--statistics", "durbin-watson")
    assert found.missing == 1
    assert it.durbin_watson_test(data.x, data.y, order=data.date.to_numpy()).pvalue == pytest.approx(found.pvalue)
    assert it.durbin_watson_test(fit, order=data.date, alternative="less").pvalue == pytest.approx(1 - found.pvalue)
    assert it.diagnose(fit, order=data.date).model_fault == "dependence" != it.diagnose(fit).model_fault


@pytest.mark.parametrize("run, phrase", [
    (lambda: it.outlier_test([1, np.nan, 2]), "too short"),
    (lambda: it.outlier_test([1] * 5), "constant"),
    (lambda: it.cochran_test([1, 2, 3], "abc"), "at least two groups"),
    (lambda: it.durbin_watson_test(range(9), range(9)), "perfect"),
    (lambda: it.durbin_watson_test(range(9), np.sin(range(9)), order=[1, 2]), "order has 2 values"),
])
def test_bad_data_is_an_error_with_its_cause(run, phrase):
    with pytest.raises(ValueError, match=phrase):
        run()
