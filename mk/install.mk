# Installing and packaging. The staged tree is relocatable, so installing is copying it, and its listing says what to
# remove.

.PHONY: install uninstall deb dist
stage: $(patsubst packaging/cmake/%,$(STAGE)/lib/cmake/decrt/%,$(wildcard packaging/cmake/*))

PACKAGES ?= $(BUILD)/packages

$(STAGE)/lib/cmake/decrt/%: packaging/cmake/% Cargo.toml
	@mkdir -p $(@D)
	@sed 's/@VERSION@/$(VERSION)/' $< >$@

stage:
	@touch $(BUILD)/staged

# Under sudo, what the user has built is installed as it is: root may have no Rust, and should not own the build.
install uninstall: $(if $(and $(SUDO_USER),$(wildcard $(BUILD)/staged)),,stage)
	tools/copy-tree $@ $(STAGE) "$(PREFIX)" "$(LIBDIR)" "$(DESTDIR)"

deb: stage
	tools/deb $(STAGE) $(VERSION) "$(PACKAGES)" $(DEBIAN.$(PROCESSOR))

dist:
	@mkdir -p "$(PACKAGES)"
	git archive --prefix=decrt-$(VERSION)/ --output="$(PACKAGES)/decrt-$(VERSION).tar.gz" HEAD
