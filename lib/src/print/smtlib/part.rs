//! The text of a script up to a `reset`, which waits until its version and its logic are known.

use bstr::ByteSlice;

use super::finish::Finisher;
use super::writer::Notes;
use crate::diagnostic::{Code, Diagnostic, Mode, Quoted, Result};
use crate::ir::{Logic, Script, Version};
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
    /// Whether the text has something as a solver has it.
    is_dialect: bool,
}

impl Demands {
    pub fn new(needs: Needs, notes: Notes) -> Demands {
        Demands {
            needs,
            has_indirect_quotient: notes.has_indirect_quotient,
            needs_2_7: notes.new_in_2_7.is_some(),
            is_dialect: notes.kept.is_some(),
        }
    }

    #[inline]
    pub fn add(&mut self, other: Demands) {
        self.needs |= other.needs;
        self.has_indirect_quotient |= other.has_indirect_quotient;
        self.needs_2_7 |= other.needs_2_7;
        self.is_dialect |= other.is_dialect;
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
    /// Whether any logic was set before any such command.
    has_logic: bool,
    /// Whether its name starts with `HO_`.
    pub is_higher_order: bool,
    /// The names of the logics that were set, as they were spelt.
    names: Vec<(Vec<u8>, Span)>,
    /// How many queries the body has, if it holds a whole script.
    pub queries: u64,
}

impl Part {
    pub fn set_logic(&mut self, name: &[u8], span: Span) {
        if !std::mem::replace(&mut self.has_started, true) {
            self.declared = Logic::named(name).filter(|logic| logic.owner().is_none());
            (self.has_logic, self.is_higher_order) = (true, name.starts_with(b"HO_"));
        }
        if self.names.len() < MAX_LOGICS && self.names.iter().all(|(known, _)| known != name) {
            self.names.push((name.to_vec(), span));
        }
    }

    /// The logic that the text is read in, and the name to set, if any.
    fn logic(&self, demands: Demands, mode: Mode) -> (Logic, Option<Vec<u8>>) {
        let name = self.names.first().filter(|_| self.has_logic).map(|(name, _)| &name[..]);
        let (known, kept) = (name.and_then(Logic::named), |logic| (logic, name.map(<[u8]>::to_vec)));
        // cvc5's `ALL` is first-order.
        let is_higher_order = self.is_higher_order && demands.needs.has(Need::HigherOrder);
        let is_dialect = mode == Mode::Lenient && (demands.is_dialect || is_higher_order);
        // Each solver has its own idea of which extensions a logic has, so only the standard's part is held to it.
        let standard = demands.of_text(known.is_some_and(Logic::has_real_numerals))
            - (Need::DeclaredTheory | Need::UncheckedCommand);
        match known {
            Some(logic) if logic == Logic::HORN || (self.declared.is_some() && demands.are_met_by(logic)) => {
                kept(logic)
            }
            Some(logic) if demands.is_dialect && standard.unmet(logic, mode).is_empty() && is_dialect => {
                kept(logic)
            }
            None if is_dialect && self.names.len() <= usize::from(self.has_logic) => kept(Logic::ALL),
            _ if is_dialect && is_higher_order => {
                (Logic::HO_ALL, Some(Logic::HO_ALL.to_string().into_bytes()))
            }
            _ => {
                let logic = if demands.is_dialect { Logic::ALL } else { demands.chosen_logic() };
                (logic, Some(logic.to_string().into_bytes()))
            }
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
        let (logic, name) = self.logic(demands, script.findings.mode);
        // A solver that needs its own logic may not know 2.7, and has had `lambda` without it.
        let is_standard = !demands.is_dialect
            && name.as_deref().is_none_or(|name| Logic::named(name).is_some_and(|it| it.owner().is_none()));
        header.write(script, Demands { needs_2_7: demands.needs_2_7 && is_standard, ..demands }, output)?;
        finisher.copy(&mut self.preamble, Logic::ALL, 0, output)?;
        if !self.has_started {
            return Ok(Logic::ALL);
        }
        if let Some(name) = name {
            let is_replaced = |other: &[u8]| other != name && Logic::named(other) != Some(logic);
            for (other, span) in self.names.iter().filter(|(other, _)| is_replaced(other)) {
                script.findings.warn(Code::LogicReplaced, || {
                    let message =
                        format!("the output sets the logic {} in place of {}", name.as_bstr(), Quoted(other));
                    Diagnostic::new(Code::LogicReplaced, message).at(*span)
                })?;
            }
            output.put(|out| {
                out.extend(
                    [
                        b"(set-logic ",
                        &*name,
                        b")
",
                    ]
                    .concat(),
                )
            })?;
        }
        let spools = [&mut self.settings, &mut self.globals, &mut self.body];
        spools
            .into_iter()
            .try_for_each(|spool| finisher.copy(spool, logic, self.queries, output))
            .map(|()| logic)
    }
}
