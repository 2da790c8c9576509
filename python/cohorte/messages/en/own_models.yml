own_folder_absent: "--models {{ folder }}: there is no such folder. Give the one that holds your .sql files."
own_folder_empty: "--models {{ folder }}: it holds no .sql file. Write one for each table to publish."
own_file_not_utf8: "{{ file }}: it is not in UTF-8. Save it again in that encoding."
own_model_not_sql: "{{ file }}: your own models must be SQL, since Python could read any file. Move it out of the folder."
own_name_unusable: "{{ file }}: its name becomes that of a table. Use letters, digits and _, and start with a letter."
own_name_taken: "{{ file }}: a mart or another of your models is already named {{ name }}. Rename the file."
own_models_building: Building and testing your models in {{ folder }}
own_out_of_reach: >-
  Your models can read only the published marts and, through ref(), each other. Inputs, internal tables and other
  files are out of their reach, so that no person's row is published.
own_test_failed: "{{ file }}: the test {{ test }} failed on {{ rows | number }} row{{ 's' if rows > 1 }}."
own_table: Added to Cohorte's marts by {{ file }}.
