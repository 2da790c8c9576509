generating_demo: Création des données synthétiques de la démonstration
compiling_project: Compilation du projet dbt, une seule fois pour cette version
starting_dbt: Démarrage de dbt
project_needs_dbt: "Un modèle ou un test ajouté ne peut être exécuté que par dbt, donc tout est recalculé : voir docs/rebuilds.md"
rebuilding: Mise à jour de ce qui a changé depuis le dernier calcul
building_model: "Calcul de {{ model }} ({{ number }}/{{ total }})"
publishing: Publication
nothing_changed: Rien n'a changé depuis le dernier calcul
waiting_for_build: "Attente de la fin d'un autre calcul dans {{ out }}"
out_is_a_file: "--out {{ out }} : c'est un fichier. Indiquez un dossier."
test_failed: "Le test {{ test }} a échoué sur {{ rows | number }} {{ 'ligne' if rows == 1 else 'lignes' }}."
model_failed: "{{ model }} : {{ error }}"
contract_broken: "Ses colonnes ne sont pas celles de son contrat. Il donne {{ columns | join(', ') }}."
full_log: "Le journal complet est {{ log }}."
dbt_stopped: "dbt s'est arrêté : {{ reason or 'interruption' }}"
