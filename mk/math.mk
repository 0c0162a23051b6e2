# The elementary functions against MPFR. MATH_SCALE multiplies the random cases, and MATH_SEED changes them.
#
# make sweep         check decimal32 for SWEEP_SECONDS, shared among SWEEP_FUNCTIONS or else all of one argument
# make math-tables   rewrite the generated constants

SWEEP_SECONDS ?= 3600
MATH_TABLES := crates/core/src/math/number/tables.rs

.PHONY: math-tools test-math sweep math-tables
test: test-math

math-tools:
	@tools/need python3 libmpfr-dev libgmp-dev

test-math: math-tools
	python3 tools/math_tables.py | cmp - $(MATH_TABLES)
	$(CARGO) test --package decrt-math-tests

sweep: math-tools
	$(CARGO) run --release --package decrt-math-tests --bin sweep -- $(SWEEP_SECONDS) $(SWEEP_FUNCTIONS)

math-tables: math-tools
	@mkdir -p $(BUILD)
	python3 tools/math_tables.py >$(BUILD)/tables.rs
	mv $(BUILD)/tables.rs $(MATH_TABLES)
