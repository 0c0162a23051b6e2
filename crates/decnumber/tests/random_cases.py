"""Prints random cases in the format of the decTest files, with the results of Python's decimal module.

Usage: random_cases.py COUNT [SEED]
"""

import decimal
import random
import sys
from collections.abc import Callable
from decimal import Context, Decimal

UNARY = {
    "abs": "abs", "plus": "plus", "minus": "minus", "reduce": "normalize", "logb": "logb", "invert": "logical_invert",
    "nextplus": "next_plus", "nextminus": "next_minus", "tointegralx": "to_integral_exact",
    "tointegral": "to_integral_value", "squareroot": "sqrt", "exp": "exp", "ln": "ln", "log10": "log10",
}  # fmt: skip
BINARY = {
    "add": "add", "subtract": "subtract", "multiply": "multiply", "divide": "divide", "divideint": "divide_int",
    "remainder": "remainder", "remaindernear": "remainder_near", "power": "power", "quantize": "quantize",
    "compare": "compare", "comparesig": "compare_signal", "comparetotal": "compare_total",
    "comparetotmag": "compare_total_mag", "max": "max", "min": "min", "maxmag": "max_mag", "minmag": "min_mag",
    "nexttoward": "next_toward", "scaleb": "scaleb", "shift": "shift", "rotate": "rotate", "and": "logical_and",
    "or": "logical_or", "xor": "logical_xor",
}  # fmt: skip
METHODS = UNARY | BINARY | {"fma": "fma", "tosci": "create_decimal"}
BUSY = ["add", "subtract", "multiply", "divide", "fma", "power"]
NUMBER_ONLY = {"squareroot", "exp", "ln", "log10", "power"}
ROUNDINGS = ["ceiling", "up", "half_up", "half_even", "half_down", "down", "floor", "05up"]
# The lengths at which one fast path gives way to the next.
BORDERS = [9, 18, 36, 144, 1152]
FORMATS = {"dd": (16, 384), "dq": (34, 6144)}
INVALID = {
    decimal.DivisionImpossible: "Division_impossible",
    decimal.DivisionUndefined: "Division_undefined",
    decimal.InvalidOperation: "Invalid_operation",
}


def digits(length: int) -> str:
    """Runs of nines and zeros provoke carries, ties and exact results."""
    alphabet = random.choice(["0123456789", "0123456789", "9", "09", "05", "0001", "4999"])
    text = "".join(random.choices(alphabet, k=length))
    return random.choice(["", "1", "5"]) + text[2:] + random.choice("0123456789") if length > 1 else text


def number(context: Context, longest: int) -> Decimal:
    sign = random.choice("++-")
    if random.random() < 0.03:
        return Decimal(sign + random.choice(["Inf", "NaN", "sNaN"]))
    length = min(longest, random.choice([1, 2, context.prec, context.prec, random.randint(1, longest)]))
    edge = random.choice([context.Emax - length, context.Emin - length, context.Etiny(), context.Etop()])
    exponent = random.choice([0, -2, -length, -length, -length, 2 - context.prec, edge, edge // 2])
    return Decimal(f"{sign}{digits(length)}E{exponent + random.choice([0, 0, random.randint(-3, 3)])}")


def operands(operation: str, context: Context, longest: int) -> list[Decimal]:
    count = 3 if operation == "fma" else 2 if operation in BINARY else 1
    values = [number(context, longest) for _ in range(count)]
    wide = Context(prec=10 * longest + 100, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN, traps=[])
    if operation in ("and", "or", "xor", "invert") and random.random() < 0.9:
        return [Decimal("".join(random.choices("01", k=random.randint(1, longest)))) for _ in values]
    if operation in ("shift", "rotate", "scaleb") and random.random() < 0.9:
        values[1] = Decimal(random.randint(-context.prec - 1, context.prec + 1))
    if operation == "power" and random.random() < 0.4:
        values[1] = Decimal(random.randint(-400, 400) // random.choice([1, 40]))
    elif operation == "power" and random.random() < 0.3:
        root = random.choice([2, 4, 5, 8, 10])
        values = [wide.power(Decimal(digits(2)).scaleb(-1), root), Decimal(random.randint(-9, 9)) / root]
    elif operation in ("ln", "log10", "power") and random.random() < 0.3:
        values[0] = wide.add(1, Decimal(f"{random.choice('+-')}{digits(3)}E-{random.randint(3, longest + 3)}"))
    elif operation in ("divide", "squareroot") and random.random() < 0.2:
        values[0] = wide.multiply(values[0], values[-1])
    return values


def exact_power(context: Context, x: Decimal, y: Decimal) -> Decimal:
    """The module's power is not always correctly rounded, so it works to many more digits and is rounded again."""
    wide = Context(3 * (context.prec + len(str(x))) + 60, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN, traps=[])
    close, result = wide.power(x, y), context.power(x, y)
    if not context.flags[decimal.Inexact] or not close.is_finite() or close.is_zero():
        return result
    if close.copy_abs() == 1 and x.copy_abs() != 1:
        close = (wide.next_plus if (x.copy_abs() > 1) == (y > 0) else wide.next_minus)(1).copy_sign(close)
    context.clear_flags()
    result = context.plus(close)
    context.flags[decimal.Inexact] = True
    context.flags[decimal.Underflow] = context.flags[decimal.Subnormal]
    return result


def conditions(context: Context, evaluate: Callable[[Context], Decimal]) -> list[str]:
    if context.flags[decimal.InvalidOperation]:
        # Only a trap tells the kinds of invalid operation apart.
        trapping = context.copy()
        trapping.traps[decimal.InvalidOperation] = True
        try:
            evaluate(trapping)
        except decimal.InvalidOperation as error:
            return [INVALID[error.args[0][0]]]
    names = (signal.__name__ for signal, raised in context.flags.items() if raised)
    return [name.replace("DivisionByZero", "Division_by_zero") for name in names]


def print_case(serial: int) -> None:
    tag, operation = random.choice(["n", "n", "n", "dd", "dq"]), random.choice(list(METHODS) + 2 * BUSY)
    rounding = random.choice(ROUNDINGS + ["half_even"])
    if tag in FORMATS and operation not in NUMBER_ONLY:
        (precision, emax), clamp = FORMATS[tag], 1
        longest = precision
    else:
        long = 3000 if random.random() < 0.1 and operation not in ("exp", "ln", "log10", "power") else 120
        border = random.choice([length for length in BORDERS if length < long]) + random.randint(-2, 2)
        tag, precision = "n", random.choice([16, 34, border, *(random.randint(1, most) for most in (9, 40, long))])
        emax, clamp, longest = random.choice([precision + 9, 9999, 400000]), random.randint(0, 1), 2 * precision + 3
    context = Context(precision, "ROUND_" + rounding.upper(), 1 - emax, emax, clamp=clamp, traps=[])
    values = operands(operation, context, longest)
    if tag in FORMATS and operation != "tosci":
        values = [context.copy().create_decimal(value) for value in values]

    def evaluate(context: Context) -> Decimal:
        result: Decimal = getattr(context, METHODS[operation])(*values)
        return result

    result = exact_power(context, *values) if operation == "power" else evaluate(context)
    if operation == "nexttoward" and result.is_zero() and not values[0].is_zero():
        # The module takes a zero for a normal result when the precision is 1.
        for signal in (decimal.Underflow, decimal.Subnormal, decimal.Inexact, decimal.Rounded, decimal.Clamped):
            context.flags[signal] = True
    print(f"precision: {precision}\nrounding: {rounding}\nmaxExponent: {emax}\nminExponent: {1 - emax}\nclamp: {clamp}")
    print(f"{tag}{serial}", operation, *values, "->", result, *conditions(context, evaluate))


if __name__ == "__main__":
    random.seed(int(sys.argv[2]) if len(sys.argv) > 2 else 0)
    for serial in range(int(sys.argv[1])):
        print_case(serial)
