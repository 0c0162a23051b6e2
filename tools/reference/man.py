"""The man page of a family of functions. `make` links each function's name to it."""

import re
import textwrap

from books import Book
from tables import Entry, Family


def page(book: Book, family: Family) -> str:
    names = [name for entry in family.entries for name in entry.names]
    lines = [
        '.\\" Written by `make headers` from the comments on the export tables: do not edit.',
        f'.TH {family.name} 3 "" "decrt @VERSION@" "decrt manual"',
        ".nh",
        ".ad l",
        ".SH NAME",
        *textwrap.wrap(", ".join(names), 120),
        f"\\- {roff(family.title)}",
        ".SH SYNOPSIS",
        f".B #include <{escape(family.header)}>",
        ".PP",
        roff(f"Compile and link with `pkg-config --cflags --libs {book.library}`."),
        ".SH DESCRIPTION",
        *(line for entry in family.entries for line in section(entry)),
        ".SH NOTES",
        "\n.PP\n".join(map(roff, book.rules)),
    ]
    return "\n".join(lines) + "\n"


def section(entry: Entry) -> list[str]:
    lines = [".PP", ".nf"]
    lines += [f'.B "{line}"' for declaration in entry.declarations for line in broken(declaration.prototype)]
    lines += [".fi", ".RS 4", ".PP", roff(entry.meaning)]
    lines += [f".br\n\\fI{label}:\\fR {roff(text)}" for label, text in entry.notes]
    return [*lines, ".RE"]


def broken(prototype: str) -> list[str]:
    """Its lines, which end only between parameters."""
    joined = re.sub("(?<!,) ", "~", prototype)
    lines = textwrap.wrap(joined, 72, subsequent_indent="    ", break_long_words=False)
    return [line.replace("~", " ") for line in lines]


def escape(text: str) -> str:
    return text.replace("\\", "\\e").replace("-", "\\-").replace("^", "\\(ha")


def roff(text: str) -> str:
    return re.sub("`([^`]*)`", r"\\fB\1\\fR", escape(text))
