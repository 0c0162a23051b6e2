"""The staged library, called by the names in its header."""

import ctypes
import re
import struct

from toolchain import LIB, STAGE, run

UNTOUCHED = b"\xa5"
ITEM_SIZE = 96
HEADER = (STAGE / "include/decrt/decrt-cobol.h").read_text()


class Library:
    def __init__(self):
        self.library = ctypes.CDLL(LIB / "libdecrt.so")
        macros = run("gcc", "-E", "-dD", STAGE / "include/decrt/decrt-cobol.h")
        self.constants = {name: int(n) for name, n in re.findall(r"^#define DECRT_(\w+) (\d+)$", macros, re.MULTILINE)}
        names = list(self.constants)
        self.statuses = names[names.index("OK") : names.index("NO_MEMORY") + 1]

    def describe(self, field):
        usage, sign = self.constants[field.usage], self.constants[field.sign]
        return struct.pack("5i", usage, sign, field.digits, field.scale, field.size)

    def call(self, name, before, size, after):
        """Passes a receiving item of `size` bytes between two lists of arguments. Gives its bytes, or the status."""
        result = ctypes.create_string_buffer(UNTOUCHED * (size + 2), size + 2)
        status = getattr(self.library, f"decrt_{name}")(*before, ctypes.byref(result, 1), *after)
        stored = result.raw[1:-1]
        assert result.raw == UNTOUCHED + (UNTOUCHED * size if status else stored) + UNTOUCHED, "a stray write"
        return self.status_name(status) if status else stored

    def store(self, name, before, field, mode, *numbers):
        return self.call(name, before, field.size, [self.describe(field), *numbers, self.constants[mode]])

    def picture(self, clauses):
        """The description of an item with these clauses, or the syntax error."""
        return self.call("describe_picture", [clauses.encode()], ITEM_SIZE, [len(clauses.encode()), ITEM_SIZE])

    def compute(self, statement, *items):
        """Runs a statement on pairs of a description and bytes. Gives each item's bytes afterwards, or the status."""
        status, after = self.perform(statement, *items)
        assert status == "OK" or after == [data for _, data in items], "failed, and yet stored"
        return after if status == "OK" else status

    def perform(self, statement, *items):
        """As `compute`, but gives both, since a verb may store some results despite a size error."""
        descriptions = b"".join(description.ljust(ITEM_SIZE, b"\0") for description, _ in items)
        compiled, text = ctypes.c_void_p(), statement.encode()
        if status := self.library.decrt_compile(text, descriptions, ctypes.byref(compiled), len(text), len(items)):
            return self.status_name(status), [data for _, data in items]
        buffers = [ctypes.create_string_buffer(data + UNTOUCHED, len(data) + 1) for _, data in items]
        status = self.library.decrt_run(compiled, (ctypes.c_void_p * len(items))(*map(ctypes.addressof, buffers)))
        self.library.decrt_free(compiled)
        after = [buffer.raw[:-1] for buffer in buffers]
        assert all(buffer.raw.endswith(UNTOUCHED) for buffer in buffers), "a stray write"
        return self.status_name(status), after

    def status_name(self, status):
        if status >= self.constants["FIRST_SYNTAX_ERROR"]:
            return self.call("message", [], 60, [60, status]).decode().rstrip()
        return next(name for name in self.statuses if self.constants[name] == status)


decrt = Library()
