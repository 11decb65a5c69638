"""The parts that race sudolp against peers, set by set."""

from dataclasses import dataclass
from typing import Optional

from bench import Bench
from peers import cadical, cbc, glpk, qqwing
from product import sudolp
from puzzles import load_set, sample
from results import Figures, Part, Rows, Table, duration, megabytes, number, verdict
from timing import Solver, best_times

MB = 10**6
TIME_COLUMNS = ("Set", "Peer", ">Puzzles", ">Peer's memory", ">Peer's time", ">sudolp's time",
                ">Ratio", ">Target", "Met")


@dataclass(frozen=True)
class Rival:
    name: str
    solver: Solver
    target: Optional[float] = None  # the least ratio of its time to sudolp's
    sample: Optional[int] = None


@dataclass(frozen=True)
class Race:
    memory_target: int
    rivals: tuple[Rival, ...]


def sudolp_beside(rival: str, figures: Figures) -> dict[str, float]:
    """sudolp's figures on the very puzzles that a rival solved."""
    return figures.get(f"sudolp beside {rival}", figures["sudolp"])


def ratio(rival: str, figures: Figures) -> float:
    return figures[rival]["seconds"] / sudolp_beside(rival, figures)["seconds"]


def race_part(name: str, title: str, ours: Solver, races: dict[str, Race]) -> Part:
    def measure(bench: Bench, case: str) -> Figures:
        puzzles = load_set(bench, case)
        entrants = {"sudolp": (ours, puzzles)}
        for rival in races[case].rivals:
            chosen = sample(puzzles, rival.sample)
            entrants[rival.name] = (rival.solver, chosen)
            if len(chosen) < len(puzzles):
                # Repeated to the set's length, so that start-up weighs as it does on the set.
                copies = len(puzzles) // len(chosen)
                entrants[f"sudolp beside {rival.name}"] = (ours, chosen * copies)
        return best_times(bench, entrants)

    def time_rows(case: str, figures: Figures) -> Rows:
        return [time_row(case, rival, figures) for rival in races[case].rivals]

    def work_rows(case: str, figures: Figures) -> Rows:
        run, limit = figures["sudolp"], races[case].memory_target
        return [[case, f"{run['puzzles'] - run['unsolved']:,} of {run['puzzles']:,}",
                 f"{run['presolved']:.1%}", number(run["lp_solves"]), number(run["pivots"]),
                 megabytes(run["peak_bytes"]), f"{limit // MB} MB",
                 verdict(run["peak_bytes"] < limit)]]

    times = Table(name, f"{title}: mean time for one puzzle", TIME_COLUMNS, time_rows)
    work = Table(f"{name}-work", f"{title}: sudolp's mean work for one puzzle",
                 ("Set", ">Solved", ">By presolve alone", ">LP solves", ">Pivots", ">Peak memory",
                  ">Target", "Met"), work_rows)
    return Part(name, tuple(races), measure, (times, work), permutable=True)


def time_row(case: str, rival: Rival, figures: Figures) -> list[str]:
    theirs, ours = figures[rival.name], sudolp_beside(rival.name, figures)
    lead = ratio(rival.name, figures)
    # A run that stopped at a limit gives only bounds.
    our_bound, their_bound = ("over " if run["unsolved"] else "" for run in (ours, theirs))
    shown = "unknown" if our_bound and their_bound else (
        ("under " if our_bound else their_bound) + number(lead))
    goal = ["", ""]
    if rival.target is not None:
        goal = [f"{rival.target:g}" if rival.target >= 1 else f"1/{1 / rival.target:g}",
                verdict(lead >= rival.target and not ours["unsolved"])]
    return [case, rival.name, f"{theirs['puzzles']:,}", megabytes(theirs["peak_bytes"]),
            their_bound + duration(theirs["seconds"]), our_bound + duration(ours["seconds"]), shown,
            *goal]


def classic(qqwing_target: float, glpk_target: float, glpk_sample: int) -> Race:
    return Race(10 * MB, (Rival("qqwing", qqwing(count=False), qqwing_target),
                          Rival("GLPK", glpk, glpk_target, glpk_sample),
                          Rival("Cbc", cbc, sample=20)))


FIRST = race_part("first", "First solution", sudolp("--first"), {
    "clue17": classic(5, 35, glpk_sample=5000),
    "top1465": classic(3, 50, glpk_sample=480),
    "hardest": classic(4, 100, glpk_sample=75),
    "16-top44": Race(50 * MB, (Rival("CaDiCaL", cadical, 1),)),
    "25-acs45": Race(500 * MB, (Rival("CaDiCaL", cadical, 1 / 3),)),
    "25-frisch": Race(500 * MB, (Rival("CaDiCaL", cadical, 1 / 10),)),
})

BARE = race_part("bare", "The bare loop", sudolp("--first", "--feedback", "guess"),
                 {"hardest": Race(10 * MB, (Rival("GLPK", glpk, 10, 75),))})

UNIQUE = race_part("unique", "Uniqueness settled", sudolp(), dict.fromkeys(
    ("clue17", "top1465", "hardest"), Race(10 * MB, (Rival("qqwing", qqwing(count=True), 5),))))
