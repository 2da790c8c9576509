seeds:
  - name: departements
    description: >
      The 101 départements with their regions (Insee, Code officiel géographique 2026)
      and their NUTS 3 codes (Eurostat, NUTS 2016).
    config:
      column_types: {zone: varchar, zone_name: varchar, region: varchar, region_name: varchar, nuts3: varchar}
