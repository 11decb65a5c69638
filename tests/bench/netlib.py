"""The part that times `sudolp lp` and glpsol on the Netlib models, as whole processes."""

import math
import re

from bench import Bench, BenchError
from puzzles import CORPUS
from races import OTHER_COLUMNS, comparison
from results import Figures, Part, Rows, Table

MODELS = CORPUS.parent / "netlib"
GLPSOL_STATUS = {"optimal": "OPTIMAL", "infeasible": "NO (PRIMAL )?FEASIBLE",
                 "unbounded": "UNBOUNDED|NO DUAL FEASIBLE"}


def time_sudolp(bench: Bench, model: str, expected: list[str]) -> float:
    done = bench.execute([bench.release / "sudolp", "lp", "--format", "line",
                          MODELS / f"{model}.mps"], codes=(0, 1))
    status, *optimum = done.output.split()
    if status != expected[0] or not all(math.isclose(float(found), float(known), rel_tol=1e-8)
                                        for found, known in zip(optimum, expected[1:])):
        raise BenchError(f"sudolp: {model} is not {done.output}")
    return done.seconds


def time_glpsol(bench: Bench, model: str, expected: list[str]) -> float:
    done = bench.execute(["glpsol", "--freemps", MODELS / f"{model}.mps"])
    if not re.search(GLPSOL_STATUS[expected[0]], done.output):
        raise BenchError(f"glpsol does not find {model} {expected[0]}")
    return done.seconds


def measure(bench: Bench, _case: str) -> Figures:
    lines = (MODELS / "expected.txt").read_text().splitlines()
    models = [line.split() for line in lines if line and not line.startswith("#")]
    models = models[:bench.trial]
    figures = {name: {"puzzles": len(models), "unsolved": 0, "seconds": 0.0}
               for name in ("sudolp", "glpsol")}
    for model, *expected in models:
        turns = [(time_sudolp(bench, model, expected), time_glpsol(bench, model, expected))
                 for _ in range(bench.repeats)]
        for total, times in zip(figures.values(), zip(*turns)):
            total["seconds"] += min(times)
    return figures


def rows(case: str, figures: Figures) -> Rows:
    return [["`lp`, in total", *comparison(case, "glpsol", figures)]]


LP = Part("lp", ("netlib",), measure, (Table("other", "Netlib", OTHER_COLUMNS, rows),))
