//! One statement as one line of SMT-LIB.

use super::application::Builtins;
use super::dialect::Kept;
use super::finish::GOAL;
use super::names::Names;
use super::sort::{Aliases, SortTask};
use super::term::Task;
use super::variables::{Shadowing, Variables};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Signature, Statement, Terms};
use crate::print::text::append_number;
use crate::source::{Origin, SourceMap};

/// The choices that depend on the input's language and the output's version.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub has_wildcards: bool,
    /// Whether nested applications of an associative symbol become one, as they do for an infix language.
    pub flattens: bool,
    /// Whether a declaration or an assertion binds its sort parameters with `par`, as in psmt2.
    pub has_par: bool,
    /// Whether the input is lenient SMT-LIB, so that a solver is expected to read what it has beyond the standard.
    pub keeps_dialect: bool,
    /// Whether a function that the input had as a value is written so, as cvc5's higher-order logics take it.
    pub has_function_values: bool,
    /// What follows each command.
    pub terminator: u8,
}

/// What lasts from one statement to the next.
#[derive(Default)]
pub struct State {
    pub names: Names,
    pub builtins: Builtins,
    pub(super) aliases: Aliases,
    pub(super) variables: Variables,
    pub(super) tasks: Vec<Task>,
    pub(super) sort_tasks: Vec<SortTask>,
}

/// What the text of a statement turned out to have.
#[derive(Clone, Copy, Debug, Default)]
pub struct Notes {
    /// The first thing that 2.6 lacks, by its name or in words.
    pub new_in_2_7: Option<(Origin, &'static str)>,
    /// A quotient with an operand that may be a numeral only by way of a `let` or a definition.
    pub has_indirect_quotient: bool,
    /// The first thing that is written as a solver has it.
    pub kept: Option<(Origin, Kept)>,
}

pub struct Writer<'a> {
    pub(super) out: &'a mut Vec<u8>,
    pub(super) state: &'a mut State,
    pub(super) terms: &'a Terms,
    pub(super) signature: &'a Signature,
    pub(super) source_map: &'a SourceMap,
    pub(super) style: Style,
    pub(super) notes: Notes,
    /// How often each binding is used, by its node, once that has been asked.
    pub(super) uses: Vec<u32>,
}

impl State {
    /// Follows the signature. Every statement must come through here, written or not.
    #[inline]
    pub fn update(&mut self, statement: &Statement, signature: &Signature) {
        if statement.command.forgets() {
            self.aliases.forget(signature);
        }
        self.names.update(&statement.command, signature);
    }

    #[inline]
    pub fn write(
        &mut self,
        out: &mut Vec<u8>,
        statement: &Statement,
        signature: &Signature,
        source_map: &SourceMap,
        style: Style,
    ) -> Result<Notes> {
        let (start, terms) = (out.len(), &statement.terms);
        let mut writer = Writer {
            out,
            state: self,
            terms,
            signature,
            source_map,
            style,
            notes: Notes::default(),
            uses: Vec::new(),
        };
        writer.state.variables.start(terms.nodes().len(), Shadowing::Keep);
        writer.command(statement)?;
        if writer.state.variables.has_captured {
            writer.out.truncate(start);
            writer.state.variables.start(terms.nodes().len(), Shadowing::Rename);
            writer.command(statement)?;
        }
        let notes = writer.notes;
        out.push(style.terminator);
        if let Command::Goal(_) = statement.command {
            out.insert(start, GOAL);
            out.extend(b"(check-sat)".iter().chain(&[style.terminator, GOAL]));
        }
        if !self.names.undeclared.is_empty() {
            let declaration =
                |name: Box<[u8]>| [b"(declare-sort-parameter ", &*name, &[b')', style.terminator]].concat();
            out.splice(start..start, self.names.undeclared.drain(..).flat_map(declaration));
        }
        Ok(notes)
    }
}

/// Appends the space before an item, unless it is the first of its list or has its space.
#[inline(always)]
pub fn separate(out: &mut Vec<u8>) {
    if !matches!(out.last(), Some(b'(' | b' ')) {
        out.push(b' ');
    }
}

/// Appends a space and a numeral.
#[inline]
pub fn write_number(out: &mut Vec<u8>, number: u64) {
    out.push(b' ');
    append_number(out, number);
}

impl Writer<'_> {
    #[inline(always)]
    pub(super) fn put(&mut self, text: &[u8]) {
        self.out.extend_from_slice(text);
    }

    /// Opens a list as the next item.
    #[inline(always)]
    pub(super) fn open(&mut self) {
        separate(self.out);
        self.out.push(b'(');
    }

    pub(super) fn note_2_7(&mut self, origin: Origin, what: &'static str) {
        self.notes.new_in_2_7.get_or_insert((origin, what));
    }

    #[cold]
    pub(super) fn refuse(&self, origin: Origin, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Code::Inexpressible, message).at(self.source_map.span(origin))
    }
}
