"""Rewrites the marked tables of docs/performance.md, and its chart."""

import re

from bench import ROOT, BenchError, say
from chart import draw
from races import FIRST
from results import Part, Result, layout, markdown

PAGE = ROOT / "docs" / "performance.md"
MARKED = re.compile(r"(<!-- table (\S+) -->\n).*?(<!-- end -->)", re.DOTALL)


def machine_table(results: list[Result]) -> str:
    """Results from different machines show as several values in one row."""
    return layout(("Item", "Value"),
                  [[key, "; ".join(sorted({result.machine[key] for result in results}))]
                   for key in results[0].machine])


def write(kept: dict[tuple[Part, bool], list[Result]]) -> None:
    """`kept` has each part's results, plain and permuted. A table with none is left as it is."""
    everything = [result for results in kept.values() for result in results]
    if not everything:
        raise BenchError("there are no results yet")
    tables = {table.name + ("-permuted" if permuted else ""): markdown(table, results)
              for (part, permuted), results in kept.items() if results for table in part.tables}
    tables["machine"] = machine_table(everything)

    def fill(mark: re.Match[str]) -> str:
        if mark[2] not in tables:
            say(f"no results for the table {mark[2]}")
            return mark[0]
        return f"{mark[1]}\n{tables[mark[2]]}\n\n{mark[3]}"

    PAGE.write_text(MARKED.sub(fill, PAGE.read_text(encoding="utf-8")), encoding="utf-8")
    if kept[FIRST, False]:
        PAGE.with_suffix(".svg").write_text(draw(kept[FIRST, False]), encoding="utf-8")
    say(f"wrote {PAGE}")
