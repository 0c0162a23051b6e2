"""Random bits into every function. All builds agree, and the one with overflow checks aborts nowhere."""

from oracle.formats import BY_TYPE, ORDER, WIDE_CODEC
from oracle.harness import SIZES, Case, drive, pointee, request
from oracle.operands import Random, operand
from oracle.prototypes import PROTOTYPES
from toolchain import CASES, LINKS, SEED, VALGRIND


def draw(random, name, parameters, index):
    c_type = parameters[index]
    if pointee(c_type) in BY_TYPE:
        f, count = BY_TYPE[pointee(c_type)], 3 if name.startswith(("reduc_", "scaled_")) else 1
        bits = [operand(random, f) if random.getrandbits(1) else random.getrandbits(f.width) for _ in range(count)]
        return b"".join(b.to_bytes(f.size, ORDER) for b in bits)
    if c_type in ("const char *", "const wchar_t *"):
        text = bytes(random.choice([random.randrange(256), *b"%.019aefg"]) for _ in range(random.randrange(6)))
        return (text.decode("latin-1") + "\0").encode("latin-1" if "const char" in c_type else WIDE_CODEC)
    if "*" in c_type:
        return random.randbytes(64)
    if c_type == "size_t":
        return random.randrange(4)
    if c_type == "int32_t":
        return random.randint(-512, 512)
    return random.getrandbits(8 * SIZES[c_type]) >> random.choice([0, random.randrange(8 * SIZES[c_type])])


def random_calls(count):
    random, requests = Random(SEED), []
    for name, (_, parameters) in PROTOTYPES.items():
        if name == "decrt_version":
            continue  # It returns an address, which differs from build to build.
        for _ in range(count):
            arguments = [draw(random, name, parameters, index) for index in range(len(parameters))]
            requests.append(request(name, Case(arguments, direction=random.randrange(5))))
    return requests


def test_the_builds_agree():
    """It takes two to agree, so the shared library and the archive are compared whatever LINKS says."""
    requests = random_calls(CASES // 2)
    first, *others = (drive(link, requests) for link in sorted({"shared", "static", *LINKS}))
    for outcomes in others:
        assert [line for line, a, b in zip(requests, first, outcomes, strict=True) if a != b][:3] == []


def test_memory_under_valgrind():
    """valgrind keeps no exception flags, so the outcomes are not judged."""
    requests = random_calls(20)
    assert len(drive("shared", requests, VALGRIND)) == len(requests)
