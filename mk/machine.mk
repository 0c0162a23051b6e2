# The machine to build for: this one, or with `make TARGET=...` another, in build/TARGET. docs/ports.md has more.

PORTS := aarch64 powerpc64le s390x
BIG_ENDIAN := s390x
# Debian's name for each.
DEBIAN.x86_64 := amd64
DEBIAN.aarch64 := arm64
DEBIAN.powerpc64le := ppc64el
DEBIAN.s390x := s390x

ifdef TARGET
ifeq ($(filter $(TARGET),$(patsubst %,%-unknown-linux-gnu,x86_64 $(PORTS))),)
$(error decrt cannot be built for $(TARGET). TARGET is PROCESSOR-unknown-linux-gnu, for one of x86_64 $(PORTS))
endif
ifeq ($(origin CC),default)
CC := $(TARGET:%-unknown-linux-gnu=%)-linux-gnu-gcc
endif
CARGO_TARGET := --target $(TARGET)
export OBJCOPY := $(shell $(CC) -print-prog-name=objcopy)
endif
OBJCOPY ?= objcopy

MACHINE := $(or $(TARGET),$(shell $(CC) -dumpmachine))
PROCESSOR := $(subst ppc,powerpc,$(firstword $(subst -, ,$(MACHINE))))
ARCH := crates/toolchain/src/arch/$(PROCESSOR)

ifneq ($(filter-out x86_64 $(PORTS),$(PROCESSOR)),)
$(error decrt cannot be built for $(MACHINE), which $(CC) compiles for. It runs on x86_64 $(PORTS))
endif
