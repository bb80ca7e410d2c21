//! What an identifier in a term stands for.

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Mode, Quoted, Result, counted};
use crate::ir::{
    Associativity, Builtin, Indices, Key, Meaning, Since, SortConstructor, SymbolId, SymbolKind, TermId,
};
use crate::source::Origin;
use crate::syntax::smtlib::spelling::Indexed;
use crate::syntax::{Node, NodeKind, Spelt, unsupported_feature};
use crate::typing::mismatch::{unbound, wrong_count};

#[derive(Clone, Copy, Debug)]
pub(super) enum Callee {
    Builtin(Builtin, Indices),
    Symbol(SymbolId),
    Tester(SymbolId),
    /// By its binding.
    Variable(TermId),
    /// A literal that is spelt as an identifier, already made.
    Literal(TermId),
    /// An identifier whose index is a function or a selector, such as `(_ map f)`, by its node.
    OverName(Origin),
}

impl<'a> Checker<'a> {
    #[inline(always)]
    pub(super) fn key(&self, node: Node) -> Key<'a> {
        Key::at_start(self.parsed.text_from(node), node.text.len as usize)
    }

    pub(super) fn resolve(&mut self, origin: Origin, node: Node) -> Result<Callee> {
        let key = self.key(node);
        if let Some(binding) = self.state.scope.take_named(key) {
            return Ok(Callee::Variable(binding));
        }
        let Meaning { symbol, builtin, .. } = self.script.signature.lookup(key);
        // A script's own symbol hides a theory's. A typed stream tells them apart by quoting the former.
        let symbol =
            symbol.filter(|_| !(self.is_explicit() && builtin.is_some() && node.kind == NodeKind::Symbol));
        let builtin = builtin.filter(|builtin| {
            if self.is_explicit() { node.kind == NodeKind::Symbol } else { builtin.since() != Since::Never }
        });
        match (symbol, builtin) {
            // To solvers, a declaration overloads a name of the standard.
            (Some(symbol), Some(builtin)) if self.is_past_overload(symbol, builtin, node) => {
                self.available(builtin, [0; 2], origin)
            }
            (Some(symbol), _) => Ok(Callee::Symbol(symbol)),
            (_, Some(builtin)) if builtin.since() == Since::Never && self.script.language.is_smtlib() => {
                Err(self.malformed(origin, "a symbol of SMT-LIB, which `begin` names as the `lang`,"))
            }
            (_, Some(builtin)) => self.available(builtin, [0; 2], origin),
            _ if !self.is_model_name(key.name)
                && let Some(callee) = self.declared_function(origin)? =>
            {
                Ok(callee)
            }
            _ if self.is_explicit() => Err(self.unbound_symbol(origin, self.text(origin))),
            _ if self.is_model()
                && let Some(callee) = self.model_symbol(origin, node)? =>
            {
                Ok(callee)
            }
            _ => self.solver_symbol(origin)?.ok_or_else(|| self.unbound_symbol(origin, self.text(origin))),
        }
    }

    /// Whether a lenient script gives its own `symbol` a number of arguments that only `builtin` takes.
    fn is_past_overload(&self, symbol: SymbolId, builtin: Builtin, node: Node) -> bool {
        let takes = |&id: &SymbolId| self.script.signature.symbol(id).arity == node.arity;
        self.script.findings.mode == Mode::Lenient
            && self.reads_solvers()
            && node.arity > 0
            && (builtin.arity() == node.arity as usize || builtin.associativity() != Associativity::Fixed)
            && self
                .script
                .signature
                .sorts
                .pair(SortConstructor::Map, self.script.signature.symbol(symbol).result)
                .is_none()
            && !self.namesakes(symbol).iter().any(takes)
    }

    #[inline]
    fn available(&mut self, builtin: Builtin, indices: Indices, origin: Origin) -> Result<Callee> {
        if builtin.since() == Since::V27 {
            self.check_is_2_7(origin)?;
        }
        Ok(Callee::Builtin(builtin, indices))
    }

    /// Checks the use of a theory symbol that came with 2.7.
    pub(super) fn check_is_2_7(&mut self, origin: Origin) -> Result<()> {
        if self.is_2_6() {
            self.tolerate_symbol(origin, "came with SMT-LIB 2.7, and this script is 2.6")
        } else {
            Ok(())
        }
    }

    #[cold]
    pub(super) fn unbound_symbol(&mut self, origin: Origin, name: &[u8]) -> Diagnostic {
        self.state.is_cascade = self.state.faulty.contains(name);
        let signature = &self.script.signature;
        let builtins = Builtin::simple()
            .filter(|(_, builtin)| builtin.since() != Since::Never)
            .map(|(name, _)| name.as_bytes());
        let known = self
            .state
            .scope
            .names(self.parsed)
            .chain(builtins)
            .chain(signature.symbols().rev().map(|id| signature.name(id)));
        let error = unbound(self.script, "symbol", name, known).at(self.parsed.name_span(origin));
        if let Some(feature) = unsupported_feature(name) {
            let message = format!("{} belongs to cvc5's {feature}, which no mode reads", Quoted(name));
            return Diagnostic::new(Code::UnboundId, message).at(self.parsed.name_span(origin));
        }
        match Builtin::indexed(name) {
            Some(builtin) => {
                error.hint(format!("the theory's symbol is indexed: `(_ {} ...)`", builtin.name()))
            }
            None if signature.lookup_sort(name).is_some() => {
                error.hint("there is a sort of that name, but a term is expected here")
            }
            None => error,
        }
    }

    pub(super) fn indexed(&self, origin: Origin) -> Option<Indexed<'a>> {
        Indexed::parse(self.text(origin))
    }

    pub(super) fn resolve_indexed(&mut self, origin: Origin) -> Result<Callee> {
        let text = self.text(origin);
        // A name from another language may have a bar in it, so a quoted constructor is taken whole.
        if let Some(name) = text.strip_prefix(b"(_ is |").and_then(|rest| rest.strip_suffix(b"|)")) {
            return self.tester(name, origin);
        }
        let Some(indexed) = Indexed::parse(text) else { return Err(self.malformed(origin, "a term")) };
        match indexed.name {
            [b'b', b'v', digits @ ..] if !digits.is_empty() && digits.iter().all(u8::is_ascii_digit) => {
                let [width, _] = self.indices(indexed, 1, origin)?;
                self.decimal_bits(digits, width, origin).map(Callee::Literal)
            }
            b"is" => self
                .check_index_count(indexed, 1, origin)
                .and_then(|()| self.tester(indexed.indices[0].text, origin)),
            b"char" => self
                .check_index_count(indexed, 1, origin)
                .and_then(|()| self.character(indexed.indices[0], origin))
                .map(Callee::Literal),
            b"divisible" => {
                self.check_index_count(indexed, 1, origin)?;
                let divisor = indexed.indices[0].numeral().filter(|digits| digits[0] != b'0');
                let divisor = divisor.ok_or_else(|| {
                    self.index_error(Code::BadIndex, origin, "the index of `divisible` is a positive numeral")
                })?;
                Ok(Callee::Builtin(Builtin::Divisible, self.statement.terms.store_divisible(divisor)))
            }
            name => {
                // z3 has `re.loop` with no upper bound.
                let Some(builtin) =
                    Builtin::indexed(name).filter(|&it| it != Builtin::ReLoop || indexed.count != 1)
                else {
                    return self.unknown_indexed(indexed, origin);
                };
                let indices = self.indices(indexed, builtin.index_count(), origin)?;
                self.available(builtin, indices, origin)
            }
        }
    }

    fn unknown_indexed(&mut self, indexed: Indexed, origin: Origin) -> Result<Callee> {
        if let Some(callee) = self.declared_function(origin)? {
            let ranks = self.script.signature.theories.function(self.text(origin)).unwrap_or_default();
            return match indexed.name {
                _ if self.is_explicit() || ranks.iter().any(|rank| rank.source.is_none()) => Ok(callee),
                b"map"
                | b"as-array"
                | b"transitive-closure"
                | b"nullable.lift"
                | b"update"
                | b"update-field" => Ok(Callee::OverName(origin)),
                b"fmf.card" => self.cardinality(indexed, origin).map(Callee::Literal),
                _ => Ok(callee),
            };
        }
        let known = Builtin::ALL
            .iter()
            .filter(|builtin| builtin.index_count() > 0 && builtin.since() != Since::Never)
            .map(|builtin| builtin.name().as_bytes());
        Err(unbound(self.script, "indexed symbol", indexed.name, known).at(self.parsed.name_span(origin)))
    }

    fn tester(&mut self, name: &[u8], origin: Origin) -> Result<Callee> {
        match self.script.signature.lookup(Key::new(name)).symbol {
            Some(symbol) if self.names_constructor(symbol) => Ok(Callee::Tester(symbol)),
            Some(_) => Err(self.index_error(
                Code::BadIndex,
                origin,
                &format!("{} is not a constructor", Spelt(name, self.script.language)),
            )),
            None => Err(self.unbound_symbol(origin, name)),
        }
    }

    pub(super) fn names_constructor(&self, first: SymbolId) -> bool {
        self.is_constructor(first) || self.namesakes(first).into_iter().any(|id| self.is_constructor(id))
    }

    pub(super) fn is_constructor(&self, symbol: SymbolId) -> bool {
        matches!(self.script.signature.symbol(symbol).kind, SymbolKind::Constructor(_))
    }

    #[cold]
    pub(super) fn index_error(&self, code: Code, origin: Origin, message: &str) -> Diagnostic {
        Diagnostic::new(code, message).at(self.parsed.name_span(origin))
    }

    #[inline]
    pub(super) fn check_index_count(&self, indexed: Indexed, count: usize, origin: Origin) -> Result<()> {
        if indexed.count == count {
            return Ok(());
        }
        let expected = counted(count, "index").replace("indexs", "indices");
        Err(wrong_count(Code::BadIndexArity, Quoted(indexed.name), &expected, indexed.count)
            .at(self.parsed.name_span(origin)))
    }

    /// The `count` numerals that `indexed` must have.
    #[inline]
    pub(super) fn indices(&self, indexed: Indexed, count: usize, origin: Origin) -> Result<Indices> {
        self.check_index_count(indexed, count, origin)?;
        let mut numerals = [0; 2];
        for (numeral, index) in numerals.iter_mut().zip(indexed.indices).take(count) {
            let fault = |code, what| {
                self.index_error(code, origin, &format!("the index {} {what}", Quoted(index.text)))
            };
            let digits = index.numeral().ok_or_else(|| fault(Code::BadIndex, "is not a numeral"))?;
            *numeral = lexical_core::parse(digits)
                .map_err(|_| fault(Code::LimitReached, "does not fit in 32 bits"))?;
        }
        Ok(numerals)
    }
}
