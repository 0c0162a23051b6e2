"""Writes the reference and the man pages: `python tools/reference FOLDER`, where FOLDER is the top of a source tree."""

import sys
from pathlib import Path

import man
import markdown
from books import BOOKS
from tables import read_books


def main(folder: Path) -> None:
    books = read_books(BOOKS)
    files = {f"docs/reference/{book.name}.md": markdown.page(book, families) for book, families in books}
    for book, families in books:
        files |= {f"man/{book.library}/{family.name}.3": man.page(book, family) for family in families}
    for stale in folder.glob("man/*/*.3"):
        stale.unlink()
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
