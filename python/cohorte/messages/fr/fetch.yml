# Lists of addresses
fetch_list_unreadable: >-
  {{ path }} : ce fichier ne se lit pas comme une liste d'adresses en YAML ({{ reason }}). Vérifiez-le.
fetch_list_empty: >-
  {{ path }} : la liste ne contient aucun fichier. Commencez chaque entrée par « - name: », et donnez son « url: » en
  dessous.
fetch_entry_fields: >-
  {{ place }} : une entrée demande name et url, et peut avoir {{ optional | listing }}. Donnez chaque champ une seule
  fois, sous forme de texte, et aucun autre champ.
fetch_entry_name: >-
  {{ place }} : « {{ name }} » ne peut pas être le nom d'un fichier de données. Donnez un nom simple, sans dossier ni
  point initial.
fetch_name_repeated: >-
  {{ place }} : un fichier précédent s'appelle aussi {{ name }}. Renommez l'un des deux, par exemple en ajoutant son
  année.
fetch_not_an_address: >-
  {{ place }} : « {{ url }} » n'est pas une adresse web. Donnez-en une qui commence par https:// ou http://.
fetch_listed: |-
  {{ name }}{% if holds %} : {{ holds | term }}{% endif %}
    Adresse : {{ url }}{% if not tried %} (non essayée){% endif %}{% if page %}
    Page :    {{ page }}{% endif %}{% if licence %}
    Licence : {{ licence | term }}{% endif %}{% if source or date %}
    Adresse relevée{% if date %} le {{ date }}{% endif %}{% if source %} d'après {{ source | term }}{% endif %}{% endif %}

# The run
fetch_needs_folder: >-
  Indiquez le dossier à remplir, comme dans `cohorte fetch france donnees`, ou ajoutez --list pour afficher les
  adresses.
fetch_no_folder: "{{ folder }} : ce dossier ne peut pas être créé ({{ reason }}). Indiquez-en un autre."
fetch_running: "{{ folder }} : une autre commande cohorte fetch remplit ce dossier. Attendez qu'elle se termine."
fetch_progress: >-
  {{ name }} : {{ (done / 1e6) | number(1) }}{% if total %} sur {{ (total / 1e6) | number(1) }}{% endif %} Mo
fetch_retrying: "{{ name }} : {{ reason }} Nouvel essai dans {{ seconds }} s."
fetch_saved: "{{ name }} : téléchargé, {{ (size / 1e6) | number(1) }} Mo."
fetch_skipped: "{{ name }} : déjà présent."
fetch_going_on: "{{ name }} : échec, voir plus bas."
fetch_failed: |-
  {{ target }} : {{ reason }}
    Adresse : {{ url }}{% if page %}
    Vous pouvez chercher le fichier sur la page de son producteur, et l'enregistrer sous ce nom : {{ page }}{% endif %}
fetch_incomplete: >-
  {{ failed }} fichier{{ 's' if failed > 1 }} sur {{ count }}
  {{ "n'ont pas pu être obtenus" if failed > 1 else "n'a pas pu être obtenu" }}. Relancez la commande : elle ne
  téléchargera que ce qui manque.
fetch_complete: >-
  Tous les fichiers sont dans {{ folder }}. Donnez ce dossier à `cohorte check --data` pour voir comment chacun est lu.

# Why a file could not be had
fetch_moved: >-
  le serveur n'a pas de fichier à cette adresse (HTTP {{ status }}). Il a sans doute été déplacé, ou remplacé par une
  édition plus récente.
fetch_refused: le serveur, ou votre proxy, n'a pas fourni le fichier (HTTP {{ status }}).
fetch_busy: le serveur est surchargé ou en panne (HTTP {{ status }}).
fetch_no_answer: >-
  le serveur ne répond pas. Vérifiez votre connexion, et définissez HTTPS_PROXY si vous passez par un proxy.
fetch_proxy: >-
  votre proxy ne répond pas, ou refuse la requête. Vérifiez HTTPS_PROXY et HTTP_PROXY, ainsi que leur mot de passe.
fetch_certificate: >-
  le certificat du serveur n'est pas reconnu. Si votre réseau inspecte les connexions HTTPS, indiquez dans
  REQUESTS_CA_BUNDLE le fichier de ses certificats.
fetch_cut: le téléchargement a été interrompu.
fetch_cannot_resume: "le fichier a changé, ou le serveur ne sait pas reprendre son envoi : il faut recommencer."
fetch_unusable: l'adresse, sa redirection ou l'adresse de votre proxy ne peut pas être suivie ({{ kind }}).
fetch_wrong_content: >-
  ce que le serveur a envoyé est {{ fault }}, et n'a pas été conservé. Le fichier a peut-être été déplacé.
fetch_wrong_file_there: le fichier déjà présent est {{ fault }}. Supprimez-le pour le télécharger de nouveau.
fetch_is_empty: vide
fetch_is_a_page: une page web ou un message d'erreur
fetch_is_damaged: un fichier {{ suffix }} incomplet ou endommagé
