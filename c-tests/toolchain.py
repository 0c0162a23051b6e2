"""Builds and runs programs against the staged tree. Each test starts in an empty folder of its own."""

import contextlib
import fcntl
import functools
import os
import pickle
import platform
import re
import shlex
import subprocess
from pathlib import Path

TESTS = Path(__file__).resolve().parent
ROOT = TESTS.parent
# The machine to build for and to emulate, if it is not this one, and the compiler that stands for `gcc` in a command.
TARGET = os.environ.get("TARGET", "")
PROCESSOR = TARGET.split("-")[0] or platform.machine().replace("ppc", "powerpc")
GCC = shlex.split(os.environ.get("GCC", "gcc"))
# Whether that compiler emits decimal instructions.
HAS_INSTRUCTIONS = PROCESSOR in ("powerpc64le", "s390x") and "-mno-hard-dfp" not in GCC
BUILD = ROOT / "build" / TARGET
STAGE = BUILD / "stage"
LIB = STAGE / "lib"
# Where that machine's own Debian packages are.
SYSTEM = ROOT / f"build/ports/debian-{PROCESSOR}" if TARGET else Path("/")
PEERS = SYSTEM / f"usr/lib/{PROCESSOR}-linux-gnu"
# Outside files. Tests that need them are skipped where they are missing.
SHARED = ROOT / "../shared"
DECTEST = ROOT / os.environ.get("DECTEST", SHARED / "dectest")
# These vary the random tests.
CASES = int(os.environ.get("CASES", "400"))
SEED = os.environ.get("SEED", "")

WARNINGS = ["-Wall", "-Wextra", "-Werror"]
VALGRIND = ["valgrind", "--quiet", "--error-exitcode=1", "--leak-check=full", f"--suppressions={TESTS}/glibc.supp"]
# The shared library, the archive, and an archive in which any overflow or broken invariant aborts.
LINKS = os.environ.get("LINKS", "shared static" if TARGET else "shared static checked").split()
if TARGET or os.environ.get("NO_VALGRIND"):
    VALGRIND = []


def emulator(*settings):
    qemu = [f"qemu-{PROCESSOR.replace('powerpc', 'ppc')}", "-L", SYSTEM]
    return [*qemu, *(word for setting in ["UNDER_QEMU=1", *settings] for word in ("-E", setting))]


def emulated_cobc():
    """It hands its C to this machine's cross compiler."""
    compiler = f"COB_CC={PROCESSOR}-linux-gnu-gcc --sysroot={SYSTEM}"
    return [*emulator(compiler, f"COB_CONFIG_DIR={SYSTEM}/etc/gnucobol", "COB_LIBS=-lcob"), SYSTEM / "usr/bin/cobc"]


def on_target(program, *arguments):
    """The command, with the chosen compiler, or under the emulator if it names a program that a test has built."""
    if program in ("gcc", "g++"):
        return [GCC[0].removesuffix("gcc") + program, *GCC[1:], *arguments]
    if TARGET and program == "cobc":
        return [*emulated_cobc(), *arguments]
    is_built = str(program).startswith("./") or isinstance(program, Path) and not program.is_relative_to(ROOT / "tools")
    stand_in = [f"LD_PRELOAD={BUILD}/z-stand-in.so"] if PROCESSOR == "s390x" and HAS_INSTRUCTIONS else []
    return [*(emulator(*stand_in) if TARGET and is_built else []), program, *arguments]


def run(*command, cwd=None, input="", status=0, **environment):
    """The command's output, with any complaints. It must exit with `status`."""
    env = os.environ | {"PKG_CONFIG_PATH": LIB / "pkgconfig", "MAKEFLAGS": ""} | environment
    done = subprocess.run(
        list(map(str, on_target(*command))),
        cwd=cwd,
        env={name: str(value) for name, value in env.items()},
        input=input.encode(),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    output = done.stdout.decode(errors="backslashreplace")
    assert done.returncode == status, f"{shlex.join(done.args)} gave {done.returncode}:\n{output[-6000:]}"
    return output


def shell(script, **options):
    return run("sh", "-ec", script, **options)


def pkg_config(*arguments, prefix=STAGE):
    return shlex.split(run("pkg-config", *arguments, PKG_CONFIG_PATH=prefix / "lib/pkgconfig"))


CFLAGS = pkg_config("--cflags", "decrt")


def write(text, name="main.c"):
    Path(name).write_text(text)
    return Path(name).resolve()


def build(source, *flags, cflags=CFLAGS, name="program"):
    """Compiles a C or C++ file, which may include check.h. `flags` name the libraries too."""
    compiler = "g++" if source.suffix == ".cpp" else "gcc"
    run(compiler, *WARNINGS, *cflags, "-iquote", TESTS, "-o", name, source, *flags, "-lm")
    return Path(name).resolve()


def once(make):
    """Like functools.cache, for all the workers of a run together. `make` is called in an empty folder that lasts."""

    @functools.cache
    def made(*words):
        folder = Path(os.environ["ONCE_FOLDER"], "-".join([make.__module__, make.__name__, *words]))
        folder.mkdir(exist_ok=True)
        record = folder / ".outcome"
        with open(folder / ".lock", "w") as lock, contextlib.chdir(folder):
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not record.exists():
                try:
                    record.write_bytes(pickle.dumps(make(*words)))
                except AssertionError as failure:
                    record.write_bytes(pickle.dumps(failure))
        outcome = pickle.loads(record.read_bytes())
        if isinstance(outcome, AssertionError):
            raise outcome
        return outcome

    return made


@once
def checked_archive(package):
    target = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "checked"
    name = package if package == "decrt-decimal" else package.removeprefix("decrt-")
    archive = Path(f"lib{name.replace('-', '_')}.a").resolve()
    options = ["--locked", "--profile=checked", "--crate-type=staticlib"]
    run(os.environ.get("CARGO", "cargo"), "rustc", "--lib", "--package", package, *options, cwd=ROOT)
    run(ROOT / "tools/archive", target / archive.name, archive)
    return archive


def libraries(link="shared"):
    """The flags that link libdecrt in one of the ways in LINKS."""
    if link == "shared":
        return pkg_config("--libs", "decrt")
    return [LIB / "libdecrt.a" if link == "static" else checked_archive("decrt")]


@once
def judged():
    """A file of the functions whose outcome some worker has checked."""
    return write("", "names")


def record_judged(*names):
    with judged().open("a") as file:
        file.write("".join(f"{name}\n" for name in names))


def run_checks(program):
    """Runs a program that uses check.h, and gives the functions of libdecrt.so that it called.

    The loader binds a function at its first call, and anything that is only referred to before the program starts.
    """
    assert run(program, LD_DEBUG="bindings", LD_DEBUG_OUTPUT="bindings", LD_BIND_NOW="") == ""
    called = set()
    for log in Path().glob("bindings.*"):
        running = log.read_text().partition(f"transferring control: {program}")[2]
        called.update(re.findall(rf"file {re.escape(str(program))} .* to .*/libdecrt\.so.*`(\w+)'", running))
        log.unlink()
    return called


def check_program(source, link, *flags, valgrind=True):
    """Builds and runs a program that uses check.h. Linked to the shared library, it runs under valgrind too."""
    program = build(source, "-O1", "-Wl,-z,lazy", *flags, *libraries(link))
    record_judged(*run_checks(program))
    if valgrind and VALGRIND and link == "shared":
        assert run(*VALGRIND, program, UNDER_VALGRIND=1) == ""


def symbols(path, *options):
    return set(run("nm", "--just-symbols", "--quiet", *options, path).split())


def needed(path):
    return set(re.findall(r"NEEDED.*\[(.*)\]", run("readelf", "--dynamic", path)))


def blocks(page, language):
    """The code blocks in one language on a page of the manual."""
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL)
