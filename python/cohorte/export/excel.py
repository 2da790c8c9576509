"""What Excel can hold, and how to hand it text that stays text."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

FONT = "Arial"  # every system has it or its twin, so that columns and pages keep their width
LONGEST_CELL = 2**15 - 1  # in UTF-16 units, as Excel counts


def fitted(text: str) -> str:
    """A text too long for a cell is cut, and ends in an ellipsis."""
    if len(text) <= LONGEST_CELL // 2 or len(units := text.encode("utf-16-le")) <= 2 * LONGEST_CELL:
        return text
    return units[: 2 * (LONGEST_CELL - 1)].decode("utf-16-le", "ignore") + "…"


@contextmanager
def new_workbook(path: Path, *, streamed: bool = False) -> Iterator[Any]:
    """Saved only if the block ends well. Write text with `write_string`: `write` would guess at formulas."""
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    options = {"constant_memory": streamed, "use_zip64": streamed, "tmpdir": path.parent}
    book = Workbook(path, options | {"default_format_properties": {"font_name": FONT, "font_size": 10}})
    try:
        yield book
        book.close()
    except FileCreateError as error:
        raise OSError(str(error)) from None
    finally:
        # Windows cannot remove the scratch files of streamed sheets while they are open.
        for sheet in book.worksheets():
            if sheet.row_data_fh:
                sheet.row_data_fh.close()
