PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
COMPILE := uv pip compile pyproject.toml --universal --generate-hashes
CHROMIUM := $(or $(HYDROMARK_TEST_CHROMIUM),$(shell command -v chromium || command -v chromium-browser || command -v google-chrome))

.PHONY: install demo test lint lint-js strings bench lock
.NOTPARALLEL:

install: .venv/.requirements

demo: .venv/.requirements
	$(BIN)/hydromark demo $(ARGS)

# The tests marked `server` need PostgreSQL and Redis. `.ci/run` runs them.
test: .venv/.requirements-test
	@$(if $(CHROMIUM),true,echo "No Chromium is installed, so the browser tests are left out.")
	$(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal -m "not server$(if $(CHROMIUM),, and not browser)" $(ARGS)

lint: .venv/.requirements-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/lint-imports
	$(BIN)/mypy
	$(BIN)/hydromark makemigrations --check --dry-run

# Needs Node 18 or later.
lint-js: node_modules/.package-lock.json
	npx --no eslint -- --max-warnings 0 static

# Lists the strings that lack a Ukrainian translation, and the files that they come from.
strings: .venv/.requirements
	@$(BIN)/python -m tests.strings

bench: .venv/.requirements-test
	@set -e; for file in benchmarks/[a-z]*.py; do \
		if grep -q '^if __name__' $$file; then $(BIN)/python -m benchmarks.$$(basename $$file .py); fi; \
	done

# Needs uv. `make lock ARGS=--upgrade` takes newer versions.
lock:
	$(COMPILE) $(ARGS) -o requirements.txt
	$(COMPILE) $(ARGS) --extra test -c requirements.txt -o requirements-test.txt
	$(COMPILE) $(ARGS) --extra test --extra dev -c requirements-test.txt -o requirements-dev.txt

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund --ignore-scripts

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Hydromark needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.%: %.txt pyproject.toml | $(BIN)/python
	@echo "Installing $< into .venv"
	@$(PIP) --no-compile --require-hashes -r $<
	@$(PIP) --no-deps --editable .
	@# pip would compile on one core, and the libraries' own tests too.
	@$(BIN)/python -W ignore -m compileall -qq -j 0 -x '/tests?/' .venv/lib hydro_site grading solver || true
	@touch $@
