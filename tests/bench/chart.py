"""Draws the times of a race on a logarithmic scale, as a 16:9 SVG picture."""

import math
from html import escape

from races import ratio
from results import Figures, Result, duration, number

WIDTH, HEIGHT = 1280, 720
MARGIN, LEFT, RIGHT, TOP, BOTTOM = 40, 200, 1000, 100, 640  # labels run on past RIGHT
OURS, THEIRS, INK, RULE, BAND = "#0b5cad", "#5f6670", "#1c1f23", "#d5d9de", "#f2f4f7"


def text(x: float, y: float, words: str, size: int, colour: str, more: str = "") -> str:
    return (f'<text x="{x:.1f}" y="{y + 0.35 * size:.1f}" font-size="{size}" fill="{colour}"'
            f"{more}>{escape(words)}</text>")


def solvers(figures: Figures) -> list[str]:
    return [name for name in figures if not name.startswith("sudolp beside")]


def point(x: float, y: float, name: str, figures: Figures) -> list[str]:
    run = figures[name]
    label = f"{name} {'over ' if run['unsolved'] else ''}{duration(run['seconds'])}"
    colour, style = OURS, ' font-weight="bold"'
    if name != "sudolp":
        colour, style = THEIRS, ""
        if not figures["sudolp"]["unsolved"]:
            label += f" ({number(ratio(name, figures))}×)"
    return [f'<circle cx="{x:.1f}" cy="{y:.1f}" r="7" fill="{colour}"/>',
            text(x + 14, y, label, 18, colour, style)]


def draw(results: list[Result]) -> str:
    times = [result.figures[name]["seconds"] for result in results
             for name in solvers(result.figures)]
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
    step, top = (BOTTOM - TOP) / (len(times) + len(results) / 2), float(TOP)
    for index, result in enumerate(results):
        names = solvers(result.figures)
        height = step * (len(names) + 0.5)
        if index % 2 == 0:
            bands.append(f'<rect x="{MARGIN}" y="{top:.1f}" width="{WIDTH - 2 * MARGIN}" '
                         f'height="{height:.1f}" fill="{BAND}"/>')
        marks.append(text(MARGIN + 12, top + height / 2, result.case, 22, INK))
        for line, name in enumerate(names):
            marks += point(place(result.figures[name]["seconds"]), top + step * (line + 0.75), name,
                           result.figures)
        top += height
    title = "Mean time to a first solution, on one thread"
    note = ("Logarithmic scale; further left is faster. In brackets: the peer's time over sudolp's "
            "on the same puzzles, a sample for GLPK and Cbc.")
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        'font-family="Helvetica, Arial, sans-serif" role="img">', f"<title>{title}</title>",
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>', *bands, *rules, *marks,
        text(MARGIN, 52, title, 32, INK, ' font-weight="bold"'),
        text(MARGIN, HEIGHT - 26, note, 16, THEIRS), "</svg>\n"])
