//! Terms whose types are still being inferred.
//!
//! Drafts may be shared or dropped, since only what a root reaches is copied, and as a tree.

use std::ops::Index;

use super::Few;
use super::types::{Type, TypeList};
use crate::ir::{Builtin, Head, SymbolId, TermId};
use crate::source::{Origin, Text};

/// The handle of a draft, which `Scope` can hold.
pub type DraftId = TermId;

#[derive(Clone, Copy, Debug)]
pub enum Callee {
    Symbol(SymbolId),
    /// A function of the definition in hand, by its rank among them. It is declared once its type is known.
    Own(u32),
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// A head that refers to nothing in the statement.
    Plain(Head),
    /// A [`Callee`] with a type for each parameter. As one variant, these two would widen every draft.
    Instance(SymbolId, TypeList),
    Own(u32, TypeList),
    Variable(DraftId),
    /// With its latest copy in the typed form, if it has one.
    Binding(Text, TermId),
    Number(Text),
    Bits(Text),
    /// The division of integers or of reals, as the type turns out.
    Quotient,
}

impl Shape {
    #[inline(always)]
    pub fn call(callee: Callee, instance: TypeList) -> Shape {
        match callee {
            Callee::Symbol(symbol) => Shape::Instance(symbol, instance),
            Callee::Own(index) => Shape::Own(index, instance),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Draft {
    pub shape: Shape,
    pub ty: Type,
    pub origin: Origin,
    children: (u32, u32),
}

#[derive(Default)]
pub struct Drafts {
    nodes: Vec<Draft>,
    children: Vec<DraftId>,
    text: Vec<u8>,
}

impl Index<DraftId> for Drafts {
    type Output = Draft;

    #[inline(always)]
    fn index(&self, id: DraftId) -> &Draft {
        &self.nodes[id.0 as usize]
    }
}

impl Drafts {
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.children.clear();
        self.text.clear();
    }

    /// Like [`Self::clear`], and gives back the room of a huge term.
    pub fn release(&mut self) {
        const KEPT_DRAFTS: usize = 1 << 16;
        self.clear();
        if self.nodes.capacity() > KEPT_DRAFTS {
            *self = Drafts::default();
        }
    }

    #[inline(always)]
    pub fn add(&mut self, shape: Shape, ty: Type, children: &[DraftId], origin: Origin) -> DraftId {
        let start = self.children.len() as u32;
        // Most lists are so short that a call to `memcpy` costs more than copying them.
        match *children {
            [] => {}
            [only] => self.children.push(only),
            [first, second] => self.children.extend([first, second]),
            _ => self.children.extend_from_slice(children),
        }
        self.nodes.push(Draft { shape, ty, origin, children: (start, start + children.len() as u32) });
        TermId(self.nodes.len() as u32 - 1)
    }

    pub fn set_children(&mut self, id: DraftId, children: &[DraftId]) {
        let start = self.children.len() as u32;
        self.children.extend_from_slice(children);
        self.nodes[id.0 as usize].children = (start, self.children.len() as u32);
    }

    #[inline(always)]
    pub fn children(&self, id: DraftId) -> &[DraftId] {
        let (start, end) = self[id].children;
        &self.children[start as usize..end as usize]
    }

    #[inline(always)]
    pub fn is_leaf(&self, id: DraftId) -> bool {
        self[id].children.0 == self[id].children.1
    }

    /// Whether a variable is bound in it. The search ends at the first binder, and so enters no trigger.
    pub fn has_binder(&self, root: DraftId) -> bool {
        let mut pending = Few::from_slice(&[root]);
        while let Some(draft) = pending.pop() {
            for &child in self.children(draft) {
                if matches!(self[child].shape, Shape::Binding(..)) {
                    return true;
                }
                pending.push(child);
            }
        }
        false
    }

    pub fn store(&mut self, text: &[u8]) -> Text {
        Text::store(&mut self.text, text)
    }

    pub fn text(&self, text: Text) -> &[u8] {
        text.of(&self.text)
    }

    #[inline(always)]
    pub fn builtin(&mut self, builtin: Builtin, ty: Type, arguments: &[DraftId], origin: Origin) -> DraftId {
        self.add(Shape::Plain(Head::Builtin(builtin, [0; 2])), ty, arguments, origin)
    }

    /// The conjunction or the disjunction of one formula or more.
    pub fn junction(&mut self, builtin: Builtin, formulas: &[DraftId], origin: Origin) -> DraftId {
        if let &[only] = formulas { only } else { self.builtin(builtin, Type::BOOL, formulas, origin) }
    }

    #[inline(always)]
    pub fn number(&mut self, digits: &[u8], ty: Type, origin: Origin) -> DraftId {
        let digits = self.store(digits);
        self.add(Shape::Number(digits), ty, &[], origin)
    }

    #[inline(always)]
    pub fn binding(&mut self, name: &[u8], ty: Type, origin: Origin) -> DraftId {
        let name = self.store(name);
        self.add(Shape::Binding(name, TermId(0)), ty, &[], origin)
    }

    /// A binding for a `let`.
    pub fn bound_value(&mut self, name: &[u8], value: DraftId, origin: Origin) -> DraftId {
        let name = self.store(name);
        self.add(Shape::Binding(name, TermId(0)), self[value].ty, &[value], origin)
    }

    #[inline(always)]
    pub fn variable(&mut self, binding: DraftId, origin: Origin) -> DraftId {
        self.add(Shape::Variable(binding), self[binding].ty, &[], origin)
    }

    pub(super) fn set_copy(&mut self, binding: DraftId, copy: TermId) {
        if let Shape::Binding(_, latest) = &mut self.nodes[binding.0 as usize].shape {
            *latest = copy;
        }
    }

    /// Makes each use of a variable one of a constant.
    pub fn fix(&mut self, binding: DraftId, constant: SymbolId) {
        self.nodes[binding.0 as usize].shape = Shape::Instance(constant, TypeList::default());
    }

    /// `head` over `bindings` and a body whose type it has, or the body alone if there are none.
    pub fn bind(&mut self, head: Head, bindings: &[DraftId], body: DraftId, origin: Origin) -> DraftId {
        if bindings.is_empty() {
            return body;
        }
        let binder = self.add(Shape::Plain(head), self[body].ty, bindings, origin);
        self.children.push(body);
        self.nodes[binder.0 as usize].children.1 += 1;
        binder
    }

    /// A draft for `value` that is cheap to repeat. The caller puts what `bindings` gains in a `let`.
    pub fn share(&mut self, value: DraftId, bindings: &mut Vec<DraftId>) -> DraftId {
        if self.is_leaf(value) {
            return value;
        }
        let (name, origin) = (format!("x!{}", bindings.len()), self[value].origin);
        let binding = self.bound_value(name.as_bytes(), value, origin);
        bindings.push(binding);
        self.variable(binding, origin)
    }
}
