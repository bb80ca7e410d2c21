//! Statements as they are: no pass comes first, no logic is chosen, and nothing is added.

use super::application::Builtins;
use super::finish::{GOAL, REAL_NUMERAL};
use super::names::Names;
use super::spelling::spell;
use super::writer::{State, Style};
use crate::diagnostic::Result;
use crate::ir::{Command, Logic, Script, Signature, Statement};
use crate::source::{Language, SourceMap};

/// Writes the statements of a signature that forgets nothing, in any order and any number of times.
pub struct Verbatim {
    state: State,
    style: Style,
}

/// A statement's text, which is spelt to suit the logic when it is [joined](Verbatim::join) with others.
pub struct Line(Box<[u8]>);

impl Verbatim {
    pub fn new(script: &Script) -> Verbatim {
        let mut state = State::default();
        (state.names, state.builtins) = (Names::new(script.conventions()), Builtins::new(false));
        let has_par = script.language == Language::Psmt2;
        let style = Style {
            has_wildcards: true,
            has_par,
            keeps_dialect: true,
            terminator: b'\n',
            ..Style::default()
        };
        Verbatim { state, style }
    }

    /// Follows a signature that has been [restored](Signature::restore).
    pub fn forget(&mut self, signature: &Signature) {
        self.state.update(&Command::Pop(0).into(), signature);
    }

    pub fn line(&mut self, statement: &Statement, signature: &Signature) -> Result<Line> {
        let mut out = Vec::new();
        if let Command::SetLogic(name) = statement.command {
            self.style.has_function_values |= statement.terms.text(name).starts_with(b"HO_");
            out.extend(b"(set-logic ");
            spell(&mut out, statement.terms.text(name));
            out.extend(b")\n");
        } else {
            self.state.update(statement, signature);
            let state = &mut self.state;
            if let Err(error) = state.write(&mut out, statement, signature, &SourceMap::default(), self.style)
            {
                // It has stopped in the middle of a term.
                (state.variables, state.tasks, state.sort_tasks) = Default::default();
                state.names.unbind_parameters();
                return Err(error);
            }
        }
        Ok(Line(out.into()))
    }

    /// The text of a script.
    pub fn join<'a>(lines: impl Iterator<Item = (&'a Statement, &'a Line)>) -> Vec<u8> {
        let (mut out, mut has_real_numerals) = (Vec::new(), false);
        for (statement, Line(line)) in lines {
            has_real_numerals = statement.logic().map_or(has_real_numerals, Logic::has_real_numerals);
            let mut rest = &line[..];
            while let Some(index) = memchr::memchr2(REAL_NUMERAL, GOAL, rest) {
                out.extend_from_slice(&rest[..index]);
                if rest[index] == REAL_NUMERAL && !has_real_numerals {
                    out.extend(b".0");
                }
                rest = &rest[index + 1..];
            }
            out.extend_from_slice(rest);
        }
        out
    }
}
