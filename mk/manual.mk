# The man pages. `make headers` writes one for each family of functions, in a folder of man/ that is named for its library.

MAN_PAGES := $(wildcard $(LIBRARY_NAMES:%=man/%/*.3))

stage: $(STAGE)/share/man
$(STAGE)/share/man: $(MAN_PAGES) tools/man-pages Cargo.toml
	@rm -rf $@ && mkdir -p $@/man3
	@tools/man-pages $(VERSION) $@/man3 $(MAN_PAGES)
