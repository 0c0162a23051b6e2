"""The pages of the reference: which source files each one covers, and the rules that hold for all of its functions."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Book:
    name: str
    title: str
    library: str
    """pkg-config's name for the library."""
    header: str
    """The header to include, unless a table names another."""
    sources: tuple[str, ...]
    rules: tuple[str, ...]


def files(folder: str, names: str) -> tuple[str, ...]:
    return tuple(f"{folder}/{name}.rs" for name in names.split())


QUANTUM = (
    "Q(x) is the exponent of the last digit of x, so Q(19.90) is -2. An exact result takes the exponent nearest to "
    "the one given as its quantum. An inexact result uses all the digits of its type."
)
NANS = "Unless a function says otherwise, a NaN operand gives a quiet NaN, and a signaling NaN also raises invalid."
RANGE = "Any result that must be rounded raises inexact, and also overflow or underflow if it is out of range."
CONTEXT = (
    "A function that takes a context rounds in its mode and adds to its flags. A null context rounds ties to even "
    "and drops the flags, and an unknown mode is invalid. A function without a context raises no flag, and none sets "
    "`errno`."
)

BOOKS = (
    Book(
        "c23",
        "The C library",
        "decrt",
        "math.h",
        (
            *files("src/c23", "arithmetic integral exponent classify elementary narrowing reductions encoding strings"),
            "src/c23/fenv.rs",
            "src/stdio/scan/mod.rs",
            "src/stdio/hooks/mod.rs",
            "src/stdio/hooks/decimal.rs",
            "src/total.rs",
            "src/c23/libdfp.rs",
            "src/version.rs",
        ),
        (
            "Results are correctly rounded in the thread's decimal rounding mode, and the flags are those of "
            f"`<fenv.h>`. {NANS} {RANGE}",
            "Unless a function says otherwise, it sets `errno` to `EDOM` when it raises invalid, and to `ERANGE` "
            "when it raises overflow, underflow or division by zero.",
            QUANTUM,
        ),
    ),
    Book(
        "libgcc",
        "The routines that gcc calls",
        "decrt",
        "decrt-libgcc.h",
        files("src/libgcc", "operators casts binary/mod binary/half binary/quad binary/x87 fenv"),
        (
            "gcc compiles decimal operators and casts to calls of these routines, so few programs name them. Those "
            "that begin with `__bid_` take and return the binary integer encoding, and those with `__dpd_` densely "
            "packed decimal.",
            "They round in the thread's decimal rounding mode, raise the flags of `<fenv.h>`, and never set `errno`. "
            f"{NANS} {RANGE}",
            QUANTUM,
        ),
    ),
    Book(
        "cobol",
        "The calls for COBOL",
        "decrt",
        "decrt-cobol.h",
        files("src/cobol", "compute describe arithmetic text"),
        (
            "Each function returns `DECRT_OK` or another status, whose meaning `decrt_message` gives. An item is a "
            "pointer to its bytes, at any alignment, and a `decrt_field` or a `decrt_item` describes it. A result is "
            "exact until it is rounded once into its item.",
            "The functions are safe in threads. They leave the flags and the thread's rounding mode alone.",
        ),
    ),
    Book(
        "decimal",
        "libdecrt-decimal",
        "decrt-decimal",
        "decrt-decimal.h",
        files("crates/decimal/src", "money arithmetic compare classify text convert total elementary version"),
        (CONTEXT, f"{NANS} {RANGE}", QUANTUM),
    ),
    Book(
        "columns",
        "libdecrt-decimal's columns",
        "decrt-decimal",
        "decrt-decimal.h",
        files("crates/decimal/src/columns", "arithmetic compare sums conversions"),
        (
            "Each function works on columns of `n` rows, and gives the bits and the flags of a loop over the "
            "function for one number. A column may have any alignment, and may be null if `n` is 0. The result's "
            "column may be an operand, but must not overlap one in any other way.",
            "A bitmap has the first row in the lowest bit. A function that takes `valid` and `offset` skips row `i` "
            "if bit `offset + i` of `valid` is 0, and skips no row if `valid` is null.",
            CONTEXT,
        ),
    ),
)
