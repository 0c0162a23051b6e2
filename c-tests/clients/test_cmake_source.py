"""A CMake project builds decrt from source with Ninja and the tools of LLVM, so make and binutils take no part."""

from pathlib import Path

import pytest

from toolchain import ROOT, TESTS, blocks, run, write

PROGRAMS = {
    "decimal": "#include <decrt-decimal.h>\nint main(void) { return !decrt_d64_is_zero(decrt_d64_zero()); }",
    # It defines a table of its own, as QEMU does.
    "decnumber_static": """#include <decNumber/decDouble.h>
        const uint16_t DPD2BIN[1024] = {0};
        int main(void) { decDouble x; return !decDoubleIsZero(decDoubleZero(&x)); }""",
}


@pytest.fixture(autouse=True)
def tools():
    run(ROOT / "tools/need", "ninja-build", "llvm", "clang", "lld")


def configure(lines, *options):
    write("\n".join(["cmake_minimum_required(VERSION 3.19)", "project(client C)", *lines]), "CMakeLists.txt")
    return run("cmake", "-G", "Ninja", "-B", "build", *options)


def test_fetch_content():
    lines = [blocks("docs/install.md", "cmake")[-1].partition("target_link")[0]]
    Path("third_party").mkdir()
    Path("third_party/decrt").symlink_to(ROOT)
    for target, source in PROGRAMS.items():
        lines += [f"add_executable({target} {write(source, f'{target}.c')})"]
        lines += [f"target_link_libraries({target} decrt::{target})"]
    lines += [f"add_executable(globals {TESTS}/bid/globals.c)", "target_link_libraries(globals decrt::bid_111)"]
    linkers = [f"-DCMAKE_{kind}_LINKER_FLAGS=-fuse-ld=lld" for kind in ("EXE", "SHARED")]
    configure(lines, "-DCMAKE_C_COMPILER=clang", *linkers)
    commands = run("cmake", "--build", "build", "--verbose")
    assert "llvm-ar" in commands and "decrt-decnumber-gcc" not in commands
    assert all(run(Path("build", target).resolve()) == "" for target in PROGRAMS)
    assert "+6666666666666667E-16" in run(Path("build/globals").resolve())
    assert "Linking" not in run("cmake", "--build", "build")


@pytest.mark.parametrize(
    ("system", "triple", "expected"),
    [
        ("Linux", "x86_64-alpine-linux-musl", "x86_64-unknown-linux-musl"),
        ("Linux", "i386-linux-gnu", "i686-unknown-linux-gnu"),
        ("Linux", "arm-linux-gnueabihf", "armv7-unknown-linux-gnueabihf"),
        ("Linux", "riscv64-linux-gnu", "riscv64gc-unknown-linux-gnu"),
        ("Windows", "x86_64-w64-mingw32", "x86_64-pc-windows-gnu"),
        ("Darwin", "arm64-apple-macos", "aarch64-apple-darwin"),
    ],
)
def test_the_target_is_guessed(system, triple, expected):
    options = [f"-DCMAKE_SYSTEM_NAME={system}", "-DCMAKE_C_COMPILER=clang", f"-DCMAKE_C_COMPILER_TARGET={triple}"]
    options += ["-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY", "-DCMAKE_INSTALL_NAME_TOOL=true"]
    assert f"decrt is built for {expected}\n" in configure([f"add_subdirectory({ROOT} decrt)"], *options)
