zoning_undated: >-
  {{ file }}: it does not say which year's communes it lists. Put the year in its name, as in epci_2024.
