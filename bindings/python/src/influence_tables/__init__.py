"""Exact critical values for regression diagnostics, and a verdict on outliers.

n is the number of rows, and p the number of predictors, not counting the intercept.

>>> import influence_tables as it
>>> round(it.critical_value("hadi", n=30, p=5, alpha=0.05), 4)
1.395
"""

from importlib.metadata import version

from ._diagnosis import Diagnosis, diagnose
from ._distribution import Distribution, distribution
from ._tables import chart_constants, critical_table, critical_value, p_value, statistics
from ._tests import Result, cochran_test, durbin_watson_test, outlier_test
from ._validation import Validation, validate_table

__version__ = version(__name__)
__all__ = [
    "Diagnosis",
    "Distribution",
    "Result",
    "Validation",
    "chart_constants",
    "cochran_test",
    "critical_table",
    "critical_value",
    "diagnose",
    "distribution",
    "durbin_watson_test",
    "outlier_test",
    "p_value",
    "statistics",
    "validate_table",
]
