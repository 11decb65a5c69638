"""The part that fills empty grids."""

from bench import Bench
from product import sudolp
from puzzles import Puzzle
from races import LONG_CAP
from results import Figures, Part, Rows, Table, duration, megabytes
from timing import best_times

SIDES = {f"empty-{side}": side for side in (36, 49, 64)}


def measure(bench: Bench, case: str) -> Figures:
    blank = Puzzle((0,) * SIDES[case] ** 2, None)
    return best_times(bench, {"sudolp": sudolp("--first")}, [blank], LONG_CAP)


def rows(case: str, figures: Figures) -> Rows:
    run = figures["sudolp"]
    return [[f"{SIDES[case]}x{SIDES[case]}", "stopped at a limit" if run["unsolved"] else "solved",
             duration(run["seconds"]), megabytes(run["peak_bytes"])]]


EMPTY = Part("empty", tuple(SIDES), measure,
             (Table("empty", "Empty grids, first solution",
                    ("Empty grid", "Outcome", ">Time", ">Memory"), rows),))
