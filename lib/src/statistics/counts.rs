//! What is in force at each query, counted.

use std::collections::BTreeMap;

use super::shape::Shapes;
use crate::ir::{Builtin, Command, Head, Marks, Signature, SortSymbolKind, Statement, TermId};
use crate::source::name;

/// The kinds of declaration, by the names that records have for them.
pub const DECLARATIONS: [&str; 7] =
    ["sorts", "aliases", "datatypes", "constants", "functions", "definitions", "recursive"];

/// A place in [`DECLARATIONS`].
enum Declared {
    Sort,
    Alias,
    Datatype,
    Constant,
    Function,
    Definition,
    Recursive,
}

#[derive(Clone, Default)]
pub struct Counts {
    pub assertions: u64,
    pub assumptions: u64,
    pub declarations: [u64; DECLARATIONS.len()],
    /// It stops at `u64::MAX`.
    pub tree_size: u64,
    pub graph_size: u64,
    pub depth: u32,
    pub forall: u64,
    pub exists: u64,
    pub alternations: u32,
    /// By the numbers that the [`Counter`] has given them.
    operators: Vec<u64>,
}

impl Counts {
    fn add(&mut self, other: &Counts) {
        self.assertions += other.assertions;
        self.operators.resize(self.operators.len().max(other.operators.len()), 0);
        let lists = self.declarations.iter_mut().zip(&other.declarations);
        lists.chain(self.operators.iter_mut().zip(&other.operators)).for_each(|(own, added)| *own += added);
        self.tree_size = self.tree_size.saturating_add(other.tree_size);
        self.graph_size += other.graph_size;
        (self.forall, self.exists) = (self.forall + other.forall, self.exists + other.exists);
        (self.depth, self.alternations) =
            (self.depth.max(other.depth), self.alternations.max(other.alternations));
    }

    #[inline]
    fn add_term(&mut self, term: TermId, shapes: &Shapes) {
        let shape = shapes[term];
        self.tree_size = self.tree_size.saturating_add(shape.size);
        self.depth = self.depth.max(shape.depth);
        self.alternations = self.alternations.max(shape.blocks.alternations());
    }

    #[inline]
    fn add_declarations(&mut self, statement: &Statement, signature: &Signature) {
        let (kind, count) = match statement.command {
            Command::DeclareFun(id) if signature.symbol(id).arity == 0 => (Declared::Constant, 1),
            Command::DeclareFun(_) => (Declared::Function, 1),
            Command::Define => (Declared::Definition, statement.definitions.len()),
            Command::DefineRecursive => (Declared::Recursive, statement.definitions.len()),
            Command::DeclareDatatypes(ref group) => (Declared::Datatype, group.len()),
            Command::DeclareSort(id) => match signature.sort_symbol(id).kind {
                SortSymbolKind::Parameter => return,
                SortSymbolKind::Alias { .. } => (Declared::Alias, 1),
                _ => (Declared::Sort, 1),
            },
            _ => return,
        };
        self.declarations[kind as usize] += count as u64;
    }
}

/// Numbers the operators as they come, so that the counts that each level keeps are short.
#[derive(Default)]
struct Operators {
    numbers: BTreeMap<String, usize>,
    of_builtin: Vec<Option<usize>>,
}

impl Operators {
    fn named(&mut self, name: &[u8]) -> usize {
        let next = self.numbers.len();
        *self.numbers.entry(name::of_bytes(name)).or_insert(next)
    }

    #[inline(always)]
    fn builtin(&mut self, builtin: Builtin) -> usize {
        self.of_builtin.get(builtin as usize).copied().flatten().unwrap_or_else(|| {
            self.of_builtin.resize(Builtin::ALL.len(), None);
            let number = self.named(builtin.name().as_bytes());
            *self.of_builtin[builtin as usize].insert(number)
        })
    }
}

#[derive(Default)]
pub struct Counter {
    scoped: Counts,
    marks: Marks<Counts>,
    /// What `:global-declarations` keeps from `pop`.
    global: Counts,
    operators: Operators,
}

impl Counter {
    /// Takes in a statement that has so many `distinct` terms. For a query, it returns what is in force.
    #[inline]
    pub fn statement(
        &mut self,
        statement: &Statement,
        signature: &Signature,
        shapes: &Shapes,
        distinct: u64,
    ) -> Option<Counts> {
        let (command, terms, mut query) = (&statement.command, &statement.terms, None);
        let counts = match command {
            _ if command.is_query() => {
                let counts = query.insert(self.scoped.clone());
                counts.add(&self.global);
                counts
            }
            _ if command.forgets() => {
                self.scoped =
                    self.marks.backtrack(signature).unwrap_or_else(|| std::mem::take(&mut self.scoped));
                if *command == Command::Reset {
                    self.global = Counts::default();
                }
                return None;
            }
            _ if !command.commutes() => return None,
            _ if signature.global_declarations && !matches!(command, Command::Assert(_)) => &mut self.global,
            _ => {
                self.marks.mark(signature, || self.scoped.clone());
                &mut self.scoped
            }
        };
        counts.graph_size += distinct;
        counts.add_declarations(statement, signature);
        match *command {
            Command::Assert(formula) => {
                counts.assertions += 1;
                counts.add_term(formula.term, shapes);
            }
            _ if command.is_query() => {
                let roots = statement.roots();
                counts.assumptions =
                    if let Command::CheckSatAssuming(_) = command { roots.len() as u64 } else { 0 };
                roots.into_iter().for_each(|root| counts.add_term(root, shapes));
            }
            _ => statement.definitions.iter().for_each(|definition| counts.add_term(definition.body, shapes)),
        }
        for node in terms.nodes() {
            let number = match node.head {
                Head::Builtin(Builtin::ImplicitToReal, _) => continue,
                Head::Builtin(Builtin::Declared, indices) => self.operators.named(terms.identifier(indices)),
                Head::Builtin(builtin, _) => self.operators.builtin(builtin),
                head => {
                    counts.forall += u64::from(matches!(head, Head::Forall));
                    counts.exists += u64::from(matches!(head, Head::Exists));
                    continue;
                }
            };
            if counts.operators.len() <= number {
                counts.operators.resize(number + 1, 0);
            }
            counts.operators[number] += 1;
        }
        query
    }

    /// The operators that `counts` has, in the order of their names.
    pub fn operators<'a>(&'a self, counts: &'a Counts) -> impl Iterator<Item = (&'a str, u64)> {
        let count =
            |(name, &number): (&'a String, _)| Some((name.as_str(), *counts.operators.get::<usize>(number)?));
        self.operators.numbers.iter().filter_map(count).filter(|&(_, count)| count > 0)
    }
}
