# make example     build the library, and run a small ledger on it
# make test        run every test; make check runs the quick ones of the core
# make install     install under PREFIX (/usr/local), or under DESTDIR before it; make uninstall removes that
# make bench       compare with libgcc, Intel's library, libdfp and decNumber
# make lint        run the linters; make headers rewrites the generated headers, reference and man pages
# make deb, dist   build Debian packages, or archives of the source and of the libraries
# make test-ports  build and test for other processors and systems; make TARGET=... builds for any one
# make fuzz        run every fuzz target, for FUZZ_SECONDS each
#
# Everything is first laid out as an installed tree, in build/stage. Tests and benchmarks use that tree, and
# `make install` copies it. Each file in mk/ adds its part to these targets.

PREFIX ?= /usr/local
LIBDIR ?= lib
CARGO ?= cargo
CFLAGS ?= -O2
FUZZ_SECONDS ?= 600
# Rust's name for another machine. Only the command line sets it.
TARGET :=
# The General Decimal Arithmetic Testcases. Without them, their tests are reported as skipped.
DECTEST ?= ../shared/dectest

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Relative, since make cannot name a file whose path has a space.
BUILD := build$(TARGET:%=/%)
STAGE := $(BUILD)/stage
CARGO_DIR := $(or $(CARGO_TARGET_DIR),target)
WARNINGS := -Wall -Wextra -Werror
PKG_CONFIG := PKG_CONFIG_PATH="$(CURDIR)/$(STAGE)/lib/pkgconfig" pkg-config

.PHONY: all stage example test bench fuzz lint headers clean
.DELETE_ON_ERROR:
# Cargo would look for make's job server there.
unexport MFLAGS

all: stage

FIRST := mk/machine.mk mk/formats.mk mk/libraries.mk mk/variants.mk
include $(FIRST) $(filter-out $(FIRST),$(sort $(wildcard mk/*.mk)))

# pkg-config quotes its answer for a shell, and so eval reads it.
example: stage-runtime
	@tools/need pkg-config
	eval "set -- $$($(PKG_CONFIG) --cflags --libs decrt)" && \
		$(CC) $(CFLAGS) $(WARNINGS) $(LDFLAGS) -o $(BUILD)/ledger examples/ledger.c "$$@"
	$(BUILD)/ledger examples/ledger.txt

headers:
	$(CARGO) run --locked --quiet --package decrt-headers -- include
	python3 -B tools/reference .

clean:
	rm -rf $(BUILD) "$(CARGO_DIR)"

FORCE:
