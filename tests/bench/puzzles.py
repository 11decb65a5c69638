"""Puzzle sets: reading, sampling, permuting, and the check of an answer."""

import math
import os
import random
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Optional, Sequence

from bench import ROOT, Bench, BenchError

CORPUS = Path(os.environ.get("SUDOLP_SHARED", ROOT.parent / "shared")) / "corpus"
SYMBOLS = ".123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
KILLER = "3x3::k:"
MARKS = 9**3  # the length of a line of pencil marks

Grid = tuple[int, ...]  # row by row, with 0 for a blank


@dataclass(frozen=True)
class Puzzle:
    """A puzzle with square boxes. Its solution is known only if it is unique."""

    clues: Grid
    solution: Optional[Grid]
    cages: Grid = ()  # a killer's sum * 256 + cage id for each cell
    marks: tuple[bool, ...] = ()  # for each cell and digit, whether it is a candidate

    @property
    def side(self) -> int:
        return math.isqrt(len(self.clues))


def parse_grid(text: str) -> Grid:
    """Reads a grid as sudolp's JSON writes it. Any other text gives an empty tuple."""
    try:
        return tuple(map(int, text.split(",")) if "," in text else map(SYMBOLS.index, text))
    except ValueError:
        return ()


def format_grids(grids: Sequence[Grid]) -> str:
    return "".join(("".join(SYMBOLS[digit] for digit in grid) if len(grid) < len(SYMBOLS) ** 2
                    else ",".join(map(str, grid))) + "\n" for grid in grids)


def parse_puzzle(text: str) -> Puzzle:
    if len(text) == MARKS:
        return Puzzle((0,) * 81, None, marks=tuple(mark != "." for mark in text))
    if not text.startswith(KILLER):
        return Puzzle(parse_grid(text), None)
    cages = parse_grid(text[len(KILLER):].rstrip(":").replace(":", ","))
    return Puzzle((0,) * len(cages), None, cages)


def format_puzzle(puzzle: Puzzle) -> str:
    if puzzle.cages:
        return KILLER + "".join(f"{code}:" for code in puzzle.cages) + "\n"
    if puzzle.marks:
        return "".join(SYMBOLS[k % 9 + 1 if mark else 0]
                       for k, mark in enumerate(puzzle.marks)) + "\n"
    return format_grids([puzzle.clues])


def format_puzzles(puzzles: Sequence[Puzzle]) -> str:
    return "".join(map(format_puzzle, puzzles))


@lru_cache(maxsize=None)
def houses(side: int) -> list[list[int]]:
    """The cells of each row, column and box."""
    box, span = math.isqrt(side), range(side)
    return ([[i * side + k for k in span] for i in span]
            + [[k * side + i for k in span] for i in span]
            + [[(i // box * box + k // box) * side + i % box * box + k % box for k in span]
               for i in span])


@lru_cache(maxsize=None)
def fault(puzzle: Puzzle, answer: Grid) -> Optional[str]:
    """What is wrong with an answer, if anything."""
    digits = set(range(1, puzzle.side + 1))
    if len(answer) != len(puzzle.clues):
        return "is not a grid"
    if any({answer[cell] for cell in house} != digits for house in houses(puzzle.side)):
        return "breaks a rule"
    if any(clue not in (0, digit) for clue, digit in zip(puzzle.clues, answer)):
        return "changes a clue"
    if puzzle.marks and not all(puzzle.marks[9 * cell + d - 1] for cell, d in enumerate(answer)):
        return "uses a digit that is struck out"
    if puzzle.solution not in (None, answer):
        return "is not the known solution"
    return None


def shuffled_lines(side: int, chance: random.Random) -> list[int]:
    """An order of the rows, or of the columns, that keeps each band together."""
    box = math.isqrt(side)
    return [band * box + line for band in chance.sample(range(box), box)
            for line in chance.sample(range(box), box)]


def permute(puzzle: Puzzle, chance: random.Random) -> Puzzle:
    """The same puzzle in another order. A killer keeps its digits, which its sums depend on."""
    side = puzzle.side
    digits = [0, *(range(1, side + 1) if puzzle.cages else chance.sample(range(1, side + 1), side))]
    rows, columns = shuffled_lines(side, chance), shuffled_lines(side, chance)
    sources = [row * side + column for row in rows for column in columns]

    def image(grid: Grid) -> Grid:
        return tuple(digits[grid[cell]] for cell in sources)

    return Puzzle(image(puzzle.clues), image(puzzle.solution) if puzzle.solution else None,
                  tuple(puzzle.cages[cell] for cell in sources) if puzzle.cages else (),
                  tuple(puzzle.marks[cell * side + digits.index(digit) - 1] for cell in sources
                        for digit in range(1, side + 1)) if puzzle.marks else ())


def sample(puzzles: list[Puzzle], size: Optional[int]) -> list[Puzzle]:
    """At most `size` evenly spaced puzzles; all of them for None."""
    count = min(size or len(puzzles), len(puzzles))
    return [puzzles[(2 * i + 1) * len(puzzles) // (2 * count)] for i in range(count)]


def read_puzzles(path: Path) -> list[Puzzle]:
    puzzles = [parse_puzzle(line) for line in path.read_text().split()]
    if not puzzles or not all(puzzle.clues for puzzle in puzzles):
        raise BenchError(f"{path} does not hold one grid on each line")
    return puzzles


def load_set(bench: Bench, name: str, most: Optional[int] = None) -> list[Puzzle]:
    """A set of the corpus, cut down to `most` puzzles and permuted."""
    path = next(CORPUS.glob(f"*/{name}.txt"), None)
    if path is None:
        raise BenchError(f"there is no {name}.txt under {CORPUS}; set SUDOLP_SHARED")
    puzzles, known = read_puzzles(path), path.with_suffix(".solution")
    if known.exists():
        solutions = read_puzzles(known)
        if len(solutions) != len(puzzles):
            raise BenchError(f"{known} does not match {path}")
        puzzles = [replace(puzzle, solution=full.clues) for puzzle, full in zip(puzzles, solutions)]
    chance = random.Random(bench.seed)
    return [permute(puzzle, chance) for puzzle in sample(sample(puzzles, most), bench.trial)]
