"""Runs solvers in turn, checks their answers, and keeps each one's best time."""

from dataclasses import dataclass, field, replace
from typing import Callable, Optional

from bench import Bench, BenchError, OutOfTime
from puzzles import Grid, Puzzle, fault, format_puzzles
from results import Figures

REPEAT_SECONDS = 6  # no new round starts once a set has taken this long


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


def attempt(bench: Bench, solver: Solver, puzzles: list[Puzzle]) -> Run:
    try:
        return solver(bench, puzzles)
    except OutOfTime as stop:
        return Run([None] * len(puzzles), stop.seconds, stop.peak_bytes)


def joined(runs: list[Run]) -> Run:
    keys = {key for run in runs for key in run.totals}
    return Run([answer for run in runs for answer in run.answers], sum(run.seconds for run in runs),
               max(run.peak_bytes for run in runs),
               {key: sum(run.totals.get(key, 0) for run in runs) for key in keys})


def best_times(bench: Bench, solvers: dict[str, Solver], puzzles: list[Puzzle],
               cap: int = 0) -> Figures:
    """The solvers take turns, so that a slow spell of the machine does not fall on one alone.
    With a cap, each puzzle is a turn of its own, of at most that many seconds."""
    batches = [[puzzle] for puzzle in puzzles] if cap else [puzzles]
    runs: dict[str, list[list[Run]]] = {name: [[] for _ in batches] for name in solvers}
    spent = 0.0
    for _ in range(bench.repeats):
        for index, batch in enumerate(batches):
            for name, solver in solvers.items():
                run = attempt(replace(bench, cap=cap), solver, batch)
                checked_figures(name, batch, run)
                runs[name][index].append(run)
                spent += run.seconds
        if spent > REPEAT_SECONDS:
            break
    return {name: checked_figures(name, puzzles, joined(
        [min(tries, key=lambda run: run.seconds) for tries in runs[name]])) for name in solvers}
