"""Arbel and Costemalle's reconciliation of permits and census surveys, and a robust variant."""

from cohorte.immigration.cache import fit_or_reuse
from cohorte.immigration.counts import FitSettings

__all__ = ["FitSettings", "fit_or_reuse"]
