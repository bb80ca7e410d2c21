//! `dl-parse`: source text to the parsed stream.

use super::scripts::{Empty, Statements, Step};
use super::{Job, Stop};
use crate::diagnostic::{Mode, Status};
use crate::source::{Language, name};
use crate::stream::{self, Amendments};
use crate::syntax::{Field, Kind};

/// How many statements are searched for a `set-logic`, so that the cost does not follow the size of the input.
const PREAMBLE_STATEMENTS: usize = 5000;

/// What the start of a script says of it, whether or not the script is well formed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Preamble {
    /// Its language, with the version that it states.
    pub language: Language,
    /// The name in its first `set-logic`, if that comes before any assertion or syntax error.
    pub logic: Option<String>,
}

impl Job<'_> {
    /// Writes the parsed stream of each input.
    pub fn parse(mut self) -> Status {
        let _ = self.each_script(Empty::Script, Self::parse_script);
        self.write_failure();
        self.finish()
    }

    /// Parses the first script up to its first assertion, and types nothing. None if no script can be opened.
    pub fn preamble(mut self) -> Option<Preamble> {
        let statements = &mut self.next_script(None, Empty::Script).ok()??;
        self.require_parsed(statements).and_then(|()| self.findings(statements, Mode::Strict)).ok()?;
        let mut preamble = Preamble { language: statements.header.language, logic: None };
        for _ in 0..PREAMBLE_STATEMENTS {
            match (self.next(statements), statements.current.kind) {
                (Ok(Step::Statement), Kind::SetLogic) if preamble.logic.is_none() => {
                    preamble.logic = statements.current.field_text(Field::Logic).map(name::of_bytes);
                }
                (Ok(Step::Statement), kind) if kind != Kind::Assert => {}
                _ => break,
            }
        }
        Some(preamble)
    }

    fn parse_script(&mut self, statements: &mut Statements) -> Result<(), Stop> {
        self.require_parsed(statements)?;
        self.findings(statements, Mode::Strict)?;
        self.output
            .put(|out| stream::write_begin(out, &statements.header))
            .map_err(|error| self.stop(&error))?;
        while let Step::Statement = self.next(statements)? {
            let written = self.output.write_in_parts(|out, outlet| {
                stream::write_parsed(out, &statements.current, Amendments::default(), outlet);
                Ok(())
            });
            written.map_err(|error| self.stop(&error))?;
        }
        if self.failure.is_some() {
            return Err(Stop);
        }
        self.output.put(stream::write_end).map_err(|error| self.stop(&error))
    }

    /// Ends a stream with the run's failure, if it has one.
    pub(super) fn write_failure(&mut self) {
        if let Some(failure) = self.failure {
            // The flush that ends the run reports a failed write.
            let _ = self.output.put(|out| stream::write_error(out, failure.status, failure.code));
        }
    }
}
