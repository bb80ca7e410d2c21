//! Ground terms to evaluate, and who is asked for their values.

use fastrand::Rng;

use super::solver::Solver;

pub struct Case {
    pub term: String,
    /// What solvers are asked instead, if they lack the operator.
    pub definition: Option<String>,
    /// A formula that says whether the standard specifies the value, unless it always does.
    pub guard: Option<String>,
}

impl From<String> for Case {
    fn from(term: String) -> Case {
        Case { term, definition: None, guard: None }
    }
}

impl Case {
    pub fn defined(term: String, definition: String) -> Case {
        Case { term, definition: Some(definition), guard: None }
    }

    pub fn only_if(self, guard: String) -> Case {
        Case { guard: Some(guard), ..self }
    }
}

/// Terms of one sort that exercise one operator.
pub struct Group {
    /// The variant of `Operator`, as `Debug` writes it, or the name of a solver's function.
    pub variant: &'static str,
    pub cases: Vec<Case>,
    pub solvers: &'static [Solver],
    /// A value that an unspecified term might have.
    pub possible: String,
    /// Whether the terms are formulas of TPTP rather than SMT-LIB.
    pub is_tptp: bool,
}

impl Group {
    pub fn only(&mut self, solver: Solver) -> &mut Group {
        self.solvers = if solver == Solver::Z3 { &[Solver::Z3] } else { &[Solver::Cvc5] };
        self
    }

    pub fn might_be(&mut self, value: &str) -> &mut Group {
        self.possible = value.to_owned();
        self
    }
}

pub struct Cases {
    pub groups: Vec<Group>,
    pub rng: Rng,
}

impl Cases {
    pub fn of(generate: fn(&mut Cases)) -> Cases {
        // Another seed explores other terms.
        let seed = std::env::var("DL_SEED").map_or(754, |seed| seed.parse().unwrap());
        let mut cases = Cases { groups: Vec::new(), rng: Rng::with_seed(seed) };
        generate(&mut cases);
        cases
    }

    pub fn add(
        &mut self,
        variant: &'static str,
        cases: impl IntoIterator<Item = impl Into<Case>>,
    ) -> &mut Group {
        let cases = cases.into_iter().map(Into::into).collect();
        self.groups.push(Group {
            variant,
            cases,
            solvers: &Solver::ALL,
            possible: String::new(),
            is_tptp: false,
        });
        self.groups.last_mut().unwrap()
    }

    /// Applies the function `name` to each tuple.
    pub fn apply(&mut self, variant: &'static str, name: &str, tuples: &[Vec<&str>]) -> &mut Group {
        self.add(variant, tuples.iter().map(|tuple| application(name, tuple)))
    }

    /// At most `count` of the tuples with an element from each column.
    pub fn sample<'a>(&mut self, columns: &[&'a [String]], count: usize) -> Vec<Vec<&'a str>> {
        if columns.iter().map(|column| column.len()).product::<usize>() <= count {
            return product(columns);
        }
        (0..count)
            .map(|_| columns.iter().map(|column| &*column[self.rng.usize(..column.len())]).collect())
            .collect()
    }
}

pub fn application(operator: &str, arguments: &[&str]) -> String {
    format!("({operator} {})", arguments.join(" "))
}

/// All tuples with an element from each column.
pub fn product<'a>(columns: &[&'a [String]]) -> Vec<Vec<&'a str>> {
    columns.iter().fold(vec![Vec::new()], |tuples, column| {
        tuples
            .iter()
            .flat_map(|tuple| column.iter().map(move |value| [tuple, &[&**value][..]].concat()))
            .collect()
    })
}

pub fn owned(values: &[&str]) -> Vec<String> {
    values.iter().map(|&value| value.to_owned()).collect()
}

/// Binary digits, in runs that make carries and ties likely.
pub fn random_bits(rng: &mut Rng, width: usize) -> String {
    let (mut bit, run) = (rng.bool(), [2, 2, 8, 40][rng.usize(..4)]);
    let next = |_| {
        bit ^= rng.u8(..run) == 0;
        if bit { '1' } else { '0' }
    };
    (0..width).map(next).collect()
}
