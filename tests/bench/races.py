"""The parts that race sudolp against peers, set by set."""

from dataclasses import dataclass
from typing import Callable, Optional

from bench import Bench
from peers import cadical, glpk, qqwing, tdoku
from product import sudolp
from puzzles import load_set
from results import Figures, Part, Rows, Table, duration, megabytes, number
from timing import Solver, best_times

COMPARISON_COLUMNS = ("Set", ">Size", ">sudolp", "Peer", ">Its time", ">Ratio")
OTHER_COLUMNS = ("Task", *COMPARISON_COLUMNS)
LONG_CAP, SHORT_CAP = 60, 10  # seconds; the short one is for sets where a peer often reaches it


@dataclass(frozen=True)
class Race:
    peer: str
    solver: Solver
    sample: Optional[int] = None
    cap: int = 0  # see best_times
    with_tdoku: bool = False


def time_of(run: dict[str, float]) -> str:
    """A run that stopped at a limit gives only a bound."""
    return ("> " if run["unsolved"] else "") + duration(run["seconds"])


def ratio(peer: str, figures: Figures) -> str:
    theirs, ours = figures[peer], figures["sudolp"]
    if theirs["unsolved"] and ours["unsolved"]:
        return "unknown"
    bound = "> " if theirs["unsolved"] else "< " if ours["unsolved"] else ""
    return bound + number(theirs["seconds"] / ours["seconds"])


def comparison(case: str, peer: str, figures: Figures) -> list[str]:
    ours = figures["sudolp"]
    return [case, f"{ours['puzzles']:,}", time_of(ours), peer, time_of(figures[peer]),
            ratio(peer, figures)]


def racing(ours: Solver, races: dict[str, Race]) -> Callable[[Bench, str], Figures]:
    def measure(bench: Bench, case: str) -> Figures:
        race = races[case]
        solvers = {"sudolp": ours, race.peer: race.solver}
        if race.with_tdoku and bench.tdoku:
            solvers["Tdoku"] = tdoku
        return best_times(bench, solvers, load_set(bench, case, race.sample), race.cap)

    return measure


def other_race(name: str, task: str, ours: Solver, races: dict[str, Race]) -> Part:
    def rows(case: str, figures: Figures) -> Rows:
        return [[task, *comparison(case, races[case].peer, figures)]]

    return Part(name, tuple(races), racing(ours, races),
                (Table("other", f"{task}: mean time for one puzzle", OTHER_COLUMNS, rows),))


CLASSIC_SAMPLES = {"clue17": 10_000, "top1465": None, "hardest": None}
FIRST_RACES = {
    **{case: Race("qqwing", qqwing(count=False), size, with_tdoku=True)
       for case, size in CLASSIC_SAMPLES.items()},
    "16-top44": Race("CaDiCaL", cadical),
    "25-acs45": Race("CaDiCaL", cadical, cap=LONG_CAP),
    "25-frisch": Race("CaDiCaL", cadical, cap=LONG_CAP),
    "killer": Race("CaDiCaL", cadical),
    "killer-extreme": Race("CaDiCaL", cadical, cap=LONG_CAP),
    **{case: Race("CaDiCaL", cadical, size, SHORT_CAP, with_tdoku=True)
       for case, size in {"mip-hard": None, "sat-20k": None, "sat-100k": 6, "sat-1m": 3}.items()},
}


def first_rows(case: str, figures: Figures) -> Rows:
    beside = ["", ""]
    if "Tdoku" in figures:
        beside = [time_of(figures["Tdoku"]), ratio("Tdoku", figures)]
    return [[*comparison(case, FIRST_RACES[case].peer, figures), *beside,
             megabytes(figures["sudolp"]["peak_bytes"])]]


def closed_rows(case: str, figures: Figures) -> Rows:
    run = figures["sudolp"]
    resolves = run.get("resolves", 0)
    share = f"{run['closed'] / resolves:.1%}" if resolves and "closed" in run else ""
    return [[case, number(resolves), share]]


FIRST = Part("first", tuple(FIRST_RACES), racing(sudolp("--first"), FIRST_RACES), (
    Table("first", "First solution: mean time for one puzzle",
          (*COMPARISON_COLUMNS, ">Tdoku", ">Ratio", ">sudolp's memory"), first_rows),
    Table("closed", "Re-solves that close a branch",
          ("Set", ">Re-solves for a puzzle", ">Share that close a branch"), closed_rows)))

UNIQUE = other_race("unique", "Uniqueness", sudolp(), {
    case: Race("qqwing", qqwing(count=True), size) for case, size in CLASSIC_SAMPLES.items()})

BARE = other_race("bare", "Bare loop", sudolp("--first", "--feedback", "guess"),
                  {"hardest": Race("GLPK", glpk, 50)})
