//! Constants, variables and applications. Most nodes are these, so they have a loop of their own.

use super::finish::REAL_NUMERAL;
use super::term::{Context, Task};
use super::variables::Binder;
use super::writer::{Writer, separate, write_number};
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Indices, List, Since, Sort, SymbolId, Term, TermId};
use crate::print::text::append;
use crate::source::Text;

/// The names of the theories' symbols, by their numbers. One is empty if writing it takes more than a copy.
#[derive(Default)]
pub struct Builtins {
    names: Vec<Text>,
    text: Vec<u8>,
}

impl Builtins {
    pub fn new(flattens: bool) -> Builtins {
        let mut text = Vec::new();
        let names = Builtin::ALL.iter().map(|&builtin| match builtin {
            Builtin::RealDiv | Builtin::RatDiv | Builtin::Neg | Builtin::ConstArray => Text::default(),
            builtin if is_implicit(builtin) => Text::default(),
            builtin if flattens && is_flattened(builtin) => Text::default(),
            builtin if builtin.index_count() > 0 || builtin.since() == Since::V27 => Text::default(),
            builtin => Text::store(&mut text, builtin.name().as_bytes()),
        });
        Builtins { names: names.collect(), text }
    }
}

/// Whether it is a conversion that has no text. Rationals are written as reals.
fn is_implicit(builtin: Builtin) -> bool {
    matches!(builtin, Builtin::ImplicitToReal | Builtin::ToRat | Builtin::RatToReal)
}

fn is_flattened(builtin: Builtin) -> bool {
    matches!(builtin, Builtin::And | Builtin::Or | Builtin::Add)
}

impl Writer<'_> {
    /// Writes `id` for as long as it is made of applications, and leaves the rest of it as tasks.
    #[inline(always)]
    pub(super) fn applications(&mut self, mut id: TermId, mut place: Context) -> Result<()> {
        let terms = self.terms;
        // The innermost open list, if it was opened here, is kept off the stack.
        let (mut parent, mut rest, mut depth) = (id, &[][..], 0_usize);
        separate(self.out);
        loop {
            let node = &terms[id];
            if !self.leaf(node, place) {
                if depth > 0 {
                    self.state.tasks.push(Task::Rest(parent, rest.len() as u32, place));
                }
                let arguments = terms.arguments(node);
                let Some(inner) = self.head(id, node, place) else {
                    return self.other_node(node, arguments, place);
                };
                (parent, rest, place, depth) = (id, arguments, inner, depth + 1);
            }
            while rest.is_empty() {
                if depth == 0 {
                    return Ok(());
                }
                self.out.push(b')');
                depth -= 1;
                if depth > 0
                    && let Some(Task::Rest(outer, count, outer_place)) = self.state.tasks.pop()
                {
                    let arguments = terms.arguments(&terms[outer]);
                    (parent, rest, place) =
                        (outer, &arguments[arguments.len() - count as usize..], outer_place);
                }
            }
            (id, rest) = (rest[0], &rest[1..]);
            self.out.push(b' ');
        }
    }

    /// Whether a use of a symbol needs no `as`.
    #[inline(always)]
    fn is_evident(&self, symbol: SymbolId, instance: List) -> bool {
        instance == List::default()
            || self.terms.sorts(instance).is_empty()
            || !self.signature.symbol(symbol).is_ambiguous
    }

    /// Writes `node` if it is a constant or a variable, and tells whether it is.
    #[inline(always)]
    fn leaf(&mut self, node: &Term, place: Context) -> bool {
        match node.head {
            Head::Symbol(symbol, instance)
                if self.terms.arguments(node).is_empty() && self.is_evident(symbol, instance) =>
            {
                self.mention(symbol)
            }
            Head::Variable(binding) => self.state.variables.mention(self.out, binding),
            Head::Number(digits) => {
                let digits = self.terms.text(digits);
                self.put(digits);
                if node.sort != Sort::INT && place != Context::Operand && !digits.contains(&b'.') {
                    self.out.push(REAL_NUMERAL);
                }
            }
            Head::BitVector(text) => self.bit_vector(self.terms.text(text), node.sort),
            Head::Builtin(builtin, indices)
                if self.terms.arguments(node).is_empty() && builtin != Builtin::Declared =>
            {
                self.builtin(builtin, indices, node)
            }
            _ => return false,
        }
        true
    }

    /// Opens `node` if it is an application, and gives the place of its arguments.
    #[inline(always)]
    fn head(&mut self, id: TermId, node: &Term, place: Context) -> Option<Context> {
        match node.head {
            Head::Builtin(builtin, indices) => {
                let name = self.state.builtins.names[builtin as usize];
                if name.len == 0 {
                    return self.special_head(builtin, indices, node, place);
                }
                self.out.push(b'(');
                append(self.out, name, &self.state.builtins.text);
            }
            Head::Symbol(symbol, instance) if self.is_evident(symbol, instance) => {
                self.out.push(b'(');
                self.mention(symbol);
            }
            Head::Binding(..) => {
                self.out.push(b'(');
                self.variable(id, Binder::Other);
            }
            _ => return None,
        }
        Some(Context::Any)
    }

    #[inline(never)]
    fn special_head(
        &mut self,
        builtin: Builtin,
        indices: Indices,
        node: &Term,
        place: Context,
    ) -> Option<Context> {
        let inner = match builtin {
            _ if is_implicit(builtin) || place == Context::Within(builtin) => return None,
            Builtin::Declared | Builtin::ConstArray => return None,
            Builtin::Neg if place == Context::Operand => place,
            Builtin::RealDiv | Builtin::RatDiv => {
                self.notes.has_indirect_quotient |=
                    self.terms.arguments(node).iter().any(|&operand| self.is_indirect(operand));
                Context::Operand
            }
            _ if self.style.flattens && is_flattened(builtin) => Context::Within(builtin),
            _ => Context::Any,
        };
        self.out.push(b'(');
        self.builtin(if builtin == Builtin::RatDiv { Builtin::RealDiv } else { builtin }, indices, node);
        Some(inner)
    }

    fn is_indirect(&self, operand: TermId) -> bool {
        let node = &self.terms[operand];
        let node = match node.head {
            Head::Builtin(Builtin::Neg, _) => &self.terms[self.terms.arguments(node)[0]],
            _ => node,
        };
        !matches!(node.head, Head::Number(_) | Head::Builtin(..))
    }

    fn builtin(&mut self, builtin: Builtin, indices: Indices, node: &Term) {
        if builtin.since() == Since::V27 {
            self.note_2_7(node.origin, builtin.name());
        }
        self.terms.write_builtin(self.out, builtin, indices);
    }

    fn bit_vector(&mut self, text: &[u8], sort: Sort) {
        if text[0] == b'#' {
            return self.put(text);
        }
        self.put(b"(_ bv");
        self.put(text);
        write_number(self.out, sort.width().unwrap_or_default().into());
        self.out.push(b')');
    }
}
