//! The tree that brackets and separators make of a text. A bracket with no partner is a word, or is closed at the end.

use std::ops::Range;

use super::lexer::{Syntax, Token};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Comment,
    /// Brackets, and the items between them.
    Group,
    /// Items side by side, or with separators between them.
    Sequence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(usize);

struct Node {
    kind: Kind,
    range: Range<usize>,
    children: Range<usize>,
}

#[derive(Clone, Copy)]
enum Item {
    Node(NodeId),
    Separator(Token),
}

pub struct Tree<'a> {
    pub source: &'a [u8],
    pub syntax: Syntax,
    pub statements: Vec<NodeId>,
    nodes: Vec<Node>,
    children: Vec<NodeId>,
}

impl<'a> Tree<'a> {
    pub fn of(source: &'a [u8], syntax: Syntax) -> Tree<'a> {
        let (statements, nodes, children) = Default::default();
        let mut tree = Tree { source, syntax, statements, nodes, children };
        // Each open bracket has its offset, and that of its first item.
        let (mut items, mut open) = (Vec::new(), Vec::<(usize, usize)>::new());
        for (token, range) in syntax.tokens(source) {
            let starts_line = range.start == 0 || source[range.start - 1] == b'\n';
            if open.is_empty() && starts_line && matches!(syntax, Syntax::AltErgo | Syntax::Zf) {
                tree.end_statement(&mut items);
            }
            let word = &source[range.clone()];
            match token {
                Token::Open => open.push((range.start, items.len())),
                Token::Close if let Some(group) = open.pop() => tree.close(group, range.end, &mut items),
                Token::Comma | Token::Operator => items.push(Item::Separator(token)),
                Token::Comment => items.push(Item::Node(tree.add(Kind::Comment, range, &[]))),
                Token::Word | Token::Close => items.push(Item::Node(tree.add(Kind::Word, range, &[]))),
            }
            let is_last = match syntax {
                Syntax::Sexpressions => true,
                _ if token == Token::Comment => items.len() == 1,
                Syntax::Tptp => word == b".",
                Syntax::Dimacs => word == b"0" || word[0] == b'p',
                Syntax::AltErgo | Syntax::Zf => false,
            };
            if open.is_empty() && is_last {
                tree.end_statement(&mut items);
            }
        }
        while let Some(group) = open.pop() {
            tree.close(group, source.trim_ascii_end().len(), &mut items);
        }
        tree.end_statement(&mut items);
        tree
    }

    fn add(&mut self, kind: Kind, range: Range<usize>, children: &[NodeId]) -> NodeId {
        let first = self.children.len();
        self.children.extend_from_slice(children);
        self.nodes.push(Node { kind, range, children: first..self.children.len() });
        NodeId(self.nodes.len() - 1)
    }

    /// The parts of `items` between the first of `separators`, each split at the others.
    fn split(&mut self, items: &[Item], separators: &[Token]) -> Vec<NodeId> {
        let Some((&first, others)) = separators.split_first() else {
            return items
                .iter()
                .filter_map(|item| if let Item::Node(id) = *item { Some(id) } else { None })
                .collect();
        };
        let pieces = items.split(|item| matches!(*item, Item::Separator(token) if token == first));
        pieces.filter_map(|piece| self.sequence(piece, others)).collect()
    }

    fn sequence(&mut self, items: &[Item], separators: &[Token]) -> Option<NodeId> {
        match self.split(items, separators)[..] {
            [] => None,
            [only] => Some(only),
            ref all @ [first, .., last] => {
                Some(self.add(Kind::Sequence, self.range(first).start..self.range(last).end, all))
            }
        }
    }

    fn separators(&self) -> &'static [Token] {
        match self.syntax {
            Syntax::Sexpressions | Syntax::Dimacs => &[],
            _ => &[Token::Comma, Token::Operator],
        }
    }

    fn close(&mut self, (start, first): (usize, usize), end: usize, items: &mut Vec<Item>) {
        let children = self.split(&items[first..], self.separators());
        items.truncate(first);
        // A comment at the end of the text takes in the last line feed.
        let end = children.last().map_or(end, |&last| end.max(self.range(last).end));
        items.push(Item::Node(self.add(Kind::Group, start..end, &children)));
    }

    fn end_statement(&mut self, items: &mut Vec<Item>) {
        let statement = self.sequence(items, self.separators());
        self.statements.extend(statement);
        items.clear();
    }

    /// Each comes after its children.
    pub fn nodes(&self) -> impl Iterator<Item = NodeId> + use<> {
        (0..self.nodes.len()).map(NodeId)
    }

    pub fn kind(&self, id: NodeId) -> Kind {
        self.nodes[id.0].kind
    }

    pub fn range(&self, id: NodeId) -> Range<usize> {
        self.nodes[id.0].range.clone()
    }

    /// With the blanks that follow.
    pub fn range_with_blanks(&self, id: NodeId) -> Range<usize> {
        let Range { start, end } = self.range(id);
        start..self.source.len() - self.source[end..].trim_ascii_start().len()
    }

    pub fn children(&self, id: NodeId) -> &[NodeId] {
        &self.children[self.nodes[id.0].children.clone()]
    }

    /// It is empty for any other node.
    pub fn word(&self, id: NodeId) -> &'a [u8] {
        if self.kind(id) == Kind::Word { &self.source[self.range(id)] } else { b"" }
    }

    /// The word that a node starts with, if that is its first child.
    pub fn head(&self, id: NodeId) -> &'a [u8] {
        self.children(id).first().map_or(b"", |&first| self.word(first))
    }

    /// A node and all under it, each before its children and in the order of the text.
    pub fn under(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let mut pending = vec![id];
        std::iter::from_fn(move || {
            pending.pop().inspect(|&id| pending.extend(self.children(id).iter().rev()))
        })
    }
}
