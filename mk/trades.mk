# The example in examples/trades.
#
# make example-trades   build it, and run it on its sample
# make bench-trades     time it beside the same program in scaled integers, on TRADES_ROWS generated trades

TRADES_ROWS ?= 5000000
TRADES := $(BUILD)/trades
TRADES_SHARED := $(filter-out %/ledger.c,$(wildcard examples/trades/*.[ch]))
build-trades = mkdir -p $(@D) && $(CC) -std=c99 $(CFLAGS) $(WARNINGS) $(LDFLAGS) \
	-iquote examples/trades -o $@ $(filter %.c,$^)

.PHONY: example-trades bench-trades

$(TRADES)/trades: $(TRADES_SHARED) examples/trades/ledger.c stage-decrt-decimal
	$(build-trades) -I$(STAGE)/include/decrt-decimal $(ARCHIVE.decrt-decimal)

$(TRADES)/integers: $(TRADES_SHARED) benches/trades/integers.c $(BUILD)/flags
	$(build-trades)

$(TRADES)/generate: benches/trades/generate.c
	$(build-trades)

$(TRADES)/%.csv: $(TRADES)/generate
	$< $* 1 >$@

example-trades: $(TRADES)/trades
	$< examples/trades/trades.csv

bench-trades: $(TRADES)/$(TRADES_ROWS).csv $(TRADES)/trades $(TRADES)/integers
	python3 benches/trades/compare.py $(ROUNDS) $^
