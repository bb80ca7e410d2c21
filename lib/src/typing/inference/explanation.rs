//! Checks of a term's type, with errors that write types as the language does.

use super::draft::{DraftId, Shape};
use super::types::Type;
use super::{Checker, Rules};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::SortConstructor;
use crate::syntax::Spelt;
use crate::typing::mismatch::declared;

/// How many nodes of a type a message shows, which also bounds the recursion.
const MAX_SHOWN: usize = 24;

impl<R: Rules> Checker<'_, R> {
    /// Gives `term` the type `expected`. `role` says what the term is, for the error.
    #[inline(always)]
    pub fn expect(&mut self, term: DraftId, expected: Type, role: impl FnOnce() -> String) -> Result<()> {
        if self.unify(self.type_of(term), expected) {
            return Ok(());
        }
        Err(self.wrong_type(term, expected, role))
    }

    #[cold]
    #[inline(never)]
    fn wrong_type(&mut self, term: DraftId, expected: Type, role: impl FnOnce() -> String) -> Diagnostic {
        let wanted = self.describe(expected);
        self.mismatch(term, &role(), &wanted)
    }

    /// Like [`Self::expect`], where the error's place says enough.
    #[inline(always)]
    pub fn expect_operand(&mut self, term: DraftId, expected: Type) -> Result<()> {
        self.expect(term, expected, || "this operand".to_owned())
    }

    /// Whether the term's type is known by now. It is an error if that is no type of numbers.
    pub(super) fn check_number(&mut self, term: DraftId) -> Result<bool> {
        match self.constructor(self.type_of(term)) {
            Some(SortConstructor::Int | SortConstructor::Real) => Ok(true),
            Some(_) => Err(self.mismatch(term, "this operand", "a number")),
            None => Ok(false),
        }
    }

    #[inline(always)]
    pub fn expect_number(&mut self, term: DraftId) -> Result<()> {
        if self.type_of(term) != Type::INT && !self.check_number(term)? {
            self.state.numbers.push(term);
        }
        Ok(())
    }

    #[cold]
    pub fn mismatch(&mut self, term: DraftId, role: &str, wanted: &str) -> Diagnostic {
        let draft = self.state.drafts[term];
        let message = format!("{role} has type {}, but {wanted} is expected", self.describe(draft.ty));
        let (error, signature) =
            (self.tree.error(Code::TypeMismatch, draft.origin, message), &self.script.signature);
        match draft.shape {
            Shape::Instance(id, _) => {
                declared(error, Spelt(signature.name(id), R::LANGUAGE), signature.symbol(id).at)
            }
            _ => error,
        }
    }

    /// The type in backticks.
    pub fn describe(&mut self, ty: Type) -> String {
        Quoted(self.spell(ty, &mut { MAX_SHOWN }).as_bytes()).to_string()
    }

    fn spell(&mut self, ty: Type, room: &mut usize) -> String {
        let Some(constructor) = self.constructor(ty) else { return "_".to_owned() };
        let Some(left) = room.checked_sub(1) else { return "...".to_owned() };
        *room = left;
        let arguments = self.state.types.arguments(ty, &self.script.signature.sorts);
        let arguments: Vec<String> = arguments.into_iter().map(|ty| self.spell(ty, room)).collect();
        let name = match constructor {
            SortConstructor::Symbol(id) => {
                Spelt(&self.script.signature.sort_symbol(id).name, R::LANGUAGE).text()
            }
            SortConstructor::Parameter(index) => self.script.signature.sorts.parameter_name(index).to_vec(),
            _ => Vec::new(),
        };
        R::spell(constructor, &String::from_utf8_lossy(&name), &arguments)
    }
}
