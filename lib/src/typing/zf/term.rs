//! Terms, in which types are variables and arguments too.

use super::{Checker, Role};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Language, Origin};
use crate::syntax::{Form, NodeKind, Spelt};
use crate::typing::inference::{Callee, Closing, DraftId, Few, Op, Type, TypeList};
use crate::typing::mismatch::not_prenex;
use crate::typing::quantifier;
use crate::typing::stance::{Prenex, Stance};

impl Checker<'_> {
    /// Brings a variable or a typed group of them into scope, and adds their bindings to the values.
    pub(super) fn variables(&mut self, group: Origin, prenex: Option<Prenex>) -> Result<()> {
        let tree = self.tree;
        if tree.op(group) != Some(Op::Variables) {
            return self.undecided(group, prenex).map(drop);
        }
        if tree.op(tree.last_child(group)) == Some(Op::Type) {
            for name in tree.leading(group) {
                let binding = self.undecided(name, prenex)?;
                self.type_variable(binding)?;
            }
            return Ok(());
        }
        self.variable_group(group)
    }

    fn undecided(&mut self, name: Origin, prenex: Option<Prenex>) -> Result<DraftId> {
        let ty = self.state.types.unknown();
        let binding = self.variable(name, ty)?;
        self.rules.roles.set(binding, Role::Undecided(prenex));
        self.state.values.push(binding);
        Ok(binding)
    }

    /// The type that a variable stands for. One that is undecided becomes a parameter of the statement.
    pub(super) fn type_variable(&mut self, binding: DraftId) -> Result<Option<Type>> {
        let (tree, ty, origin) = (self.tree, self.type_of(binding), self.state.drafts[binding].origin);
        let name = tree.variable_name(origin);
        match self.rules.roles.of(binding) {
            Role::Term => return Ok(None),
            Role::Type => {}
            Role::Undecided(Some(prenex)) => {
                self.state.types.generalize(ty, name, &mut self.script.signature.sorts)?;
                self.rules.roles.set(binding, Role::Type);
                let parameter = self.sort_of(ty, origin)?;
                self.rules.quantified.insert(parameter, (prenex, origin));
            }
            Role::Undecided(None) => return Err(self.not_prenex(origin)),
        }
        Ok(Some(ty))
    }

    pub(super) fn not_prenex(&self, variable: Origin) -> Diagnostic {
        not_prenex(Spelt(self.tree.variable_name(variable), Language::Zf)).at(self.tree.span(variable))
    }

    pub(super) fn type_name(&mut self, origin: Origin, arguments: &[Type]) -> Result<Type> {
        let (tree, name) = (self.tree, self.tree.text(origin));
        let variable = match self.find_variable(tree.key(origin)) {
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
        let tree = self.tree;
        match (tree.kind(origin), tree.op(origin)) {
            (_, Some(Op::Apply)) => self.operands(Closing::Own(stance), origin, 0),
            (NodeKind::Form(form @ (Form::Forall | Form::Exists | Form::Lambda)), _)
                if tree.arity(origin) >= 2 =>
            {
                let base = self.state.values.len();
                let mut stance = if form == Form::Lambda { Stance::NEITHER } else { stance };
                let (depth, is_forall) = (self.state.scope.depth(), form == Form::Forall);
                tree.leading(origin).try_for_each(|group| self.variables(group, stance.prenex(is_forall)))?;
                for &binding in &self.state.values[base..] {
                    stance = stance.under(is_forall, self.rules.roles.of(binding) == Role::Type);
                }
                self.body(Closing::Binder(stance, depth as u32), origin, stance, base);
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

    #[inline(always)]
    fn open_name(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        let name = self.tree.key(origin);
        if let Some(binding) = self.find_variable(name) {
            if self.rules.roles.take(binding) == Role::Type {
                return Err(self.not_a_term(origin));
            }
            if self.tree.arity(origin) > 0 {
                self.operands(Closing::Own(stance), origin, 0);
            }
            let variable = self.use_of(binding, origin);
            self.state.values.push(variable);
            return Ok(());
        }
        match self.callee(name) {
            Some(callee) => self.open_call(origin, callee),
            None if self.state.names.types.contains_key(name.name) => Err(self.not_a_term(origin)),
            None => Err(self.unbound("symbol", origin)),
        }
    }

    #[inline(always)]
    fn open_call(&mut self, origin: Origin, callee: Callee) -> Result<()> {
        let (instance, given) = match self.counts(callee) {
            (0, _) => Default::default(),
            (parameters, arity) => self.type_arguments(origin, parameters, arity)?,
        };
        self.operands(Closing::Call(callee, instance), origin, given);
        Ok(())
    }

    /// They come first, and may be left out. Gives a type for each parameter, and how many were written.
    fn type_arguments(
        &mut self,
        origin: Origin,
        parameters: usize,
        arity: usize,
    ) -> Result<(TypeList, usize)> {
        let (tree, mut types) = (self.tree, Few::new());
        for argument in tree.children(origin).take(parameters) {
            if !self.is_type(argument, !types.is_empty() || tree.arity(origin) >= parameters + arity) {
                break;
            }
            types.push(self.type_expression(argument)?);
        }
        let given = types.len();
        types.resize_with(parameters, || self.state.types.unknown());
        Ok((self.state.types.store(&types), given))
    }

    /// Whether an argument is a type. An undecided variable is one if the other arguments leave `has_room`.
    fn is_type(&mut self, argument: Origin, has_room: bool) -> bool {
        let tree = self.tree;
        if !tree.kind(argument).is_symbol() {
            return tree.is_wildcard(argument)
                || matches!(tree.op(argument), Some(Op::Int | Op::Prop | Op::Arrow));
        }
        let name = tree.key(argument);
        match self.find_variable(name).map(|binding| self.rules.roles.of(binding)) {
            Some(Role::Type) => true,
            Some(Role::Undecided(_)) => has_room && tree.arity(argument) == 0,
            Some(Role::Term) => false,
            None => {
                self.state.names.types.contains_key(name.name) && (has_room || self.callee(name).is_none())
            }
        }
    }

    pub(super) fn close_term(&mut self, origin: Origin, values: &[DraftId]) -> Result<DraftId> {
        let NodeKind::Form(form) = self.tree.kind(origin) else {
            return self.apply(values[0], &values[1..], origin);
        };
        let (mut bindings, body) = (Few::new(), values[values.len() - 1]);
        for &binding in &values[..values.len() - 1] {
            if self.rules.roles.take(binding) != Role::Type {
                bindings.push(binding);
            }
        }
        if form == Form::Lambda {
            return Ok(self.lambda(&bindings, body, origin));
        }
        self.expect(body, Type::BOOL, || "the body of a quantifier".to_owned())?;
        Ok(self.state.drafts.bind(quantifier(form), &bindings, body, origin))
    }
}
