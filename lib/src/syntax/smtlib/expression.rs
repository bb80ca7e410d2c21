//! S-expressions as trees, for the declarations of theories (section 3.7). Those are small and shallow.

use super::lexer::Lexer;
use super::token::TokenKind;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Buffer, Language, Span};
use crate::syntax::NodeKind;

/// This bounds all recursion over an expression.
const MAX_DEPTH: usize = 64;

#[derive(Debug)]
pub struct Expression {
    /// There is none for a list or a reserved word.
    pub kind: Option<NodeKind>,
    /// It is empty for a list.
    pub text: Box<[u8]>,
    pub items: Vec<Expression>,
    pub span: Span,
}

impl Expression {
    /// All the expressions of a text.
    pub fn read(buffer: Buffer) -> Result<Vec<Expression>> {
        let mut lexer = Lexer::new(buffer, Language::Smtlib27);
        let (mut open, mut items): (Vec<(Span, Vec<Expression>)>, _) = Default::default();
        loop {
            let token = lexer.next()?;
            let span = lexer.cursor.span(token.extent());
            let fault = |code, span, message: &str| Err(Diagnostic::new(code, message).at(span));
            match (token.kind, open.last()) {
                (TokenKind::End, None) => return Ok(items),
                (TokenKind::End, Some(&(span, _))) => {
                    return fault(Code::Parsing, span, "this `(` is never closed");
                }
                (TokenKind::Open, _) if open.len() == MAX_DEPTH => {
                    return fault(
                        Code::LimitReached,
                        span,
                        &format!("lists nest more than {MAX_DEPTH} deep"),
                    );
                }
                (TokenKind::Open, _) => open.push((span, std::mem::take(&mut items))),
                (TokenKind::Close, _) => {
                    let Some((start, outer)) = open.pop() else {
                        return fault(Code::Parsing, span, "this `)` closes nothing");
                    };
                    let (inner, span) =
                        (std::mem::replace(&mut items, outer), Span { start: start.start, end: span.end });
                    items.push(Expression { kind: None, text: Box::default(), items: inner, span });
                }
                (kind, _) => {
                    let kind = if let TokenKind::Atom(kind) = kind { Some(kind) } else { None };
                    items.push(Expression {
                        kind,
                        text: lexer.cursor.text(token.extent()).into(),
                        items: Vec::new(),
                        span,
                    });
                }
            }
        }
    }

    /// The items after the first, if it is a list that starts with `word`.
    pub fn after(&self, word: &str) -> Option<&[Expression]> {
        self.items.split_first().filter(|(first, _)| *first.text == *word.as_bytes()).map(|(_, rest)| rest)
    }

    /// The symbol and the indices, if it is an identifier.
    pub fn identifier(&self) -> Option<(&[u8], &[Expression])> {
        let (name, indices) = self.after("_").map_or(Some((self, &[][..])), <[Expression]>::split_first)?;
        (name.kind == Some(NodeKind::Symbol) && name.items.is_empty()).then_some((&name.text, indices))
    }

    /// The identifier at the top of a sort, and its arguments.
    pub fn application(&self) -> (&Expression, &[Expression]) {
        self.items.split_first().filter(|_| self.identifier().is_none()).unwrap_or((self, &[]))
    }
}
