demo_label: |
  The files in this folder are synthetic: they describe an invented country.
  While this file is here, Cohorte labels whatever it builds from the folder as synthetic.
  Delete it once you have replaced them all with your own data.
demo_folder_taken: "{{ folder }}: this is not an empty folder, and nothing is overwritten. Give a new one."
demo_is_large: For templates that open in a spreadsheet, use `cohorte demo --small` with another folder.
demo_is_small: Replace the rows of those that you need, and delete the others and {{ marker }}.
