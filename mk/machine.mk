# The machine to build for: this one, or with `make TARGET=...` another, in build/TARGET. docs/ports.md has more.

# The processors that libdecrt has been ported to.
PORTS := aarch64 powerpc64le s390x
BIG_ENDIAN := s390x
# Debian's name for each.
DEBIAN.x86_64 := amd64
DEBIAN.aarch64 := arm64
DEBIAN.powerpc64le := ppc64el
DEBIAN.s390x := s390x

MACHINE := $(or $(TARGET),$(shell $(CC) -dumpmachine))
MACHINE_WORDS := $(subst -, ,$(MACHINE))
PROCESSOR := $(subst ppc,powerpc,$(firstword $(MACHINE_WORDS)))
ARCH := crates/toolchain/src/arch/$(PROCESSOR)

# The kind of system, which decides how libraries are named and linked: see mk/formats.mk.
machine-is = $(filter $1,$(MACHINE_WORDS))
FORMAT := $(strip $(or $(if $(call machine-is,wasm%),wasm),$(if $(call machine-is,apple),mach-o),\
	$(if $(call machine-is,msvc% uefi),msvc),$(if $(call machine-is,windows mingw32 cygwin),mingw),elf))

ifdef TARGET
ifeq ($(origin CC),default)
# Debian's cross compiler, where it has one.
GNU_PROCESSOR := $(patsubst armv%,arm,$(patsubst riscv64%,riscv64,$(PROCESSOR)))
LINUX_LIBC := $(if $(call machine-is,linux),$(call machine-is,gnu% musl%))
CC := $(strip $(or $(LINUX_LIBC:%=$(GNU_PROCESSOR)-linux-%-gcc),\
	$(if $(filter %-windows-gnu,$(TARGET)),$(PROCESSOR)-w64-mingw32-gcc),clang --target=$(TARGET)))
endif
CARGO_TARGET := --target $(TARGET)
# GNU's tools do not read the other formats.
binary-tool = $(if $(filter elf mingw,$(FORMAT)),$(shell $(CC) -print-prog-name=$1),llvm-$1)
export OBJCOPY := $(call binary-tool,objcopy)
ifeq ($(origin AR),default)
export AR := $(call binary-tool,ar)
endif
NM ?= $(call binary-tool,nm)
endif
OBJCOPY ?= objcopy
NM ?= nm

# The minor version of glibc, or nothing. Only the headers tell, since musl-gcc gives the name of the gcc that it wraps.
GLIBC := $(shell $(CC) $(CPPFLAGS) -E -dM -include limits.h - </dev/null 2>/dev/null | sed -n 's/.*define __GLIBC_MINOR__ //p')
IS_A_PORT := $(and $(filter x86_64 $(PORTS),$(PROCESSOR)),$(call machine-is,linux),$(if $(call machine-is,gnu_ilp32 gnux32 musl),,yes))
HAS_RUNTIME := $(and $(IS_A_PORT),$(GLIBC),$(shell [ "$(GLIBC)" -ge 34 ] 2>/dev/null && echo yes))

ifndef HAS_RUNTIME
.PHONY: no-runtime
stage: no-runtime
no-runtime:
	@echo "libdecrt and its COBOL calls are left out: they need Linux with glibc 2.34 or later, on one of x86_64 $(PORTS)."
stage-decrt: no-runtime
	@false
endif
