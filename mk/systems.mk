# The tests of the portable libraries on the systems that libdecrt does not serve, which docs/testing.md describes.
#
# make test-port-NAME    installs a system's tools, builds for it, and runs c-tests/systems
# make check-port-NAME   lints the Rust for it
# make test-ports-quick  what CI runs: the tests on musl, and the lint for one target of each kind
# make test-jq-NAME      builds jq on our libdecnumber, for musl, i686 or mingw
#
# Each system has a row: Rust's target, the Debian packages, and where they differ from the defaults, the C compiler
# and the command that runs a program. A system whose RUN is `-` is only built and linked.

SYSTEMS := musl glibc-2.17 i686 armv7 riscv64 mingw mingw32 msvc msvc32 wasm macos-arm64 macos-x86-64
TOOLS := $(CURDIR)/$(PORT_TOOLS)

RUST.musl := x86_64-unknown-linux-musl
NEEDS.musl := musl-tools

OLD_GLIBC := $(TOOLS)/glibc-2.17/x86_64-conda-linux-gnu/sysroot
RUST.glibc-2.17 := x86_64-unknown-linux-gnu
NEEDS.glibc-2.17 := clang lld
CC.glibc-2.17 := clang --sysroot=$(OLD_GLIBC) --gcc-toolchain=/usr -fuse-ld=lld -static-libgcc -Qunused-arguments
RUN.glibc-2.17 := $(OLD_GLIBC)/lib64/ld-linux-x86-64.so.2 --library-path $(OLD_GLIBC)/lib64
stage-port-glibc-2.17: | $(PORT_TOOLS)/glibc-2.17
$(PORT_TOOLS)/glibc-2.17:
	$(conda-install) sysroot_linux-64=2.17

RUST.i686 := i686-unknown-linux-gnu
NEEDS.i686 := gcc-i686-linux-gnu libc6-dev-i386-cross qemu-user
RUN.i686 := qemu-i386 /usr/i686-linux-gnu/lib/ld-linux.so.2 --library-path /usr/i686-linux-gnu/lib

RUST.armv7 := armv7-unknown-linux-gnueabihf
NEEDS.armv7 := gcc-arm-linux-gnueabihf libc6-dev-armhf-cross qemu-user
RUN.armv7 := qemu-arm -L /usr/arm-linux-gnueabihf

RUST.riscv64 := riscv64gc-unknown-linux-gnu
NEEDS.riscv64 := gcc-riscv64-linux-gnu libc6-dev-riscv64-cross qemu-user
RUN.riscv64 := qemu-riscv64 -L /usr/riscv64-linux-gnu

WINE := env WINEPREFIX=$(TOOLS)/wine WINEDEBUG=-all wine
stage-port-mingw stage-port-msvc: | $(PORT_TOOLS)/wine
$(PORT_TOOLS)/wine:
	@tools/need wine wine64
	@mkdir -p $(@D)
	$(WINE) wineboot --init

RUST.mingw := x86_64-pc-windows-gnu
NEEDS.mingw := gcc-mingw-w64-x86-64-win32
RUN.mingw := $(WINE)

RUST.mingw32 := i686-pc-windows-gnu
NEEDS.mingw32 := gcc-mingw-w64-i686-win32
RUN.mingw32 := -

# Microsoft's headers and libraries are not free, so c-tests/systems/msvc stands in for the little that is used.
msvc-cc = clang --target=$(RUST.$1) -fuse-ld=lld -isystem $(TOOLS)/$1 -L$(TOOLS)/$1 -Qunused-arguments
RUST.msvc := x86_64-pc-windows-msvc
NEEDS.msvc := clang lld
CC.msvc := $(call msvc-cc,msvc)
RUN.msvc := $(WINE)

RUST.msvc32 := i686-pc-windows-msvc
NEEDS.msvc32 := clang lld
CC.msvc32 := $(call msvc-cc,msvc32)
RUN.msvc32 := -

stage-port-msvc stage-port-msvc32: stage-port-%: $(PORT_TOOLS)/%/libcmt.lib
$(PORT_TOOLS)/%/libcmt.lib: $(wildcard c-tests/systems/msvc/*)
	@tools/need clang llvm
	c-tests/systems/msvc/build $(RUST.$*) $(@D)

RUST.wasm := wasm32-wasip1
NEEDS.wasm := clang lld wasi-libc libclang-rt-14-dev-wasm32 $(if $(shell command -v node),,nodejs)
CC.wasm := clang --target=wasm32-wasi --sysroot=/usr
RUN.wasm := node --no-warnings $(CURDIR)/c-tests/systems/wasi.mjs

# Zig has Apple's C headers, and a linker for Mach-O.
RUST.macos-arm64 := aarch64-apple-darwin
CC.macos-arm64 := $(TOOLS)/zig/ziglang/zig cc -target aarch64-macos -fno-sanitize=undefined
RUN.macos-arm64 := -
RUST.macos-x86-64 := x86_64-apple-darwin
CC.macos-x86-64 := $(TOOLS)/zig/ziglang/zig cc -target x86_64-macos -fno-sanitize=undefined
RUN.macos-x86-64 := -
stage-port-macos-arm64 stage-port-macos-x86-64: | $(PORT_TOOLS)/zig
$(PORT_TOOLS)/zig: | build/venv/ready
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --no-compile --target $@ ziglang==0.14.1

JQ_SYSTEMS := musl i686 mingw
.PHONY: test-ports-quick test-on-system $(JQ_SYSTEMS:%=test-jq-%) $(foreach verb,stage test check,$(SYSTEMS:%=$(verb)-port-%))
test-ports: $(SYSTEMS:%=test-port-%) $(JQ_SYSTEMS:%=test-jq-%)
check-ports: $(patsubst %,check-port-%,$(filter-out glibc-2.17,$(SYSTEMS)))
test-ports-quick: SYSTEM_TESTS := libraries
test-ports-quick: test-port-musl $(addprefix check-port-,$(PORTS) i686 msvc wasm macos-arm64)

# $(call for-system,NAME). This machine's own target needs no sysroot.
is-foreign = $(filter-out x86_64-unknown-linux-gnu,$(RUST.$1))
for-system = $(if $(call is-foreign,$1),$(WITH_SYSROOT)) $(MAKE) --no-print-directory TARGET=$(RUST.$1) \
	$(if $(CC.$1),CC="$(CC.$1)") RUN="$(RUN.$1)"

$(foreach name,$(SYSTEMS),$(if $(call is-foreign,$(name)),\
	$(eval stage-port-$(name): | $(PORT_TOOLS)/sysroot/lib/rustlib/$(RUST.$(name)))\
	$(eval check-port-$(name): | $(PORT_TOOLS)/metadata/lib/rustlib/$(RUST.$(name)))))

$(SYSTEMS:%=stage-port-%): stage-port-%:
	@tools/need llvm pkg-config cmake $(NEEDS.$*)
	+$(call for-system,$*) stage

$(SYSTEMS:%=test-port-%): test-port-%: stage-port-% stage build/venv/ready
	+$(call for-system,$*) test-on-system TESTS="$(or $(SYSTEM_TESTS),libraries readtest)"

$(JQ_SYSTEMS:%=test-jq-%): test-jq-%: stage-port-% stage build/venv/ready
	+$(call for-system,$*) test-on-system TESTS=jq

# The shared fixtures stay with this machine's own tree, which gives the seeded run to compare with.
test-on-system:
	TARGET= SYSTEM=$(TARGET) SYSTEM_FORMAT=$(FORMAT) SYSTEM_CC="$(CC)" SYSTEM_RUN="$(RUN)" \
		$(PYTEST) $(TESTS:%=c-tests/systems/test_%.py)

$(SYSTEMS:%=check-port-%): check-port-%:
	MAKEFLAGS= $(if $(call is-foreign,$*),$(WITH_METADATA)) $(call lint-for,$(RUST.$*),)
