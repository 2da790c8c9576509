out_of_space: "Le calcul n'a pas pu écrire dans {{ out }} : {{ error }}. Libérez de la place, puis relancez-le."
out_of_memory: La mémoire est insuffisante. Augmentez le paramètre memory_limit, ou diminuez threads, puis réessayez.
not_permitted: >-
  Un accès a été refusé au calcul : {{ error }}. Vérifiez les droits, ou indiquez un autre dossier avec --out.
system_refused: "Le calcul dans {{ out }} s'est arrêté : {{ error }}"
folder_name_unusable: >-
  {{ folder }} : un chemin qui contient # ou ? ne peut pas être utilisé ici. Indiquez un autre dossier avec --out.
cells_cut: >-
  , avec {{ cells | number }} texte{{ 's' if cells > 1 }} tronqué{{ 's' if cells > 1 }} à la limite d'Excel, soit
  {{ limit | number }} caractères
warehouse_missing: >-
  {{ path }} : il n'y a pas d'entrepôt ici. Lancez `cohorte build`, ou indiquez son dossier avec --out.
warehouse_locked: "{{ error }}\nSi un autre programme a ouvert le fichier, faites-le se connecter en lecture seule."
