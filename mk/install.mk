# Installing and packaging. The staged tree is relocatable, so installing is copying it, and its listing says what to
# remove.

.PHONY: install uninstall deb dist
stage: $(patsubst packaging/cmake/%,$(STAGE)/lib/cmake/decrt/%,$(wildcard packaging/cmake/*))

PACKAGES ?= $(BUILD)/packages

$(STAGE)/lib/cmake/decrt/%: packaging/cmake/% Cargo.toml
	@mkdir -p $(@D)
	sed 's/@VERSION@/$(VERSION)/' $< >$@

install uninstall: stage
	tools/copy-tree $@ $(STAGE) "$(DESTDIR)$(PREFIX)"

deb: stage
	tools/deb $(STAGE) $(VERSION) $(PACKAGES)

dist:
	@mkdir -p $(PACKAGES)
	git archive --prefix=decrt-$(VERSION)/ --output=$(PACKAGES)/decrt-$(VERSION).tar.gz HEAD
