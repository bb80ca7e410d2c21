//! The header and the numbering of DIMACS.

use std::ops::Range;

use foldhash::HashMap;

use super::lexer::{Syntax, Token};
use super::tree::Tree;
use super::{Splice, Spliced};
use crate::diagnostic::Result;
use crate::reduce::search::Search;

fn variable(word: &[u8]) -> Option<u64> {
    lexical_core::parse(word.strip_prefix(b"-").unwrap_or(word)).ok()
}

/// Where the header is, the highest variable, and the number of clauses.
fn counts(text: &[u8]) -> Option<(Range<usize>, u64, u64)> {
    let mut words =
        Syntax::Dimacs.tokens(text).filter(|(token, _)| *token == Token::Word).map(|(_, range)| range);
    let (header, mut highest, mut clauses) = (words.next()?, 0, 0);
    for word in words {
        let variable = variable(&text[word])?;
        (highest, clauses) = (highest.max(variable), clauses + u64::from(variable == 0));
    }
    Some((header, highest, clauses))
}

/// Whether the text has a header that its clauses keep to. A wrong one may be the bug.
pub fn has_counts(text: &[u8]) -> bool {
    counts(text).is_some_and(|(header, highest, clauses)| {
        let words: Vec<&[u8]> =
            text[header].split(u8::is_ascii_whitespace).filter(|it| !it.is_empty()).collect();
        matches!(words[..], [b"p", b"cnf", first, second]
            if variable(first) >= Some(highest) && variable(second) == Some(clauses))
    })
}

pub fn recounted(text: &[u8]) -> Option<Vec<u8>> {
    let (header, highest, clauses) = counts(text)?;
    Some(
        [&text[..header.start], format!("p cnf {highest} {clauses}").as_bytes(), &text[header.end..]]
            .concat(),
    )
}

/// Numbers the variables from 1 with no gaps, in the same order.
pub(super) fn renumber(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let literals = || tree.nodes().filter_map(|id| Some((id, variable(tree.word(id)).filter(|&it| it > 0)?)));
    let mut variables: Vec<u64> = literals().map(|(_, variable)| variable).collect();
    variables.sort_unstable();
    variables.dedup();
    let numbers: HashMap<u64, u64> = variables.into_iter().zip(1..).collect();
    let splices = literals().map(|(id, variable)| {
        let sign = if tree.word(id).starts_with(b"-") { "-" } else { "" };
        Splice(tree.range(id), format!("{sign}{}", numbers[&variable]).into())
    });
    search.any(text, [splices.collect()]).map(drop)
}
