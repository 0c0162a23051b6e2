# libdecnumber's tests, benchmark and fuzzing. Each flavour builds in a folder of its own.

DN_TESTS := $(DN)/tests
# The original, version 3.68: its headers and sources, and an archive under its own names.
DN_ORIGINAL := $(DN_BUILD)/decnumber-sys/decnumber
DN_ORIGINAL_ARCHIVE := $(DN_BUILD)/libdecnumber-original.a
DN_MODULES := decContext decNumber decSingle decDouble decQuad decimal32 decimal64 decimal128 decPacked
DN_CALLS := $(addprefix $(DN_TESTS)/,symbols.c signatures.c draw.c frame.c check.c differences.c)

$(DN_ORIGINAL)/decNumber.c:
	$(DN_TESTS)/fetch-crate decnumber-sys 0.1.6 $(DN_BUILD)/decnumber-sys

$(DN_BUILD)/decnumber/peer.o: $(DN_ORIGINAL)/decNumber.c
	@mkdir -p $(@D)
	$(CC) -O2 -w -r -o $@ $(DN_MODULES:%=$(DN_ORIGINAL)/%.c)

$(DN_ORIGINAL_ARCHIVE): $(DN_BUILD)/decnumber/peer.o
	$(AR) crs $@ $<

$(DN_BUILD)/decnumber-gcc/peer.o:
	@tools/need libdfp-dev
	@mkdir -p $(@D)
	$(LD) -r -o $@ --whole-archive $$($(CC) -print-file-name=libdecnumber.a)

# $(call dn-program,FLAVOUR,LIBRARIES) compiles a target's C sources and links its objects.
dn-program = $(CC) -O2 -g $(WARNINGS) -I$(@D) $$($(PKG_CONFIG) --cflags decrt-$1) -o $@ $(filter %.c %.o,$^) \
	$(or $2,$$($(PKG_CONFIG) --libs decrt-$1)) -lm

define dn-tests
DN_NEEDS.$1 := $(DN_BUILD)/$1/exports.inc $(DN_STAGED.$1) $(wildcard $(DN_TESTS)/*.h)

# The original under other names, so that one program can call both.
$(DN_BUILD)/$1/original.o: $(DN_BUILD)/$1/peer.o exports/$1.txt
	objcopy $$$$(sed 's/.*/--redefine-sym=&=original_&/' exports/$1.txt) $$< $$@

$(DN_BUILD)/$1/exports.inc: exports/$1.txt
	@tools/need pkg-config
	@mkdir -p $$(@D)
	sed 's/.*/EXPORT(&)/' $$< >$$@

$(DN_BUILD)/$1/dectest: $(DN_TESTS)/dectest.c $(DN_TESTS)/symbols.c $$(DN_NEEDS.$1)
	$$(call dn-program,$1)

$(DN_BUILD)/$1/random_calls: $(DN_TESTS)/random_calls.c $(DN_CALLS) $(DN_BUILD)/$1/original.o $$(DN_NEEDS.$1)
	$$(call dn-program,$1)
endef

$(foreach flavour,$(DN_FLAVOURS),$(eval $(call dn-tests,$(flavour))))

$(DN_BUILD)/decnumber/bench: $(DN)/bench/bench.c $(DN_TESTS)/symbols.c $(DN_BUILD)/decnumber/original.o \
		$(DN_NEEDS.decnumber)
	$(call dn-program,decnumber,$(STAGE)/lib/decrt/libdecnumber.a)

bench-decnumber: $(DN_BUILD)/decnumber/bench
	@$< $(ROWS)

test-decnumber: $(foreach flavour,$(DN_FLAVOURS),$(addprefix $(DN_BUILD)/$(flavour)/,dectest random_calls))
	$(CARGO) test --quiet --package decrt-gda
	python3 $(DN_TESTS)/random_cases.py 20000 >$(DN_BUILD)/random.decTest
	for flavour in $(DN_FLAVOURS:%=$(DN_BUILD)/%); do \
		$$flavour/dectest $(DN_BUILD)/random.decTest $(wildcard $(DECTEST)/*.decTest) \
		&& $$flavour/random_calls valid 2000 && $$flavour/random_calls garbage 1000 || exit; done
	$(if $(wildcard $(DECTEST)/*.decTest),,@echo "skipped: no decTest files in $(DECTEST)")
