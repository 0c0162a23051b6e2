# The small files that pkg-config's flags add to a link. Each says why in packaging/link.

LINK_FOLDER := $(STAGE)/lib/decrt/link
BESIDE_EACH_LIBRARY := $(if $(GLIBC),libdecrt-main.a) $(if $(HAS_RUNTIME),libdecrt-start.so libdecrt-start.a decrt-start.o)

$(foreach name,$(LIBRARY_NAMES),$(eval stage-$(name): $(addprefix $(STAGE)/$(FOLDER.$(name))/,$(BESIDE_EACH_LIBRARY))))
ifdef HAS_RUNTIME
stage-decrt: $(addprefix $(STAGE)/lib/,libdecrt-keep.so libdecrt-keep.a decrt-keep.o decrt-keep-choice.a \
	decrt-want-init.o decrt-want-keep.o)
endif

# The scripts go by the names of libraries, through symbolic links, since packaging tools take every file called *.a
# for an archive.
$(STAGE)/%/libdecrt-start.so: $(LINK_FOLDER)/nothing.ld ; $(link-to)
$(STAGE)/%/libdecrt-start.a: $(LINK_FOLDER)/start.ld ; $(link-to)
$(STAGE)/lib/libdecrt-keep.so: $(LINK_FOLDER)/keep.ld ; $(link-to)
$(STAGE)/lib/libdecrt-keep.a: $(LINK_FOLDER)/keep-static.ld ; $(link-to)

$(patsubst packaging/link/%,$(LINK_FOLDER)/%,$(wildcard packaging/link/*.ld)): $(LINK_FOLDER)/%: packaging/link/%
	@install -D -m 644 $< $@

# $(call link-object,OPTIONS)
define link-object
@mkdir -p $(@D)
$(CC) $(CPPFLAGS) $(CFLAGS) $(WARNINGS) -fPIC -fno-lto $1 -c -o $@ $<
endef
$(STAGE)/%/decrt-start.o: packaging/link/start.S $(ARCH)/start.inc $(BUILD)/flags ; $(call link-object,-I$(ARCH))
$(STAGE)/lib/decrt-keep.o: packaging/link/keep.c $(BUILD)/flags ; $(link-object)
$(STAGE)/lib/decrt-want-init.o: packaging/link/want.c $(BUILD)/flags ; $(call link-object,-DWANTED=_init)
$(STAGE)/lib/decrt-want-keep.o: packaging/link/want.c $(BUILD)/flags ; $(call link-object,-DWANTED=__decrt_keep)
$(BUILD)/link/keep-nothing.o: packaging/link/keep-nothing.c $(BUILD)/flags ; $(link-object)
# It runs before the program is relocated, whatever a packager's flags ask for.
$(BUILD)/link/main.o: packaging/link/main.c $(BUILD)/flags
	$(call link-object,-O2 -fplt -fno-stack-protector -fno-sanitize=all)

link-archive = @mkdir -p $(@D) && rm -f $@ && $(AR) crsD $@ $^
$(STAGE)/%/libdecrt-main.a: $(BUILD)/link/main.o ; $(link-archive)
$(STAGE)/lib/decrt-keep-choice.a: $(STAGE)/lib/decrt-keep.o $(BUILD)/link/keep-nothing.o ; $(link-archive)
