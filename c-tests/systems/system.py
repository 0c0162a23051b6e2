"""Builds and runs programs for the system that mk/systems.mk names."""

import os
import re
import shlex
from pathlib import Path

from toolchain import ROOT, TESTS, WARNINGS, once, pkg_config, run, write

HERE = TESTS / "systems"
TARGET, FORMAT = os.environ["SYSTEM"], os.environ["SYSTEM_FORMAT"]
CC, RUNNER = shlex.split(os.environ["SYSTEM_CC"]), shlex.split(os.environ["SYSTEM_RUN"])
RUNS = RUNNER != ["-"]
IS_WINDOWS = FORMAT in ("mingw", "msvc")
LINKS = ["static"] if FORMAT == "wasm" else ["static", "shared"]
PACKAGES = ["decrt-decimal", "decrt-decnumber", "decrt-bid"]
# Each archive's folder and name.
ARCHIVES = {
    "decrt-decimal": ("", "decrt-decimal"),
    "decrt-decnumber": ("decrt", "decnumber"),
    "decrt-decnumber-gcc": ("decrt/gcc", "decnumber"),
    "decrt-decnumber-gcc-dpd": ("decrt/gcc-dpd", "decnumber"),
    "decrt-bid": ("decrt", "bid"),
} | {f"decrt-bid-{number:03b}": ("decrt", f"bidgcc{number:03b}") for number in range(8)}


@once
def prefix():
    """The libraries, installed as `make install` does it."""
    run(ROOT / "tools/copy-tree", "install", ROOT / "build" / TARGET / "stage", Path.cwd() / "prefix", "lib", "")
    return Path.cwd() / "prefix"


def archive(package):
    folder, name = ARCHIVES[package]
    return prefix() / "lib" / folder / (f"{name}.lib" if FORMAT == "msvc" else f"lib{name}.a")


def flags(link, *packages):
    if link == "shared":
        return pkg_config("--cflags", "--libs", *packages, prefix=prefix())
    cflags = [flag for flag in pkg_config("--cflags", *packages, prefix=prefix()) if flag != "-DDECRT_DLL"]
    return [*cflags, *map(archive, packages), *["-static"] * ("musl" in TARGET)]


def build(*arguments, warnings=WARNINGS):
    program = Path("program.exe" if IS_WINDOWS else "program").resolve()
    # With the stack first, one that overflows traps, and does not run into the data.
    for_wasm = ["-Wl,--stack-first", HERE / "stack_guard.c"]
    run(*CC, *warnings, *for_wasm * (FORMAT == "wasm"), "-o", program, *arguments)
    return program


def execute(program, *arguments, **options):
    """Only glibc's programs are given an rpath."""
    paths = {"WINEPATH": prefix() / "bin"} | ({"LD_LIBRARY_PATH": prefix() / "lib"} if "musl" in TARGET else {})
    return run(*RUNNER, program, *arguments, **paths, **options).replace("\r\n", "\n")


def has_binary80():
    """What the header says."""
    cflags = pkg_config("--cflags", "decrt-bid", prefix=prefix())
    return "DECRT_BID_HAS_BINARY80" in run(*CC, "-E", "-dM", *cflags, write("#include <bid_functions.h>", "probe.c"))


def symbols(path, which):
    """An archive's external names, as C spells them."""
    listing = run("llvm-nm", "--extern-only", f"--{which}-only", "--portability", "--quiet", path)
    # MinGW emulates thread-locals, under longer names.
    listing = listing.replace("__emutls_v.", "")
    has_prefix = FORMAT == "mach-o" or IS_WINDOWS and TARGET.startswith("i686")
    return {name.removeprefix("_" * has_prefix) for name in re.findall(r"(?m)^(\S+) \w ", listing)}
