"""Draws the summary table of a Markdown page as an SVG bar chart: chart.py PAGE > CHART."""

import re
import sys
from math import ceil, log2
from pathlib import Path

LEFT, PLOT, TOP, STEP = 190, 480, 44, 26
STYLE = "text{font:13px sans-serif;fill:#24292f}line{stroke:#d0d7de}.bar{fill:#2f6fb3}"


def main(page: Path) -> None:
    summary = page.read_text().split("<!-- summary -->")[1]
    bars = [(what, float(median)) for what, median in re.findall(r"^\|[^|]+\| (.+?) +\| +([\d.]+) \|", summary, re.M)]
    # Ratios multiply, so the scale is logarithmic, and bars start at 1: level with the peer.
    logs, bottom = [log2(median) for _, median in bars], TOP + STEP * len(bars)
    least, doublings = min(0, *logs), ceil(max(logs))

    def across(ratio: float) -> float:
        return round(LEFT + PLOT * (log2(ratio) - least) / (doublings - least), 1)

    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + PLOT + 50}" height="{bottom + 30}">')
    print(f'<style>{STYLE}</style><rect width="100%" height="100%" fill="#fff"/>')
    print(f'<text x="{LEFT}" y="24" font-weight="bold">Times as fast as the fastest peer (median)</text>')
    for ratio in (2**power for power in range(doublings + 1)):
        print(f'<line x1="{across(ratio)}" x2="{across(ratio)}" y1="{TOP - 4}" y2="{bottom}"/>')
        print(f'<text x="{across(ratio)}" y="{bottom + 18}" text-anchor="middle">{ratio}</text>')
    for index, (what, median) in enumerate(bars):
        y, (start, end) = TOP + STEP * index, sorted([across(1), across(median)])
        print(f'<text x="{LEFT - 10}" y="{y + 14}" text-anchor="end">{what}</text>')
        print(f'<rect class="bar" x="{start}" y="{y}" width="{end - start:.1f}" height="18"/>')
        print(f'<text x="{end + 6:.1f}" y="{y + 14}">{median:.1f}</text>')
    print("</svg>")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
