//! Reducing the text of a file, which keeps all that an edit does not touch: layout, spellings, and the dialect.
//!
//! The edits know only brackets and separators. Those that spoil a well-formed file never reach the judge.

mod dimacs;
mod lexer;
mod literals;
mod names;
mod structure;
mod tree;

use std::cmp::Reverse;
use std::ops::Range;

pub use self::lexer::Syntax;
pub use self::literals::bit_vector;
use self::tree::Tree;
use super::Step;
use super::search::{Search, Subject};
use crate::diagnostic::Result;

/// Other bytes for a range of the text that a tree was made of.
#[derive(Clone)]
struct Splice(Range<usize>, Vec<u8>);

impl Splice {
    fn cut(range: Range<usize>) -> Splice {
        Splice(range, Vec::new())
    }
}

/// A text, and the splices that have been kept. One within another, or in the place of a newer one, has no effect.
struct Spliced<'a> {
    base: &'a [u8],
    kept: Vec<Splice>,
    /// Whether the text has a header of DIMACS whose counts are to follow the clauses.
    has_counts: bool,
}

impl Subject for Spliced<'_> {
    type Edit = Vec<Splice>;

    fn render(&mut self, edit: &Vec<Splice>) -> Option<Vec<u8>> {
        let mut splices: Vec<&Splice> = edit.iter().chain(&self.kept).collect();
        splices.sort_by_key(|Splice(range, _)| (range.start, Reverse(range.end)));
        let (mut text, mut done) = (Vec::new(), 0);
        for Splice(range, new) in splices {
            if range.start >= done {
                text.extend_from_slice(&self.base[done..range.start]);
                text.extend_from_slice(new);
            }
            done = done.max(range.end);
        }
        text.extend_from_slice(&self.base[done..]);
        if self.has_counts { dimacs::recounted(&text) } else { Some(text) }
    }

    fn commit(&mut self, edit: &Vec<Splice>) -> Option<Vec<u8>> {
        let text = self.render(edit);
        self.kept.splice(..0, edit.iter().cloned());
        // Kept in order, they cost the next sort next to nothing.
        self.kept.sort_by_key(|Splice(range, _)| (range.start, Reverse(range.end)));
        text
    }
}

type Pass = fn(&mut Search, &mut Spliced, &Tree) -> Result<()>;

/// Runs each pass on the tree of the best result so far.
fn run(search: &mut Search, passes: &[(Step, Pass)]) -> Result<()> {
    for &(step, pass) in passes {
        search.rewind();
        search.step = step;
        let (base, syntax) = (search.best().to_vec(), search.original.syntax);
        let has_counts = syntax == Syntax::Dimacs && dimacs::has_counts(&base);
        pass(search, &mut Spliced { base: &base, kept: Vec::new(), has_counts }, &Tree::of(&base, syntax))?;
    }
    Ok(())
}

/// One round of the large steps.
pub fn reduce(search: &mut Search) -> Result<()> {
    run(
        search,
        &[
            (Step::Commands, structure::drop_comments),
            (Step::Commands, structure::drop_statements),
            (Step::Commands, structure::drop_declarations),
            (Step::Terms, structure::shrink_statements),
        ],
    )
}

/// The small steps, which change every mention of a name or a literal at once.
pub fn polish(search: &mut Search) -> Result<()> {
    run(
        search,
        &[
            // The typed form drops a statement only together with what it leaves unused, which the bug may need.
            (Step::Commands, structure::drop_statements),
            (Step::Commands, structure::drop_declarations),
            (Step::Definitions, structure::shrink_datatypes),
            (Step::Definitions, names::drop_arguments),
            (Step::Literals, literals::shrink_widths),
            (Step::Literals, literals::shrink),
            (Step::Settings, names::widen_logic),
            (Step::Printing, structure::shrink_blanks),
        ],
    )
}

pub fn shorten_names(search: &mut Search) -> Result<()> {
    let pass: Pass = if search.original.syntax == Syntax::Dimacs { dimacs::renumber } else { names::shorten };
    run(search, &[(Step::Names, pass)])
}
