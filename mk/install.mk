# The staged tree is relocatable, so installing is copying it, and its listing says what to remove.

.PHONY: install uninstall

install uninstall: stage
	tools/copy-tree $@ $(STAGE) "$(DESTDIR)$(PREFIX)"
