"""Arbel and Costemalle's reconciliation of permits and census surveys, and a robust variant.

Importing this package does not import PyMC: only a fit that is not in the cache does.
"""

import os
import warnings

from cohorte.immigration.cache import fit_or_reuse
from cohorte.immigration.counts import FitSettings

# Numba compiles the models, so PyTensor need not look for a C++ compiler, which users may lack.
os.environ.setdefault("PYTENSOR_FLAGS", "cxx=")
warnings.filterwarnings("ignore", r"\s*ArviZ is undergoing", FutureWarning)

__all__ = ["FitSettings", "fit_or_reuse"]
