"""How long dl-rewrite and printing take, beside printing alone."""

import statistics
from pathlib import Path

import measure
from measure import Command
from peers import SIZES, TOOL_SECONDS, show
from shapes import library

ROUNDS = 11
LIMIT_REACHED = 2
SHAPES = [library.small_assertions, library.one_assertion, library.let_chains, library.functions, library.push_pop]
# Each list of passes, with the most that it may take.
BOUNDS = {
    "rename,shuffle": 2.0,
    **dict.fromkeys(["inline-lets", "inline-definitions", "share", "fold", "prune", "rename", "name-assertions"], 1.5),
}


def ratio(passes: str, path: Path) -> float | None:
    """There is none if inlining passes its limit."""
    alone: Command = ["dl-print", path]
    pipeline: list[Command] = [["dl-rewrite", "--pass", passes, path], ["dl-print"]]
    ratios = []
    for _ in range(ROUNDS):
        both, printing = measure.run(*pipeline, cpu_limit=TOOL_SECONDS), measure.run(alone, cpu_limit=TOOL_SECONDS)
        if both.status == LIMIT_REACHED:
            return None
        if both.status or printing.status:
            raise RuntimeError(f"{passes} ends with status {both.status or printing.status} on {path.name}")
        ratios.append(both.wall / printing.wall)
    return statistics.median(ratios)


def main(folder: Path) -> None:
    print("time of dl-rewrite | dl-print, over that of dl-print; -: inlining passes its limit")
    print("columns:", ", ".join(shape.generator.__name__ for shape in SHAPES), "and the bound")
    paths = [folder / shape.name for shape in SHAPES]
    for shape, path in zip(SHAPES, paths):
        path.write_bytes(shape.text(SIZES[shape]))
    for passes, bound in BOUNDS.items():
        show(passes, [*(ratio(passes, path) for path in paths), bound])
