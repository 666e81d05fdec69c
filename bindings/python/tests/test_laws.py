import io

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import integrate, stats

import influence_tables as it

CATALOGUE = dict(zip(it.statistics()["statistic"], it.statistics()["needs"]))


def arguments(statistic):
    values = dict(n=12, p=2, df=3, r2=0.6, df2=7, coverage=0.9)
    return {name: value for name, value in values.items() if name in CATALOGUE[statistic].split(", ")}


@pytest.mark.parametrize("statistic", CATALOGUE)
def test_every_statistic_agrees_with_the_tool_and_with_its_own_p_value(statistic, tool):
    given = arguments(statistic)
    words = [f"--{name}={value}" for name, value in given.items()]
    theirs = pd.read_csv(io.StringIO(tool("table", statistic, *words, "--format", "csv")))
    cutoffs = it.critical_value(statistic, **given)
    assert_allclose(cutoffs, theirs["value"], rtol=1e-9)
    assert_allclose(it.p_value(statistic, cutoffs, **given), 0.05, rtol=1e-4)
    ours = it.critical_table(statistic, **given)
    assert_allclose(ours["value"], theirs["value"], rtol=1e-9)
    for column in ["statistic", "method", "n", "p", "tail", "scope"]:
        assert ours[column].dropna().tolist() == theirs[column].dropna().tolist()


def test_the_everyday_laws_are_scipys():
    x = np.array([0.3, 2, 9])
    pairs = [
        (it.distribution("normal"), stats.norm()),
        (it.distribution("student-t", df=2.5), stats.t(2.5)),
        (it.distribution("chi-squared", df=4), stats.chi2(4)),
        (it.distribution("f", df=3, df2=8), stats.f(3, 8)),
    ]
    for ours, theirs in pairs:
        assert_allclose([ours.sf(x), ours.pdf(x), ours.cdf(-x)], [theirs.sf(x), theirs.pdf(x), theirs.cdf(-x)], 1e-10)
        assert_allclose(ours.ppf([0, 0.01, 0.8, 1]), theirs.ppf([0, 0.01, 0.8, 1]), rtol=1e-7)
    assert_allclose(it.distribution("studentized-range", 4, df=9).sf(x), stats.studentized_range(4, 9).sf(x), 1e-7)
    with pytest.raises(ValueError, match="no statistic has the argument 'covrage'"):
        it.critical_value("normal", covrage=0.9)


def test_the_chart_constants_are_the_reference_values(root):
    theirs = pd.read_csv(root / "tests" / "Reference" / "constants.csv")
    pd.testing.assert_frame_equal(it.chart_constants(theirs["n"]), theirs, check_dtype=False, rtol=1e-9)


def test_the_reference_grid_is_met_in_one_call_for_each_statistic(root):
    grid = pd.read_csv(root / "tests" / "Reference" / "grid.csv")
    for (statistic, method, tail), cells in grid.groupby(["statistic", "method", "tail"]):
        ours = it.critical_value(statistic, cells["n"], cells["p"], cells["alpha"], tail=tail, method=method)
        assert_allclose(ours, cells["value"], rtol=1e-11)


def test_t_is_the_size_of_students():
    law, student, x = it.distribution("t", 20, 3), stats.t(15), np.array([0.1, 2, 40])
    assert_allclose(law.sf(x), 2 * student.sf(x), rtol=1e-10)
    assert_allclose(law.logsf(x), np.log(2) + student.logsf(x), rtol=1e-10)
    assert_allclose(law.pdf(x), 2 * student.pdf(x), rtol=1e-9)
    assert_allclose(law.ppf(law.cdf(x[:2])), x[:2], rtol=1e-10)
    assert_allclose(law.var() + law.mean() ** 2, student.var(), rtol=1e-9)
    assert_allclose(law.interval(0.5), student.isf([0.375, 0.125]), rtol=1e-8)
    assert law.support() == (0, np.inf)
    assert (law.cdf(-1), law.sf(np.inf)) == (0, 0)
    assert stats.kstest(law.rvs(500, random_state=1), lambda at: 2 * student.cdf(at) - 1).pvalue > 0.01


def test_a_classic_test_has_both_tails_where_it_can():
    grubbs = it.distribution("grubbs", 10)
    assert_allclose(grubbs.ppf(0.95), 2.290, atol=1e-3)
    assert_allclose(grubbs.cdf(grubbs.isf(0.05)), 0.95, rtol=1e-7)
    assert_allclose(integrate.quad(grubbs.pdf, 2.3, 2.6)[0], grubbs.sf(2.3) - grubbs.sf(2.6), rtol=1e-6)


def test_arguments_are_broadcast_and_missing_values_pass_through():
    values = it.critical_value("cook", [[20], [30], [np.nan]], [1, 2], pd.Series([0.05, None], dtype="Float64"))
    assert np.isnan(values).tolist() == [[False, True], [False, True], [True, True]]
    assert values[1, 0] == it.critical_value("cook", 30, 1)
    assert it.critical_value("cook", [], 1).shape == (0,)
    assert it.critical_value("covratio", [20, 30, 40], 1).shape == (3, 2)
    assert it.distribution("cook", [20, 30], 1).rvs(random_state=1).shape == (2,)
    assert it.critical_value("tau", 10) == it.critical_value("u", 10, 0)


@pytest.mark.parametrize("call, error, phrase", [
    (lambda: it.critical_value("kook", 30, 5), ValueError, "unknown statistic 'kook'"),
    (lambda: it.critical_value("cook", 30), ValueError, "needs p"),
    (lambda: it.critical_value("cook", [30, 6], 5), ValueError, "n = 6, p = 5: needs n >= p \\+ 3"),
    (lambda: it.critical_value("cook", 30.5, 5), ValueError, "n must be a whole number"),
    (lambda: it.critical_value("cook", 30, 5, 5), ValueError, "alpha must be from"),
    (lambda: it.critical_value("cook", 30, 5, df=2), ValueError, "df is only for"),
    (lambda: it.critical_value("grubbs", 30, 5), ValueError, "p must be 0"),
    (lambda: it.critical_value("cook", "30", 5), TypeError, "n must hold real numbers"),
    (lambda: it.critical_value(7, 30, 5), TypeError, "statistic must be a name"),
    (lambda: it.p_value("cook", -1, 30, 5), ValueError, "must not be negative"),
    (lambda: it.distribution("cook", 6, 5), ValueError, "needs n >= p \\+ 3"),
    (lambda: it.distribution("cook", 30, 5).ppf(2), ValueError, "a probability must be"),
    (lambda: it.distribution("dixon", 9).pdf(0.5), ValueError, "no density"),
    (lambda: it.distribution("dixon", 9).ppf(0.1), ValueError, "quantiles only where"),
    (lambda: it.critical_table("t", np.arange(9, 99999), np.arange(999)), ValueError, "more than the limit"),
])
def test_a_bad_argument_is_an_error_with_its_cause(call, error, phrase):
    with pytest.raises(error, match=phrase):
        call()


def test_the_log_of_a_tail_near_one_keeps_its_digits():
    assert it.distribution("t", 30, 5).logcdf(40) == pytest.approx(-2 * stats.t(23).sf(40), rel=1e-10, abs=0)


def test_random_values_take_either_of_numpys_generators():
    law = it.distribution("cook", 30, 5)
    assert_allclose(law.rvs(3, np.random.RandomState(1)), law.ppf(np.random.RandomState(1).random(3)))
    with pytest.raises(ValueError, match="rvs.. needs the quantiles of both tails"):
        it.distribution("grubbs", 20).rvs(5, 1)
