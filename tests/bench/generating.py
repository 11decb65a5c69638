"""The part that races the generator against qqwing's."""

from bench import Bench, BenchError, Command
from peers import qqwing
from puzzles import Puzzle, parse_grid
from results import Figures, Part, Rows, Table, duration, number
from timing import checked_figures

COUNT = 1000


def timed(bench: Bench, name: str, command: Command, count: int) -> dict[str, float]:
    """One run's figures, once qqwing has found each of its puzzles unique."""
    process = bench.execute(command)
    puzzles = [Puzzle(parse_grid(line), None) for line in process.output.splitlines()]
    if len(puzzles) != count or len(set(puzzles)) != count:
        raise BenchError(f"{name} did not make {count} different puzzles")
    checked_figures("qqwing", puzzles, qqwing(count=True)(bench, puzzles))
    clues = sum(digit != 0 for puzzle in puzzles for digit in puzzle.clues)
    return {"puzzles": count, "seconds": process.seconds, "clues": clues / count}


def measure(bench: Bench, _case: str) -> Figures:
    count = bench.trial or COUNT
    commands: dict[str, Command] = {
        "sudolp": [bench.release / "sudolp", "generate", "--count", str(count), "--seed", "1",
                   "--jobs", "1", "--format", "line"],
        "qqwing": ["qqwing", "--generate", str(count), "--one-line"]}
    turns = [{name: timed(bench, name, command, count) for name, command in commands.items()}
             for _ in range(bench.repeats)]
    return {name: min((turn[name] for turn in turns), key=lambda run: run["seconds"])
            for name in commands}


def rows(case: str, figures: Figures) -> Rows:
    ours, theirs = figures["sudolp"], figures["qqwing"]
    lead = theirs["seconds"] / ours["seconds"]
    return [[case, f"{ours['puzzles']:,}", number(theirs["clues"]), number(ours["clues"]),
             duration(theirs["seconds"]), duration(ours["seconds"]), number(lead)]]


GENERATE = Part("generate", ("9x9",), measure,
                (Table("generate", "Generating: time for the batch",
                       ("Grid", ">Puzzles", ">qqwing's clues", ">sudolp's clues", ">qqwing's time",
                        ">sudolp's time", ">Ratio"), rows),))
