"""An open warehouse for population and migration statistics."""

__version__ = "0.1.0"

# Of the published file. It rises only if a reader of the previous format would be misled.
FORMAT_VERSION = 1
