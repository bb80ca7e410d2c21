"""Whether ten times the input takes at most twelve times as long, for each shape and each tool."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import measure
import problem
from measure import Command
from problem import Problem
from shapes import Shape

BOUND = 12
CPU_LIMIT = 1
# Noise only adds time, so a figure beyond the bound is measured again and the least times count.
TRIES = 4
LIMIT_REACHED, INEXPRESSIBLE = 2, 9
INVALID, UNDECIDED = 6, 10


@dataclass(frozen=True)
class Tool:
    title: str
    command: Callable[[Problem], Command]
    keeps: str | None = None
    """The extension under which its output is kept for the next tool."""
    verdicts: tuple[int, ...] = ()
    """The statuses other than 0 with which it has done its work."""


def printer(target: str, *options: str, title: str | None = None) -> Tool:
    def command(given: Problem) -> Command:
        query = ["--query", str(given.queries)] if given.queries > 1 and not target.startswith("smt2") else []
        return ["dl-print", *given.options, "--to", target, *options, *query, given.source]

    return Tool(title or target, command)


def rewriter(title: str, passes: str) -> Tool:
    return Tool(title, lambda given: ["dl-rewrite", *given.options, "--pass", passes, given.source])


# `dl-type` and `dl-logic` read streams. The tools after them run every stage in one process.
TOOLS = [
    Tool("parse", lambda given: ["dl-parse", given.source], keeps=".parsed"),
    Tool("type", lambda given: ["dl-type", *given.options, given.source.with_suffix(".parsed")], keeps=".typed"),
    Tool("logic", lambda given: ["dl-logic", given.source.with_suffix(".typed")]),
    Tool("stats", lambda given: ["dl-stats", *given.options, "--json", given.source]),
    printer("smt2"),
    printer("smt2.6", title="2.6"),
    printer("smt2.7", "--width", "80", title="2.7/80"),
    *map(printer, ["tptp", "txf", "tf1", "thf", "dimacs"]),
    rewriter("inline", "inline-definitions,inline-lets"),
    rewriter("shrink", "fold,share,prune"),
    rewriter("mix", "shuffle,rename"),
    Tool(
        "eval",
        lambda given: ["dl-eval", *given.options, "--complete", "--model", given.model, given.source],
        verdicts=(INVALID, UNDECIDED),
    ),
]


@dataclass(frozen=True)
class Cell:
    text: str
    complaint: str | None = None


def cost(tool: Tool, given: Problem, cpu_limit: int) -> measure.Cost:
    if tool.keeps:
        return measure.run(tool.command(given), cpu_limit=cpu_limit, output=given.source.with_suffix(tool.keeps))
    return measure.run(tool.command(given), cpu_limit=cpu_limit)


def output_length(tool: Tool, given: Problem, cpu_limit: int) -> int:
    output = given.source.with_suffix(".out")
    measure.run(tool.command(given), cpu_limit=cpu_limit, output=output)
    return output.stat().st_size


def growth(tool: Tool, small: Problem, large: Problem, status: int, cpu_limit: int) -> Cell:
    # Names get longer with their numbers, so the larger input is not exactly ten times the smaller.
    lengths = large.source.stat().st_size / small.source.stat().st_size
    least = [float("inf")] * 2
    for _ in range(TRIES):
        for index, given in enumerate((small, large)):
            taken = cost(tool, given, cpu_limit)
            if taken.status == INEXPRESSIBLE:
                return Cell("-")
            if taken.status == LIMIT_REACHED:
                return Cell("limit")
            if taken.status not in (0, status, *tool.verdicts):
                ending = "killed" if taken.status < 0 else f"status {taken.status}"
                return Cell("fails", f"{ending} after {taken.cpu * 1000:.0f} ms on the {given.source.stem} input")
            least[index] = min(least[index], taken.cpu)
        figure = least[1] / least[0] * 10 / lengths
        if figure <= BOUND:
            return Cell(f"{figure:.1f}")
        if figure > 3 * BOUND:
            break
    complaint = f"{least[0] * 1000:.1f} ms, then {least[1] * 1000:.1f} ms"
    less, more = (output_length(tool, given, cpu_limit) for given in (small, large))
    if more / max(less, 1) * 10 / lengths > 2 * BOUND:
        complaint += f", for {more // less} times the output"
    return Cell(f"{figure:.1f}!", complaint)


def main(shapes: list[Shape], factor: int, folder: Path) -> None:
    print("CPU time on ten times the bytes, over that on the smaller input; both include start-up")
    print(f"-: the target cannot express it; limit: status {LIMIT_REACHED}; a tool is killed after {CPU_LIMIT * factor} s")
    print(f"{'':28}" + "".join(f"{tool.title:>7}" for tool in TOOLS))
    complaints: list[str] = []
    for shape in shapes:
        small, large = (
            problem.write(shape.text(shape.size * factor * times), folder / f"{name}.{shape.extension}", shape.options)
            for name, times in (("smaller", 1), ("larger", 10))
        )
        cells = [growth(tool, small, large, shape.status, CPU_LIMIT * factor) for tool in TOOLS]
        print(f"{shape.name:28}" + "".join(f"{cell.text:>7}" for cell in cells), flush=True)
        complaints += [f"{shape.name}, {tool.title}: {cell.complaint}" for tool, cell in zip(TOOLS, cells) if cell.complaint]
    print(f"\n{len(complaints)} of {len(shapes) * len(TOOLS)} fail or exceed {BOUND}", *complaints, sep="\n  ")
