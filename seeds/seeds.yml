seeds:
  - name: departements
    description: >
      The 101 départements with their regions (Insee, Code officiel géographique 2026)
      and their NUTS 3 codes (Eurostat, NUTS 2016).
    config:
      column_types: {zone: varchar, zone_name: varchar, region: varchar, region_name: varchar, nuts3: varchar}
  - name: national_events
    description: >
      Births and deaths of Eurostat's countries in some years, to four figures (demo_r_births, demo_r_deaths and
      demo_r_magec3). They only serve to tell a file of births from one of deaths. `nation` is Eurostat's code.
    config:
      column_types: {nation: varchar, year: integer, births: integer, deaths: integer}
  - name: guadeloupe_births
    description: >
      Births in Guadeloupe without Saint-Martin (Insee, DS_ETAT_CIVIL_NAIS_COMMUNES) and with it (Eurostat,
      demo_r_births). Their ratio takes Saint-Martin out of Eurostat's births.
    config:
      column_types: {year: integer, insee: integer, eurostat: integer}
  - name: countries
    description: >
      ISO 3166 alpha-2 codes by continent, with FX (metropolitan France), XK (Kosovo) and the former
      codes AN, CS, DD, SU, YU and ZR. Russia is in Europe and Turkey in Asia.
    config:
      column_types: {country: varchar, continent: varchar}
  - name: arbel_costemalle_table_5
    description: >
      Posterior means and standard deviations with tau = 1, from table 5 of J. Arbel and V. Costemalle (2016),
      Estimation des flux d'immigration, Économie et Statistique 483-484-485. `position` is the duration, or the year of a flow.
    config:
      column_types: {parameter: varchar, position: integer, mean: double, sd: double}
  - name: courgeau_lelievre_table_1
    description: >
      c = K (1 + l) from table 1, and k from the text, of D. Courgeau and É. Lelièvre (2004), Estimation des migrations
      internes de la période 1990-1999 et comparaison avec celles des périodes antérieures, Population 59(5).
    config:
      column_types: {level: varchar, start_year: integer, end_year: integer, c: double, k: double}
  - name: courgeau_lelievre_table_2
    description: Annual migration rates from table 2 of the same paper. Each period runs from 1 January to census day.
    config:
      column_types: {level: varchar, start_on: date, end_on: date, annual_rate: double}
