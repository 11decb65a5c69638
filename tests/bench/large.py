"""The parts that give sudolp one large grid at a time."""

from bench import Bench
from product import sudolp, sudolp_check
from puzzles import Puzzle, load_set
from results import Figures, Part, Rows, Table, duration, megabytes, verdict
from timing import best_times

COLUMNS = ("Grid", "Outcome", ">Time", ">LP solves", ">Pivots", ">Peak memory", "Target", "Met")
EMPTY_SIDES = {"empty-16": 16, "empty-25": 25, "empty-64": 64}
EMPTY_SECONDS = 10
LARGEST_QUICK_SIDE = 25


def row(case: str, run: dict[str, float], target: str, met: bool) -> Rows:
    limit = ", memory limit" if run["out_of_memory"] else ""
    return [[case, f"undecided{limit}" if run["unsolved"] else "solved", duration(run["seconds"]),
             f"{run['lp_solves']:,.0f}", f"{run['pivots']:,.0f}", megabytes(run["peak_bytes"]),
             target, verdict(met)]]


def measure_check(bench: Bench, case: str) -> Figures:
    return best_times(bench, {"sudolp": (sudolp_check, load_set(bench, case))})


def check_rows(case: str, figures: Figures) -> Rows:
    return row(case, figures["sudolp"], "passes", not figures["sudolp"]["unsolved"])


def measure_empty(bench: Bench, case: str) -> Figures:
    blank = Puzzle((0,) * EMPTY_SIDES[case] ** 2, None)
    return best_times(bench, {"sudolp": (sudolp("--first"), [blank])})


def empty_rows(case: str, figures: Figures) -> Rows:
    run = figures["sudolp"]
    if EMPTY_SIDES[case] > LARGEST_QUICK_SIDE:
        return row(case, run, "solved, or memory limit",
                   not run["unsolved"] or run["out_of_memory"] > 0)
    return row(case, run, f"solved in {EMPTY_SECONDS} s",
               not run["unsolved"] and run["seconds"] <= EMPTY_SECONDS)


CHECK = Part("check", ("36-metcalf", "49-metcalf"), measure_check,
             (Table("check", "Large puzzles, by `check`", COLUMNS, check_rows),), permutable=True)
EMPTY = Part("empty", tuple(EMPTY_SIDES), measure_empty,
             (Table("empty", "Empty grids, first solution", COLUMNS, empty_rows),))
