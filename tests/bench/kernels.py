"""The part that sets the pivot kernels' rates beside the machine's limits."""

import json

from bench import Bench
from results import Figures, Part, Rows, Table, megabytes, number

# Rows and columns: within the L1 cache, as for a 25x25 puzzle, and beyond any one core's caches.
TABLEAUS = {"in-cache": (128, 20), "mid-size": (1000, 900), "in-memory": (8200, 8000)}


def measure(bench: Bench, case: str) -> Figures:
    program = bench.compile(["kernel_rates.c", "ceilings.c"], [bench.release / "libsudolp.a"])
    figures: Figures = json.loads(bench.execute([program, *map(str, TABLEAUS[case])]).output)
    return figures


def rows(case: str, figures: Figures) -> Rows:
    height, width = TABLEAUS[case]
    tableau = f"{height} x {width}, {megabytes(8 * height * width)}"

    def row(kernel: str, run: dict[str, float]) -> list[str]:
        limit = min(run["peak_flops"], run["bandwidth"] * run["flops_per_byte"])
        return [tableau, kernel, number(run["flops"] / 1e9), number(run["peak_flops"] / 1e9),
                number(run["bandwidth"] / 1e9), number(limit / 1e9), f"{run['flops'] / limit:.0%}"]

    return [row(kernel, run) for kernel, run in figures.items()]


KERNELS = Part("kernels", tuple(TABLEAUS), measure,
               (Table("kernels", "Pivot kernels",
                      ("Tableau", "Kernel", ">Rate, Gflop/s", ">Peak, Gflop/s", ">Bandwidth, GB/s",
                       ">Limit, Gflop/s", ">Share of limit"), rows),))
