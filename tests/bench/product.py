"""Runs sudolp."""

import json
from typing import Optional

from bench import Bench, BenchError, Command, Process
from puzzles import Grid, Puzzle, format_grids, format_puzzles, parse_grid
from timing import Run, Solver

ANSWERED_OR_UNDECIDED = (0, 4)


def command(bench: Bench, puzzles: list[Puzzle], arguments: Command, jobs: int = 1) -> Command:
    limit = ["--time-limit", str(bench.time_limit)] if puzzles[0].may_take_long else []
    return [bench.release / "sudolp", *arguments, "--jobs", str(jobs), *limit]


def read_json(process: Process) -> Run:
    """The answers and the work in `--format json`."""
    items = [json.loads(line) for line in process.output.splitlines()]
    answers: list[Optional[Grid]] = []
    totals = dict.fromkeys(("pivots", "lp_solves", "presolved", "out_of_memory"), 0.0)
    for item in items:
        if item["status"] not in ("solved", "unique", "undecided"):
            raise BenchError(f"sudolp says {item['status']} for\n{item['puzzle']}")
        solved = item["status"] != "undecided"
        if solved and not item.get("passed", True):
            raise BenchError(f"sudolp check fails for\n{item['puzzle']}")
        answers.append(parse_grid(item["solution"]) if solved else None)
        totals["pivots"] += item["pivots"]
        totals["lp_solves"] += item["lp_solves"]
        totals["presolved"] += solved and item["lp_solves"] == 0
        totals["out_of_memory"] += not solved and "memory" in item.get("message", "")
    return Run(answers, process.seconds, process.peak_bytes, totals)


def sudolp(*arguments: str, jobs: int = 1) -> Solver:
    """The timed run prints lines, as qqwing does, and an untimed one in JSON counts the work.
    Above 9x9 and on killers the cost of printing is negligible, and one run in JSON serves both."""

    def solve(bench: Bench, puzzles: list[Puzzle]) -> Run:
        text = format_puzzles(puzzles)
        start = [*command(bench, puzzles, arguments, jobs), "--format"]
        counted = read_json(bench.execute([*start, "json"], text, ANSWERED_OR_UNDECIDED))
        if puzzles[0].may_take_long:
            return counted
        timed = bench.execute([*start, "line"], text)
        return Run([parse_grid(line) for line in timed.output.splitlines()], timed.seconds,
                   timed.peak_bytes, counted.totals)

    return solve


def sudolp_check(bench: Bench, puzzles: list[Puzzle]) -> Run:
    path = bench.scratch / "check.txt"
    path.write_text(format_grids([puzzle.clues for puzzle in puzzles]))
    path.with_suffix(".solution").write_text(format_grids([p.solution or () for p in puzzles]))
    check = command(bench, puzzles, ["check", path, "--format", "json"])
    return read_json(bench.execute(check, codes=(1, *ANSWERED_OR_UNDECIDED)))
