"""The part that sets the cost of a certificate against that of the solve that it proves."""

import shutil

from bench import Bench, BenchError
from product import command, sudolp
from puzzles import Puzzle, format_puzzles, load_set, parse_grid
from results import Figures, Part, Rows, Table, duration, megabytes, number
from timing import Run, best_times


def prove(bench: Bench, puzzles: list[Puzzle]) -> Run:
    """The answers are those that `verify` finds in the certificates."""
    path, proofs = bench.scratch / "prove.txt", bench.scratch / "proofs"
    path.write_text(format_puzzles(puzzles))
    try:
        proving = bench.execute(command(bench, ["prove", path, "--output-dir", proofs]))
        checking = bench.execute([bench.release / "sudolp", "verify", "--jobs", "1", path, proofs])
        size = sum(proof.stat().st_size for proof in proofs.iterdir())
    finally:
        shutil.rmtree(proofs, ignore_errors=True)
    claims = [line.rpartition(" ") for line in checking.output.splitlines()]
    if any(claim != "verified unique" for claim, _, _ in claims):
        raise BenchError("a certificate does not prove its puzzle unique")
    return Run([parse_grid(grid) for _, _, grid in claims], proving.seconds, proving.peak_bytes,
               {"bytes": size, "verify_seconds": checking.seconds})


def measure(bench: Bench, case: str) -> Figures:
    return best_times(bench, {"solve": sudolp(), "prove": prove}, load_set(bench, case))


def rows(case: str, figures: Figures) -> Rows:
    solving, proving = figures["solve"], figures["prove"]
    ratio = proving["seconds"] / solving["seconds"]
    return [[case, duration(solving["seconds"]), duration(proving["seconds"]), number(ratio),
             megabytes(proving["bytes"]), duration(proving["verify_seconds"])]]


PROVE = Part("prove", ("hardest",), measure,
             (Table("prove", "Proofs: means for one puzzle",
                    ("Set", ">Solve", ">Prove", ">Ratio", ">Certificate", ">Verify"), rows),))
