# The linters. C and C++ are held to $(WARNINGS) wherever they are compiled.

LINTERS := $(BUILD)/linters
PYTHON_SOURCES = $(shell find . -name '*.py' ! -name 'test_*' ! -path '*tests/*' ! -path '*/target/*' ! -path './build/*')

$(LINTERS)/bin/mypy:
	@tools/need python3 python3-venv
	python3 -m venv $(LINTERS)
	$(LINTERS)/bin/pip install --quiet 'ruff>=0.6' 'mypy>=1.10'

lint: $(LINTERS)/bin/mypy
	@tools/need libclang-dev libmpfr-dev libgmp-dev
	$(CARGO) fmt --all --check
	$(CARGO) clippy --workspace --all-targets -- -D warnings
	$(LINTERS)/bin/ruff check --no-cache .
	@# Folder by folder, since each is a program of its own.
	for folder in $(sort $(dir $(PYTHON_SOURCES))); do \
		$(LINTERS)/bin/mypy --strict --cache-dir=$(BUILD)/mypy $$(ls $$folder*.py | grep -v /test_) || exit; done
