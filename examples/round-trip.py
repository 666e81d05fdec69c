"""Answers the test vectors for |t| with SciPy's quantile function, and writes them as JSON."""
import csv
import json
import sys

from scipy import stats

with open("output/test-vectors.csv") as file:
    cells = [cell for cell in csv.DictReader(file) if cell["statistic"] == "t" and cell["tail"] == "upper"]
for cell in cells:
    cell["value"] = stats.t.isf(float(cell["alpha"]) / 2, int(cell["n"]) - int(cell["p"]) - 2)
json.dump(cells, sys.stdout)
