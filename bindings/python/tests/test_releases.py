import runpy
from pathlib import Path

import pytest

RELEASES = Path(__file__).parent / "releases"


@pytest.mark.parametrize("release", ["bc40eed", "f3fab60"])
def test_a_program_written_against_a_release_prints_what_it_did_then(release, capsys):
    runpy.run_path(str(RELEASES / f"{release}.py"))
    assert capsys.readouterr().out == (RELEASES / f"{release}.txt").read_text()
