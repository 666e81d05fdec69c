import gzip
import io
import multiprocessing

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import influence_tables as it

BOOK = "df,0.05,0.01\n5,2.015,3.365\n6,1.934,3.143\n7,1.895,2.998\n8,1.860,2.896\n9,1.833,2.821\n"


def test_a_path_text_and_a_data_frame_give_one_answer(tmp_path):
    plain, wide, packed = tmp_path / "book.csv", tmp_path / "wide (1).csv", tmp_path / "book.gz"
    plain.write_text(BOOK)
    wide.write_text(BOOK, encoding="utf-16")
    packed.write_bytes(gzip.compress(BOOK.encode()))
    frame = pd.read_csv(io.StringIO(BOOK))
    for table in (BOOK, plain, str(wide), packed, frame, frame.set_index("df"), frame.sort_values("0.01")):
        found = it.validate_table(table, "student-t")
        cells = found.cells
        assert (found.passes, found.cause) == (False, "misprint")
        np.testing.assert_allclose(cells["expected"], stats.t.isf(cells["alpha"], cells["df"]), rtol=1e-7)
        assert list(cells["should_read"][cells["verdict"] != "ok"]) == ["1.943"]
        assert repr(found).startswith("FAIL: 10 cells")


def test_the_other_side_is_explained():
    table = pd.DataFrame({"df": range(1, 31), "value": stats.t.isf(0.025, range(1, 31)).round(3)})
    right = it.validate_table(table, "student-t", 0.05, tail="both", familywise=False)
    assert (right.passes, right.cause) == (True, None)
    assert "side" in it.validate_table(table, "student-t", 0.05, tail="upper").cause


def test_lists_say_what_the_positions_of_an_array_mean():
    assert it.validate_table("T = [6.314, 2.920, 2.353]", "student-t", 0.05, df=range(1, 4)).passes


def test_values_alone_say_what_a_table_is():
    text = "<td>12.706<td>4.303<td>3.182<td>2.767<td>2.571<td>2.447<td>2.365<td>2.306<td>2.262\n"
    found = it.validate_table(text)
    assert list(found.cells["df"]) == list(range(1, 10))
    assert set(found.cells["recognised_by"]) == {"values"}
    assert list(found.cells["should_read"][found.cells["verdict"] == "mismatch"]) == ["2.776"]


def test_a_refusal_names_arguments():
    with pytest.raises(ValueError, match="`statistic`"):
        it.validate_table("df,0.05\n5,2.015\n6,1.943\n")
    with pytest.raises(ValueError, match="no argument 'sides'"):
        it.validate_table(BOOK, sides=2)
    with pytest.raises(FileNotFoundError):
        it.validate_table("no-such-file")
    with pytest.raises(TypeError, match="a path, text or a data frame"):
        it.validate_table(3)


def cause_of(text):
    return it.validate_table(text, "student-t").cause, round(it.critical_value("t", n=10, p=1), 3)


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="it needs fork")
def test_checks_and_cutoffs_go_together_before_and_after_a_fork():
    assert cause_of(BOOK) == ("misprint", 2.365)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(cause_of, [BOOK] * 200) == [("misprint", 2.365)] * 200
