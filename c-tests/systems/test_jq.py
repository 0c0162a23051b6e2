"""jq, built on our libdecnumber for another system."""

import shlex
import shutil

from clients import sources
from systems.system import CC, IS_WINDOWS, RUNNER, archive, execute, prefix
from toolchain import run, write


def test_jq(monkeypatch):
    """Under qemu, its suite finds a script that starts the emulator. Under wine, it runs one filter."""
    for inherited in ["CC", "AR", "CFLAGS", "CARGO_ENCODED_RUSTFLAGS"]:
        monkeypatch.delenv(inherited, raising=False)
    jq = sources.jq()
    for name in ["decNumber.c", "decContext.c"]:
        (jq / "vendor/decNumber" / name).write_text("")
    shutil.copytree(prefix() / "include/decrt-decnumber", jq / "vendor/decNumber", dirs_exist_ok=True)
    machine = [f"CC={shlex.join(CC)}", f"--host={CC[0].removesuffix('-gcc')}", "CFLAGS=-O0"]
    options = ["--with-oniguruma=builtin", "--disable-docs", "--disable-shared", "--enable-all-static"]
    run("./configure", *machine, *options, "--disable-dependency-tracking", cwd=jq)
    libraries = f"LIBS={shutil.copy(archive('decrt-decnumber'), jq)} -lm{' -lshlwapi -lpthread' * IS_WINDOWS}"
    run("make", libraries, cwd=jq)
    program = jq / ("jq.exe" if IS_WINDOWS else "jq")
    assert "decrt_precise" in run("llvm-nm", program)

    if IS_WINDOWS:
        write("[100000000000000000001, 1.10, 1e1000] | ., .[0] > 100000000000000000000", "filter.jq")
        assert execute(program, "-ncf", "filter.jq") == "[100000000000000000001,1.10,1E+1000]\ntrue\n"
        return
    if RUNNER:
        built = program.rename(jq / "jq-emulated")
        write(f'#!/bin/sh\nexec {RUNNER[0]} {shlex.quote(str(built))} "$@"\n', program).chmod(0o755)
    assert "# FAIL:  0" in run("make", "check-TESTS", libraries, cwd=jq)
