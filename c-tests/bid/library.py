"""Calls any function of libbid, or of Intel's library, with integers for the bits of its operands."""

import ctypes
import functools
import re
from pathlib import Path

from oracle import formats
from oracle.formats import ORDER, Format
from toolchain import LIB, PEERS, PROCESSOR, STAGE, once, run

FORMATS = [Format(f.width, f.mode, "bid") for f in formats.FORMATS]
BY_TYPE = {f"BID_UINT{f.width}": f for f in FORMATS}
ELEMENTARY = """exp exp2 exp10 expm1 log log2 log10 log1p cbrt pow hypot sin cos tan asin acos atan atan2
    sinh cosh tanh asinh acosh atanh erf erfc tgamma lgamma""".split()
# For each mode, its index in oracle.formats.DIRECTIONS.
MODES = [0, 3, 2, 1, 4]


def read_prototypes():
    """For each function without its underscores, the result's type and each parameter's type and name."""
    text = run("gcc", "-E", "-P", STAGE / "include/decrt-bid/bid_functions.h").rpartition("BID_UINT256;")[2]
    return {
        name: (result, [(kind.strip(), word) for kind, word in re.findall(r"([\w ]+ \**)(\w+)", parameters)])
        for result, name, parameters in re.findall(r"^(\w[\w ]*) __(\w+)\((.*?)\);", text, re.MULTILINE | re.DOTALL)
    }


PROTOTYPES = read_prototypes()


def words(count):
    return type("Words", (ctypes.Structure,), {"_fields_": [(f"w{i}", ctypes.c_uint64) for i in range(count)]})


def opaque(base):
    """ctypes turns no subclass into a Python number, so every bit survives."""
    return type("Opaque", (base,), {})


INTEGERS = {
    1: ["signed char", "uint8_t"],
    2: ["int16_t", "uint16_t"],
    4: ["int", "unsigned int", "int32_t", "uint32_t", "BID_UINT32", "_IDEC_round", "_IDEC_flags"],
    8: ["long", "long long", "unsigned long long", "BID_UINT64"],
}
INTEGERS[2 if PROCESSOR == "x86_64" else 4].append("fexcept_t")
# On POWER and Z, the caller extends a short argument by its sign.
TYPES = {
    name: opaque(getattr(ctypes, f"c_{'' if re.match('signed|int|long', name) else 'u'}int{8 * size}"))
    for size, names in INTEGERS.items()
    for name in names
}
TYPES |= {"float": opaque(ctypes.c_float), "double": opaque(ctypes.c_double), "void": None}
TYPES |= {"long double": opaque(ctypes.c_longdouble), "BID_UINT128": words(2)}
TYPES |= {"BID_UINT192": words(4), "BID_UINT256": words(4)}
PADDED = {"long double": 10, "BID_UINT192": 24}


def aligned(arguments):
    """POWER passes a structure that is aligned to 16 from an even word on. ctypes cannot be told that alignment."""
    word = 0
    for argument in arguments:
        is_structure = isinstance(argument, ctypes.Structure)
        if is_structure and word % 2:
            yield 0
            word += 1
        yield argument
        word += ctypes.sizeof(argument) // 8 if is_structure else 1


class Library:
    def __init__(self, path, longest_in_order):
        """In a type of more bytes than that, the low word comes first even on a big-endian machine."""
        self.library, self.longest_in_order = ctypes.CDLL(str(path)), longest_in_order

    def in_order(self, data):
        """Turns little-endian bytes into the library's, or back."""
        unit = len(data) if len(data) <= self.longest_in_order else 8
        return data if ORDER == "little" else b"".join(data[at : at + unit][::-1] for at in range(0, len(data), unit))

    def to_c(self, kind, bits):
        size = ctypes.sizeof(TYPES[kind])
        return TYPES[kind].from_buffer_copy(self.in_order((bits % (1 << 8 * size)).to_bytes(size, "little")))

    def from_c(self, kind, value):
        return int.from_bytes(self.in_order(bytes(value))[: PADDED.get(kind)], "little")

    def __call__(self, name, *operands):
        """The result, and then what each pointer that is not const leads to. For those, pass the first value."""
        result, parameters = PROTOTYPES[name]
        function, arguments, outputs = getattr(self.library, "__" + name), [], []
        for (kind, _), operand in zip(parameters, operands, strict=True):
            target = kind.removeprefix("const ").removesuffix(" *")
            if kind in TYPES:
                arguments.append(self.to_c(kind, operand))
            elif target in TYPES:
                arguments.append(ctypes.byref(value := self.to_c(target, operand)))
                outputs.append(functools.partial(self.from_c, target, value))
            elif kind.startswith("const"):
                wide = target == "wchar_t"
                text = ctypes.create_unicode_buffer(operand) if wide else ctypes.create_string_buffer(operand.encode())
                arguments.append(text)
            elif kind == "char *":
                arguments.append(text := ctypes.create_string_buffer(b"#" * 50))
                outputs.append(lambda text=text: text.raw.rstrip(b"\0").rstrip(b"#").decode())
            else:
                arguments.append(ctypes.byref(end := ctypes.c_void_p()))
                unit = ctypes.sizeof(text._type_)
                outputs.append(lambda end=end, text=text, unit=unit: (end.value - ctypes.addressof(text)) // unit)
        function.restype = TYPES[result]
        returned = function(*(aligned(arguments) if PROCESSOR == "powerpc64le" else arguments))
        return (None if returned is None else self.from_c(result, returned), *(output() for output in outputs))


@once
def intels_path():
    archive = ["-Wl,--whole-archive", PEERS / "libbidgcc000.a", "-Wl,--no-whole-archive"]
    run("gcc", "-shared", "-Wl,-Bsymbolic", "-o", "intel.so", *archive, "-lm")
    return Path("intel.so").resolve()


@functools.cache
def intels():
    """Debian builds it without BID_BIG_ENDIAN."""
    return Library(intels_path(), 8)


ours = Library(LIB / "decrt/libbid.so", 16)
