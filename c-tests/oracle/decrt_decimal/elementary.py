"""That each name reaches its function, in the mode that it is given. The last digits are judged in the core's tests."""

import math
from decimal import Decimal

from oracle.decrt_decimal.judging import format_of, scenario, stem_of
from oracle.decrt_decimal.library import INEXACT, INVALID, PROTOTYPES, call

SAME_NAMES = "exp exp2 expm1 log log2 log10 log1p pow cbrt hypot sin cos tan asin acos atan atan2 sinh cosh tanh"
FUNCTIONS = {name: getattr(math, name) for name in f"{SAME_NAMES} asinh acosh atanh erf erfc lgamma".split()}
FUNCTIONS |= {f"{name}pi": lambda x, g=FUNCTIONS[name]: g(math.pi * x) for name in ["sin", "cos", "tan"]}
FUNCTIONS |= {f"a{name}pi": lambda *x, g=FUNCTIONS[f"a{name}"]: g(*x) / math.pi for name in "sin cos tan tan2".split()}
FUNCTIONS |= {
    "exp10": lambda x: 10**x,
    "exp2m1": lambda x: 2**x - 1,
    "exp10m1": lambda x: 10**x - 1,
    "log2p1": lambda x: math.log2(1 + x),
    "log10p1": lambda x: math.log10(1 + x),
    "powr": math.pow,
    "pown": math.pow,
    "compoundn": lambda x, n: (1 + x) ** n,
    "rootn": lambda x, n: x ** (1 / n),
    "rsqrt": lambda x: x**-0.5,
    "tgamma": math.gamma,
}


@scenario(" ".join(FUNCTIONS))
def reaches_its_function(name, random):
    f, stem = format_of(name), stem_of(name)
    given = {"x": Decimal("1.372" if stem == "acosh" else "0.372"), "y": Decimal("2.61"), "n": 29}
    operands = [given[parameter.name] for parameter in PROTOTYPES[name][1]]
    bits = [f.encode(x) if isinstance(x, Decimal) else x for x in operands]
    outcomes = [call(name, *bits, mode=mode) for mode in range(8)]
    assert {flags for _, flags in outcomes} == {INEXACT}
    even, to_zero, up, down, ties_away, ties_to_zero, away, five = (f.decode(result) for [result], _ in outcomes)
    assert math.isclose(even, FUNCTIONS[stem](*map(float, operands)), rel_tol=max(10.0 ** (1 - f.digits), 1e-13))
    assert up == f.context().next_plus(down) and even == ties_away == ties_to_zero and even in (down, up)
    assert [to_zero, away] == sorted([down, up], key=Decimal.copy_abs)
    assert five == (to_zero if to_zero.as_tuple().digits[-1] % 5 else away)
    assert call(name, *bits, mode=99) == ([f.encode(Decimal("NaN"))], INVALID)
    if stem in ("pow", "powr"):
        [result], flags = call(name, f.encode(Decimal(-2)), f.encode(Decimal(2)))
        assert (str(f.decode(result)), flags) == (("4", 0) if stem == "pow" else ("NaN", INVALID))
