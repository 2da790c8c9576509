"""One module for each producer's format, and one for tables in Cohorte's own layout."""
