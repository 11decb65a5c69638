"""The part that settles the uniqueness of published variants, from their links."""

import statistics

from bench import Bench, BenchError, Process
from product import command
from puzzles import CORPUS
from results import Figures, Part, Rows, Table, duration, megabytes


def settle(bench: Bench, link: str, solution: str) -> Process:
    """The exit code says that the solution is the only one."""
    process = bench.execute(command(bench, ["--format", "line"]), link + "\n")
    if process.output.strip() != solution:
        raise BenchError(f"sudolp gives a wrong solution for\n{link}")
    return process


def measure(bench: Bench, case: str) -> Figures:
    links, solutions = ((CORPUS / "published" / f"{case}.{kind}").read_text().splitlines()
                        for kind in ("txt", "solution"))
    puzzles = list(zip(links, solutions))[:bench.trial]
    rounds = [[settle(bench, *puzzle) for puzzle in puzzles] for _ in range(bench.repeats)]
    times = [min(run.seconds for run in runs) for runs in zip(*rounds)]
    return {"sudolp": {"size": len(times), "total": sum(times),
                       "median": statistics.median(times), "longest": max(times),
                       "peak_bytes": max(run.peak_bytes for run in rounds[0])}}


def rows(case: str, figures: Figures) -> Rows:
    own = figures["sudolp"]
    return [[case, f"{own['size']:.0f}",
             *(duration(own[key]) for key in ("total", "median", "longest")),
             megabytes(own["peak_bytes"])]]


PUBLISHED = Part("published", ("fpuzzles", "sudokumaker"), measure,
                 (Table("published", "Published variants: uniqueness, a process for each",
                        ("Set", ">Size", ">Total", ">Median", ">Longest", ">Memory"), rows),))
