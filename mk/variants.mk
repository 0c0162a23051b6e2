# The variants of Intel's interface. Three digits say whether arguments go by reference, whether the rounding mode is
# global, and whether the flags are. 000 is libbid itself, and each other is crates/bid/variants/variant.c over its engine.

VARIANTS := 001 010 011 100 101 110 111

# $(call variant-macros,DIGITS)
variant-macros = $(join $(addprefix -DDECIMAL_,CALL_BY_REFERENCE= GLOBAL_ROUNDING= GLOBAL_EXCEPTION_FLAGS=),\
	$(subst 0,0 ,$(subst 1,1 ,$1)))

VARIANT_ARCHIVE := $(STAGE)/lib/decrt/$(call static-name,bidgcc%)

stage-decrt-bid: $(VARIANTS:%=$(VARIANT_ARCHIVE)) $(patsubst %,$(STAGE)/lib/pkgconfig/decrt-bid-%.pc,000 $(VARIANTS))

$(BUILD)/variants/engine.a: FORCE
	$(call archive,decrt-bid-engine)

$(VARIANTS:%=$(BUILD)/variants/%.o): $(BUILD)/variants/%.o: crates/bid/variants/variant.c $(wildcard include/decrt-bid/*) $(BUILD)/flags
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(WARNINGS) $(PIC) -fno-lto -ffunction-sections $(call variant-macros,$*) -Iinclude/decrt-bid -c -o $@ $<

$(VARIANTS:%=$(VARIANT_ARCHIVE)): $(VARIANT_ARCHIVE): $(BUILD)/variants/engine.a $(BUILD)/variants/%.o
	@mkdir -p $(@D) && cp $< $@ && $(AR) rs$(NO_DATES) $@ $(word 2,$^)

$(STAGE)/lib/pkgconfig/decrt-bid-%.pc: packaging/variant.pc.in Cargo.toml mk/variants.mk
	@mkdir -p $(@D)
	@sed 's|@VERSION@|$(VERSION)|; s|@DIGITS@|$*|; s|@MACROS@|$(call variant-macros,$*)|' $< >$@
