"""What docs/conformance.md claims of the environment and the headers."""

import os
import re

import pytest

from toolchain import CFLAGS, STAGE, TESTS, WARNINGS, build, check_program, libraries, run, write

# gcc 15 or later, if `gcc` is older.
NEW_GCC = os.environ.get("NEW_GCC", "gcc")

NO_DECIMALS = """
#include <fenv.h>
#include <pthread.h>
#include <threads.h>
static void *first(void *x) { return x; }
static int second(void *x) { return !x; }
int main(void) {
    fenv_t env;
    pthread_t a;
    thrd_t b;
    void *result;
    int status;
    if (feholdexcept(&env) || fesetround(FE_UPWARD) || feupdateenv(&env) || fegetround() != FE_TONEAREST) return 1;
    if (pthread_create(&a, 0, first, &b) || pthread_join(a, &result) || result != &b) return 2;
    return thrd_create(&b, second, 0) || thrd_join(b, &status) || status != 1 || fesetenv(FE_DFL_ENV);
}
"""


def test_environment(link):
    check_program(TESTS / "c23/environment.c", link)


@pytest.mark.parametrize("flags", ["-O0", "-O2 -flto", "-O2 -static", "-Os -no-pie -D_FORTIFY_SOURCE=2"])
def test_environment_in_other_builds(flags):
    link = "static" if "-static" in flags else "shared"
    assert run(build(TESTS / "c23/environment.c", *flags.split(), *libraries(link))) == ""


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("main.c", "-std=c89"),
        ("main.c", "-O2 -flto"),
        ("main.c", "-static"),
        ("main.cpp", "-std=c++98 -O2"),
        ("main.cpp", ""),
    ],
)
def test_the_wrappers_need_no_library(name, flags):
    run(build(write(NO_DECIMALS, name), "-pedantic", *flags.split()))


def test_cxx_threads_and_environment():
    source = """
        #include <cfenv>
        #include <thread>
        static void *direction(void *) { return reinterpret_cast<void *>(long{fe_dec_getround()}); }
        int main() {
            std::fenv_t env;
            fe_dec_setround(FE_DEC_UPWARD), std::fegetenv(&env), fe_dec_setround(FE_DEC_DOWNWARD), std::fesetenv(&env);
            pthread_t thread;
            void *seen;
            pthread_create(&thread, nullptr, direction, nullptr), pthread_join(thread, &seen);
            std::thread([] {}).join();
            return reinterpret_cast<long>(seen) != FE_DEC_UPWARD;
        }"""
    run(build(write(source, "main.cpp"), *libraries()))


def test_float_h_assembles():
    run("gcc", *WARNINGS, *CFLAGS, "-c", write("#include <float.h>\n.long DBL_MANT_DIG, DEC64_MANT_DIG\n", "a.S"))


# glibc's own <math.h> stops the preprocessor here.
@pytest.mark.parametrize("header", ["float.h", "fenv.h", "pthread.h", "threads.h"])
def test_assembler_sees_only_the_systems_text(header):
    source = write(f"#include <{header}>\n", "a.S")
    assert run("gcc", *CFLAGS, "-E", "-P", source).split() == run("gcc", "-E", "-P", source).split()


@pytest.mark.parametrize("name", ["main.c", "main.cpp"])
def test_libdfps_macros_take_any_number(name):
    source = """
        #include <math.h>
        int main(void) {
            int n = -3;
            _Decimal32 narrow = 1;
            _Decimal128 wide = 1;
            if (isnan(n) || isinf(1L) || !isfinite('a') || !isnormal(n) || !signbit(n) || fpclassify(0U) != FP_ZERO)
                return 1;
            if (!__dfp_compatible(narrow) || !__dfp_compatible(wide) || !__dfp_compatible((_Decimal64)n++)) return 2;
            return __dfp_compatible(n) || __dfp_compatible(1.f) || __dfp_compatible(1.L) || n != -3;
        }"""
    run(build(write(source, name), *libraries()))


OF_TYPE_D64X = [f"{name}(x, FP_INT_UPWARD, 8)" for name in ["fromfp", "fromfpx", "ufromfp", "ufromfpx"]]
OF_TYPE_D64X += [f"d64x{name}(x, 1.DL)" for name in ["add", "sub", "mul", "div"]]
OF_TYPE_D64X += ["d64xfma(x, x, x)", "d64xsqrt(x)", "nexttoward(x, 1.DL)", "exp10(x)", "quantize(x, x)", "ldexp(x, 1)"]


@pytest.mark.parametrize("mode", [[], ["-D_GNU_SOURCE"]], ids=["ISO", "GNU"])
def test_decimal64x(mode):
    if "__DEC64X_MANT_DIG__" not in run(NEW_GCC, "-dM", "-E", "-"):
        pytest.skip("this gcc has no _Decimal64x: name one that has in NEW_GCC")
    names = re.findall(r"__D64X\((\w+)\)[,;]", (STAGE / "include/decrt/decrt-d64x.h").read_text())
    assert len(names) > 120
    source = f"""
        #include <float.h>
        #include <stdlib.h>
        #include <tgmath.h>
        void *volatile all[] = {{ {", ".join(name + "d64x" for name in names)} }};
        int main(void) {{
            volatile _Decimal64x x = strtod64x("2.25", NULL);
            _Decimal64x whole;
            if (!_Generic(sqrtd64x(x), _Decimal64x: 1, default: 0) || sqrt(x) != 1.5DL) return 1;
            if (modfd64x(x, &whole) != 0.25DL || whole != 2 || d32add(x, x) != 4.5DF) return 2;
            if (d64xsubd128(x, 1) != 1.25DL || d64xfmad128(x, 2, 1) != 5.5DL) return 3;
            if (d64xadd(x, 1) + d64xsub(x, 1.DD) + d64xmul(x, 2.DL) + d64xdiv(x, 2) != 10.125DL) return 4;
            if (d64xfma(x, 2, 1) != 5.5DL || d64xsqrt(x) != 1.5DL || fromfp(x, FP_INT_UPWARD, 8) != 3) return 5;
            {" ".join(f"(void)_Generic({call}, _Decimal64x: 0);" for call in OF_TYPE_D64X)}
            return isnan(x) || !isinf(HUGE_VAL_D64X) || !issignaling(DEC64X_SNAN) || !isnormal(DEC64X_MAX);
        }}"""
    run(NEW_GCC, *WARNINGS, *CFLAGS, *mode, "-c", write(source))
    run("gcc", "main.o", *libraries())
    run("./a.out")
