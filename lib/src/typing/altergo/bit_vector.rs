//! Bit-vectors: `@`, extraction, and the functions that have SMT-LIB's names and meanings.

use super::Checker;
use crate::diagnostic::{Code, Quoted, Result, counted};
use crate::ir::{Associativity, Builtin, Head, SortConstructor};
use crate::source::Origin;
use crate::syntax::NodeKind;
use crate::typing::inference::{DraftId, Shape, Type};
use crate::typing::mismatch::wrong_count;

const OPERATORS: &[Builtin] = {
    use Builtin::*;
    &[
        Repeat,
        ZeroExtend,
        SignExtend,
        RotateLeft,
        RotateRight,
        BvNot,
        BvAnd,
        BvOr,
        BvXor,
        BvNand,
        BvNor,
        BvXnor,
        BvComp,
        BvNeg,
        BvAdd,
        BvSub,
        BvMul,
        BvUdiv,
        BvUrem,
        BvSdiv,
        BvSrem,
        BvSmod,
        BvShl,
        BvLshr,
        BvAshr,
        BvUlt,
        BvUle,
        BvUgt,
        BvUge,
        BvSlt,
        BvSle,
        BvSgt,
        BvSge,
    ]
};

pub fn operator_named(name: &[u8]) -> Option<Builtin> {
    OPERATORS.iter().copied().find(|builtin| builtin.name().as_bytes() == name)
}

impl Checker<'_> {
    /// Checks the number of an operator's arguments, of which an index is the first.
    pub(super) fn check_operator(&self, builtin: Builtin, origin: Origin) -> Result<()> {
        let (tree, arity) = (self.tree, builtin.index_count() + builtin.arity());
        let (given, is_variadic) = (
            tree.arity(origin),
            builtin.associativity() == Associativity::Left || builtin == Builtin::BvXnor,
        );
        if given == arity || (given > arity && is_variadic) {
            return Ok(());
        }
        let expected =
            format!("{}{}", if is_variadic { "at least " } else { "" }, counted(arity, "argument"));
        Err(wrong_count(Code::BadTermArity, Quoted(tree.text(origin)), &expected, given)
            .at(tree.span(origin)))
    }

    pub(super) fn bit_vector_operator(
        &mut self,
        builtin: Builtin,
        origin: Origin,
        arguments: &[DraftId],
    ) -> Result<DraftId> {
        use Builtin::*;
        let (indices, operands) = arguments.split_at(builtin.index_count());
        let index = if indices.is_empty() { 0 } else { self.index(builtin, self.tree.child(origin, 0))? };
        let ty = self.alike(operands, "operand")?;
        let width = self.width(operands[0])?;
        let ty = match builtin {
            Repeat => self.bit_vector(width * u64::from(index), origin)?,
            ZeroExtend | SignExtend => self.bit_vector(width + u64::from(index), origin)?,
            BvComp => self.bit_vector(1, origin)?,
            BvUlt | BvUle | BvUgt | BvUge | BvSlt | BvSle | BvSgt | BvSge => Type::BOOL,
            _ => ty,
        };
        let mut apply = |operands: &[DraftId]| {
            self.state.drafts.add(Shape::Plain(Head::Builtin(builtin, [index, 0])), ty, operands, origin)
        };
        Ok(match builtin {
            // SMT-LIB's takes only two.
            BvXnor => operands[1..].iter().fold(operands[0], |left, &right| apply(&[left, right])),
            _ => apply(operands),
        })
    }

    fn index(&self, builtin: Builtin, origin: Origin) -> Result<u32> {
        let (tree, least) = (self.tree, u64::from(builtin == Builtin::Repeat));
        if tree.kind(origin) != NodeKind::Numeral || self.count(origin)? < least {
            let message = format!("the first argument of `{}` is a numeral, {least} or more", builtin.name());
            return Err(tree.error(Code::BadIndex, origin, message));
        }
        u32::try_from(self.count(origin)?)
            .map_err(|_| tree.error(Code::LimitReached, origin, "this index does not fit in 32 bits"))
    }

    pub(super) fn concat(&mut self, origin: Origin, operands: &[DraftId]) -> Result<DraftId> {
        let width = self.width(operands[0])? + self.width(operands[1])?;
        let ty = self.bit_vector(width, origin)?;
        Ok(self.state.drafts.builtin(Builtin::Concat, ty, operands, origin))
    }

    fn width(&mut self, operand: DraftId) -> Result<u64> {
        match self.constructor(self.type_of(operand)) {
            Some(SortConstructor::BitVec(width)) => Ok(width.into()),
            Some(_) => Err(self.mismatch(operand, "this operand", "a bit-vector")),
            None => {
                let message = "the width of this bit-vector is not known here";
                let error = self.tree.error(Code::OpenSort, self.state.drafts[operand].origin, message);
                Err(error.hint("give it a type, as in `(x : bitv[8])`"))
            }
        }
    }

    /// `x^{low,high}`, where bit 0 is the rightmost.
    pub(super) fn extract(&mut self, origin: Origin, operand: DraftId) -> Result<DraftId> {
        let (tree, width) = (self.tree, self.width(operand)?);
        let (low, high) = (self.count(tree.child(origin, 1))?, self.count(tree.child(origin, 2))?);
        if low > high || high >= width {
            let message =
                format!("cannot extract bits {low} up to {high} from a bit-vector of width {width}");
            return Err(tree.error(Code::BadIndex, origin, message));
        }
        let (head, ty) = (
            Head::Builtin(Builtin::Extract, [high as u32, low as u32]),
            self.bit_vector(high - low + 1, origin)?,
        );
        Ok(self.state.drafts.add(Shape::Plain(head), ty, &[operand], origin))
    }
}
