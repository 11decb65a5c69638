"""What a part of the benchmark is, and how its results are kept and shown."""

import json
import math
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Callable

from bench import Bench

Figures = dict[str, dict[str, float]]  # by what was run, then by quantity
Rows = list[list[str]]


@dataclass(frozen=True)
class Result:
    case: str
    machine: dict[str, str]
    figures: Figures


@dataclass(frozen=True)
class Table:
    name: str  # its mark in the docs; tables of one name are shown there as one
    title: str
    columns: tuple[str, ...]  # a leading ">" aligns a column to the right
    rows: Callable[[str, Figures], Rows]


@dataclass(frozen=True)
class Part:
    name: str
    cases: tuple[str, ...]
    measure: Callable[[Bench, str], Figures]
    tables: tuple[Table, ...]


def result_path(bench: Bench, part: Part, case: str) -> Path:
    return bench.build / "results" / f"{part.name}.{case}.{bench.seed}.json"


def save(bench: Bench, part: Part, result: Result) -> None:
    path = result_path(bench, part, result.case)
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps(asdict(result), indent=1) + "\n")


def load(bench: Bench, part: Part) -> list[Result]:
    paths = (result_path(bench, part, case) for case in part.cases)
    return [Result(**json.loads(path.read_text())) for path in paths if path.exists()]


def layout(columns: tuple[str, ...], rows: Rows) -> str:
    """A Markdown table, padded so that it also reads well on a terminal."""
    lines = [[column.lstrip(">") for column in columns], *rows]
    widths = [max(map(len, cells)) for cells in zip(*lines)]
    right = [column.startswith(">") for column in columns]
    lines.insert(1, [(":" if flush else "-").rjust(width, "-")
                     for width, flush in zip(widths, right)])
    return "\n".join("| " + " | ".join(cell.rjust(width) if flush else cell.ljust(width)
                                       for cell, width, flush in zip(line, widths, right)) + " |"
                     for line in lines)


def rows_of(table: Table, results: list[Result]) -> Rows:
    return [row for result in results for row in table.rows(result.case, result.figures)]


def number(value: float) -> str:
    """Three significant digits, or all the whole ones."""
    decimals = max(0, 2 - math.floor(math.log10(value))) if value > 0 else 0
    return f"{value:,.{decimals}f}"


def duration(seconds: float) -> str:
    scale, unit = (1.0, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{number(seconds * scale)} {unit}"


def megabytes(size: float) -> str:
    return f"{number(size / 1e6)} MB"
