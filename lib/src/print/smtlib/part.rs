//! The text of a script up to a `reset`, which waits until its version and its logic are known.

use super::finish::Finisher;
use super::writer::Notes;
use crate::diagnostic::{Code, Diagnostic, Mode, Quoted, Result};
use crate::ir::{Extensions, Logic, Script, Version};
use crate::logic::{Need, Needs, portable};
use crate::output::{Output, Spool};
use crate::print::Target;
use crate::source::Span;

/// How many different logics of a part are remembered, to be named if they are replaced.
const MAX_LOGICS: usize = 10;

/// What some text asks of the version and of the logic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Demands {
    needs: Needs,
    has_indirect_quotient: bool,
    pub needs_2_7: bool,
}

impl Demands {
    pub fn new(needs: Needs, notes: Notes) -> Demands {
        Demands {
            needs,
            has_indirect_quotient: notes.has_indirect_quotient,
            needs_2_7: notes.new_in_2_7.is_some(),
        }
    }

    #[inline]
    pub fn add(&mut self, other: Demands) {
        self.needs |= other.needs;
        self.has_indirect_quotient |= other.has_indirect_quotient;
        self.needs_2_7 |= other.needs_2_7;
    }

    /// No printed name is a theory's, and the numerals are spelt to suit the logic.
    fn of_text(self, has_real_numerals: bool) -> Needs {
        // A numeral that gets a point is no longer part of a coefficient `(/ c n)`.
        let spoils_ratio =
            !has_real_numerals && self.has_indirect_quotient && self.needs.has(Need::RealNumeral);
        self.needs.monotone() | if spoils_ratio { Need::AlmostLinear.only() } else { Needs::NONE }
    }

    pub fn are_met_by(self, logic: Logic) -> bool {
        self.of_text(logic.has_real_numerals()).unmet(logic, Mode::Strict).is_empty()
    }

    fn chosen_logic(self) -> Logic {
        let logic = portable(self.of_text(true));
        if self.are_met_by(logic) { logic } else { portable(self.of_text(false)) }
    }
}

/// The `:smt-lib-version` of the output.
pub struct Header {
    pub target: Target,
    /// The value that the input has given and the output has not yet.
    pub given: Option<Vec<u8>>,
    /// Whether a reader of the output so far takes it for 2.6.
    pub reads_as_2_6: bool,
}

impl Header {
    /// The value to state now, if any. None is added for 2.7: it is the default, and solvers reject its number.
    fn settle(&mut self, script: &Script, demands: Demands) -> Option<Vec<u8>> {
        let is_old = |value: &[u8]| matches!(value, [b'1', b'.', ..] | b"2" | [b'2', b'.', b'0'..=b'6', ..]);
        let would_be_old = self.given.as_deref().map_or(self.reads_as_2_6, is_old);
        let must_be_new = [self.target.version(), script.conventions().version].contains(&Some(Version::V27))
            || demands.needs_2_7;
        let value = match self.target {
            Target::Smtlib26 => Some(b"2.6".to_vec()),
            Target::Psmt2 => self.given.as_ref().map(|_| b"2.6".to_vec()),
            _ if would_be_old && must_be_new => Some(b"2.7".to_vec()),
            _ => self.given.clone(),
        };
        self.reads_as_2_6 = value.as_deref().map_or(self.reads_as_2_6, is_old);
        value
    }

    pub fn write(&mut self, script: &Script, demands: Demands, output: &Output) -> Result<()> {
        let Some(value) = self.settle(script, demands) else { return Ok(()) };
        output.put(|out| out.extend([b"(set-info :smt-lib-version ", &*value, b")\n"].concat()))
    }
}

#[derive(Default)]
pub struct Part {
    /// What comes before `set-logic`.
    pub preamble: Spool,
    /// The headers and options of a single query that follow `set-logic`.
    pub settings: Spool,
    /// The global declarations of a single query, which no `pop` takes back.
    pub globals: Spool,
    pub body: Spool,
    /// Of the body.
    pub demands: Demands,
    pub global_demands: Demands,
    /// Whether `set-logic`, or a command that needs one, has come.
    pub has_started: bool,
    /// The logic that was set before any such command, if it is one of the standard's.
    pub declared: Option<Logic>,
    /// The names of the logics that were set, as they were spelt.
    names: Vec<(Vec<u8>, Span)>,
    /// How many queries the body has, if it holds a whole script.
    pub queries: u64,
}

impl Part {
    pub fn set_logic(&mut self, name: &[u8], span: Span) {
        if !std::mem::replace(&mut self.has_started, true) {
            self.declared = Logic::named(name).filter(|logic| logic.extensions == Extensions::NONE);
        }
        if self.names.len() < MAX_LOGICS && self.names.iter().all(|(known, _)| known != name) {
            self.names.push((name.to_vec(), span));
        }
    }

    /// Writes all that it holds, and returns the logic.
    pub fn write(
        &mut self,
        header: &mut Header,
        script: &mut Script,
        finisher: &mut Finisher,
        output: &Output,
    ) -> Result<Logic> {
        let mut demands = self.demands;
        demands.add(self.global_demands);
        header.write(script, demands, output)?;
        finisher.copy(&mut self.preamble, Logic::ALL, 0, output)?;
        if !self.has_started {
            return Ok(Logic::ALL);
        }
        let kept = self.declared.filter(|&logic| demands.are_met_by(logic));
        let logic = kept.unwrap_or_else(|| demands.chosen_logic());
        for (name, span) in self.names.iter().filter(|(name, _)| Logic::named(name) != Some(logic)) {
            script.findings.warn(Code::LogicReplaced, || {
                let message = format!("the output sets the logic {logic} in place of {}", Quoted(name));
                Diagnostic::new(Code::LogicReplaced, message).at(*span)
            })?;
        }
        let name = if kept.is_some() { self.names[0].0.clone() } else { logic.to_string().into_bytes() };
        output.put(|out| out.extend([b"(set-logic ", &*name, b")\n"].concat()))?;
        let spools = [&mut self.settings, &mut self.globals, &mut self.body];
        spools
            .into_iter()
            .try_for_each(|spool| finisher.copy(spool, logic, self.queries, output))
            .map(|()| logic)
    }
}
