//! Writes each repeated subterm once, under a `let`.
//!
//! Equal subterms become one node, and [copying](crate::ir::Copier) binds such a node where all its variables are
//! in scope.

use std::hash::{BuildHasher, Hash, Hasher};

use foldhash::HashMap;
use foldhash::fast::FixedState;
use hashbrown::HashTable;

use super::annotations::within_patterns;
use super::graph::Graph;
use super::{Builder, Item, Next, Pass};
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Script, Sharing, Statement, Term, TermId, Terms};

/// Comparing binders that turn out to differ may take so many steps for each node of the statement.
const STEPS_PER_NODE: usize = 16;

#[derive(Default)]
pub struct Share {
    /// By node, the first that is equal to it.
    classes: Vec<TermId>,
    /// By node. The hash ignores which binding a variable has, so that equal binders have equal hashes.
    hashes: Vec<u64>,
    table: HashTable<(u64, TermId)>,
}

fn hash_head(node: &Term, terms: &Terms, hasher: &mut impl Hasher) {
    match node.head {
        Head::Builtin(builtin, indices) if builtin.is_spelt() => terms.identifier(indices).hash(hasher),
        Head::Builtin(builtin, indices) => (builtin, indices).hash(hasher),
        Head::Number(text) | Head::BitVector(text) | Head::String(text) => terms.text(text).hash(hasher),
        head => (std::mem::discriminant(&head), head.symbol()).hash(hasher),
    }
    node.sort.hash(hasher);
}

/// Whether a `let` may stand for it. A coefficient such as `(/ (- 1) 3)` stays as solvers know it, and an implicit
/// conversion has no text.
fn can_be_named(node: &Term, terms: &Terms) -> bool {
    let is_number = |&term: &TermId| {
        let inner = |&term: &TermId| match terms[term].head {
            Head::Builtin(Builtin::Neg | Builtin::ImplicitToReal | Builtin::ToRat, _) => {
                Some(terms.first(terms[term].arguments))
            }
            _ => None,
        };
        std::iter::successors(Some(term), inner).take(3).any(|it| matches!(terms[it].head, Head::Number(_)))
    };
    match node.head {
        Head::Builtin(Builtin::ImplicitToReal | Builtin::ToRat, _) | Head::Annotated => false,
        Head::Builtin(Builtin::Neg | Builtin::RealDiv | Builtin::RatDiv, _) => {
            !terms.arguments(node).iter().all(is_number)
        }
        head => head.is_term() && !node.arguments.is_empty(),
    }
}

impl Share {
    /// Puts each node in a class. Tells whether one that can be named is not the first of its own.
    fn classify(&mut self, terms: &Terms, binders: &HashMap<TermId, TermId>) -> bool {
        let Share { classes, hashes, table } = self;
        classes.clear();
        hashes.clear();
        // Clearing a table takes time in proportion to the most that it has held.
        if table.capacity() > 4 * terms.nodes().len() + 64 {
            *table = HashTable::new();
        }
        table.clear();
        let mut is_repeated = !binders.is_empty();
        for (id, node) in terms.ids(0).zip(terms.nodes()) {
            let (mut loose, parts) = (FixedState::default().build_hasher(), terms.arguments(node));
            hash_head(node, terms, &mut loose);
            let mut exact = loose.clone();
            for part in parts {
                loose.write_u64(hashes[part.0 as usize]);
                exact.write_u32(classes[part.0 as usize].0);
            }
            if let Head::Variable(binding) = node.head {
                exact.write_u32(binding.0);
            }
            hashes.push(loose.finish());
            let (hash, class) = (exact.finish(), |part: &TermId| classes[part.0 as usize]);
            let is_equal = |&(_, other): &(u64, TermId)| {
                terms.sort(other) == node.sort
                    && terms.same_head(terms[other].head, node.head)
                    && terms.arguments(&terms[other]).iter().map(class).eq(parts.iter().map(class))
            };
            let first = match node.head {
                Head::Binding(..) => id,
                head if head.binds() || head == Head::Match => binders.get(&id).copied().unwrap_or(id),
                _ => table.entry(hash, is_equal, |&(hash, _)| hash).or_insert((hash, id)).get().1,
            };
            is_repeated |= first != id && can_be_named(node, terms);
            classes.push(first);
        }
        is_repeated
    }

    /// For each binder that repeats another up to the names of its variables, that other.
    fn repeated_binders(&self, terms: &Terms) -> HashMap<TermId, TermId> {
        let (mut repeated, mut firsts) = (HashMap::default(), HashMap::<u64, Vec<TermId>>::default());
        let is_binder = |node: &Term| node.head.is_term() && (node.head.binds() || node.head == Head::Match);
        if terms.nodes().iter().filter(|node| is_binder(node)).nth(1).is_none() {
            return repeated;
        }
        let mut sizes: Vec<usize> = Vec::with_capacity(terms.nodes().len());
        for node in terms.nodes() {
            sizes.push(1 + terms.arguments(node).iter().map(|part| sizes[part.0 as usize]).sum::<usize>());
        }
        // Outer binders come first, and what is within a repetition needs no look.
        let (mut is_covered, mut steps) = (vec![false; sizes.len()], STEPS_PER_NODE * sizes.len());
        for (index, node) in terms.nodes().iter().enumerate().rev() {
            if !is_covered[index] && is_binder(node) {
                let (id, known) = (TermId(index as u32), firsts.entry(self.hashes[index]).or_default());
                let mut affordable = known
                    .iter()
                    .rev()
                    .take_while(|_| steps.checked_sub(sizes[index]).inspect(|&left| steps = left).is_some());
                match affordable.find(|&&other| terms.are_equal(other, id)) {
                    Some(&other) => is_covered[index] = repeated.insert(id, other).is_none(),
                    None => known.push(id),
                }
            }
            if is_covered[index] {
                terms.arguments(node).iter().for_each(|part| is_covered[part.0 as usize] = true);
            }
        }
        repeated
    }

    fn shared(&self, statement: &Statement, script: &mut Script) -> Result<Statement> {
        let (terms, first_label) = (&statement.terms, statement.terms.labels().min());
        // A `let` could take a label's use to the left of the label.
        let mut is_fixed = within_patterns(terms);
        let mut has_label: Vec<bool> = Vec::new();
        for (index, node) in terms.nodes().iter().enumerate().filter(|_| first_label.is_some()) {
            let is_below = terms.arguments(node).iter().any(|part| has_label[part.0 as usize]);
            has_label.push(is_below || node.head.symbol() >= first_label);
            is_fixed[index] |= has_label[index];
        }
        let (mut graph, mut images) = (Graph::of(statement), vec![None; terms.nodes().len()]);
        graph.sharing = Sharing::Possible;
        Builder::new(&mut graph, &mut script.signature).rewrite(|_, visit| {
            let index = visit.old.0 as usize;
            let stays = is_fixed[index] || !can_be_named(&terms[visit.old], terms);
            Ok(if stays {
                visit.new
            } else {
                *images[self.classes[index].0 as usize].get_or_insert(visit.new)
            })
        })?;
        let shared = graph.statements(statement).0;
        if !terms.nodes().iter().any(|node| matches!(node.head, Head::Pattern | Head::Attribute(_))) {
            return Ok(shared);
        }
        let mut graph = Graph::of(&shared);
        Builder::new(&mut graph, &mut script.signature)
            .rewrite(|builder, visit| lift_attributes(builder, visit.new))?;
        Ok(graph.statements(&shared).0)
    }
}

/// Makes `(! (let (...) t) :pattern p)` of `(let (...) (! t :pattern p))`, if `p` does without the variable.
/// z3 takes a quantifier's attributes only directly under it.
fn lift_attributes(builder: &mut Builder, term: TermId) -> Result<TermId> {
    let terms = &builder.terms;
    let (Head::Let, &[binding, body]) = (terms[term].head, builder.arguments(term)) else { return Ok(term) };
    let is_bound = |&attribute: &TermId| {
        matches!(terms[attribute].head, Head::Named(_))
            || terms.free_variables(attribute).iter().any(|&it| builder.binding_of(it) == binding)
    };
    if terms[body].head != Head::Annotated || builder.arguments(body)[1..].iter().any(is_bound) {
        return Ok(term);
    }
    let mut parts = builder.arguments(body).to_vec();
    parts[0] = builder.node(Head::Let, &[binding, parts[0]])?;
    builder.node(Head::Annotated, &parts)
}

impl Pass for Share {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, terms) = (item.statement, &item.statement.terms);
        // Fewer nodes cannot hold an application twice.
        if terms.nodes().len() < 5 || !statement.command.has_formulas() {
            return next.forward(item, script);
        }
        let mut is_repeated = self.classify(terms, &HashMap::default());
        let binders = self.repeated_binders(terms);
        if !binders.is_empty() {
            is_repeated = self.classify(terms, &binders);
        }
        if !is_repeated {
            return next.forward(item, script);
        }
        let shared = self.shared(statement, script)?;
        next.emit(&shared, item.source_map, script)
    }
}
