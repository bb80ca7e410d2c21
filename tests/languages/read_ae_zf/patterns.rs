//! Nested patterns, against matching every value that is deep enough to tell them apart.

use crate::support;

const PRELUDE: &str = "type t = A | B | P of { l : t; r : t }\nfunction f (x : t) : int = match x with\n";
const DEPTH: u32 = 2;

#[derive(Clone)]
enum Tree {
    Any,
    Leaf(char),
    Pair(Box<[Tree; 2]>),
}

impl Tree {
    fn pattern(random: &mut fastrand::Rng, depth: u32) -> Tree {
        match random.u32(..7) {
            0 => Tree::Leaf('A'),
            1 => Tree::Leaf('B'),
            3.. if depth > 0 => Tree::Pair(Box::new([(); 2].map(|()| Tree::pattern(random, depth - 1)))),
            _ => Tree::Any,
        }
    }

    fn values(depth: u32) -> Vec<Tree> {
        let parts = if depth == 0 { vec![Tree::Leaf('A')] } else { Tree::values(depth - 1) };
        let pair = |left: &Tree, right: &Tree| Tree::Pair(Box::new([left.clone(), right.clone()]));
        let pairs = parts.iter().flat_map(|left| parts.iter().map(move |right| pair(left, right)));
        pairs.chain([Tree::Leaf('A'), Tree::Leaf('B')]).collect()
    }

    fn matches(&self, value: &Tree) -> bool {
        match (self, value) {
            (Tree::Leaf(left), Tree::Leaf(right)) => left == right,
            (Tree::Pair(patterns), Tree::Pair(values)) => {
                (0..2).all(|side| patterns[side].matches(&values[side]))
            }
            _ => matches!(self, Tree::Any),
        }
    }

    fn text(&self) -> String {
        match self {
            Tree::Any => "_".to_owned(),
            Tree::Leaf(name) => name.to_string(),
            Tree::Pair(sides) => format!("P({}, {})", sides[0].text(), sides[1].text()),
        }
    }
}

/// A function whose value is the rank of the case taken, and that rank for each value.
fn function(random: &mut fastrand::Rng, values: &[Tree]) -> (String, usize, Vec<Option<usize>>) {
    let patterns: Vec<Tree> = (0..random.usize(2..10)).map(|_| Tree::pattern(random, DEPTH)).collect();
    let cases: String =
        patterns.iter().enumerate().map(|(rank, case)| format!("| {} -> {rank}\n", case.text())).collect();
    let taken =
        values.iter().map(|value| patterns.iter().position(|pattern| pattern.matches(value))).collect();
    (format!("{PRELUDE}{cases}end\n"), patterns.len(), taken)
}

#[test]
fn missing_and_redundant_cases_are_found_exactly() {
    let (mut random, values) = (fastrand::Rng::with_seed(3), Tree::values(DEPTH));
    for _ in 0..200 {
        let (source, count, taken) = function(&mut random, &values);
        let outcome = support::sh("dl-type --from ae --report short", &source);
        if taken.contains(&None) {
            assert!(outcome.status == 4 && outcome.stderr.contains("[partial-pattern-match]"), "{source}");
            continue;
        }
        let line = |warning: &str| warning.split(':').nth(1).unwrap().parse::<usize>().unwrap();
        let warned: Vec<usize> = outcome.stderr.lines().map(|warning| line(warning) - 3).collect();
        let idle: Vec<usize> = (0..count).filter(|&rank| !taken.contains(&Some(rank))).collect();
        assert_eq!((outcome.status, warned), (0, idle), "{source}");
    }
}

#[cfg(feature = "external")]
mod external {
    use super::{DEPTH, Tree, function};
    use crate::support;

    #[test]
    fn the_first_case_that_matches_is_taken() {
        let (mut random, values) = (fastrand::Rng::with_seed(4), Tree::values(DEPTH));
        let functions = std::iter::repeat_with(|| function(&mut random, &values));
        for (source, _, taken) in functions.filter(|(_, _, taken)| !taken.contains(&None)).take(25) {
            let claim =
                |(value, rank): (&Tree, Option<usize>)| format!("f({}) = {}", value.text(), rank.unwrap());
            let goal = values.iter().zip(taken).map(claim).collect::<Vec<_>>().join(" and ");
            let answer = support::text(
                "dl-print --from ae --to smt2 | cvc5 -q -i --lang smt2",
                format!("{source}goal g : {goal}"),
            );
            assert_eq!(answer, "unsat\n", "{source}");
        }
    }
}
