//! Applications of symbols, to fewer arguments than they take or to more as well.

use super::draft::{Callee, DraftId, Shape};
use super::types::{Type, TypeList};
use super::{Checker, Few, Rules};
use crate::diagnostic::{Code, Result};
use crate::ir::{Builtin, Head, SortConstructor, SymbolId};
use crate::source::Origin;
use crate::syntax::Spelt;
use crate::typing::mismatch::argument_of;

impl<R: Rules> Checker<'_, R> {
    /// How many type parameters and how many arguments a function has.
    #[inline(always)]
    pub fn counts(&self, callee: Callee) -> (usize, usize) {
        match callee {
            Callee::Symbol(id) => {
                let symbol = self.script.signature.symbol(id);
                (symbol.parameter_count as usize, symbol.arity as usize)
            }
            Callee::Own(index) => {
                let function = &self.state.functions[index as usize];
                (function.parameters.len(), function.arguments.len())
            }
        }
    }

    /// An unknown for each parameter of a symbol.
    pub fn instance(&mut self, symbol: SymbolId) -> TypeList {
        self.state.types.unknowns(self.script.signature.symbol(symbol).parameter_count as usize)
    }

    /// The type of a function's argument. That after the last is the result's.
    #[inline(always)]
    pub fn place(&mut self, callee: Callee, instance: TypeList, index: usize) -> Result<Type> {
        let id = match callee {
            Callee::Symbol(id) => id,
            Callee::Own(own) => return self.own_place(own, instance, index),
        };
        let (types, signature) = (&mut self.state.types, &self.script.signature);
        let rank = signature.rank(id);
        let sort = rank.arguments.get(index).copied().unwrap_or(rank.result);
        Ok(types.instantiate(sort, rank.parameters, instance, &signature.sorts))
    }

    #[inline(never)]
    fn own_place(&mut self, own: u32, instance: TypeList, index: usize) -> Result<Type> {
        let (types, sorts) = (&mut self.state.types, &mut self.script.signature.sorts);
        let function = &self.state.functions[own as usize];
        let ty = function.arguments.get(index).copied().unwrap_or(function.result);
        if function.parameters.is_empty() {
            return Ok(ty);
        }
        let sort = types.resolve(ty, sorts)?;
        Ok(types.instantiate(sort, &function.parameters, instance, sorts))
    }

    /// Applies a symbol at an instance that its context will tell.
    pub fn call_symbol(
        &mut self,
        symbol: SymbolId,
        arguments: &[DraftId],
        origin: Origin,
    ) -> Result<DraftId> {
        let instance = self.instance(symbol);
        self.call(Callee::Symbol(symbol), instance, arguments, origin)
    }

    /// With too few arguments, the value is a `lambda` that takes the others.
    pub fn call(
        &mut self,
        callee: Callee,
        instance: TypeList,
        arguments: &[DraftId],
        origin: Origin,
    ) -> Result<DraftId> {
        let ((_, arity), tree) = (self.counts(callee), self.tree);
        self.state.is_recursive |= matches!(callee, Callee::Own(_));
        let (given, further) = arguments.split_at(arity.min(arguments.len()));
        for (index, &argument) in given.iter().enumerate() {
            let expected = self.place(callee, instance, index)?;
            self.expect(argument, expected, || match tree.kind(origin).is_symbol() {
                true => argument_of(Spelt(tree.text(origin), R::LANGUAGE), index),
                false => "this operand".to_owned(),
            })?;
        }
        let result = self.place(callee, instance, arity)?;
        if given.len() == arity {
            let call = self.state.drafts.add(Shape::call(callee, instance), result, given, origin);
            return if further.is_empty() { Ok(call) } else { self.apply(call, further, origin) };
        }
        self.partial_call(callee, instance, given, result, origin)
    }

    #[inline(never)]
    fn partial_call(
        &mut self,
        callee: Callee,
        instance: TypeList,
        given: &[DraftId],
        result: Type,
        origin: Origin,
    ) -> Result<DraftId> {
        let (mut all, mut bindings) = (given.to_vec(), Vec::new());
        for index in given.len()..self.counts(callee).1 {
            let ty = self.place(callee, instance, index)?;
            bindings.push(self.state.drafts.binding(format!("x!{index}").as_bytes(), ty, origin));
        }
        all.extend(bindings.iter().map(|&binding| self.state.drafts.variable(binding, origin)));
        let call = self.state.drafts.add(Shape::call(callee, instance), result, &all, origin);
        Ok(self.lambda(&bindings, call, origin))
    }

    pub fn lambda(&mut self, bindings: &[DraftId], body: DraftId, origin: Origin) -> DraftId {
        let domains: Few<Type> = bindings.iter().map(|&binding| self.type_of(binding)).collect();
        let ty = self.state.types.curried(&domains, self.type_of(body));
        self.state.drafts.add(Shape::Plain(Head::Lambda), ty, &[bindings, &[body]].concat(), origin)
    }

    /// Applies a term that is a function to each of `arguments` in turn.
    pub fn apply(&mut self, function: DraftId, arguments: &[DraftId], origin: Origin) -> Result<DraftId> {
        if arguments.is_empty() {
            return Ok(function);
        }
        let mut ty = self.type_of(function);
        for &argument in arguments {
            let (domain, range) = (self.state.types.unknown(), self.state.types.unknown());
            let map = self.state.types.apply(SortConstructor::Map, &[domain, range]);
            if !self.unify(ty, map) {
                let message =
                    format!("this argument is one too many: {} is no function type", self.describe(ty));
                return Err(self.tree.error(Code::BadTermArity, self.state.drafts[argument].origin, message));
            }
            self.expect(argument, domain, || "this argument".to_owned())?;
            ty = range;
        }
        Ok(self.state.drafts.builtin(Builtin::Apply, ty, &[&[function], arguments].concat(), origin))
    }
}
