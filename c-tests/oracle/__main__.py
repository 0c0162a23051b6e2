"""Runs the tests, or those that an argument names. $DRIVERS lists the drivers; $CASES and $SEED vary the draw."""

import sys
import unittest
from pathlib import Path

import harness
from prototypes import PROTOTYPES

HERE = Path(__file__).parent


def unchecked():
    """The functions that no test here has judged, and that no test program beside this folder names."""
    sources = [path for pattern in ("*.c", "*.cpp") for path in HERE.parent.rglob(pattern) if path.parent != HERE]
    programs = "".join(path.read_text() for path in sources)
    return [name for name in PROTOTYPES if name not in harness.checked and name not in programs]


loader = unittest.TestLoader()
loader.testNamePatterns = [f"*{word}*" for word in sys.argv[1:]] or None
result = unittest.TextTestRunner().run(loader.discover(str(HERE)))
failed, skipped = len(result.failures + result.errors), len(result.skipped)
passed = max(result.testsRun - failed - skipped, 0)
if not sys.argv[1:] and (names := unchecked()):
    print("No test calls", *names)
    failed += 1
print(f"oracle: {passed} passed, {failed} failed, {skipped} skipped")
sys.exit(failed != 0)
