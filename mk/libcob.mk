# libdecrt-libcob.so, which stands in for libcob's slow routines. Its interface is libcob's, so it has no header and no
# version of its own. It has no soname either: a program that is linked to it by its path then records that path.

LIBCOB := $(STAGE)/lib/libdecrt-libcob.so

.PHONY: stage-libcob
stage: $(if $(HAS_RUNTIME),stage-libcob)
stage: ALONGSIDE += $(if $(HAS_RUNTIME),decrt-libcob)
stage-libcob: $(LIBCOB)

$(BUILD)/libdecrt-libcob.a: FORCE
	$(call archive,decrt-libcob)

# A program holds on to the results that it was given, so they must outlive dlclose.
$(LIBCOB): $(BUILD)/libdecrt-libcob.a $(BUILD)/flags
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -shared -Wl,--gc-sections,-z,defs,-z,now,-z,relro,-z,nodelete $(LDFLAGS) -o $@ \
		-Wl,--whole-archive $< -Wl,--no-whole-archive -ldl
	@chmod 644 $@

test-libcob test-cobol: stage-libcob
