//! Asking a solver for the values of ground terms.

use crate::support::sh;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solver {
    Z3,
    Cvc5,
}

impl Solver {
    pub const ALL: [Solver; 2] = [Solver::Z3, Solver::Cvc5];

    pub fn values(self, terms: &[&str]) -> Vec<String> {
        const BATCH: usize = 200;
        let command = match self {
            Solver::Z3 => "z3 -in -T:300",
            Solver::Cvc5 => "cvc5 --lang smt2 --fp-exp --strings-exp --tlimit=300000",
        };
        let is_higher_order = self == Solver::Cvc5 && terms.iter().any(|term| term.contains("(lambda"));
        let logic = if is_higher_order { "HO_ALL" } else { "ALL" };
        let mut script = format!("(set-option :produce-models true)\n(set-logic {logic})\n(check-sat)\n");
        script.extend(terms.chunks(BATCH).map(|batch| format!("(get-value ({}))\n", batch.join("\n"))));
        let outcome = sh(command, script);
        let output = outcome.text();
        let error = output.find("(error").map_or("", |start| &output[start..]);
        assert!(
            outcome.status == 0 && error.is_empty(),
            "{self:?} failed: {error:.600} {:.600}",
            outcome.stderr
        );
        let pairs = expressions(&output).into_iter().skip(1).flat_map(elements);
        let values: Vec<String> = pairs.map(|pair| elements(pair)[1].to_owned()).collect();
        assert_eq!(values.len(), terms.len(), "{self:?} did not answer for each term");
        values
    }
}

pub fn elements(list: &str) -> Vec<&str> {
    expressions(&list[1..list.len() - 1])
}

/// The outermost S-expressions.
pub fn expressions(text: &str) -> Vec<&str> {
    let (mut found, mut start, mut depth, mut in_string) = (Vec::new(), 0, 0, false);
    for (index, byte) in text.bytes().chain([b' ']).enumerate() {
        match byte {
            b'"' => in_string = !in_string,
            _ if in_string => {}
            b'(' => depth += 1,
            b')' => depth -= 1,
            b' ' | b'\n' if depth == 0 => {
                found.extend((start < index).then(|| &text[start..index]));
                start = index + 1;
            }
            _ => {}
        }
    }
    found
}
