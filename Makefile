BIN := .venv/bin
INSTALLED := .venv/installed
WITH_TOOLS := .venv/tools-installed

.PHONY: install tools demo lint pytest test bench docs lock

# What a user needs. PYTHON=path/to/python picks the interpreter.
install: $(INSTALLED)

$(INSTALLED): requirements.lock pyproject.toml
	@sh scripts/install.sh --editable .
	@touch $@

# What the tests, the linters and the benchmarks need besides.
tools: $(WITH_TOOLS)

$(WITH_TOOLS): requirements.lock pyproject.toml
	@sh scripts/install.sh --editable '.[dev]'
	@touch $(INSTALLED) $@

demo: install
	$(BIN)/cohorte build

lint: tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint --processes 2 models analysis tests/dbt

# The oldest DuckDB that must open a published file, with the driver that BI tools use.
.venv/old-reader: | tools
	$(BIN)/python -m pip install --quiet --no-warn-conflicts --upgrade --target $@ \
		 "duckdb==1.1.3" "duckdb-engine==0.17.0" "sqlalchemy==2.0.44"

pytest: tools .venv/old-reader
	$(BIN)/pytest --numprocesses 2 --dist loadfile

test: lint pytest

# FRANCE names a folder of Insee's files. ONLY picks benchmarks, as in: make bench ONLY="engine startup"
bench: tools
	$(BIN)/python -m benchmarks $(if $(FRANCE),--france "$(FRANCE)") $(ONLY)

docs: install
	$(BIN)/python docs/generate.py

# Run it after changing the dependencies in pyproject.toml.
lock: install
	PATH="$$PATH:$(BIN)" uv pip compile pyproject.toml --extra dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock
