//! Annotated formulae and their roles.

use super::{Checker, Typer};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, nearest};
use crate::ir::{Command, Formula, Head, Script, Sort, TermId};
use crate::source::Origin;
use crate::syntax::tptp::Operator;
use crate::syntax::{self, Field, Kind};
use crate::typing::stance::Stance;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Assertion,
    Conjecture,
    Type,
}

const ROLES: &[(&str, Role)] = &[
    ("axiom", Role::Assertion),
    ("type", Role::Type),
    ("plain", Role::Assertion),
    ("negated_conjecture", Role::Assertion),
    ("hypothesis", Role::Assertion),
    ("definition", Role::Assertion),
    ("conjecture", Role::Conjecture),
    ("question", Role::Conjecture),
    ("assumption", Role::Assertion),
    ("lemma", Role::Assertion),
    ("theorem", Role::Assertion),
    ("corollary", Role::Assertion),
    ("interpretation", Role::Assertion),
    ("fi_domain", Role::Assertion),
    ("fi_functors", Role::Assertion),
    ("fi_predicates", Role::Assertion),
];

impl Typer {
    /// Types a statement, and gives its command unless it is a declaration.
    pub(super) fn annotated_formula(
        &mut self,
        parsed: &syntax::Statement,
        script: &mut Script,
    ) -> Result<Option<Command>> {
        self.statement.clear();
        let mut checker = Checker::new(parsed, script, &mut self.statement, &mut self.state);
        let (role, root) = checker.role()?;
        match role {
            Role::Type => {
                parsed.find_tree_ends(&mut checker.state.ends);
                checker.declaration(root).map(|()| None)
            }
            Role::Assertion => checker.formula(root, Stance::ASSERTED).map(Command::Assert).map(Some),
            Role::Conjecture => {
                checker.state.has_conjecture = true;
                checker.formula(root, Stance::CONJECTURED).map(Command::Goal).map(Some)
            }
        }
    }
}

impl Checker<'_> {
    /// The role, and the root of the formula.
    fn role(&mut self) -> Result<(Role, Origin)> {
        let parsed = self.parsed;
        let (Some(origin), Some(root)) = (parsed.first(Field::Role), parsed.first(Field::Term)) else {
            return Err(self.malformed(Origin::STATEMENT, "an annotated formula of TPTP"));
        };
        if parsed.kind == Kind::Tpi {
            return Err(self.unsupported(Origin::STATEMENT, "the process instructions of `tpi`"));
        }
        let name = self.text(origin);
        match ROLES.iter().find(|(known, _)| known.as_bytes() == name) {
            Some((_, Role::Type)) => self.check_subrole().map(|()| (Role::Type, root)),
            Some(&(_, role)) => Ok((role, root)),
            None if name == b"logic" => Err(self.unsupported(origin, "non-classical logics")),
            None => {
                let warning = || {
                    let message = format!("the role {} has no meaning, and is read as `axiom`", Quoted(name));
                    let warning =
                        Diagnostic::new(Code::UnknownRole, message).at(parsed.source_map.span(origin));
                    match nearest(name, ROLES.iter().map(|(known, _)| known.as_bytes())) {
                        Some(near) => warning.hint(format!("did you mean {}?", Quoted(near))),
                        None => warning,
                    }
                };
                self.script.findings.warn(Code::UnknownRole, warning).map(|()| (Role::Assertion, root))
            }
        }
    }

    /// A datatype has axioms that a plain type lacks, so its subrole cannot be passed over.
    fn check_subrole(&self) -> Result<()> {
        let is_subrole =
            |&first: &Origin| self.operator(first) == Some(Operator::Subrole) && self.node(first).arity == 1;
        let Some(first) = self.parsed.first(Field::Attributes).filter(is_subrole) else { return Ok(()) };
        match self.text(Origin(first.0 + 1)) {
            b"datatype" | b"codatatype" | b"datatype_constructor" | b"codatatype_constructor" => {
                Err(self.unsupported(first, "datatypes and codatatypes declared by a subrole"))
            }
            _ => Ok(()),
        }
    }

    fn formula(&mut self, root: Origin, stance: Stance) -> Result<Formula> {
        let mut term = match self.plain_formula(root) {
            Some(term) => term,
            None => self.general_formula(root, stance)?,
        };
        if !self.state.free_bindings.is_empty() {
            // The witness could depend on the variables that turn out to be around it.
            if let Some(variable) = self.witness.filter(|_| stance == Stance::ASSERTED) {
                return Err(self.not_prenex(variable));
            }
            self.state.free_bindings.push(term);
            term = self.statement.terms.add(Head::Forall, Sort::BOOL, &self.state.free_bindings, root);
        }
        if !self.functions.is_empty() {
            term = self.lift_functions(term)?;
        }
        let name = self.parsed.first(Field::Name).map(|name| self.store_text_of(name));
        Ok(Formula { name, term })
    }

    #[inline(never)]
    fn general_formula(&mut self, root: Origin, stance: Stance) -> Result<TermId> {
        self.statement.clear();
        self.state.clear();
        self.parsed.find_tree_ends(&mut self.state.ends);
        let term = self.term(root, stance)?;
        self.expect(term, Sort::BOOL, || "this formula".to_owned()).map(|()| term)
    }
}
