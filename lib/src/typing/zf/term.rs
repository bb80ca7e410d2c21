//! Terms, in which types are variables and arguments too.

use super::{Checker, Role};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Language, Origin};
use crate::syntax::{Form, NodeKind, Spelt};
use crate::typing::inference::{Callee, Closing, DraftId, Op, Task, Type};
use crate::typing::mismatch::not_prenex;
use crate::typing::quantifier;
use crate::typing::stance::{Prenex, Stance};

impl Checker<'_> {
    /// Brings a variable or a typed group of them into scope, and adds their bindings to `bindings`.
    pub(super) fn variables(
        &mut self,
        group: Origin,
        prenex: Option<Prenex>,
        bindings: &mut Vec<DraftId>,
    ) -> Result<()> {
        let tree = self.tree;
        if tree.op(group) != Some(Op::Variables) {
            return self.undecided(group, prenex).map(|binding| bindings.push(binding));
        }
        if tree.op(tree.last_child(group)) == Some(Op::Type) {
            for name in tree.leading(group) {
                let binding = self.undecided(name, prenex)?;
                self.type_variable(binding)?;
                bindings.push(binding);
            }
            return Ok(());
        }
        self.variable_group(group, bindings)
    }

    fn undecided(&mut self, name: Origin, prenex: Option<Prenex>) -> Result<DraftId> {
        let ty = self.state.types.unknown();
        let binding = self.variable(name, ty)?;
        self.rules.roles.insert(binding, Role::Undecided(prenex));
        Ok(binding)
    }

    /// The type that a variable stands for. One that is undecided becomes a parameter of the statement.
    pub(super) fn type_variable(&mut self, binding: DraftId) -> Result<Option<Type>> {
        let (tree, ty, origin) = (self.tree, self.type_of(binding), self.state.drafts[binding].origin);
        let name = tree.variable_name(origin);
        match self.rules.roles.get(&binding) {
            None => return Ok(None),
            Some(Role::Type) => {}
            Some(&Role::Undecided(Some(prenex))) => {
                self.state.types.generalize(ty, name, &mut self.script.signature.sorts)?;
                self.rules.roles.insert(binding, Role::Type);
                let parameter = self.sort_of(ty, origin)?;
                self.rules.quantified.insert(parameter, (prenex, origin));
            }
            Some(Role::Undecided(None)) => return Err(self.not_prenex(origin)),
        }
        Ok(Some(ty))
    }

    pub(super) fn not_prenex(&self, variable: Origin) -> Diagnostic {
        not_prenex(Spelt(self.tree.variable_name(variable), Language::Zf)).at(self.tree.span(variable))
    }

    pub(super) fn type_name(&mut self, origin: Origin, arguments: &[Type]) -> Result<Type> {
        let (tree, name) = (self.tree, self.tree.text(origin));
        let variable = match self.find_variable(origin) {
            Some(binding) => self.type_variable(binding)?,
            None => self.state.type_variables.get(name).copied(),
        };
        match variable {
            Some(ty) if arguments.is_empty() => Ok(ty),
            Some(_) => {
                let message =
                    format!("{} is a type variable, and takes no argument", Spelt(name, Language::Zf));
                Err(tree.error(Code::BadSortArity, origin, message))
            }
            None => self.named_type(origin, arguments),
        }
    }

    fn not_a_term(&self, origin: Origin) -> Diagnostic {
        self.tree.error(Code::TypeMismatch, origin, "this is a type, but a term is expected")
    }

    pub(super) fn open_term(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        let (tree, base) = (self.tree, self.state.values.len());
        let close = Task::Close(Closing::Own(stance), origin, base);
        match (tree.kind(origin), tree.op(origin)) {
            (NodeKind::Symbol | NodeKind::Quoted, _) => return self.open_name(origin, close),
            (_, Some(Op::Apply)) => self.descend(tree.children(origin), close),
            (NodeKind::Form(form @ (Form::Forall | Form::Exists | Form::Lambda)), _)
                if tree.arity(origin) >= 2 =>
            {
                let mut stance = if form == Form::Lambda { Stance::NEITHER } else { stance };
                let (depth, is_forall, mut bindings) =
                    (self.state.scope.depth(), form == Form::Forall, Vec::new());
                tree.leading(origin)
                    .try_for_each(|group| self.variables(group, stance.prenex(is_forall), &mut bindings))?;
                for binding in &bindings {
                    stance = stance.under(is_forall, self.rules.roles.get(binding) == Some(&Role::Type));
                }
                self.state.values.extend(bindings);
                self.schedule([Task::Term(tree.last_child(origin), stance), Task::Leave(depth)], close);
            }
            (_, Some(Op::Int | Op::Prop | Op::Type | Op::Arrow | Op::Pi)) => {
                return Err(self.not_a_term(origin));
            }
            _ if tree.is_wildcard(origin) => {
                return Err(tree.error(
                    Code::TypeMismatch,
                    origin,
                    "`_` stands for a type, but a term is expected",
                ));
            }
            _ => return Err(tree.malformed(origin, "a term")),
        }
        Ok(())
    }

    fn open_name(&mut self, origin: Origin, close: Task) -> Result<()> {
        let (tree, name) = (self.tree, self.tree.text(origin));
        if let Some(binding) = self.find_variable(origin) {
            if self.rules.roles.remove(&binding) == Some(Role::Type) {
                return Err(self.not_a_term(origin));
            }
            let variable = self.state.drafts.variable(binding, origin);
            self.state.values.push(variable);
            self.descend(tree.children(origin), close);
            return Ok(());
        }
        match self.callee(name) {
            Some(callee) => self.open_call(origin, callee),
            None if self.state.names.types.contains_key(name) => Err(self.not_a_term(origin)),
            None => Err(self.unbound("symbol", origin)),
        }
    }

    /// Type arguments come first, and may be left out.
    fn open_call(&mut self, origin: Origin, callee: Callee) -> Result<()> {
        let (tree, (parameters, arity), mut types) = (self.tree, self.counts(callee), Vec::new());
        for argument in tree.children(origin).take(parameters) {
            if !self.is_type(argument, !types.is_empty() || tree.arity(origin) >= parameters + arity) {
                break;
            }
            types.push(self.type_expression(argument)?);
        }
        let arguments = tree.children(origin).skip(types.len());
        types.resize_with(parameters, || self.state.types.unknown());
        let (instance, base) = (self.state.types.store(&types), self.state.values.len());
        self.descend(arguments, Task::Close(Closing::Call(callee, instance), origin, base));
        Ok(())
    }

    /// Whether an argument is a type. An undecided variable is one if the other arguments leave `has_room`.
    fn is_type(&mut self, argument: Origin, has_room: bool) -> bool {
        let (tree, name) = (self.tree, self.tree.text(argument));
        if !tree.kind(argument).is_symbol() {
            return tree.is_wildcard(argument)
                || matches!(tree.op(argument), Some(Op::Int | Op::Prop | Op::Arrow));
        }
        match self.find_variable(argument).map(|binding| self.rules.roles.get(&binding)) {
            Some(Some(Role::Type)) => true,
            Some(Some(Role::Undecided(_))) => has_room && tree.arity(argument) == 0,
            Some(None) => false,
            None => self.state.names.types.contains_key(name) && (has_room || self.callee(name).is_none()),
        }
    }

    pub(super) fn close_term(&mut self, origin: Origin, values: &[DraftId]) -> Result<DraftId> {
        let NodeKind::Form(form) = self.tree.kind(origin) else {
            return self.apply(values[0], &values[1..], origin);
        };
        let (mut bindings, body) = (values[..values.len() - 1].to_vec(), values[values.len() - 1]);
        bindings.retain(|binding| self.rules.roles.remove(binding) != Some(Role::Type));
        if form == Form::Lambda {
            return Ok(self.lambda(&bindings, body, origin));
        }
        self.expect(body, Type::BOOL, || "the body of a quantifier".to_owned())?;
        Ok(self.state.drafts.bind(quantifier(form), &bindings, body, origin))
    }
}
