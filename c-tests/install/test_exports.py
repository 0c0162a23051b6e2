"""What the libraries export and need. released/ is the record of each library's released names, and never shrinks."""

import re
from pathlib import Path

import pytest

from oracle.prototypes import EVERY_TYPE
from toolchain import LIB, PEERS, SHARED, STAGE, TESTS, needed, run, symbols, write

# By the name of their .pc, without the suffixes .so and .a.
LIBRARIES = {
    "decrt": LIB / "libdecrt",
    "decrt-decimal": LIB / "libdecrt-decimal",
    "decrt-decnumber": LIB / "decrt/libdecnumber",
    "decrt-decnumber-gcc": LIB / "decrt/gcc/libdecnumber",
    "decrt-decnumber-gcc-dpd": LIB / "decrt/gcc-dpd/libdecnumber",
    "decrt-bid": LIB / "decrt/libbid",
}
# The lists of outside names that each library replaces on this processor.
LISTS = {"decrt": ["c23", "libdfp", "libgcc"], "decrt-bid": ["intel"]}
# glibc's <printf.h> declares the first, and the second is data. The others are GCC's own, and not in its headers.
UNDECLARED = re.compile(
    r"register_printf_specifier|__decrt_anchor|__dpd\d+\w+|_(bid_to_dpd|dpd_to_bid)\d+|__(host|ieee)_to_\w+"
    r"|decDigits(From|To)DPD"
)

each_library = pytest.mark.parametrize("library", LIBRARIES)


def dynamic_symbols(path):
    names = symbols(path, "--dynamic", "--defined-only", "--without-symbol-versions")
    return {name for name in names if not name.startswith("LIBDFP_")}


def exports(library):
    return dynamic_symbols(f"{LIBRARIES[library]}.so")


@each_library
def test_every_released_name_is_still_exported(library):
    record = library.removeprefix("decrt-").removesuffix("-dpd")
    released = (TESTS / f"install/released/{record}.txt").read_text().split()
    assert set(released) - exports(library) == set()


@each_library
def test_the_archive_has_the_same_names(library):
    assert symbols(f"{LIBRARIES[library]}.a", "--extern-only", "--defined-only") == exports(library)


def test_libcobs_stand_in():
    library = LIB / "libdecrt-libcob.so"
    assert dynamic_symbols(library) == set((TESTS / "install/released/libcob.txt").read_text().split())
    assert needed(library) <= {"libc.so.6", "libdl.so.2"}


def test_both_copies_of_libbid_have_the_same_names():
    assert dynamic_symbols(LIB / "decrt/libdecrt-bid.so.1") == exports("decrt-bid")


def test_libdfps_stand_in_has_the_same_names():
    assert dynamic_symbols(LIB / "decrt/libdfp.so.1") == exports("decrt")


def declarations(header):
    """The compiler lists the functions. The tables are read off the text."""
    run("gcc", "-fsyntax-only", *EVERY_TYPE, "-aux-info", "functions", write(f'#include "{header}"'))
    functions = rf"^/\* {re.escape(str(header))}:.*? extern .*?(\w+) \("
    tables = re.findall(r"extern const \w+ (\w+)\[", header.read_text())
    return re.findall(functions, Path("functions").read_text(), re.MULTILINE) + tables


@each_library
def test_the_headers_declare_the_exports_and_nothing_else(library):
    headers = (STAGE / "include" / library).glob("bid_*.h" if library == "decrt-bid" else "dec*.h")
    # These declare no export: they are all inline, or give second names.
    headers = [header for header in headers if not re.search("mpi|d64x|decimal-(native|short)", header.name)]
    declared = {name for header in headers for name in declarations(header)}
    names = {re.sub(r"^(decimal[^_]+)_(gcc_)?(bid|dpd)$", r"\1", name) for name in exports(library)}
    assert declared == {name for name in names if not UNDECLARED.fullmatch(name)}


@pytest.mark.parametrize("name", ["libdecrt.so", "decrt/libdfp.so.1"])
def test_the_runtime_needs_only_glibc(name):
    assert needed(LIB / name) <= {"libc.so.6", *needed(run("gcc", "-print-file-name=libc.so.6").strip())}


@pytest.mark.parametrize("library", [name for name in LIBRARIES if name != "decrt"])
def test_the_others_need_only_libc_and_run_nothing_at_load_time(library):
    assert needed(f"{LIBRARIES[library]}.so") == {"libc.so.6"}
    assert "init_array" not in run("objdump", "--section-headers", f"{LIBRARIES[library]}.a")


def test_no_name_of_this_systems_libgcc_is_missing():
    libgcc = symbols(run("gcc", "-print-libgcc-file-name").strip(), "--extern-only", "--defined-only")
    called = {name for name in libgcc if re.fullmatch(r"__(bid|dpd)_[a-z]+[sdt]d[a-z]*\d?|__dfp_.*|isinfd\d+", name)}
    assert len(called) > 80 and called - exports("decrt") == set()


def test_no_name_or_version_of_this_systems_libdfp_is_missing():
    theirs, ours = (
        symbols(folder / "libdfp.so.1", "--dynamic", "--defined-only", "--without-symbol-versions")
        for folder in (PEERS, LIB / "decrt")
    )
    assert len(theirs) > 80 and theirs - ours == set()


@pytest.mark.skipif(not (SHARED / "symbols").exists(), reason="the outside lists of names are not here")
@pytest.mark.parametrize(("library", "peer"), [(library, peer) for library in LISTS for peer in LISTS[library]])
def test_no_listed_name_is_missing(library, peer):
    assert set((SHARED / f"symbols/{peer}.txt").read_text().split()) - exports(library) == set()
