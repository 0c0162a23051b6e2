# The benchmarks, as docs/performance.md describes them. Each figure is the least of ROUNDS runs.

ROUNDS ?= 15
export ROWS

# Each program in benches, and the contenders that it is built for.
RUNTIMES := decrt decrt.so decrt.libbid Intel libgcc+libdfp
CONTENDERS.operations := $(RUNTIMES)
CONTENDERS.jobs := $(RUNTIMES)
CONTENDERS.sums := $(RUNTIMES)
CONTENDERS.values := decrt Intel
CONTENDERS.columns := decrt Intel
CONTENDERS.limit := decrt int64_t
$(foreach digits,$(VARIANTS),$(eval CONTENDERS.variant$(digits) := decrt Intel))
CONTENDERS.dpd := decrt decrt.so decNumber
CONTENDERS.printf := decrt decrt.so decrt.no-hooks glibc libgcc+libdfp
CONTENDERS.decnumber := decrt decNumber
CONTENDERS.cobol := decrt.so GnuCOBOL
CONTENDERS.libcob := decrt.so GnuCOBOL
CONTENDERS.totals := decrt without
# Debian's Boost is older than Boost.Decimal. BOOST_INCLUDE names the headers of 1.91 or later, or else micromamba fetches them.
BOOST_INCLUDE ?= $(if $(shell command -v micromamba),$(BUILD)/boost-1.91/include)
CONTENDERS.cxx := decrt $(if $(BOOST_INCLUDE),Boost Boost.fast)

# Each contender's flags. FLAGS.BENCHMARK.CONTENDER comes before FLAGS.CONTENDER.
static-flags = -I$(STAGE)/include/$1 $(ARCHIVE.$1)
FLAGS.decrt = $(call static-flags,decrt)
FLAGS.decrt.so = -I$(STAGE)/include/decrt -L$(STAGE)/lib -ldecrt -Wl,-rpath,'$$ORIGIN/../stage/lib'
FLAGS.decrt.no-hooks = -DDECRT_NO_PRINTF $(FLAGS.decrt)
FLAGS.decnumber.decrt = $(call static-flags,decrt-decnumber)
$(foreach name,values columns limit,$(eval FLAGS.$(name).decrt = $$(call static-flags,decrt-decimal)))
$(foreach digits,$(VARIANTS),$(eval SOURCE.variant$(digits) := benches/variants.c) \
	$(eval FLAGS.variant$(digits).decrt := $(call variant-macros,$(digits)) $(STAGE)/lib/decrt/libbidgcc$(digits).a) \
	$(eval FLAGS.variant$(digits).Intel := $(call variant-macros,$(digits)) -lbidgcc$(digits) -lm))
FLAGS.int64_t = -DINTEGERS -O3 -march=native
FLAGS.cobol.decrt.so = -L $(STAGE)/lib -ldecrt -Q "-Wl,-rpath,$(CURDIR)/$(STAGE)/lib"
FLAGS.libcob.decrt.so = -Q "$(CURDIR)/$(LIBCOB)"
FLAGS.totals.decrt = -fopenmp $(FLAGS.decrt)
FLAGS.totals.without = -DWITHOUT $(FLAGS.totals.decrt)
FLAGS.cxx.decrt = $(call static-flags,decrt-decimal)
FLAGS.Boost = -DBOOST=decimal -Wno-psabi -isystem $(BOOST_INCLUDE)
FLAGS.Boost.fast = -DBOOST=decimal_fast -Wno-psabi -isystem $(BOOST_INCLUDE)
FLAGS.glibc = -DGLIBC
FLAGS.decrt.libbid = -DINTEL $(ARCHIVE.decrt-bid) -lm
FLAGS.Intel = -DINTEL -lbidgcc000 -lm
# libgcc first: its operators are faster than libdfp's copies of them. libdfp stays for its printf.
FLAGS.libgcc+libdfp = $$(pkg-config --cflags libdfp) -lgcc -Wl,--no-as-needed -ldfp -lm
FLAGS.decNumber = -DORIGINAL -isystem $(DN_ORIGINAL) $(DN_ORIGINAL_ARCHIVE)
FLAGS.GnuCOBOL = -D PEER

BENCH := $(BUILD)/bench
BENCHMARKS := $(sort $(patsubst CONTENDERS.%,%,$(filter CONTENDERS.%,$(.VARIABLES))))
programs = $(foreach name,$1,$(addprefix $(BENCH)/$(name).,$(CONTENDERS.$(name))))

.PHONY: bench-tools bench-programs bench-peers bench-i686 $(BENCHMARKS:%=bench-%) performance
bench-tools: stage $(DN_ORIGINAL_ARCHIVE)
	@tools/need pkg-config python3 libdfp-dev libintelrdfpmath-dev gnucobol3
	@mkdir -p $(BENCH)

# GnuCOBOL 3.2's own arithmetic is the fastest, so that is the peer wherever micromamba can fetch it.
COBC ?= $(if $(shell command -v micromamba),$(BUILD)/gnucobol-3.2/bin/cobc,cobc)
$(BUILD)/gnucobol-%/bin/cobc:
	tools/gnucobol $* $(BUILD)/gnucobol-$*
$(call programs,cobol libcob): | $(filter $(BUILD)/%,$(COBC))

$(BUILD)/boost-%/include:
	micromamba create --yes --quiet --prefix $(CURDIR)/$(@D) --channel conda-forge libboost-headers=$* >/dev/null
$(call programs,cxx): | $(filter $(BUILD)/%,$(BOOST_INCLUDE))

# How to build from each language. A program takes a moment to build, so it is built every time.
flags = $(or $(FLAGS.$(@F)),$(FLAGS.$*))
build.c = $(CC) -O2 -fno-builtin $(WARNINGS) -o $@ $< benches/measure.c $(flags)
build.cpp = $(CC) -O2 $(WARNINGS) -c -o $@.o benches/measure.c \
	&& $(CXX) -std=c++17 -O2 -DNDEBUG $(WARNINGS) -o $@ $< $@.o $(flags)
# cobc -O2 strips what it links, and conda-forge's cannot find its strip.
build.cob = $(COBC) -x -c -O2 -free -fstatic-call -Wno-others -I benches -I $(STAGE)/share/decrt -o $@.o $< $(flags) \
	&& $(COBC) -x -O -o $@ $@.o benches/measure.c $(flags)

define benchmark
$(call programs,$1): $(BENCH)/$1.%: $(or $(SOURCE.$1),$(wildcard benches/$1.*)) bench-tools
	$$(build$$(suffix $$<))
bench-$1: $(call programs,$1)
endef
$(foreach name,$(BENCHMARKS),$(eval $(call benchmark,$(name))))

bench bench-programs: $(call programs,$(BENCHMARKS))
bench-peers: $(call programs,operations jobs sums dpd printf)

# decNumber's benchmark in 32 bits, which an x86-64 processor runs natively.
build-i686 = mkdir -p $(@D) && i686-linux-gnu-gcc -O2 -fno-builtin -static -o $@ $< benches/measure.c
STAGE_I686 := build/i686-unknown-linux-gnu/stage
$(BENCH)/i686.decrt: benches/decnumber.c stage-port-i686
	$(build-i686) $(WARNINGS) -I$(STAGE_I686)/include/decrt-decnumber $(STAGE_I686)/lib/decrt/libdecnumber.a
$(BENCH)/i686.decNumber: benches/decnumber.c $(DN_ORIGINAL_ARCHIVE) | $(BENCH)/i686.decrt
	$(build-i686) -w -DORIGINAL -DDECLITEND=1 -I$(DN_ORIGINAL) $(DN_MODULES:%=$(DN_ORIGINAL)/%.c)
bench-i686: $(BENCH)/i686.decrt $(BENCH)/i686.decNumber

bench bench-peers bench-i686 $(BENCHMARKS:%=bench-%):
	python3 benches/race.py $(ROUNDS) $^ >$(BENCH)/$@.tsv
	@python3 benches/report.py $(BENCH)/$@.tsv

performance: override ROWS :=
performance: bench
	cp $(BENCH)/bench.tsv docs/performance.tsv
	python3 benches/report.py docs/performance.tsv docs/performance.md
	python3 benches/report.py docs/performance.tsv README.md
	python3 benches/chart.py docs/performance.md >docs/performance.svg
