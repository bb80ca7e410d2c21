//! The front end of a toy solver, which tries every assignment of a few Boolean constants.
//!
//!     printf 'p cnf 2 2\n1 2 0\n-1 0\n' | cargo run --example front_end

use std::error::Error;

use dl::typed::Operator::{And, Equal, False, Implies, Ite, Not, Or, True, Xor};
use dl::typed::{Command, Head, Operator, SortId, Statement};
use dl::{Input, Options, Reader, Rewrite};

const CONNECTIVES: [Operator; 9] = [True, False, Not, And, Or, Xor, Implies, Equal, Ite];

/// The solver's own terms. An operand is the number of an earlier gate.
enum Gate {
    Constant(usize),
    Apply(Operator, Vec<usize>),
}

/// Copies the terms of a statement, which is only lent. A node comes after its arguments, so nothing recurses.
fn translate(statement: Statement, gates: &mut Vec<Gate>) -> Result<(), Box<dyn Error>> {
    let first = gates.len();
    for term in statement.nodes() {
        let operands = term.arguments().map(|operand| first + operand.index()).collect();
        gates.push(match term.head() {
            Head::Symbol(symbol, _) if symbol.arguments().is_empty() => Gate::Constant(symbol.index()),
            Head::Operator(operator, _) if CONNECTIVES.contains(&operator) => Gate::Apply(operator, operands),
            _ => return Err(format!("{}: this is not propositional", statement.at()).into()),
        });
    }
    Ok(())
}

/// Whether the assertions hold when each constant has its bit of `assignment`.
fn holds(gates: &[Gate], assertions: &[usize], assignment: u32) -> bool {
    let mut values: Vec<bool> = Vec::new();
    for gate in gates {
        values.push(match gate {
            Gate::Constant(number) => assignment >> number & 1 == 1,
            Gate::Apply(Not, of) => !values[of[0]],
            Gate::Apply(True | And, of) => of.iter().all(|&gate| values[gate]),
            Gate::Apply(Xor, of) => values[of[0]] != values[of[1]],
            Gate::Apply(Equal, of) => values[of[0]] == values[of[1]],
            Gate::Apply(Implies, of) => !values[of[0]] || values[of[1]],
            Gate::Apply(Ite, of) => values[if values[of[0]] { of[1] } else { of[2] }],
            Gate::Apply(_, of) => of.iter().any(|&gate| values[gate]),
        });
    }
    assertions.iter().all(|&gate| values[gate])
}

fn main() -> Result<(), Box<dyn Error>> {
    let input = std::env::args_os().nth(1).map_or(Input::Stdin, |path| Input::File(path.into()));
    let mut options = Options::default();
    // After this, `xor`, `=>` and `=` have two arguments.
    options.rewrites = vec![Rewrite::ExpandOperators];
    let mut reader = Reader::new(input, options);
    let (mut gates, mut assertions, mut constants) = (Vec::new(), Vec::new(), 0);
    while let Some(statement) = reader.read().map_err(|error| error.to_string())? {
        match statement.command() {
            Command::DeclareFun(it) if it.result().id() == SortId::BOOL && constants < 20 => constants += 1,
            Command::Assert { formula, .. } => {
                assertions.push(gates.len() + formula.index());
                translate(statement, &mut gates)?;
            }
            Command::CheckSat => {
                let is_sat = (0..1 << constants).any(|assignment| holds(&gates, &assertions, assignment));
                println!("{}", if is_sat { "sat" } else { "unsat" });
            }
            Command::SetLogic(_) | Command::SetInfo(..) | Command::SetOption(..) => {}
            Command::Exit => break,
            _ => return Err(format!("{}: this is beyond the toy solver", statement.at()).into()),
        }
    }
    Ok(())
}
