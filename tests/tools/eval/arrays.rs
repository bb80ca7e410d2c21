//! Random arrays over a finite index sort, beside the tables that they stand for.

use fastrand::Rng;

use super::check;

const SORT: &str = "(Array (_ BitVec 2) Bool)";

/// A term as a model may write it, and its elements.
fn array(rng: &mut Rng) -> (String, [bool; 4]) {
    let (point, flag) = (rng.usize(..4), rng.bool());
    let (mut term, mut table) = match rng.u8(..4) {
        0 => {
            (format!("(lambda ((i (_ BitVec 2))) (= i #b{point:02b}))"), std::array::from_fn(|i| i == point))
        }
        1 => (
            format!("(lambda ((i (_ BitVec 2))) (bvult i #b{point:02b}))"),
            std::array::from_fn(|i| i < point),
        ),
        _ => (format!("((as const {SORT}) {flag})"), [flag; 4]),
    };
    for _ in 0..rng.u8(..5) {
        let (index, element) = (rng.usize(..4), rng.bool());
        (term, table[index]) = (format!("(store {term} #b{index:02b} {element})"), element);
    }
    (term, table)
}

#[test]
fn equality_is_that_of_the_tables() {
    let mut rng = Rng::with_seed(4);
    let arrays: Vec<_> = (0..40).map(|_| array(&mut rng)).collect();
    let declarations: String = (0..arrays.len()).map(|i| format!("(declare-const a{i} {SORT})")).collect();
    let model: String = arrays
        .iter()
        .enumerate()
        .map(|(i, (term, _))| format!("(define-fun a{i} () {SORT} {term})"))
        .collect();
    let pairs = (0..arrays.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    let cases: Vec<_> = pairs
        .map(|(i, j)| {
            (format!("(= a{i} a{j})"), if arrays[i].1 == arrays[j].1 { "valid" } else { "invalid" })
        })
        .collect();
    assert!(cases.iter().filter(|(_, verdict)| *verdict == "valid").count() > 30);
    check("", &declarations, &model, &cases);
}
