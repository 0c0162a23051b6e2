# Installing and packaging. The staged tree is relocatable, so installing is copying it, and its listing says what to
# remove.

.PHONY: install uninstall deb dist dist-source dist-libraries

PACKAGES ?= $(BUILD)/packages

$(STAGE)/lib/cmake/decrt/%: packaging/cmake/% Cargo.toml mk/formats.mk
	@mkdir -p $(@D)
	@sed -e 's/@VERSION@/$(VERSION)/; s/@FORMAT@/$(FORMAT)/; s/@STATIC@/$(call static-name,$${file})/' \
		-e 's/@LINKED@/$(call linked-name,$${file})/; s/@LOADED@/$(call loaded-name,$${package},1)/' $< >$@

stage:
	@touch $(BUILD)/staged

# Under sudo, what the user has built is installed as it is: root may have no Rust, and should not own the build.
install uninstall: $(if $(and $(SUDO_USER),$(wildcard $(BUILD)/staged)),,stage)
	tools/copy-tree $@ $(STAGE) "$(PREFIX)" "$(LIBDIR)" "$(DESTDIR)"

deb: stage
	tools/deb $(STAGE) $(VERSION) "$(PACKAGES)" $(DEBIAN.$(PROCESSOR))

dist: dist-source dist-libraries

dist-source:
	@mkdir -p "$(PACKAGES)"
	git archive --prefix=decrt-$(VERSION)/ --output="$(PACKAGES)/decrt-$(VERSION).tar.gz" HEAD

# The staged tree needs no installing: a client unpacks it anywhere.
PACKED := decrt-$(VERSION)-$(MACHINE)
dist-libraries: stage
	@mkdir -p "$(PACKAGES)" && rm -rf $(BUILD)/$(PACKED)
	cp -RP $(STAGE) $(BUILD)/$(PACKED) && cp LICENSE-* $(BUILD)/$(PACKED)
	tar -czf "$(PACKAGES)/$(PACKED).tar.gz" --owner=0 --group=0 -C $(BUILD) $(PACKED)
	@rm -r $(BUILD)/$(PACKED)
