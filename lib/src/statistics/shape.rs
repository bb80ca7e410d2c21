//! The size, the depth and the quantifiers of terms, as if each `let` were expanded, and in linear time.

use crate::ir::{Builtin, Command, Head, Scoped, Signature, Statement, SymbolId, TermId, Terms};

/// The most blocks of like quantifiers on a path that starts with a universal one, and with an existential one.
#[derive(Clone, Copy, Default)]
pub struct Blocks([u32; 2]);

impl Blocks {
    fn max(self, Blocks([universal, existential]): Blocks) -> Blocks {
        Blocks([self.0[0].max(universal), self.0[1].max(existential)])
    }

    fn negated(self) -> Blocks {
        Blocks([self.0[1], self.0[0]])
    }

    fn under_forall(self) -> Blocks {
        Blocks([self.0[0].max(self.0[1].saturating_add(1)), 0])
    }

    pub fn alternations(self) -> u32 {
        self.0[0].max(self.0[1]).saturating_sub(1)
    }
}

#[derive(Clone, Copy, Default)]
pub struct Shape {
    /// It stops at `u64::MAX`.
    pub size: u64,
    pub depth: u32,
    /// How deep binders nest in it. With a variable's place in its binder, that tells it from all others in scope.
    pub binders: u32,
    pub blocks: Blocks,
}

/// The node that `term` only passes on, if it is such a one.
#[inline(always)]
pub fn passed_on(term: TermId, terms: &Terms) -> Option<TermId> {
    let node = &terms[term];
    match node.head {
        Head::Variable(binding) => terms.arguments(&terms[binding]).first().copied(),
        Head::Let => terms.arguments(node).last().copied(),
        Head::Binding(..) | Head::Builtin(Builtin::ImplicitToReal, _) => {
            terms.arguments(node).first().copied()
        }
        _ => None,
    }
}

#[derive(Default)]
pub struct Shapes {
    /// By node.
    shapes: Vec<Shape>,
    /// Whether the statement in hand has a binder other than `let`.
    pub has_binders: bool,
    /// Those of the definitions that have a quantifier.
    defined: Scoped<SymbolId, Blocks>,
}

impl std::ops::Index<TermId> for Shapes {
    type Output = Shape;

    #[inline(always)]
    fn index(&self, term: TermId) -> &Shape {
        &self.shapes[term.0 as usize]
    }
}

impl Shapes {
    /// Every statement must come through here.
    #[inline]
    pub fn measure(&mut self, statement: &Statement, signature: &Signature) {
        if statement.command.forgets() {
            self.defined.forget(signature);
        }
        let terms = &statement.terms;
        self.shapes.clear();
        self.has_binders = false;
        for term in terms.ids(0) {
            let shape = match passed_on(term, terms) {
                Some(other) => self[other],
                None => self.of_node(term, terms),
            };
            self.shapes.push(shape);
        }
        for definition in statement.definitions.iter().filter(|_| statement.command == Command::Define) {
            self.define(definition.symbol, definition.body);
        }
    }

    fn define(&mut self, symbol: SymbolId, body: TermId) {
        let blocks = self[body].blocks;
        if blocks.0 != [0, 0] {
            *self.defined.entry(symbol) = blocks;
        }
    }

    #[inline(always)]
    fn of_node(&mut self, term: TermId, terms: &Terms) -> Shape {
        let (head, arguments) = (terms[term].head, terms.arguments(&terms[term]));
        let own = u32::from(head.is_term() && head != Head::Annotated);
        let mut shape = Shape { size: own.into(), ..Shape::default() };
        for &argument in arguments {
            let Shape { size, depth, binders, .. } = self[argument];
            shape.size = shape.size.saturating_add(size);
            (shape.depth, shape.binders) = (shape.depth.max(depth), shape.binders.max(binders));
        }
        shape.depth += own;
        if head.binds() {
            (shape.binders, self.has_binders) = (shape.binders + 1, true);
        }
        if self.has_binders || self.defined.len() > 0 {
            shape.blocks = self.blocks(head, arguments, terms);
        }
        shape
    }

    fn blocks(&mut self, head: Head, arguments: &[TermId], terms: &Terms) -> Blocks {
        let of_argument = |(place, &argument): (usize, &TermId)| {
            let blocks = self[argument].blocks;
            match head {
                Head::Builtin(Builtin::Not, _) => blocks.negated(),
                Head::Builtin(Builtin::Implies, _) if place + 1 < arguments.len() => blocks.negated(),
                Head::Builtin(Builtin::Ite, _) | Head::Match if place > 0 => blocks,
                Head::Builtin(Builtin::And | Builtin::Or | Builtin::Implies, _) => blocks,
                Head::Annotated | Head::Case(_) | Head::Forall | Head::Exists => blocks,
                _ => blocks.max(blocks.negated()),
            }
        };
        let within = arguments.iter().enumerate().map(of_argument).fold(Blocks::default(), Blocks::max);
        match head {
            Head::Forall => within.under_forall(),
            Head::Exists => within.negated().under_forall().negated(),
            Head::Symbol(symbol, _) => self.defined.get(symbol).map_or(within, |&own| within.max(own)),
            Head::Annotated => {
                labels(arguments, terms).for_each(|label| self.define(label, arguments[0]));
                within
            }
            _ => within,
        }
    }
}

/// The labels among the arguments of an annotated term.
pub fn labels(arguments: &[TermId], terms: &Terms) -> impl Iterator<Item = SymbolId> {
    arguments
        .iter()
        .filter_map(|&it| if let Head::Named(label) = terms[it].head { Some(label) } else { None })
}
