//! The public face of the builder.

use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Builtin, Head, Indices, Sort, SymbolId, TermId};
use crate::syntax::NodeKind;
use crate::transform;
use crate::typed;

/// Makes the terms of one statement, and refuses any that is ill sorted.
///
/// A [`TermId`] belongs to the builder that made it, and a sort or a symbol to its problem. One from elsewhere may
/// cause a panic.
pub struct Builder<'a, 'b>(pub(super) &'a mut transform::Builder<'b>);

impl Builder<'_, '_> {
    /// What a term is.
    pub fn term(&self, id: TermId) -> typed::Term<'_> {
        typed::Term { id, terms: &self.0.terms, signature: self.0.signature }
    }

    /// An operator that has no index, such as `+` or `true`.
    pub fn apply(&mut self, operator: Builtin, arguments: &[TermId]) -> Result<TermId> {
        self.apply_indexed(operator, &[], arguments)
    }

    /// An operator with its indices, such as `(_ extract 7 0)`.
    pub fn apply_indexed(
        &mut self,
        operator: Builtin,
        indices: &[u32],
        arguments: &[TermId],
    ) -> Result<TermId> {
        let mut numerals = Indices::default();
        match (operator, indices) {
            (Builtin::Divisible, [divisor @ (1..)]) => {
                numerals = self.0.terms.store_divisible(divisor.to_string().as_bytes())
            }
            _ if indices.len() == operator.index_count() && !operator.is_spelt() => {
                numerals[..indices.len()].copy_from_slice(indices)
            }
            _ => {
                return Err(Diagnostic::new(
                    Code::BadIndex,
                    format!("`{}` cannot take these indices", operator.name()),
                ));
            }
        }
        self.0.node(Head::Builtin(operator, numerals), arguments)
    }

    /// A function of a declared theory, by its identifier. `sort` is what `as` would say, if it needs that.
    pub fn apply_theory(
        &mut self,
        identifier: &str,
        sort: Option<Sort>,
        arguments: &[TermId],
    ) -> Result<TermId> {
        let head = Head::Builtin(Builtin::Declared, self.0.terms.store_identifier(identifier.as_bytes()));
        self.0.node_at(head, sort.unwrap_or(Sort::BOOL), arguments)
    }

    /// A symbol of the problem that is not polymorphic.
    pub fn call(&mut self, symbol: SymbolId, arguments: &[TermId]) -> Result<TermId> {
        self.0.call(symbol, &[], arguments)
    }

    /// A polymorphic symbol, with a sort for each of its parameters.
    pub fn call_at(&mut self, symbol: SymbolId, sorts: &[Sort], arguments: &[TermId]) -> Result<TermId> {
        self.0.call(symbol, sorts, arguments)
    }

    /// `term` over other arguments.
    pub fn with_arguments(&mut self, term: TermId, arguments: &[TermId]) -> Result<TermId> {
        self.0.with_arguments(term, arguments)
    }

    /// A numeral such as `42`, which is an integer, or a decimal such as `0.5`, which is a real.
    pub fn number(&mut self, digits: &str) -> Result<TermId> {
        match NodeKind::of_number(digits.as_bytes())
            .filter(|_| !matches!(digits.as_bytes(), [b'0', b'0'..=b'9', ..] | [.., b'.']))
        {
            Some(NodeKind::Numeral) => Ok(self.0.number(digits.as_bytes(), Sort::INT)),
            Some(NodeKind::Decimal) => Ok(self.0.number(digits.as_bytes(), Sort::REAL)),
            _ => Err(Diagnostic::new(
                Code::Lexing,
                format!("{} is no numeral or decimal", Quoted(digits.as_bytes())),
            )),
        }
    }

    /// The bit-vector with these bits, the most significant first.
    pub fn bit_vector(&mut self, bits: &[bool]) -> Result<TermId> {
        let text: Vec<u8> =
            b"#b".iter().copied().chain(bits.iter().map(|&bit| b'0' + u8::from(bit))).collect();
        let head = Head::BitVector(self.0.terms.store_text(&text));
        self.0.node_at(head, Sort::of_width(bits.len() as u64)?, &[])
    }

    /// The string with these characters.
    pub fn string(&mut self, text: &str) -> Result<TermId> {
        if text.chars().any(|character| character > '\u{2ffff}') {
            return Err(Diagnostic::new(
                Code::InvalidStringCharacter,
                "the characters of SMT-LIB end at U+2FFFF",
            ));
        }
        let escape = |character: char| match character {
            ' '..='~' if character != '\\' => character.to_string(),
            _ => character.escape_unicode().to_string(),
        };
        let head =
            Head::String(self.0.terms.store_text(text.chars().map(escape).collect::<String>().as_bytes()));
        self.0.node(head, &[])
    }

    /// A new variable, for a binder or a definition to bind. Its name cannot make it capture or be captured.
    pub fn variable(&mut self, name: impl AsRef<[u8]>, sort: Sort) -> TermId {
        self.0.variable(name.as_ref(), sort)
    }

    /// `(forall (variables) body)`
    pub fn forall(&mut self, variables: &[TermId], body: TermId) -> Result<TermId> {
        self.0.bind(Head::Forall, variables, body)
    }

    /// `(exists (variables) body)`
    pub fn exists(&mut self, variables: &[TermId], body: TermId) -> Result<TermId> {
        self.0.bind(Head::Exists, variables, body)
    }

    /// `(lambda (variables) body)`
    pub fn lambda(&mut self, variables: &[TermId], body: TermId) -> Result<TermId> {
        self.0.bind(Head::Lambda, variables, body)
    }

    /// `term` with each variable replaced by its value. No binder of `term` captures a variable of a value.
    pub fn substitute(&mut self, term: TermId, values: &[(TermId, TermId)]) -> Result<TermId> {
        self.0.substitute(term, values)
    }

    /// Whether two terms are the same up to the names of their bound variables.
    pub fn are_equal(&self, left: TermId, right: TermId) -> bool {
        self.0.terms.are_equal(left, right)
    }

    /// The variables that are free in `term`, from left to right.
    pub fn free_variables(&self, term: TermId) -> Vec<TermId> {
        self.0.terms.free_variables(term)
    }
}
