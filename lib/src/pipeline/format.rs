//! `dl-fmt`: SMT-LIB text with the same tokens and comments, laid out.

use std::io;

use super::scripts::encoding_warning;
use super::text::{self, buffer};
use super::{Input, Job};
use crate::diagnostic::{Code, Diagnostic, Findings, Mode, Result, Status};
pub use crate::format::Info;
use crate::format::{self, Outcome, Spliced};
use crate::output::{Output, SharedSpool};
use crate::source::{Encoding, Language};

/// What becomes of the formatted text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Formatted {
    /// It goes to the job's output. After a failure it ends in a syntax error.
    #[default]
    Written,
    /// The name of each input that differs from it is written, and the status is then [`Status::NOT_FORMATTED`].
    Compared,
    /// It replaces each file that differs from it.
    InPlace,
}

/// The options of [`Job::format`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FormatOptions {
    /// The width of a line. With none, the layout stays as it is.
    pub width: Option<usize>,
    /// The headers to set.
    pub infos: Vec<Info>,
    /// What to do with the result.
    pub result: Formatted,
}

impl Default for FormatOptions {
    fn default() -> Self {
        FormatOptions { width: Some(format::WIDTH), infos: Vec::new(), result: Formatted::default() }
    }
}

impl Job<'_> {
    /// Lays out SMT-LIB scripts and responses, which need only be balanced s-expressions.
    pub fn format(mut self, options: FormatOptions) -> Status {
        let mut differs = false;
        while let Some(input) = self.inputs.next().filter(|_| !self.output.has_failed()) {
            match self.format_input(&input, &options) {
                Ok(outcome) => differs |= outcome == Outcome::Changed,
                Err(error) if self.output.has_failed() => self.fail(&error),
                Err(error) => self.fail(&error.in_file(&input.name())),
            }
            if self.failure.is_some() && options.result == Formatted::Written {
                self.spoil_output("dl-fmt");
                break;
            }
        }
        match self.finish() {
            Status::SUCCESS if differs && options.result == Formatted::Compared => Status::NOT_FORMATTED,
            status => status,
        }
    }

    fn format_input(&mut self, input: &Input, options: &FormatOptions) -> Result<Outcome> {
        match options.result {
            Formatted::Written => self.format_to(input, options, &self.output.clone()),
            Formatted::Compared => {
                match self.format_to(input, options, &Output::new(Box::new(io::sink())))? {
                    Outcome::Same => Ok(Outcome::Same),
                    Outcome::Changed => self.list("", input).map(|()| Outcome::Changed),
                }
            }
            Formatted::InPlace => {
                let (path, spool) = (text::replaceable(input)?, SharedSpool::default());
                let output = Output::new(Box::new(spool.clone()));
                let outcome = self.format_to(input, options, &output)?;
                if outcome == Outcome::Changed {
                    output.flush()?;
                    text::replace(path, |file| spool.take().drain_into(file))?;
                }
                Ok(outcome)
            }
        }
    }

    fn format_to(&mut self, input: &Input, options: &FormatOptions, output: &Output) -> Result<Outcome> {
        let text = self.open_text(input)?;
        let mut is_changed = false;
        if options.width.is_none() {
            let mark = text.mark()?;
            output.put(|out| out.extend_from_slice(mark))?;
        } else if text.encoding != Encoding::Bytes {
            let mut findings = Findings::new(Mode::Strict, self.options.warnings.clone());
            encoding_warning(text.encoding, &input.name(), &mut findings)?;
            findings.pending.iter().for_each(&mut self.report);
            is_changed = true;
        }
        let edited = match &options.infos[..] {
            [] => text.buffer,
            _ if text.language == Language::Response => {
                return Err(Diagnostic::new(
                    Code::Usage,
                    "this is a solver's response, which has no headers",
                ));
            }
            infos => {
                let held = text.hold()?;
                let splices = format::set_headers(buffer(held.clone()), infos)?;
                is_changed |= !splices.is_empty();
                buffer(Spliced::new(held, splices))
            }
        };
        let outcome = match options.width {
            Some(width) => format::lay_out(edited, width, output)?,
            None => format::copy(edited, output).map(|()| Outcome::Same)?,
        };
        Ok(if is_changed { Outcome::Changed } else { outcome })
    }
}
