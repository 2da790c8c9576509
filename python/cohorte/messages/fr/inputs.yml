reading: "{{ note }}"
