# Lists of addresses
fetch_list_unreadable: "{{ path }}: it cannot be read as a YAML list of addresses ({{ reason }}). Check the file."
fetch_list_empty: '{{ path }}: it lists no file. Start each entry with "- name:", and give its "url:" below.'
fetch_entry_fields: >-
  {{ place }}: an entry needs a name and a url, and may have {{ optional | listing }}. Give each once, as text, and no
  other field.
fetch_entry_name: >-
  {{ place }}: "{{ name }}" cannot be the name of an input file. Give a plain name, without a folder or a leading dot.
fetch_name_repeated: "{{ place }}: an earlier file is also named {{ name }}. Rename one, say by adding its year."
fetch_not_an_address: '{{ place }}: "{{ url }}" is not a web address. Give one that starts with https:// or http://.'
fetch_listed: |-
  {{ name }}{% if holds %}: {{ holds }}{% endif %}
    Address: {{ url }}{% if not tried %} (not tried){% endif %}{% if page %}
    Page:    {{ page }}{% endif %}{% if licence %}
    Licence: {{ licence }}{% endif %}{% if source or date %}
    Noted{% if date %} on {{ date }}{% endif %}{% if source %} from {{ source }}{% endif %}{% endif %}

# The run
fetch_needs_folder: Name the folder to fill, as in "cohorte fetch france data", or add --list to print the addresses.
fetch_no_folder: "{{ folder }}: this folder cannot be made ({{ reason }}). Name another."
fetch_running: "{{ folder }}: another cohorte fetch is filling this folder. Wait for it to end."
fetch_progress: "{{ name }}: {{ (done / 1e6) | number(1) }}{% if total %} of {{ (total / 1e6) | number(1) }}{% endif %} MB"
fetch_retrying: "{{ name }}: {{ reason }} Trying again in {{ seconds }} s."
fetch_saved: "{{ name }}: downloaded, {{ (size / 1e6) | number(1) }} MB."
fetch_skipped: "{{ name }}: already there."
fetch_going_on: "{{ name }}: failed; see below."
fetch_failed: |-
  {{ target }}: {{ reason }}
    Address: {{ url }}{% if page %}
    You can look for the file on its producer's page, and save it under that name: {{ page }}{% endif %}
fetch_incomplete: "{{ failed }} of {{ count }} files could not be had. Run the command again to try only those."
fetch_complete: Every file is in {{ folder }}. Give that folder to "cohorte check --data" to see what each is read as.

# Why a file could not be had
fetch_moved: the server has no file at this address (HTTP {{ status }}). It has probably moved, or has a newer edition.
fetch_refused: the server, or your proxy, did not give the file (HTTP {{ status }}).
fetch_busy: the server is busy or out of order (HTTP {{ status }}).
fetch_no_answer: the server does not answer. Check your connection, and set HTTPS_PROXY if you need a proxy.
fetch_proxy: your proxy does not answer, or refuses the request. Check HTTPS_PROXY and HTTP_PROXY, and their password.
fetch_certificate: >-
  the server's certificate is not trusted. If your network inspects HTTPS, set REQUESTS_CA_BUNDLE to the file of its
  certificates.
fetch_cut: the download was cut short.
fetch_cannot_resume: the file has changed, or the server cannot resume it, so it must start again.
fetch_unusable: the address, its redirection or your proxy's address cannot be followed ({{ kind }}).
fetch_wrong_content: what the server sent is {{ fault }}, and was not kept. The file may have moved.
fetch_wrong_file_there: the file already there is {{ fault }}. Delete it to download it again.
fetch_is_empty: empty
fetch_is_a_page: a web page or an error message
fetch_is_damaged: not a whole {{ suffix }} file
