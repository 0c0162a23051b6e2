"""Turns lines of ROW, CONTENDER and nanoseconds into Markdown tables.

Usage: report.py FIGURES... prints them; with --page PAGE first, they replace the tables between that page's markers.
"""

import re
import sys
from pathlib import Path
from statistics import geometric_mean

Row = dict[str, float]

OURS = ["decrt", "decrt.so"]
PEERS = ["Intel", "libgcc+libdfp", "decNumber"]
GROUPS = {
    "d64": "decimal64 arithmetic",
    "d128": "decimal128 arithmetic",
    "d32": "decimal32 arithmetic",
    "cast": "casts",
    "text": "parsing and printing",
    "math64": "decimal64 functions",
    "math128": "decimal128 functions",
    "math32": "decimal32 functions",
    "billing": "a billing run",
    "sum": "sums of a column",
    "dpd": "operators on DPD",
    "fixed": "decDouble and decQuad",
    "number": "decNumber",
}


def read(paths: list[str]) -> dict[str, dict[str, Row]]:
    groups: dict[str, dict[str, Row]] = {group: {} for group in GROUPS}
    for line in "".join(Path(path).read_text() for path in paths).splitlines():
        row, contender, time = line.split("\t")
        groups[row.partition(".")[0]].setdefault(row, {})[contender] = float(time)
    return {group: rows for group, rows in groups.items() if rows}


def ratio(row: Row) -> float:
    return min(row[peer] for peer in PEERS if peer in row) / row["decrt"]


def table(header: list[str], rows: list[list[str]], left: int = 1) -> str:
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    rule = ["-" * (width - 1) + ("-" if index < left else ":") for index, width in enumerate(widths)]

    def line(cells: list[str]) -> str:
        padded = (cell.ljust(widths[i]) if i < left else cell.rjust(widths[i]) for i, cell in enumerate(cells))
        return f"| {' | '.join(padded)} |\n"

    return "".join(map(line, [header, rule, *rows]))


def summary(groups: dict[str, dict[str, Row]]) -> str:
    lines = []
    for group, rows in groups.items():
        ratios = [ratio(row) for row in rows.values()]
        lines.append([group, GROUPS[group], *(f"{pick(ratios):.2f}" for pick in (geometric_mean, min, max))])
    return table(["group", "what", "mean ratio", "least", "greatest"], lines, left=2)


def details(groups: dict[str, dict[str, Row]]) -> str:
    def cell(time: float | None) -> str:
        return "" if time is None else f"{time:.{2 if time < 1 else 1 if time < 100 else 0}f}"

    lines = [
        [name, *(cell(row.get(contender)) for contender in OURS + PEERS), f"{ratio(row):.2f}"]
        for rows in groups.values()
        for name, row in sorted(rows.items())
    ]
    return table(["ns", *OURS, *PEERS, "ratio"], lines)


def main(arguments: list[str]) -> None:
    if arguments[0] != "--page":
        groups = read(arguments)
        print(details(groups), summary(groups), sep="\n", end="")
        return
    page, groups = Path(arguments[1]), read(arguments[2:])
    text = page.read_text()
    for make in (summary, details):
        marker = f"<!-- {make.__name__} -->\n"
        text = re.sub(f"{marker}.*{marker}", marker + make(groups) + marker, text, flags=re.DOTALL)
    page.write_text(text)


if __name__ == "__main__":
    main(sys.argv[1:])
