//! Functions that a model gives as tables, which are looked up rather than gone through.
//!
//! A table is a chain of `ite`, of `or` or of `and` whose conditions compare variables with values.

use std::hash::{BuildHasher, Hasher};

use foldhash::fast::FixedState;
use foldhash::{HashMap, HashSet};

use super::nesting::Nest;
use super::{Context, Machine, Step, Trace};
use crate::eval::code::{Code, NodeId, Op};
use crate::eval::value::Value;
use crate::ir::Builtin;

/// Smaller code is gone through faster.
const WORTH_INDEXING: usize = 64;
/// How many different sets of variables the rows of one table may test.
const MAX_INDEXES: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Term(NodeId),
    Truth(bool),
}

struct Row {
    values: Vec<Value>,
    /// Of the rows that match, the one of least rank counts.
    rank: usize,
    outcome: Outcome,
}

/// The rows that test these slots, by the hash of their values.
struct Index {
    slots: Vec<usize>,
    rows: HashMap<u64, Row>,
}

/// The start of a chain.
pub(super) struct Table {
    indexes: Vec<Index>,
    /// The rest of the chain.
    otherwise: Outcome,
}

fn hash<'a>(values: impl Iterator<Item = Option<&'a Value>>) -> Option<u64> {
    let mut hasher = FixedState::default().build_hasher();
    for value in values {
        hasher.write_u64(value?.fingerprint()?);
    }
    Some(hasher.finish())
}

/// The term that a `let` or one of its variables stands for. Solvers name what the rows of a table share.
fn resolve(code: &Code, mut id: NodeId) -> NodeId {
    loop {
        id = match code.node(id).op {
            Op::Let => code.scope(code.node(id)).1,
            Op::Variable { binding, .. } if let [value] = *code.arguments(code.node(binding)) => value,
            _ => return id,
        };
    }
}

impl Table {
    /// There is none if a variable has no fingerprint.
    fn find<'v>(&self, variable: impl Fn(usize) -> Option<&'v Value>) -> Option<Outcome> {
        let mut first: Option<&Row> = None;
        for Index { slots, rows } in &self.indexes {
            let arguments = || slots.iter().map(|&slot| variable(slot));
            let row = rows.get(&hash(arguments())?).filter(|row| {
                arguments().flatten().zip(&row.values).all(|(left, right)| left.is_same(right))
            });
            first = first.into_iter().chain(row).min_by_key(|row| row.rank);
        }
        Some(first.map_or(self.otherwise, |row| row.outcome))
    }

    /// Adds a row after the others, if it fits.
    fn add(&mut self, mut equations: Vec<(usize, Value)>, outcome: Outcome) -> Option<()> {
        equations.sort_by_key(|&(slot, _)| slot);
        let (slots, values): (Vec<usize>, Vec<Value>) = equations.into_iter().unzip();
        let hash = hash(values.iter().map(Some))?;
        let rank = self.indexes.iter().map(|index| index.rows.len()).sum();
        let position =
            self.indexes.iter().position(|index| index.slots == slots).unwrap_or(self.indexes.len());
        if position == self.indexes.len() && position < MAX_INDEXES {
            self.indexes.push(Index { slots, rows: HashMap::default() });
        }
        let rows = &mut self.indexes.get_mut(position)?.rows;
        match rows.get(&hash) {
            Some(row) => {
                row.values.iter().zip(&values).all(|(left, right)| left.is_same(right)).then_some(())
            }
            None => rows.insert(hash, Row { values, rank, outcome }).is_none().then_some(()),
        }
    }
}

impl Machine<'_> {
    /// Starts on the body of a call, past the conditions that tables decide.
    #[inline]
    pub(super) fn look_up(&mut self, context: &Context, mut body: NodeId) -> Step {
        let code = &*context.code;
        let Some(entry) = code.entry.filter(|_| code.nodes.len() >= WORTH_INDEXING) else {
            return Step::Enter(body);
        };
        // cvc5 gives each value of one argument a table for the next.
        while let Op::Let | Op::Ite | Op::Connective(_) | Op::Builtin(Builtin::Not, _) = code.node(body).op {
            let _ = self.budget.charge(1);
            if !self.memory.tables.contains_key(&(entry, body)) {
                // A value in the chain may divide by zero, and so call this very function.
                self.memory.tables.insert((entry, body), None);
                let mut table = Table { indexes: Vec::new(), otherwise: Outcome::Term(resolve(code, body)) };
                self.nested(Nest::Tables, |this| while this.add_link(context, &mut table).is_some() {});
                self.memory.tables.insert((entry, body), Some(table));
            }
            let Some(Some(table)) = self.memory.tables.get(&(entry, body)) else { break };
            match table.find(|slot| self.memory.stacks.slots.get(context.base + slot)) {
                Some(Outcome::Truth(truth)) => return self.give(Value::Bool(truth)),
                Some(outcome @ Outcome::Term(rest)) if outcome == table.otherwise => {
                    return Step::Enter(rest);
                }
                Some(Outcome::Term(branch)) => body = branch,
                None => break,
            }
        }
        Step::Enter(body)
    }

    /// Takes the next link of the chain into the table. If only some of its rows fit, they are right all the same.
    fn add_link(&mut self, context: &Context, table: &mut Table) -> Option<()> {
        let (code, Outcome::Term(link)) = (&*context.code, table.otherwise) else { return None };
        let term = |id: NodeId| Outcome::Term(resolve(code, id));
        table.otherwise = match (code.node(link).op, code.arguments(code.node(link))) {
            (Op::Ite, &[condition, first, second]) => [(true, first, second), (false, second, first)]
                .into_iter()
                .find_map(|(truth, branch, rest)| {
                    self.add_rows(context, table, (condition, truth), term(branch)).map(|()| term(rest))
                })?,
            (Op::Connective(connective @ (Builtin::And | Builtin::Or)), &[ref operands @ .., last]) => {
                let truth = connective == Builtin::Or;
                for &operand in operands {
                    self.add_rows(context, table, (operand, truth), Outcome::Truth(truth))?;
                }
                term(last)
            }
            (Op::Builtin(Builtin::Not, _), &[operand]) => [true, false].into_iter().find_map(|truth| {
                self.add_rows(context, table, (operand, truth), Outcome::Truth(!truth))?;
                Some(Outcome::Truth(truth))
            })?,
            _ => return None,
        };
        Some(())
    }

    /// Adds a row for each way in which a formula has a truth value.
    fn add_rows(
        &mut self,
        context: &Context,
        table: &mut Table,
        condition: (NodeId, bool),
        outcome: Outcome,
    ) -> Option<()> {
        for case in self.flatten(&context.code, condition, false)? {
            let literals = self.flatten(&context.code, case, true)?;
            let equations = literals.into_iter().map(|literal| self.equation(context, literal));
            table.add(equations.collect::<Option<_>>()?, outcome)?;
        }
        Some(())
    }

    /// The conjuncts or the disjuncts of the claim that a formula has a truth value.
    fn flatten(&mut self, code: &Code, claim: (NodeId, bool), is_and: bool) -> Option<Vec<(NodeId, bool)>> {
        let (mut pending, mut seen, mut parts) = (vec![claim], HashSet::default(), Vec::new());
        while let Some((id, truth)) = pending.pop() {
            self.budget.charge(1).ok()?;
            let id = resolve(code, id);
            let operands = code.arguments(code.node(id));
            match code.node(id).op {
                Op::Builtin(Builtin::Not, _) => pending.push((operands[0], !truth)),
                Op::Connective(connective @ (Builtin::And | Builtin::Or))
                    if ((connective == Builtin::And) == truth) == is_and =>
                {
                    if seen.insert((id, truth)) {
                        pending.extend(operands.iter().map(|&operand| (operand, truth)));
                    }
                }
                _ => parts.push((id, truth)),
            }
        }
        Some(parts)
    }

    /// The slot and the value, if the claim is that a variable has a value.
    fn equation(&mut self, context: &Context, (id, truth): (NodeId, bool)) -> Option<(usize, Value)> {
        let code = &*context.code;
        let slot = |id: NodeId| match code.node(resolve(code, id)).op {
            Op::Variable { slot, .. } => Some(slot as usize),
            _ => None,
        };
        let (Op::Builtin(Builtin::Equal, _), &[left, right]) =
            (code.node(id).op, code.arguments(code.node(id)))
        else {
            return Some((slot(id)?, Value::Bool(truth)));
        };
        let mut sides =
            [(left, right), (right, left)].into_iter().filter(|&(_, value)| truth && code.is_ground(value));
        let (slot, value) = sides.find_map(|(variable, value)| Some((slot(variable)?, value)))?;
        Some((slot, self.work::<false>(context.clone(), Step::Enter(value), &mut Trace::default())))
    }
}
