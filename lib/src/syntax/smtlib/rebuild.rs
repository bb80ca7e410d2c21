//! Snippets for input that came down a pipe: a line is put together again from the nodes and their places.

use bstr::ByteSlice;

use super::spelling::write_atom;
use crate::diagnostic::Snippet;
use crate::source::{Language, Origin, Position, Span};
use crate::syntax::{Field, Form, NodeKind, Statement};

/// More columns on each side of a fault than a snippet shows.
const MARGIN: u64 = 120;

/// The columns around a fault, each with its character.
struct Line {
    start: Position,
    columns: Vec<String>,
}

impl Line {
    fn put(&mut self, at: Position, text: &[u8]) {
        if at.line != self.start.line {
            return;
        }
        for (column, character) in
            (at.column..u64::MAX).zip(text.chars().take_while(|&c| c != '\n' && c != '\r'))
        {
            let index = column.checked_sub(self.start.column).and_then(|index| usize::try_from(index).ok());
            if let Some(slot) = index.and_then(|index| self.columns.get_mut(index)) {
                *slot = character.to_string();
            }
        }
    }

    fn enclose(&mut self, span: Span, opening: &str) {
        self.put(span.start, opening.as_bytes());
        self.put(shifted(span.end, -1), b")");
    }

    /// Brackets a list whose parentheses have no node, taking them to touch its first and last item.
    fn bracket(&mut self, first: Span, last: Span) {
        self.enclose(Span { start: shifted(first.start, -1), end: shifted(last.end, 1) }, "(");
    }
}

fn shifted(position: Position, columns: i64) -> Position {
    Position { column: position.column.saturating_add_signed(columns), ..position }
}

/// The source line of `span` as far as the parsed statement tells: comments are gone.
pub fn rebuilt_snippet(statement: &Statement, version: Language, span: Span) -> Option<Snippet> {
    let start = Position { column: span.start.column.saturating_sub(MARGIN).max(1), ..span.start };
    let mut line = Line { start, columns: vec![" ".to_owned(); 2 * MARGIN as usize] };
    let source_map = &statement.source_map;
    line.enclose(source_map.span(Origin::STATEMENT), &format!("({}", statement.kind.name()));
    // For each open node: its form, the children to come, and the first and last of its list.
    let mut open: Vec<(NodeKind, u32, Option<[Span; 2]>)> = Vec::new();
    for (origin, &node) in (0..).map(Origin).zip(&statement.nodes) {
        if statement.first(Field::Lang) == Some(origin) {
            continue;
        }
        let whole = source_map.span(origin);
        let mut text = Vec::new();
        write_atom(&mut text, node.kind, statement.text(node), version);
        match node.kind {
            NodeKind::Form(Form::Wildcard) => line.put(whole.start, b"_"),
            NodeKind::Form(Form::Pattern) => line.enclose(whole, ":pattern ("),
            NodeKind::Form(Form::As) if node.arity > 2 => line.enclose(whole, "((as"),
            NodeKind::Form(Form::Case | Form::Head | Form::Datatype | Form::Params) => {
                line.enclose(whole, "(")
            }
            NodeKind::Form(form) => line.enclose(whole, &format!("({}", form.name())),
            _ if node.arity == 0 || node.kind == NodeKind::Keyword => line.put(whole.start, &text),
            _ => {
                line.enclose(whole, "(");
                line.put(statement.name_span(origin).start, &text);
            }
        }
        if let Some((parent, remaining, list)) = open.last_mut() {
            *remaining -= 1;
            let is_listed = matches!(node.kind, NodeKind::Binding | NodeKind::Form(Form::Case));
            if is_listed && matches!(parent, NodeKind::Form(_)) {
                *list = Some([list.map_or(whole, |[first, _]| first), whole]);
            }
        }
        open.push((node.kind, node.arity, None));
        while let Some((_, _, list)) = open.pop_if(|(_, remaining, _)| *remaining == 0) {
            if let Some([first, last]) = list {
                line.bracket(first, last);
            }
        }
    }
    for field in [Field::Args, Field::Vars, Field::Terms] {
        let spans = || statement.field(field).map(|index| source_map.span(Origin(index as u32)));
        if let (Some(first), Some(last)) = (spans().next(), spans().max_by_key(|span| span.end)) {
            line.bracket(first, last);
        } else if statement.kind.slots().iter().any(|slot| slot.field == field) {
            let name = statement.first(Field::Name).map(|name| source_map.span(name).end);
            name.into_iter().for_each(|end| line.put(shifted(end, 1), b"()"));
        }
    }
    Snippet::cut(line.columns.concat().trim_end().as_bytes(), start, span)
}
