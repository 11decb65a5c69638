"""The part that times `sudolp lp` and glpsol on the Netlib models, as whole processes."""

import math
import re

from bench import Bench, BenchError, install
from puzzles import CORPUS
from results import Figures, Part, Rows, Table, duration, number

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
    install(["glpk-utils"])
    lines = (MODELS / "expected.txt").read_text().splitlines()
    models = [line.split() for line in lines if line and not line.startswith("#")]
    figures: Figures = {}
    for model, *expected in models[:bench.trial]:
        turns = [(time_sudolp(bench, model, expected), time_glpsol(bench, model, expected))
                 for _ in range(bench.repeats)]
        figures[model] = dict(zip(("sudolp", "glpsol"), map(min, zip(*turns))))
    return figures


def rows(_case: str, figures: Figures) -> Rows:
    total = {name: sum(times[name] for times in figures.values()) for name in ("sudolp", "glpsol")}
    return [[model, duration(times["sudolp"]), duration(times["glpsol"]),
             number(times["glpsol"] / times["sudolp"])]
            for model, times in {**figures, "all": total}.items()]


LP = Part("lp", ("netlib",), measure,
          (Table("lp", "Netlib: a whole process for each model",
                 ("Model", ">sudolp", ">glpsol", ">Speed-up"), rows),))
