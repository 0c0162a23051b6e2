"""The decimals of the printf and scanf families, held to gcc's literals and to glibc."""

import pytest

from toolchain import TESTS, build, check_program, libraries, run, write

HERE = TESTS / "stdio"


@pytest.mark.parametrize("name", ["printf.c", "scanf.c", "localized_scanf.c"])
def test_program(name, link, locales):
    check_program(HERE / name, link)


def test_the_hooks_print_as_the_front_does(locales):
    assert run(build(HERE / "printf.c", "-DDECRT_NO_FRONT", *libraries())) == ""


def test_other_conversions_beside_a_decimal(link):
    check_program(HERE / "beside.c", link, "-DDECRT_NO_PRINTF")


@pytest.mark.parametrize("flags", ["-std=gnu11", "-std=gnu2x", "-D_GNU_SOURCE", "-std=gnu89 -D_GNU_SOURCE"])
def test_scanf_keeps_the_programs_dialect(flags):
    """From glibc 2.38, C23's `%i` takes `0b101`. In GNU C89, `%as` allocates."""
    source = write(r"""
        #include <stdio.h>
        #include <string.h>
        #include <wchar.h>
        #define SCAN(scan, L, modifier, x, text, rest) \
            memset(&to, 0, sizeof to), used = -1, n = scan(L"1.5 " text, L"%" modifier "f" rest "%n", &x, &to, &used), \
            printf("%d %d %s %d\n", n, used, rest[1] == 'a' && n == 2 ? to.word : "", rest[1] == 'a' ? 0 : to.n)
        #define BOTH(text, rest) \
            SCAN(sscanf, "", MODIFIER, x, text, rest), SCAN(swscanf, L"", MODIFIER, x, text, rest)
        int main(void) {
            union { char *word; int n; } to;
            int n, used;
            TYPE x;
            BOTH("0b101", "%i"), BOTH("-0B11", "%i"), BOTH("0b101", "%4i"), BOTH("+0b1", "%2i"), BOTH("0b1", "%2i");
            BOTH("0b2", "%i"), BOTH("0x1f", "%i"), BOTH("017", "%i"), BOTH("0b101", "%d"), BOTH("", "%i");
            BOTH("word", "%as"), BOTH("word", "%a[a-w]");
            return 0;
        }""")

    def output(type, modifier):
        return run(build(source, "-w", *flags.split(), f"-DTYPE={type}", f'-DMODIFIER="{modifier}"', *libraries()))

    assert output("_Decimal64", "D") == output("double", "l")
