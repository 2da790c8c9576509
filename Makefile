PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: install demo lint test bench docs lock

install: $(INSTALLED)

$(INSTALLED): requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Cohorte needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --compile --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -q python
	touch $@

demo: install
	$(BIN)/cohorte build

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 models analysis tests/dbt

# The oldest DuckDB that must open a published file, with the driver that BI tools use.
.venv/old-reader: $(INSTALLED)
	$(BIN)/python -m pip install --quiet --no-warn-conflicts --upgrade --target $@ \
		 "duckdb==1.1.3" "duckdb-engine==0.17.0" "sqlalchemy==2.0.44"

test: lint .venv/old-reader
	$(BIN)/pytest --numprocesses 2 --dist loadfile

# FRANCE names a folder of Insee's files. ONLY picks benchmarks, as in: make bench ONLY="engine startup"
bench: install
	$(BIN)/python -m benchmarks $(if $(FRANCE),--france "$(FRANCE)") $(ONLY)

docs: install
	$(BIN)/python docs/generate.py

# Needs uv. Run it after changing the dependencies in pyproject.toml.
lock:
	uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock
