//! Structural equality and free variables. Both follow the graph of a term, and not its tree.

use foldhash::{HashMap, HashSet};

use super::{Head, TermId, Terms};
use crate::source::Text;

impl Terms {
    /// Whether two terms are the same up to the names of their bound variables.
    pub fn are_equal(&self, left: TermId, right: TermId) -> bool {
        // Each pair of binders is a context. A variable is known by the context that binds it, and its place there.
        let mut binders: [HashMap<TermId, Vec<(usize, usize)>>; 2] = Default::default();
        let (mut pending, mut seen, mut contexts) = (vec![(left, right, Some(0))], HashSet::default(), 0);
        while let Some((left, right, context)) = pending.pop() {
            let parts = [left, right].map(|term| self.arguments(&self[term]));
            let Some(mut context) = context else {
                // The body of these binders has been compared.
                for (side, bindings) in binders.iter_mut().zip(parts) {
                    bindings.iter().for_each(|binding| _ = side.get_mut(binding).and_then(Vec::pop));
                }
                continue;
            };
            let place =
                |side: usize, binding| binders[side].get(&binding).and_then(|all| all.last()).copied();
            let heads_agree = match (self[left].head, self[right].head) {
                (Head::Variable(one), Head::Variable(other)) => {
                    place(0, one).ok_or(one) == place(1, other).ok_or(other)
                }
                (one, other) => self.same_head(one, other),
            };
            if !heads_agree || self.sort(left) != self.sort(right) || parts[0].len() != parts[1].len() {
                return false;
            }
            if !seen.insert((left, right, context)) {
                continue;
            }
            let mut pairs = parts[0].iter().zip(parts[1]);
            let body = if self[left].head.binds() { pairs.next_back() } else { None };
            pending.extend(pairs.clone().map(|(&one, &other)| (one, other, Some(context))));
            if let Some((&one, &other)) = body {
                contexts += 1;
                context = contexts;
                for (index, (&one, &other)) in pairs.enumerate() {
                    binders[0].entry(one).or_default().push((context, index));
                    binders[1].entry(other).or_default().push((context, index));
                }
                pending.extend([(left, right, None), (one, other, Some(context))]);
            }
        }
        true
    }

    /// Whether two heads are the same, whatever name a binding has.
    pub fn same_head(&self, one: Head, other: Head) -> bool {
        let spelling = |head: Head| {
            let mut text = Text::default();
            (head.map_text(|own| std::mem::replace(&mut text, own)), self.text(text))
        };
        match (one, other) {
            (Head::Binding(..), Head::Binding(..)) => true,
            (Head::Symbol(f, sorts), Head::Symbol(g, others)) => {
                f == g && self.sorts(sorts) == self.sorts(others)
            }
            _ => spelling(one) == spelling(other),
        }
    }

    /// The first use of each variable that is free in `term`, from left to right.
    ///
    /// A variable that `term` both binds and uses outside that binder counts only if the free use comes first.
    /// A [copy](super::Copier) never has such a variable.
    pub fn free_variables(&self, term: TermId) -> Vec<TermId> {
        let (mut pending, mut seen, mut free) = (vec![term], HashSet::default(), Vec::new());
        while let Some(term) = pending.pop() {
            match self[term].head {
                Head::Variable(binding) if seen.insert(binding) => free.push(term),
                _ if seen.insert(term) => pending.extend(self.arguments(&self[term]).iter().rev()),
                _ => {}
            }
        }
        free
    }
}
