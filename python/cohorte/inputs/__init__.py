"""From the user's files to validated input tables.

Every file takes one path: `documents` opens it as sheets of text, `recognise` finds a reader,
`validate` types and checks the reader's rows, and `combine` joins the files of each table.
`load` drives these steps and caches them.
"""
