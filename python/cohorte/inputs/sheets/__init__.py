"""Turn a sheet as people keep it into a long table: `layout` reads its head, and `body` its rows."""
