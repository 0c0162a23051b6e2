"""COBOL's fields, written a digit at a time from their definitions, and random ones for the tests."""

import random
from dataclasses import dataclass
from decimal import Context, Decimal

from oracle.formats import ORDER

ZONED = ("DISPLAY", "DISPLAY_OVERPUNCH", "DISPLAY_EBCDIC", "DISPLAY_FUJITSU")
BINARY = ("COMP", "COMP_LITTLE_ENDIAN", "COMP_5", "COMP_5_LITTLE_ENDIAN", "COMP_5_BIG_ENDIAN")
FLOATS = ("BID_LITTLE_ENDIAN", "BID_BIG_ENDIAN", "DPD_LITTLE_ENDIAN", "DPD_BIG_ENDIAN")
USAGES = ("COMP_3", "COMP_6", *ZONED, *BINARY, *FLOATS)
SIGNS = ("UNSIGNED", "SIGNED", "LEADING", "TRAILING_SEPARATE", "LEADING_SEPARATE")
# Digits and greatest exponent, by size.
FORMATS = {4: (7, 96), 8: (16, 384), 16: (34, 6144)}
# Table 3.4 of IEEE 754-2019, by which of the digits abcd, efgh and ijkm are 8 or 9.
DECLETS = ("bcdfgh0jkm", "bcdfgh100m", "bcdjkh101m", "bcd10h111m", "jkdfgh110m", "fgd01h111m", "jkd00h111m",
           "00d11h111m")


def number(negative, coefficient, exponent):
    return Decimal(f"{'-' if negative else ''}{coefficient}E{exponent}")


def coefficient_of(x):
    return int("".join(map(str, x.as_tuple().digits)))


def declet(digits):
    bit = dict(zip("abcdefghijkm", f"{int(digits, 16):012b}", strict=True))
    return "".join(bit.get(name, name) for name in DECLETS[int(bit["a"] + bit["e"] + bit["i"], 2)])


@dataclass(frozen=True)
class Field:
    usage: str
    sign: str
    digits: int
    scale: int
    size: int

    @property
    def floats(self):
        return self.usage in FLOATS

    @property
    def order(self):
        return ORDER if self.usage == "COMP_5" else "little" if "LITTLE" in self.usage else "big"

    def context(self, rounding):
        emax = FORMATS[self.size][1]
        return Context(self.digits, rounding, 1 - emax, emax, clamp=1, traps=[])

    def limit(self, negative):
        """The greatest coefficient that the field can receive."""
        limit = 10 ** (38 if self.usage.startswith("COMP_5") else self.digits) - 1
        if self.usage not in BINARY:
            return limit
        return min(limit, 256**self.size - 1 if self.sign == "UNSIGNED" else 256**self.size // 2 - 1 + negative)

    def encode(self, x):
        """The bytes of a value that has an exponent which the field can hold."""
        if self.floats:
            return int(self._float_bits(x), 2).to_bytes(self.size, self.order)
        negative, coefficient = x.is_signed(), coefficient_of(x)
        digits = f"{coefficient:0{self.digits}}"
        if self.usage in BINARY:
            signed = self.sign != "UNSIGNED"
            return (-coefficient if negative else coefficient).to_bytes(self.size, self.order, signed=signed)
        if self.usage in ZONED:
            return self._zoned(negative, digits)
        sign = "" if self.usage == "COMP_6" else "f" if self.sign == "UNSIGNED" else "cd"[negative]
        return bytes.fromhex((digits + sign).zfill(2 * self.size))

    def _zoned(self, negative, digits):
        own = {"DISPLAY": ("0123456789", "pqrstuvwxy"), "DISPLAY_FUJITSU": ("@ABCDEFGHI", "PQRSTUVWXY")}
        punches = own.get(self.usage, ("{ABCDEFGHI", "}JKLMNOPQR"))
        text = {
            "UNSIGNED": digits,
            "SIGNED": digits[:-1] + punches[negative][int(digits[-1])],
            "LEADING": punches[negative][int(digits[0])] + digits[1:],
            "TRAILING_SEPARATE": digits + "+-"[negative],
            "LEADING_SEPARATE": "+-"[negative] + digits,
        }[self.sign]
        return text.encode("cp037" if self.usage == "DISPLAY_EBCDIC" else "ascii")

    def _float_bits(self, x):
        width, sign = 8 * self.size, str(int(x.is_signed()))
        if not x.is_finite():
            return (sign + ("11111" if x.is_nan() else "11110")).ljust(width, "0")
        exponent_width = width // 16 + 6
        exponent = f"{x.as_tuple().exponent - self.context(None).Etiny():0{exponent_width}b}"
        if self.usage.startswith("BID"):
            room = width - 1 - exponent_width
            bits = f"{coefficient_of(x):0{room}b}"
            return sign + (exponent + bits if len(bits) == room else "11" + exponent + bits[3:])
        digits = f"{coefficient_of(x):0{self.digits}}"
        first = f"{int(digits[0]):04b}"
        combination = exponent[:2] + first[1:] if first[0] == "0" else "11" + exponent[:2] + first[3]
        return sign + combination + exponent[2:] + "".join(declet(digits[i : i + 3]) for i in range(1, self.digits, 3))


def field_of(usage, sign, digits, scale, binary_size=None):
    sizes = {"COMP_3": digits // 2 + 1, "COMP_6": (digits + 1) // 2}
    size = binary_size if usage in BINARY else sizes.get(usage, digits + sign.endswith("SEPARATE"))
    return Field(usage, sign, digits, scale, size)


def float_field(usage, size):
    return Field(usage, "SIGNED", FORMATS[size][0], 0, size)


def random_sign(usage):
    return "UNSIGNED" if usage == "COMP_6" else random.choice(SIGNS if usage in ZONED else SIGNS[:2] + SIGNS[1:2])


def random_field(usages=USAGES):
    usage = random.choice(usages)
    if usage in FLOATS:
        return float_field(usage, random.choice(list(FORMATS)))
    digits = random.choice((random.randint(1, 18), random.randint(1, 38), 38))
    scale = random.choices((random.randint(-2, digits + 2), random.randint(0, 4), random.randint(-999, 999)), (9, 9, 1))
    return field_of(usage, random_sign(usage), digits, scale[0], random.randint(1, 16))


def random_digits(most):
    """Up to `most` digits, often in the runs that make ties, carries and exact results."""
    count = random.choice((random.randint(1, most), random.randint(1, min(most, 3)), most))
    alphabet = random.choice(("0123456789",) * 4 + ("9", "0000005", "0001", "499999"))
    return random.choice("123456789" + alphabet * 4) + "".join(random.choices(alphabet, k=count - 1))


def random_value(field):
    negative = field.sign != "UNSIGNED" and random.random() < 0.4
    if field.floats:
        least, greatest = field.context(None).Etiny(), field.context(None).Etop()
        exponents = (random.randint(-field.digits, 2), random.randint(least, greatest), least, greatest)
        x = number(negative, random_digits(field.digits), random.choices(exponents, (20, 1, 1, 1))[0])
        # All-zero bytes are read as plain 0.
        return x if any(field.encode(x)) else Decimal(0)
    limit = field.limit(negative)
    coefficient = min(int(random_digits(len(str(limit)))), limit)
    return number(negative and (coefficient != 0 or field.usage not in BINARY), coefficient, -field.scale)
