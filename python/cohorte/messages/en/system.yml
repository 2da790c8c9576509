out_of_space: "The build could not write to {{ out }}: {{ error }}. Free some space, and build again."
out_of_memory: There is not enough memory. Raise the setting memory_limit, or lower threads, and try again.
not_permitted: "The build was refused access: {{ error }}. Check the permissions, or give another folder with --out."
system_refused: "The build in {{ out }} stopped: {{ error }}"
folder_name_unusable: "{{ folder }}: a path with # or ? cannot be used here. Give another folder with --out."
cells_cut: ", with {{ cells | number }} texts cut to Excel's {{ limit | number }} characters"
warehouse_missing: "{{ path }}: there is no warehouse here. Run `cohorte build`, or give its folder with --out."
warehouse_locked: "{{ error }}\nIf another program has the file open, make it connect read-only."
