"""The part that reads each syntax at two sizes, to show that time is linear and memory constant."""

import json
import random
from dataclasses import dataclass
from typing import Callable

from bench import Bench, BenchError
from results import Figures, Part, Rows, Table, duration, megabytes, number

USUAL_COUNT = 20_000  # well past the part of a document that the reader holds back
GROWTH = 10
KINDS = 100  # of puzzle, which repeat


@dataclass(frozen=True)
class Syntax:
    head: str
    item: Callable[[str], str]  # from a puzzle's 81 digits
    between: str = ""
    tail: str = ""
    free_form: bool = False  # a line end is a space, so the whole file may be one line

    def write(self, puzzles: list[str]) -> str:
        items = {puzzle: self.item(puzzle) for puzzle in set(puzzles)}
        return self.head + self.between.join(items[puzzle] for puzzle in puzzles) + self.tail


def grid(puzzle: str, row: str, between_cells: str, between_rows: str, blank: str = "0") -> str:
    cells = [digit if digit != "0" else blank for digit in puzzle]
    return between_rows.join(row.replace("@", between_cells.join(cells[first:first + 9]))
                             for first in range(0, 81, 9))


def nested(puzzle: str) -> str:
    return "[" + grid(puzzle, "[@]", ",", ",\n") + "]"


def table(puzzle: str) -> str:
    return "<table>" + grid(puzzle, "<tr><td>@</td></tr>", "</td><td>", "\n", "") + "</table>\n"


def tabular(puzzle: str) -> str:
    return ("\\begin{tabular}{*{9}{c}}\n" + grid(puzzle, "@ \\\\", " & ", "\n", " ")
            + "\n\\end{tabular}\n")


SYNTAXES = {
    "lines": Syntax("", lambda p: f"{p}\n"),
    "links": Syntax("", lambda p: f"https://example.org/play?board={p}\n"),
    "grids": Syntax("", lambda p: grid(p, "@\n", " ", "", "."), "\n"),
    "statements": Syntax("", lambda p: f"rules: none\nclues: {p}\n"),
    "sheets": Syntax("", lambda p: grid(p, "@\n", ",", "", ""), "\n"),
    "csv": Syntax("id,puzzle,rating\n", lambda p: f'7,"{p}",2.5\n'),
    "json-lines": Syntax("", lambda p: json.dumps({"id": 7, "puzzle": p}) + "\n"),
    "json-objects": Syntax("[\n", lambda p: json.dumps({"id": 7, "puzzle": p}), ",\n", "]\n", True),
    "json-arrays": Syntax("[\n", nested, ",\n", "]\n", True),
    "python": Syntax("puzzles = [\n", nested, ",\n", "]\n", True),
    "matlab": Syntax("", lambda p: "B = [" + grid(p, "@", " ", ";\n") + "];\n", free_form=True),
    "latex": Syntax("", tabular),
    "xml": Syntax("<opensudoku>\n", lambda p: f'<game data="{p}"/>\n', "", "</opensudoku>\n", True),
    "html": Syntax("<html>\n", table, "", "</html>\n", True),
}


def draw_puzzles(count: int) -> list[str]:
    chance = random.Random(1)
    full = [str((cell + cell // 9 * 3 + cell // 27) % 9 + 1) for cell in range(81)]
    kinds = ["".join(digit if chance.random() < 0.4 else "0" for digit in full)
             for _ in range(KINDS)]
    return [kinds[k % KINDS] for k in range(count)]


def timed(bench: Bench, name: str, text: str, puzzles: list[str]) -> dict[str, float]:
    """The best run of `convert`, which must give back every puzzle and have no note."""
    command = [str(bench.release / "sudolp"), "convert", "--strict", "--jobs", "1", "--format",
               "line"]
    runs = [bench.execute(command, text) for _ in range(bench.repeats)]
    if any(run.output.replace(".", "0").split() != puzzles for run in runs):
        raise BenchError(f"sudolp read other puzzles from {name}")
    return {"puzzles": len(puzzles), "bytes": len(text),
            "seconds": min(run.seconds for run in runs),
            "peak_bytes": max(run.peak_bytes for run in runs)}


def measure(bench: Bench, case: str) -> Figures:
    syntax = SYNTAXES[case]
    figures: Figures = {}
    for size, factor in (("usual", 1), ("large", GROWTH)):
        puzzles = draw_puzzles(factor * (bench.trial or USUAL_COUNT))
        text = syntax.write(puzzles)
        figures[f"many {size}"] = timed(bench, case, text, puzzles)
        if syntax.free_form:
            figures[f"one {size}"] = timed(bench, f"{case} on one line", text.replace("\n", " "),
                                           puzzles)
    return figures


def row(case: str, lines: str, usual: dict[str, float], large: dict[str, float]) -> list[str]:
    return [case, lines, duration(usual["seconds"]), duration(large["seconds"]),
            number(large["bytes"] / large["seconds"] / 1e6), megabytes(usual["peak_bytes"]),
            megabytes(large["peak_bytes"])]


def rows(case: str, figures: Figures) -> Rows:
    return [row(case, lines, figures[f"{lines} usual"], figures[f"{lines} large"])
            for lines in ("many", "one") if f"{lines} usual" in figures]


READ = Part("read", tuple(SYNTAXES), measure,
            (Table("read", "Reading: a file, and one ten times as long",
                   ("Syntax", "Lines", ">Time", ">Time, 10x", ">MB/s", ">Memory", ">Memory, 10x"),
                    rows),))
