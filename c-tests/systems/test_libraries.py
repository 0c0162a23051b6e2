"""The portable libraries on another system. Where nothing here can run its programs, they are only linked."""

import os
import re
import shutil
from pathlib import Path

import pytest

import toolchain
from systems import calls
from systems.system import (
    ARCHIVES,
    CC,
    FORMAT,
    HERE,
    IS_WINDOWS,
    LINKS,
    PACKAGES,
    RUNS,
    TARGET,
    archive,
    build,
    execute,
    flags,
    has_binary80,
    prefix,
    symbols,
)
from toolchain import DECTEST, LIB, TESTS, WARNINGS, once, pkg_config, run, write

each_link = pytest.mark.parametrize("way", LINKS)
SHOWN = ">x> a2300000 000003d0  [big-endian]  -7.50\n"
TOGETHER = f"59.97 1.50 +{'6' * 34}E-34 0x20\n"


def expect(program, output):
    if RUNS:
        assert execute(program) == output


@once
def seeded_on_this_machine():
    write(calls.seeded_calls(), "calls.inc")
    program = toolchain.build(HERE / "seeded.c", "-I.", *pkg_config("--cflags", "--libs", *PACKAGES), cflags=[])
    return Path.cwd(), run(program).splitlines()


@each_link
def test_the_seeded_run_prints_what_it_does_here(way):
    folder, here = seeded_on_this_machine()
    assert len({line.split()[1] for line in here}) > 1300
    program = build(HERE / "seeded.c", f"-I{folder}", *flags(way, *PACKAGES))
    if RUNS:
        assert [ours for ours, theirs in zip(here, execute(program).splitlines(), strict=True) if ours != theirs] == []


@each_link
def test_conventions(way):
    program = build(HERE / "conventions.c", *flags(way, *PACKAGES))
    if FORMAT == "wasm":
        assert re.match(rf"(?s){re.escape(SHOWN)}.*RuntimeError: unreachable", execute(program, status=1))
    else:
        expect(program, SHOWN)


@pytest.mark.skipif(not any(DECTEST.glob("*.decTest")), reason="DECTEST does not name the folder of test cases")
@pytest.mark.skipif(not RUNS or FORMAT == "msvc", reason="it needs a whole C library to run on")
@each_link
def test_the_dectest_files(way):
    sources = [TESTS / "decnumber/dectest.c", TESTS / "decnumber/symbols.c"]
    table = f'-DSYMBOL_TABLE="{write(calls.decnumber_symbols(), "table.inc")}"'
    program = build(*sources, "-O1", "-Wno-unused-parameter", table, *flags(way, "decrt-decnumber"))
    names = [Path(shutil.copy(path, ".")).name for path in DECTEST.glob("*.decTest")]
    assert re.fullmatch(r"\d{5,} passed, 0 failed, \d+ skipped\n", execute(program, *names))


@pytest.mark.parametrize("flavour", ["decrt-decnumber-gcc", "decrt-decnumber-gcc-dpd"])
@each_link
def test_gccs_flavours(way, flavour):
    expect(build(HERE / "together.c", *flags(way, "decrt-decimal", flavour, "decrt-bid")), TOGETHER)


@pytest.mark.parametrize("variant", [name for name in ARCHIVES if name.startswith("decrt-bid-")])
def test_intels_variants(variant):
    expect(build(HERE / "together.c", *flags("static", "decrt-decimal", "decrt-decnumber", variant)), TOGETHER)


@pytest.mark.parametrize("is_first", [False, True])
def test_beside_other_rust_code(is_first):
    sysroot = os.environ.get("CARGO_ENCODED_RUSTFLAGS", "").split()
    options = ["--target", TARGET, "--crate-type=staticlib", "-Cpanic=abort"]
    run("rustc", *sysroot, *options, "-o", "n.a", HERE / "neighbour.rs")
    ours = flags("static", *PACKAGES)
    expect(build(HERE / "together.c", "-DNEIGHBOUR", *(["n.a", *ours] if is_first else [*ours, "n.a"])), TOGETHER)


@pytest.mark.parametrize("package", list(ARCHIVES))
def test_an_archive_defines_the_interface_alone(package):
    folder, name = ARCHIVES[package]
    expected = toolchain.symbols(LIB / folder / f"lib{name}.a", "--extern-only", "--defined-only")
    if not has_binary80():
        expected = {name for name in expected if "binary80" not in name}
    # Names that C cannot spell, such as those of the compiler's pooled constants, clash with nothing.
    found = {name for name in symbols(archive(package), "defined") if re.fullmatch(r"\w+", name)}
    assert found == expected


@pytest.mark.skipif(FORMAT != "msvc", reason="only there is the compiler's dialect another")
def test_the_headers_without_gnus_extensions():
    """clang then passes for Microsoft's compiler."""
    source = write(f'#include <stdint.h>\n#undef __clang__\n#undef __BYTE_ORDER__\n#include "{HERE}/conventions.c"')
    expect(build(source, *flags("shared", *PACKAGES)), SHOWN)
    cflags = pkg_config("--cflags", *PACKAGES, prefix=prefix())
    run(*CC, *WARNINGS, "-x", "c++", "-fsyntax-only", *cflags, HERE / "together.c")


@pytest.mark.skipif(FORMAT != "mach-o", reason="only a dylib has one")
def test_install_names():
    for package in PACKAGES:
        name = f"lib{package}.1.dylib"
        assert run("llvm-objdump", "--macho", "--dylib-id", prefix() / "lib" / name).split()[-1] == f"@rpath/{name}"


@pytest.mark.parametrize("suffix", ["", "_static"])
def test_the_cmake_package(suffix):
    project = f"""
        cmake_minimum_required(VERSION 3.13)
        project(together C)
        if(APPLE)
          # CMake asks macOS for its version, and without an answer takes it for one that had no rpath.
          set(CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG -Wl,-rpath,)
        endif()
        find_package(decrt 0.1 REQUIRED)
        if(TARGET decrt::decrt)
          message(FATAL_ERROR "libdecrt was not installed")
        endif()
        add_executable(together {HERE}/together.c)
        target_link_libraries(together decrt::decimal{suffix} decrt::decnumber{suffix} decrt::bid{suffix})
    """
    write(project, "CMakeLists.txt")
    system = {"elf": "Linux", "mach-o": "Darwin", "wasm": "Generic"}.get(FORMAT, "Windows")
    settings = [f"-DCMAKE_SYSTEM_NAME={system}", f"-Ddecrt_DIR={prefix()}/lib/cmake/decrt"]
    if FORMAT == "msvc":
        settings += ["-DCMAKE_C_STANDARD_LIBRARIES=", "-DCMAKE_C_COMPILER_WORKS=ON", "-DCMAKE_BUILD_TYPE=Release"]
    run("cmake", "-B", "out", *settings, CC=" ".join(CC), LDFLAGS="")
    run("cmake", "--build", "out")
    expect(Path("out", "together.exe" if IS_WINDOWS else "together").resolve(), TOGETHER)
