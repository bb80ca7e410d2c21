//! Terms whose types are still being inferred, and their copy into the typed form.
//!
//! Drafts may be shared or dropped, since only what a root reaches is copied, and as a tree.

use std::ops::Index;

use super::types::{Type, TypeList};
use super::{Checker, Rules};
use crate::diagnostic::{Code, Result};
use crate::ir::{Builtin, Head, Sort, SortConstructor, SymbolId, TermId};
use crate::source::{Origin, Text};

/// The handle of a draft, which `Scope` can hold.
pub type DraftId = TermId;

#[derive(Clone, Copy, Debug)]
pub enum Callee {
    Symbol(SymbolId),
    /// A function of the definition in hand, by its rank among them. It is declared once its type is known.
    Own(usize),
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// A head that refers to nothing in the statement.
    Plain(Head),
    /// With a type for each parameter.
    Call(Callee, TypeList),
    Variable(DraftId),
    Binding(Text),
    Number(Text),
    Bits(Text),
    /// The division of integers or of reals, as the type turns out.
    Quotient,
}

#[derive(Clone, Copy, Debug)]
pub struct Draft {
    pub shape: Shape,
    pub ty: Type,
    pub origin: Origin,
    pub has_binder: bool,
    children: (u32, u32),
}

#[derive(Default)]
pub struct Drafts {
    nodes: Vec<Draft>,
    children: Vec<DraftId>,
    text: Vec<u8>,
    /// For each binding, its latest copy.
    images: Vec<TermId>,
    /// The drafts that are being copied, each with the number of its children that have been.
    pending: Vec<(DraftId, usize)>,
    copies: Vec<TermId>,
}

impl Index<DraftId> for Drafts {
    type Output = Draft;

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

    pub fn add(&mut self, shape: Shape, ty: Type, children: &[DraftId], origin: Origin) -> DraftId {
        let has_binder =
            matches!(shape, Shape::Binding(_)) || children.iter().any(|&child| self[child].has_binder);
        let id = TermId(self.nodes.len() as u32);
        self.nodes.push(Draft { shape, ty, origin, has_binder, children: (0, 0) });
        self.set_children(id, children);
        id
    }

    pub fn set_children(&mut self, id: DraftId, children: &[DraftId]) {
        let start = self.children.len() as u32;
        self.children.extend_from_slice(children);
        self.nodes[id.0 as usize].children = (start, self.children.len() as u32);
    }

    pub fn children(&self, id: DraftId) -> &[DraftId] {
        let (start, end) = self[id].children;
        &self.children[start as usize..end as usize]
    }

    pub fn store(&mut self, text: &[u8]) -> Text {
        Text::store(&mut self.text, text)
    }

    pub fn text(&self, text: Text) -> &[u8] {
        text.of(&self.text)
    }

    pub fn builtin(&mut self, builtin: Builtin, ty: Type, arguments: &[DraftId], origin: Origin) -> DraftId {
        self.add(Shape::Plain(Head::Builtin(builtin, [0; 2])), ty, arguments, origin)
    }

    /// The conjunction or the disjunction of one formula or more.
    pub fn junction(&mut self, builtin: Builtin, formulas: &[DraftId], origin: Origin) -> DraftId {
        if let &[only] = formulas { only } else { self.builtin(builtin, Type::BOOL, formulas, origin) }
    }

    pub fn number(&mut self, digits: &[u8], ty: Type, origin: Origin) -> DraftId {
        let digits = self.store(digits);
        self.add(Shape::Number(digits), ty, &[], origin)
    }

    pub fn binding(&mut self, name: &[u8], ty: Type, origin: Origin) -> DraftId {
        let name = self.store(name);
        self.add(Shape::Binding(name), ty, &[], origin)
    }

    /// A binding for a `let`.
    pub fn bound_value(&mut self, name: &[u8], value: DraftId, origin: Origin) -> DraftId {
        let name = self.store(name);
        self.add(Shape::Binding(name), self[value].ty, &[value], origin)
    }

    pub fn variable(&mut self, binding: DraftId, origin: Origin) -> DraftId {
        self.add(Shape::Variable(binding), self[binding].ty, &[], origin)
    }

    /// Makes each use of a variable one of a constant.
    pub fn fix(&mut self, binding: DraftId, constant: SymbolId) {
        self.nodes[binding.0 as usize].shape = Shape::Plain(Head::Symbol(constant, Default::default()));
    }

    /// `head` over `bindings` and a body whose type it has, or the body alone if there are none.
    pub fn bind(&mut self, head: Head, bindings: &[DraftId], body: DraftId, origin: Origin) -> DraftId {
        if bindings.is_empty() {
            return body;
        }
        self.add(Shape::Plain(head), self[body].ty, &[bindings, &[body]].concat(), origin)
    }

    /// A draft for `value` that is cheap to repeat. The caller puts what `bindings` gains in a `let`.
    pub fn share(&mut self, value: DraftId, bindings: &mut Vec<DraftId>) -> DraftId {
        if self.children(value).is_empty() {
            return value;
        }
        let (name, origin) = (format!("x!{}", bindings.len()), self[value].origin);
        let binding = self.bound_value(name.as_bytes(), value, origin);
        bindings.push(binding);
        self.variable(binding, origin)
    }
}

impl<R: Rules> Checker<'_, R> {
    pub fn sort_of(&mut self, ty: Type, origin: Origin) -> Result<Sort> {
        let sort = self.state.types.resolve(ty, &mut self.script.signature.sorts);
        sort.map_err(|error| error.at(self.tree.span(origin)))
    }

    pub(super) fn check_numbers(&mut self) -> Result<()> {
        for operand in std::mem::take(&mut self.state.numbers) {
            if !self.check_number(operand)? {
                let message = "nothing tells whether this is an `int` or a `real`";
                return Err(self.tree.error(Code::OpenSort, self.state.drafts[operand].origin, message));
            }
        }
        Ok(())
    }

    /// Ends inference: what is still unknown stays so, as a parameter.
    pub fn settle(&mut self) -> Result<()> {
        self.check_numbers()?;
        for (name, ty) in self.state.unknowns.drain(..) {
            let name = [R::PARAMETER_MARK, self.tree.variable_name(name)].concat();
            self.state.types.generalize(ty, &name, &mut self.script.signature.sorts)?;
        }
        Ok(())
    }

    /// Copies a draft to the typed statement, and adds its sorts that have parameters to `open`.
    pub fn copy(&mut self, root: DraftId, open: &mut Vec<Sort>) -> Result<TermId> {
        let drafts = &mut self.state.drafts;
        drafts.images.resize(drafts.nodes.len(), TermId(0));
        drafts.copies.clear();
        drafts.pending.clear();
        drafts.pending.push((root, 0));
        while let Some((id, done)) = self.state.drafts.pending.pop() {
            if let Some(&child) = self.state.drafts.children(id).get(done) {
                self.state.drafts.pending.extend([(id, done + 1), (child, 0)]);
                continue;
            }
            let draft = self.state.drafts[id];
            let sort = self.sort_of(draft.ty, draft.origin)?;
            open.extend(self.script.signature.sorts.has_parameters(sort).then_some(sort));
            let head = self.head(draft, sort, open)?;
            let drafts = &mut self.state.drafts;
            let base = drafts.copies.len() - done;
            let copy = self.state.statement.terms.add(head, sort, &drafts.copies[base..], draft.origin);
            drafts.copies.truncate(base);
            drafts.copies.push(copy);
            drafts.images[id.0 as usize] = copy;
        }
        Ok(self.state.drafts.copies[0])
    }

    fn head(&mut self, draft: Draft, sort: Sort, open: &mut Vec<Sort>) -> Result<Head> {
        let (drafts, terms) = (&self.state.drafts, &mut self.state.statement.terms);
        Ok(match draft.shape {
            Shape::Plain(head) => head,
            Shape::Variable(binding) if let Shape::Plain(constant) = drafts[binding].shape => constant,
            Shape::Variable(binding) => Head::Variable(drafts.images[binding.0 as usize]),
            Shape::Binding(name) => Head::Binding(terms.store_text(drafts.text(name)), sort),
            Shape::Number(digits) => Head::Number(terms.store_text(drafts.text(digits))),
            Shape::Bits(digits) => Head::BitVector(terms.store_text(drafts.text(digits))),
            Shape::Quotient => {
                let is_integer = self.script.signature.sorts.constructor(sort) == SortConstructor::Int;
                Head::Builtin(if is_integer { Builtin::Div } else { Builtin::RealDiv }, [0; 2])
            }
            Shape::Call(callee, instance) => {
                let types = self.state.types.list(instance).to_vec();
                let mut sorts: Vec<Sort> =
                    types.into_iter().map(|ty| self.sort_of(ty, draft.origin)).collect::<Result<_>>()?;
                let symbol = match callee {
                    Callee::Symbol(symbol) => symbol,
                    Callee::Own(index) => self.own_symbol(index, &mut sorts),
                };
                open.extend(&sorts);
                Head::Symbol(symbol, self.state.statement.terms.store_sorts(&sorts))
            }
        })
    }
}
