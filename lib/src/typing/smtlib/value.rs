//! `get-value`, whose terms have no quantifier and may name abstract values (section 4.2.6).

use foldhash::HashSet;

use super::{Checker, ModelTyper};
use crate::diagnostic::{Code, Result};
use crate::ir::{Command, Head, Sort, TermId};
use crate::source::Origin;
use crate::syntax::smtlib::spelling::write_term;
use crate::syntax::{Field, Form, Node, NodeKind};

impl Checker<'_> {
    pub(super) fn get_value(&mut self) -> Result<Command> {
        if self.parsed.field(Field::Terms).is_empty() {
            return Err(self.malformed(Origin::STATEMENT, "a term in `terms`"));
        }
        self.term_list(Self::requested_term).map(Command::GetValue)
    }

    /// Only the solver knows an abstract value, and perhaps its sort. So a term that has one is checked as the
    /// terms of a model are, and stays text.
    fn requested_term(&mut self) -> Result<TermId> {
        let (parsed, origin) = (self.parsed, Origin(self.next as u32));
        let is_quantifier = |form| matches!(form, Form::Forall | Form::Exists);
        self.check_absent(is_quantifier, 1, "a term of `get-value` has no quantifier")?;
        let nodes = self.next..parsed.tree_end(self.next);
        let mut text = Vec::new();
        if self.is_explicit()
            && matches!(self.peek(), Node { kind: NodeKind::Group, arity: 0, .. })
            && !self.text(origin).starts_with(b"(_ ")
        {
            text.extend(self.text(origin));
        } else if self.has_abstract_value(&parsed.nodes[nodes.clone()]) {
            match ModelTyper::default().term(parsed, nodes.start, None, self.script) {
                Err(error) if error.code != Code::AmbiguousSymbol => return Err(error),
                _ => write_term(&mut text, parsed, nodes.clone(), self.script.language),
            }
        } else {
            return self.term();
        }
        self.next = nodes.end;
        let text = self.statement.terms.store_text(&text);
        Ok(self.add_leaf(Head::Attribute(text), Sort::BOOL, origin))
    }

    fn has_abstract_value(&self, term: &[Node]) -> bool {
        let (parsed, mut own) = (self.parsed, HashSet::default());
        // Under `--lenient`, the script may give such a name to a variable or a label.
        let is_label = |index: usize| index > 0 && parsed.text(term[index - 1]) == b":named";
        term.iter().enumerate().any(|(index, &node)| {
            let name @ [b'@', _, ..] = parsed.text(node) else { return false };
            if node.kind == NodeKind::Binding || is_label(index) {
                own.insert(name);
            }
            node.kind.is_symbol()
                && node.arity == 0
                && !own.contains(name)
                && self.script.signature.lookup(self.key(node)).symbol.is_none()
        })
    }
}
