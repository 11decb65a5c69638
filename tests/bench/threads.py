"""The part that times two jobs against one."""

from bench import Bench
from product import sudolp
from puzzles import load_set
from results import Figures, Part, Rows, Table, duration, number
from timing import best_times

COPIES = 10


def measure(bench: Bench, case: str) -> Figures:
    puzzles = load_set(bench, case) * COPIES
    return best_times(bench, {"one job": sudolp(jobs=1, wall=True),
                              "two jobs": sudolp(jobs=2, wall=True)}, puzzles)


def rows(case: str, figures: Figures) -> Rows:
    count = figures["one job"]["puzzles"]
    one, two = (figures[name]["seconds"] * count for name in ("one job", "two jobs"))
    return [[f"{case}, {COPIES} times", f"{count:,}", duration(one), duration(two),
             number(one / two)]]


JOBS = Part("jobs", ("hardest",), measure,
            (Table("jobs", "Two jobs against one: wall time for the batch",
                   ("Set", ">Puzzles", ">One job", ">Two jobs", ">Ratio"), rows),))
