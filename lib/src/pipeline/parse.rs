//! `dl-parse`: source text to the parsed stream.

use super::reader::{Empty, Statements, Step};
use super::{Job, Stop};
use crate::diagnostic::{Code, Diagnostic, Mode, Status};
use crate::stream::{self, Stage};

impl Job<'_> {
    /// Writes the parsed stream of each input.
    pub fn parse(mut self) -> Status {
        let _ = self.each_script(Empty::Script, Self::parse_script);
        self.write_failure();
        self.finish()
    }

    fn parse_script(&mut self, statements: &mut Statements) -> Result<(), Stop> {
        if statements.header.stage != Stage::Parsed {
            return Err(self
                .stop(&Diagnostic::new(Code::Usage, "the input is a typed stream, which is past parsing")));
        }
        self.findings(statements, Mode::Strict)?;
        self.output
            .put(|out| stream::write_begin(out, &statements.header))
            .map_err(|error| self.stop(&error))?;
        while let Step::Statement = self.next(statements)? {
            self.output
                .put(|out| stream::write_parsed(out, &statements.current))
                .map_err(|error| self.stop(&error))?;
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
