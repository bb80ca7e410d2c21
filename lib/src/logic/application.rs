//! The shape and the needs of a literal, and of the application of a theory's symbol or of a definition.

use super::analysis::Analysis;
use super::arithmetic::{self, Shape};
use super::definition::{Expansion, Operator};
use super::need::{Need, Needs};
use super::operands::Operands;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Sort, SymbolId, Theory};

#[inline(always)]
pub(super) fn number(digits: &[u8], sort: Sort) -> (Shape, Needs) {
    if sort == Sort::INT {
        return (Shape::of_numeral(digits), Need::IntNumeral.only());
    }
    match Shape::of_literal(digits) {
        shape @ Shape::Numeral(_) => (shape, Need::RealNumeral | Need::Reals),
        shape => (shape, Need::Reals.only()),
    }
}

#[inline(always)]
pub(super) fn bit_vector(has_hash: bool) -> (Shape, Needs) {
    (Shape::Foreign, if has_hash { Need::BitVectorLiteral } else { Need::BitVectors }.only())
}

/// The sort of the array, if it is an operator on arrays. That may be written nowhere, if it is a field of an instance
/// of a datatype, so its needs are the application's too.
#[inline(always)]
pub(super) fn array_sort(builtin: Builtin, sort: Sort, arguments: impl Operands) -> Option<Sort> {
    match builtin {
        Builtin::ConstArray => Some(sort),
        Builtin::Select | Builtin::Store => Some(arguments.sort(0)),
        _ => None,
    }
}

impl Analysis {
    #[inline(always)]
    pub(super) fn applied_symbol(
        &mut self,
        symbol: SymbolId,
        sort: Sort,
        arguments: impl Operands,
    ) -> Result<(Shape, Needs)> {
        let shape = match self.definitions.expansion(symbol) {
            Expansion::None if arguments.count() == 0 => Shape::constant(sort, symbol.0),
            Expansion::None => Shape::Foreign,
            Expansion::Fixed(shape) => shape,
            Expansion::Open => return self.operator(Operator::Defined(symbol), arguments),
        };
        Ok((shape, Needs::NONE))
    }

    /// The needs leave out those of [`array_sort`], and those of a declared theory, which only its identifier tells.
    #[inline(always)]
    pub(super) fn applied_builtin(
        &mut self,
        builtin: Builtin,
        sort: Sort,
        arguments: impl Operands,
    ) -> Result<(Shape, Needs)> {
        let needs = match builtin.theory() {
            Theory::Core | Theory::Arithmetic => return self.on_numbers(builtin, arguments),
            Theory::BitVectors => Need::BitVectors.only(),
            Theory::BitVectorsInts => Need::BitVectors | Need::Ints | Need::IntSort,
            Theory::Declared => Needs::NONE,
            Theory::HigherOrder => Need::HigherOrder.only(),
            Theory::Floats if builtin == Builtin::FpToReal => Need::Floats | Need::RealSort,
            Theory::Floats => Need::Floats.only(),
            Theory::Arrays => {
                Needs::unless(builtin != Builtin::ConstArray, Need::ConstantArray) | Need::Arrays
            }
            Theory::Strings
                if sort == Sort::INT
                    || (0..arguments.count()).any(|index| arguments.sort(index) == Sort::INT) =>
            {
                Need::Strings | Need::IntSort
            }
            Theory::Strings => Need::Strings.only(),
            Theory::Ints => return self.of_one_theory(builtin, arguments, Need::Ints | Need::IntSort),
            Theory::Reals => return self.of_one_theory(builtin, arguments, Need::Reals.only()),
            Theory::RealsInts => {
                return self.of_one_theory(builtin, arguments, Need::RealsInts | Need::IntSort);
            }
        };
        Ok((Shape::Foreign, needs))
    }

    /// A symbol that takes integers and reals alike, or else one of Core that needs nothing.
    #[inline(always)]
    fn on_numbers(&mut self, builtin: Builtin, arguments: impl Operands) -> Result<(Shape, Needs)> {
        let compares = matches!(builtin, Builtin::Equal | Builtin::Distinct);
        if builtin.theory() == Theory::Core && !compares {
            return Ok((Shape::Foreign, Needs::NONE));
        }
        let (sort, shapes) = (arguments.sort(0), &self.shapes);
        let (shape, mut needs) = match arguments.count() {
            _ if !sort.is_numeric() => (Shape::Foreign, Needs::NONE),
            2 if self.template.is_none() => {
                arithmetic::apply(builtin, &[arguments.shape(0, shapes), arguments.shape(1, shapes)])
            }
            _ => self.operator(Operator::Builtin(builtin), arguments)?,
        };
        if builtin == Builtin::Mul && !needs.is_empty() && self.scales_constant(arguments) {
            needs = Needs::NONE;
        }
        let own = if sort == Sort::INT { Need::IntOperator } else { Need::Reals };
        Ok((shape, if compares { needs } else { needs | own | arithmetic::always(builtin) }))
    }

    /// Whether these factors are a coefficient and a constant, be that a defined one with any body: a definition
    /// amounts to a declaration and an equation (section 4.2.3).
    #[inline(never)]
    fn scales_constant(&self, factors: impl Operands) -> bool {
        let scales = |coefficient: usize, factor: usize| {
            factors.shape(coefficient, &self.shapes).coefficient().is_some() && factors.is_constant(factor)
        };
        factors.count() == 2 && (scales(0, 1) || scales(1, 0))
    }

    /// A symbol of Ints, Reals or Reals_Ints alone, which is what `own` asks for.
    #[inline(never)]
    fn of_one_theory(
        &mut self,
        builtin: Builtin,
        arguments: impl Operands,
        own: Needs,
    ) -> Result<(Shape, Needs)> {
        let conversion = match builtin {
            Builtin::ImplicitToReal => Need::ImplicitToReal.only(),
            Builtin::ToRat | Builtin::RatToReal if arguments.sort(0) == Sort::INT => {
                own | Need::ImplicitToReal
            }
            Builtin::ToRat | Builtin::RatToReal => own,
            _ => {
                let builtin = if builtin == Builtin::RatDiv { Builtin::RealDiv } else { builtin };
                let (shape, needs) = self.operator(Operator::Builtin(builtin), arguments)?;
                return Ok((shape, needs | own | arithmetic::always(builtin)));
            }
        };
        Ok((arguments.shape(0, &self.shapes), conversion))
    }

    /// Applies an operator whose outcome depends on the shapes of its arguments.
    #[inline(never)]
    fn operator(&mut self, operator: Operator, operands: impl Operands) -> Result<(Shape, Needs)> {
        let Analysis { shapes, arguments, definitions, template, .. } = self;
        let shape = |index: usize| {
            if operands.sort(index).is_numeric() { operands.shape(index, shapes) } else { Shape::Foreign }
        };
        arguments.clear();
        arguments.extend((0..operands.count()).map(shape));
        if let Some(template) = template
            && arguments.iter().any(|shape| matches!(shape, Shape::Pending(_)))
        {
            return Ok((template.step(operator, arguments), Needs::NONE));
        }
        match operator {
            Operator::Builtin(builtin) => Ok(arithmetic::apply(builtin, arguments)),
            Operator::Defined(_) => definitions.apply(operator, arguments),
        }
    }
}
