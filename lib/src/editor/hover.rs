//! The sort of the name or the term under the cursor.

use std::ops::Range;

use super::check::Observer;
use super::sorts::Speller;
use super::{Category, Document, Point};
use crate::ir::{Head, Script};
use crate::logic::Analysed;
use crate::source::Origin;
use crate::syntax::Statement;

/// Finds the smallest term around an offset.
struct Finder<'a> {
    document: &'a Document,
    offset: usize,
    found: Option<(Range<usize>, String)>,
    is_past: bool,
}

impl Observer for Finder<'_> {
    fn typed(&mut self, item: &Analysed, parsed: &Statement, script: &Script) {
        let range = |origin| self.document.text.range(parsed.source_map.span(origin));
        if parsed.source_map.file.is_some() || !range(Origin::STATEMENT).contains(&self.offset) {
            return;
        }
        let terms = item.statement.terms.nodes().iter().filter(|term| {
            let is_part = matches!(term.head, Head::Named(_) | Head::Pattern | Head::Attribute(_));
            !is_part && (term.origin.0 as usize) < parsed.nodes.len()
        });
        // Of the nodes that one term was turned into, the last is the whole. A leaf's may be a conversion.
        let rank = |(index, (range, origin, _)): &(usize, (Range<usize>, Origin, _))| {
            (range.len(), if parsed.node(*origin).arity == 0 { *index } else { !*index })
        };
        let around = terms.map(|term| (range(term.origin), term.origin, term.sort));
        let smallest = around.filter(|(range, ..)| range.contains(&self.offset)).enumerate().min_by_key(rank);
        if let Some((_, (range, _, sort))) = smallest {
            let speller = Speller { signature: &script.signature, language: self.document.language };
            self.found = Some((range, speller.sort(sort)));
        }
    }

    fn checked(&mut self, parsed: &Statement, _: &Script) {
        self.is_past =
            parsed.source_map.file.is_none() && self.document.text.locate(parsed.source_map.at) > self.offset;
    }

    fn is_done(&self) -> bool {
        self.is_past
    }
}

impl Document {
    /// The name or the smallest term at `point`, and a line that gives its sort.
    pub fn hover(&self, point: Point) -> Option<(Range<Point>, String)> {
        let (index, offset) = (self.index(), self.text.offset(point));
        if let Some(found) = index.at(offset).filter(|found| offset < found.range.end && !found.is_prefixed) {
            let (entity, name) = (&index[found.entity], &self.text()[found.range.clone()]);
            let line = match (&entity.sort, entity.category) {
                (Some(sort), _) => Some(format!("{name} : {sort}")),
                (_, Category::Sort) => Some(format!("sort {name}")),
                (_, Category::Parameter) => Some(format!("sort parameter {name}")),
                (_, Category::Formula) => Some(format!("formula {name}")),
                // Only the term's own sort will do: one around it would be taken for the name's.
                _ => self
                    .term_at(offset)
                    .filter(|(range, _)| *range == found.range)
                    .map(|(_, sort)| format!("{name} : {sort}")),
            };
            return Some((self.text.points(&found.range), line?));
        }
        self.term_at(offset)
            .map(|(range, sort)| (self.text.points(&range), format!("{} : {sort}", self.excerpt(&range))))
    }

    fn term_at(&self, offset: usize) -> Option<(Range<usize>, String)> {
        let mut finder = Finder { document: self, offset, found: None, is_past: false };
        self.check(&mut finder);
        finder.found
    }

    /// The start of a term, on one line.
    fn excerpt(&self, range: &Range<usize>) -> String {
        const MAX_CHARACTERS: usize = 60;
        let term = &self.text()[range.clone()];
        let start: String =
            term.chars().take_while(|it| !matches!(it, '\r' | '\n')).take(MAX_CHARACTERS).collect();
        if start.len() < term.len() { start + " ..." } else { start }
    }
}
