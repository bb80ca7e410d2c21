//! Terms: names, chains of comparisons, arrays and bit-vectors.

use super::Checker;
use super::arithmetic::is_primitive;
use super::bit_vector::operator_named;
use crate::diagnostic::{Code, Quoted, Result};
use crate::ir::{Builtin, Head, SortConstructor};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind};
use crate::typing::inference::{Callee, Closing, DraftId, Op, Shape, Task, Type};
use crate::typing::stance::Stance;

impl Checker<'_> {
    #[inline(always)]
    pub(super) fn open_term(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        if self.tree.kind(origin).is_symbol() {
            self.open_name(origin, stance)
        } else {
            self.open_construct(origin, stance)
        }
    }

    #[inline(never)]
    fn open_construct(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        let (tree, arity) = (self.tree, self.tree.arity(origin));
        let Some(op) = tree.op(origin) else {
            return match tree.kind(origin) {
                NodeKind::Form(form @ (Form::Forall | Form::Exists)) if arity >= 2 => {
                    self.open_quantifier(origin, form, stance)
                }
                NodeKind::Decimal if arity == 0 => self.real(origin).map(|real| self.state.values.push(real)),
                NodeKind::Binary if arity == 0 => self.bits(origin).map(|bits| self.state.values.push(bits)),
                _ => Err(tree.malformed(origin, "a term")),
            };
        };
        let close = self.closing(Closing::Own(stance), origin);
        match op {
            Op::Label => self.state.tasks.push(Task::Term(tree.child(origin, 1), stance)),
            Op::Number => self.real(tree.child(origin, 0)).map(|real| self.state.values.push(real))?,
            Op::Chain => self.descend(self.chain_operands(origin)?, close),
            Op::Record => self.descend(self.bound_values(tree.children(origin))?, close),
            Op::With => {
                let values = self.bound_values(tree.children(origin).skip(1))?;
                self.descend(tree.children(origin).take(1).chain(values), close);
            }
            Op::Extract | Op::Field | Op::Project | Op::Is | Op::Cast => {
                self.descend(tree.children(origin).take(1), close)
            }
            Op::Quotient
            | Op::Remainder
            | Op::Power
            | Op::RealPower
            | Op::Concat
            | Op::Select
            | Op::Store
            | Op::Cut
            | Op::Check
            | Op::Void => self.operands(Closing::Own(stance), origin, 0),
            _ => return Err(tree.malformed(origin, "a term")),
        }
        Ok(())
    }

    #[inline(always)]
    fn open_name(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        let (tree, name) = (self.tree, self.tree.key(origin));
        if let Some(binding) = self.find_variable(name) {
            if tree.arity(origin) > 0 {
                let message = format!("{} is a variable, and takes no argument", Quoted(name.name));
                return Err(tree.error(Code::BadTermArity, origin, message));
            }
            let variable = self.use_of(binding, origin);
            self.state.values.push(variable);
            return Ok(());
        }
        match self.callee(name) {
            Some(callee) => self.open_call(origin, callee),
            None => self.open_built_in(origin, stance),
        }
    }

    #[inline(always)]
    fn open_call(&mut self, origin: Origin, callee: Callee) -> Result<()> {
        let (parameters, arity) = self.counts(callee);
        let at =
            if let Callee::Symbol(id) = callee { Some(self.script.signature.symbol(id).at) } else { None };
        self.check_arity(Code::BadTermArity, origin, arity, at)?;
        let instance = self.state.types.unknowns(parameters);
        self.operands(Closing::Call(callee, instance), origin, 0);
        Ok(())
    }

    /// Starts on a name that the script has not declared.
    #[inline(never)]
    fn open_built_in(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        let name = self.tree.key(origin);
        if !is_primitive(name.name) {
            self.import_symbol(origin)?;
        }
        if let Some(callee) = self.callee(name) {
            return self.open_call(origin, callee);
        }
        match operator_named(name.name) {
            Some(builtin) => self.check_operator(builtin, origin)?,
            None => self.check_primitive(origin)?,
        }
        self.operands(Closing::Own(stance), origin, 0);
        Ok(())
    }

    pub(super) fn close_term(
        &mut self,
        origin: Origin,
        stance: Stance,
        values: &[DraftId],
    ) -> Result<DraftId> {
        let tree = self.tree;
        match (tree.op(origin), tree.kind(origin), self.rules.unit) {
            (Some(Op::Void), _, Some((_, void))) => self.call_symbol(void, &[], origin),
            (Some(Op::Chain), ..) => self.chain(origin, values),
            (Some(Op::Quotient), ..) => {
                let ty = self.numbers(values)?;
                Ok(self.state.drafts.add(Shape::Quotient, ty, values, origin))
            }
            (Some(Op::Remainder), ..) => {
                values.iter().try_for_each(|&operand| self.expect_operand(operand, Type::INT))?;
                Ok(self.state.drafts.builtin(Builtin::Mod, Type::INT, values, origin))
            }
            (Some(Op::Power), ..) => self.integer_power(values[0], values[1], origin),
            (Some(Op::RealPower), ..) => self.real_power(values[0], values[1], origin),
            (Some(Op::Concat), ..) => self.concat(origin, values),
            (Some(Op::Extract), ..) => self.extract(origin, values[0]),
            (Some(Op::Select | Op::Store), ..) => self.array(origin, values),
            (Some(Op::Record), ..) => self.record(origin, None, values),
            (Some(Op::With), ..) => self.record(origin, Some(values[0]), &values[1..]),
            (Some(op @ (Op::Field | Op::Project)), ..) => self.field(origin, op, values[0]),
            (Some(Op::Is), ..) => self.test(origin, values[0]),
            (Some(Op::Cast), ..) => {
                let ty = self.type_expression(tree.child(origin, 1))?;
                self.expect(values[0], ty, || "this term".to_owned()).map(|()| values[0])
            }
            (Some(Op::Cut | Op::Check), ..) => {
                self.rules.steps.insert(values[0], origin);
                self.expect_operand(values[0], Type::BOOL).map(|()| values[0])
            }
            (_, NodeKind::Form(form), _) => self.close_quantifier(origin, form, stance, values),
            _ if let Some(builtin) = operator_named(tree.text(origin)) => {
                self.bit_vector_operator(builtin, origin, values)
            }
            _ => self.primitive(origin, values),
        }
    }

    /// The child of a node that must be a relation whose left side is elsewhere.
    pub(super) fn right_side(&self, link: Origin) -> Result<Origin> {
        let is_link = self.tree.op(link).is_some_and(Op::is_relation) && self.tree.arity(link) == 1;
        if is_link { Ok(self.tree.child(link, 0)) } else { Err(self.tree.malformed(link, "a relation")) }
    }

    pub(super) fn relation(&mut self, link: Origin, left: DraftId, right: DraftId) -> Result<DraftId> {
        let op = self.tree.op(link).filter(|op| op.is_relation());
        self.operator(op.ok_or_else(|| self.tree.malformed(link, "a relation"))?, &[left, right], link)
    }

    fn chain_operands(&self, chain: Origin) -> Result<Vec<Origin>> {
        let (tree, first) = (self.tree, self.tree.child(chain, 0));
        if tree.arity(first) != 2 {
            return Err(tree.malformed(first, "a relation"));
        }
        tree.children(first)
            .map(Ok)
            .chain(tree.children(chain).skip(1).map(|link| self.right_side(link)))
            .collect()
    }

    fn chain(&mut self, origin: Origin, operands: &[DraftId]) -> Result<DraftId> {
        let (mut shared, mut relations, mut left) = (Vec::new(), Vec::new(), operands[0]);
        for (index, link) in (1..).zip(self.tree.children(origin)) {
            let is_last = index == operands.len() - 1;
            let right =
                if is_last { operands[index] } else { self.state.drafts.share(operands[index], &mut shared) };
            relations.push(self.relation(link, left, right)?);
            left = right;
        }
        let conjunction = self.state.drafts.junction(Builtin::And, &relations, origin);
        Ok(self.state.drafts.bind(Head::Let, &shared, conjunction, origin))
    }

    /// `a[i]`, or `a[i <- v, ...]`
    fn array(&mut self, origin: Origin, values: &[DraftId]) -> Result<DraftId> {
        let (index, element) = (self.state.types.unknown(), self.state.types.unknown());
        let (mut array, ty) = (values[0], self.state.types.apply(SortConstructor::Array, &[index, element]));
        self.expect(array, ty, || "this array".to_owned())?;
        if values.len() == 2 {
            self.expect(values[1], index, || "this index".to_owned())?;
            return Ok(self.state.drafts.builtin(Builtin::Select, element, values, origin));
        }
        for update in values[1..].chunks(2) {
            let &[place, value] = update else {
                return Err(self.tree.malformed(origin, "a value for each index"));
            };
            self.expect(place, index, || "this index".to_owned())?;
            self.expect(value, element, || "this element".to_owned())?;
            array = self.state.drafts.builtin(Builtin::Store, ty, &[array, place, value], origin);
        }
        Ok(array)
    }
}
