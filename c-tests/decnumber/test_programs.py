"""Each flavour, held to the decTest files, to Python's decimal and to the original."""

import random

import pytest

from decnumber.random_cases import random_case
from toolchain import BUILD, CASES, DECTEST, TESTS, VALGRIND, build, checked_archive, once, pkg_config, run, write

HERE = TESTS / "decnumber"
# mk/decnumber-original.mk builds what is in this folder.
ORIGINAL = BUILD / "decnumber"
CALLS = ["symbols.c", "signatures.c", "draw.c", "frame.c", "check.c", "differences.c", "python.c"]
DEFINES = {"decnumber": [], "decnumber-gcc": ["-DGCC_FLAVOUR"], "decnumber-gcc-dpd": ["-DGCC_FLAVOUR"]}
# The flavours are cut from one object, so GCC's repeats only the functions that are its own.
OWN = {"decnumber": [], "decnumber-gcc": ["decimal", "dpd", "Version"], "decnumber-gcc-dpd": ["decimal", "Version"]}


def compile_for(flavour, name, *flags):
    cflags = ["-O1", "-g", *DEFINES[flavour], f"-I{ORIGINAL / flavour}", *pkg_config("--cflags", f"decrt-{flavour}")]
    return build(HERE / name, f'-DREFERENCE="{HERE}/reference.py"', *flags, cflags=cflags)


def shared(flavour):
    return pkg_config("--libs", f"decrt-{flavour}")


@once
def dectest(flavour):
    return compile_for(flavour, "dectest.c", HERE / "symbols.c", *shared(flavour))


@pytest.mark.skipif(not any(DECTEST.glob("*.decTest")), reason="DECTEST does not name the folder of test cases")
def test_the_dectest_files(flavour):
    run(dectest(flavour), *DECTEST.glob("d?Encode.decTest" if OWN[flavour] else "*.decTest"))


@pytest.mark.parametrize("batch", range(4))
def test_random_cases_from_python(batch):
    cases = write("".join(map(random_case, range(CASES * 25 // 2))), "random.decTest")
    run(dectest("decnumber"), cases)


@once
def random_calls(flavour):
    """An object that holds the original too, and lacks only our library."""
    sources = [HERE / name for name in CALLS]
    return compile_for(flavour, "random_calls.c", *sources, ORIGINAL / flavour / "original.o", "-r", "-nostdlib")


def test_valid_calls_agree_with_the_original(flavour):
    run(build(random_calls(flavour), *shared(flavour)), "valid", 5 * CASES, random.getrandbits(32), *OWN[flavour])


@pytest.mark.parametrize(("kind", "count"), [("valid", CASES * 5 // 4), ("garbage", 5 * CASES)])
def test_no_call_overflows(flavour, kind, count):
    archive = checked_archive("decrt-decnumber-gcc" if OWN[flavour] else "decrt-decnumber")
    run(build(random_calls(flavour), archive), kind, count, random.getrandbits(32), *OWN[flavour])


def test_no_call_strays_from_tight_buffers(flavour):
    run(*VALGRIND, build(random_calls(flavour), *shared(flavour)), "tight", 100, random.getrandbits(32), *OWN[flavour])


def test_fast_paths_agree_with_the_general_ones():
    run(compile_for("decnumber", "tiers.c", *shared("decnumber")))


def test_a_nan_with_no_digits_has_no_payload(flavour):
    run(compile_for(flavour, "empty_nan.c", *shared(flavour)))


def test_promises():
    flavour = "decnumber"
    archive = ["-Wl,-Bstatic", *shared(flavour), "-Wl,-Bdynamic"]
    program = compile_for(flavour, "promises.c", *archive, "-pthread", "-Wl,--wrap=malloc,--wrap=free")
    run(program)
    run(*VALGRIND, program)


def test_calls_by_hand_agree_with_the_original(flavour):
    headers = ["-isystem", ORIGINAL / flavour / "include", *DEFINES[flavour]]
    theirs = build(HERE / "by_hand.c", ORIGINAL / flavour / "peer.o", cflags=headers, name="theirs")
    assert run(*VALGRIND, compile_for(flavour, "by_hand.c", *shared(flavour))) == run(theirs)
