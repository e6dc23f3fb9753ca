PYTHON ?= python3
BIN := .venv/bin

.PHONY: prove check test lint bench certificates

prove: .venv/.runtime
	$(BIN)/prover prove identities

check: .venv/.runtime
	$(BIN)/prover check identities --certificates certificates

test: .venv/.dev
	$(BIN)/python -m pytest

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# For example: make bench ORE_PYTHON=/path/to/python BENCH='claims --skip-slow'
bench: .venv/.runtime
	@$(BIN)/python -m benchmarks $(BENCH) $(if $(ORE_PYTHON),--ore-python '$(ORE_PYTHON)')

# Proved aside first: a failed run changes nothing, and a deleted subject leaves nothing behind.
certificates: .venv/.runtime
	rm -rf build/certificates
	$(BIN)/prover prove identities --out build/certificates
	rm -rf certificates
	mv build/certificates certificates

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.runtime: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	$(BIN)/python -m compileall -q prover
	touch $@

.venv/.dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	$(BIN)/python -m compileall -q prover
	touch $@ .venv/.runtime
