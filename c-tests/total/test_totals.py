"""A total is the exact sum, rounded once, however its terms are split and ordered."""

import random
from decimal import Decimal

import pytest

from c23.test_sums import draw_array, judge
from oracle.formats import flags_of, number
from oracle.harness import each_width, errno_for
from oracle.operands import Random
from toolchain import CASES, TESTS, build, libraries, run, write
from total.steps import packed, take

SIZES = {32: 640, 64: 1536, 128: 12288}


def scattered(f, terms, pairs):
    """Steps that leave all the terms and products in total 0, by way of several others."""
    count, steps = random.randint(1, 8), []
    for verbs, items in [(["add", "array"], [[term] for term in terms]), (["products"], pairs)]:
        items = random.sample(items, len(items))
        while items:
            size = random.choice([1, 3, 50, 600])
            steps.append((random.choice(verbs), random.randrange(count), packed(f, sum(items[:size], []))))
            del items[:size]
    merges = [("merge", random.randrange(total), [total]) for total in range(count - 1, 0, -1)]
    return [("clear", total, []) for total in range(count)] + random.sample(steps, len(steps)) + merges


def reading(f, direction, left, right):
    context = f.context(direction)
    result = judge(context, "prod", left, right)
    return f"{packed(f, [f.encode(result)]).hex()} {flags_of(context)} {errno_for(flags_of(context))}"


@each_width
def test_any_split_gives_the_exact_sum_and_the_same_saved_bytes(f, link):
    draws, steps, expected = Random(random.random()), [], []
    for _ in range(CASES // 4):
        terms = draw_array(draws, f, random.choice([0, 1, 2, 5, 5, 30, 30, 300]))
        count = random.choice([0, 0, 1, 9])
        pairs = [list(pair) for pair in zip(draw_array(draws, f, count), draw_array(draws, f, count), strict=True)]
        left = [f.decode(bits) for bits in terms + [x for x, _ in pairs]]
        right = [Decimal(1)] * len(terms) + [f.decode(y) for _, y in pairs]
        direction = random.randrange(5)
        expected.append(reading(f, direction, left, right))
        for _ in range(2):
            steps += [*scattered(f, terms, pairs), ("value", 0, [direction]), ("save", 0, [])]
    lines = take(f, link, steps)
    assert lines[0::4] == lines[2::4] == expected
    assert lines[1::4] == lines[3::4]

    # What was saved reads the same when it is loaded, in the direction that it was read in.
    readings = [step for step in steps if step[0] == "value"][::2]
    loads = [[("load", 0, bytes.fromhex(saved)), step] for saved, step in zip(lines[1::4], readings, strict=True)]
    assert take(f, link, sum(loads, [])) == [line for want in expected for line in ["0", want]]


@each_width
@pytest.mark.parametrize("negative", [False, True])
def test_the_limit_on_terms(f, negative, link):
    """Merging a total with itself doubles its terms, and 2^67 is more than 10^20."""
    greatest = number(negative, 10**f.digits - 1, f.greatest)
    pair = [f.encode(greatest), f.encode(greatest.copy_abs())]
    opposite = [f.encode(greatest.copy_negate()), pair[1]]
    steps = [("products", 0, packed(f, pair)), ("products", 1, packed(f, opposite))]
    steps += [("merge", total, [total]) for total in (0, 1) for _ in range(67)]
    steps += [("add", 1, packed(f, [f.encode(Decimal("0.01"))])), ("merge", 1, [0]), ("value", 1, [0])]
    steps += [("merge", 0, [0])] * 200 + [("value", 0, [0])]
    within, beyond = take(f, link, steps)
    assert within == reading(f, 0, [Decimal("0.01")], [Decimal(1)])
    assert beyond == reading(f, 0, [Decimal("Inf")], [Decimal(0)])


@each_width
def test_any_bytes_in_a_total_do_no_harm(f):
    steps = []
    for _ in range(CASES // 8):
        for total in (0, 1):
            values = random.choice([range(256), [0, 0, 0, 0xFF, 0x7F, 0x80], [0xFF], [0x7F]])
            steps.append(("overwrite", total, random.choices(values, k=SIZES[f.width])))
        terms = random.randbytes(20 * f.size)
        steps += [(verb, 0, terms) for verb in ["add", "array", "products"]]
        steps += [("merge", 0, [1]), ("save", 0, []), ("value", 0, [0]), ("save", 2, [])]
    neighbour = take(f, "shared", steps)[2::3]
    assert neighbour == take(f, "shared", [("save", 0, [])]) * (CASES // 8)


@pytest.mark.parametrize("source", ["threads.c", "classes.cpp"])
def test_with_openmp(source):
    assert run(build(TESTS / "total" / source, "-O1", "-fopenmp", *libraries())) == ""


@pytest.mark.parametrize("flags", ["-O0 -fopenmp-simd", "-O3 -fopenmp-simd", "-O3 -fopenmp"])
@pytest.mark.parametrize("name", ["main.c", "main.cpp"])
def test_in_simd_lanes(name, flags):
    assert run(build(write((TESTS / "total/lanes.c").read_text(), name), *flags.split(), *libraries())) == ""
