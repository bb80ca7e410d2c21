"""How fast the other languages are read, beside SMT-LIB."""

import statistics
from pathlib import Path

import measure
from peers import SIZES, TOOL_SECONDS, show
from shapes import Shape, altergo, dimacs, library, tptp, zf

# A round is short, and the median of a few is at the mercy of the host.
ROUNDS = 31
OTHERS: dict[Shape, int] = {tptp.axioms: 40_000, dimacs.clauses: 200_000, altergo.axioms: 30_000, zf.axioms: 30_000}


def bytes_per_second(path: Path) -> float:
    cost = measure.run(["dl-logic", path], cpu_limit=TOOL_SECONDS)
    if cost.status != 0:
        raise RuntimeError(f"dl-logic ends with status {cost.status} on {path.name}")
    return path.stat().st_size / cost.wall


def main(folder: Path) -> None:
    print("bytes per second of dl-logic, over those on small_assertions")
    reference = folder / "reference.smt2"
    reference.write_bytes(library.small_assertions.text(SIZES[library.small_assertions]))
    for shape, size in OTHERS.items():
        path = folder / shape.name
        path.write_bytes(shape.text(size))
        show(shape.name, [statistics.median(bytes_per_second(path) / bytes_per_second(reference) for _ in range(ROUNDS))])
