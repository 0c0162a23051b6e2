"""A page of the reference."""

import re
import textwrap

from books import Book
from tables import Entry, Family


def page(book: Book, families: list[Family]) -> str:
    parts = [
        "<!-- Written by `make headers` from the comments on the export tables: do not edit. -->",
        f"# {book.title}",
        *map(fill, (f"Compile and link with `pkg-config --cflags --libs {book.library}`.", *book.rules)),
        "\n".join(f"- [{family.title}](#{anchor(family.title)})" for family in families),
    ]
    for family in families:
        parts += [f"## {family.title}", f"Include `<{family.header}>`.", *map(section, family.entries)]
    return "\n\n".join(parts) + "\n"


def section(entry: Entry) -> str:
    prototypes = "\n".join(declaration.prototype for declaration in entry.declarations)
    notes = "\n".join(f"- **{label}:** {text}" for label, text in entry.notes)
    return "\n\n".join([f"### {heading(entry.names)}", f"```c\n{prototypes}\n```", fill(entry.meaning), notes])


def heading(names: list[str]) -> str:
    """Names that differ only in their width are listed once, with N for the width."""
    stems = [re.sub("32|64|128", "N", name, count=1) for name in names]
    listed = dict.fromkeys(stem if stems.count(stem) > 1 else name for stem, name in zip(stems, names, strict=True))
    return ", ".join(f"`{name}`" for name in list(listed)[:3]) + (" and others" if len(listed) > 3 else "")


def anchor(title: str) -> str:
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def fill(paragraph: str) -> str:
    return textwrap.fill(paragraph, 120, break_on_hyphens=False)
