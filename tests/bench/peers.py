"""Runs the other solvers."""

from pathlib import Path

from bench import Bench, BenchError
from puzzles import Puzzle, format_grids, format_puzzles, parse_grid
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


def tdoku(bench: Bench, puzzles: list[Puzzle]) -> Run:
    """The program takes the most solutions to find, and prints puzzle:count:solution lines."""
    assert bench.tdoku is not None
    process = bench.execute([bench.tdoku, "1"], format_puzzles(puzzles))
    return Run([parse_grid(line.rpartition(":")[2]) for line in process.output.splitlines()],
               process.seconds, process.peak_bytes)


def peer_line(puzzle: Puzzle) -> str:
    """A puzzle as peer.c reads it."""
    marks = "/" + "".join(str(int(mark)) for mark in puzzle.marks) if puzzle.marks else ""
    cages = "".join(f":{code}" for code in puzzle.cages)
    return f"{','.join(map(str, puzzle.clues))}{marks}{cages}\n"


def in_process(source: str, *libraries: str) -> Solver:
    """A library behind peer.c, which times the call that solves and nothing else."""
    programs: dict[Path, Path] = {}

    def solve(bench: Bench, puzzles: list[Puzzle]) -> Run:
        if bench.build not in programs:
            programs[bench.build] = bench.compile([source, "peer.c"], libraries)
        process = bench.execute([programs[bench.build]], "".join(map(peer_line, puzzles)))
        lines = [line.split() for line in process.output.splitlines()]
        return Run([parse_grid(grid) for _, grid in lines],
                   sum(float(seconds) for seconds, _ in lines), process.peak_bytes)

    return solve


glpk = in_process("glpk.c", "-lglpk")
cadical = in_process("cadical.c", "-lcadical", "-lstdc++")
