"""Each function on columns, as a loop over the model for one number."""

import functools
import itertools

from oracle.decrt_decimal import arithmetic, conversions, draw, money, text  # noqa: F401 (they fill MODELS)
from oracle.decrt_decimal.judging import MODELS, Context, Passes, judge
from oracle.decrt_decimal.library import Same
from oracle.formats import NAN
from oracle.operands import integer

WEIGHT = 1 / 4


def some_rows(random):
    """An empty column raises no flag even in an unknown mode, which test_known.py checks."""
    return max(draw.length(random), 1)


def row_by_row(name, stem, shapes, is_bitmap=False):
    """`shapes` has a letter for each operand: a column, a value or places."""

    def operands(random, f):
        n = some_rows(random)
        kinds = {
            "c": lambda: draw.column(random, f, n),
            "v": lambda: draw.column(random, f, 1)[0],
            "p": lambda: draw.places(random, f),
        }
        drawn, out = [kinds[shape]() for shape in shapes], b"\xff" * ((n + 7) // 8) if is_bitmap else [None] * n
        place = random.randrange(len(shapes))
        if shapes[place] == "c" and not is_bitmap and stem != "key" and random.getrandbits(1):
            out, drawn[place] = drawn[place], Same(0)
        return [out, *drawn, n]

    @judge(name, operands, WEIGHT)
    def model(context, out, *operands):
        *drawn, n = (out if isinstance(x, Same) else x for x in operands)
        rows = zip(*(x if isinstance(x, list) else [x] * n for x in drawn), strict=True)
        results = [MODELS[stem](context, *row) for row in rows]
        return draw.as_bitmap(results) if is_bitmap else results


for stem in [*arithmetic.BASIC, "mul_round", "div_round", "min", "max", *arithmetic.RELATIONS]:
    places = "p" * stem.endswith("round")
    row_by_row(f"{stem}_n", stem, "cc" + places, stem in arithmetic.RELATIONS)
    row_by_row(f"{stem}_value_n", stem, "cv" + places, stem in arithmetic.RELATIONS)
    if stem.startswith(("sub", "div")):
        row_by_row(f"value_{stem}_n", stem, "vc" + places)
row_by_row("round_n", "round", "cp")
row_by_row("key_n", "key", "c")


def terms_and_start(random, f):
    start, *terms = draw.column(random, f, some_rows(random) + 1)
    return [*random.choice([([None] * len(terms), terms), (terms, Same(0))]), start, len(terms)]


@judge("running_total_n", terms_and_start)
def running_total(context, out, x, start, n):
    terms = out if isinstance(x, Same) else x
    return list(itertools.accumulate(terms, functools.partial(MODELS["add"], context), initial=start))[1:]


def column_and_bitmap(random, f):
    n = draw.length(random)
    return [draw.column(random, f, n), *draw.bitmap(random, n), n]


for stem in ["min", "max"]:

    @judge(f"{stem}_of_n", column_and_bitmap)
    def extreme(context, x, bitmap, offset, n, stem=stem):
        numbers = [value for value in draw.valid_rows(x, bitmap, offset) if not value.is_nan()]
        return functools.reduce(functools.partial(MODELS[stem], context), numbers, NAN)


def until_one_fails(results):
    count = next((row for row, result in enumerate(results) if result is None), len(results))
    return count, results[:count] + [None] * (len(results) - count)


for suffix, bits in [("", 64), ("128", 128)]:

    def some_units(random, f, bits=bits):
        n, strangers, digits = draw.length(random), random.choice([0, 0.1]), min(f.digits, bits * 3 // 10 - 1)
        units = [
            integer(random, bits, True) if random.random() < strangers else int(draw.amount(random, f, digits, 0))
            for _ in range(n)
        ]
        return [[None] * n, units, draw.places(random, f), n]

    def some_amounts(random, f):
        n = draw.length(random)
        return [[None] * n, draw.column(random, f, n), random.choice([2, 6, draw.places(random, f)]), n]

    for stem, operands in [(f"from_scaled{suffix}", some_units), (f"to_scaled{suffix}", some_amounts)]:

        @judge(f"{stem}_n", operands, 2 * WEIGHT)
        def convert(context, out, rows, scale, n, stem=stem):
            return until_one_fails([MODELS[stem](Context(context.f), row, scale) for row in rows])


def some_strings(random, f):
    n, strangers = some_rows(random), random.choice([0, 0.1, 1])
    amounts = [text.plain(x) for x in draw.column(random, f, n)]
    rows = [text.some_number(random, f) if random.random() < strangers else row for row in amounts]
    if random.getrandbits(1):
        rows[random.randrange(n)] = text.some_text(random, f)[0]
    before = b"9" * random.choice([0, 3])
    return [[None] * n, before + b"".join(rows), list(itertools.accumulate(map(len, rows), initial=len(before))), n]


@judge("parse_n", some_strings)
def parse_n(context, out, characters, offsets, n):
    def read(start, end):
        row = characters[start:end]
        return text.parse(context, row, len(row))[1] if text.NUMBER.fullmatch(row) else None

    numbers = list(itertools.takewhile(lambda x: x is not None, map(read, offsets, offsets[1:])))
    return len(numbers), numbers + [None] * (n - len(numbers))


def room_and_column(random, f):
    x = draw.column(random, f, draw.length(random))
    needed = sum(len(text.plain(row)) for row in x)
    size = random.choice([needed, needed + 100, max(needed - 1, 0), random.randint(0, needed)])
    return [b"#" * size, size, [None] * (len(x) + 1), x, len(x)]


@judge("format_n", room_and_column)
def format_n(context, room, size, out, x, n):
    rows = [text.plain(row) for row in x]
    offsets = [end for end in itertools.accumulate(map(len, rows), initial=0) if end <= size]
    written = b"".join(rows)[: offsets[-1]]
    return len(offsets) - 1, Passes(lambda got: got.startswith(written), written), offsets + out[len(offsets) :]
