# make            builds the two steps of the job against the decrt that pkg-config finds, and runs them
# make unchanged  runs a program that knows nothing of decrt, without and then with libdecrt-libcob

HERE := $(dir $(lastword $(MAKEFILE_LIST)))
PREFIX := $(shell pkg-config --variable=prefix decrt)
LIBDIR := $(shell pkg-config --variable=libdir decrt)
ifeq ($(PREFIX),)
$(error pkg-config cannot find decrt: install it, or add its lib/pkgconfig to PKG_CONFIG_PATH)
endif

.PHONY: run unchanged clean

run: load-loans schedule
	./load-loans $(HERE)loans.txt loans.dat
	./schedule loans.dat

load-loans schedule: %: $(HERE)%.cob $(HERE)loan.cpy
	cobc -x -Wall -Wno-others -fstatic-call -I $(PREFIX)/share/decrt -I $(HERE) -o $@ $< \
		-L $(LIBDIR) -ldecrt -Q -Wl,-rpath,$(LIBDIR)

unchanged: SHELL := bash
unchanged: options
	time ./options >options.before
	time LD_PRELOAD=$(LIBDIR)/libdecrt-libcob.so ./options >options.after
	cmp options.before options.after

options: $(HERE)options.cob
	cobc -x -Wall -Wno-others -o $@ $<

clean:
	rm -f load-loans schedule loans.dat options options.before options.after
