# The elementary functions against MPFR. MATH_SCALE multiplies the random cases, and MATH_SEED changes them.
#
# make prove         check every decimal32 in PROOF_FUNCTIONS, or else all of one argument; it resumes if stopped
# make sweep         another name for that, which reads SWEEP_FUNCTIONS
# make math-tables   rewrite the generated constants

export PROOF_FUNCTIONS ?= $(SWEEP_FUNCTIONS)
export PROOF_FOLDER ?= $(abspath $(BUILD))/proof
MATH := crates/core/src/math
MATH_TABLES := $(BUILD)/number-tables.rs $(BUILD)/short-tables.rs

.PHONY: test-math test-math-tables prove sweep math-tables

test-math: rust-tools test-math-tables
	$(CARGO_TEST) --package decrt-mpfr-tests

sweep: prove

prove: rust-tools
	$(CARGO_TEST) --release --package decrt-mpfr-tests -- --ignored --nocapture every_decimal32

$(MATH_TABLES): $(BUILD)/%-tables.rs: tools/math_tables.py
	@tools/need python3
	@mkdir -p $(@D)
	python3 $< $* >$@

test-math-tables: $(MATH_TABLES)
	cmp $(BUILD)/number-tables.rs $(MATH)/number/tables.rs
	cmp $(BUILD)/short-tables.rs $(MATH)/short/tables.rs

math-tables: $(MATH_TABLES)
	cp $(BUILD)/number-tables.rs $(MATH)/number/tables.rs
	cp $(BUILD)/short-tables.rs $(MATH)/short/tables.rs
