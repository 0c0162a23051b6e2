"""Runs benchmark programs in turns, and prints each row's least time as ROW, CONTENDER and nanoseconds.

Usage: race.py ROUNDS FOLDER [ROW PREFIX...]. Each program in the folder is named BENCHMARK.CONTENDER.
"""

import subprocess
import sys
from pathlib import Path

# Peers whose results decrt's must equal, but for the rows where they misround or print in another style.
REFERENCES = ("Intel", "decNumber")
UNCOMPARED = ("math", "text.print", "sum.mixed")
# libdfp takes seconds over some rows, and is never the fastest peer on those.
SLOW_CONTENDER, SLOW_ROUNDS = "libgcc+libdfp", 3


def main(rounds: int, folder: Path, rows: list[str]) -> None:
    times: dict[tuple[str, str], list[float]] = {}
    digests: dict[str, set[str]] = {}
    for turn in range(rounds):
        for program in sorted(folder.iterdir()):
            contender = program.name.partition(".")[2]
            if contender == SLOW_CONTENDER and turn >= SLOW_ROUNDS:
                continue
            for line in subprocess.check_output([program, *rows], text=True).splitlines():
                row, time, digest = line.split("\t")
                times.setdefault((row, contender), []).append(float(time))
                if contender.startswith(("decrt", *REFERENCES)) and not row.startswith(UNCOMPARED):
                    digests.setdefault(row, set()).add(digest)
    for (row, contender), taken in times.items():
        print(row, contender, min(taken), sep="\t")
    if differing := [row for row, seen in digests.items() if len(seen) > 1]:
        sys.exit(f"The contenders' results differ on {', '.join(differing)}.")


if __name__ == "__main__":
    main(int(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:])
