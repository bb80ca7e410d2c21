//! Removes polymorphic declarations, definitions and formulas (sections 3.5 and 4.2.4 of SMT-LIB 2.7).
//!
//! - A polymorphic function becomes one symbol for each instance, declared or defined just before the first
//!   statement that uses it. Its name is a fresh one.
//! - A polymorphic assertion is held back, and asserted before each query at the instances then in use.
//!
//! Sort constructors, aliases and parametric datatypes stay. The symbols that come out are not declared in
//! the order of their numbers, and the polymorphic ones never are.

mod in_use;
mod instances;
mod schemes;

use self::instances::Instances;
use self::schemes::Schemes;
use super::{Item, MonomorphicGoals, Next, Pass, incomplete};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Script, SortSymbolKind};
use crate::source::Origin;
use crate::syntax::Kind;

/// The pass. It warns once if a query may lack an instance.
#[derive(Default)]
pub struct Monomorphise {
    instances: Instances,
    schemes: Schemes,
    /// Whether the script has had any polymorphism.
    is_active: bool,
    /// Whether there has been an assertion since the last query.
    is_unqueried: bool,
    has_warned: bool,
}

impl Pass for Monomorphise {
    fn prerequisites(&self, _: &Script) -> Vec<Box<dyn Pass>> {
        vec![Box::new(MonomorphicGoals)]
    }

    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, source_map) = (item.statement, item.source_map);
        self.is_unqueried |= matches!(statement.command, Command::Assert(_));
        if self.hold_back(item, next, script)? {
            self.is_active = true;
            return Ok(());
        }
        if !self.is_active {
            return next.forward(item, script);
        }
        if statement.command.forgets() {
            self.instances.forget(&script.signature);
            self.schemes.forget(&statement.command, &script.signature);
        }
        self.schemes.in_use.note(&statement.terms);
        let mut rewritten = None;
        if self.instances.affect(statement, &script.signature) {
            rewritten = Some(self.instances.specialise(item, &[], next, script)?);
        }
        if statement.command.is_query()
            || (statement.command == Command::Request(Kind::Exit) && self.is_unqueried)
        {
            self.instantiate(next, script)?;
        }
        match rewritten {
            Some(rewritten) => next.emit(&rewritten, source_map, script),
            None => next.forward(item, script),
        }
    }

    /// A script need not end with a query, and its assertions must not vanish for that.
    fn end(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        if self.is_unqueried { self.instantiate(next, script) } else { Ok(()) }
    }
}

impl Monomorphise {
    /// Asserts the instances that a query needs now and that are not asserted yet.
    fn instantiate(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        (self.is_unqueried, script.incompleteness) = (false, self.incompleteness());
        if let Some(warning) = script.incompleteness.clone().filter(|_| !self.has_warned) {
            self.has_warned = true;
            script.findings.warn(Code::Incomplete, || warning)?;
        }
        self.schemes.instantiate(&mut self.instances, next, script)
    }

    /// The warning for a query at this point, if the instances may not be all that it needs.
    fn incompleteness(&self) -> Option<Diagnostic> {
        let assertion = self.schemes.first().map(|at| ("assertion", at));
        let (what, at) =
            assertion.or(self.instances.first_recursive().map(|at| ("recursive definition", at)))?;
        Some(incomplete(&format!("a polymorphic {what} is kept only at some sorts"), at))
    }

    /// Keeps the statement for later, if it is polymorphic.
    fn hold_back(&mut self, item: &Item, next: &mut Next, script: &mut Script) -> Result<bool> {
        let (statement, source_map, signature) = (item.statement, item.source_map, &script.signature);
        let is_generic = |symbol| signature.symbol(symbol).parameter_count > 0;
        Ok(match statement.command {
            Command::DeclareSort(id) => signature.sort_symbol(id).kind == SortSymbolKind::Parameter,
            Command::DeclareFun(symbol) => is_generic(symbol),
            Command::Define | Command::DefineRecursive
                if !statement.parameters.is_empty()
                    || statement.definitions.iter().any(|definition| is_generic(definition.symbol)) =>
            {
                self.instances.define(item, next, script)?;
                true
            }
            Command::Assert(_) if !statement.parameters.is_empty() => {
                self.instances.lose_labels(&statement.terms);
                self.schemes.add(statement, source_map, signature);
                true
            }
            Command::CheckSatAssuming(_) | Command::GetValue(_) if !statement.parameters.is_empty() => {
                let message = "a polymorphic term in this command has no monomorphic counterpart";
                return Err(
                    Diagnostic::new(Code::Inexpressible, message).at(source_map.span(Origin::STATEMENT))
                );
            }
            _ => false,
        })
    }
}
