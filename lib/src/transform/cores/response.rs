//! The cores in a solver's output.

use std::sync::Arc;

use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Buffer, Span};
use crate::syntax::NodeKind;
use crate::syntax::smtlib::{Expression, ResponseParser};

/// A label, or an assumption.
pub struct Member {
    pub name: Box<[u8]>,
    pub is_negated: bool,
    pub span: Span,
}

/// What a solver has said of one query.
#[derive(Default)]
pub struct Response {
    pub is_satisfiable: bool,
    /// How many lists it has given: one for `get-unsat-core`, and one for `get-unsat-assumptions`.
    pub lists: usize,
    pub members: Vec<Member>,
}

pub struct Cores {
    pub file: Arc<str>,
    /// One for each answer. If the file has none, its one response is for every query.
    pub responses: Vec<Response>,
    pub has_answers: bool,
}

fn member(expression: &Expression) -> Option<Member> {
    let (atom, is_negated) = match expression.after("not") {
        Some([atom]) => (atom, true),
        _ => (expression, false),
    };
    let name = atom.text.strip_prefix(b"|").and_then(|name| name.strip_suffix(b"|")).unwrap_or(&atom.text);
    atom.kind.is_some_and(NodeKind::is_symbol).then(|| Member {
        name: name.into(),
        is_negated,
        span: atom.span,
    })
}

impl Cores {
    /// A core is a list of symbols and negated symbols that follows `unsat`. Other responses are passed over.
    pub fn read(buffer: Buffer, file: Arc<str>) -> Result<Cores> {
        let (mut responses, mut takes_core) = (vec![Response::default()], true);
        for expression in Expression::read(buffer)? {
            if ResponseParser::ANSWERS.contains(&&*expression.text) {
                responses
                    .push(Response { is_satisfiable: *expression.text == *b"sat", ..Response::default() });
                takes_core = *expression.text == *b"unsat";
            } else if takes_core
                && expression.text.is_empty()
                && let Some(members) = expression.items.iter().map(member).collect::<Option<Vec<Member>>>()
                && let Some(response) = responses.last_mut()
            {
                response.lists += 1;
                response.members.extend(members);
            }
        }
        let has_answers = responses.len() > 1;
        responses.drain(..usize::from(has_answers));
        if responses.iter().all(|response| response.lists == 0) {
            let error = Diagnostic::new(Code::MissingAnswer, "the response has no unsatisfiable core");
            return Err(error
                .hint("a solver gives one after `unsat`, for `get-unsat-core` or `get-unsat-assumptions`"));
        }
        Ok(Cores { file, responses, has_answers })
    }
}
