//! One pass over a buffer: parsing, typing and the logic's restrictions, going on after every error.

use std::io;
use std::sync::Arc;

use super::Document;
use crate::diagnostic::{Diagnostic, Findings, Result};
use crate::ir::{self, Script, Signature};
use crate::logic::{Analysed, Analysis, Restrictions};
use crate::source::{Buffer, Language, Origin, Places, Text};
use crate::stream::{Header, Stage};
use crate::syntax::{self, Field, Kind, Node, Parser, Search, Statement};
use crate::typing;

/// How many warnings are reported unless the options say otherwise.
const MAX_WARNINGS: u64 = 1000;

/// What a pass tells. For each statement the calls come in the order of these methods.
pub trait Observer {
    /// Whether goals are typed as assertions. TPTP's and Zipperposition's are otherwise held back, to be
    /// joined at the end, when their places are gone.
    const ASSERTS_GOALS: bool = false;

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

fn make_assertion(parsed: &mut Statement, language: Language) {
    const AXIOM: &[u8] = b"axiom";
    if language == Language::Zf && parsed.kind == Kind::Goal {
        parsed.kind = Kind::Assert;
    } else if let Some(role) = parsed.first(Field::Role)
        && matches!(parsed.text(parsed.node(role)), b"conjecture" | b"question")
    {
        let mut text = parsed.text_from(Node { text: Text::default(), ..parsed.node(role) }).to_vec();
        parsed.nodes[role.0 as usize].text = Text::store(&mut text, AXIOM);
        parsed.seal(&text);
    }
}

/// Reports the warnings that wait and the error, if any, of the statement at `places`.
fn conclude(result: Result<()>, places: &Places, script: &mut Script, observer: &mut impl Observer) {
    let error = result.err().map(|error| error.or_at(|| places.span(Origin::STATEMENT)));
    for diagnostic in script.findings.pending.drain(..).chain(error) {
        observer.report(places.file.iter().fold(diagnostic, Diagnostic::in_file));
    }
}

impl Document {
    pub(super) fn check<O: Observer>(&self, observer: &mut O) {
        let options = &self.options;
        let search = Search { file: self.path.as_deref(), include_dirs: &options.include_dirs };
        let mut parser = parser(self.text.body(), self.language, &search);
        let mut parsed = Statement::default();
        // The first statement may settle the version of the language.
        let mut next = parser.parse(&mut parsed);
        let (language, file) = (parser.language(), Arc::<str>::from("<buffer>"));
        let mut typer =
            typing::typer(&Header { stage: Stage::Parsed, language, file: file.clone() }, options.logic);
        let mut policy = options.warnings.clone();
        policy.max_shown.get_or_insert(MAX_WARNINGS);
        let findings = Findings::new(options.mode, policy);
        let mut script = Script { file, language, signature: Signature::default(), findings };
        let (mut analysis, mut restrictions) =
            (Analysis::default(), Restrictions::start(language, options.logic));
        let mut last_at = Default::default();
        while !observer.is_done() {
            let has_ended = match next {
                Ok(has_more) => !has_more,
                Err(error) => {
                    observer.unparsed(&parsed, &script);
                    let is_located = error.span.is_some();
                    conclude(Err(error), &parsed.places, &mut script, observer);
                    if !is_located || parser.recover().is_err() {
                        break;
                    }
                    typer.skip(&parsed, &script);
                    next = parser.parse(&mut parsed);
                    continue;
                }
            };
            if has_ended {
                parsed.clear();
                parsed.places = Places::only(last_at);
            } else {
                observer.parsed(&parsed, &script);
                if O::ASSERTS_GOALS {
                    make_assertion(&mut parsed, language);
                }
            }
            if parsed.places.file.is_none() {
                last_at = parsed.places.at;
            }
            let mut emit = |statement: &ir::Statement, script: &mut Script| {
                let needs = analysis.needs(statement, script)?;
                let mut item = Analysed { statement, places: &parsed.places, needs, analysis: &mut analysis };
                observer.typed(&item, &parsed, script);
                restrictions.check(&mut item, script)
            };
            let result = if language == Language::Response {
                // Its names are those of a script that we do not have.
                Ok(())
            } else if has_ended {
                typer.finish(&mut script, &mut emit)
            } else {
                typer.check(&parsed, &mut script, &mut emit)
            };
            conclude(result, &parsed.places, &mut script, observer);
            if has_ended {
                break;
            }
            observer.checked(&parsed, &script);
            next = parser.parse(&mut parsed);
        }
        script.findings.summarize();
        conclude(Ok(()), &Places::default(), &mut script, observer);
    }
}
