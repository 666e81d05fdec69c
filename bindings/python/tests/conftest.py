import os
import subprocess
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture
def orchards():
    return pd.read_csv(ROOT / "examples" / "orchards.csv", index_col=0).rename(columns={"yield": "y"})


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def tool():
    program = os.environ.get("INFLUENCE_TABLES_TOOL") or pytest.skip("INFLUENCE_TABLES_TOOL does not name the tool.")

    def run(*words, data=None):
        return subprocess.run([program, *words], input=data, capture_output=True, text=True, check=True).stdout
    return run
