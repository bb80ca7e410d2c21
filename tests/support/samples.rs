//! A problem in each language, and each way to end a pipeline.

use fastrand::Rng;
use tempfile::TempDir;

use super::{Outcome, folder_with, sh_in};

pub struct Sample {
    pub language: &'static str,
    /// A statement a line.
    pub problem: &'static str,
    /// A solver's response that satisfies it.
    pub response: &'static str,
}

pub const SAMPLES: [Sample; 8] = [
    Sample {
        language: "smt2",
        problem: r#"(set-info :source |é "x" ; y|)
(set-logic ALL)
(declare-const |a (long) name that is wider than any block that a scan takes at once| String)
(declare-const b (_ BitVec 8))
(assert (= |a (long) name that is wider than any block that a scan takes at once| "q""\u{e9};)"))
(assert (! (let ((c (bvadd b #x0F))) (bvult c #b00010001)) :named small))
(check-sat)
"#,
        response: "sat\n((define-fun b () (_ BitVec 8) #x01) (define-fun |a (long) name that is wider than any block that a scan takes at once| () String \"q\"\"\\u{e9};)\"))\n",
    },
    Sample {
        language: "smt2.6",
        problem: "(set-logic UFDTLIRA)
(declare-datatype List (par (T) ((nil) (cons (head T) (tail (List T))))))
(declare-fun f (Int) Real)
(define-fun first ((l (List Int))) Int (match l ((nil 0) ((cons h t) h))))
(push 1)
(assert (forall ((p Bool)) (< 12.50 (f (ite p 100 (first (cons 7 (as nil (List Int)))))))))
(check-sat)
",
        response: "sat\n(model (define-fun f ((x Int)) Real (/ 27.0 2.0)))\n",
    },
    Sample {
        language: "psmt2",
        problem: "(set-logic ALL)
(declare-const n Int)
(define-fun same (par (A) ((x A)) A x))
(assert (= (same n) 3))
(check-sat)
",
        response: "sat\n((define-fun n () Int 3))\n",
    },
    Sample {
        language: "tptp",
        problem: r"tff(n, type, n: $int).
tff('p\'s é', type, p: ($int * $real) > $o).
tff(1, axiom, /* é ). */ p($sum(n, -12), 1.5e-3) <~> $less(1/2, 1/3), file('a.p', [b, 2])).
cnf(c, axiom, q | ~ r).
thf(goal, conjecture, ? [X: $o] : (X & (n != 4))).
",
        response: "sat\n((define-fun n () Int 4) (define-fun p ((i Int) (x Real)) Bool true) (define-fun q () Bool true))\n",
    },
    Sample {
        language: "ae",
        problem: r#"type colour = Red | Green
logic n, m : int
function twice(x : int) : int = (2 * x (* é (* ) *) *))
axiom a : (twice(n) <= 10 and (Red <> Green -> 1.5e1 > 2.))
goal g : (let k = n + 1 in k <> m)
"#,
        response: "sat\n((define-fun n () Int 1) (define-fun m () Int 2))\n",
    },
    Sample {
        language: "zf",
        problem: r#"data nat := zero | next nat.
val 'é n' : int.
def two : int := 2.
assert[name "a"] 'é n' >= 10 && next zero != zero.
goal two * 'é n' < 20.
"#,
        response: "sat\n((define-fun |é n| () Int 10))\n",
    },
    Sample {
        language: "dimacs",
        problem: "p cnf 120 3\n1 -20 120 0\n-1 100 0\n20 0\n",
        response: "s SATISFIABLE\nv 1 20 100 -120 0\n",
    },
    Sample {
        language: "icnf",
        problem: "p inccnf\n1 -20 0\n20 30 0\na -30 0\n",
        response: "s SATISFIABLE\nv 1 20 -30 0\n",
    },
];

/// Larger problems, which have every construct of their languages.
pub const FULL_SAMPLES: [Sample; 3] = [
    Sample {
        language: "smt2",
        problem: include_str!("../samples/every_construct.smt2"),
        response: "sat\n()\n",
    },
    Sample { language: "ae", problem: include_str!("../samples/every_construct.ae"), response: "sat\n()\n" },
    Sample { language: "zf", problem: include_str!("../samples/every_construct.zf"), response: "sat\n()\n" },
];

pub const TOOLS: [&str; 17] = [
    "dl-type",
    "dl-logic --explain",
    "dl-logic --json",
    "dl-logic --set",
    "dl-print",
    "dl-print --to smt2.6 --width 40",
    "dl-print --to smt2.7 --query 1",
    "dl-print --to tptp",
    "dl-print --to fof",
    "dl-print --to txf",
    "dl-print --to tf1 --query 1",
    "dl-print --to thf",
    "dl-print --to dimacs",
    "dl-rewrite --pass inline-definitions,inline-lets,fold,share,name-assertions",
    "dl-rewrite --pass shuffle,rename,prune",
    "dl-eval --model response",
    "dl-eval --model response --complete --json",
];

pub fn any_tool(rng: &mut Rng) -> &'static str {
    TOOLS[rng.usize(..TOOLS.len())]
}

/// A folder with a sample's files `problem` and `response`, in which the tools are run on it.
pub struct Fixture {
    pub folder: TempDir,
    language: &'static str,
}

impl Sample {
    pub fn fixture(&self) -> Fixture {
        let folder = folder_with(&[("problem", self.problem), ("response", self.response)]);
        Fixture { folder, language: self.language }
    }
}

impl Fixture {
    pub fn command(&self, stages: &[&str]) -> String {
        let stage = |tool| format!("{tool} --from {} --report short", self.language);
        format!("ulimit -t 20; {}", stages.iter().map(stage).collect::<Vec<_>>().join(" | "))
    }

    pub fn run(&self, stages: &[&str], input: impl AsRef<[u8]>) -> Outcome {
        sh_in(self.folder.path(), &self.command(stages), input.as_ref())
    }

    /// The parsed and the typed stream of `problem`.
    pub fn streams(&self, problem: &str) -> [String; 2] {
        ["dl-parse", "dl-type"].map(|tool| {
            let outcome = self.run(&[tool], problem);
            assert_eq!(outcome.status, 0, "{}", outcome.stderr);
            outcome.text()
        })
    }
}

/// The text with one of its words in the place of another.
pub fn misspelt(text: &str, rng: &mut Rng) -> String {
    let mut words: Vec<&str> = text.split_inclusive([' ', '(', ')', ',', '[', ']', '\n']).collect();
    let (target, source) = (rng.usize(..words.len()), rng.usize(..words.len()));
    words[target] = words[source];
    words.concat()
}
