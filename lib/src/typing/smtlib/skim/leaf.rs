//! Skimming literals, variables and indexed identifiers.

use super::{Context, Observer, Skimmed, Skimmer, Task};
use crate::ir::{Builtin, Since, Sort, Theory};
use crate::syntax::smtlib::spelling::Indexed;
use crate::syntax::{Node, NodeKind};
use crate::typing::scope::VariableId;
use crate::typing::smtlib::literal::{plain_bits, plain_decimal, plain_numeral};

impl<S: Copy> Skimmer<S> {
    #[inline(always)]
    pub(super) fn variable(&mut self, id: VariableId) -> Option<()> {
        let bound = self.values[self.scope.take(id)?.0 as usize];
        self.values.push(Skimmed { steps_to_constant: bound.steps_to_constant.saturating_add(1), ..bound });
        Some(())
    }

    /// No other constant of a theory is taken, since some have two spellings.
    #[inline(never)]
    pub(super) fn truth_value<O: Observer<Summary = S>>(&mut self, builtin: Builtin, _: &O) -> Option<()> {
        matches!(builtin, Builtin::True | Builtin::False)
            .then(|| self.values.push(Skimmed::new(Sort::BOOL, O::OPAQUE)))
    }

    /// Takes a node that has no children and is no symbol.
    #[inline(never)]
    pub(super) fn other_leaf(
        &mut self,
        node: &Node,
        context: &Context,
        observer: &mut impl Observer<Summary = S>,
    ) -> Option<()> {
        if node.kind == NodeKind::Variable {
            return self.variable(VariableId(node.text.start));
        }
        let (padded, length, rules) =
            (context.parsed.text_from(*node), node.text.len as usize, context.rules);
        let bits = |per_digit: u64| Sort::of_width((length as u64 - 2) * per_digit).ok();
        let (sort, summary) = match node.kind {
            NodeKind::Numeral if plain_numeral(padded, length) => {
                (rules.numeral_sort, observer.number(&padded[..length], rules.numeral_sort))
            }
            NodeKind::Decimal => {
                let count = plain_decimal(&padded[..length], rules.dialect)?;
                (Sort::REAL, observer.number(&padded[..count], Sort::REAL))
            }
            NodeKind::Group => (plain_bits(padded, length)?.2, observer.bit_vector(false)),
            NodeKind::Hexadecimal => (bits(4)?, observer.bit_vector(true)),
            NodeKind::Binary => (bits(1)?, observer.bit_vector(true)),
            _ => return None,
        };
        self.values.push(Skimmed::new(sort, summary));
        Some(())
    }
}

/// An indexed operator on bit-vectors, such as `(_ extract 7 0)`, in the spelling that a typed record has.
pub(super) fn indexed(text: &[u8]) -> Option<Task> {
    let indexed = Indexed::parse(text).filter(|_| !text.contains(&b'|'))?;
    let builtin = Builtin::indexed(indexed.name)?;
    if (builtin.theory(), builtin.since(), builtin.index_count())
        != (Theory::BitVectors, Since::V26, indexed.count)
    {
        return None;
    }
    let mut indices = [0; 2];
    for (numeral, index) in indices.iter_mut().zip(indexed.indices).take(indexed.count) {
        let digits = index.numeral().filter(|digits| plain_numeral(digits, digits.len()))?;
        *numeral = lexical_core::parse(digits).ok()?;
    }
    Some(Task::Builtin(builtin, indices))
}
