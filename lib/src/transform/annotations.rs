//! What passes must know of attributes: patterns, labels, and those that are kept as text.

use super::Builder;
use crate::diagnostic::Result;
use crate::ir::{Command, Head, Statement, TermId, Terms};

/// The words of some text in the syntax of SMT-LIB, without their bars. Any of them may be a name.
pub fn names_in(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let is_break = |byte: &u8| byte.is_ascii_whitespace() || b"()|\"".contains(byte);
    let mut rest = text;
    std::iter::from_fn(move || {
        loop {
            let (&first, after) = rest.split_first()?;
            if matches!(first, b'|' | b'"') {
                let length = memchr::memchr(first, after).unwrap_or(after.len());
                rest = after.get(length + 1..).unwrap_or_default();
                if first == b'|' {
                    return Some(&after[..length]);
                }
            } else if is_break(&first) {
                rest = after;
            } else {
                let word;
                (word, rest) = rest.split_at(rest.iter().position(is_break).unwrap_or(rest.len()));
                return Some(word);
            }
        }
    })
}

/// By node, whether it has a label in it.
pub fn holding_labels(terms: &Terms) -> Vec<bool> {
    let mut holds: Vec<bool> = Vec::with_capacity(terms.nodes().len());
    for node in terms.nodes() {
        let is_below = terms.arguments(node).iter().any(|part| holds[part.0 as usize]);
        holds.push(is_below || matches!(node.head, Head::Named(_)));
    }
    holds
}

/// By node, whether it is a pattern or a part of one.
pub fn within_patterns(terms: &Terms) -> Vec<bool> {
    let mut within = vec![false; terms.nodes().len()];
    for (index, node) in terms.nodes().iter().enumerate().rev() {
        if within[index] || node.head == Head::Pattern {
            within[index] = true;
            terms.arguments(node).iter().for_each(|part| within[part.0 as usize] = true);
        }
    }
    within
}

/// An annotated term with only the attributes that `is_kept`, or the term itself if that leaves none.
pub fn keep_attributes(
    builder: &mut Builder,
    annotated: TermId,
    is_kept: impl Fn(TermId, &Terms) -> bool,
) -> Result<TermId> {
    let [term, ref attributes @ ..] = *builder.arguments(annotated) else { return Ok(annotated) };
    let kept = attributes.iter().copied().filter(|&attribute| is_kept(attribute, &builder.terms));
    match [term].into_iter().chain(kept).collect::<Vec<TermId>>() {
        parts if parts.len() > attributes.len() => Ok(annotated),
        parts if parts.len() == 1 => Ok(term),
        parts => builder.node(Head::Annotated, &parts),
    }
}

impl Statement {
    /// The terms of a `get-value` that are kept as text, because they have an abstract value.
    pub fn texts_of_values(&self) -> impl Iterator<Item = &[u8]> {
        let asked = if let Command::GetValue(list) = self.command { self.terms.list(list) } else { &[] };
        asked.iter().filter_map(|&term| match self.terms[term].head {
            Head::Attribute(text) => Some(self.terms.text(text)),
            _ => None,
        })
    }
}
