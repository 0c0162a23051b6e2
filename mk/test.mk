# The tests of the core, of the headers, and of libdecrt through C.

.PHONY: test-rust test-oracle test-programs test-valgrind test-release
test: test-rust test-oracle test-valgrind test-programs

TESTS := $(BUILD)/tests
# Three builds: shared, static, and with overflow checks.
LINKS := shared static checked
LINK_shared = $$($(PKG_CONFIG) --libs decrt)
LINK_static = $(STAGE)/lib/libdecrt.a
LINK_checked = $(TESTS)/libdecrt-checked.a
TEST_FLAGS = $(WARNINGS) $$($(PKG_CONFIG) --cflags decrt)
LIBRARIES := $(STAGE)/lib/libdecrt.so $(STAGE)/lib/libdecrt.a $(TESTS)/libdecrt-checked.a

.PHONY: test-tools
test-tools: stage-runtime
	@tools/need pkg-config python3 g++ locales valgrind libdfp-dev
	@mkdir -p $(TESTS)

$(TESTS)/libdecrt-checked.a: $(TARGET)/checked/libdecrt.a exports/decrt.txt | test-tools
	tools/archive $^ $@

test-rust:
	@tools/need libclang-dev
	$(CARGO) test --package decrt-core --package decrt-headers

# Python's decimal judges every call that a C driver makes. ONLY picks tests by name; CASES and SEED vary the draw.
DRIVERS := $(LINKS:%=$(TESTS)/driver-%)

$(TESTS)/driver.o: c-tests/oracle/driver.c c-tests/oracle/prototypes.py $(RUNTIME_HEADERS) | test-tools
	python3 c-tests/oracle/prototypes.py >$(TESTS)/calls.h
	$(CC) -fno-builtin $(TEST_FLAGS) -I$(TESTS) -c -o $@ $<

$(DRIVERS): $(TESTS)/driver-%: $(TESTS)/driver.o $(LIBRARIES)
	$(CC) -o $@ $< $(LINK_$*) -lm

test-oracle: $(DRIVERS)
	DRIVERS="$^" DECTEST=$(DECTEST) python3 c-tests/oracle $(ONLY)

LOCALES := $(addprefix $(TESTS)/locales/,de_DE.UTF-8 en_IN.UTF-8 ps_AF.UTF-8)

$(LOCALES): $(TESTS)/locales/%.UTF-8: | test-tools
	@mkdir -p $(@D)
	localedef -i $* -f UTF-8 $@

# valgrind keeps no exception flags, so only memory is judged here.
test-valgrind: $(TESTS)/driver-shared
	DRIVERS=$< WRAPPER="valgrind --quiet --error-exitcode=1" CASES=40 python3 c-tests/oracle AnyBits

test-release:
	c-tests/release

test-programs: stage $(LIBRARIES) $(LOCALES)
	@tools/need cmake
	STAGE=$(STAGE) TESTS=$(TESTS) python3 c-tests/programs $(ONLY)
