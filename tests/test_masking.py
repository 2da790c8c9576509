"""The choice of what to hide, on a total and its parts."""

import polars as pl
import pytest

from cohorte.masking import shown_figures


@pytest.mark.parametrize(
    ("parts", "threshold", "expected"),
    [
        ([3, 0, 9], 3, [3, 0, 9, 12]),  # Zero describes nobody, and the threshold itself is shown.
        ([2, 0, 9], 3, [None, 0, None, 11]),
        ([1, 2, 9], 5, [None, None, None, 12]),  # Hiding the first two would show that they sum to 3.
        ([4, 4, 9], 5, [None, None, 9, 17]),
        ([2, 0, 0], 5, [None, 0, 0, None]),
        ([1, 2, 9], 0, [1, 2, 9, 12]),
    ],
)
def test_the_total_is_kept_and_gives_nothing_away(parts, threshold, expected):
    terms = pl.DataFrame(
        {"breakdown": "parts", "cell": cell, "persons": persons, "name": name, "worth": worth}
        for cell, persons in enumerate(parts)
        for name, worth in ((f"part {cell}", 1), ("total", 10))
    )
    assert shown_figures(terms, threshold).sort("name")["shown"].to_list() == expected
