//! Holding a script to the logic that it declares.

use super::analysis::Analysed;
use super::minimal::{is_within, preferred};
use super::need::{Need, Needs};
use crate::diagnostic::{Case, Code, Diagnostic, Findings, Mode, Quoted, Result};
use crate::ir::{Command, Conventions, Degree, Logic, Script};
use crate::source::{Origin, Position};
use crate::syntax::Kind;

pub struct Restrictions {
    logic: Logic,
    /// Where the logic was set, or was first missed.
    set_at: Option<Position>,
    allowed: Needs,
    /// What the script has needed since the logic was set.
    needed: Needs,
}

impl Default for Restrictions {
    fn default() -> Restrictions {
        Restrictions::new(Logic::ALL, None)
    }
}

impl Restrictions {
    /// Only SMT-LIB sets a logic. Another language is held to one if the user names it.
    pub fn start(conventions: Conventions, forced: Option<Logic>) -> Restrictions {
        if conventions.has_logic {
            return Restrictions::default();
        }
        Restrictions::new(forced.unwrap_or(Logic::ALL), Some(Position::default()))
    }

    /// Under `--lenient` the same restrictions hold, as warnings.
    fn new(logic: Logic, set_at: Option<Position>) -> Restrictions {
        // Typing has read numerals as this logic does, and a lenient script may have changed its mind since.
        let allowed =
            Needs::allowed(logic, Mode::Strict, !logic.strings) | Need::RealNumeral | Need::UncheckedCommand;
        Restrictions { logic, set_at, allowed, needed: Needs::NONE }
    }

    /// Whether anything comes of a need that the logic does not allow.
    pub fn are_heeded(findings: &Findings) -> bool {
        findings.mode == Mode::Strict || Need::all().any(|need| findings.wants(need.code()))
    }

    #[inline(always)]
    pub fn check(&mut self, item: &mut Analysed, script: &mut Script) -> Result<()> {
        if self.set_at.is_none() || matches!(item.statement.command, Command::SetLogic(_) | Command::Reset) {
            self.follow(item, script)?;
        }
        self.needed |= item.needs;
        let unmet = item.needs - self.allowed;
        if unmet.is_empty() { Ok(()) } else { self.report(unmet, item, script) }
    }

    /// Takes a command that sets the logic, or comes while none is set.
    /// The needs that an assertion may have with nothing to be reported, once the logic is settled.
    #[inline(always)]
    pub fn granted(&self) -> Option<Needs> {
        self.set_at.map(|_| self.allowed)
    }

    /// Takes note of an assertion that has needed no more than is [granted](Self::granted).
    #[inline(always)]
    pub fn note(&mut self, needs: Needs) {
        self.needed |= needs;
    }

    #[cold]
    fn follow(&mut self, item: &Analysed, script: &mut Script) -> Result<()> {
        match item.statement.command {
            Command::SetLogic(name) => return self.set_logic(item.statement.terms.text(name), item, script),
            Command::Reset => *self = Restrictions::default(),
            // These use no symbol, so that only the order of commands is at fault without a logic.
            Command::CheckSat | Command::Push(_) | Command::Pop(_) | Command::Request(_) => {}
            ref command if command.follows_logic() => {
                self.set_at = Some(item.source_map.at);
                self.needed = item.needs;
                script.findings.tolerate(Code::MissingLogic, || {
                    let error = Diagnostic::new(
                        Code::MissingLogic,
                        format!("no `{}` comes before this command", Kind::SetLogic.name()),
                    );
                    error
                        .at(item.source_map.span(Origin::STATEMENT))
                        .hint("`dl-logic --logic ALL` names the logic to set")
                })?;
            }
            _ => {}
        }
        Ok(())
    }

    fn set_logic(&mut self, name: &[u8], item: &Analysed, script: &mut Script) -> Result<()> {
        let (logic, earlier, span) = (Logic::named(name), self.set_at, item.source_map.span(Origin(0)));
        *self = Restrictions::new(logic.unwrap_or(Logic::ALL), Some(item.source_map.at));
        if self.logic.degree == Degree::Linear && script.findings.forbids(Case::BeyondCoefficients) {
            self.allowed = self.allowed - Need::BeyondCoefficients.only();
        }
        // A language without `set-logic` starts with its logic settled, and `dl-logic --set` may add the command.
        if let Some(earlier) = earlier.filter(|_| script.conventions().has_logic) {
            script.findings.tolerate(Code::LogicReset, || {
                let error = Diagnostic::new(Code::LogicReset, "the logic is set again without a `reset`");
                error.at(span).related(earlier.into(), "it was settled")
            })?;
        }
        let fault = match logic.map(Logic::owner) {
            Some(None) => return Ok(()),
            Some(Some(owner)) => format!("is a logic of {}, and not of the standard", owner.name()),
            None if name == b"QF_ALL" => "is a logic of cvc5, and not of the standard".into(),
            None if matches!(name, b"QF_FD" | b"QF_FPBV") => {
                "is a logic of z3, and not of the standard".into()
            }
            None => "is not the name of a logic".into(),
        };
        script.findings.tolerate(Code::UnknownLogic, || {
            let error = Diagnostic::new(Code::UnknownLogic, format!("{} {fault}", Quoted(name)));
            if fault.starts_with("is a logic") {
                return error.at(span);
            }
            error.at(span).hint("a name is ALL, or has in this order HO_, QF_, A, UF, BV, FP, DT, S and an arithmetic such as LIA")
        })
    }

    /// Raises each code once for the statement, at the first place that has it.
    #[cold]
    fn report(&self, unmet: Needs, item: &mut Analysed, script: &mut Script) -> Result<()> {
        let mut codes: Vec<Code> = unmet.iter().map(Need::code).collect();
        codes.dedup();
        let conventions = script.conventions();
        let Script { findings, signature, .. } = script;
        // An error ends the statement, so it should be the first fault of any kind.
        let is_strict = findings.mode == Mode::Strict;
        for code in codes {
            findings.tolerate(code, || {
                let wanted = unmet
                    .iter()
                    .filter(|need| is_strict || need.code() == code)
                    .fold(Needs::NONE, |needs, need| needs | need);
                let sites =
                    item.analysis.sites(wanted, item.statement, signature, conventions, item.source_map);
                let Some(site) = sites.into_iter().min_by_key(|site| site.span.start) else {
                    return Diagnostic::new(code, format!("the logic {} does not allow this", self.logic));
                };
                let message =
                    format!("not in the logic {}: {} {}", self.logic, site.subject, site.need.predicate());
                let error = Diagnostic::new(site.need.code(), message).at(site.span);
                let is_beyond = site.need == Need::BeyondCoefficients;
                let error = error.case(is_beyond.then_some(Case::BeyondCoefficients));
                let error = site.need.rule().into_iter().fold(error, Diagnostic::hint);
                self.wider_logic()
                    .filter(|logic| !is_beyond || logic.degree > Degree::Linear)
                    .into_iter()
                    .fold(error, |error, logic| error.hint(format!("the logic {logic} would allow it")))
            })?;
        }
        Ok(())
    }

    /// The least logic that admits the script so far, among those that extend the declared one if any does.
    fn wider_logic(&self) -> Option<Logic> {
        // How numerals were read follows from the logic, and is no reason to keep it.
        let needed = self.needed - Need::RealNumeral.only();
        let among = |eligible: &dyn Fn(Logic) -> bool| preferred(needed, Mode::Strict, eligible);
        among(&|logic| is_within(self.logic, logic)).or_else(|| among(&|_| true))
    }
}
