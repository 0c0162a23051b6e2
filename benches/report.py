"""Turns race.py's figures into Markdown tables: report.py FIGURES [PAGE].

It prints every row and the medians. Given a page, it rewrites the tables between that page's markers instead.
"""

import csv
import re
import sys
from pathlib import Path
from statistics import median

Row = dict[str, str]

TITLES = {
    "column": "columns",
    "longcolumn": "columns of 16 digits",
    "columnjob": "whole jobs on columns",
    "value": "single inline calls",
    "valuejob": "whole jobs of those",
    "job": "whole jobs",
    "d64": "decimal64 arithmetic",
    "d128": "decimal128 arithmetic",
    "d32": "decimal32 arithmetic",
    "cast": "casts",
    "text": "parsing and printing",
    "math64": "decimal64 functions",
    "math128": "decimal128 functions",
    "math32": "decimal32 functions",
    "sum": "sums of a column",
    "total": "exact totals",
    "limit": "columns beside int64_t",
    "cxx64": "C++, decimal64",
    "cxx128": "C++, decimal128",
    **{f"variant{number:03b}": f"Intel's variant {number:03b}" for number in range(1, 8)},
    "dpd": "operators on DPD",
    "fixed": "decDouble and decQuad",
    "number": "decNumber to 34 digits",
    "long": "decNumber, longer",
    "cobol": "COBOL statements",
    "libcob": "unchanged COBOL",
    "printfd": "printf of a decimal",
    "printf": "printf of other types",
}
HEADLINES = {
    "column": "columns",
    "value": "inline calls",
    "d64": "gcc's decimal64",
    "d128": "gcc's decimal128",
    "text": "text",
    "math64": "functions",
    "job": "whole jobs",
    "number": "decNumber",
    "cobol": "COBOL",
}


def table(header: list[str], rows: list[list[str]], left: int = 1) -> str:
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    rule = ["-" * (width - 1) + ("-" if index < left else ":") for index, width in enumerate(widths)]

    def line(cells: list[str]) -> str:
        padded = (cell.ljust(widths[i]) if i < left else cell.rjust(widths[i]) for i, cell in enumerate(cells))
        return f"| {' | '.join(padded)} |\n"

    return "".join(map(line, [header, rule, *rows]))


def group_of(name: str) -> str:
    """A row's first word. Few programs ask decNumber for 100 digits or more, so those rows stand apart."""
    return "long" if re.fullmatch(r"number\..*\.\d{3,}", name) else name.partition(".")[0]


def summary(rows: list[Row]) -> str:
    groups: dict[str, list[float]] = {group: [] for group in TITLES}
    for row in rows:
        if row["ratio"]:
            groups.setdefault(group_of(row["row"]), []).append(float(row["ratio"]))
    lines = [
        [group, TITLES.get(group, group), *(f"{pick(ratios):.2f}" for pick in (median, min, max))]
        for group, ratios in groups.items()
        if ratios
    ]
    return table(["group", "what", "median ratio", "least", "greatest"], lines, left=2)


def libbid(rows: list[Row]) -> str:
    """As the summary, for libbid against Intel's library alone."""
    timed = (row for row in rows if row.get("decrt.libbid"))
    return summary([row | {"ratio": str(float(row["Intel"]) / float(row["decrt.libbid"]))} for row in timed])


def headline(rows: list[Row]) -> str:
    """The README's table, of the medians that most readers ask about."""
    ratios = [[float(row["ratio"]) for row in rows if row["ratio"] and group_of(row["row"]) == g] for g in HEADLINES]
    return table(list(HEADLINES.values()), [[f"{median(group):.1f}" for group in ratios]], left=0)


def details(rows: list[Row]) -> str:
    columns = [column for column in rows[0] if any(row[column] for row in rows)] if rows else []
    return table(columns, [[row[column] for column in columns] for row in rows]) if rows else "No rows.\n"


def losses(rows: list[Row]) -> str:
    return details([row for row in rows if row["ratio"] and float(row["ratio"]) < 1])


def main(figures: Path, page: Path | None = None) -> None:
    rows = list(csv.DictReader(figures.read_text().splitlines(), delimiter="\t"))
    if page is None:
        print(details(rows), summary(rows), "libbid:", libbid(rows), sep="\n", end="")
        return
    text = page.read_text()
    for make in (summary, libbid, losses, headline):
        marker = f"<!-- {make.__name__} -->\n"
        text = re.sub(f"{marker}.*{marker}", marker + make(rows) + marker, text, flags=re.DOTALL)
    page.write_text(text)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
