//! Word-sized numbers and bit-vectors do not allocate.

use dl::{EvalOptions, Input, Job, Options, Status};

const DECLARATIONS: &str = "(set-logic ALL)(declare-const n Int)(declare-const r Real)(declare-const p Bool)
    (declare-const b (_ BitVec 64))(declare-const c (_ BitVec 8))(declare-fun f (Int) Int)";
const MODEL: &str =
    "sat ((define-fun n () Int (- 7))(define-fun r () Real (/ 1.0 3.0))(define-fun p () Bool true)
    (define-fun b () (_ BitVec 64) #xfffffffffffffff0)(define-fun c () (_ BitVec 8) #x81)
    (define-fun f ((x Int)) Int (ite (= x 0) 1 (* x x))))\n";

/// True formulas, with `K` for a number that differs in each. The last needs code, for its `divisible`.
const FORMULAS: [&str; 5] = [
    "(=> p (< (- n K) (+ (* 3 (abs n)) (div K 2) (mod K 5)) (+ (f K) 1000000000000)))",
    "(and (distinct r (- K.5)) (<= (/ (* r K.25) 7.0) (+ r (to_real K))) (= (to_int (+ r K.0)) K))",
    "(let ((w (bvadd b (_ bvK 64)))) (bvule (bvurem (bvlshr (bvmul w w) #x0000000000000003) b) (bvor b (bvsdiv w b))))",
    "(= ((_ extract 7 0) (bvxor ((_ sign_extend 56) c) (concat (_ bvK 56) #x00))) (ite p c (bvneg c)))",
    "(let ((m (* 2 K))) (and ((_ divisible 2) m) (>= (f m) n) (bvult c (bvnot #x00)) (< r 0.5)))",
];

/// How often evaluating so many rounds of the formulas, in each of so many queries, allocates.
/// Only this thread is counted, so tests that run beside it add nothing.
fn allocations(rounds: u32, queries: usize) -> u64 {
    let folder = tempfile::tempdir().unwrap();
    let (script, response) = (folder.path().join("p.smt2"), folder.path().join("m.rsmt2"));
    let round =
        |k: u32| FORMULAS.map(|formula| format!("(assert {})\n", formula.replace('K', &k.to_string())));
    let assertions: String = (10_000..10_000 + rounds).flat_map(round).collect();
    std::fs::write(&script, format!("{DECLARATIONS}{assertions}{}", "(check-sat)".repeat(queries))).unwrap();
    std::fs::write(&response, MODEL.repeat(queries)).unwrap();
    let run = || {
        let job = Job::new(
            vec![Input::File(script)],
            Options::default(),
            Box::new(std::io::sink()),
            |diagnostic| panic!("{diagnostic:?}"),
        );
        assert_eq!(job.eval(EvalOptions::new(Input::File(response))), Status::SUCCESS);
    };
    allocation_counter::measure(run).count_total
}

#[test]
fn more_assertions_allocate_no_more() {
    // With two queries the assertions go through the temporary file.
    for queries in [1, 2] {
        let (few, many) = (allocations(1000, queries), allocations(3000, queries));
        assert!(0 < many && many <= few, "{few} allocations have become {many}");
    }
}
