"""Times the trades example and its twin in turns: compare.py ROUNDS FILE EXAMPLE TWIN. Their outputs must agree."""

import subprocess
import sys
import time


def main() -> None:
    rounds, trades, example, twin = sys.argv[1:]
    seconds: dict[str, list[float]] = {example: [], twin: []}
    outputs = set()
    for _ in range(int(rounds)):
        for program, times in seconds.items():
            start = time.perf_counter()
            outputs.add(subprocess.run([program, trades], check=True, stdout=subprocess.PIPE).stdout)
            times.append(time.perf_counter() - start)
    if len(outputs) != 1:
        sys.exit("The outputs differ.")
    decimals, integers = min(seconds[example]), min(seconds[twin])
    print(f"decimal64 {decimals:.3f} s, scaled integers {integers:.3f} s: {decimals / integers:.2f} times as long")


if __name__ == "__main__":
    main()
