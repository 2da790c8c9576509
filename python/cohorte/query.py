"""The released import path of `cohorte.warehouse.query`."""

from cohorte.warehouse.query import print_query

__all__ = ["print_query"]
