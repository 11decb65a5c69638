"""Rewrites the marked tables of the docs, and the chart."""

import re

from bench import ROOT, say
from chart import draw
from races import FIRST
from results import Part, Result, Rows, layout, rows_of

DOCS = ROOT / "docs"
PAGES = ("performance.md", "method.md")
MARKED = re.compile(r"(<!-- table (\S+) -->\n).*?(<!-- end -->)", re.DOTALL)


def machine_table(results: list[Result]) -> str:
    """Results from different machines show as several values in one row."""
    return layout(("Item", "Value"),
                  [[key, "; ".join(sorted({result.machine[key] for result in results}))]
                   for key in results[0].machine])


def write(kept: dict[Part, list[Result]]) -> None:
    """A table with no results is left as it is."""
    rows: dict[str, Rows] = {}
    tables = {}
    for part, results in kept.items():
        for table in part.tables if results else ():
            rows.setdefault(table.name, []).extend(rows_of(table, results))
            tables[table.name] = layout(table.columns, rows[table.name])
    if tables:
        tables["machine"] = machine_table([one for results in kept.values() for one in results])

    def fill(mark: re.Match[str]) -> str:
        if mark[2] not in tables:
            say(f"no results for the table {mark[2]}")
            return mark[0]
        return f"{mark[1]}\n{tables[mark[2]]}\n\n{mark[3]}"

    for path in (DOCS / name for name in PAGES):
        path.write_text(MARKED.sub(fill, path.read_text(encoding="utf-8")), encoding="utf-8")
        say(f"wrote {path}")
    if kept[FIRST]:
        (DOCS / "performance.svg").write_text(draw(kept[FIRST]), encoding="utf-8")
