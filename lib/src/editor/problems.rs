//! A buffer's diagnostics, each at a place in the buffer.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use foldhash::HashMap;

use super::check::Observer;
use super::text::Text;
use super::{Document, Location, Point};
use crate::diagnostic::{Code, Diagnostic, Findings, Severity};
use crate::ir::Script;
use crate::source::{Origin, Position, Span, name};
use crate::syntax::Statement;

/// No editor shows more to any purpose, and each error costs a search for the name that was meant.
const MAX_ERRORS: usize = 1000;

/// A diagnostic with its places as an editor counts them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Problem {
    /// What is wrong.
    pub diagnostic: Diagnostic,
    /// What is at fault, or the `include` that leads to it.
    pub range: Range<Point>,
    /// Other places that bear on it, each with what it is.
    pub related: Vec<(Location, String)>,
}

struct Collector<'a> {
    text: &'a Text,
    problems: Vec<Problem>,
    errors: usize,
    /// Where the buffer's last statement ends, so that an `include` at work comes after it.
    reached: Position,
    included: HashMap<Arc<str>, Option<Text>>,
}

impl Collector<'_> {
    fn location(&mut self, file: Option<&Arc<str>>, span: Span) -> Option<Location> {
        let text = match file {
            Some(file) => self.included.entry(file.clone()).or_insert_with(|| Text::read(file)).as_ref()?,
            None => self.text,
        };
        Some(Location { file: file.map(|file| name::path(file)), range: text.points(&text.range(span)) })
    }

    /// The directive that names `file`, or else the next one. Parsers keep their places to themselves.
    fn directive(&self, file: &str) -> Range<usize> {
        let (text, from) = (self.text.as_str(), self.text.locate(self.reached));
        let name = Path::new(file).file_name().and_then(|name| name.to_str()).unwrap_or(file);
        let mut directives = text[from..].match_indices("include").filter_map(|(at, _)| {
            let start = from + at;
            let before = text[..start].rsplit(['\n', '\r']).next()?;
            let line = text[start..].split(['\n', '\r']).next()?;
            (!before.contains(['%', '#'])).then_some(start..start + line.len())
        });
        let named = directives.clone().find(|range| text[range.clone()].contains(name));
        named.or_else(|| directives.next()).unwrap_or(from..from)
    }
}

impl Observer for Collector<'_> {
    fn report(&mut self, diagnostic: Diagnostic) {
        self.errors += usize::from(diagnostic.severity == Severity::Error);
        let file = diagnostic.file.as_ref();
        let fault = file.and(diagnostic.span).map(|span| (span, "in this included file".to_owned()));
        let related = fault
            .into_iter()
            .chain(diagnostic.related.iter().cloned())
            .filter_map(|(span, what)| Some((self.location(file, span)?, what)))
            .collect();
        let range = match file {
            Some(file) => self.directive(file),
            None => self.text.range(diagnostic.span.unwrap_or_default()),
        };
        self.problems.push(Problem { range: self.text.points(&range), diagnostic, related });
    }

    fn checked(&mut self, parsed: &Statement, _: &Script) {
        if parsed.source_map.file.is_none() {
            self.reached = parsed.source_map.span(Origin::STATEMENT).end;
        }
    }

    fn is_done(&self) -> bool {
        self.errors > MAX_ERRORS
    }
}

impl Document {
    /// The errors and warnings of the whole buffer. Each call checks it anew, with the files that it includes.
    pub fn problems(&self) -> Vec<Problem> {
        let (problems, errors, reached, included) = Default::default();
        let mut collector = Collector { text: &self.text, problems, errors, reached, included };
        if self.text.mark_length() > 0 {
            let mut findings = Findings::new(self.options.mode, self.options.warnings.clone());
            let message = "the text starts with a byte-order mark, which solvers refuse";
            let fatal = findings.warn(Code::Encoding, || Diagnostic::new(Code::Encoding, message)).err();
            findings.pending.into_iter().chain(fatal).for_each(|warning| collector.report(warning));
        }
        self.check(&mut collector);
        if collector.is_done()
            && let Some(last) =
                collector.problems.iter_mut().rfind(|last| last.diagnostic.severity == Severity::Error)
        {
            let message = format!("checking stops here, after {MAX_ERRORS} errors");
            last.diagnostic = Diagnostic::new(Code::LimitReached, message);
            last.related.clear();
        }
        collector.problems
    }
}
