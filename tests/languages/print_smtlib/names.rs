//! However names collide, each use is read back as the symbol or variable that it was.

use fastrand::Rng;

use crate::support::{records, text};

/// Names that must change, names that they may change to, and names that need not.
const NAMES: &[&str] = &[
    "x", "x_1", ".x", "@x", "_x", "_x_1", "abs", "abs_1", "abs_2", "let", "let_1", "_", "_1", "a b", "a|b",
    "a_b",
];

/// A formula in which no two binders have the same name. `count` is the number of names so far.
fn formula(rng: &mut Rng, scope: &mut Vec<usize>, count: &mut usize, depth: u32) -> String {
    if depth == 0 {
        return format!("n{}n", scope[rng.usize(..scope.len())]);
    }
    let mut inner = |rng: &mut Rng, scope: &mut Vec<usize>| formula(rng, scope, count, depth - 1);
    let (left, right) = (inner(rng, scope), inner(rng, scope));
    let [first, second] = [*count, *count + 1];
    *count += 2;
    scope.extend([first, second]);
    let body = formula(rng, scope, count, depth - 1);
    scope.truncate(scope.len() - 2);
    match rng.bool() {
        true => format!("(let ((n{first}n {left}) (n{second}n {right})) {body})"),
        false => format!("(or {left} {right} (forall ((n{first}n Bool) (n{second}n Bool)) {body}))"),
    }
}

/// The assertions of a typed stream, with each symbol replaced by its rank and no variable's name.
fn structure(stream: &str) -> Vec<Vec<String>> {
    let records = records(stream);
    let of_kind = |kind| records.iter().filter(move |record| record["stmt"] == kind);
    let symbols: Vec<&str> =
        of_kind("declare-const").map(|record| record["name"].as_str().unwrap()).collect();
    let node = |node: &serde_json::Value| match node
        .as_str()
        .and_then(|name| symbols.iter().position(|known| *known == name.trim_start_matches('|')))
    {
        Some(rank) => format!("symbol {rank}"),
        None if node.get("var").is_some() => "binding".to_owned(),
        None => node.to_string(),
    };
    of_kind("assert").map(|record| record["term"].as_array().unwrap().iter().map(node).collect()).collect()
}

#[test]
fn no_name_is_captured() {
    for seed in 0..100 {
        let mut rng = Rng::with_seed(seed);
        let (mut names, mut count) = (NAMES.to_vec(), 3);
        rng.shuffle(&mut names);
        let declarations = "(declare-const n0n Bool)(declare-const n1n Bool)(declare-const n2n Bool)";
        let script = format!(
            "(set-logic UF){declarations}(assert {})",
            formula(&mut rng, &mut vec![0, 1, 2], &mut count, 2)
        );
        // A stream refers to a variable by its number, so any names can be put in.
        let stream = text("dl-type --warn=-all", script);
        let renamed = (0..count).fold(stream.clone(), |stream, number| {
            let name = names[if number < 3 { number } else { rng.usize(..6) }];
            // A use of a symbol that is quoted is never taken for a theory's.
            ["\"name\":\"", "\"var\":\""]
                .iter()
                .fold(stream, |stream, key| {
                    stream.replace(&format!("{key}n{number}n"), &format!("{key}{name}"))
                })
                .replace(&format!("n{number}n"), &format!("|{name}"))
        });
        assert_eq!(
            structure(&text("dl-print | dl-type --warn=-all", renamed)),
            structure(&stream),
            "seed {seed}"
        );
    }
}
