# How each kind of system names and links its libraries. mk/machine.mk has chosen FORMAT.
#
# static-name   $(call static-name,NAME) is the archive that -lNAME finds
# linked-name   the file that a program is linked with to use the shared library, or nothing if the system has none
# loaded-name   $(call loaded-name,NAME,1) is the file that the program then loads. The version may be empty.
# shared        $(call shared,NAME,LOADED,FILE,OPTIONS) links library NAME, whose archive is the first prerequisite.
#               The target is the linked name. On ELF alone, FILE may differ from LOADED, and the OPTIONS are used.
# link-to       gives the first prerequisite a second name

static-name = lib$1.a
link-to = @mkdir -p $(@D) && ln -sfr $< $@
PIC := -fPIC
# Apple's ar cannot be told to leave dates out.
export NO_DATES := D

ifeq ($(FORMAT),elf)
linked-name = lib$1.so
loaded-name = lib$1.so$(2:%=.%)
define shared
@mkdir -p $(@D) && rm -f $@
$(CC) $(CFLAGS) -shared -Wl,-soname,$2,--gc-sections,-z,defs,-z,now,-z,relro $4 $(LDFLAGS) -o $(@D)/$3 \
	-Wl,--whole-archive $< -Wl,--no-whole-archive
@chmod 644 $(@D)/$3
$(if $(filter-out $2,$3),@ln -sf $3 $(@D)/$2)
$(if $(filter-out $2,$(@F)),@ln -sf $2 $@)
endef
endif

ifeq ($(FORMAT),mach-o)
NO_DATES :=
LDFLAGS ?= -Wl,-x
linked-name = lib$1.dylib
loaded-name = lib$1$(2:%=.%).dylib
define shared
@mkdir -p $(@D) && rm -f $@
$(CC) $(CFLAGS) -shared -Wl,-install_name,@rpath/$2,-dead_strip $(LDFLAGS) -o $(@D)/$2 $(call object,$1)
@chmod 644 $(@D)/$2
$(if $(filter-out $2,$(@F)),@ln -sf $2 $@)
endef
endif

ifeq ($(FORMAT),mingw)
linked-name = lib$1.dll.a
loaded-name = lib$1$(2:%=-%).dll
dll-options = -static-libgcc -Wl,--gc-sections,--out-implib,$@ $1
endif

ifeq ($(FORMAT),msvc)
LDFLAGS ?=
static-name = $1.lib
linked-name = $1.dll.lib
loaded-name = $1$(2:%=-%).dll
dll-options = -Wl,-opt:ref,-implib:$@,-def:$1
endif

ifneq ($(filter mingw msvc,$(FORMAT)),)
IS_WINDOWS := yes
PIC :=
link-to = @mkdir -p $(@D) && cp $< $@
# Windows finds a DLL on the PATH.
define shared
@mkdir -p $(@D) $(STAGE)/bin
NM="$(NM)" tools/dll-exports $(call object,$1) $(if $(filter i%86,$(PROCESSOR)),_) >$(BUILD)/$2.def
$(CC) $(CFLAGS) -shared $(call dll-options,$(BUILD)/$2.def) $(LDFLAGS) -o $(STAGE)/bin/$2 $(call object,$1)
endef
endif

ifeq ($(FORMAT),wasm)
PIC :=
endif

LDFLAGS ?= -s
