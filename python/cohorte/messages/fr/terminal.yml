progress_starting: Démarrage
terminal_warning: "Avertissement : {{ text }}"
subject_name: >-
  {{ {'projection': 'Projection', 'pyramid': 'Pyramide', 'immigration': 'Immigration', 'mobility': 'Mobilité'}.get(subject, subject) }}

# After a build
summary_published: "{{ warehouse }} et {{ report }} publiés en {{ seconds | number }} s."
summary_subject: >-
  {{ subject }} : {{ filled }} {{ 'tables remplies' if filled > 1 else 'table remplie' }} sur {{ marts }}.{% if needs %} Pour
  la plupart des autres, il faut : {{ needs }}.{% endif %}
summary_notes: "Les hypothèses et les notes ({{ notes }}) sont dans marts.assumptions, et l'état de chaque table dans marts.build_status."
summary_try: "Essayez :"

# After a check
check_files: Fichiers
check_file: >-
  {{ file }} : {{ table }}, {{ rows | number }} ligne{{ 's' if rows > 1 }} ({{ layout }}{{ ', synthétique' if is_synthetic }})
check_notes: Notes
check_marts: Tables
check_would_fill: "Seraient remplies ({{ subject | lower }}) : {{ marts | join(', ') }}"
check_empty: "Resteraient vides : {{ marts | join(', ') }}. Il faut : {{ needs }}"
check_passed: Aucun problème trouvé.

demo_written: "{{ names | length }} fichiers synthétiques écrits dans {{ folder }} : {{ names | join(', ') }}"
