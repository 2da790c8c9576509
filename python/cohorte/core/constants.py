"""The constants that Python shares with SQL. Their values and meanings are in macros/constants.sql."""

import re
from pathlib import Path

from cohorte.core.project import constants_file


def _read(path: Path) -> dict[str, str]:
    return dict(re.findall(r"{% macro (\w+)\(\) %}(.*){% endmacro %}", path.read_text(encoding="utf-8")))


_VALUES = _read(constants_file())

SHARE_OF_BOYS = float(_VALUES["share_of_boys"])
TOP_AGE = int(_VALUES["top_age"])
OPEN_AGE = int(_VALUES["open_age"])
YOUNGEST_OPEN_AGE = int(_VALUES["youngest_open_age"])
RECORD_YEARS = int(_VALUES["record_years"])
