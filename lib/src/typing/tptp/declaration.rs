//! Formulae of the role `type`.

use super::Checker;
use super::binder::Local;
use crate::diagnostic::{Code, Result, counted};
use crate::ir::{Rank, Sort};
use crate::source::{Language, Origin};
use crate::syntax::tptp::Operator;
use crate::syntax::{NodeKind, Spelt};

impl Checker<'_> {
    /// A symbol may be declared again, with the same type.
    pub(super) fn declaration(&mut self, root: Origin) -> Result<()> {
        if self.operator(root) == Some(Operator::Subtype) {
            return Err(self.unsupported(root, "subtypes"));
        }
        let Some((name, written)) = self.sides(root, Operator::Colon) else {
            return Err(self.misplaced(root, "after the role `type`, a name with `:` and its type"));
        };
        let is_object = self.node(name).kind == NodeKind::String;
        if !is_object {
            self.check_declarable(name)?;
        }
        match self.constructor_arity(written)? {
            Some(_) if is_object => Err(self.misplaced(written, "the type of a constant")),
            Some(arity) => self.declare_sort(name, arity),
            None => self.declare_symbol(name, written),
        }
    }

    pub(super) fn check_declarable(&self, name: Origin) -> Result<()> {
        let node = self.node(name);
        let is_defined = self.name(name).starts_with(b"$") && !self.text(name).starts_with(b"$$");
        if node.kind.is_symbol() && node.arity == 0 && !is_defined && !self.is_variable(name) {
            return Ok(());
        }
        Err(self.misplaced(name, "a name that starts with a small letter or is between single quotes"))
    }

    /// The number of arguments of a type constructor, if `written` is the kind of one.
    fn constructor_arity(&self, written: Origin) -> Result<Option<u32>> {
        let (mut range, mut domains) = (written, Vec::new());
        while self.operator(range) == Some(Operator::Arrow) && self.node(range).arity > 1 {
            domains.extend(self.arrow_parts(range));
            range = domains.pop().unwrap_or(range);
        }
        if !self.is_word(range, b"$tType") {
            return Ok(None);
        }
        match domains.iter().find(|&&domain| !self.is_word(domain, b"$tType")) {
            Some(&domain) => Err(self.unsupported(domain, "types that depend on terms")),
            None => Ok(Some(domains.len() as u32)),
        }
    }

    fn declare_sort(&mut self, origin: Origin, arity: u32) -> Result<()> {
        let name = self.name(origin);
        let id = self.sort_symbol(&name, arity);
        let earlier = self.script.signature.sort_symbol(id).arity;
        if earlier == arity {
            return Ok(());
        }
        let message = format!(
            "the type {} already takes {}",
            Spelt(&name, Language::Tptp),
            counted(earlier as usize, "argument")
        );
        Err(self.with_sort_symbol(self.error(Code::Redeclaration, origin, message), id))
    }

    /// Binds the variables of the leading `!>`s, and returns the type under them.
    fn parameters(&mut self, mut written: Origin) -> Result<Origin> {
        while self.operator(written) == Some(Operator::TypeForall) {
            let mut variables = self.children(written);
            let Some(body) = variables.pop() else { return Err(self.malformed(written, "a type")) };
            for variable in variables {
                if self.written_type(variable)?.is_some_and(|kind| !self.is_word(kind, b"$tType")) {
                    return Err(self.unsupported(variable, "types that depend on terms"));
                }
                let parameter = self.parameter(variable)?;
                self.state.variables.bind(self.key(variable), Local::Sort(parameter));
            }
            written = body;
        }
        Ok(written)
    }

    /// A function takes all the arguments that its type has, so that a problem is first-order if its uses are.
    fn declare_symbol(&mut self, origin: Origin, written: Origin) -> Result<()> {
        let monotype = self.parameters(written)?;
        let whole = self.sort(monotype)?;
        let (mut arguments, mut result) = (Vec::new(), whole);
        while let Some((domain, range)) = self.unmap(result) {
            arguments.push(domain);
            result = range;
        }
        let (name, parameters) = (self.name(origin), std::mem::take(&mut self.statement.parameters));
        let id = match self.node(origin).kind {
            NodeKind::String if parameters.is_empty() && arguments.is_empty() => {
                self.object(&name, Some(result))?
            }
            NodeKind::String => return Err(self.misplaced(written, "the type of a constant")),
            _ => self.symbol(&name, Rank { parameters: &parameters, arguments: &arguments, result }),
        };
        let rank = self.script.signature.rank(id);
        let (count, domains, range): (_, Vec<Sort>, _) =
            (rank.parameters.len(), rank.arguments.to_vec(), rank.result);
        let earlier = self.curried(&domains, range)?;
        if count == parameters.len() && self.script.signature.instantiate(id, earlier, &parameters)? == whole
        {
            return Ok(());
        }
        let message =
            format!("{} already has the type {}", Spelt(&name, Language::Tptp), self.describe(earlier));
        Err(self.with_symbol(self.error(Code::Redeclaration, origin, message), id))
    }
}
