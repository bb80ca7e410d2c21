//! One pass over a buffer: parsing, typing and the logic's restrictions, going on after every error.

use std::io;
use std::sync::Arc;

use super::Document;
use crate::diagnostic::{Diagnostic, Findings, Result};
use crate::ir::{Conventions, Script};
use crate::logic::{Analysed, Restrictions};
use crate::pipeline::Checker;
use crate::source::{Buffer, Language, Origin, SourceMap, Span};
use crate::stream::{Header, Stage};
use crate::syntax::{self, Parser, Search, Statement};
use crate::typing;

/// How many warnings are reported unless the options say otherwise.
const MAX_WARNINGS: u64 = 1000;

/// What a pass tells. For each statement the calls come in the order of these methods.
pub trait Observer {
    /// A statement has been read whole.
    fn parsed(&mut self, _parsed: &Statement, _script: &Script) {}

    /// A statement has a syntax error. Its text goes on to the next statement.
    fn unparsed(&mut self, _partial: &Statement, _script: &Script) {}

    /// One of the typed statements that `parsed` gives, whether or not the logic allows it.
    fn typed(&mut self, _item: &Analysed, _parsed: &Statement, _script: &Script) {}

    /// An error or a warning. It names a file only if that is an included one.
    fn report(&mut self, _diagnostic: Diagnostic) {}

    /// All has been said about a statement that was read whole.
    fn checked(&mut self, _parsed: &Statement, _script: &Script) {}

    /// Whether the rest of the buffer is of no interest.
    fn is_done(&self) -> bool {
        false
    }
}

pub fn buffer(text: &str) -> Buffer {
    Buffer::new(Box::new(io::Cursor::new(text.to_owned())))
}

pub fn parser(text: &str, language: Language, search: &Search) -> Box<dyn Parser> {
    syntax::parser(language, buffer(text), search)
}

/// Reports the warnings that wait and the error, if any, of the statement at `source_map`.
fn conclude(result: Result<()>, source_map: &SourceMap, script: &mut Script, observer: &mut impl Observer) {
    let error = result.err().map(|error| error.or_at(|| source_map.span(Origin::STATEMENT)));
    for diagnostic in script.findings.pending.drain(..).chain(error) {
        observer.report(source_map.file.iter().fold(diagnostic, Diagnostic::in_file));
    }
}

impl Document {
    pub(super) fn check(&self, observer: &mut impl Observer) {
        let options = &self.options;
        let search = Search { file: self.path.as_deref(), include_dirs: &options.include_dirs };
        let mut parser = parser(self.text.body(), self.language, &search);
        let mut parsed = Statement::default();
        // The first statement may settle the version of the language.
        let mut next = parser.parse(&mut parsed);
        let (language, file) = (parser.language(), Arc::<str>::from("<buffer>"));
        let rules = typing::rules(
            &Header { stage: Stage::Parsed, language, file: file.clone(), status: None },
            options.logic,
        );
        let mut checker =
            Checker::new(rules, Some(Restrictions::start(Conventions::of(language), options.logic)));
        let mut policy = options.warnings.clone();
        policy.max_shown.get_or_insert(MAX_WARNINGS);
        let findings = Findings::new(options.mode, policy);
        let mut script = Script::new(file, language, findings);
        match options.read_theories() {
            Ok(theories) => script.signature.theories = theories,
            Err(error) => return observer.report(error),
        }
        while !observer.is_done() {
            match next {
                Ok(true) => {
                    observer.parsed(&parsed, &script);
                    // The names in a response are those of a script that we do not have.
                    let result = if language == Language::Response {
                        Ok(())
                    } else {
                        checker.statement(&parsed, &mut script, |item, verdict, script| {
                            // What a language has built in stands nowhere in the buffer.
                            let Span { start, end } = item.source_map.span(Origin::STATEMENT);
                            if start != end {
                                observer.typed(item, &parsed, script);
                            }
                            verdict
                        })
                    };
                    conclude(result, &parsed.source_map, &mut script, observer);
                    observer.checked(&parsed, &script);
                }
                Ok(false) => {
                    let result = checker.finish(&mut script, |_, verdict, _| verdict);
                    conclude(result, &SourceMap::only(checker.last_at()), &mut script, observer);
                    break;
                }
                Err(error) => {
                    observer.unparsed(&parsed, &script);
                    let is_located = error.span.is_some();
                    conclude(Err(error), &parsed.source_map, &mut script, observer);
                    if !is_located || parser.recover().is_err() {
                        break;
                    }
                    checker.skip(&parsed, &script);
                }
            }
            next = parser.parse(&mut parsed);
        }
        script.findings.summarize();
        conclude(Ok(()), &SourceMap::default(), &mut script, observer);
    }
}
