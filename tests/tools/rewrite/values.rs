//! Each pass that adds no free symbol keeps the value of a random formula in a random model.

use std::collections::HashMap;
use std::fs;

use super::generate::Generator;
use crate::support::{folder_with, records, sh_in};

const QUERIES: usize = 150;

const PASSES: [&str; 16] = [
    "inline-lets",
    "inline-definitions",
    "share",
    "fold",
    "prune",
    "rename --names names",
    "shuffle --seed 1",
    "name-assertions",
    "monomorphise",
    "standardise",
    "remove-matches",
    "expand-operators",
    "reduce-arithmetic",
    "inline-definitions,inline-lets,fold,share,prune",
    "share,shuffle,inline-lets,remove-matches,fold",
    "shuffle,rename,inline-definitions,share --names names",
];

/// The text with the names that `rename` has recorded.
fn renamed(text: &str, names: &[u8]) -> String {
    let pair =
        |record: serde_json::Value| ["old", "new"].map(|key| record[key].as_str().unwrap().to_owned()).into();
    let names: HashMap<String, String> = records(names).into_iter().map(pair).collect();
    let words = text.split_inclusive([' ', '(', ')']).map(|word| {
        let name = word.trim_end_matches([' ', '(', ')']);
        names.get(name).map_or(word.to_owned(), |new| word.replacen(name, new, 1))
    });
    words.collect()
}

#[test]
fn passes_keep_the_values_of_formulas() {
    let seed = std::env::var("DL_SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut generator = Generator::new(seed);
    let script = generator.script(QUERIES);
    let mut response = String::new();
    for _ in 0..QUERIES {
        let definition = |(name, sort, value)| format!("(define-fun {name} () {sort} {value})");
        response += &format!("sat ({})\n", generator.model().into_iter().map(definition).collect::<String>());
    }
    let folder = folder_with(&[("p.smt2", &script)]);
    let verdicts = |problem: &str, response: &str| -> Vec<String> {
        let outcome =
            sh_in(folder.path(), &format!("dl-eval --warn -all --model - {problem}"), response.as_bytes());
        assert_eq!(outcome.text().lines().count(), QUERIES, "{problem}: {:.2000}", outcome.stderr);
        outcome.text().lines().map(String::from).collect()
    };
    let expected = verdicts("p.smt2", &response);
    let count = |verdict| expected.iter().filter(|it| *it == verdict).count();
    assert!(count("valid") > QUERIES / 4 && count("invalid") > QUERIES / 4 && count("unknown") == 0);
    let plain = sh_in(folder.path(), "dl-print p.smt2", b"").stdout;
    for passes in PASSES {
        let command = format!("dl-rewrite --pass {passes} p.smt2 | dl-print | tee q.smt2");
        let outcome = sh_in(folder.path(), &command, b"");
        assert!(outcome.stdout != plain, "{passes} changes nothing");
        let names = if passes.contains("--names") {
            fs::read(folder.path().join("names")).unwrap()
        } else {
            Vec::new()
        };
        let actual = verdicts("q.smt2", &renamed(&response, &names));
        if let Some(query) = (0..QUERIES).find(|&query| actual[query] != expected[query]) {
            let formula = |text: &str| {
                text.lines().filter(|line| line.starts_with("(assert")).nth(query).map(String::from)
            };
            panic!("{passes} makes {:?}\nof {:?}", formula(&outcome.text()), formula(&script));
        }
    }
}
