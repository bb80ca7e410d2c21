//! The bottom-up walk that the passes over [`Formulas`] share.

use super::formulas::Formulas;
use crate::ir::{Head, TermId};

const UNSEEN: TermId = TermId(u32::MAX);

/// Kept between passes for its capacity.
#[derive(Default)]
pub struct Rewriter {
    images: Vec<TermId>,
    /// The open nodes, each with the index of its next argument.
    frames: Vec<(TermId, u32)>,
    arguments: Vec<TermId>,
}

/// A node that is being rewritten.
pub struct Visit<'a> {
    /// As it was before the pass.
    pub old: TermId,
    /// With its arguments rewritten.
    pub new: TermId,
    images: &'a [TermId],
}

impl Visit<'_> {
    /// What has become of a node that comes earlier.
    pub fn image(&self, old: TermId) -> TermId {
        self.images[old.0 as usize]
    }
}

impl Rewriter {
    /// Replaces each node under the roots by what `rule` gives for it, once however often it is shared.
    /// The roots that `rule` adds are left alone.
    #[inline]
    pub fn run(&mut self, formulas: &mut Formulas, mut rule: impl FnMut(&mut Formulas, Visit) -> TermId) {
        self.images.clear();
        self.images.resize(formulas.terms.nodes().len(), UNSEEN);
        for index in 0..formulas.roots.len() {
            let root = formulas.roots[index].term;
            self.frames.extend((self.images[root.0 as usize] == UNSEEN).then_some((root, 0)));
            while let Some(&mut (old, ref mut next)) = self.frames.last_mut() {
                let rest = &formulas.arguments(old)[*next as usize..];
                if let Some(skipped) =
                    rest.iter().position(|argument| self.images[argument.0 as usize] == UNSEEN)
                {
                    *next += skipped as u32 + 1;
                    self.frames.push((rest[skipped], 0));
                    continue;
                }
                // A variable of `let` can be reached from a definition before its own binder is.
                if let Head::Variable(binding) = formulas.terms[old].head
                    && self.images[binding.0 as usize] == UNSEEN
                {
                    self.frames.push((binding, 0));
                    continue;
                }
                self.frames.pop();
                let new = self.rebuild(formulas, old);
                self.images[old.0 as usize] = rule(formulas, Visit { old, new, images: &self.images });
            }
            formulas.roots[index].term = self.images[root.0 as usize];
        }
    }

    #[inline(always)]
    fn rebuild(&mut self, formulas: &mut Formulas, old: TermId) -> TermId {
        let (node, images) = (formulas.terms[old], &self.images);
        let arguments = formulas.terms.arguments(&node);
        let head = match node.head {
            Head::Variable(binding) if images[binding.0 as usize] != binding => {
                Head::Variable(images[binding.0 as usize])
            }
            _ if arguments.iter().all(|&argument| images[argument.0 as usize] == argument) => return old,
            head => head,
        };
        self.arguments.clear();
        self.arguments.extend(arguments.iter().map(|argument| images[argument.0 as usize]));
        formulas.terms.add(head, node.sort, &self.arguments, node.origin)
    }
}
