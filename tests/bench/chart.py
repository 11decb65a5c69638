"""Draws the times of a race on a logarithmic scale, as a 16:9 SVG picture."""

import math
from html import escape

from races import FIRST_RACES, ratio
from results import Result, duration

WIDTH, HEIGHT = 1280, 720
MARGIN, LEFT, RIGHT, TOP, BOTTOM = 40, 220, 1040, 130, 650
OURS, THEIRS, INK, RULE, BAND = "#0b5cad", "#5f6670", "#1c1f23", "#d5d9de", "#f2f4f7"
# Each solver's colour, and the path of its marker around the point.
MARKERS = {"sudolp": (OURS, "m-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0"),
           "qqwing": (THEIRS, "m-7-7h14v14h-14z"),
           "CaDiCaL": ("#c2570c", "m0-10l10 10l-10 10l-10-10z"),
           "Tdoku": ("#2f8552", "m0-9l9 16h-18z")}


def text(x: float, y: float, words: str, size: int, colour: str, more: str = "") -> str:
    return (f'<text x="{x:.1f}" y="{y + 0.35 * size:.1f}" font-size="{size}" fill="{colour}"'
            f"{more}>{escape(words)}</text>")


def marker(x: float, y: float, solver: str) -> str:
    colour, path = MARKERS[solver]
    return f'<path d="M{x:.1f} {y:.1f}{path}" fill="{colour}" fill-opacity="0.85"/>'


def draw(results: list[Result]) -> str:
    times = [run["seconds"] for result in results for run in result.figures.values()]
    low, high = math.floor(math.log10(min(times))), math.floor(math.log10(max(times))) + 1

    def place(seconds: float) -> float:
        return LEFT + (RIGHT - LEFT) * (math.log10(seconds) - low) / (high - low)

    bands, rules, marks = [], [], []
    for power in range(low, high + 1):
        x = place(10.0**power)
        value, unit = duration(10.0**power).split()
        rules += [f'<path d="M{x:.1f} {TOP}V{BOTTOM}" stroke="{RULE}"/>',
                  text(x, BOTTOM + 18, f"{value.split('.')[0]} {unit}", 18, INK,
                       ' text-anchor="middle"')]
    height = (BOTTOM - TOP) / len(results)
    for index, result in enumerate(results):
        y = TOP + height * (index + 0.5)
        if index % 2 == 0:
            bands.append(f'<rect x="{MARGIN}" y="{y - height / 2:.1f}" '
                         f'width="{WIDTH - 2 * MARGIN}" height="{height:.1f}" fill="{BAND}"/>')
        peer = FIRST_RACES[result.case].peer
        marks += [text(MARGIN + 12, y, result.case, 20, INK),
                  text(WIDTH - MARGIN - 12, y, f"{peer} {ratio(peer, result.figures)}", 18,
                       MARKERS[peer][0], ' text-anchor="end"'),
                  *(marker(place(run["seconds"]), y, name) for name, run in result.figures.items())]
    shown = [name for name in MARKERS if any(name in result.figures for result in results)]
    for index, name in enumerate(shown):
        x = LEFT + 150 * index
        marks += [marker(x, TOP - 26, name), text(x + 18, TOP - 26, name, 20, INK)]
    marks.append(text(WIDTH - MARGIN - 12, TOP - 26, "Peer's time over sudolp's", 18, INK,
                      ' text-anchor="end"'))
    title = "Mean time to a first solution, on one thread"
    note = "Processor time on permuted puzzles. The scale is logarithmic; further left is faster."
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        'font-family="Helvetica, Arial, sans-serif" role="img">', f"<title>{title}</title>",
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>', *bands, *rules, *marks,
        text(MARGIN, 52, title, 32, INK, ' font-weight="bold"'),
        text(MARGIN, HEIGHT - 22, note, 16, THEIRS), "</svg>\n"])
