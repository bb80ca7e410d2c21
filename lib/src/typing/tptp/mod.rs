//! The typing rules of TPTP. `dl-tptp(7)` says what each construct becomes.

mod application;
mod arithmetic;
mod binder;
mod declaration;
mod defined;
mod error;
mod fast_path;
mod formula;
mod generated;
mod lifting;
mod literal;
mod local;
mod sort;
mod term;
mod tree;

use std::collections::BTreeMap;

use self::binder::Locals;
use self::error::Files;
use self::generated::Pending;
use self::term::Frame;
use super::Emit;
use super::faulty::FaultyNames;
use crate::diagnostic::Result;
use crate::ir::{self, Builtin, Command, Formula, Head, List, Script, Sort, SymbolId, TermId};
use crate::source::{Origin, SourceMap, Text};
use crate::syntax::{self, Field};

pub fn typer() -> Box<dyn super::Typer> {
    Box::new(Typer::default())
}

#[derive(Default)]
struct Typer {
    state: State,
    statement: ir::Statement,
}

/// What lasts from one statement to the next.
#[derive(Default)]
struct State {
    /// `$i`, once it is declared.
    individual: Option<Sort>,
    /// The distinct objects of each sort.
    objects: BTreeMap<Sort, Vec<SymbolId>>,
    has_conjecture: bool,
    /// What must be emitted before the statement in hand.
    pending: Vec<Pending>,
    files: Files,
    faulty: FaultyNames,
    /// Whether the error in hand comes from one of the faulty names.
    is_cascade: bool,

    // The rest is kept only for its capacity.
    /// For each node, the first node after its tree. The fast path leaves it unset.
    ends: Vec<u32>,
    frames: Vec<Frame>,
    open: Vec<fast_path::Open>,
    /// The operands of the open frames, as nodes and, as far as they are finished, as terms.
    operands: Vec<Origin>,
    values: Vec<TermId>,
    variables: Locals,
    /// The variables that a clause leaves unbound, and their bindings.
    free_variables: Locals,
    free_bindings: Vec<TermId>,
    /// The symbols of the enclosing `$let`s.
    local_symbols: Locals,
}

impl State {
    /// Forgets the formula in hand.
    #[inline]
    fn clear(&mut self) {
        self.frames.clear();
        self.operands.clear();
        self.values.clear();
        self.variables.leave_to(0);
        self.free_variables.leave_to(0);
        self.free_bindings.clear();
        self.local_symbols.leave_to(0);
    }
}

impl super::Typer for Typer {
    fn check(&mut self, parsed: &syntax::Statement, script: &mut Script, emit: &mut Emit) -> Result<()> {
        self.state.clear();
        self.state.is_cascade = false;
        self.state.files.note(parsed, script);
        let result = self.annotated_formula(parsed, script);
        // What has been declared stays so after an error.
        let declared = self
            .state
            .pending
            .drain(..)
            .try_for_each(|pending| pending.emit(&parsed.source_map, script, emit));
        match result {
            Ok(None) => declared,
            Ok(Some(command)) => {
                self.statement.command = command;
                declared.and_then(|()| emit(&self.statement, &parsed.source_map, script))
            }
            Err(error) => {
                if let Some(typed) = parsed.first(Field::Term).filter(|&root| parsed.node(root).arity > 0) {
                    self.note_faulty(parsed, Origin(typed.0 + 1));
                }
                if self.state.is_cascade { declared } else { Err(error) }
            }
        }
    }

    fn skip(&mut self, partial: &syntax::Statement, _: &Script) {
        if let Some(first) = partial.first(Field::Term) {
            self.note_faulty(partial, Origin(first.0 + u32::from(partial.node(first).arity > 0)));
        }
    }

    fn finish(&mut self, end: &SourceMap, script: &mut Script, emit: &mut Emit) -> Result<()> {
        for (&sort, objects) in self.state.objects.iter().filter(|(_, objects)| objects.len() > 1) {
            self.statement.clear();
            let terms = &mut self.statement.terms;
            let add =
                |&object| terms.add(Head::Symbol(object, List::default()), sort, &[], Origin::STATEMENT);
            let objects: Vec<TermId> = objects.iter().map(add).collect();
            let term = terms.add(builtin(Builtin::Distinct), Sort::BOOL, &objects, Origin::STATEMENT);
            self.statement.command = Command::Assert(Formula { name: None, term });
            emit(&self.statement, end, script)?;
        }
        if self.state.has_conjecture { Ok(()) } else { emit(&Command::CheckSat.into(), end, script) }
    }
}

impl Typer {
    fn note_faulty(&mut self, parsed: &syntax::Statement, name: Origin) {
        if parsed.field_text(Field::Role) == Some(b"type") {
            self.state.faulty.insert(parsed.text(parsed.node(name)), 0);
        }
    }
}

#[inline(always)]
fn builtin(builtin: Builtin) -> Head {
    Head::Builtin(builtin, [0; 2])
}

/// The rules, at work on one statement.
struct Checker<'a> {
    parsed: &'a syntax::Statement,
    script: &'a mut Script,
    statement: &'a mut ir::Statement,
    state: &'a mut State,
    /// The enclosing `$let`s.
    lets: Vec<local::Let<'a>>,
    /// The bindings of the symbols with arguments that a `$let` of a first-order formula defines, in order.
    functions: Vec<TermId>,
    /// An existential type variable that has become a new sort.
    witness: Option<Origin>,
}

impl<'a> Checker<'a> {
    fn new(
        parsed: &'a syntax::Statement,
        script: &'a mut Script,
        statement: &'a mut ir::Statement,
        state: &'a mut State,
    ) -> Checker<'a> {
        Checker { parsed, script, statement, state, lets: Vec::new(), functions: Vec::new(), witness: None }
    }

    #[inline(always)]
    fn sort_of(&self, term: TermId) -> Sort {
        self.statement.terms.sort(term)
    }

    #[inline(always)]
    fn add(&mut self, head: Head, sort: Sort, arguments: &[TermId], origin: Origin) -> TermId {
        self.statement.terms.add(head, sort, arguments, origin)
    }

    /// Adds a node over the values from `base` on.
    #[inline(always)]
    fn add_over(&mut self, head: Head, sort: Sort, base: usize, origin: Origin) -> TermId {
        self.statement.terms.add(head, sort, &self.state.values[base..], origin)
    }

    #[inline(always)]
    fn store_text_of(&mut self, origin: Origin) -> Text {
        let node = self.node(origin);
        self.statement.terms.store_start(self.parsed.text_from(node), self.text(origin).len())
    }

    /// Adds a binding, which has a value or none.
    fn add_binding(&mut self, name: &[u8], sort: Sort, value: Option<TermId>, origin: Origin) -> TermId {
        let name = self.statement.terms.store_text(name);
        self.add(Head::Binding(name, sort), sort, value.as_slice(), origin)
    }

    #[inline(always)]
    fn add_variable(&mut self, binding: TermId, origin: Origin) -> TermId {
        self.add(Head::Variable(binding), self.sort_of(binding), &[], origin)
    }
}
