"""Writes C that calls the libraries' functions, from their prototypes on this machine."""

import re

from toolchain import pkg_config, run

HEADERS = {
    "decrt-decimal": ["decrt-decimal-functions.h"],
    "decrt-decnumber": ["decQuad.h", "decDouble.h", "decSingle.h", "decimal128.h", "decimal64.h", "decimal32.h"],
    "decrt-bid": ["bid_functions.h"],
}
DECIMALS = r"decrt_d\d+|BID_UINT\d+"
FIXED = r"decSingle|decDouble|decQuad|decimal\d+"
# These depend on the system's types, or print, or need arguments that agree with each other.
UNDRAWN = re.compile(r".*(binary80.*|_lrint|_lround|exceptflag|Show|Packed.*|BCD|Coefficient)")

# For a parameter's type and name, the first pattern that matches gives its value, and what is noted after the call.
RULES = [
    (r"(decrt_context) \* \w+", "new_context(@)", "NOTE(*$)"),
    (r"(decContext) \* \w+", "new_dec_context(@)", "NOTE($->status)"),
    (r"(decNumber) \* \w+", "decNumberFromString(slot(@), numeral(), wide())", "note_number($)"),
    (rf"({FIXED}) \* \w+", r"\1FromString(slot(@), numeral(), wide())", "NOTE(*$)"),
    (r"(decrt_d\d+)_total \* \w+", r"\1_filled_total(@)", r"note_\1_total($)"),
    (rf"({DECIMALS}) \* \w+", r"decimals(@, sizeof(\1))", r"note($, ROWS * sizeof(\1))"),
    (rf"({DECIMALS}) \w+", r"*(\1 *)decimals(@, sizeof(\1))", ""),
    (r"(decrt_[iu]128) \w+", r"*(\1 *)integers(@)", ""),
    (r"const char \* \w+", "numeral()", ""),
    (r"const wchar_t \* \w+", "wide_numeral()", ""),
    (r"\w+ \*\* end", "0", ""),
    (r"const int32_t \* offsets", "offsets()", ""),
    (r"const .* \* \w+", "integers(@)", ""),
    (r"char \* \w+", "slot(@)", "note_text($)"),
    (r".* \* \w+", "slot(@)", "note($, ROOM)"),
    (r"size_t length", "LENGTH", ""),
    (r"size_t size", "ROOM", ""),
    (r"size_t n", "pick(ROWS + 1)", ""),
    (r"size_t offset|.* (round|mode|wanted)|enum .*", "pick(5)", ""),
    (r".* kind", "64", ""),
    (r"char letter", '"aefg"[pick(4)]', ""),
    (r"_Bool \w+", "pick(2)", ""),
    (r".* (places|scale|precision|exponent|count|digits)", "(int)pick(20) - 2", ""),
    (r"(float|double) \w+", r"finite_\1()", ""),
    (r"long \w+", "(int32_t)integer()", ""),
    (r".*", "integer()", ""),
]


def prototypes(package):
    """Each function's result, name and parameters, which are pairs of a type and a name."""
    includes = "".join(f"#include <{header}>\n" for header in HEADERS[package])
    text = run("gcc", "-E", "-P", *pkg_config("--cflags", package), "-", input=includes)
    for result, name, parameters in re.findall(r"(?m)^(\w[\w ]*[ *])((?:dec|__bi)\w+)\(([^()]*)\)", text):
        pairs = re.findall(r"\s*([^,]*[ *])(\w+)(?:,|$)", parameters)
        yield result.strip(), name, [(kind.strip(), word) for kind, word in pairs]


def seeded_call(result, name, parameters):
    before, after = [], []
    for index, (kind, word) in enumerate(parameters):
        spellings = [f"{kind} {word}", f"{kind.removeprefix('const ')} {word}"]
        match, *steps = next((m, *steps) for rule, *steps in RULES for s in spellings if (m := re.fullmatch(rule, s)))
        value, note = (match.expand(step).replace("@", str(index)).replace("$", f"a{index}") for step in steps)
        before.append(f"{kind} a{index} = {value};")
        after += [f"{note};"] * bool(note)
    call = f"{name}({', '.join(f'a{index}' for index in range(len(parameters)))})"
    if result in ("const char *", "size_t"):
        call = f"note_{'text' if '*' in result else 'size'}({call})"
    elif result != "void" and "*" not in result:
        call = f"{result} result = {call}; NOTE(result)"
    return f"CALL({name}, {' '.join(before)} {call}; {' '.join(after)})\n"


def seeded_calls():
    """calls.inc, for seeded.c."""
    every = [prototype for package in HEADERS for prototype in prototypes(package)]
    return "".join(seeded_call(*prototype) for prototype in every if not UNDRAWN.fullmatch(prototype[1]))


def decnumber_symbols():
    """The table of decnumber/symbols.h, with a wrapper for each function: WebAssembly checks the type of a call."""
    lines, rows = [f"#include <{header}>" for header in HEADERS["decrt-decnumber"]], []
    words = ", ".join(f"uintptr_t a{index}" for index in range(5))
    for result, name, parameters in prototypes("decrt-decnumber"):
        if len(parameters) <= 5:
            call = f"{name}({', '.join(f'({kind})a{index}' for index, (kind, _) in enumerate(parameters))})"
            body = f"{call}; return 0" if result == "void" else f"return (uintptr_t){call}"
            lines.append(f"static uintptr_t call_{name}({words}) {{ {body}; }}")
            rows.append(f'{{"{name}", call_{name}, 0}},')
    return "\n".join([*lines, "const struct symbol symbols[] = {", *rows, "{0}};\n"])
