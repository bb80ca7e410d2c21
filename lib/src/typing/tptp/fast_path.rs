//! The fast path for the formulae that large problems are made of: first-order, over what is declared already.
//!
//! It takes the nodes in order, has no effect on the signature and finds no fault. Anything else it leaves to
//! the general rules, with which it agrees.

use super::Checker;
use super::defined::Defined;
use crate::ir::{Builtin, Head, List, Sort, SymbolId, TermId};
use crate::source::{Origin, takes_fast_paths};
use crate::syntax::tptp::Operator;
use crate::syntax::{Form, Node, NodeKind};

#[derive(Clone, Copy)]
enum Applied {
    Symbol(SymbolId),
    Connective(Defined),
    /// With the number of variables that were in scope.
    Quantifier(Form, u32),
}

/// A node whose children are the values from `base` to `end`, once they are all there.
#[derive(Clone, Copy)]
pub struct Open {
    applied: Applied,
    origin: Origin,
    base: u32,
    end: u32,
}

impl Checker<'_> {
    /// If it gives nothing, the state and the statement must be cleared.
    pub(super) fn plain_formula(&mut self, root: Origin) -> Option<TermId> {
        if !takes_fast_paths() {
            return None;
        }
        let mut outer = std::mem::take(&mut self.state.open);
        outer.clear();
        let formula = self.plain_tree(root, &mut outer);
        self.state.open = outer;
        formula.filter(|&formula| self.sort_of(formula) == Sort::BOOL)
    }

    #[inline(always)]
    fn plain_tree(&mut self, mut next: Origin, outer: &mut Vec<Open>) -> Option<TermId> {
        loop {
            let (origin, node, base) = (next, self.node(next), self.state.values.len() as u32);
            next.0 += 1;
            let applied = match node.kind {
                NodeKind::Symbol | NodeKind::Quoted => None,
                NodeKind::Keyword => Some(Applied::Connective(connective(self.text(origin), node.arity)?)),
                NodeKind::Form(form @ (Form::Forall | Form::Exists)) if node.arity > 1 => {
                    let depth = self.state.variables.depth() as u32;
                    for _ in 1..node.arity {
                        next = self.plain_binding(next)?;
                    }
                    Some(Applied::Quantifier(form, depth))
                }
                _ => return None,
            };
            if node.arity > 0 {
                let applied = applied.or_else(|| self.plain_symbol(origin, node).map(Applied::Symbol))?;
                outer.push(Open { applied, origin, base, end: base + node.arity });
                continue;
            }
            let mut term = self.plain_leaf(origin, node)?;
            loop {
                let Some(&open) = outer.last() else { return Some(term) };
                self.state.values.push(term);
                if self.state.values.len() < open.end as usize {
                    break;
                }
                outer.pop();
                term = self.close_plain(open)?;
                self.state.values.truncate(open.base as usize);
            }
        }
    }

    /// Binds a variable whose type has no arguments, and gives the node after it.
    #[inline(always)]
    fn plain_binding(&mut self, variable: Origin) -> Option<Origin> {
        let (node, after) = (self.node(variable), Origin(variable.0 + 1));
        let sort = match (node.kind, node.arity) {
            (NodeKind::Symbol, 0) if self.is_variable(variable) => self.state.individual?,
            (NodeKind::Binding, 1)
                if self.node(after).kind == NodeKind::Symbol && self.node(after).arity == 0 =>
            {
                let signature = &self.script.signature;
                // Only `$i` is both a defined word and in the signature by that name.
                let name =
                    Some(self.text(after)).filter(|&name| matches!(name, [b'a'..=b'z', ..] | b"$i"))?;
                let id = signature.lookup_sort(name).filter(|&id| signature.sort_symbol(id).arity == 0)?;
                self.script.signature.apply_sort(id, &[]).ok()?
            }
            _ => return None,
        };
        self.bind_term(variable, sort);
        Some(Origin(after.0 + node.arity))
    }

    #[inline(always)]
    fn plain_symbol(&self, origin: Origin, node: Node) -> Option<SymbolId> {
        if node.kind == NodeKind::Symbol && !self.text(origin).first()?.is_ascii_lowercase() {
            return None;
        }
        let id = self.lookup_node(origin)?;
        let symbol = self.script.signature.symbol(id);
        (symbol.parameter_count == 0 && symbol.arity == node.arity).then_some(id)
    }

    #[inline(always)]
    fn plain_leaf(&mut self, origin: Origin, node: Node) -> Option<TermId> {
        if self.is_variable(origin) {
            let binding = match self.find_variable(origin) {
                Some(local) => local.term()?,
                None if self.is_clause() => self.bind_free(origin, self.state.individual?),
                None => return None,
            };
            return Some(self.add_variable(binding, origin));
        }
        let id = self.plain_symbol(origin, node)?;
        Some(self.add(
            Head::Symbol(id, List::default()),
            self.script.signature.symbol(id).result,
            &[],
            origin,
        ))
    }

    #[inline(always)]
    fn close_plain(&mut self, Open { applied, origin, base, .. }: Open) -> Option<TermId> {
        let (base, terms) = (base as usize, &self.statement.terms);
        let mut sorts = self.state.values[base..].iter().map(|&value| terms.sort(value));
        let (head, sort) = match applied {
            Applied::Symbol(id) => {
                let rank = self.script.signature.rank(id);
                let fits = sorts.zip(rank.arguments).all(|(sort, &wanted)| sort == wanted);
                fits.then_some((Head::Symbol(id, List::default()), rank.result))?
            }
            Applied::Connective(defined) => {
                let wanted = if defined.is_polymorphic() { sorts.next()? } else { Sort::BOOL };
                return sorts.all(|sort| sort == wanted).then(|| self.connect(defined, base, origin))?;
            }
            Applied::Quantifier(form, depth) => {
                let head = if form == Form::Forall { Head::Forall } else { Head::Exists };
                let body = sorts.next_back().filter(|&sort| sort == Sort::BOOL)?;
                self.state.variables.leave_to(depth as usize);
                (head, body)
            }
        };
        Some(self.add_over(head, sort, base, origin))
    }
}

/// What a keyword with so many operands is, if it is given as many as it takes.
#[inline(always)]
fn connective(keyword: &[u8], operands: u32) -> Option<Defined> {
    let defined = Defined::of_operator(Operator::of_keyword(keyword)?)?;
    let fits = match defined {
        Defined::Boolean(Builtin::And | Builtin::Or) => operands >= 2,
        _ => operands as usize == defined.arity(),
    };
    fits.then_some(defined)
}
