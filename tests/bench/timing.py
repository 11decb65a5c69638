"""Runs solvers in turn, checks their answers, and keeps each one's best time."""

from dataclasses import dataclass, field
from typing import Callable, Optional

from bench import Bench, BenchError
from puzzles import Grid, Puzzle, fault, format_puzzles
from results import Figures

QUICK_SECONDS = 10  # a longer run is not repeated


@dataclass(frozen=True)
class Run:
    answers: list[Optional[Grid]]  # None where the solver stopped at a limit
    seconds: float
    peak_bytes: int
    totals: dict[str, float] = field(default_factory=dict)


Solver = Callable[[Bench, list[Puzzle]], Run]


def checked_figures(name: str, puzzles: list[Puzzle], run: Run) -> dict[str, float]:
    """A run's figures. Time and work are means for one puzzle. A wrong answer is an error."""
    if len(run.answers) != len(puzzles):
        raise BenchError(f"{name} gave {len(run.answers)} answers to {len(puzzles)} puzzles")
    for puzzle, answer in zip(puzzles, run.answers):
        problem = None if answer is None else fault(puzzle, answer)
        if problem:
            raise BenchError(f"{name}: the answer {problem}, for\n{format_puzzles([puzzle])}")
    totals = {**run.totals, "seconds": run.seconds}
    return {"puzzles": len(puzzles), "unsolved": run.answers.count(None),
            "peak_bytes": run.peak_bytes,
            **{key: total / len(puzzles) for key, total in totals.items()}}


def best_times(bench: Bench, entrants: dict[str, tuple[Solver, list[Puzzle]]]) -> Figures:
    """The entrants take turns, so that a slow spell of the machine does not fall on one alone."""
    best: Figures = {}
    for _ in range(bench.repeats):
        for name, (solver, puzzles) in entrants.items():
            if name in best and best[name]["seconds"] * len(puzzles) > QUICK_SECONDS:
                continue
            figures = checked_figures(name, puzzles, solver(bench, puzzles))
            if name not in best or figures["seconds"] < best[name]["seconds"]:
                best[name] = figures
    return best
