# The libraries. Each has a row of facts, from which one template makes its archive, shared library, headers and .pc.
#
# The row's name is that of its Cargo package, its .pc, its folder of headers and its soname. The facts after ABOUT may
# be empty.
#
# FILE       the library's name, as -l takes it
# FOLDER     where it is installed
# HEADERS    include/NAME, which is installed whole, and any other files and folders to put in it
# ABOUT      pkg-config's description
# SHARED     the linker's options for the shared library, on ELF
# REAL_NAME  the shared library's file, if that is not its soname
# LINK_NAME  what -l takes for the shared library, if that is not FILE
# LIBS       more for pkg-config to name before the library
# PLAIN      set if its flags add nothing to a link but the library and an rpath
# WEAK       patterns of the symbols that a program may define too
# ALIASES    folders through which programs may include the same headers

LIBRARY_NAMES := $(if $(HAS_RUNTIME),decrt) decrt-decimal decrt-decnumber decrt-decnumber-gcc decrt-decnumber-gcc-dpd decrt-bid

FILE.decrt := decrt
FOLDER.decrt := lib
HEADERS.decrt := include/decrt include/decrt-shared
# glibc keeps the printf hooks for good, so the code must outlive dlclose.
SHARED.decrt := -Wl,-z,nodelete
REAL_NAME.decrt := libdecrt.so.$(VERSION)
LIBS.decrt := -ldecrt-keep
ABOUT.decrt := Decimal floating point: the operators of gcc, and the decimal library of C23

FILE.decrt-decimal := decrt-decimal
FOLDER.decrt-decimal := lib
HEADERS.decrt-decimal := include/decrt-decimal include/decrt-shared
PLAIN.decrt-decimal := yes
ABOUT.decrt-decimal := Decimal floating point for any C or C++ compiler

FILE.decrt-decnumber := decnumber
FOLDER.decrt-decnumber := lib/decrt
HEADERS.decrt-decnumber := $(wildcard include/decnumber/*.h)
SHARED.decrt-decnumber := -Wl,-Bsymbolic-functions
WEAK.decrt-decnumber := $(shell sed '/^\#/d' crates/decnumber/weak-names.txt)
ALIASES.decrt-decnumber := decNumber libdecnumber dpd libdecnumber/dpd
ABOUT.decrt-decnumber := The interface of decNumber 3.68

GCC_HEADERS := $(addprefix include/decnumber/,decContext.h decNumber.h decimal32.h decimal64.h decimal128.h \
	gcc-both/decConvert.h)

FILE.decrt-decnumber-gcc := decnumber
FOLDER.decrt-decnumber-gcc := lib/decrt/gcc
HEADERS.decrt-decnumber-gcc := $(GCC_HEADERS) $(wildcard include/decnumber/gcc/*.h)
SHARED.decrt-decnumber-gcc := $(SHARED.decrt-decnumber)
WEAK.decrt-decnumber-gcc := $(WEAK.decrt-decnumber)
# GDB includes dpd/ whatever the encoding. QEMU includes libdecnumber/dpd/, and means it.
ALIASES.decrt-decnumber-gcc := decNumber libdecnumber dpd bid
ABOUT.decrt-decnumber-gcc := The interface of the decNumber in GCC and GDB, whose interchange formats are in BID

FILE.decrt-decnumber-gcc-dpd := decnumber
FOLDER.decrt-decnumber-gcc-dpd := lib/decrt/gcc-dpd
HEADERS.decrt-decnumber-gcc-dpd := $(GCC_HEADERS) $(wildcard include/decnumber/gcc-dpd/*.h)
SHARED.decrt-decnumber-gcc-dpd := $(SHARED.decrt-decnumber)
WEAK.decrt-decnumber-gcc-dpd := $(WEAK.decrt-decnumber)
ALIASES.decrt-decnumber-gcc-dpd := $(ALIASES.decrt-decnumber)
ABOUT.decrt-decnumber-gcc-dpd := The interface of the decNumber in GCC, GDB and QEMU, with its formats in DPD

FILE.decrt-bid := bid
LINK_NAME.decrt-bid := decrt-bid
FOLDER.decrt-bid := lib/decrt
HEADERS.decrt-bid := include/decrt-bid
SHARED.decrt-bid := -Wl,-Bsymbolic-functions
ALIASES.decrt-bid := inteldfp
ABOUT.decrt-bid := The interface of the Intel Decimal Floating-Point Math Library

# Cargo's linker is CC. Flags in the environment replace those of .cargo/config.toml, so those are added back.
CARGO_LINKER := $(if $(TARGET),,$(if $(filter-out cc,$(CC)),--config 'target."cfg(all())".linker="tools/cc"'))
ifdef RUSTFLAGS
export RUSTFLAGS += $(shell sed -n 's/^rustflags = \["\(.*\)"]/\1/p' .cargo/config.toml)
endif

# What Cargo calls a package's archive.
staticlib = lib$(subst -,_,$(if $(filter decrt-decimal,$1),$1,$(1:decrt-%=%))).a

# $(call archive,NAME). Cargo decides what is out of date.
ifeq ($(TARGET)$(HAS_RUNTIME),yes)
# When every library is wanted, Cargo builds them side by side.
stage: ALONGSIDE := $(LIBRARY_NAMES) decrt-bid-engine
compile = $(CARGO) build --locked --release $(CARGO_LINKER) $(addprefix -p ,$(sort $1 $(ALONGSIDE)))
object = $(CARGO_DIR)/release/$(call staticlib,$1)
else
# Link-time optimization makes the library one object, and Cargo needs no linker for that.
compile = $(CARGO) rustc --locked --release $(CARGO_TARGET) $(CARGO_LINKER) --lib -p $1 --crate-type staticlib \
	-- --emit "obj=$(call object,$1)"
object = $(CARGO_DIR)/$(TARGET:%=%/)release/$1.o
endif
define archive
@mkdir -p $(@D)
MAKEFLAGS= $(if $(TARGET),,CC="$(CC)") $(call compile,$1)
@[ $@ -nt "$(call object,$1)" ] || FORMAT=$(FORMAT) tools/archive "$(call object,$1)" $@ $(WEAK.$1:%='%')
endef

# What is compiled or linked depends on this file, which changes when the flags do.
$(BUILD)/flags: export FLAGS = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(BUILD)/flags: FORCE
	@mkdir -p $(@D)
	@[ -f $@ ] && [ "$$FLAGS" = "$$(cat $@)" ] || printf '%s\n' "$$FLAGS" >$@

link-name = $(or $(LINK_NAME.$1),$(FILE.$1))

CMAKE_PACKAGE := $(patsubst packaging/cmake/%,$(STAGE)/lib/cmake/decrt/%,$(wildcard packaging/cmake/*))

COMMA := ,
# What pkg-config puts around -L. glibc needs the wrapper beside an rpath, and a dylib is found by an rpath alone.
wraps = $(and $(GLIBC),$(if $(PLAIN.$1),,yes))
RPATH := $(if $(GLIBC)$(filter mach-o,$(FORMAT)),-Wl$(COMMA)-rpath$(COMMA)$${libdir} )
# Microsoft's linker looks for NAME.lib, whatever it holds.
IMPORTED := $(if $(filter msvc,$(FORMAT)),.dll)

define library
ARCHIVE.$1 := $(STAGE)/$(FOLDER.$1)/$(call static-name,$(FILE.$1))
LINKED.$1 := $(addprefix $(STAGE)/$(FOLDER.$1)/,$(call linked-name,$(call link-name,$1)))

.PHONY: stage-$1
stage: stage-$1
stage-$1: $$(ARCHIVE.$1) $$(LINKED.$1) $(STAGE)/lib/pkgconfig/$1.pc $(STAGE)/include/$1 $(CMAKE_PACKAGE)

$$(ARCHIVE.$1): FORCE
	$$(call archive,$1)

$$(LINKED.$1): $$(ARCHIVE.$1) $(BUILD)/flags
	$$(call shared,$1,$(call loaded-name,$1,1),$(or $(REAL_NAME.$1),$(call loaded-name,$1,1)),$$(SHARED.$1))

# The loader searches lib, and not the folders in it. These sonames are ours alone, so they shadow nothing there.
ifneq ($(and $(filter elf mach-o,$(FORMAT)),$(filter-out lib,$(FOLDER.$1))),)
stage-$1: $(STAGE)/lib/$(call loaded-name,$1,1)
$(STAGE)/lib/$(call loaded-name,$1,1): | $$(LINKED.$1)
	@ln -sf $(FOLDER.$1:lib/%=%)/$$(@F) $$@
endif

$(STAGE)/lib/pkgconfig/$1.pc: packaging/library.pc.in Cargo.toml mk/libraries.mk
	@mkdir -p $$(@D)
	@sed -e 's|@VERSION@|$(VERSION)|; s|@NAME@|$1|; s|@FOLDER@|$(FOLDER.$1)|; s|@ABOUT@|$(ABOUT.$1)|' \
		-e 's|@FIRST@|$(if $(call wraps,$1),-Wl$(COMMA)-wrap$(COMMA)__libc_start_main )|; s|@RPATH@|$$(RPATH)|' \
		-e 's|@MACROS@|$(if $(IMPORTED), -DDECRT_DLL)|' \
		-e 's|@LIBS@|$(strip $(if $(call wraps,$1),-ldecrt-main) $(LIBS.$1) -l$(call link-name,$1)$(IMPORTED))|' $$< >$$@

$(STAGE)/include/$1: $(shell find $(HEADERS.$1)) mk/libraries.mk
	@rm -rf $$@ && mkdir -p $$@
	@cp -R $(patsubst include/$1,include/$1/.,$(HEADERS.$1)) $$@
	$(if $(ALIASES.$1),@tools/alias-headers $$@ $(ALIASES.$1))
endef

$(foreach name,$(LIBRARY_NAMES),$(eval $(call library,$(name))))

# The runtime under libdfp's name.
DFP_OPTIONS := $(SHARED.decrt) -Wl,--version-script=packaging/libdfp.map
$(STAGE)/lib/decrt/libdfp.so: $(ARCHIVE.decrt) packaging/libdfp.map $(BUILD)/flags
	$(call shared,decrt,libdfp.so.1,libdfp.so.1,$(DFP_OPTIONS))

# libbid under the names that builds ask for, in folders that nothing searches unasked.
BID_ALIASES := $(foreach name,bidgcc000 decrt-bid,$(STAGE)/lib/decrt/$(call static-name,$(name)))
$(BID_ALIASES): $(ARCHIVE.decrt-bid) ; $(link-to)
# Builds copy this one file into their own trees, so its soname is its own name.
PLAIN_BID := $(addprefix $(STAGE)/lib/decrt/,$(call linked-name,bid))
$(PLAIN_BID): $(ARCHIVE.decrt-bid) $(BUILD)/flags mk/libraries.mk
	$(call shared,decrt-bid,$(call loaded-name,bid,),$(@F),$(SHARED.decrt-bid))
# In an older build folder libbid.so is a link to this library, and would look fresh once that was made.
$(LINKED.decrt-bid): | $(PLAIN_BID)
$(STAGE)/lib/decrt/pkgconfig/intelmathlib.pc: packaging/intelmathlib.pc
	@install -D -m 644 $< $@

# cobc tells a copybook nothing of the byte order.
TO_BIG_ENDIAN := /DECRT-COMP-5[ =]/s/8/9/; s/VALUE DECRT-BID-LITTLE/VALUE DECRT-BID-BIG/
$(STAGE)/share/decrt/%: include/cobol/%
	@mkdir -p $(@D)
	@sed '$(if $(filter $(PROCESSOR),$(BIG_ENDIAN)),$(TO_BIG_ENDIAN))' $< >$@ && chmod 644 $@

.PHONY: stage-runtime stage-decnumber stage-cobol stage-bid
stage-cobol: $(patsubst include/cobol/%,$(STAGE)/share/decrt/%,$(wildcard include/cobol/*))
ifdef HAS_RUNTIME
stage: stage-cobol
stage-decrt: $(STAGE)/lib/decrt/libdfp.so
endif
stage-runtime: stage-decrt
stage-decnumber: $(addprefix stage-,$(filter decrt-decnumber%,$(LIBRARY_NAMES)))
stage-decrt-bid: $(PLAIN_BID) $(BID_ALIASES) $(STAGE)/lib/decrt/pkgconfig/intelmathlib.pc
stage-bid: ALONGSIDE ?= decrt-bid decrt-bid-engine
stage-bid: stage-decrt-bid
