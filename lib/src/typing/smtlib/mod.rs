//! The typing rules of SMT-LIB (sections 3.6 and 4.2), and of the typed stream, which is its explicit dialect.

mod annotation;
mod application;
mod binder;
mod command;
mod datatype;
mod declaration;
mod error;
mod extension;
mod fast_path;
mod function;
mod identifier;
mod literal;
mod matching;
mod model;
mod overload;
mod skim;
mod solver_command;
mod sort;
mod term;
mod theory;
mod unknown;
mod value;

use self::function::Misapplied;
use self::model::Vocabulary;
pub(crate) use self::model::{
    Foreign, ModelTyper, THEORY_MARK, Typed, as_array, have_same_shape, z3_sort_name,
};
pub(crate) use self::skim::{Observer, SkimRules, Skimmed, Skimmer};
use self::term::Frame;
use self::unknown::Unknowns;
use super::Emit;
use super::faulty::FaultyNames;
use super::scope::{Scope, VariableId};
use crate::diagnostic::{Code, Diagnostic, Mode, Result};
use crate::ir::{self, Command, Logic, Script, Sort, TermId};
use crate::source::{Language, Origin, Span};
use crate::syntax::{self, Field, Node, NodeKind, Spelt};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Script,
    /// A typed stream: no name hides another, nothing is inferred that could be wrong, and nothing warns again.
    Explicit,
    /// The terms in a solver's response.
    Model,
}

pub struct Typer {
    state: State,
    statement: ir::Statement,
}

/// What lasts from one statement to the next.
#[derive(Default)]
struct State {
    dialect: Dialect,
    forced_logic: Option<Logic>,
    has_logic: bool,
    /// Whether the logic's name starts with `HO_`, which lets cvc5 apply a function to some of its arguments.
    is_higher_order: bool,
    real_numerals: bool,
    faulty: FaultyNames,
    /// Whether the error in hand comes from one of the faulty names.
    is_cascade: bool,
    /// The oldest binding that the innermost annotated term uses, which tells whether that term is closed.
    oldest_binding: u32,
    vocabulary: Vocabulary,
    unknowns: Unknowns,
    misapplied: Vec<Misapplied>,

    // The rest is kept only for its capacity.
    scope: Scope,
    frames: Vec<Frame>,
    /// The finished children of the open frames.
    values: Vec<TermId>,
    /// The variables of the open `let`s, until their last value has been read.
    waiting: Vec<VariableId>,
    /// The sort parameters that the declaration in hand binds.
    local_parameters: foldhash::HashMap<Box<[u8]>, Sort>,
    /// Where each sort parameter stands among the statement's, if it still does.
    parameter_ranks: foldhash::HashMap<Sort, usize>,
    sorts: Vec<Sort>,
}

impl State {
    #[cold]
    fn forget_sort_variables(&mut self) {
        (self.local_parameters, self.unknowns) = Default::default();
    }
}

impl Typer {
    pub fn new(dialect: Dialect, forced_logic: Option<Logic>) -> Typer {
        let real_numerals = forced_logic.is_some_and(Logic::has_real_numerals);
        let state = State { dialect, forced_logic, real_numerals, ..State::default() };
        Typer { state, statement: ir::Statement::default() }
    }

    #[inline(always)]
    fn attempt(&mut self, parsed: &syntax::Statement, script: &mut Script) -> Result<()> {
        let mut checker = self.checker(parsed, script);
        let result = checker.command().and_then(|()| checker.check_settled());
        if checker.state.misapplied.is_empty() { result } else { checker.judge_misapplied(result) }
    }

    #[inline(always)]
    fn checker<'a>(&'a mut self, parsed: &'a syntax::Statement, script: &'a mut Script) -> Checker<'a> {
        let Typer { state, statement } = self;
        statement.clear();
        state.scope.clear();
        state.frames.clear();
        state.values.clear();
        state.waiting.clear();
        state.sorts.clear();
        if !state.local_parameters.is_empty() || !state.unknowns.is_empty() {
            state.forget_sort_variables();
        }
        (state.is_cascade, state.oldest_binding) = (false, u32::MAX);
        Checker { parsed, script, statement, state, next: 0 }
    }

    /// Solvers take integers in a logic of reals, where a numeral that failed as a real may be meant as one.
    /// The logic's restrictions then say what is wrong with that.
    #[inline(never)]
    fn attempt_with_either_numerals(
        &mut self,
        parsed: &syntax::Statement,
        script: &mut Script,
    ) -> Result<()> {
        let (mark, warnings) = (script.signature.mark(), script.findings.pending.len());
        let error = match self.attempt(parsed, script) {
            Err(error) if error.code == Code::TypeMismatch => error,
            result => return result,
        };
        script.signature.restore(mark);
        script.findings.pending.truncate(warnings);
        self.state.real_numerals = false;
        let result = self.attempt(parsed, script).map_err(|_| error);
        self.state.real_numerals = result.is_err() || script.findings.mode == Mode::Strict;
        result
    }
}

#[cold]
fn setting(logic: Logic) -> ir::Statement {
    let mut statement = ir::Statement::default();
    statement.command = Command::SetLogic(statement.terms.store_text(logic.to_string().as_bytes()));
    statement
}

impl super::Typer for Typer {
    fn check(&mut self, parsed: &syntax::Statement, script: &mut Script, emit: &mut Emit) -> Result<()> {
        let result = if self.state.real_numerals {
            self.attempt_with_either_numerals(parsed, script)
        } else {
            self.attempt(parsed, script)
        };
        if let Err(error) = result {
            self.skip(parsed, script);
            return if self.state.is_cascade { Ok(()) } else { Err(error) };
        }
        if let Some(logic) = self
            .state
            .forced_logic
            .filter(|_| !self.state.has_logic && self.statement.command.follows_logic())
        {
            self.state.has_logic = true;
            emit(&setting(logic), &parsed.source_map, script)?;
        }
        emit(&self.statement, &parsed.source_map, script)
    }

    fn skim_rules(&self, amends: bool) -> Option<SkimRules> {
        let State { dialect, forced_logic, has_logic, .. } = self.state;
        let numeral_sort = self.state.numeral_sort();
        (forced_logic.is_none() || has_logic).then_some(SkimRules { dialect, numeral_sort, amends })
    }

    #[cold]
    fn skip(&mut self, partial: &syntax::Statement, script: &Script) {
        let declared = [Field::Name, Field::Heads, Field::Datatypes]
            .into_iter()
            .flat_map(|field| &partial.nodes[partial.field(field)]);
        let labels =
            partial.nodes.windows(2).filter(|pair| partial.text(pair[0]) == b":named").map(|pair| &pair[1]);
        for &node in declared.chain(labels) {
            self.state.faulty.insert(partial.text(node), script.signature.depth());
        }
    }
}

/// The rules, at work on one statement. They take its nodes in order.
struct Checker<'a> {
    parsed: &'a syntax::Statement,
    script: &'a mut Script,
    statement: &'a mut ir::Statement,
    state: &'a mut State,
    /// The index of the next node.
    next: usize,
}

impl<'a> Checker<'a> {
    /// The next node. The caller knows from its parent's arity that there is one.
    #[inline(always)]
    fn take(&mut self) -> (Origin, Node) {
        self.next += 1;
        (Origin(self.next as u32 - 1), self.parsed.nodes[self.next - 1])
    }

    fn peek(&self) -> Node {
        self.parsed.nodes[self.next]
    }

    /// Takes a node that must be a symbol with no children.
    fn take_name(&mut self) -> Result<Origin> {
        match self.take() {
            (origin, node) if node.kind.is_symbol() && node.arity == 0 => Ok(origin),
            (origin, _) => Err(self.malformed(origin, "a symbol")),
        }
    }

    /// Takes a node that must be a binding. Its child comes next.
    fn take_binding(&mut self) -> Result<Origin> {
        match self.take() {
            (origin, Node { kind: NodeKind::Binding, .. }) => Ok(origin),
            (origin, _) => Err(self.malformed(origin, "a binding")),
        }
    }

    /// Calls `read` on each tree of a field.
    #[inline(always)]
    fn each(&mut self, field: Field, mut read: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        let nodes = self.parsed.field(field);
        self.next = nodes.start;
        while self.next < nodes.end {
            read(self)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn text(&self, origin: Origin) -> &'a [u8] {
        self.parsed.text(self.parsed.node(origin))
    }

    fn span(&self, origin: Origin) -> Span {
        self.parsed.source_map.span(origin)
    }

    #[inline(always)]
    fn is_explicit(&self) -> bool {
        self.state.dialect == Dialect::Explicit
    }

    /// Whether the text is a script that z3 or cvc5 may be meant to read.
    fn reads_solvers(&self) -> bool {
        self.state.dialect == Dialect::Script && self.script.language != Language::Psmt2
    }

    fn is_2_6(&self) -> bool {
        self.script.language == Language::Smtlib26
    }

    /// Checks a name that is being declared or bound (section 3.1).
    #[inline(always)]
    fn check_unreserved(&mut self, origin: Origin) -> Result<()> {
        let (name, parsed, language) = (self.text(origin), self.parsed, self.script.language);
        let [first @ (b'.' | b'@'), ..] = *name else { return Ok(()) };
        self.tolerate(Code::ReservedName, || {
            let message = format!(
                "{} starts with `{}`, and such names are reserved for solvers",
                Spelt(name, language),
                char::from(first)
            );
            Diagnostic::new(Code::ReservedName, message).at(parsed.name_span(origin))
        })
    }
}
