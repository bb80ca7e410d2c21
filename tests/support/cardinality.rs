//! Seeded scripts over a few sorts, whose answer often turns on how many values each sort has.

use fastrand::Rng;

const SORTS: [&str; 4] = ["A", "B", "Bool", "C"];

struct Generator {
    rng: Rng,
    variables: Vec<&'static str>,
}

/// `sorts` declares `A`, `B` and `C`.
pub fn script(sorts: &str, seed: u64) -> String {
    let (mut script, mut generator) =
        (format!("(set-logic ALL){sorts}"), Generator { rng: Rng::with_seed(seed), variables: Vec::new() });
    for to in SORTS {
        script += &format!("(declare-const c{to} {to})");
        SORTS.iter().for_each(|from| script += &format!("(declare-fun f{from}{to} ({from}) {to})"));
    }
    (0..2).for_each(|_| script += &format!("(assert {})\n", generator.formula(4)));
    script + "(check-sat)"
}

impl Generator {
    fn sort(&mut self) -> &'static str {
        SORTS[self.rng.usize(..SORTS.len())]
    }

    fn term(&mut self, sort: &str) -> String {
        let variable = self
            .rng
            .choice((0..self.variables.len()).filter(|&n| self.variables[n] == sort).collect::<Vec<_>>());
        match (self.rng.u8(..6), variable) {
            (..4, Some(number)) => format!("x{number}"),
            (4, _) => {
                let from = self.sort();
                format!("(f{from}{sort} {})", self.term(from))
            }
            _ => format!("c{sort}"),
        }
    }

    fn formula(&mut self, depth: u32) -> String {
        match self.rng.usize(..10) {
            choice if depth == 0 || choice == 9 => {
                let sort = self.rng.choice(&self.variables).copied().unwrap_or("A");
                let left = self.term(sort);
                let right = std::iter::repeat_with(|| self.term(sort)).find(|right| *right != left).unwrap();
                format!("({} {left} {right})", ["=", "distinct"][choice % 2])
            }
            choice @ ..4 => {
                let (number, sort) = (self.variables.len(), self.sort());
                self.variables.push(sort);
                let body = self.formula(depth - 1);
                self.variables.pop();
                format!("({} ((x{number} {sort})) {body})", ["forall", "exists"][choice / 3])
            }
            4 => format!("(not {})", self.formula(depth - 1)),
            choice => {
                let connective = ["and", "or", "=>", "="][choice - 5];
                format!("({connective} {} {})", self.formula(depth - 1), self.formula(depth - 1))
            }
        }
    }
}
