//! The fingerprint against `dl-rewrite` and against isomorphism, and `dl-stats` on extreme terms.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::Value;

use crate::support::{folder_with, generate, nested, output, records, sh_in};

fn record(command: &str, script: impl AsRef<[u8]>) -> Value {
    records(output(command, script)).remove(0)
}

fn assert_scrambling_keeps_the_fingerprint(script: &[u8], seed: u64) {
    let scrambled = format!("dl-rewrite --seed {seed} --pass rename,shuffle | dl-print | dl-stats --json");
    let (original, scrambled) = (record("dl-stats --json", script), record(&scrambled, script));
    assert_eq!(original["fingerprint"], scrambled["fingerprint"], "seed {seed}");
}

#[test]
fn scrambling_keeps_the_fingerprint() {
    (0..40).for_each(|seed| assert_scrambling_keeps_the_fingerprint(&generate::script(seed), seed));
}

#[test]
fn a_problem_that_goes_to_disk_is_told_from_one_with_two_uses_swapped() {
    let mut rng = Rng::with_seed(1);
    let declarations: String = (0..3000).map(|it| format!("(declare-const p{it} Bool)")).collect();
    let mut literals: Vec<usize> = (0..30_000).map(|_| rng.usize(..3000)).collect();
    let script = |literals: &[usize]| {
        let clauses =
            literals.chunks(3).map(|it| format!("(assert (or p{} p{} (not p{})))", it[0], it[1], it[2]));
        format!("(set-logic QF_UF){declarations}{}", clauses.collect::<String>())
    };
    let original = script(&literals);
    assert_scrambling_keeps_the_fingerprint(original.as_bytes(), 1);
    literals.swap(0, 3);
    let [one, other] = [original, script(&literals)].map(|it| record("dl-stats --json", it));
    assert_ne!(one["fingerprint"], other["fingerprint"]);
}

#[test]
fn small_graphs_have_one_fingerprint_exactly_if_they_are_isomorphic() {
    let pairs: Vec<[usize; 2]> = (0..9).map(|number| [number / 3, number % 3]).collect();
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    let folder = folder_with(&[]);
    let write = |edges: usize| {
        let edges_in =
            || pairs.iter().enumerate().filter(|(bit, _)| edges >> bit & 1 == 1).map(|(_, pair)| pair);
        let assertions: String =
            edges_in().map(|[from, to]| format!("(assert (=> p{from} p{to}))")).collect();
        let script = "(set-logic QF_UF)(declare-const p0 Bool)(declare-const p1 Bool)(declare-const p2 Bool)";
        std::fs::write(folder.path().join(format!("{edges:03}.smt2")), script.to_owned() + &assertions)
            .unwrap();
        let image =
            |order: [usize; 3]| edges_in().map(|&[from, to]| 1 << (3 * order[from] + order[to])).sum::<u32>();
        orders.map(image).into_iter().min().unwrap()
    };
    let classes: Vec<u32> = (0..512).map(write).collect();
    let found = records(sh_in(folder.path(), "dl-stats --json *.smt2", b"").stdout);
    let mut fingerprints = BTreeMap::new();
    for (class, record) in classes.iter().zip(&found) {
        let fingerprint = record["fingerprint"].as_str().unwrap();
        assert_eq!(*fingerprints.entry(fingerprint).or_insert(class), class, "{}", record["file"]);
    }
    // The number of binary relations on three unlabelled points.
    assert_eq!((found.len(), fingerprints.len()), (512, 104));
}

#[test]
fn long_chains_are_measured_without_being_expanded() {
    let script = |first: &str| {
        let chain = nested("(let ((x (xor x x))) ", "x", ")", 100_000);
        format!("(set-logic QF_UF)(assert (let ((x {first})) {chain}))(check-sat)")
    };
    let [one, other] = ["true", "false"].map(|first| record("dl-stats --json --warn=-all", script(first)));
    let counts = ["tree_size", "graph_size", "depth"].map(|field| one["queries"][0][field].as_u64().unwrap());
    assert_eq!(counts, [u64::MAX, 100_001, 100_001]);
    assert_ne!(one["fingerprint"], other["fingerprint"]);
}
