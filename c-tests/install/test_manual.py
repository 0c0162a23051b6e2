"""The manual: its programs print what it shows, its links lead somewhere, and its reference is that of the source."""

import re
import sys
import tomllib
from pathlib import Path

import pytest

from toolchain import LIB, ROOT, STAGE, TARGET, build, pkg_config, record_judged, run, shell, symbols, write

PAGES = [ROOT / "README.md", ROOT / "crates/core/README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/**/*.md")]
# A page names a file, and then shows the file, the commands that build and run it, and their output.
TEXT = r"(?:(?!```).)*"
PROGRAM = re.compile(rf"is\s`([\w.]+)`:\n\n```\w+\n({TEXT})```{TEXT}```sh\n({TEXT})```\n\n```text\n({TEXT})```", re.S)
PROGRAMS = {f"{page.stem}-{found[0]}": found for page in PAGES for found in PROGRAM.findall(page.read_text())}
VERSION = tomllib.loads((ROOT / "Cargo.toml").read_text())["workspace"]["package"]["version"]

pytestmark = pytest.mark.skipif(bool(TARGET), reason="the manual's commands are for this machine")


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_program_prints_what_its_page_shows(program):
    name, source, commands, output = PROGRAMS[program]
    write(source, name)
    assert shell(commands) == output


def test_each_guide_has_a_program():
    guides = "README c columns cxx decimal decimal-cxx decnumber elementary intel libcob migration money stdio totals"
    assert set(guides.split()) <= {name.rsplit("-", 1)[0] for name in PROGRAMS}


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(page, link):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def test_every_link_leads_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose(page))]
    broken = [f"{page.relative_to(ROOT)}: {link}" for page, link in links if not leads_somewhere(page, link)]
    assert len(links) > 200 and broken == []


def test_the_reference_is_up_to_date():
    run(sys.executable, "-B", ROOT / "tools/reference", ".")
    written = {path for path in Path().rglob("*") if path.is_file()}
    assert {path for path in written if path.read_text() != (ROOT / path).read_text()} == set(), "run `make headers`"
    assert {path.relative_to(ROOT) for path in ROOT.glob("man/*/*")} <= written


@pytest.mark.parametrize("library", ["libdecrt.so", "libdecrt-decimal.so"])
def test_every_public_function_has_a_man_page(library):
    exported = symbols(LIB / library, "--dynamic", "--defined-only", "--without-symbol-versions")
    # glibc documents the function for which libdecrt stands in.
    public = {name for name in exported if not name.startswith("__decrt_")} - {"register_printf_specifier"}
    assert len(public) > 500 and public - {path.stem for path in STAGE.glob("share/man/man3/*")} == set()


@pytest.mark.parametrize(
    ("name", "prototype"),
    [
        ("strtod64", "_Decimal64 strtod64(const char *text, char **end);"),
        ("decrt_d64_mul_round", "decrt_d64 decrt_d64_mul_round(decrt_d64 x, decrt_d64 y, int32_t places,"),
    ],
)
def test_man_shows_a_function(name, prototype):
    shown = run("man", "--warnings", "--manpath", STAGE / "share/man", name, MANWIDTH=100, MANPAGER="cat")
    assert prototype in shown and f"decrt {VERSION}" in shown and "warning" not in shown


@pytest.mark.parametrize(
    ("package", "header", "function"),
    [("decrt", "decrt.h", "decrt_version"), ("decrt-decimal", "decrt-decimal.h", "decrt_decimal_version")],
)
def test_the_version_is_that_of_the_workspace(package, header, function):
    source = write(f"""
        #include <{header}>
        #include <stdio.h>
        int main(void) {{
            printf("%s %s ", {function}(), DECRT_VERSION);
            printf("%d.%d.%d", DECRT_VERSION_MAJOR, DECRT_VERSION_MINOR, DECRT_VERSION_PATCH);
        }}
    """)
    program = build(source, *pkg_config("--libs", package), cflags=pkg_config("--cflags", package))
    assert run(program).split() + pkg_config("--modversion", package) == 4 * [VERSION]
    record_judged(function)


@pytest.mark.parametrize(("asked", "is_found"), [("0.1", True), (VERSION, True), ("99", False)])
def test_cmake_accepts_every_earlier_version(asked, is_found):
    lines = ["cmake_minimum_required(VERSION 3.13)", "project(asking C)", f"find_package(decrt {asked} QUIET)"]
    write("\n".join([*lines, 'message("found: ${decrt_FOUND} ${decrt_VERSION}")']), "CMakeLists.txt")
    assert (f"found: 1 {VERSION}" in run("cmake", "-B", "b", CMAKE_PREFIX_PATH=STAGE)) == is_found
