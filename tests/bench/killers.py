"""The part that races sudolp on killers: an everyday set whole, and the extreme ones singly."""

from bench import Bench, BenchError
from peers import cadical, glpk
from product import sudolp
from puzzles import load_set
from races import TIME_COLUMNS, Rival, time_row
from results import Figures, Part, Rows, Table
from timing import best_times

EXTREME = "killer-extreme"
RIVALS: dict[str, tuple[Rival, ...]] = {
    "killer": (Rival("CaDiCaL", cadical, 1), Rival("GLPK", glpk, 10)),
    **{f"{EXTREME}-{k}": (Rival("CaDiCaL", cadical, 1 / 10),) for k in range(1, 5)}}


def measure(bench: Bench, case: str) -> Figures:
    if case.startswith(EXTREME):
        position = int(case.rpartition("-")[2])
        puzzles = load_set(bench, EXTREME, whole=True)[position - 1:position]
        if not puzzles:
            raise BenchError(f"{EXTREME} has no puzzle {position}")
    else:
        puzzles = load_set(bench, case)
    return best_times(bench, {"sudolp": (sudolp("--first"), puzzles),
                              **{rival.name: (rival.solver, puzzles) for rival in RIVALS[case]}})


def rows(case: str, figures: Figures) -> Rows:
    return [time_row(case, rival, figures) for rival in RIVALS[case]]


KILLERS = Part("killers", tuple(RIVALS), measure,
               (Table("killers", "Killers, first solution: mean time for one puzzle", TIME_COLUMNS,
                      rows),))
