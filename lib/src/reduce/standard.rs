//! What a candidate must meet before a run is spent on it: no fault that the file it comes from does not have.
//!
//! The candidate's text is read as any input is, so sorts, scopes and the logic are all checked by the one typer.

use crate::diagnostic::{Code, Diagnostic, Mode, Result};
use crate::ir::{Logic, Script};
use crate::logic::Needs;
use crate::pipeline::{Input, Options};
use crate::problem::run;
use crate::transform::{Item, Next, Pass};

/// The warnings about what no solver refuses, and about the lack of a logic, which is for the solver to judge.
const HARMLESS: &str = "-shadowing,-unused-term-var,-redundant-pattern,-repeated-parameter,-after-exit,\
    -too-many-warnings,-missing-smt-logic";
/// The warnings that [`Faults::unmet`] makes needless.
const RESTRICTIONS: &str =
    "-forbidden-quant,-forbidden-array-sort,-forbidden-arith,-bad-arith-expr,-illegal-decl";

pub enum Standard {
    Anything,
    Parses,
    Types(Faults),
}

/// What lenient typing has let pass.
#[derive(Default)]
pub struct Faults {
    codes: Vec<Code>,
    /// What the script needs beyond its logic. One code covers several of these, and a solver may take only some.
    unmet: Needs,
    /// The logic in force, and what has been needed under it.
    logic: Option<(Logic, Needs)>,
}

impl Faults {
    fn end_logic(&mut self) {
        if let Some((logic, needs)) = self.logic.take() {
            self.unmet |= needs.monotone().unmet(logic, Mode::Strict);
        }
    }
}

impl Pass for Faults {
    fn reads_needs(&self) -> bool {
        true
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, _: &mut Script) -> Result<()> {
        match item.statement.logic() {
            Some(logic) => {
                self.end_logic();
                self.logic = Some((logic, Needs::NONE));
            }
            None => self.logic.iter_mut().for_each(|(_, needs)| *needs |= item.analysed().needs),
        }
        Ok(())
    }
}

fn parses(text: &[u8], options: &Options) -> bool {
    run(Input::bytes("", text), options.clone(), |job| job.parse()).is_ok()
}

impl Standard {
    /// Types a text.
    pub fn read(text: &[u8], name: &str, options: &Options) -> Result<Faults> {
        let mut faults = Faults::default();
        // To all but the parser, no input at all is a broken stream.
        let input = Input::bytes(name, if text.is_empty() { b"\n" } else { text });
        let mut options = options.clone();
        [HARMLESS, RESTRICTIONS].iter().try_for_each(|list| options.warnings.apply(list))?;
        let warnings = run(input, options, |job| job.feed(&mut faults))?;
        faults.codes = warnings.iter().map(|warning| warning.code).collect();
        faults.end_logic();
        Ok(faults)
    }

    /// The highest standard that a text meets, and the error that keeps it from typing.
    pub fn of(text: &[u8], name: &str, options: &Options) -> (Standard, Option<Diagnostic>) {
        match Standard::read(text, name, options) {
            Ok(faults) => (Standard::Types(faults), None),
            Err(error) => {
                (if parses(text, options) { Standard::Parses } else { Standard::Anything }, Some(error))
            }
        }
    }

    pub fn admits(&self, text: &[u8], options: &Options) -> bool {
        match self {
            Standard::Anything => true,
            Standard::Parses => parses(text, options),
            Standard::Types(known) => Standard::read(text, "", options).is_ok_and(|found| {
                (found.unmet - known.unmet).is_empty()
                    && found.codes.iter().all(|code| known.codes.contains(code))
            }),
        }
    }
}
