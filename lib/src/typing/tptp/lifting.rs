//! The local functions of a first-order formula, as definitions that come before it.
//!
//! Each takes the outer variables that it uses as further arguments, so the formula has no `lambda` left.

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::Checker;
use super::generated::Pending;
use crate::diagnostic::{Code, Result};
use crate::ir::{
    Builtin, Command, Definition, Head, Rank, Sort, Statement, SymbolId, SymbolKind, TermId, Terms,
};

/// A chain of functions can pass on a number of variables that is quadratic in its length.
const MAX_HANDED_ON: usize = 1 << 22;

/// A function or the formula itself, without the functions within it.
#[derive(Default)]
struct Part {
    /// The bindings of the other parts that it uses, itself or in a call.
    captured: BTreeSet<TermId>,
    /// Its sorts that have parameters, and those of the functions that it calls.
    open: BTreeSet<Sort>,
    terms: Terms,
    /// Its own binding for each that it has captured.
    copies: HashMap<TermId, TermId>,
    symbol: Option<SymbolId>,
}

impl Checker<'_> {
    /// Rebuilds the formula without its functions, and gives its new root.
    #[cold]
    pub(super) fn lift_functions(&mut self, root: TermId) -> Result<TermId> {
        let old = std::mem::take(&mut self.statement.terms);
        let nodes = || (0..old.nodes().len() as u32).map(TermId).zip(old.nodes().iter().copied());
        // The part of each node. That of the formula comes after those of the functions.
        let mut owners = vec![self.functions.len(); old.nodes().len()];
        for (id, node) in nodes().rev() {
            let owner = self.functions.binary_search(&id).unwrap_or(owners[id.0 as usize]);
            old.arguments(&node).iter().chain([&id]).for_each(|node| owners[node.0 as usize] = owner);
        }
        let mut parts = self.parts(&old, &owners)?;
        let mut images = vec![root; owners.len()];
        for (id, node) in nodes() {
            let (owner, children) = (owners[id.0 as usize], old.arguments(&node));
            if self.functions.get(owner) == Some(&id) {
                self.define_function(&old, id, &images, &mut parts[owner]);
                continue;
            }
            let is_lifted =
                |id: TermId| self.functions.binary_search(&id).is_ok() || self.function(&old, id).is_some();
            if is_lifted(id)
                || self.functions.get(owner).is_some_and(|&own| old.first(old[own].arguments) == id)
            {
                continue;
            }
            let kept = children.iter().filter(|&&child| !is_lifted(child));
            let mut arguments: Vec<TermId> = kept.map(|child| images[child.0 as usize]).collect();
            let variable = |part: &Part, binding: TermId| {
                Head::Variable(part.copies.get(&binding).copied().unwrap_or(images[binding.0 as usize]))
            };
            let head = match node.head {
                Head::Let if let [body] = arguments[..] => {
                    images[id.0 as usize] = body;
                    continue;
                }
                Head::Builtin(Builtin::Apply, _)
                    if let Some(callee) = self.function(&old, children[0])
                        && let Some(symbol) = parts[callee].symbol =>
                {
                    for binding in parts[callee].captured.clone() {
                        let head = variable(&parts[owner], binding);
                        arguments.push(parts[owner].terms.add(head, old.sort(binding), &[], node.origin));
                    }
                    Head::Symbol(
                        symbol,
                        parts[owner].terms.store_sorts(self.script.signature.rank(symbol).parameters),
                    )
                }
                Head::Variable(binding) => variable(&parts[owner], binding),
                head => moved(head, &old, &mut parts[owner].terms),
            };
            images[id.0 as usize] = parts[owner].terms.add(head, node.sort, &arguments, node.origin);
        }
        self.statement.terms = parts.swap_remove(self.functions.len()).terms;
        Ok(images[root.0 as usize])
    }

    /// The part of the function that a node names.
    fn function(&self, terms: &Terms, node: TermId) -> Option<usize> {
        let Head::Variable(binding) = terms[node].head else { return None };
        self.functions.binary_search(&binding).ok()
    }

    /// What each part needs of the others. A function's nodes all come before its first use.
    fn parts(&self, old: &Terms, owners: &[usize]) -> Result<Vec<Part>> {
        let mut parts: Vec<Part> = (0..=self.functions.len()).map(|_| Part::default()).collect();
        let (sorts, mut handed_on) = (&self.script.signature.sorts, 0);
        for ((id, node), &owner) in (0..).map(TermId).zip(old.nodes()).zip(owners) {
            let (used, open): (Vec<TermId>, Vec<Sort>) = match (self.function(old, id), node.head) {
                (Some(callee), _) => {
                    handed_on += parts[callee].captured.len() + parts[callee].open.len();
                    (
                        parts[callee].captured.iter().copied().collect(),
                        parts[callee].open.iter().copied().collect(),
                    )
                }
                (_, Head::Variable(binding)) => (vec![binding], Vec::new()),
                (_, Head::Symbol(_, instance)) => (Vec::new(), old.sorts(instance).to_vec()),
                _ => Default::default(),
            };
            if handed_on > MAX_HANDED_ON {
                let message =
                    format!("the calls of local functions pass on more than {MAX_HANDED_ON} variables");
                return Err(self.error(Code::LimitReached, node.origin, message));
            }
            parts[owner]
                .captured
                .extend(used.into_iter().filter(|binding| owners[binding.0 as usize] != owner));
            parts[owner]
                .open
                .extend(open.into_iter().chain([node.sort]).filter(|&sort| sorts.has_parameters(sort)));
        }
        for (Part { captured, terms, copies, .. }, &function) in parts.iter_mut().zip(&self.functions) {
            for &binding in captured.iter() {
                let head = moved(old[binding].head, old, terms);
                copies.insert(binding, terms.add(head, old.sort(binding), &[], old[function].origin));
            }
        }
        Ok(parts)
    }

    /// Declares the function that `binding` introduces, whose nodes have been copied.
    fn define_function(&mut self, old: &Terms, binding: TermId, images: &[TermId], part: &mut Part) {
        let (lambda, mut terms) = (old[old.first(old[binding].arguments)], std::mem::take(&mut part.terms));
        let mut variables: Vec<TermId> =
            old.arguments(&lambda).iter().map(|child| images[child.0 as usize]).collect();
        let body = variables.remove(variables.len() - 1);
        variables.extend(part.captured.iter().map(|outer| part.copies[outer]));
        let arguments: Vec<Sort> = variables.iter().map(|&variable| terms.sort(variable)).collect();
        let (name, signature) = (self.text(old[binding].origin), &mut self.script.signature);
        let parameters = signature.sorts.parameters_in(&part.open.iter().copied().collect::<Vec<Sort>>());
        // The number makes the name a new one.
        let name = [b"$_", name, format!("_{}", signature.symbols().len()).as_bytes()].concat();
        let rank = Rank { parameters: &parameters, arguments: &arguments, result: terms.sort(body) };
        let (Ok(symbol) | Err(symbol)) =
            signature.declare(&name, SymbolKind::Defined, rank, self.parsed.source_map.at);
        part.symbol = Some(symbol);
        let definitions = vec![Definition { symbol, variables: terms.store_list(&variables), body }];
        let definition = Statement { terms, parameters, definitions, ..Command::Define.into() };
        self.state.pending.push(Pending::Definition(
            Box::new(definition),
            lambda.origin.0..self.next_sibling(lambda.origin).0,
        ));
    }
}

/// A head of TPTP's that is no variable, as it reads in another arena.
fn moved(head: Head, from: &Terms, to: &mut Terms) -> Head {
    match head {
        Head::Symbol(symbol, instance) if !instance.is_empty() => {
            Head::Symbol(symbol, to.store_sorts(from.sorts(instance)))
        }
        Head::Number(digits) => Head::Number(to.store_text(from.text(digits))),
        Head::Binding(name, sort) => Head::Binding(to.store_text(from.text(name)), sort),
        other => other,
    }
}
