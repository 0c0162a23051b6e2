"""Runs calls through the C driver, linked against each build of the library, and holds them to expected outcomes."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache

import pytest

from oracle.formats import BY_TYPE, DIVISION_BY_ZERO, FORMATS, INVALID, NATIVE, ORDER, OVERFLOW, UNDERFLOW, flags_of
from oracle.operands import Random, operand
from oracle.prototypes import EVERY_TYPE, PROTOTYPES, calls_header
from toolchain import CASES, LINKS, PROCESSOR, SEED, TESTS, build, judged, libraries, once, record_judged, run, write

BINARY_DIRECTIONS = [0, 0x400, 0x800, 0xC00]
SIZES = {"void": 0, "__decrt_bool": 1, "_Float16": 2, "long double": 10 if PROCESSOR == "x86_64" else 16}
SIZES |= {name: f.size for name, f in BY_TYPE.items()}
SIZES |= dict.fromkeys(["int", "unsigned int", "int32_t", "float"], 4)
SIZES |= dict.fromkeys(["long", "unsigned long", "long long", "double", "size_t", "char *"], 8)
SIZES |= dict.fromkeys(["__int128_t", "__uint128_t", "__float128"], 16)

each_width = pytest.mark.parametrize("f", FORMATS, ids=str)


@dataclass
class Case:
    """A call and its outcome. A value is bytes, an integer that gives its bits, or a Decimal."""

    arguments: list
    result: object = 0
    flags: int = 0
    errno: str = "0"
    direction: int = 0
    binary_direction: int = 0
    # What the call leaves behind its pointers, by argument; the others must stay as they were.
    stored: dict = field(default_factory=dict)
    label: str = ""


def encoding_of(name):
    return name[2:5] if name.startswith(("__bid_", "__dpd_")) else NATIVE


@cache
def pointee(c_type):
    return c_type.removeprefix("const ").removesuffix("*").strip()


def to_hex(name, c_type, value):
    if isinstance(value, Decimal):
        value = BY_TYPE[c_type].encode(value, encoding_of(name))
    if isinstance(value, int):
        value = (value % (1 << 8 * SIZES[c_type])).to_bytes(SIZES[c_type], ORDER)
    return "x" + value.hex()


def request(name, case):
    arguments = [to_hex(name, pointee(t), a) for t, a in zip(PROTOTYPES[name][1], case.arguments, strict=True)]
    return [name, str(case.direction), str(case.binary_direction), *arguments]


@once
def driver_object():
    write(calls_header(), "calls.h")
    return build(TESTS / "oracle/driver.c", "-c", "-fno-builtin", *EVERY_TYPE, "-I.", name="driver.o")


@once
def driver(link):
    return build(driver_object(), *libraries(link))


def drive(link, requests, wrapper=()):
    return run(*wrapper, driver(link), input="".join(" ".join(line) + "\n" for line in requests)).splitlines()


def unjudged():
    """The functions that no test has judged so far, and that no passing test program has called."""
    return sorted(PROTOTYPES.keys() - set(judged().read_text().split()))


def errno_for(flags):
    return "EDOM" if flags & INVALID else "ERANGE" if flags & (DIVISION_BY_ZERO | OVERFLOW | UNDERFLOW) else "0"


def describe(name, case):
    def show(c_type, value):
        f = BY_TYPE.get(pointee(c_type))
        return str(f.decode(value, encoding_of(name)) if f and isinstance(value, int) else value)[:200]

    arguments = ", ".join(map(show, PROTOTYPES[name][1], case.arguments))
    return f"{case.label} {name}({arguments}) in direction {case.direction} should give {case.result}"


def check_cases(name, cases):
    assert cases
    record_judged(name)
    result_type, parameters = PROTOTYPES[name]
    requests, expected = [request(name, case) for case in cases], []
    for case, line in zip(cases, requests, strict=True):
        after = [
            to_hex(name, pointee(t), case.stored[i]) if i in case.stored else line[3 + i]
            for i, t in enumerate(parameters)
        ]
        expected.append(" ".join([f"{case.flags:02x}", case.errno, to_hex(name, result_type, case.result), *after]))
    for link in LINKS:
        for case, want, got in zip(cases, expected, drive(link, requests), strict=True):
            assert got == want, f"{link}: {describe(name, case)}\n got {got[:400]}\nwant {want[:400]}"


def check(name, make_case, count=CASES):
    """`make_case(random, direction)` gives a Case."""
    random, cases = Random(name + SEED), []
    for _ in range(count):
        direction = random.choice([0, random.randrange(5)])
        cases.append(make_case(random, direction))
        cases[-1].direction = direction
        # No decimal result may depend on the binary direction.
        if PROTOTYPES[name][0] in BY_TYPE:
            cases[-1].binary_direction = random.choice(BINARY_DIRECTIONS)
    check_cases(name, cases)


def check_operation(name, judge, sets_errno=True, count=CASES, extra=lambda random: []):
    """Draws the decimal arguments, and `extra` the others. `judge(context, *arguments)` gives the result."""
    result_type, parameters = PROTOTYPES[name]
    formats = [BY_TYPE[pointee(t)] for t in parameters if pointee(t) in BY_TYPE]

    def make_case(random, direction):
        bits, values = [], []
        for f in formats:
            like = values[0] if values else None
            if len(values) == 2:
                like = f.context().multiply(*values)
            bits.append(operand(random, f, encoding_of(name), like))
            values.append(f.decode(bits[-1], encoding_of(name)))
        context, others = BY_TYPE.get(result_type, formats[0]).context(direction), extra(random)
        result = judge(context, *values, *others)
        flags = flags_of(context)
        return Case(bits + others, result, flags, errno_for(flags) if sets_errno else "0")

    check(name, make_case, count)
