"""Generated inputs with the shapes that real benchmarks have. Every run makes the same bytes."""

import random
from collections.abc import Callable, Iterator

Lines = Iterator[str]


def small_assertions(rng: random.Random) -> Lines:
    """Many short atoms of difference logic over many constants."""
    names = [f"event{index}" for index in range(15_000)]
    yield "(set-logic QF_IDL)"
    yield from (f"(declare-fun {name} () Int)" for name in names)
    for _ in range(60_000):
        a, b, c, d = rng.choices(names, k=4)
        yield f"(assert (or (<= (- {a} {b}) {rng.randrange(100)}) (> {c} {d})))"


def one_assertion(rng: random.Random) -> Lines:
    """A hundred thousand declarations, and one assertion over them."""
    names = [f"place_{index // 300}_{index % 300}" for index in range(100_000)]
    yield "(set-logic QF_LIA)"
    yield from (f"(declare-const {name} Int)" for name in names)
    yield "(assert (and"
    for start in range(0, len(names), 4):
        a, b, c, d = names[start : start + 4]
        yield f" (or (>= (+ {a} (* {rng.randrange(2, 9)} {b})) 0) (< {c} {d}))"
    yield "))"


def let_chains(rng: random.Random) -> Lines:
    """Bit-vector circuits as solvers print them."""
    operators = ["bvadd", "bvand", "bvor", "bvxor", "bvsub"]
    inputs = [f"in{index}" for index in range(200)]
    yield "(set-logic QF_BV)"
    yield from (f"(declare-fun {name} () (_ BitVec 32))" for name in inputs)
    for chain in range(500):
        known = rng.sample(inputs, 4)
        yield "(assert"
        for step in range(100):
            left, right = rng.choice(known), f"((_ zero_extend 16) ((_ extract 15 0) {known[-1]}))"
            known.append(f"?x{chain * 100 + step}")
            yield f" (let (({known[-1]} ({rng.choice(operators)} {left} {right})))"
        yield f" (bvuge {known[-1]} (_ bv0 32)){')' * 100})"


def functions(rng: random.Random) -> Lines:
    """Uninterpreted functions and wide numerals, as verifiers write them."""
    names = [f"x{index}" for index in range(3_000)]
    yield "(set-logic QF_UFLIA)"
    yield from (f"(declare-fun h{index} (Int Int) Int)" for index in range(20))
    yield from (f"(declare-const {name} Int)" for name in names)
    for _ in range(40_000):
        a, b = rng.choices(names, k=2)
        wide = rng.getrandbits(rng.choice([8, 8, 256])) + 1
        yield f"(assert (=> (>= 10000 {a}) (not (= (h{rng.randrange(20)} {b} 2) (+ {a} {wide})))))"


def tptp(rng: random.Random) -> Lines:
    for index in range(40_000):
        p, q, f, c = (rng.randrange(200) for _ in range(4))
        yield f"fof(axiom_{index}, axiom, ![X, Y]: ((holds{p}(X, step{f}(Y)) & ~ fails{q}(Y)) => X = state{c}))."


def dimacs(rng: random.Random) -> Lines:
    yield "p cnf 50000 200000"
    for _ in range(200_000):
        yield " ".join(str(rng.choice([-1, 1]) * rng.randrange(1, 50_001)) for _ in range(3)) + " 0"


Generator = Callable[[random.Random], Lines]

SMTLIB: list[Generator] = [small_assertions, one_assertion, let_chains, functions]
OTHER_LANGUAGES: dict[str, Generator] = {"p": tptp, "cnf": dimacs}


def text(generator: Generator) -> str:
    return "\n".join(generator(random.Random(1))) + "\n"
