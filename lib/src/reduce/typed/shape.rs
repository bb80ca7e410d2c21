//! The terms of a statement as a graph, with the weight and the identity of each node.

use std::hash::{BuildHasher, Hash, Hasher};

use foldhash::quality::FixedState;

use super::Lets;
use crate::ir::{Head, Sharing, Signature, Statement, Term, TermId, Terms};
use crate::transform::graph::Graph;
use crate::transform::{Builder, lets};

pub struct Shape {
    pub graph: Graph,
    /// The nodes under each, of which a shared one counts in part for each parent. It is 0 for one that is not in use.
    weights: Vec<f32>,
    /// Equal terms have equal hashes, in whatever statement.
    hashes: Vec<u64>,
}

/// How many parents each node has. A root counts as having one.
fn parents(graph: &Graph) -> Vec<u32> {
    let mut parents = vec![0; graph.terms.nodes().len()];
    graph.roots.iter().for_each(|root| parents[root.term.0 as usize] += 1);
    for (index, node) in graph.terms.nodes().iter().enumerate().rev() {
        if parents[index] > 0 {
            graph.terms.arguments(node).iter().for_each(|part| parents[part.0 as usize] += 1);
        }
    }
    parents
}

/// Whether the text is shorter if what is shared is bound by `let`, or else written out at each use.
pub fn best_sharing(graph: &Graph) -> Sharing {
    /// The tokens of `(let ((name value)) body)`, but for the value and the body.
    const LET: f32 = 8.0;
    if graph.sharing == Sharing::None {
        return Sharing::None;
    }
    let (parents, mut as_tree, mut with_lets) = (parents(graph), Vec::<f32>::new(), 0.0);
    for (node, &count) in graph.terms.nodes().iter().zip(&parents) {
        let parts = graph.terms.arguments(node);
        let own = if parts.is_empty() { 1.0 } else { 3.0 };
        as_tree.push(own + parts.iter().map(|part| as_tree[part.0 as usize]).sum::<f32>());
        with_lets += match count {
            0 | 1 => own * count as f32,
            _ => count as f32 + if parts.is_empty() { 0.0 } else { own + LET },
        };
    }
    let as_tree: f32 = graph.roots.iter().map(|root| as_tree[root.term.0 as usize]).sum();
    if as_tree <= with_lets { Sharing::None } else { Sharing::Possible }
}

fn hash_head(node: &Term, terms: &Terms, hasher: &mut impl Hasher) {
    (std::mem::discriminant(&node.head), node.head.symbol(), node.sort).hash(hasher);
    match node.head {
        Head::Builtin(builtin, indices) if builtin.is_spelt() => terms.identifier(indices).hash(hasher),
        Head::Builtin(builtin, indices) => (builtin, indices).hash(hasher),
        Head::Variable(binding) => terms[binding].origin.0.hash(hasher),
        Head::Number(text) | Head::BitVector(text) | Head::String(text) | Head::Attribute(text) => {
            terms.text(text).hash(hasher)
        }
        _ => {}
    }
}

impl Shape {
    pub fn of(statement: &Statement, lets: Lets, signature: &mut Signature) -> Option<Shape> {
        let mut graph = Some(Graph::of(statement)).filter(|graph| !graph.roots.is_empty())?;
        if lets == Lets::Dissolved {
            lets::remove_lets(&mut Builder::new(&mut graph, signature)).ok()?;
        }
        let (parents, terms) = (parents(&graph), &graph.terms);
        let (mut weights, mut hashes) = (vec![0.0; parents.len()], vec![0; parents.len()]);
        for (index, node) in terms.nodes().iter().enumerate().filter(|&(index, _)| parents[index] > 0) {
            let (mut weight, mut hasher) = (1.0, FixedState::default().build_hasher());
            hash_head(node, terms, &mut hasher);
            for part in terms.arguments(node).iter().map(|part| part.0 as usize) {
                weight += (weights[part] / parents[part] as f32).max(1.0);
                hasher.write_u64(hashes[part]);
            }
            (weights[index], hashes[index]) = (weight, hasher.finish());
        }
        Some(Shape { graph, weights, hashes })
    }

    /// The nodes that are in use, each after its arguments.
    pub fn nodes(&self) -> impl Iterator<Item = TermId> {
        self.graph.terms.ids(0).filter(|&id| self.weight(id) > 0.0)
    }

    pub fn node(&self, id: TermId) -> &Term {
        &self.graph.terms[id]
    }

    pub fn weight(&self, id: TermId) -> f32 {
        self.weights[id.0 as usize]
    }

    pub fn hash(&self, id: TermId) -> u64 {
        self.hashes[id.0 as usize]
    }
}
