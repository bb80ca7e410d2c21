//! Definitions of functions, and the axioms that a declaration may bring.

use super::draft::{Callee, DraftId};
use super::types::Type;
use super::{Checker, Few, Rules};
use crate::diagnostic::{Code, Result};
use crate::ir::{Command, Definition, Head, Rank, Sort, SymbolId, SymbolKind};
use crate::source::Origin;
use crate::syntax::Op;

/// A function that is being defined.
#[derive(Clone)]
pub struct Function {
    pub name: Origin,
    /// Those that the source lists. Without any, its uses in the definition all have the one type inferred.
    pub parameters: Vec<Sort>,
    pub arguments: Few<Type>,
    pub result: Type,
}

pub struct Body {
    pub variables: Vec<DraftId>,
    pub term: DraftId,
}

/// `sorts` are those of the arguments, and then that of the result.
pub fn rank<'a>(parameters: &'a [Sort], sorts: &'a [Sort]) -> Rank<'a> {
    Rank { parameters, arguments: &sorts[..sorts.len() - 1], result: sorts[sorts.len() - 1] }
}

impl<R: Rules> Checker<'_, R> {
    /// Lets the bodies that follow call these functions.
    pub fn announce(&mut self, functions: Vec<Function>) -> Result<()> {
        self.check_distinct("function", functions.iter().map(|function| function.name))?;
        for (index, function) in functions.iter().enumerate() {
            self.state.function_names.insert(self.tree.name(function.name)?.into(), index as u32);
        }
        self.state.functions = functions;
        Ok(())
    }

    /// The sorts of a function's arguments, then that of its result.
    pub fn sorts_of(&mut self, function: &Function) -> Result<Few<Sort>> {
        let mut sorts = Few::new();
        for &ty in function.arguments.iter().chain([&function.result]) {
            sorts.push(self.sort_of(ty, function.name)?);
        }
        Ok(sorts)
    }

    /// Defines the functions that were announced.
    pub fn define(&mut self, bodies: &[Body]) -> Result<()> {
        self.settle()?;
        self.state.first_function = self.script.signature.symbols().len() as u32;
        let mut ranks = Vec::new();
        for index in 0..bodies.len() {
            let sorts = self.sorts_of(&self.state.functions[index].clone())?;
            let parameters = &mut self.state.functions[index].parameters;
            if parameters.is_empty() {
                *parameters = self.script.signature.sorts.parameters_in(&sorts);
            }
            ranks.push(sorts);
        }
        if !self.copy_definitions(bodies)? {
            return self.axiomatize(bodies, &ranks);
        }
        let is_recursive = self.state.is_recursive || bodies.len() > 1;
        self.declare_functions(
            if is_recursive { SymbolKind::Recursive } else { SymbolKind::Defined },
            &ranks,
        )?;
        self.emit(if is_recursive { Command::DefineRecursive } else { Command::Define })
    }

    /// Fills the typed statement, and tells whether each body keeps to the parameters of its function.
    fn copy_definitions(&mut self, bodies: &[Body]) -> Result<bool> {
        let (mut is_closed, mut all) = (true, Vec::new());
        for (index, Body { variables, term }) in bodies.iter().enumerate() {
            let mut open = self.state.functions[index].parameters.clone();
            let count = open.len();
            let variables: Vec<_> =
                variables.iter().map(|&variable| self.copy(variable, &mut open)).collect::<Result<_>>()?;
            let (body, symbol) =
                (self.copy(*term, &mut open)?, SymbolId(self.state.first_function + index as u32));
            let variables = self.state.statement.terms.store_list(&variables);
            self.state.statement.definitions.push(Definition { symbol, variables, body });
            is_closed &= self.script.signature.sorts.parameters_in(&open).len() == count;
            all.extend(&open[..count]);
        }
        self.state.statement.parameters = self.script.signature.sorts.parameters_in(&all);
        Ok(is_closed)
    }

    fn declare_functions(&mut self, kind: SymbolKind, ranks: &[Few<Sort>]) -> Result<()> {
        for (index, sorts) in ranks.iter().enumerate() {
            let Function { name, parameters, .. } = self.state.functions[index].clone();
            let symbol = self.add_symbol(self.tree.text(name), kind, rank(&parameters, sorts));
            self.publish(name, symbol)?;
        }
        Ok(())
    }

    /// A body with a type variable of its own is no definition of SMT-LIB. Its equation holds for every instance.
    fn axiomatize(&mut self, bodies: &[Body], ranks: &[Few<Sort>]) -> Result<()> {
        self.state.statement.clear();
        let symbols = (self.state.first_function..).map(SymbolId).take(bodies.len());
        self.declare_functions(SymbolKind::Declared, ranks)?;
        symbols.clone().try_for_each(|symbol| self.emit_declaration(Command::DeclareFun(symbol)))?;
        for (index, (symbol, body)) in symbols.zip(bodies).enumerate() {
            // A definition's first child is its name.
            self.state.part = Some(Origin(self.state.functions[index].name.0 - 1));
            self.assert_equation(symbol, body)?;
        }
        Ok(())
    }

    /// Asserts that a symbol, at its own parameters, equals a body.
    pub fn assert_equation(&mut self, symbol: SymbolId, body: &Body) -> Result<()> {
        let (origin, state) = (self.state.drafts[body.term].origin, &mut *self.state);
        let parameters = self.script.signature.rank(symbol).parameters.iter();
        let instance: Vec<Type> = parameters.map(|&parameter| state.types.known(parameter)).collect();
        let instance = state.types.store(&instance);
        let arguments: Vec<DraftId> =
            body.variables.iter().map(|&binding| state.drafts.variable(binding, origin)).collect();
        let call = self.call(Callee::Symbol(symbol), instance, &arguments, origin)?;
        let equation = self.operator(Op::Equal, &[call, body.term], origin)?;
        let axiom = self.state.drafts.bind(Head::Forall, &body.variables, equation, origin);
        self.assert_about(symbol, "definition", axiom)
    }

    fn assert_about(&mut self, symbol: SymbolId, what: &str, axiom: DraftId) -> Result<()> {
        let name = [self.script.signature.name(symbol), b"_", what.as_bytes()].concat();
        self.assert(Some(&name), axiom)
    }

    /// Asserts that a symbol, which `name` declares, is associative and commutative.
    pub fn assert_ac(&mut self, symbol: SymbolId, name: Origin) -> Result<()> {
        self.state.clear();
        self.state.part = Some(name);
        let (callee, instance, ty) =
            (Callee::Symbol(symbol), self.instance(symbol), self.state.types.unknown());
        let mut is_binary = self.counts(callee).1 == 2;
        for index in 0..3 {
            let place = self.place(callee, instance, index)?;
            is_binary &= self.unify(place, ty);
        }
        if !is_binary {
            let message =
                "an associative and commutative symbol takes two arguments of the type of its result";
            return Err(self.tree.error(Code::BadAttribute, name, message));
        }
        let bindings = [b"x", b"y", b"z"].map(|variable| self.state.drafts.binding(variable, ty, name));
        let [x, y, z] = bindings.map(|binding| self.state.drafts.variable(binding, name));
        let mut call = |left, right| self.call(callee, instance, &[left, right], name);
        let (xy, yx, yz) = (call(x, y)?, call(y, x)?, call(y, z)?);
        let laws = [("commutative", 2, [xy, yx]), ("associative", 3, [call(xy, z)?, call(x, yz)?])];
        for (what, variables, sides) in laws {
            let equation = self.operator(Op::Equal, &sides, name)?;
            let axiom = self.state.drafts.bind(Head::Forall, &bindings[..variables], equation, name);
            self.assert_about(symbol, what, axiom)?;
        }
        Ok(())
    }
}
