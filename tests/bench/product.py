"""Runs sudolp."""

import json
import re
from typing import Optional

from bench import Bench, BenchError, Command, Process
from puzzles import Grid, Puzzle, format_puzzles, parse_grid
from timing import Run, Solver

ANSWERED_OR_UNDECIDED = (0, 4)


def command(bench: Bench, arguments: Command, jobs: int = 1) -> Command:
    return [bench.release / "sudolp", *arguments, "--jobs", str(jobs)]


def read_json(process: Process) -> Run:
    """The answers and the work in `--format json --stats`."""
    items = [json.loads(line) for line in process.output.splitlines()]
    answers: list[Optional[Grid]] = []
    for item in items:
        if item["status"] not in ("solved", "unique", "undecided"):
            raise BenchError(f"sudolp says {item['status']} for\n{item['puzzle']}")
        answers.append(None if item["status"] == "undecided" else parse_grid(item["solution"]))
    totals = {"resolves": float(sum(max(0, item["lp_solves"] - 1) for item in items))}
    closed = re.search(r"closed by the LP: (\d+)", process.errors)
    if closed:
        totals["closed"] = int(closed[1])
    return Run(answers, process.seconds, process.peak_bytes, totals)


def sudolp(*arguments: str, jobs: int = 1, wall: bool = False) -> Solver:
    """On a plain 9x9 the timed run prints lines, as qqwing does, and an untimed one in JSON counts
    the work. Elsewhere the cost of printing is negligible, and one run in JSON serves both."""

    def solve(bench: Bench, puzzles: list[Puzzle]) -> Run:
        text = format_puzzles(puzzles)
        start = [*command(bench, arguments, jobs), "--format"]
        counted = read_json(bench.execute([*start, "json", "--stats"], text, ANSWERED_OR_UNDECIDED))
        if puzzles[0].side > 9 or puzzles[0].cages or puzzles[0].marks:
            return counted
        timed = bench.execute([*start, "line"], text)
        return Run([parse_grid(line) for line in timed.output.splitlines()],
                   timed.wall_seconds if wall else timed.seconds, timed.peak_bytes, counted.totals)

    return solve
