"""The overlays route decimals to the front in every mode of compiling, and change nothing else."""

import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from toolchain import CFLAGS, GCC, TESTS, VALGRIND, WARNINGS, build, libraries, on_target, run, symbols, write

HERE = TESTS / "stdio"
FORTIFIED = [f"-O2 -D_FORTIFY_SOURCE={level}" for level in (1, 2, 3)]
SPRINTF = "__sprintfieee128" if "-mabi=ieeelongdouble" in GCC else "sprintf"


@pytest.mark.parametrize(
    ("suffix", "flags"),
    [(".c", flags) for flags in ["-O0", "-O2 -flto", "-Os -fno-builtin", *FORTIFIED]]
    + [(".cpp", flags) for flags in ["-O0", FORTIFIED[1]]],
)
def test_every_function_without_hooks(suffix, flags):
    source = Path(shutil.copy(HERE / "families.c", f"families{suffix}"))
    program = build(source, *flags.split(), "-DDECRT_NO_PRINTF", *libraries())
    assert run(program) == ""
    if VALGRIND and (suffix, flags) == (".c", "-O0"):
        assert run(*VALGRIND, program, UNDER_VALGRIND=1) == ""


def test_every_function_with_hooks(link):
    assert run(build(HERE / "families.c", *libraries(link))) == ""


@pytest.mark.parametrize("flags", ["-O0", FORTIFIED[1]])
def test_ordinary_formats_are_untouched(flags, locales):
    def output(*more, **options):
        program = build(HERE / "ordinary.c", *flags.split(), *more, **options)
        return subprocess.run(on_target(program), stdout=subprocess.PIPE, check=True).stdout.split(b"\n<")

    without, ours = output(cflags=[]), output(*libraries())
    assert len(without) > 200_000
    assert [pair for pair in zip(without, ours, strict=True) if pair[0] != pair[1]][:10] == []


@pytest.mark.parametrize(
    ("call", "complaint"),
    [
        ('sprintf(text, "%Df", x)', "buffer overflow"),
        ('snprintf(text, size, "%Df", x)', "buffer overflow"),
        ('swprintf(wide, size, L"%Df", x)', "buffer overflow"),
        ("snprintf(text, 4, format, x, &count)", "%n in writable segment"),
        ("snprintf(text, 4, gap, 1, x)", "invalid %N$ use"),
    ],
)
def test_fortification_still_stops_a_program(call, complaint):
    source = write(
        '#include <stdio.h>\n#include <wchar.h>\nchar text[4], format[] = "%Df%n", gap[] = "%2$Df";\nwchar_t wide[4];\n'
        f"volatile size_t size = 9;\nint count;\n_Decimal64 x;\nint main(void) {{ {call}; }}"
    )
    program = build(source, *FORTIFIED[1].split(), *libraries())
    assert complaint in run(program, status=-signal.SIGABRT, LIBC_FATAL_STDERR_=1)


@pytest.mark.parametrize(
    "flags", ["-O0", "-O2", "-O2 -flto", "-O2 -static", "-O2 -shared -fPIC -Wl,-z,defs", *FORTIFIED]
)
def test_a_program_without_decimals_needs_no_library(flags):
    source = write(
        '#include <stdio.h>\n#include <wchar.h>\nconst char *format = "%d Dollars";\nint n;\n'
        'int main(void) { return sscanf("3", format, &n) + swscanf(L"4", L"%*d") != 1 || printf(format, n) < 0; }'
    )
    program = build(source, *flags.split())
    assert "-shared" in flags or run(program) == "3 Dollars"


def test_a_programs_own_functions_stay_its_own():
    source = write(
        "#define _GNU_SOURCE\n#define snprintf my_snprintf\n#include <stdio.h>\n"
        "int snprintf(char *s, size_t n, const char *f, ...) { return s && n && *f; }\n"
        "int asprintf(char **s, const char *f, ...) { return 2 * (s && *f); }\n"
        "int WRAPPER(char *s, const char *f, ...) { return 3 * (s && *f); }\n"
        'int main(void) { char s[9], *p; printf("%d", snprintf(s, 9, "a")), printf("%d", asprintf(&p, "b")),\n'
        'printf("%d", sprintf(s, "c")); }'
    )
    flags = ["-O2", "-fno-builtin", "-Wno-nonnull-compare", f"-DWRAPPER=__wrap_{SPRINTF}", f"-Wl,--wrap={SPRINTF}"]
    assert run(build(source, *flags, *libraries())) == "123"


def test_gcc_still_sees_through_ordinary_calls():
    source = write('#include <stdio.h>\nvoid f(char *s, int n) { printf("Hello\\n"), sprintf(s, "%d", n); }')
    run("gcc", "-O2", "-c", *CFLAGS, source)
    assert symbols("main.o", "--undefined-only") - {"_GLOBAL_OFFSET_TABLE_", ".TOC."} == {"puts", SPRINTF}
    write('#include <stdio.h>\nchar s[2];\nvoid f(void) { sprintf(s, "%d", 100); }')
    assert "-Werror=format-overflow" in run("gcc", "-O2", "-c", *WARNINGS, *CFLAGS, source, status=1)


def test_a_program_can_decline_the_front():
    source = write(
        '#include <stdio.h>\n#ifdef __x86_64__\n__attribute__((target("arch=x86-64-v2")))\n#endif\n'
        'int main(void) { printf("%Da", 1.5DD); }'
    )
    assert run(build(source, "-DDECRT_NO_FRONT", *libraries())) == "1.5"


@pytest.mark.parametrize("language", ["c", "c++", "assembler-with-cpp"])
def test_the_feature_macro_needs_no_header(language):
    assert run("gcc", "-E", "-P", *CFLAGS, "-x", language, "-", input="__STDC_IEC_60559_DFP__").split() == ["202311L"]
