"""The manual's programs and commands, against a tree that `make install` laid down, and the packages."""

import re
import shlex
import shutil

import pytest

from toolchain import ROOT, STAGE, WARNINGS, blocks, build, pkg_config, run, shell, symbols, write


def make(*arguments, **environment):
    """The tree is staged already."""
    return run("make", "--silent", "--assume-old=stage", *arguments, cwd=ROOT, **environment)


def files(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir()}


@pytest.fixture
def prefix(tmp_path):
    """A tree that was installed, and then moved."""
    make("install", f"DESTDIR={tmp_path}/root", "PREFIX=/opt/first")
    return (tmp_path / "root/opt/first").rename(tmp_path / "moved")


def test_the_readme(prefix):
    write(blocks("README.md", "c")[0], "price.c")
    output = shell(blocks("README.md", "sh")[-1], PKG_CONFIG_PATH=prefix / "lib/pkgconfig")
    assert output == blocks("README.md", "text")[0]


def test_cmake(prefix):
    write(blocks("README.md", "c")[0], "price.c")
    write(blocks("docs/decnumber.md", "c")[0], "interest.c")
    write(blocks("docs/cxx.md", "cpp")[0], "streams.cpp")
    programs = {
        "decrt": ("streams.cpp", blocks("docs/cxx.md", "text")[0]),
        "decrt_static": ("price.c", blocks("README.md", "text")[0]),
    }
    for target in ["decnumber", "decnumber_static", "decnumber_gcc", "decnumber_gcc_static", "decnumber_gcc_dpd"]:
        programs[target] = ("interest.c", blocks("docs/decnumber.md", "text")[0])
    for target in ["decimal", "decimal_static"]:
        programs[target] = (write(blocks("docs/decimal.md", "c")[0], "invoice.c"), blocks("docs/decimal.md", "text")[0])
    project = blocks("docs/install.md", "cmake")[0] + "enable_language(CXX)\n"
    for target, (source, _) in programs.items():
        project += f"add_executable({target} {source})\ntarget_link_libraries({target} decrt::{target})\n"
    write(project, "CMakeLists.txt")
    run("cmake", "-B", "b", CMAKE_PREFIX_PATH=prefix, CFLAGS=" ".join(WARNINGS))
    run("cmake", "--build", "b")
    for target, (_, output) in (programs | {"price": programs["decrt_static"]}).items():
        assert run(f"b/{target}") == output


@pytest.mark.parametrize("libdir", ["lib64", "{prefix}/lib/x86_64-linux-gnu", "{prefix}/../other libraries"])
def test_another_libdir(tmp_path, libdir):
    prefix = tmp_path / "a prefix"
    libdir = libdir.format(prefix=prefix)
    make("install", f"PREFIX={prefix}", f"LIBDIR={libdir}")
    installed = (prefix / libdir).resolve()
    assert files(installed) == files(STAGE / "lib")

    for package, page in [("decrt", "README.md"), ("decrt-decnumber", "docs/decnumber.md")]:
        flags = run("pkg-config", "--cflags", "--libs", package, PKG_CONFIG_PATH=installed / "pkgconfig")
        run("gcc", write(blocks(page, "c")[0]), *shlex.split(flags))
        assert run("./a.out").splitlines()[0] == blocks(page, "text")[0].splitlines()[0]
    write(blocks("README.md", "c")[0], "price.c")
    write(blocks("docs/install.md", "cmake")[0], "CMakeLists.txt")
    run("cmake", "-B", "b", f"-Ddecrt_DIR={installed}/cmake/decrt")
    run("cmake", "--build", "b")
    assert run("b/price") == blocks("README.md", "text")[0]

    make("uninstall", f"PREFIX={prefix}", f"LIBDIR={libdir}")
    assert files(prefix) | files(installed) == set()


def programs_of_each_package(folder, *options):
    """Links the manual's examples by the .pc files in a folder, and gives each program with its first line."""
    pages = {"decrt": "README.md", "decrt-bid": "docs/intel.md", "decrt-decimal": "docs/decimal.md"}
    for package in sorted(path.stem for path in (STAGE / "lib/pkgconfig").iterdir()):
        if re.fullmatch(r"decrt-bid-\d+", package):
            continue  # The manual's program is written for variant 000, and the variants have tests of their own.
        page = pages.get(package, "docs/decnumber.md")
        flags = shlex.split(run("pkg-config", *options, "--cflags", "--libs", package, PKG_CONFIG_PATH=folder))
        program = build(write(blocks(page, "c")[0]), *flags, cflags=[], name=package)
        yield program, blocks(page, "text")[0].splitlines()[0]


def test_programs_run_where_pkgconfig_was_not_deployed(tmp_path):
    make("install", f"PREFIX={tmp_path}/a prefix")
    programs = list(programs_of_each_package(tmp_path / "a prefix/lib/pkgconfig"))
    both = pkg_config("--cflags", "--libs", "decrt", "decrt-bid", "decrt-decnumber", prefix=tmp_path / "a prefix")
    programs.append((build(write(blocks("README.md", "c")[0]), *both, cflags=[]), programs[0][1]))
    shutil.rmtree(tmp_path / "a prefix/lib/pkgconfig")
    for program, line in programs:
        assert run(program).splitlines()[0] == line


@pytest.mark.parametrize(
    ("prefix", "libdir", "is_searched"),
    [
        ("/usr", "lib", True),
        ("/usr/", "lib64", True),
        ("/usr", "lib/x86_64-linux-gnu", True),
        ("/usr/local", "lib", "/usr/local/lib:" in run("/sbin/ldconfig", "-vNX")),
        ("/usr", "lib/private", False),
        ("/opt/decrt", "lib", False),
    ],
)
def test_an_rpath_only_where_the_loader_needs_one(tmp_path, prefix, libdir, is_searched):
    make("install", f"DESTDIR={tmp_path}", f"PREFIX={prefix}", f"LIBDIR={libdir}")
    installed = tmp_path / prefix.strip("/") / libdir
    for program, line in programs_of_each_package(installed / "pkgconfig"):
        assert ("RUNPATH" in run("readelf", "--dynamic", program)) != is_searched
        assert ("__wrap___libc_start_main" in symbols(program)) != (is_searched or program.name == "decrt-decimal")
        assert run(program, LD_LIBRARY_PATH=installed if is_searched else "").splitlines()[0] == line


def test_uninstalling_leaves_what_is_not_ours(tmp_path):
    prefix = tmp_path / "a prefix"
    make("install", f"PREFIX={prefix}")
    assert files(prefix) == files(STAGE)
    (prefix / "lib/decrt/other").touch()
    make("uninstall", f"PREFIX={prefix}")
    assert files(prefix) == {"lib/decrt/other"}
    assert not (prefix / "include/decrt").exists()


def test_the_debian_packages(tmp_path):
    root = tmp_path / "root"
    (root / "var/lib/dpkg").mkdir(parents=True)
    make("deb", f"PACKAGES={tmp_path}", DPKG_DEB_COMPRESSOR_TYPE="none")
    # A root of its own has no libc6, so dependencies cannot be met there.
    dpkg = ["dpkg", f"--root={root}", f"--log={root}/var/log", "--force-not-root,bad-path,depends"]
    run(*dpkg, "--install", *tmp_path.glob("*.deb"))
    assert files(STAGE) <= {name.removesuffix(".gz") for name in files(root / "usr")}
    flags = shlex.split(run("pkg-config", "--define-prefix", "--cflags", "--libs", root / "usr/lib/pkgconfig/decrt.pc"))
    program = build(write(blocks("README.md", "c")[0]), *flags, cflags=[])
    assert run(program, LD_LIBRARY_PATH=root / "usr/lib") == blocks("README.md", "text")[0]
    runtime = run(*dpkg, "--listfiles", "libdecrt1").split()
    assert {"/usr/lib/libdecrt-decimal.so.1", "/usr/lib/libdecrt-libcob.so"} <= set(runtime)
    for program, line in programs_of_each_package(root / "usr/lib/pkgconfig", "--define-prefix"):
        assert run(program, LD_LIBRARY_PATH=root / "usr/lib").splitlines()[0] == line
    run(*dpkg, "--purge", "libdecrt-dev", "libdecrt1")
    assert not (root / "usr").exists()


def test_an_unsupported_target():
    run("rustc", "-o", "build-script", ROOT / "crates/toolchain/build.rs")
    for target, refused in [("x86_64-unknown-linux-gnu", False), ("aarch64-apple-darwin", True)]:
        assert ("cargo::error=libdecrt supports only" in run("./build-script", TARGET=target)) == refused


@pytest.mark.parametrize("choice", ["TARGET=aarch64-apple-darwin", "CC=musl-gcc"])
def test_make_leaves_the_runtime_out_elsewhere(choice):
    plan = run("make", "--dry-run", choice, "BUILD=build/unmade", cwd=ROOT)
    assert plan.count("libdecrt and its COBOL calls are left out") == 1
    assert "-p decrt-decnumber " in plan
    assert "-p decrt " not in plan
