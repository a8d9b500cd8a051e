# uv finds or fetches the Python of .python-version. It is installed into .uv/ when not on the PATH.
PYTHON ?= python3
PORT ?= 8000
UV := $(shell uv --version >/dev/null 2>&1 && command -v uv || echo .uv/bin/uv)
SYNC = $(UV) sync --frozen --inexact --compile-bytecode
BIN := .venv/bin

.PHONY: run test test-slow test-corpus test-cluster test-daemon lint messages known-parts bench wheel dev

run: | $(UV)  ## Build a release from the bundled catalogs, and serve it on loopback
	$(SYNC) --no-dev
	$(BIN)/motionref build
	$(BIN)/motionref serve --edit --port $(PORT)

test: dev  ## Run the tests
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

test-slow: dev  ## Run the tests that read whole catalogs, or build many times
	$(BIN)/pytest -m slow --numprocesses auto --maxprocesses 4

test-corpus: dev  ## Score the reading of catalogs as they arrive, pictures included
	$(BIN)/pytest -m corpus

test-daemon: dev  ## Run the daemon through a week of editions
	$(BIN)/pytest -m daemon

test-cluster: dev  ## Build on Postgres, Redis and two Celery workers; needs both servers installed
	$(BIN)/pytest -m cluster

lint: dev  ## Check the format, the types and the direction of imports
	$(BIN)/ruff format --check
	$(BIN)/ruff check
	$(BIN)/mypy
	$(BIN)/lint-imports

messages: dev  ## Add new messages to each language's file, and drop those no longer used
	$(BIN)/python -m motionref.wording.extraction

known-parts: dev  ## Write the snapshot of bundled parts that inference takes as evidence
	MOTIONREF_HOME=$$(mktemp -d) sh -c "$(BIN)/motionref build && $(BIN)/python -m motionref.inference.mapping.known_parts"

bench: | $(UV)  ## Run every benchmark, or those named in TOPICS
	$(SYNC) --all-extras --group bench
	$(BIN)/python -m benchmarks $(TOPICS)

wheel: | $(UV)  ## Build the package into dist/
	$(UV) build --wheel

dev: | $(UV)  ## Install everything that the tests need into .venv/
	$(SYNC) --all-extras

# Debian's Python comes without venv, but often with pip.
.uv/bin/uv:
	($(PYTHON) -m venv .uv && .uv/bin/python -m pip install --quiet uv) \
		|| $(PYTHON) -m pip install --quiet --upgrade --target .uv uv \
		|| (echo "Install Python's venv module (apt install python3-venv), or uv." >&2; exit 1)
