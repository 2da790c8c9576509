"""France's uncertainty, which stands in where a country's own history is too short to measure it."""

# Standard deviations in 2021: see projection.spread.Spread.
NATIONAL = {"fertility_walk": 0.024, "mortality_walk": 0.014, "migration_level": 0.0013, "migration_noise": 0.0012}

# What four in five of the metropolitan départements' errors stayed under after ten years, once scaled to the observed
# country, from 2005, 2010 and 2015: by five-year group, and for totals. Then what 19 in 20 stayed under, over that.
SHARING_ERROR_BY_AGE = (
    *(0.058, 0.052, 0.033, 0.034, 0.06, 0.049, 0.048, 0.042, 0.035),
    *(0.027, 0.025, 0.034, 0.037, 0.026, 0.028, 0.033, 0.032, 0.057),
)
SHARING_ERROR_OF_TOTAL = 0.025
TAIL = 1.7
MEASURED_UNTIL = 2025
