demo_label: |
  Les fichiers de ce dossier sont synthétiques : ils décrivent un pays inventé.
  Tant que ce fichier est là, Cohorte signale comme synthétique tout ce qu'il construit à partir du dossier.
  Supprimez-le quand vous les aurez tous remplacés par vos propres données.
demo_folder_taken: "{{ folder }} : ce n'est pas un dossier vide, et rien n'est écrasé. Donnez-en un nouveau."
demo_is_large: Pour des modèles qui s'ouvrent dans un tableur, lancez `cohorte demo --small` avec un autre dossier.
demo_is_small: Remplacez les lignes de ceux dont vous avez besoin, puis supprimez les autres et {{ marker }}.
