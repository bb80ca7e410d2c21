//! From a parsed statement to typed ones with their needs, held to the logic. Filters and editors share it.

use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{self, Script};
use crate::logic::{Analysed, Analysis, Needs, Restrictions, Shape, Tally};
use crate::source::{Origin, Position, SourceMap};
use crate::syntax::Statement;
use crate::transform::{Pass, SkimmedItem};
use crate::typing::Typer;
use crate::typing::smtlib::Skimmer;

/// Takes each typed statement with the logic's verdict on it, and gives the verdict that stands.
pub(crate) trait Receiver: FnMut(&mut Analysed, Result<()>, &mut Script) -> Result<()> {}

impl<F: FnMut(&mut Analysed, Result<()>, &mut Script) -> Result<()>> Receiver for F {}

pub(crate) struct Checker {
    typer: Box<dyn Typer>,
    skimmer: Skimmer<Shape>,
    logic: LogicCheck,
    /// Where the last statement of the script's own file starts.
    last_at: Position,
}

struct LogicCheck {
    analysis: Analysis,
    restrictions: Option<Restrictions>,
    analyses: bool,
}

impl LogicCheck {
    #[inline(always)]
    fn pass(
        &mut self,
        statement: &ir::Statement,
        source_map: &SourceMap,
        script: &mut Script,
        receive: &mut impl Receiver,
    ) -> Result<()> {
        let needs = if self.analyses { self.analysis.needs(statement, script)? } else { Needs::NONE };
        let mut item = Analysed { statement, source_map, needs, analysis: &mut self.analysis };
        let verdict = self.restrictions.as_mut().map_or(Ok(()), |it| it.check(&mut item, script));
        receive(&mut item, verdict, script)
    }
}

impl Checker {
    pub fn new(typer: Box<dyn Typer>, restrictions: Option<Restrictions>) -> Checker {
        let logic = LogicCheck { analysis: Analysis::default(), restrictions, analyses: true };
        Checker { typer, skimmer: Skimmer::default(), logic, last_at: Position::default() }
    }

    /// Gives every statement no needs.
    pub fn skip_analysis(&mut self) {
        self.logic.analyses = false;
    }

    pub fn last_at(&self) -> Position {
        self.last_at
    }

    #[inline(always)]
    pub fn statement(
        &mut self,
        parsed: &Statement,
        script: &mut Script,
        mut receive: impl Receiver,
    ) -> Result<()> {
        self.pass_by(parsed);
        self.typer.check(parsed, script, &mut |statement, source_map, script| {
            self.logic.pass(statement, source_map, script, &mut receive)
        })
    }

    /// Stands in for [`Self::statement`], if `parsed` is an assertion with no fault that `pass` takes without its terms.
    #[inline(never)]
    pub fn skim<'a>(
        &'a mut self,
        parsed: &'a Statement,
        script: &mut Script,
        pass: &dyn Pass,
    ) -> Option<SkimmedItem<'a>> {
        let LogicCheck { analysis, restrictions, analyses } = &mut self.logic;
        let (within, rules) = (pass.skims_within()?, self.typer.skim_rules(pass.writes_records())?);
        let allowed = restrictions.as_ref().map_or(Some(Needs::EVERY), Restrictions::granted)?;
        let granted = if *analyses { allowed & within } else { Needs::EVERY };
        let mut tally = Tally::new(analysis, granted)?;
        let needs = self.skimmer.accepts(parsed, script, rules, &mut tally).then(|| tally.needs())??;
        restrictions.iter_mut().for_each(|restrictions| restrictions.note(needs));
        self.pass_by(parsed);
        Some(SkimmedItem { parsed, record: None, amendments: self.skimmer.amendments(rules), needs })
    }

    #[inline(always)]
    fn pass_by(&mut self, parsed: &Statement) {
        if parsed.source_map.file.is_none() {
            self.last_at = parsed.source_map.at;
        }
    }

    /// Takes note of a statement that could not be parsed.
    pub fn skip(&mut self, partial: &Statement, script: &Script) {
        self.typer.skip(partial, script);
    }

    /// Ends the script. No statement is in hand, so what is found gets the place and the file of what it is about.
    pub fn finish(&mut self, script: &mut Script, mut receive: impl Receiver) -> Result<()> {
        self.typer.finish(&SourceMap::only(self.last_at), script, &mut |statement, source_map, script| {
            let (earlier, in_file) =
                (script.findings.pending.len(), |it| source_map.file.iter().fold(it, Diagnostic::in_file));
            let result = self.logic.pass(statement, source_map, script, &mut receive);
            let warnings = script.findings.pending.split_off(earlier);
            script.findings.pending.extend(warnings.into_iter().map(in_file));
            result.map_err(|error| match error.code {
                Code::Io | Code::ClosedPipe => error,
                _ => in_file(error.or_at(|| source_map.span(Origin::STATEMENT))),
            })
        })
    }
}
