"""pkg-config's flags and CMake's targets, under each compiler, linker, style of link and build tool."""

import itertools
import re
import shlex

import pytest

from toolchain import LIB, ROOT, WARNINGS, blocks, needed, run, shell, write

DECNUMBER = blocks("docs/decnumber.md", "c")[0], blocks("docs/decnumber.md", "text")[0]
# clang has no decimal types, so libdecrt is called through one of its names that takes none.
PROGRAMS = {
    "decrt": ("int fe_dec_getround(void);\nint main(void) { return fe_dec_getround(); }", ""),
    "decrt-decnumber": DECNUMBER,
    "decrt-decnumber-gcc": DECNUMBER,
    "decrt-bid": (blocks("docs/intel.md", "c")[0], blocks("docs/intel.md", "text")[0]),
}
PLAIN = blocks("docs/decimal.md", "c")[0], blocks("docs/decimal.md", "text")[0]
LINKERS = ["bfd", "gold", "lld", "mold"]
OWN_ENTRY = 'void _start(void) { __asm__("mov $60, %eax; mov $7, %edi; syscall"); }'
# It includes no header of ours, so only the link can keep the hooks.
PRINTS = 'int printf(const char *, ...);\nint main(void) { printf("%.2Df", 1.5DD); }'

each_package = pytest.mark.parametrize("package", PROGRAMS)


def flags(*arguments):
    return shlex.split(run("pkg-config", "--cflags", "--libs", *arguments))


@each_package
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
@pytest.mark.parametrize(
    ("style", "options"), [("-pie", []), ("-static", ["--static"]), ("-static-pie", []), ("-static-pie", ["--static"])]
)
def test_every_style_of_link(package, compiler, style, options):
    source, output = PROGRAMS[package]
    assert run(compiler, *WARNINGS, style, write(source), *flags(*options, package)) == ""
    assert run("./a.out") == output


def test_the_flags_of_libdecrt_decimal_are_plain():
    kinds = [re.match("-[IL]|-Wl,-rpath,|.*", flag)[0] for flag in flags("decrt-decimal")]
    assert kinds == ["-I", "-L", "-Wl,-rpath,", "-ldecrt-decimal"] and flags("--static", "decrt-decimal") == flags(
        "decrt-decimal"
    )


@pytest.mark.parametrize("compiler", ["gcc", "clang"])
@pytest.mark.parametrize("style", ["-pie", "-static", "-static-pie"])
def test_every_style_of_link_with_plain_flags(compiler, style):
    """glibc cannot start a -static-pie program that has an rpath, so the manual leaves that out."""
    given = [flag for flag in flags("decrt-decimal") if style != "-static-pie" or "rpath" not in flag]
    assert run(compiler, *WARNINGS, style, write(PLAIN[0]), *given) == ""
    assert run("./a.out") == PLAIN[1]


@pytest.mark.parametrize("linker", ["bfd", "lld", "mold"])
def test_two_libraries_in_one_static_pie(linker):
    run("gcc", f"-fuse-ld={linker}", "-static-pie", write(DECNUMBER[0]), *flags("decrt"), *flags("decrt-decnumber"))
    assert run("./a.out") == DECNUMBER[1]


@pytest.mark.parametrize("linker", LINKERS)
def test_the_archive_in_a_dynamic_program_or_a_plugin(linker):
    link = ["gcc", f"-fuse-ld={linker}", "-fPIC", write(PRINTS), "-Wl,-Bstatic", *flags("decrt"), "-Wl,-Bdynamic"]
    run(*link)
    assert run("./a.out") == "1.50"
    run(*link, "-shared", "-Wl,-z,defs")
    assert "libdecrt.so.1" not in needed("a.out")


@pytest.mark.parametrize("linker", LINKERS)
@pytest.mark.parametrize("style", ["-pie", "-static", "-flto"])
def test_a_program_that_names_nothing_of_ours_keeps_the_hooks(linker, style):
    if (linker, style) == ("lld", "-flto"):
        style = "-no-pie"  # lld cannot read gcc's intermediate code.
    run("gcc", "-O2", f"-fuse-ld={linker}", style, "-Wl,--as-needed,--gc-sections", write(PRINTS), *flags("decrt"))
    assert run("./a.out") == "1.50"


@pytest.mark.parametrize("package", ["decrt", "decrt-bid"])
@pytest.mark.parametrize("linker", LINKERS)
def test_a_program_with_its_own_entry_point(package, linker):
    run("gcc", "-fPIC", "-c", write(OWN_ENTRY))
    styles = ["-pie", "-static"] + ["-static-pie"] * (linker != "gold")
    for style, omission in itertools.product(styles, ["-nostartfiles", "-nostdlib"]):
        # The manual names this exception.
        if (package, linker, omission) != ("decrt", "mold", "-nostdlib") or style == "-pie":
            assert run("gcc", f"-fuse-ld={linker}", style, omission, "main.o", *flags(package)) == ""
            run("./a.out", status=7)


def test_the_flags_of_the_first_release():
    for style in ["-pie", "-static", "-static-pie"]:
        run("gcc", style, write(PRINTS), f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-ldecrt-start", "-ldecrt-keep", "-ldecrt")
        assert run("./a.out") == "1.50"


@each_package
def test_libtool(package):
    source, output = PROGRAMS[package]
    write(source)
    shell(f"""
        libtool --tag=CC --mode=compile gcc $(pkg-config --cflags {package}) -c main.c
        libtool --tag=CC --mode=link gcc -o program main.lo $(pkg-config --libs {package})""")
    assert run("./program") == output


def test_cobc():
    write(blocks("docs/cobol.md", "cobol")[0], "interest.cob")
    include = f"-I{ROOT}/include/cobol"
    shell(f'cobc -x -Wno-others {include} -fstatic-call interest.cob -Q "$(pkg-config --libs decrt)"')
    assert run("./interest") == blocks("docs/cobol.md", "text")[0]


def test_cmake():
    write(PRINTS, "prints.c")
    write(DECNUMBER[0], "interest.c")
    programs = {"decrt::decrt": "prints", "decrt::decrt_static": "prints", "PkgConfig::runtime": "prints"}
    programs["PkgConfig::number"] = "interest"
    project = """cmake_minimum_required(VERSION 3.13)
        project(flags C)
        find_package(decrt REQUIRED)
        find_package(PkgConfig)
        pkg_check_modules(runtime REQUIRED IMPORTED_TARGET decrt)
        pkg_check_modules(number REQUIRED IMPORTED_TARGET decrt-decnumber)
        set(CMAKE_SKIP_RPATH ON)
        add_link_options(-fuse-ld=gold -Wl,--as-needed,--gc-sections)
    """
    for index, (target, source) in enumerate(programs.items()):
        project += f"add_executable(p{index} {source}.c)\ntarget_link_libraries(p{index} {target})\n"
    project += "add_executable(own own.c)\ntarget_link_libraries(own decrt::decrt_static -static -nostartfiles)\n"
    write(OWN_ENTRY, "own.c")
    write(project, "CMakeLists.txt")
    run("cmake", "-B", "b", CMAKE_PREFIX_PATH=ROOT / "build/stage")
    run("cmake", "--build", "b")
    # With CMake's own rpath turned off, only pkg-config's finds the library.
    assert run("b/p0", LD_LIBRARY_PATH=ROOT / "build/stage/lib") == "1.50"
    assert [run(f"b/p{index}") for index in (1, 2, 3)] == ["1.50", "1.50", DECNUMBER[1]]
    run("b/own", status=7)
