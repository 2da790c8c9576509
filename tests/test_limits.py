"""Inputs past the stated limits are refused before any work is done on them."""

import gzip
import zipfile

import pytest

from cohorte.errors import InputError
from support import read, write_tables


def test_a_file_that_unpacks_without_end(tmp_path):
    (tmp_path / "population.csv.gz").write_bytes(gzip.compress(b"0" * 2**24) * 1000)
    with pytest.raises(InputError, match="unpacks to over"):
        read(tmp_path, tmp_path / "population.csv.gz")


def test_an_archive_of_too_many_files(tmp_path):
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for number in range(1001):
            archive.writestr(f"{number}.csv", "a")
    with pytest.raises(InputError, match="1000 files"):
        read(tmp_path, tmp_path / "all.zip")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("zone,year,sex,age,persons" + ",x" * 2000 + "\n", "over 2000 columns"),
        ("zone,year,sex,age,persons\n" + "".join(f"z{n},2020,male,0,1\n" for n in range(5001)), "5,001 zones"),
    ],
    ids=["columns", "zones"],
)
def test_a_table_too_large(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, write_tables(tmp_path / "data", {"population": text}))
