"""What a part of the benchmark is, and how its results are kept and shown."""

import json
import math
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Callable, Optional

from bench import Bench

Figures = dict[str, dict[str, float]]  # by what was run, then by quantity
Rows = list[list[str]]


@dataclass(frozen=True)
class Result:
    case: str
    seed: Optional[int]
    machine: dict[str, str]
    figures: Figures


@dataclass(frozen=True)
class Table:
    name: str  # its mark in docs/performance.md
    title: str
    columns: tuple[str, ...]  # a leading ">" aligns a column to the right
    rows: Callable[[str, Figures], Rows]


@dataclass(frozen=True)
class Part:
    name: str
    cases: tuple[str, ...]
    measure: Callable[[Bench, str], Figures]
    tables: tuple[Table, ...]
    permutable: bool = False


def result_path(build: Path, part: Part, case: str, permuted: bool) -> Path:
    return build / "results" / f"{part.name}.{case}{'.permuted' if permuted else ''}.json"


def save(build: Path, part: Part, result: Result) -> None:
    path = result_path(build, part, result.case, result.seed is not None)
    path.parent.mkdir(exist_ok=True)
    path.write_text(json.dumps(asdict(result), indent=1) + "\n")


def load(build: Path, part: Part, permuted: bool) -> list[Result]:
    paths = (result_path(build, part, case, permuted) for case in part.cases)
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


def markdown(table: Table, results: list[Result]) -> str:
    rows = [row for result in results for row in table.rows(result.case, result.figures)]
    seeds = sorted({result.seed for result in results if result.seed is not None})
    note = f"\n\nPermuted with seed {', '.join(map(str, seeds))}." if seeds else ""
    return layout(table.columns, rows) + note


def number(value: float) -> str:
    """Three significant digits, or all the whole ones."""
    decimals = max(0, 2 - math.floor(math.log10(value))) if value > 0 else 0
    return f"{value:,.{decimals}f}"


def duration(seconds: float) -> str:
    scale, unit = (1.0, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{number(seconds * scale)} {unit}"


def megabytes(size: float) -> str:
    return f"{number(size / 1e6)} MB"


def verdict(met: bool) -> str:
    return "yes" if met else "**no**"
