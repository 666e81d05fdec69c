"""A program written against version 1.3.0. f3fab60.txt is what it printed then. Neither may change."""

from pathlib import Path

import influence_tables as it
import numpy as np
import pandas as pd

EXAMPLES = Path(__file__).resolve().parents[4] / "examples"


def show(name, *values):
    flat = [each for value in values for each in np.ravel(value).tolist()]
    print(name + ":", *(f"{each:.7g}" if isinstance(each, float) else each for each in flat))


show("t", it.critical_value("student-t", df=[5, 30], alpha=0.025))
show("f", it.critical_value("f", df=3, df2=10))
show("tolerance", it.critical_value("tolerance", n=10, coverage=0.9))
show("constants", it.chart_constants([2, 5])["d2"])

found = it.outlier_test([9.9, 10.1, 10.0, 9.8, 10.2, 10.05, 11.0, 9.95], "grubbs", alpha=0.05)
show("grubbs", found.statistic, found.pvalue, found.n, found.missing, found.cutoff, found.end, found.outliers)
found = it.cochran_test([1, 2, 3, 1, 2, 3, 0, 10, 20], list("aaabbbccc"))
show("cochran", found.statistic, found.pvalue, found.group)
t = np.arange(30.0)
found = it.durbin_watson_test(t, t + np.sin(2 * t), order=t, alternative="less")
show("durbin-watson", found.statistic, found.pvalue, found.correlation)

checked = it.validate_table("df 0.05\n5 2.015\n6 1.934\n7 1.895\n8 1.860\n9 1.833", "student-t")
show("table", checked.passes, checked.cause, checked.lines[0].startswith("FAIL"))
show("cells", *(checked.cells[name] for name in ["df", "given", "expected", "verdict", "place", "should_read"]))
checked = it.validate_table(EXAMPLES / "grubbs_table.py", "grubbs", [0.05, 0.01], n=range(3, 11))
show("array", checked.passes, len(checked.cells), (checked.cells["verdict"] == "ok").sum())

orchards = pd.read_csv(EXAMPLES / "orchards.csv", index_col=0)
found = it.diagnose(orchards[["rainfall", "nitrogen", "age"]], orchards["yield"])
show("labels", found.outlier_labels)
show("parts", len(found.notable) > 0, len(found.coefficients), found.weights)
