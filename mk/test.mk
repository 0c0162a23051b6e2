# The tests, which docs/testing.md describes. ONLY picks tests in c-tests by name.
#
# make check         the quick tests of the core, in Rust and through C
# make test-FOLDER   the tests in c-tests/FOLDER

export DECTEST

FOLDERS := $(filter-out ports systems,$(patsubst c-tests/%/,%,$(sort $(dir $(wildcard c-tests/*/test_*.py)))))
IN_PARALLEL = --no-print-directory --output-sync=line $(if $(filter -j%,$(MAKEFLAGS)),,--jobs=$$(nproc))
CARGO_TEST := MAKEFLAGS= $(CARGO) test --locked --quiet

# pytest and the linters.
PYTHON := build/venv/bin/python
PYTEST = $(PYTHON) -m pytest --quiet --numprocesses=auto --dist=worksteal $(if $(ONLY),-k "$(ONLY)")

build/venv/ready: c-tests/requirements.txt
	@tools/need python3 python3-venv
	python3 -m venv $(@D)
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --no-compile --requirement $<
	@touch $@

.PHONY: c-tools rust-tools check check-c check-rust $(FOLDERS:%=test-%) \
	$(addprefix test-,c rust release oracle programs valgrind decnumber-clients toolchain bid-clients)

c-tools: build/venv/ready
	@tools/need pkg-config g++ cmake locales valgrind libdfp-dev gnucobol3 clang lld mold musl-tools \
		libtool-bin libintelrdfpmath-dev libfmt-dev qemu-user man-db

rust-tools:
	@tools/need libclang-dev libmpfr-dev libgmp-dev

test:
	@$(MAKE) $(IN_PARALLEL) test-rust test-c
	@[ -f "$(DECTEST)/ddAdd.decTest" ] || echo "The decTest cases were skipped. To run them, unpack" \
		"https://speleotrove.com/decimal/dectest.zip and give its folder: make test DECTEST=FOLDER"

test-c: stage c-tools decnumber-original
	$(PYTEST) c-tests

test-rust: rust-tools test-math-tables
	$(CARGO_TEST) --workspace
	$(CARGO_TEST) --package decrt-core --all-features --test traits

test-crate-%: rust-tools
	$(CARGO_TEST) --package decrt-$*

$(FOLDERS:%=test-%): test-%: c-tools
	$(PYTEST) c-tests/$*

$(FOLDERS:%=test-%): stage-runtime
test-decimal: stage-decrt-decimal

test-bid: stage
test-cobol: stage-cobol test-crate-cobol
test-decnumber: stage decnumber-original test-crate-precise
test-install test-clients: stage

check:
	@$(MAKE) $(IN_PARALLEL) check-c check-rust

check-c: stage-runtime c-tools
	LINKS=shared CASES=$(or $(CASES),40) $(PYTEST) c-tests/libgcc/test_libgcc.py \
		$(patsubst %,c-tests/c23/test_%.py,dectest elementary math text)

check-rust: rust-tools
	$(CARGO_TEST) --package decrt-core --lib --test properties --test tiers

test-release:
	c-tests/install/release

# Selections across the folders.
test-oracle: TESTS := libgcc c23
test-programs: TESTS := libgcc/test_programs.py c23/test_programs.py stdio cxx install
test-valgrind: TESTS := c23/test_any_bits.py::test_memory_under_valgrind
test-decnumber-clients: TESTS := clients/test_decnumber.py
test-bid-clients: TESTS := clients/test_intel.py
test-bid-clients: stage-bid
test-toolchain: TESTS := clients/test_toolchain.py
test-programs test-decnumber-clients test-toolchain: stage
test-oracle test-programs test-valgrind test-decnumber-clients test-toolchain test-bid-clients: stage-runtime c-tools
	$(PYTEST) $(TESTS:%=c-tests/%)
