"""Operands for libdecrt-decimal: any bits, everyday amounts, columns of both, and any places or mode."""

from decimal import Decimal

from oracle.formats import exponent_of, number
from oracle.operands import coefficient, operand

INT_MIN, INT_MAX = -(1 << 31), (1 << 31) - 1


class Number(Decimal):
    """A value that remembers its encoding."""

    def __new__(cls, f, bits):
        self = super().__new__(cls, f.decode(bits))
        self.bits = bits
        return self


def exact(f, x):
    return Number(f, f.encode(Decimal(x)))


def amount(random, f, digits=None, decimals=None):
    c = coefficient(random, digits or random.choice([3, f.digits // 2, f.digits]))
    return exact(f, number(random.randint(0, 3) == 0, c, -random.randint(0, 6) if decimals is None else -decimals))


def anything(random, f, like=None):
    return amount(random, f) if random.randint(0, 3) == 0 else Number(f, operand(random, f, "bid", like))


def column(random, f, length):
    """Amounts of one kind, among which there may be strangers."""
    digits, decimals = random.choice([2, f.digits // 2, f.digits]), random.choice([2, None])
    strangers = random.choice([0, 0, 0.05, 1])
    return [
        anything(random, f) if random.random() < strangers else amount(random, f, digits, decimals)
        for _ in range(length)
    ]


def length(random):
    return random.choice([random.randint(0, 9), random.randint(0, 40)])


def places(random, f, value=None):
    """Mostly a count that cuts the value within its digits, or pads it to just about the format's."""
    kind = random.randint(0, 19)
    if kind == 0:
        return random.choice([INT_MIN, INT_MIN + 1, INT_MAX, 99, 100, -99, -100, 1 << 16, random.randint(-7000, 7000)])
    if kind == 1:
        return random.choice([-f.least, -f.greatest]) + random.randint(-1, 1)
    if kind < 5 or value is None or not value.is_finite():
        return random.randint(-2, 8)
    if kind < 10:
        return -exponent_of(value) - random.choice([0, 1, 1, 1, 2])
    return random.choice([-2, f.digits, random.randint(0, f.digits)]) + random.randint(-1, 1) - value.adjusted()


def mode(random, turn):
    """Each of the eight in turn, then a null context, then a mode that does not exist."""
    return [*range(8), None, random.choice([8, 12, 99, 256, 260, 1 << 31, (1 << 32) - 1])][turn % 10]


def bitmap(random, count):
    """An Arrow bitmap or None, and the offset of its first row."""
    offset, share = random.choice([0, random.randint(0, 70)]), random.choice([None, 0, 0.5, 0.9, 0.9])
    return None if share is None else as_bitmap([random.random() < share for _ in range(offset + count)]), offset


def valid_rows(rows, bitmap, offset):
    bits = -1 if bitmap is None else int.from_bytes(bitmap, "little")
    return [row for at, row in enumerate(rows, offset) if bits >> at & 1]


def as_bitmap(bits):
    return sum(bool(bit) << at for at, bit in enumerate(bits)).to_bytes((len(bits) + 7) // 8, "little")
