"""The published file, and queries on it."""

from cohorte.warehouse.file import (
    OFFLINE,
    REPORT_FILE,
    SYNTHETIC_LABEL,
    SYNTHETIC_MARKER,
    WAREHOUSE_FILE,
    identifier,
    interrupt_queries,
    is_synthetic,
    language_of,
    literal,
    open_warehouse,
    swap_in,
    write_warehouse,
)

__all__ = [
    "OFFLINE",
    "REPORT_FILE",
    "SYNTHETIC_LABEL",
    "SYNTHETIC_MARKER",
    "WAREHOUSE_FILE",
    "identifier",
    "interrupt_queries",
    "is_synthetic",
    "language_of",
    "literal",
    "open_warehouse",
    "swap_in",
    "write_warehouse",
]
