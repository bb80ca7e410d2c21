//! Sorts in untyped TPTP. A sort is a predicate, which holds of something and of the results of its functions.
//!
//! A variable is guarded by its predicate only where that matters: if it is existential, or if it is a side of
//! an equation that may be asserted, and so could bound the size of the domain. Elsewhere a value of another
//! sort can act as some value of the right one. This is the featherweight encoding of Blanchette, Böhme,
//! Popescu and Smallbone, with every sort taken to be possibly finite.

use crate::ir::{Builtin, Head, Sort, TermId, Terms};
use crate::transform::graph::{Role, Root};

/// Stands before and after the text that a problem with a single sort does without. No name has this byte.
pub const OPTIONAL: u8 = 1;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Polarity {
    Positive,
    Negative,
    Both,
}

impl Polarity {
    fn opposite(self) -> Polarity {
        match self {
            Polarity::Positive => Polarity::Negative,
            Polarity::Negative => Polarity::Positive,
            Polarity::Both => Polarity::Both,
        }
    }
}

/// Which variables of one formula are guarded.
#[derive(Default)]
pub struct Guards {
    /// For each variable that is bound, in the order of the text.
    is_needed: Vec<bool>,
    taken: usize,
    /// By binding: its latest place in `is_needed`.
    places: Vec<usize>,
    pending: Vec<(TermId, Polarity)>,
}

impl Guards {
    /// Goes through a formula that has been lowered, so that no term has a formula in it.
    pub fn find(&mut self, root: Root, terms: &Terms) {
        use Polarity::*;
        let Guards { is_needed, taken, places, pending } = self;
        is_needed.clear();
        *taken = 0;
        places.resize(places.len().max(terms.nodes().len()), 0);
        pending.push((root.term, if root.role == Role::Goal { Negative } else { Positive }));
        while let Some((formula, polarity)) = pending.pop() {
            let head = terms[formula].head;
            match (head, terms.arguments(&terms[formula])) {
                (Head::Forall | Head::Exists, [bindings @ .., body]) => {
                    for binding in bindings {
                        places[binding.0 as usize] = is_needed.len();
                        is_needed.push(polarity != if head == Head::Forall { Positive } else { Negative });
                    }
                    pending.push((*body, polarity));
                }
                (Head::Builtin(builtin @ (Builtin::Equal | Builtin::Distinct), _), sides)
                    if terms.sort(sides[0]) != Sort::BOOL =>
                {
                    let is_denied = polarity == if builtin == Builtin::Equal { Negative } else { Positive };
                    for &side in sides {
                        if let Head::Variable(binding) = terms[side].head {
                            is_needed[places[binding.0 as usize]] |= !is_denied;
                        }
                    }
                }
                (Head::Builtin(builtin, _), parts) => {
                    let of_part = |index| match builtin {
                        Builtin::Not | Builtin::Implies if index == 0 => polarity.opposite(),
                        Builtin::And | Builtin::Or | Builtin::Implies => polarity,
                        _ => Both,
                    };
                    pending.extend((0..parts.len()).rev().map(|index| (parts[index], of_part(index))));
                }
                _ => {}
            }
        }
    }

    /// The guarded ones among the bindings that come next in the text.
    pub fn take(&mut self, bindings: &[TermId]) -> Vec<TermId> {
        let are_needed = &self.is_needed[self.taken..];
        self.taken += bindings.len();
        bindings
            .iter()
            .zip(are_needed)
            .filter_map(|(&binding, is_needed)| is_needed.then_some(binding))
            .collect()
    }
}

/// Takes the marks out of a text that comes in pieces.
pub struct Finisher {
    keeps_optional: bool,
    is_in_optional: bool,
}

impl Finisher {
    pub fn new(sorts: usize) -> Finisher {
        Finisher { keeps_optional: sorts > 1, is_in_optional: false }
    }

    pub fn copy(&mut self, piece: &[u8], out: &mut Vec<u8>) {
        let mut start = 0;
        for end in memchr::memchr_iter(OPTIONAL, piece).chain([piece.len()]) {
            if self.keeps_optional || !self.is_in_optional {
                out.extend_from_slice(&piece[start..end]);
            }
            self.is_in_optional ^= end < piece.len();
            start = end + 1;
        }
    }
}
