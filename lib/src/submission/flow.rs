//! The order of commands (section 4.1.1 of SMT-LIB).

use super::Rigor;
use crate::diagnostic::{Case, Code, Diagnostic, Findings, Quoted, Result, counted};
use crate::source::Position;
use crate::syntax::{Effect, Field, Kind, Statement};

/// The execution modes. Which of sat and unsat a query leads to, only a solver can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    Start,
    Assert,
    Answered,
    Exited,
}

pub struct Flow {
    rigor: Rigor,
    mode: Mode,
    has_logic: bool,
    has_query: bool,
    /// The depth that each open `push` led from, and its place.
    pushes: Vec<(u64, Position)>,
    depth: u64,
    /// For each level that has one, the first assertion that no query has seen.
    unchecked: Vec<(u64, Position)>,
}

fn is_start_option(key: &[u8]) -> bool {
    const PRODUCED: [&str; 6] =
        ["assertions", "assignments", "models", "proofs", "unsat-assumptions", "unsat-cores"];
    matches!(key, b":global-declarations" | b":interactive-mode" | b":random-seed")
        || key
            .strip_prefix(b":produce-")
            .is_some_and(|what| PRODUCED.iter().any(|known| known.as_bytes() == what))
}

impl Flow {
    pub fn new(rigor: Rigor) -> Flow {
        Flow {
            rigor,
            mode: Mode::Start,
            has_logic: false,
            has_query: false,
            pushes: Vec::new(),
            depth: 0,
            unchecked: Vec::new(),
        }
    }

    /// The mode moves on even after a fault, so that one missing command gives one error.
    pub fn statement(&mut self, statement: &Statement, findings: &mut Findings) -> Result<()> {
        let (kind, key, before) =
            (statement.kind, statement.field_text(Field::Key).unwrap_or_default(), self.mode);
        let (allowed, after): (&[Mode], Mode) = match kind {
            Kind::SetLogic => (&[Mode::Start], Mode::Assert),
            Kind::SetOption if self.rigor == Rigor::Standard && is_start_option(key) => {
                (&[Mode::Start], before)
            }
            Kind::GetInfo if matches!(key, b":all-statistics" | b":reason-unknown") => {
                (&[Mode::Answered], before)
            }
            Kind::SetOption | Kind::SetInfo | Kind::GetInfo | Kind::GetOption | Kind::Echo => {
                (&[before], before)
            }
            Kind::Reset => (&[before], Mode::Start),
            Kind::ResetAssertions => (&[before], if before == Mode::Start { before } else { Mode::Assert }),
            Kind::Exit => (&[before], Mode::Exited),
            Kind::GetAssertions => (&[Mode::Assert, Mode::Answered], before),
            Kind::GetModel
            | Kind::GetValue
            | Kind::GetAssignment
            | Kind::GetProof
            | Kind::GetUnsatCore
            | Kind::GetUnsatAssumptions => (&[Mode::Answered], before),
            Kind::CheckSat | Kind::CheckSatAssuming => (&[Mode::Assert, Mode::Answered], Mode::Answered),
            Kind::Unchecked => (&[before], before),
            _ => match kind.of_solver() {
                Some((_, Effect::Queries)) => (&[Mode::Assert, Mode::Answered], Mode::Answered),
                Some((_, Effect::Inquires)) => (&[Mode::Assert, Mode::Answered], before),
                _ => (&[Mode::Assert, Mode::Answered], Mode::Assert),
            },
        };
        self.mode = after;
        self.has_logic |= matches!(after, Mode::Assert | Mode::Answered);
        let effect = self.follow(statement, findings);
        let fault = match (before, allowed) {
            (Mode::Exited, _) => "comes after `exit`",
            _ if allowed.contains(&before) => return effect,
            (_, [Mode::Start]) => "comes after the logic is set, and can only come before",
            (Mode::Start, _) => "comes before any `set-logic`",
            _ => "does not follow a query: it needs a `check-sat` with no change to the assertions since",
        };
        let subject = Quoted(if kind == Kind::SetOption { key } else { kind.name().as_bytes() });
        let case = (before == Mode::Exited).then_some(Case::AfterExit);
        Err(Diagnostic::new(Code::CommandOrder, format!("{subject} {fault}")).case(case))
    }

    /// Keeps track of the levels, and of the assertions in them that no query has seen.
    fn follow(&mut self, statement: &Statement, findings: &mut Findings) -> Result<()> {
        let at = statement.source_map.at;
        let levels = || {
            statement
                .field_text(Field::Levels)
                .map_or(1, |digits| lexical_core::parse(digits).unwrap_or(u64::MAX))
        };
        match statement.kind {
            Kind::Assert if self.unchecked.last().is_none_or(|&(level, _)| level < self.depth) => {
                self.unchecked.push((self.depth, at))
            }
            kind if matches!(kind, Kind::CheckSat | Kind::CheckSatAssuming)
                || matches!(kind.of_solver(), Some((_, Effect::Queries))) =>
            {
                self.has_query = true;
                self.unchecked.clear();
            }
            Kind::Push if levels() > 0 => {
                self.pushes.push((self.depth, at));
                self.depth = self.depth.saturating_add(levels());
            }
            Kind::Pop => {
                self.depth = self.depth.checked_sub(levels()).ok_or_else(|| {
                    let message = format!(
                        "this `pop` lacks its `push`: it takes {} with {} pushed",
                        counted(levels() as usize, "level"),
                        self.depth
                    );
                    Diagnostic::new(Code::CommandOrder, message).case(Case::PopWithoutPush)
                })?;
                while self.pushes.pop_if(|(from, _)| *from >= self.depth).is_some() {}
                self.discard_from(self.depth.saturating_add(1), findings)?;
            }
            Kind::Reset | Kind::ResetAssertions => {
                (self.depth, self.pushes) = (0, Vec::new());
                self.discard_from(0, findings)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn discard_from(&mut self, level: u64, findings: &mut Findings) -> Result<()> {
        let kept = self.unchecked.partition_point(|&(asserted, _)| asserted < level);
        let Some((_, at)) = self.unchecked.drain(kept..).next() else { return Ok(()) };
        let message = "no query sees this assertion, or those that follow it at its level";
        findings.warn(Code::IgnoredCommand, || Diagnostic::new(Code::IgnoredCommand, message).at(at.into()))
    }

    pub fn end(&mut self, last: Position, findings: &mut Findings) -> Result<()> {
        self.discard_from(0, findings)?;
        if let Some(&(_, at)) = self.pushes.first() {
            findings.warn(Code::UnclosedPush, || {
                Diagnostic::new(Code::UnclosedPush, "this `push` is never popped").at(at.into())
            })?;
        }
        let required = [
            (self.has_logic, "has no `set-logic`", None),
            (self.has_query || self.rigor == Rigor::Dolmen, "has no `check-sat`", None),
            (self.mode == Mode::Exited, "does not end with `exit`", Some(Case::MissingExit)),
        ];
        match required.into_iter().find(|(holds, ..)| !holds) {
            Some((_, fault, case)) => {
                Err(Diagnostic::new(Code::MissingCommand, format!("the script {fault}"))
                    .case(case)
                    .at(last.into()))
            }
            None => Ok(()),
        }
    }
}
