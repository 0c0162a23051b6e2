"""The table of judges, and the loop that holds a function to a model of it in Python's decimal."""

import decimal
from decimal import Decimal

from oracle.decrt_decimal import draw
from oracle.decrt_decimal.library import BY_TYPE, FORMATS, INVALID, PROTOTYPES, SIGNED, SIZES, call
from oracle.formats import NAN, SIGNALS
from oracle.operands import integer
from toolchain import CASES

# In the order of DECRT_ROUND_*.
ROUNDINGS = [f"ROUND_{name}" for name in "HALF_EVEN DOWN CEILING FLOOR HALF_UP HALF_DOWN UP 05UP".split()]
# For each export, a function of its name and a source of random numbers.
JUDGES = {}
# The models, by their names after the width.
MODELS = {}


class Context(decimal.Context):
    def __init__(self, f, mode=0):
        self.f, self.is_unknown = f, mode is not None and mode >= len(ROUNDINGS)
        rounding = ROUNDINGS[0 if self.is_unknown else mode or 0]
        super().__init__(f.digits, rounding, 1 - f.emax, f.emax, clamp=1, traps=[])

    def raised(self):
        return sum(1 << place for place, signal in enumerate(SIGNALS) if self.flags[signal])


class Passes:
    """An expected value that is any for which a test holds."""

    def __init__(self, test, description):
        self.test, self.description = test, description

    def __eq__(self, other):
        return self.test(other)

    def __repr__(self):
        return repr(self.description)


def format_of(name):
    return BY_TYPE["_".join(name.split("_")[:2])]


def stem_of(name):
    return name.split("_", 2)[2]


def encoded(kind, value):
    if isinstance(value, list):
        return [encoded(kind, element) for element in value]
    if isinstance(value, draw.Number):
        return value.bits
    return BY_TYPE[kind].encode(value) if isinstance(value, Decimal) else value


def spoiled(value):
    """What becomes of a result in a mode that does not exist."""
    return [spoiled(x) for x in value] if isinstance(value, list) else NAN if isinstance(value, Decimal) else value


def shown(kind, value):
    if isinstance(value, list):
        return [shown(kind, element) for element in value]
    return f"{BY_TYPE[kind].decode(value)} ({value:#x})" if kind in BY_TYPE and isinstance(value, int) else value


def check(name, model, operands, mode=0, flags=0, shift=0):
    """A model gives a tuple of the result and the outputs, or the only one. For `bool f(out, ...)` it gives the output,
    or None for a failure."""
    result, parameters, has_context = PROTOTYPES[name]
    kinds = [result] * (result != "void") + [parameter.kind for parameter in parameters if parameter.is_output]
    context = Context(format_of(name), mode if has_context else 0)
    expected = model(context, *operands)
    if not isinstance(expected, tuple):
        expected = None if context.is_unknown and result == "bool" else expected
        expected = (expected is not None, expected) if len(kinds) == 2 else (expected,)
    expected = spoiled(list(expected)) if context.is_unknown else list(expected)
    raised = INVALID if context.is_unknown else context.raised() if has_context and mode is not None else 0
    arguments = [encoded(p.kind, x) for p, x in zip(parameters[::-1], operands[::-1], strict=False)][::-1]
    got, got_flags = call(name, *arguments, mode=mode, flags=flags, shift=shift)
    expected = list(map(encoded, kinds, expected))
    assert (expected, flags | raised) == (got, got_flags), (
        f"{name}{tuple(operands)} in mode {mode} gave {list(map(shown, kinds, got))} with flags {got_flags}, "
        f"not {list(map(shown, kinds, expected))} with {flags | raised}"
    )


def by_type(name):
    """Draws whatever the function takes by value."""

    def operands(random, f):
        drawn = []
        for parameter in PROTOTYPES[name][1]:
            last = next((x for x in reversed(drawn) if isinstance(x, Decimal)), None)
            if parameter.is_output:
                continue
            if parameter.kind in BY_TYPE:
                drawn.append(draw.anything(random, BY_TYPE[parameter.kind], last))
            elif parameter.name in ("places", "scale"):
                drawn.append(draw.places(random, f, last))
            elif parameter.name == "exponent":
                drawn.append(min(-draw.places(random, f), draw.INT_MAX))
            elif parameter.kind == "bool":
                drawn.append(random.getrandbits(1))
            else:
                drawn.append(integer(random, 8 * SIZES[parameter.kind], parameter.kind in SIGNED))
        return drawn

    return operands


def scenario(stems):
    """Makes a function the judge of these names, in each width that has them."""

    def register(judge):
        for stem in stems.split():
            names = [name for f in FORMATS if (name := f"decrt_{f}_{stem}") in PROTOTYPES]
            assert names and not JUDGES.keys() & names, stem
            JUDGES.update(dict.fromkeys(names, judge))
        return judge

    return register


def judge(stems, operands=None, weight=1):
    """Makes a function the model of these names. It takes a Context and the operands, which `operands` may draw."""

    def register(model):
        @scenario(stems)
        def run(name, random):
            f, drawn = format_of(name), operands or by_type(name)
            for turn in range(max(int(CASES * weight) // 5, 10)):
                earlier = random.choice([0, 0, 0, random.getrandbits(5)])
                check(name, model, drawn(random, f), draw.mode(random, turn), earlier, random.choice([0, turn % 16]))

        MODELS.update(dict.fromkeys(stems.split(), model))
        return model

    return register
