# The fuzz targets of libdecrt's text, under libFuzzer. Each keeps its corpus, and any failing input, in build/fuzz.

FUZZ := $(BUILD)/fuzz
FUZZ_TARGETS := reading printing scanning

.PHONY: $(FUZZ_TARGETS:%=fuzz-%)
fuzz: $(FUZZ_TARGETS:%=fuzz-%)

$(FUZZ)/libdecrt.a: FORCE
	@mkdir -p $(@D)
	RUSTFLAGS="-Cpasses=sancov-module $(addprefix -Cllvm-args=-sanitizer-coverage-,level=4 inline-8bit-counters \
		pc-table trace-compares)" $(CARGO) rustc --profile checked --package decrt --crate-type staticlib \
		--target x86_64-unknown-linux-gnu --target-dir $(TARGET)/fuzz
	tools/archive $(TARGET)/fuzz/x86_64-unknown-linux-gnu/checked/libdecrt.a exports/decrt.txt $@

$(FUZZ_TARGETS:%=$(FUZZ)/%): $(FUZZ)/%: c-tests/fuzz/%.c $(wildcard c-tests/fuzz/*.h) $(FUZZ)/libdecrt.a \
		$(DN_ORIGINAL_ARCHIVE) $(DN_BUILD)/libfuzzer.o
	$(CC) -O2 $(WARNINGS) -Iinclude -isystem $(DN_ORIGINAL) -o $@ $(filter-out %.h,$^) -lstdc++ -lm

$(FUZZ_TARGETS:%=fuzz-%): fuzz-%: $(FUZZ)/%
	@mkdir -p $<-corpus
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=300 -timeout=10 -artifact_prefix=$<- $<-corpus
