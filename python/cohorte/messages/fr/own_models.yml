own_folder_absent: "--models {{ folder }} : ce dossier n'existe pas. Donnez celui qui contient vos fichiers .sql."
own_folder_empty: "--models {{ folder }} : il ne contient aucun fichier .sql. Écrivez-en un par table à publier."
own_file_not_utf8: "{{ file }} : il n'est pas en UTF-8. Enregistrez-le de nouveau dans cet encodage."
own_model_not_sql: >-
  {{ file }} : vos modèles doivent être en SQL, car Python pourrait lire n'importe quel fichier. Sortez-le du dossier.
own_name_unusable: >-
  {{ file }} : son nom devient celui d'une table. Utilisez des lettres, des chiffres et _, en commençant par une lettre.
own_name_taken: "{{ file }} : une table publiée ou un autre de vos modèles s'appelle déjà {{ name }}. Renommez le fichier."
own_models_building: Calcul et test de vos modèles dans {{ folder }}
own_out_of_reach: >-
  Vos modèles ne peuvent lire que les tables publiées et, par ref(), vos autres modèles. Les données d'entrée, les tables
  internes et les autres fichiers sont hors de leur portée, pour qu'aucune ligne individuelle ne soit publiée.
own_test_failed: "{{ file }} : le test {{ test }} a échoué sur {{ rows | number }} ligne{{ 's' if rows > 1 }}."
own_table: Ajoutée aux tables de Cohorte par {{ file }}.
