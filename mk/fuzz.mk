# The fuzz targets, under libFuzzer. Each keeps its corpus, and any failing input, in build/fuzz.
#
# `make fuzz-NAME` runs fuzz/NAME.c, or the crate in fuzz/NAME. A target in C takes libdecrt, unless a rule says more.

FUZZ := $(BUILD)/fuzz
FUZZ_IN_C := $(patsubst fuzz/%.c,%,$(wildcard fuzz/*.c))
FUZZ_IN_RUST := $(patsubst fuzz/%/Cargo.toml,%,$(wildcard fuzz/*/Cargo.toml))
FUZZ_RUNS := $(addprefix fuzz-,$(FUZZ_IN_C) $(FUZZ_IN_RUST))

FUZZ_OPTIONS := -max_len=300 -timeout=10
FUZZ_FLAGS := -Iinclude/decrt -isystem $(DN_ORIGINAL)

.PHONY: $(FUZZ_RUNS)
fuzz: $(FUZZ_RUNS)

$(FUZZ_RUNS): fuzz-%: $(FUZZ)/%
	@mkdir -p $<-corpus
	$< -max_total_time=$(FUZZ_SECONDS) $(FUZZ_OPTIONS) -artifact_prefix=$<- $<-corpus

$(FUZZ_RUNS:fuzz-%=$(FUZZ)/%): $(FUZZ)/libfuzzer.o $(wildcard fuzz/*.h)
	$(CC) -O2 -g $(WARNINGS) $(FUZZ_FLAGS) -o $@ $(filter %.c %.o,$^) $(filter %.a,$^) -lstdc++ -lm

$(FUZZ_IN_RUST:%=$(FUZZ)/%): $(FUZZ)/%: $(FUZZ)/decrt-fuzz-%.a
$(FUZZ_IN_C:%=$(FUZZ)/%): $(FUZZ)/%: fuzz/%.c
$(filter-out %/bid %/decimal %/decnumber,$(FUZZ_IN_C:%=$(FUZZ)/%)): $(FUZZ)/decrt.a $(DN_ORIGINAL_ARCHIVE)

fuzz-decnumber: FUZZ_OPTIONS := -max_len=1000 -len_control=0 -timeout=120
$(FUZZ)/decnumber: FUZZ_FLAGS := -Ic-tests/decnumber -Iinclude/decnumber -I$(DN_BUILD)/decnumber \
	-DREFERENCE='"$(CURDIR)/c-tests/decnumber/reference.py"'
$(FUZZ)/decnumber: $(FUZZ)/decrt-decnumber.a $(addprefix $(DN_BUILD)/decnumber/,original.o exports.inc) \
	$(patsubst %,c-tests/decnumber/%.c,symbols signatures draw frame check differences python)

$(FUZZ)/bid: FUZZ_FLAGS := -Iinclude/decrt-bid -isystem $(DN_ORIGINAL) -DINTEL_LIBRARY='"$(CURDIR)/$(FUZZ)/intel.so"'
$(FUZZ)/bid: $(FUZZ)/decrt-bid.a $(DN_ORIGINAL_ARCHIVE) $(FUZZ)/intel.so

fuzz-decimal: FUZZ_OPTIONS := -max_len=1000 -len_control=0 -timeout=10
$(FUZZ)/decimal: FUZZ_FLAGS := -Iinclude/decrt-decimal -iquote c-tests
$(FUZZ)/decimal: $(FUZZ)/decrt-decimal.a $(wildcard c-tests/decimal/*.h include/decrt-decimal/*.h)

$(FUZZ)/intel.so:
	@tools/need libintelrdfpmath-dev
	@mkdir -p $(@D)
	$(CC) -shared -Wl,-Bsymbolic -o $@ -Wl,--whole-archive -lbidgcc000 -Wl,--no-whole-archive -lm

# A package's archive, with overflow checks and coverage. Naming the target leaves build scripts as they are.
FUZZ_HOST = $(shell rustc --print host-tuple)
FUZZ_COVERAGE := -Cpasses=sancov-module \
	$(addprefix -Cllvm-args=-sanitizer-coverage-,level=4 inline-8bit-counters pc-table trace-compares)

$(FUZZ)/%.a: FORCE
	@mkdir -p $(@D)
	RUSTFLAGS="$(FUZZ_COVERAGE)" $(CARGO) rustc --locked --profile checked --package $* --crate-type staticlib \
		--target $(FUZZ_HOST) --target-dir "$(CARGO_DIR)/fuzz"
	tools/archive "$(CARGO_DIR)/fuzz/$(FUZZ_HOST)/checked/$(call staticlib,$*)" $@

$(FUZZ)/libfuzzer.o:
	@tools/need g++
	tools/fetch-crate libfuzzer-sys 0.4.13 $(FUZZ)/libfuzzer-sys
	$(CXX) -O1 -w -r -o $@ $(FUZZ)/libfuzzer-sys/libfuzzer/*.cpp
