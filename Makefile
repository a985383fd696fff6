PYTHON ?= python3
BIN := .venv/bin
NODE := .venv/node
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: site test lint prove mutate reference bench

# `prove` exits 2 where ABC is missing; the site then says that no proof was run.
site: .venv/installed
	$(BIN)/bivio prove || [ $$? -eq 2 ]
	$(BIN)/bivio build

test: .venv/installed
	$(BIN)/python -m compileall -q engine/bivio
	$(BIN)/behave --format null
	$(BIN)/pytest --numprocesses auto

lint: .venv/installed $(NODE)/installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(NODE)/node_modules/.bin/oxlint --deny-warnings --config site/oxlint.json site engine/bivio/editor/vscode
	$(NODE)/node_modules/.bin/tsc --project site
	$(NODE)/node_modules/.bin/tsc --project site/worker
	$(NODE)/node_modules/.bin/tsc --project engine/bivio/editor/vscode

prove mutate: .venv/installed
	$(BIN)/bivio $@

reference: .venv/installed
	$(BIN)/python -m bivio.publish.reference

bench: .venv/installed
	$(BIN)/python engine/bench/ratios.py $(ROWS)
	$(if $(ROWS),,$(BIN)/python engine/bench/tracks.py)

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable '.[dev]'
	$(INSTALL) --only-binary :all: pyosys || echo "No ABC wheel for this machine: all but 'bivio prove' will work."
	touch $@

$(NODE)/installed: site/package.json .venv/installed
	mkdir -p $(NODE)
	cp site/package.json $(NODE)
	npm install --prefix $(NODE) --no-package-lock --no-audit --no-fund
	touch $@
