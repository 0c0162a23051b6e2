"""The tests that do not run under the emulator."""

import re

from toolchain import HAS_INSTRUCTIONS, PROCESSOR, TARGET

MACHINE = PROCESSOR + " with instructions" * HAS_INSTRUCTIONS

# A pattern of tests, one of machines, and why.
UNRUN = [
    ("under_valgrind|test_no_call_strays", "", "valgrind does not run there"),
    ("test_no_call_overflows|test_the_builds_agree|overflow_nothing", "", "there is no checked build"),
    ("other_libraries|test_fmt|same_code|clang|cmake|intelmathlib", "", "it needs a package or a tool of this machine"),
    ("test_the_(pages|manuals)_|test_examples", "", "a script would start the program, without the emulator"),
    ("each_header_alone|no_warning|inside_extern_c|std_format", "", "it only parses headers, and slowly"),
    (r"test_macros\[.*WANT|untouched\[.*-O2", "", "only the options are new"),
    ("narrower_vectors", "", "there is one width of vector"),
    ("released_name|listed_name|test_sizes", "", "the list or the figure is x86-64's"),
    # With them, gcc's own `<` raises no flag either.
    (r"test_operators|test_program\[.*fast_text|test_numbers", "powerpc64le with", "qemu's drdpq is wrong"),
    ("takes_nothing_of_it", "powerpc64le", "LLVM pools the library's data there, so a linker keeps all of it"),
    (r"-static\]|beside.*\[static", "s390x with", "the stand-in for the instructions cannot be preloaded"),
    ("process.c", "s390x with", "the stand-in allocates, and the test sees that"),
    (r"test_numbers\[gnu..23", "aarch64", "g++ 15 stops with an internal error"),
    ("ld=gold", "aarch64", "that toolchain has no gold"),
    ("decnumber-gcc]|in_libdfps_place|systems_libdfp", "aarch64", "Debian has no libdfp for it"),
    ("[lL]ibquadmath|letters_back", "aarch64|s390x", "there is no libquadmath"),
]


def reason_to_skip(test):
    reasons = (why for tests, machines, why in UNRUN if re.search(tests, test) and re.search(machines, MACHINE))
    return next(reasons, None) if TARGET else None
