# make test-glibcs   runs the tests of printf and scanf on other versions of glibc; test-glibc-NAME runs them on one
#
# The programs are built with that version's headers, and run on its loader. The library is the one built here.
# The numbered versions come from conda-forge, by micromamba, and the named ones are releases of Debian.

GLIBCS := 2.34 2.39 trixie sid
GLIBC_ROOTS := build/glibc

.PHONY: test-glibcs $(GLIBCS:%=test-glibc-%)
test-glibcs: $(GLIBCS:%=test-glibc-%)

# Each leaves a root, and `libraries` as a link to its folder of libraries. Those include a libquadmath for that glibc:
# the hook in gcc 12's crashes on the newer ones, with or without decrt, and so the test of its archive is left out.
.PRECIOUS: $(GLIBC_ROOTS)/%/libraries $(GLIBC_ROOTS)/2.%/libraries
$(GLIBC_ROOTS)/2.%/libraries:
	micromamba create --quiet --yes --prefix "$(CURDIR)/$(@D)-conda" --channel conda-forge sysroot_linux-64=2.$* libstdcxx
	ln -sfn 2.$*-conda/x86_64-conda-linux-gnu/sysroot $(@D)
	cp $(addprefix $(@D)-conda/lib/,libgcc_s.so.1 libstdc++.so.6 libquadmath.so.0) $(@D)/lib64
	ln -sfn lib64 $@
$(GLIBC_ROOTS)/%/libraries:
	DEBIAN_RELEASE=$* tools/debian-root amd64 $(@D) libc6-dev libquadmath0
	ln -sfn usr/lib $(@D)/lib && ln -sfn usr/lib64 $(@D)/lib64
	ln -sfn usr/lib/x86_64-linux-gnu $@

# A specs file adds the flags only when gcc links. valgrind does not know these loaders.
$(GLIBCS:%=test-glibc-%): test-glibc-%: stage-runtime c-tools | $(GLIBC_ROOTS)/%/libraries
	root="$(CURDIR)/$(GLIBC_ROOTS)/$*" && \
	printf '*link:\n+ %%{!static:--dynamic-linker=%s/ld-linux-x86-64.so.2 --disable-new-dtags -rpath=%s}\n' \
		"$$root/libraries" "$$root/libraries" >"$$root/specs" && \
	GCC="gcc --sysroot=$$root -B$$root/libraries -specs=$$root/specs" LINKS=shared NO_VALGRIND=1 \
		$(PYTEST) c-tests/stdio --deselect=stdio/test_hooks.py::test_libquadmath_in_a_static_program
