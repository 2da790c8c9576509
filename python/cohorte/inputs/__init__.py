"""From the user's files to validated input tables.

Every file takes one path: `files` opens it as sheets of text, `sources` finds the reader of its format,
`tables` types and checks the reader's rows, and `combine` joins the files of each table.
`load` drives these steps and caches them.
"""
