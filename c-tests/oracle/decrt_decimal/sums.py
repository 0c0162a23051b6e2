"""Exact sums of columns, and totals."""

from c23.test_sums import draw_array
from c23.test_sums import judge as exact_sum
from oracle.decrt_decimal import draw
from oracle.decrt_decimal.judging import check, format_of, judge, scenario, stem_of
from oracle.decrt_decimal.library import Same, call
from toolchain import CASES

TOTAL_SIZES, SAVED_SIZES = {32: 640, 64: 1536, 128: 12288}, {32: 228, 64: 748, 128: 11004}


def terms(random, f, n):
    if random.randint(0, 2):
        return draw.column(random, f, n)
    return [draw.Number(f, bits) for bits in draw_array(random, f, n)]


def columns(count, has_bitmap=False):
    def operands(random, f):
        n = random.choice([draw.length(random)] * 9 + [300])
        return [*(terms(random, f, n) for _ in range(count)), *(draw.bitmap(random, n) if has_bitmap else []), n]

    return operands


for stem, kind in [("sum_n", "sum"), ("sum_abs_n", "abs"), ("sum_squares_n", "sq")]:
    judge(stem, columns(1), 1 / 2)(lambda c, x, n, kind=kind: exact_sum(c, kind, x))
judge("dot_n", columns(2), 1 / 2)(lambda c, x, y, n: exact_sum(c, "prod", x, y))
judge("sum_valid_n", columns(1, True), 1 / 2)(lambda c, x, *bits: exact_sum(c, "sum", draw.valid_rows(x, *bits[:2])))


@judge("dot_valid_n", columns(2, True), 1 / 2)
def dot_valid(context, x, y, bitmap, offset, n):
    return exact_sum(context, "prod", draw.valid_rows(x, bitmap, offset), draw.valid_rows(y, bitmap, offset))


class Total:
    """The library's total, at a new alignment for each call, beside the factors that it should hold."""

    def __init__(self, random, f):
        self.random, self.f, self.memory, self.factors = random, f, bytes(TOTAL_SIZES[f.width]), []

    def call(self, stem, *operands):
        shift = self.random.choice([0, 8, self.random.randint(1, 15)])
        return call(f"decrt_{self.f}_{stem}", self.memory, *operands, shift=shift)[0]

    def add(self, stem):
        n = draw.length(self.random) if stem.endswith("_n") else 1
        given = [terms(self.random, self.f, n) for _ in range(1 + ("product" in stem))]
        bitmap = draw.bitmap(self.random, n) if "valid" in stem else ()
        bits = [[x.bits for x in column] for column in given]
        [self.memory] = self.call(stem, *([*bits, *bitmap, n] if stem.endswith("_n") else [row for [row] in bits]))
        pairs = zip(given[0], given[1] if "product" in stem else [draw.exact(self.f, 1)] * n, strict=True)
        self.factors += draw.valid_rows(pairs, *bitmap or (None, 0))

    def total_merge(self):
        other = Total(self.random, self.f)
        other.add("total_add_n")
        other = self.random.choice([other, other, self])
        [self.memory] = self.call("total_merge", Same(0) if other is self else other.memory)
        self.factors = self.factors + other.factors

    def total_save(self):
        room = b"#" * SAVED_SIZES[self.f.width]
        size, written = self.call("total_save", room, len(room))
        assert written[size:] == room[size:]
        assert self.call("total_save", room[: size - 1], size - 1) == [size, room[: size - 1]]
        assert self.call("total_save", None, 0) == [size]
        saved, damaged = written[:size], bytearray(written[:size])
        damaged[self.random.randrange(size)] ^= 1 << self.random.randrange(8)
        for wrong in [bytes(damaged), saved[:-1], saved + b"\0", b""]:
            assert self.call("total_load", wrong, len(wrong)) == [False, self.memory]
        self.memory = b"\xff" * len(self.memory)
        is_loaded, self.memory = self.call("total_load", saved, size)
        assert is_loaded

    total_load = total_value = total_save

    def check(self, mode):
        x, y = ([pair[side] for pair in self.factors] for side in (0, 1))
        shift = self.random.randint(0, 15)
        check(f"decrt_{self.f}_total_value", lambda c, _: exact_sum(c, "prod", x, y), [self.memory], mode, 0, shift)


ADDITIONS = [f"total_add{kind}{rows}" for kind in ("", "_product") for rows in ("", "_n", "_valid_n")]


@scenario(" ".join([*ADDITIONS, "total_merge", "total_save", "total_load", "total_value"]))
def among_other_steps(name, random):
    for turn in range(max(CASES // 40, 10)):
        total = Total(random, format_of(name))
        for stem in random.sample([stem_of(name), random.choice(ADDITIONS)], 2):
            total.add(stem) if stem in ADDITIONS else getattr(total, stem)()
        total.check(draw.mode(random, turn))
