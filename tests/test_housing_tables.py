"""Reading the tables of housing."""

import pytest

from cohorte.errors import InputError
from support import read, write_tables

STOCK = "zone,year,main,vacant\nA,2020,100,7\n"


def test_two_files_each_give_their_columns_and_a_figure_in_both_counts_once(tmp_path):
    files = {"stock": STOCK, "starts": "zone,year,main,started\nA,2020,100,3\nA,2021,,4\n"}
    rows = read(tmp_path, write_tables(tmp_path / "data", files)).read("dwellings")
    assert rows.select("main", "secondary", "vacant", "started").sum().row(0) == (100, 0, 7, 7)


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"stock": STOCK, "other": "zone,year,vacant\nA,2020,8\n"}, "duplicate key"),
        ({"dwellings": "zone,year,all\nA,2020,8\n"}, "at least one of the columns main, secondary"),
        ({"prices": "zone,year,euros\nA,2020,8\n"}, "recognised"),
    ],
)
def test_unclear_dwellings_are_refused(tmp_path, files, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, write_tables(tmp_path / "data", files))
