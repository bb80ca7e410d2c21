//! Random access to a parsed statement, and the keywords that its trees use.

use std::ops::{Range, RangeInclusive};

use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Origin, Span};
use crate::syntax::{Field, Form, NodeKind, Statement};
use crate::typing::mismatch::malformed;

const MANY: u32 = u32::MAX;

macro_rules! keywords {
    ($($variant:ident $text:literal $children:expr,)*) => {
        /// The keywords of both languages. A typer refuses those that its parser does not write.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Op {
            $($variant,)*
        }

        impl Op {
            /// The keyword spelt `text`, and how many children it may have.
            fn named(text: &[u8]) -> Option<(Op, RangeInclusive<u32>)> {
                match text {
                    $($text => Some((Op::$variant, $children)),)*
                    _ => None,
                }
            }
        }
    };
}

keywords! {
    True b":true" 0..=0,
    False b":false" 0..=0,
    Not b":not" 1..=1,
    And b":and" 2..=MANY,
    Or b":or" 2..=MANY,
    Xor b":xor" 2..=2,
    Implies b":=>" 2..=2,
    Equivalent b":<=>" 2..=2,
    If b":if" 3..=3,
    // A relation has one child where the other is its neighbour's, in a chain or an interval.
    Equal b":=" 1..=2,
    Distinct b":distinct" 1..=MANY,
    Lt b":<" 1..=2,
    Le b":<=" 1..=2,
    Gt b":>" 1..=2,
    Ge b":>=" 1..=2,
    Neg b":neg" 1..=1,
    Add b":+" 2..=MANY,
    Sub b":-" 2..=2,
    Mul b":*" 2..=2,
    Variables b":vars" 2..=MANY,
    Define b":define" 3..=MANY,
    Int b":int" 0..=0,
    Prop b":prop" 0..=0,
    Arrow b":->" 1..=MANY,

    // Alt-Ergo
    Real b":real" 0..=0,
    Bool b":bool" 0..=0,
    Unit b":unit" 0..=0,
    BitVector b":bitv" 1..=1,
    Void b":void" 0..=0,
    Number b":number" 1..=1,
    Chain b":chain" 2..=MANY,
    Quotient b":/" 2..=2,
    Remainder b":%" 2..=2,
    Power b":**" 2..=2,
    RealPower b":**." 2..=2,
    Concat b":concat" 2..=2,
    Extract b":extract" 3..=3,
    Select b":select" 2..=2,
    Store b":store" 3..=MANY,
    Record b":record" 1..=MANY,
    With b":with" 2..=MANY,
    Field b":field" 2..=2,
    Project b":project" 2..=2,
    Is b":is" 2..=2,
    Cast b":cast" 2..=2,
    Label b":label" 2..=2,
    Cut b":cut" 1..=1,
    Check b":check" 1..=1,
    In b":in" 1..=3,
    MapsTo b":maps-to" 2..=2,
    Filters b":filters" 1..=MANY,
    Ac b":ac" 0..=0,
    Axiom b":axiom" 2..=2,
    CaseSplit b":case_split" 2..=2,

    // Zipperposition
    Type b":type" 0..=0,
    Pi b":pi" 2..=MANY,
    Apply b":apply" 2..=MANY,
    Rules b":rules" 3..=MANY,
    Attributed b":attributed" 2..=MANY,
}

#[derive(Clone, Copy)]
pub struct Tree<'a> {
    pub parsed: &'a Statement,
    pub ends: &'a [u32],
}

impl<'a> Tree<'a> {
    pub fn kind(self, origin: Origin) -> NodeKind {
        self.parsed.node(origin).kind
    }

    pub fn arity(self, origin: Origin) -> usize {
        self.parsed.node(origin).arity as usize
    }

    pub fn text(self, origin: Origin) -> &'a [u8] {
        self.parsed.text(self.parsed.node(origin))
    }

    /// The node's keyword, if it is one and has the children that it should.
    pub fn op(self, origin: Origin) -> Option<Op> {
        let node = Some(self.parsed.node(origin)).filter(|node| node.kind == NodeKind::Keyword)?;
        Op::named(self.text(origin)).and_then(|(op, children)| children.contains(&node.arity).then_some(op))
    }

    /// The node and all that is under it.
    pub fn nodes(self, origin: Origin) -> Range<u32> {
        origin.0..self.ends[origin.0 as usize]
    }

    fn roots(self, nodes: Range<u32>) -> impl Iterator<Item = Origin> + use<'a> {
        let root = move |index: u32| (index < nodes.end).then_some(Origin(index));
        std::iter::successors(root(nodes.start), move |origin| root(self.ends[origin.0 as usize]))
    }

    pub fn children(self, origin: Origin) -> impl Iterator<Item = Origin> + use<'a> {
        self.roots(origin.0 + 1..self.nodes(origin).end)
    }

    /// The child must be there.
    pub fn child(self, origin: Origin, index: usize) -> Origin {
        Origin((0..index).fold(origin.0 + 1, |child, _| self.ends[child as usize]))
    }

    pub fn last_child(self, origin: Origin) -> Origin {
        self.child(origin, self.arity(origin) - 1)
    }

    /// All children but the last.
    pub fn leading(self, origin: Origin) -> impl Iterator<Item = Origin> + use<'a> {
        self.children(origin).take(self.arity(origin).saturating_sub(1))
    }

    pub fn field(self, field: Field) -> impl Iterator<Item = Origin> + use<'a> {
        let nodes = self.parsed.field(field);
        self.roots(nodes.start as u32..nodes.end as u32)
    }

    /// The trees of a field that must have some.
    pub fn several(self, field: Field) -> Result<Vec<Origin>> {
        let trees: Vec<Origin> = self.field(field).collect();
        if trees.is_empty() { Err(self.malformed(Origin::STATEMENT, "a body")) } else { Ok(trees) }
    }

    /// The tree of a field that must have one.
    pub fn single(self, field: Field) -> Result<Origin> {
        let mut trees = self.field(field);
        let single = trees.next().filter(|_| trees.next().is_none());
        single.ok_or_else(|| self.malformed(Origin::STATEMENT, "one formula"))
    }

    /// The text of a node that must be a symbol with no children.
    pub fn name(self, origin: Origin) -> Result<&'a [u8]> {
        let is_name = self.kind(origin).is_symbol() && self.arity(origin) == 0;
        if is_name { Ok(self.text(origin)) } else { Err(self.malformed(origin, "a name")) }
    }

    pub fn is_wildcard(self, origin: Origin) -> bool {
        self.kind(origin) == NodeKind::Form(Form::Wildcard) && self.arity(origin) == 0
    }

    pub fn variable_name(self, origin: Origin) -> &'a [u8] {
        if self.is_wildcard(origin) { b"_" } else { self.text(origin) }
    }

    pub fn span(self, origin: Origin) -> Span {
        self.parsed.source_map.span(origin)
    }

    /// Where the name of a node stands, without the node's children.
    pub fn name_span(self, origin: Origin) -> Span {
        match self.parsed.node(origin) {
            node if node.arity > 0 => self.parsed.source_map.head(origin, 0, node.text.len),
            _ => self.span(origin),
        }
    }

    #[cold]
    pub fn error(self, code: Code, origin: Origin, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(code, message).at(self.span(origin))
    }

    pub fn malformed(self, origin: Origin, expected: &str) -> Diagnostic {
        malformed(self.parsed, origin, expected)
    }
}
