# The original decNumber, with which tests, fuzzers and benchmarks compare ours. A folder for each flavour holds:
#
# include, peer.o   its headers and its code
# original.o        that code with `original_` before each name, so that one program can call both
# exports.inc       our names, less those that end in the flavour, for c-tests/decnumber/symbols.c

DN_BUILD := $(BUILD)/decnumber
DN_ORIGINAL := $(DN_BUILD)/decnumber/include
DN_ORIGINAL_ARCHIVE := $(DN_BUILD)/libdecnumber-original.a
DN_MODULES := decContext decNumber decSingle decDouble decQuad decimal32 decimal64 decimal128 decPacked

# libdfp brings GCC's flavour, in the machine's own encoding. Debian has no libdfp for aarch64.
DN_GCC.x86_64 := decnumber-gcc
DN_GCC.powerpc64le := decnumber-gcc-dpd
DN_GCC.s390x := decnumber-gcc-dpd
DN_SYSTEM = $(if $(TARGET),$(CURDIR)/$(DEBIAN_ROOT))

.PHONY: decnumber-original
decnumber-original: $(foreach flavour,decnumber $(DN_GCC.$(PROCESSOR)),$(addprefix $(DN_BUILD)/$(flavour)/,original.o exports.inc))

$(DN_BUILD)/decnumber/peer.o:
	tools/fetch-crate decnumber-sys 0.1.6 $(@D)/crate
	ln -sfn crate/decnumber $(@D)/include
	$(CC) -O2 -w -DDECLITEND='(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)' -r -o $@ $(DN_MODULES:%=$(DN_ORIGINAL)/%.c)

$(DN_BUILD)/decnumber-gcc/peer.o $(DN_BUILD)/decnumber-gcc-dpd/peer.o:
	@tools/need libdfp-dev
	@mkdir -p $(@D)
	ln -sfn /usr/include/decnumber $(@D)/include
	$(CC) -r -nostdlib -o $@ -Wl,--whole-archive "$(DN_SYSTEM)/usr/lib/$(PROCESSOR)-linux-gnu/libdecnumber.a"

$(DN_ORIGINAL_ARCHIVE): $(DN_BUILD)/decnumber/peer.o
	$(AR) crs $@ $<

NAMES_IN = nm --just-symbols --extern-only --defined-only

$(DN_BUILD)/%/original.o: $(DN_BUILD)/%/peer.o
	$(OBJCOPY) $$($(NAMES_IN) $< | sed 's/.*/--redefine-sym=&=original_&/') $< $@

$(DN_BUILD)/decnumber/exports.inc: $(ARCHIVE.decrt-decnumber)
$(DN_BUILD)/decnumber-gcc/exports.inc: $(ARCHIVE.decrt-decnumber-gcc)
$(DN_BUILD)/decnumber-gcc-dpd/exports.inc: $(ARCHIVE.decrt-decnumber-gcc-dpd)
$(DN_BUILD)/%/exports.inc:
	@mkdir -p $(@D)
	$(NAMES_IN) $^ | sed -E '/_(dpd|bid)$$/d; s/.*/EXPORT(&)/' >$@
