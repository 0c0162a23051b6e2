"""The installed library, called by the names in its header, and a tally of checks."""

import ctypes
import re
import struct
import sys
from pathlib import Path

UNTOUCHED = b"\xa5"


def header_constants(header):
    return {name: int(value) for name, value in re.findall(r"^#define DECRT_(\w+) (\d+)$", header, re.MULTILINE)}


def read_header(prefix):
    return Path(prefix, "include/decrt/decrt-cobol.h").read_text()


class Library:
    def __init__(self, prefix):
        self.library = ctypes.CDLL(str(Path(prefix, "lib/libdecrt.so")))
        self.constants = header_constants(read_header(prefix))
        names = list(self.constants)
        self.statuses = names[names.index("OK") : names.index("OMITTED") + 1]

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

    def status_name(self, status):
        return next(name for name in self.statuses if self.constants[name] == status)


class Tally:
    def __init__(self):
        self.passed = self.failed = 0

    def check(self, got, expected, *case):
        if got == expected:
            self.passed += 1
            return
        self.failed += 1
        if self.failed <= 20:
            print(f"got {got!r}, expected {expected!r}:", *case)

    def finish(self, title):
        print(f"{title}: {self.passed} passed, {self.failed} failed")
        sys.exit(self.failed != 0 or self.passed == 0)
