"""glibc's own printf, which code without our headers calls, beside the other users of its hooks."""

import pytest

from toolchain import LIB, PROCESSOR, TESTS, build, check_program, libraries, run, write

HERE = TESTS / "stdio"
HEAD = (
    "#include <dlfcn.h>\n#include <printf.h>\n#include <stdio.h>\n"
    "int (*volatile glibc_printf)(const char *, ...) = printf;\n"
)
QUADS = "[%.1Qf|%+012.2Qe|%-8Qg|%Qa|%#014.0QA|%.30Qa|%06Qa]"
PRINT_QUADS = f'glibc_printf("{QUADS}", 2.5Q, 1.25Q, 0.1Q, -0.1Q, 1.Q, 1.5Q, 1 / 0.Q)'
PRINT_BOTH = 'glibc_printf("%.2Df %.1Qf %.1f ", 19.99DD, 2.5Q, 0.5), printf("%.2Df %.1Qf", 19.99DD, 2.5Q)'
BOTH = "19.99 2.5 0.5 19.99 2.5"
QUADMATH = ["-Wl,--no-as-needed", "-lquadmath"]


def program(body, *flags, before="", **options):
    return build(write(f"{HEAD}{before}\nint main(void) {{ {body}; }}"), "-w", *flags, **options)


@pytest.mark.parametrize("link", ["shared", "static"])
class TestLibquadmath:
    def test_linked_in_either_order(self, link):
        for flags in [QUADMATH + libraries(link), libraries(link) + QUADMATH]:
            assert run(program(PRINT_BOTH, *flags)) == BOTH

    def test_loaded_later_and_closed(self, link):
        body = f'void *q = dlopen("libquadmath.so.0", RTLD_NOW); {PRINT_BOTH}; dlclose(q); glibc_printf(" %Da", 1.5DD)'
        assert run(program(body, *libraries(link))) == BOTH + " 1.5"


def test_libquadmath_in_a_static_program():
    assert run(program(PRINT_BOTH, "-static", "-Wl,-u,quadmath_snprintf", "-lquadmath", *libraries())) == BOTH


def test_loaded_after_libquadmath():
    body = f'{PRINT_QUADS}; puts(""); dlopen("{LIB}/libdecrt.so", RTLD_NOW); {PRINT_QUADS}; puts(""); {PRINT_BOTH}'
    theirs, ours, both = run(program(body, *QUADMATH, cflags=[])).splitlines()
    assert theirs.startswith("[2.5|+0001.25e+00|") and (ours, both) == (theirs, BOTH)


def test_taking_the_letters_back():
    body = (
        f'int (*again)(void) = dlsym(dlopen("{LIB}/libdecrt.so", RTLD_NOW), "register_printf_dfp");'
        f'dlopen("libquadmath.so.0", RTLD_NOW); again(); {PRINT_BOTH}'
    )
    assert run(program(body, cflags=[])) == BOTH


def test_a_programs_own_conversions():
    hooks = """
        int describe(const struct printf_info *info, size_t room, int *types, int *sizes) { *types = PA_INT; return 1; }
        int print(FILE *to, const struct printf_info *info, const void *const *values) {
            return fprintf(to, "%c%d", info->spec, *(int *)*values);
        }"""
    body = (
        'for (char *letter = "BHY"; *letter; letter++) register_printf_specifier(*letter, print, describe);'
        'printf("%B %H %Y %Da %Ha %H", 1, 2, 3, 4.0DD, 5.0DF, 6)'
    )
    assert run(program(body, *libraries(), before=hooks)) == "B1 H2 Y3 4.0 5.0 H6"


@pytest.mark.parametrize("link", ["shared", "static"])
@pytest.mark.parametrize("hooks", [True, False])
def test_a_host_outlives_its_plugins(link, hooks):
    plugin = write('#include <stdio.h>\nvoid show(void) { printf("%.2Df ", 19.99DD); }', "plugin.c")
    build(plugin, "-shared", "-fPIC", *["-DDECRT_NO_PRINTF"] * (not hooks), *libraries(link), name="0.so")
    # More copies than glibc has room for modifiers.
    for copy in range(1, 7):
        run("cp", "0.so", f"{copy}.so")
    body = """
        for (char name[] = "./0.so"; name[2] < '7'; name[2]++) {
            void *plugin = dlopen(name, RTLD_NOW);
            ((void (*)(void))dlsym(plugin, "show"))();
            dlclose(plugin);
        }
        printf("%.1f %Ld %d", 1.5, 1LL << 40, dlopen("./0.so", RTLD_NOW | RTLD_NOLOAD) != NULL)"""
    stays = hooks and link == "static"
    assert run(program(body, cflags=[])) == "19.99 " * 7 + f"1.5 1099511627776 {stays:d}"


@pytest.mark.parametrize("library", ["libdecrt.so", "decrt/libdfp.so.1"])
def test_loading(library):
    assert run(build(HERE / "loading.c", cflags=[]), LIB / library) == ""


@pytest.mark.parametrize(
    "flags",
    [
        "",
        "-static",
        "-no-pie -Wl,--gc-sections",
        "-O2 -flto -fvisibility=hidden",
        "-fuse-ld=gold -Wl,-u,register_printf_dfp",
        "-Wl,--version-script=hide",
    ],
)
@pytest.mark.parametrize("link", ["shared", "static"])
def test_declining_the_hooks(flags, link):
    write("{ local: *; };", "hide")
    body = 'printf("%Da ", 1.5DD), glibc_printf("%Da ", 1.5DD)'
    assert run(program(body, "-DDECRT_NO_PRINTF", *flags.split(), *libraries(link))) == "1.5 %Da "


def test_asking_for_the_hooks_later():
    body = 'glibc_printf("%Da ", 1.5DD), register_printf_dfp(), glibc_printf("%Da", 1.5DD)'
    assert run(program(body, "-DDECRT_NO_PRINTF", *libraries())) == "%Da 1.5"
    # As an object that was compiled with version 0.1's headers declines them.
    if PROCESSOR == "x86_64":
        assert run(program(body, *libraries(), before="char decrt_no_printf = 1;")) == "%Da 1.5"


def test_cancelling(link):
    check_program(HERE / "cancelling.c", link)


def test_another_private_structure_is_left_alone():
    """The program stands in for a glibc that shows each hook a printf_info with other things behind it."""
    another_glibc = """
        #include <stdlib.h>
        #include <string.h>
        typedef struct { struct printf_info info; char private[64]; } Other;
        printf_function *prints[256];
        printf_arginfo_size_function *describes[256];
        int calls;
        #define THROUGH_A_COPY(call) \\
            Other other; memset(&other, 0xff, sizeof other), memcpy(&other.info, info, sizeof *info), calls++; \\
            Other before = other; int result = call; \\
            if (memcmp(&before, &other, sizeof other)) abort(); \\
            return result
        int print(FILE *to, const struct printf_info *info, const void *const *values) {
            THROUGH_A_COPY(prints[info->spec](to, &other.info, values));
        }
        int describe(const struct printf_info *info, size_t room, int *types, int *sizes) {
            THROUGH_A_COPY(describes[info->spec](&other.info, room, types, sizes));
        }
        int register_printf_function(int letter, printf_function *ours, printf_arginfo_function *described) {
            int (*real)(int, void *, void *) = dlsym((void *)-1, "register_printf_function"); /* RTLD_NEXT */
            prints[letter] = ours, describes[letter] = (void *)described;
            return real(letter, print, describe);
        }"""
    body = 'calls = 0, glibc_printf("%.2Df %Ld %0*d|", 19.99DD, 7LL, -3, 1), printf("%d", calls > 0)'
    assert run(program(body, *libraries(), before=another_glibc)) == "19.99 7 1  |1"
