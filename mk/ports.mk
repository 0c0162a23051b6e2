# The tests on other processors and with newer compilers, which docs/testing.md describes.
#
# make test-ports      installs the tools, and runs test-port-PROCESSOR for each
# make check-ports     lints each port's Rust
# make test-new-gcc    runs the tests of operators and headers with gcc 16; test-new-gxx those of C++

# Debian 12 has no gcc with decimals for aarch64, and a machine may have no rustup. conda-forge has what is missing.
PORT_TOOLS := build/ports
conda-install = micromamba create --quiet --yes --prefix "$(CURDIR)/$@" --channel conda-forge
$(PORT_TOOLS)/rust-src:
	$(conda-install) --no-deps rust-src=$$(rustc --version | cut -d ' ' -f 2)
$(PORT_TOOLS)/gcc-aarch64:
	$(conda-install) 'gcc_impl_linux-aarch64>=14' gxx_impl_linux-aarch64
$(PORT_TOOLS)/gcc-16:
	$(conda-install) gcc_impl_linux-64=16 gxx_impl_linux-64=16 'sysroot_linux-64>=2.34' fmt

.PRECIOUS: $(PORT_TOOLS)/sysroot/lib/rustlib/%
$(PORT_TOOLS)/sysroot/lib/rustlib/%: | $(PORT_TOOLS)/rust-src
	tools/rust-sysroot $(PORT_TOOLS)/rust-src/lib/rustlib/src/rust/library $* $(PORT_TOOLS)/sysroot
.PRECIOUS: $(PORT_TOOLS)/metadata/lib/rustlib/%
$(PORT_TOOLS)/metadata/lib/rustlib/%: | $(PORT_TOOLS)/rust-src
	tools/rust-sysroot $(PORT_TOOLS)/rust-src/lib/rustlib/src/rust/library $* $(PORT_TOOLS)/metadata check

WITH_METADATA := CARGO_ENCODED_RUSTFLAGS="--sysroot=$(CURDIR)/$(PORT_TOOLS)/metadata"
WITH_SYSROOT := CARGO_ENCODED_RUSTFLAGS="--sysroot=$(CURDIR)/$(PORT_TOOLS)/sysroot"

# What the emulated programs see of a system: Debian's own glibc, peers, GnuCOBOL and Python for that processor.
$(PORT_TOOLS)/debian-%/ready:
	tools/debian-root $(DEBIAN.$*) $(@D) gnucobol3 libintelrdfpmath-dev libmpfr6 python3 \
		$(if $(filter-out aarch64,$*),libdfp-dev)
	@touch $@

GCC.aarch64 := $(CURDIR)/$(PORT_TOOLS)/gcc-aarch64/bin/aarch64-conda-linux-gnu-gcc
GCC.powerpc64le := powerpc64le-linux-gnu-gcc
GCC.s390x := s390x-linux-gnu-gcc
# The tests that compile decimals run again with these. For a later Z, gcc 12 emits a few instructions whatever it is told.
AGAIN.powerpc64le := -mno-hard-dfp -mabi=ieeelongdouble
AGAIN.s390x := -mno-hard-dfp -march=z10

.PHONY: test-ports check-ports test-emulated test-new-gcc test-new-gxx \
	$(foreach verb,test check,$(PORTS:%=$(verb)-port-%))
test-ports: $(PORTS:%=test-port-%)
check-ports: $(PORTS:%=check-port-%)

# $(call lint-for,TARGET,MORE PACKAGES). Where `char` is unsigned, a cast that x86-64 needs looks idle.
lint-for = $(CARGO) clippy --locked --release --target $1 --target-dir "$(CARGO_DIR)/ports" \
	$(addprefix --package=,$2 decrt-bid decrt-decimal decrt-decnumber) -- -D warnings -A clippy::unnecessary_cast
$(PORTS:%=check-port-%): check-port-%: | $(PORT_TOOLS)/metadata/lib/rustlib/%-unknown-linux-gnu
	MAKEFLAGS= $(WITH_METADATA) $(call lint-for,$*-unknown-linux-gnu,decrt)

# That g++ needs its own library, ahead of Debian's.
NEWER_LIBSTDCXX := $(PORT_TOOLS)/debian-aarch64/lib/aarch64-linux-gnu/libstdc++.so.6
$(NEWER_LIBSTDCXX): $(PORT_TOOLS)/debian-aarch64/ready | $(PORT_TOOLS)/gcc-aarch64
	cp "$$("$(GCC.aarch64)" -print-file-name=$(@F))" $@

test-port-aarch64: $(NEWER_LIBSTDCXX)
$(PORTS:%=test-port-%): test-port-%: stage c-tools $(PORT_TOOLS)/debian-%/ready \
	| $(PORT_TOOLS)/sysroot/lib/rustlib/%-unknown-linux-gnu
	@tools/need qemu-user g++-$*-linux-gnu
	$(WITH_SYSROOT) $(MAKE) TARGET=$*-unknown-linux-gnu CC="$(GCC.$*)" test-emulated

# These call the library from Python, and so that machine's own runs them, with this one's pytest.
IN_PYTHON := $(patsubst %,c-tests/%.py,$(addprefix cobol/test_,against_decimal copybook items statements verbs) \
	$(addprefix bid/test_,against_intel elementary) $(addprefix decimal/test_,functions known))
DEBIAN_ROOT = $(PORT_TOOLS)/debian-$(PROCESSOR)
THEIR_PYTHON = PYTHONPATH=$(wildcard build/venv/lib/*/site-packages) \
	qemu-$(subst powerpc,ppc,$(PROCESSOR)) -L "$(CURDIR)/$(DEBIAN_ROOT)" $(DEBIAN_ROOT)/usr/bin/python3
WITH_DECIMALS := $(addprefix c-tests/,libgcc c23 stdio total cxx install/test_linking.py install/test_both_libraries.py)
EMULATED := $(WITH_DECIMALS) $(filter-out $(IN_PYTHON),$(wildcard $(patsubst %,c-tests/%/test_*.py,bid cobol decimal decnumber ports)) \
	c-tests/install/test_exports.py c-tests/install/test_ledger.py)

$(BUILD)/z-stand-in.so: c-tests/ports/z_stand_in.c $(DN_ORIGINAL_ARCHIVE)
	$(CC) -O2 $(WARNINGS) -shared -fPIC -isystem $(DN_ORIGINAL) -Wl,--exclude-libs,ALL -o $@ $^ -lm

test-emulated: export CASES ?= 40
test-emulated: stage decnumber-original $(if $(filter s390x,$(PROCESSOR)),$(BUILD)/z-stand-in.so)
	GCC="$(CC)" $(PYTEST) $(EMULATED)
	GCC="$(CC)" $(THEIR_PYTHON) -m pytest --quiet $(if $(ONLY),-k "$(ONLY)") $(IN_PYTHON)
	$(if $(AGAIN.$(PROCESSOR)),GCC="$(CC) $(AGAIN.$(PROCESSOR))" $(PYTEST) $(WITH_DECIMALS))

GCC_16 := $(CURDIR)/$(PORT_TOOLS)/gcc-16/bin/x86_64-conda-linux-gnu-
test-new-gcc: stage c-tools | $(PORT_TOOLS)/gcc-16
	GCC="$(GCC_16)gcc" NEW_GCC="$(GCC_16)gcc" LINKS=shared CASES=40 \
		$(PYTEST) $(filter-out %/cxx,$(WITH_DECIMALS)) c-tests/install/test_exports.py

test-new-gxx: | $(PORT_TOOLS)/gcc-16
	NEW_GXX="$(GCC_16)g++" $(MAKE) --no-print-directory test-cxx test-decimal
