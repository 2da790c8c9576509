progress_starting: Starting
terminal_warning: "Warning: {{ text }}"
subject_name: >-
  {{ {'projection': 'Projection', 'pyramid': 'Pyramid', 'immigration': 'Immigration', 'mobility': 'Mobility'}.get(subject, subject) }}

# After a build
summary_published: Published {{ warehouse }} and {{ report }} in {{ seconds | number }} s.
summary_subject: >-
  {{ subject }}: {{ filled }} of {{ marts }} marts filled.{% if needs %} Most of the rest need {{ needs }}.{% endif %}
summary_notes: "{{ notes }} assumptions and notes are in marts.assumptions, and each mart in marts.build_status."
summary_try: "Try:"

# After a check
check_files: Files
check_file: >-
  {{ file }}: {{ table }}, {{ rows | number }} row{{ 's' if rows != 1 }} ({{ layout }}{{ ', synthetic' if is_synthetic }})
check_notes: Notes
check_marts: Marts
check_would_fill: "Would fill {{ subject | lower }}: {{ marts | join(', ') }}"
check_empty: "Empty {{ marts | join(', ') }}: needs {{ needs }}"
check_passed: No problem found.

demo_written: "Wrote {{ names | length }} synthetic files to {{ folder }}: {{ names | join(', ') }}"
