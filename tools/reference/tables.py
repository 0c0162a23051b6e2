"""Reads what the export tables say of their functions.

A function's prototype and meaning come from the generated headers, which have its `///` comment. The rest stands in
plain comments in the Rust source:

    // Title: Square roots      begins a family, which is a section of the reference and one man page
    // Header: stdlib.h         the header to include, if that is not the usual one
    // Like: C23                functions take their notes from C23's function of the same name, where there is one
    // Quantum: floor(Q(x)/2).  the exponent that an exact result prefers
    // Errors: Invalid if ...

The last two hold for a whole family if they follow its title, and otherwise for the next function alone.
"""

import re
from dataclasses import dataclass, field
from pathlib import Path

from books import Book

ROOT = Path(__file__).resolve().parents[2]
GENERATED_HEADERS = (
    "decrt/decrt.h",
    "decrt/decrt-libgcc.h",
    "decrt/decrt-total-calls.h",
    "decrt/decrt-cobol.h",
    "decrt-decimal/decrt-decimal-functions.h",
)
NOTE = re.compile(r"// (Title|Header|Like|Quantum|Errors): (.*)")
PRIVATE_PREFIX = "__decrt_"
SHOWN = ["Quantum", "Errors"]

Notes = dict[str, str]


@dataclass(frozen=True)
class Declaration:
    name: str
    prototype: str
    meaning: str


@dataclass
class Entry:
    """Functions that one description serves, such as one function in three widths."""

    declarations: list[Declaration]
    meaning: str
    notes: list[tuple[str, str]]

    @property
    def names(self) -> list[str]:
        return [declaration.name for declaration in self.declarations]


@dataclass
class Family:
    title: str
    header: str
    entries: list[Entry] = field(default_factory=list)

    @property
    def name(self) -> str:
        """Its first function, in decimal64 if there is a choice."""
        names = self.entries[0].names
        return next((name for name in names if re.search("64|(?<!a)dd", name)), names[0])

    def add(self, declaration: Declaration, notes: Notes) -> None:
        shown = [(label, notes[label]) for label in SHOWN if label in notes]
        for entry in self.entries:
            if (entry.meaning, entry.notes) == (declaration.meaning, shown):
                entry.declarations.append(declaration)
                return
        self.entries.append(Entry([declaration], declaration.meaning, shown))


def read_declarations() -> dict[str, Declaration]:
    found = {}
    for header in GENERATED_HEADERS:
        text = (ROOT / "include" / header).read_text()
        for comment, code in re.findall(r"^/\*\*((?:[^*]|\*(?!/))*)\*/\n([^#;{]*\([^;]*);", text, re.MULTILINE):
            prototype = plain_prototype(code)
            name = re.findall(r"(\w+)\(", prototype)[0]
            meaning = " ".join(re.sub(r"^ \*", "", comment, flags=re.MULTILINE).split())
            if not name.startswith(PRIVATE_PREFIX):
                found[name] = Declaration(name, prototype, meaning)
    return found


def plain_prototype(code: str) -> str:
    """The prototype as a program would write it, without the names that keep a header out of a program's way."""
    code = " ".join(code.split()).split(" __attribute__")[0]
    for private, plain in (("__decrt_bool", "bool"), ("struct _IO_FILE", "FILE"), ("__builtin_va_list", "va_list")):
        code = code.replace(private, plain)
    return re.sub(r"\b__(\w+)(?=[,)])", r"\1", code) + ";"


def read_books(books: tuple[Book, ...]) -> list[tuple[Book, list[Family]]]:
    waiting, notes_of = read_declarations(), dict[str, Notes]()
    read = [(book, read_families(book, waiting, notes_of)) for book in books]
    if waiting:
        raise SystemExit(f"No family has these functions. Give their table a title: {' '.join(waiting)}")
    return read


def read_families(book: Book, waiting: dict[str, Declaration], notes_of: dict[str, Notes]) -> list[Family]:
    """Takes each function out of `waiting` where the source first names it, and leaves its notes in `notes_of`."""
    families: list[Family] = []
    shared: Notes = {}
    own: Notes = {}
    is_in_title, is_in_row = False, False
    for line in (line.strip() for source in book.sources for line in (ROOT / source).read_text().splitlines()):
        note = NOTE.fullmatch(line)
        if is_in_row and (note or line.startswith("///")):
            own, is_in_row = {}, False
        if note and note[1] == "Title":
            families.append(Family(note[2], book.header))
            shared, is_in_title = {}, True
        elif note and note[1] == "Header":
            families[-1].header = note[2]
        elif note:
            (shared if is_in_title else own)[note[1]] = note[2]
        elif not line.startswith("//"):
            is_in_title = False
            for name in filter(waiting.__contains__, re.findall(r"\w+", line.split(" = ")[0])):
                like = notes_of.get(re.sub(r"decrt_(d\d+)_(\w+)", r"\2\1", name), {}) if "Like" in shared else {}
                notes_of[name], is_in_row = shared | without_errno(like) | own, True
                if "Errors" not in notes_of[name]:
                    raise SystemExit(f"Nothing says what errors {name} has.")
                families[-1].add(waiting.pop(name), notes_of[name])
    return families


def without_errno(notes: Notes) -> Notes:
    return {key: re.sub(r" [^.]*`errno`[^.]*\.", "", text) for key, text in notes.items()}
