"""Links libdecrt-decimal, and calls any of its functions through ctypes, on every build at once."""

import ctypes
import functools
import re
from dataclasses import dataclass
from pathlib import Path

from oracle import formats
from oracle.formats import ORDER, Format
from toolchain import LIB, LINKS, STAGE, checked_archive, once, pkg_config, run

FORMATS = [Format(f.width, f.mode, "bid") for f in formats.FORMATS]
BY_TYPE = {f"decrt_{f}": f for f in FORMATS}
CFLAGS = pkg_config("--cflags", "decrt-decimal")
INVALID, DIVISION_BY_ZERO, OVERFLOW, UNDERFLOW, INEXACT = 1, 2, 4, 8, 16


def libraries(link="shared"):
    """The flags that link the library in one of the ways in LINKS."""
    if link == "shared":
        return pkg_config("--libs", "decrt-decimal")
    return [LIB / "libdecrt-decimal.a" if link == "static" else checked_archive("decrt-decimal")]


@dataclass
class Parameter:
    kind: str
    name: str
    is_pointer: bool
    is_output: bool


def read_prototypes():
    """For each function, the result's type, the parameters but for a context, and whether it takes one."""
    text = (STAGE / "include/decrt-decimal/decrt-decimal-functions.h").read_text()
    prototypes = {}
    for result, name, words in re.findall(r"^(\w+) (decrt_\w+)\((.*?)\);", text, re.MULTILINE | re.DOTALL):
        found = re.findall(r"(const )?(\w+) (\*?)(\w+)", words)
        parameters = [Parameter(kind, word, bool(star), bool(star and not const)) for const, kind, star, word in found]
        has_context = "decrt_context" in words
        prototypes[name] = result, parameters[: len(parameters) - has_context], has_context
    return prototypes


def structure(*fields):
    return type("Structure", (ctypes.Structure,), {"_fields_": [(f"f{i}", kind) for i, kind in enumerate(fields)]})


PROTOTYPES = read_prototypes()
WORDS, Settings = structure(ctypes.c_uint64, ctypes.c_uint64), structure(ctypes.c_uint32, ctypes.c_uint32)
# ctypes turns no subclass into a Python number, so every bit survives.
SCALARS = "bool char float double size_t int32_t int64_t uint8_t uint32_t uint64_t".split()
TYPES = {name: type(name, (getattr(ctypes, "c_" + re.sub(r"(\d)_t", r"\1", name)),), {}) for name in SCALARS}
TYPES |= {"decrt_d32": structure(ctypes.c_uint32), "decrt_d64": structure(ctypes.c_uint64)}
TYPES |= dict.fromkeys(["decrt_d128", "decrt_u128", "decrt_i128"], WORDS)
SIZES = {name: ctypes.sizeof(kind) for name, kind in TYPES.items()}
SIGNED = {"int32_t", "int64_t", "decrt_i128"}
FILLER = b"\xa5"


def pack(kind, value):
    """None stands for an element that nothing has written."""
    size = SIZES[kind]
    return FILLER * size if value is None else (value % (1 << 8 * size)).to_bytes(size, ORDER)


def unpack(kind, data):
    is_untouched = data == FILLER * len(data)
    return None if is_untouched else int.from_bytes(data, ORDER, signed=kind in SIGNED)


@dataclass
class Same:
    """The pointer that an earlier argument is."""

    index: int


class Buffer:
    """Memory between two margins, `shift` bytes off alignment. It holds bytes, a list of elements, or one element."""

    def __init__(self, kind, content, shift):
        self.kind, self.content = kind, content
        elements = content if isinstance(content, list) else [content]
        self.before = content if isinstance(content, bytes) else b"".join(pack(kind, x) for x in elements)
        self.memory = ctypes.create_string_buffer(FILLER * (len(self.before) + 96), len(self.before) + 96)
        self.start = 16 + -ctypes.addressof(self.memory) % 16 + shift
        self.memory[self.start : self.start + len(self.before)] = self.before
        self.pointer = ctypes.byref(self.memory, self.start)

    def read(self):
        raw, end = self.memory.raw, self.start + len(self.before)
        assert not (raw[: self.start] + raw[end:]).strip(FILLER), "a margin was written to"
        data = raw[self.start : end]
        if isinstance(self.content, bytes):
            return data
        elements = [unpack(self.kind, data[at : at + SIZES[self.kind]]) for at in range(0, len(data), SIZES[self.kind])]
        return elements if isinstance(self.content, list) else elements[0]


@once
def checked_library():
    run("gcc", "-shared", "-o", "checked.so", "-Wl,--whole-archive", *libraries("checked"), "-Wl,--no-whole-archive")
    return Path("checked.so").resolve()


@functools.cache
def builds():
    """The shared library is linked from the static one, so that needs no turn of its own."""
    paths = [LIB / "libdecrt-decimal.so"] + ([checked_library()] if "checked" in LINKS else [])
    return [ctypes.CDLL(str(path)) for path in paths]


def call_in(library, name, operands, mode, flags, shift):
    result, parameters, has_context = PROTOTYPES[name]
    arguments, buffers, missing = [], [], len(parameters) - len(operands)
    for index, (parameter, operand) in enumerate(zip(parameters, [None] * missing + operands, strict=True)):
        if isinstance(operand, Same):
            arguments.append(arguments[operand.index])
        elif not parameter.is_pointer:
            arguments.append(TYPES[parameter.kind].from_buffer_copy(pack(parameter.kind, operand)))
        elif operand is None and index >= missing:
            arguments.append(None)
        else:
            buffers.append((parameter, Buffer(parameter.kind, operand, shift)))
            arguments.append(buffers[-1][1].pointer)
    settings = Settings(mode or 0, flags)
    if has_context:
        arguments.append(None if mode is None else ctypes.byref(settings))
    function = getattr(library, name)
    function.restype = TYPES.get(result)
    returned = function(*arguments)
    assert settings.f0 == (mode or 0)
    values = [] if result == "void" else [int.from_bytes(bytes(returned), ORDER, signed=result in SIGNED)]
    return values + [buffer.read() for parameter, buffer in buffers if parameter.is_output], settings.f1


CALLED = set()


def call(name, *operands, mode=0, flags=0, shift=0):
    """A list of the result and of what each output then holds, and the flags. Numbers are given by their bits.

    Leading outputs of one element may be left out of the operands. A mode of None is a null context.
    """
    CALLED.add(name)
    first, *others = (call_in(library, name, list(operands), mode, flags, shift) for library in builds())
    assert all(other == first for other in others), (name, operands)
    return first
