"""A program written against version 1.2.0. bc40eed.txt is what it printed then. Neither may change."""

from pathlib import Path

import influence_tables as it
import numpy as np
import pandas as pd
import statsmodels.formula.api as smf

EXAMPLES = Path(__file__).resolve().parents[4] / "examples"


def show(name, *values):
    flat = [each for value in values for each in np.ravel(value).tolist()]
    print(name + ":", *(f"{each:.7g}" if isinstance(each, float) else each for each in flat))


show("statistics", {"hadi", "cook", "cochran"} <= set(it.statistics()["statistic"]))
show("cut-offs", it.critical_value("cook", n=[20, 30], p=5, alpha=[[0.05], [0.01]]))
show("groups", it.critical_value("cochran", 4, None, 0.05, df=3))
show("both tails", it.critical_value("covratio", 30, 2))
show("cdr", it.critical_value("cdr", 20, 5, r2=0.8))
show("options", it.critical_value("t", 30, 2, tail="upper", familywise=True, method="exact"))
show("p-value", it.p_value("hadi", value=0.4921, n=30, p=5))
table = it.critical_table(["t", "wk2"], n=[3, 10], p=1)
show("table", table["statistic"], table["n"], table["p"], table["alpha"], table["value"])
law = it.distribution("t", n=30, p=5)
show("law", law.pdf(1), law.cdf(1), law.sf(1), law.ppf(0.2), law.isf(0.2), law.logpdf(1), law.logcdf(1), law.logsf(1))
show("moments", law.median(), law.mean(), law.std(), law.var(), law.support(), law.interval(0.9), law.rvs(2, 1))

orchards = pd.read_csv(EXAMPLES / "orchards.csv", index_col=0).rename(columns={"yield": "y"})
orchards.iloc[2, 0] = np.nan
X = orchards[["rainfall", "nitrogen", "age"]]
found = it.diagnose(
    X, orchards.y, weights=None, intercept=True, alpha=0.1, familywise=False, method="design", statistics=["t", "cook"])
show("outliers", found.outliers, orchards.index[found.outliers])
show("verdict", found.pvalue < 0.1, found.alpha, found.model_fault, found.method, found.n, found.p)
show("rows", len(found.rows), *found.rows.loc["plot 29", ["fitted", "t", "t_p", "t_flag", "cook", "outlier", "kind"]])
show("cutoffs", found.cutoffs["upper"], found.cutoffs["flagged"], found.cutoffs["by_chance"])
found = it.diagnose(smf.ols("y ~ rainfall + nitrogen + age", orchards).fit())
show("statsmodels", found.outliers, found.rows.loc["plot 29", "t"])
show("sample", it.diagnose(None, [9.8, 10.1, 10.0, 9.9, 10.2, 10.0, 9.7, 10.3, 14.0]).outliers)

seedlings = pd.read_csv(EXAMPLES / "seedlings.csv")
found = it.diagnose(seedlings[["days", "light"]], seedlings.mass)
show("fault", found.model_fault, "log(mass) ~ days + light" in found.formula, found.outliers)
show("words", isinstance(found.evidence, str), len(found.notes) > 0)
