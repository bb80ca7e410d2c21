"""Times dl-reduce's own work on files of 4 MB, with a command that returns at once."""

import re
import resource
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

SIZE = 4_000_000
NEEDLE = "987654321"


def lines(line: Callable[[int, str], str]) -> tuple[str, int]:
    """About `SIZE` bytes of numbered lines, and their count. One of them has the needle."""
    count = SIZE // len(line(50_000, "7"))
    return "".join(line(n, NEEDLE if n == count // 3 else "7") for n in range(1, count + 1)), count


def problems() -> dict[str, str]:
    start = "(set-logic QF_LIA)\n(declare-const x0 Int)\n"
    assertions, _ = lines(lambda n, k: f"(declare-const x{n} Int)\n(assert (< (+ x{n} {k}) x{n // 2}))\n")
    operands, _ = lines(lambda n, k: f"(< (+ x0 {k}) {n})\n")
    lets, depth = lines(lambda n, k: f"(let ((x{n} (+ x{n - 1} x{n // 2} {k})))\n")
    definitions, last = lines(lambda n, k: f"(define-fun x{n} () Int (+ x{n - 1} x{n // 2} {k}))\n")
    formulas, _ = lines(lambda n, k: f"fof(f{n}, axiom, ![X]: (p{n}(X) => q(X, c{k}))).\n")
    clauses, count = lines(lambda n, k: f"{n} -{n // 2 + 1} {k} 0\n")
    return {
        "assertions.smt2": f"{start}{assertions}(check-sat)\n",
        "one_assertion.smt2": f"{start}(assert (or {operands}))\n(check-sat)\n",
        "lets.smt2": f"{start}(assert {lets}(> x{depth} 0){')' * depth})\n(check-sat)\n",
        "definitions.smt2": f"{start}{definitions}(assert (> x{last} 0))\n(check-sat)\n",
        "formulas.p": formulas,
        "clauses.cnf": f"p cnf {NEEDLE} {count}\n{clauses}",
    }


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main(folder: Path) -> None:
    print("| dl-reduce on 4 MB | Runs | CPU time | For each run |\n|---|---|---|---|")
    for name, text in problems().items():
        (folder / name).write_text(text)
        command: list[str | Path] = ["dl-reduce", "--jobs=1", "--output=-", folder / name, "--", "grep", "-q", f"{NEEDLE}[ )]"]
        before = cpu_of_children()
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        cpu, found = cpu_of_children() - before, re.search(r"in (\d+) runs", done.stderr)
        if not found or NEEDLE not in done.stdout or len(done.stdout) > 200:
            sys.exit(f"{name} is not reduced: {done.stderr}")
        print(f"| `{name}` | {found[1]} | {cpu:.2f} s | {cpu / int(found[1]) * 1000:.0f} ms |")
