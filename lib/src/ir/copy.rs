//! Copying terms, within an arena or from one to another. The copy is a tree, and has bindings of its own.
//!
//! A node with several parents is copied once and bound by a `let`, just inside the innermost binder of its
//! variables. So the copy is as small as the graph, and no variable can be captured.

use std::collections::BTreeSet;

use foldhash::{HashMap, HashSet};

use super::{Head, Term, TermId, Terms};

/// Whether a node may have several parents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sharing {
    #[default]
    None,
    Possible,
}

/// A copied node, with the depth of the innermost scope that it depends on.
type Copied = (TermId, usize);

/// The body of a binder, a named term, or the whole term.
#[derive(Default)]
struct Scope {
    /// When it was entered.
    time: usize,
    /// What was bound before this time cannot be used here, since a variable has been bound again or the term
    /// must be closed.
    barrier: usize,
    /// The depth of the innermost named term, out of which no `let` may move.
    floor: usize,
    /// The bindings that go around it, outermost first.
    lets: Vec<TermId>,
    /// The depths of the scopes whose variables it uses.
    depths: BTreeSet<usize>,
    /// What each of its bindings stood for before.
    hidden: Vec<(TermId, Option<Copied>)>,
}

pub struct Copier<'a> {
    /// There is none if it is the arena of the copy.
    from: Option<&'a Terms>,
    sharing: Sharing,
    /// For each binding in scope, its copy or the term that replaces its variable.
    variables: HashMap<TermId, Copied>,
    /// For each shared node, the binding of its copy, and when that was made.
    bound: HashMap<TermId, (Copied, usize)>,
    scopes: Vec<Scope>,
    time: usize,
}

fn can_be_bound(node: &Term) -> bool {
    !node.arguments.is_empty() && node.head.is_term()
}

/// The argument of `node` that is a scope of its own.
fn scoped_argument(node: &Term, terms: &Terms) -> Option<usize> {
    let is_label = |&part: &TermId| matches!(terms[part].head, Head::Named(_));
    match node.head {
        head if head.binds() => Some(node.arguments.len() - 1),
        Head::Annotated => terms.arguments(node).iter().any(is_label).then_some(0),
        _ => None,
    }
}

impl<'a> Copier<'a> {
    pub fn new(from: Option<&'a Terms>, sharing: Sharing) -> Copier<'a> {
        let (variables, bound, scopes, time) = Default::default();
        Copier { from, sharing, variables, bound, scopes, time }
    }

    /// Has `value`, which is in the arena of the copy, stand for the free variable of `binding`.
    pub fn replace(&mut self, binding: TermId, value: TermId) {
        self.variables.insert(binding, (value, 0));
    }

    /// Copies `root`. A binding that is copied as a root is in scope for the roots after it.
    pub fn copy(&mut self, root: TermId, to: &mut Terms) -> TermId {
        let shared = self.shared_nodes(root, self.from.unwrap_or(to));
        self.enter(&[], &[], true);
        // Each open node has the index of its next argument and the start of its finished ones.
        let (mut frames, mut values, mut arguments) = (vec![(root, 0, 0)], Vec::<Copied>::new(), Vec::new());
        while let Some(&mut (old, ref mut next, base)) = frames.last_mut() {
            let from = self.from.unwrap_or(to);
            let (node, parts) = (from[old], from.arguments(&from[old]));
            let scoped = if *next <= 1 || node.head.binds() { scoped_argument(&node, from) } else { None };
            if scoped.is_some_and(|index| index + 1 == *next) {
                let body = values.pop().map(|(body, _)| self.leave(body, to));
                values.extend(body);
            } else if scoped == Some(*next) {
                self.enter(&parts[..*next], &values[base..], node.head == Head::Annotated);
            }
            if let Some(&argument) = self.from.unwrap_or(to).arguments(&node).get(*next) {
                *next += 1;
                match self.binding_of(argument) {
                    Some(binding) => values.push(self.mention(binding, to)),
                    None => frames.push((argument, 0, values.len())),
                }
                continue;
            }
            frames.pop();
            let depth = values[base..].iter().map(|&(_, depth)| depth).max().unwrap_or(0);
            arguments.clear();
            arguments.extend(values.drain(base..).map(|(argument, _)| argument));
            values.push(if let Head::Variable(binding) = node.head {
                let image = self.variables.get(&binding).copied().unwrap_or_else(|| self.free(binding, to));
                let (variable, depth) = self.mention(image, to);
                (if variable == image.0 { variable } else { to.set_origin(variable, node.origin) }, depth)
            } else {
                let head = self.moved(node.head, to);
                let copy = to.add(head, node.sort, &arguments, node.origin);
                if shared.contains(&old) { self.bind(old, (copy, depth), to) } else { (copy, depth) }
            });
        }
        let (copy, _) = self.leave(values[0].0, to);
        if let Head::Binding(..) = to[copy].head {
            self.replace(root, copy);
        }
        copy
    }

    fn shared_nodes(&self, root: TermId, from: &Terms) -> HashSet<TermId> {
        let (mut seen, mut shared) = (HashSet::default(), HashSet::default());
        let mut pending = Vec::from_iter((self.sharing == Sharing::Possible).then_some(root));
        while let Some(term) = pending.pop() {
            if can_be_bound(&from[term]) && !seen.insert(term) {
                shared.insert(term);
            } else {
                pending.extend(from.arguments(&from[term]));
            }
        }
        shared
    }

    fn enter(&mut self, bindings: &[TermId], copies: &[Copied], is_closed: bool) {
        self.time += 1;
        let (time, depth) = (self.time, self.scopes.len());
        let bind = |(&old, &(copy, _)): (&TermId, &Copied)| (old, self.variables.insert(old, (copy, depth)));
        let hidden: Vec<_> = bindings.iter().zip(copies).map(bind).collect();
        let outer = self.scopes.last().filter(|_| !is_closed);
        let (barrier, floor) = outer.map_or((time, depth), |outer| (outer.barrier, outer.floor));
        let barrier = if hidden.iter().any(|(_, before)| before.is_some()) { time } else { barrier };
        self.scopes.push(Scope { time, barrier, floor, hidden, ..Scope::default() });
    }

    /// Ends the innermost scope, and gives its body within its `let`s.
    fn leave(&mut self, body: TermId, to: &mut Terms) -> Copied {
        let Scope { lets, mut depths, hidden, .. } = self.scopes.pop().unwrap_or_default();
        for (binding, before) in hidden.into_iter().rev() {
            match before {
                Some(before) => self.variables.insert(binding, before),
                None => self.variables.remove(&binding),
            };
        }
        depths.remove(&self.scopes.len());
        let depth = depths.last().copied().unwrap_or(0);
        if let Some(outer) = self.scopes.last_mut() {
            // Moving the smaller set keeps the whole nearly linear.
            if outer.depths.len() < depths.len() {
                std::mem::swap(&mut outer.depths, &mut depths);
            }
            outer.depths.extend(depths);
        }
        let wrap = |body, binding| to.add(Head::Let, to.sort(body), &[binding, body], to[body].origin);
        (lets.into_iter().rev().fold(body, wrap), depth)
    }

    /// The binding that stands for a shared node here, if one does.
    fn binding_of(&self, old: TermId) -> Option<Copied> {
        let &(binding, time) = self.bound.get(&old)?;
        (self.scopes.get(binding.1)?.time <= time && self.scopes.last()?.barrier <= time).then_some(binding)
    }

    fn bind(&mut self, old: TermId, (copy, depth): Copied, to: &mut Terms) -> Copied {
        let depth = depth.max(self.scopes.last().map_or(0, |scope| scope.floor));
        let name = to.store_text(format!("_s{}", self.bound.len() + 1).as_bytes());
        let Term { sort, origin, .. } = to[copy];
        let binding = to.add(Head::Binding(name, sort), sort, &[copy], origin);
        self.scopes[depth].lets.push(binding);
        self.bound.insert(old, ((binding, depth), self.time));
        self.mention((binding, depth), to)
    }

    /// The binding of a free variable. Another arena gets one that no binder has, which the checker refuses.
    fn free(&mut self, binding: TermId, to: &mut Terms) -> Copied {
        let Some(from) = self.from else { return (binding, 0) };
        let (Term { sort, origin, .. }, head) = (from[binding], self.moved(from[binding].head, to));
        let copy = to.add(head, sort, &[], origin);
        self.replace(binding, copy);
        (copy, 0)
    }

    /// A use of a binding, or else the term itself.
    fn mention(&mut self, (image, depth): Copied, to: &mut Terms) -> Copied {
        if let Some(scope) = self.scopes.last_mut().filter(|_| self.sharing == Sharing::Possible) {
            scope.depths.insert(depth);
        }
        match to[image] {
            Term { head: Head::Binding(..), sort, origin, .. } => {
                (to.add(Head::Variable(image), sort, &[], origin), depth)
            }
            _ => (image, depth),
        }
    }

    /// The head as it reads in the arena of the copy.
    fn moved(&self, head: Head, to: &mut Terms) -> Head {
        self.from.map_or(head, |from| to.import(head, from))
    }
}
