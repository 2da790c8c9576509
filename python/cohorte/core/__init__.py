"""What every other package builds on: frames and arrays, DuckDB connections, and where the project is."""
