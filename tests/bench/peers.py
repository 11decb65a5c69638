"""Runs the other solvers."""

import re
from functools import lru_cache
from pathlib import Path
from typing import Optional

from bench import Bench, BenchError
from puzzles import Grid, Puzzle, format_grids, houses, parse_grid
from timing import Run, Solver

QQWING_UNIQUE = "The solution to the puzzle is unique."


def qqwing(count: bool) -> Solver:
    def solve(bench: Bench, puzzles: list[Puzzle]) -> Run:
        command = ["qqwing", "--solve", "--one-line", *(["--count-solutions"] if count else [])]
        process = bench.execute(command, format_grids([puzzle.clues for puzzle in puzzles]))
        lines = process.output.splitlines()
        if count and lines.count(QQWING_UNIQUE) != len(puzzles):
            raise BenchError("qqwing did not find every puzzle unique")
        return Run([parse_grid(line) for line in lines if line != QQWING_UNIQUE], process.seconds,
                   process.peak_bytes)

    return solve


def in_process(source: str, *libraries: str) -> Solver:
    """A library behind peer.c, which times the call that solves and nothing else."""

    @lru_cache(maxsize=None)
    def program(bench: Bench) -> Path:
        return bench.compile([source, "peer.c"], libraries)

    def solve(bench: Bench, puzzles: list[Puzzle]) -> Run:
        text = "".join(",".join(map(str, puzzle.clues)) + "".join(f":{code}" for code in puzzle.cages)
                       + "\n" for puzzle in puzzles)
        limit = [str(bench.time_limit)] if puzzles[0].cages else []
        process = bench.execute([program(bench), *limit], text)
        lines = [line.split() for line in process.output.splitlines()]
        return Run([None if limit and float(seconds) >= bench.time_limit else parse_grid(grid)
                    for seconds, grid in lines],
                   sum(float(seconds) for seconds, _ in lines), process.peak_bytes)

    return solve


glpk = in_process("glpk.c", "-lglpk")
cadical = in_process("cadical.c", "-lcadical", "-lstdc++")


def binary_model(puzzle: Puzzle) -> str:
    """The model with one binary for each cell and digit, in the CPLEX LP format."""
    digits = range(1, puzzle.side + 1)
    cells = [[f"x{cell}_{digit}" for digit in digits] for cell in range(len(puzzle.clues))]
    rows = (cells + [[f"x{cell}_{digit}" for cell in house]
                     for house in houses(puzzle.side) for digit in digits]
            + [[f"x{cell}_{clue}"] for cell, clue in enumerate(puzzle.clues) if clue])
    return "\n".join(["Minimize", "0 x0_1", "Subject To", *(" + ".join(r) + " = 1" for r in rows),
                      "Binary", *(" ".join(names) for names in cells), "End\n"])


def read_cbc_answer(puzzle: Puzzle, path: Path) -> Grid:
    grid = [0] * len(puzzle.clues)
    for cell, digit, value in re.findall(r" x(\d+)_(\d+) +(\S+)", path.read_text()):
        if float(value) > 0.5:
            grid[int(cell)] = int(digit)
    return tuple(grid)


def cbc(bench: Bench, puzzles: list[Puzzle]) -> Run:
    """A process for each puzzle, since Cbc carries one model's solution over to the next."""
    model, answer = bench.scratch / "cbc.lp", bench.scratch / "cbc.answer"
    answers: list[Optional[Grid]] = []
    processes = []
    for puzzle in puzzles:
        answer.unlink(missing_ok=True)
        model.write_text(binary_model(puzzle))
        processes.append(bench.execute(["cbc", model, "-log", "0", "-solve", "-solution", answer]))
        answers.append(read_cbc_answer(puzzle, answer))
    return Run(answers, sum(process.seconds for process in processes),
               max(process.peak_bytes for process in processes))
