//! The text of a script up to a `reset`, which waits until its version and its logic are known.

use super::finish::Finisher;
use super::writer::Notes;
use crate::diagnostic::{Mode, Result};
use crate::ir::Logic;
use crate::logic::{Need, Needs, preferred};
use crate::output::{Output, Spool};
use crate::print::Target;
use crate::source::Language;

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

    fn minimal_logic(self) -> Logic {
        let least = |needs| preferred(needs, Mode::Strict, |_| true).unwrap_or(Logic::ALL);
        let logic = least(self.of_text(true));
        if self.are_met_by(logic) { logic } else { least(self.of_text(false)) }
    }
}

/// The `:smt-lib-version` of the output.
pub struct Version {
    pub target: Target,
    /// The value that the input has given and the output has not yet.
    pub given: Option<Vec<u8>>,
    /// Whether a reader of the output so far takes it for 2.6.
    pub reads_as_2_6: bool,
}

impl Version {
    /// The value to state now, if any. None is added for 2.7: it is the default, and solvers reject its number.
    fn settle(&mut self, input: Language, demands: Demands) -> Option<Vec<u8>> {
        let is_old = |value: &[u8]| matches!(value, [b'1', b'.', ..] | b"2" | [b'2', b'.', b'0'..=b'6', ..]);
        let would_be_old = self.given.as_deref().map_or(self.reads_as_2_6, is_old);
        let must_be_new = self.target == Target::Smtlib27 || input == Language::Smtlib27 || demands.needs_2_7;
        let value = match self.target {
            Target::Smtlib26 => Some(b"2.6".to_vec()),
            _ if would_be_old && must_be_new => Some(b"2.7".to_vec()),
            _ => self.given.clone(),
        };
        self.reads_as_2_6 = value.as_deref().map_or(self.reads_as_2_6, is_old);
        value
    }

    pub fn write(&mut self, input: Language, demands: Demands, output: &Output) -> Result<()> {
        let Some(value) = self.settle(input, demands) else { return Ok(()) };
        output.put(|out| out.extend([b"(set-info :smt-lib-version ", &*value, b")\n"].concat()))
    }
}

#[derive(Default)]
pub struct Part {
    /// What comes before `set-logic`.
    pub preamble: Spool,
    /// The global declarations of a single query, which no `pop` takes back.
    pub globals: Spool,
    pub body: Spool,
    /// Of the body.
    pub demands: Demands,
    pub global_demands: Demands,
    /// Whether `set-logic`, or a command that needs one, has come.
    pub has_started: bool,
    /// The first logic that was set, with its name as it was spelt.
    pub declared: Option<(Logic, Vec<u8>)>,
}

impl Part {
    /// Writes all that it holds, and returns the logic.
    pub fn write(
        &mut self,
        version: &mut Version,
        input: Language,
        finisher: &mut Finisher,
        output: &Output,
    ) -> Result<Logic> {
        let mut demands = self.demands;
        demands.add(self.global_demands);
        version.write(input, demands, output)?;
        finisher.copy(&mut self.preamble, Logic::ALL, output)?;
        if !self.has_started {
            return Ok(Logic::ALL);
        }
        let (logic, name) =
            self.declared.clone().filter(|&(logic, _)| demands.are_met_by(logic)).unwrap_or_else(|| {
                let logic = demands.minimal_logic();
                (logic, logic.to_string().into_bytes())
            });
        output.put(|out| out.extend([b"(set-logic ", &*name, b")\n"].concat()))?;
        finisher.copy(&mut self.globals, logic, output)?;
        finisher.copy(&mut self.body, logic, output).map(|()| logic)
    }
}
