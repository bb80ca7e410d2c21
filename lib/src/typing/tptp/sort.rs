//! Types.

use super::Checker;
use super::binder::Local;
use crate::diagnostic::{Code, Diagnostic, Result, counted};
use crate::ir::{Key, Sort, SortConstructor, SortSymbolId};
use crate::source::{Language, Origin};
use crate::syntax::tptp::Operator;
use crate::syntax::{NodeKind, Spelt};
use crate::typing::curried;
use crate::typing::mismatch::{unbound, wrong_count};

const DEFINED_TYPES: &[&[u8]] = &[b"$i", b"$o", b"$int", b"$rat", b"$real", b"$tType", b"$iType", b"$oType"];

#[derive(Clone, Copy)]
enum SortHead {
    Whole(Sort),
    Symbol(SortSymbolId),
    Arrow,
    Tuple,
}

enum Step {
    Open(Origin),
    /// Makes a sort of so many finished ones.
    Close(SortHead, usize),
}

impl Checker<'_> {
    pub(super) fn map(&mut self, domain: Sort, range: Sort) -> Result<Sort> {
        self.script.signature.sorts.apply(SortConstructor::Map, &[domain, range])
    }

    pub(super) fn curried(&mut self, domains: &[Sort], range: Sort) -> Result<Sort> {
        curried(&mut self.script.signature.sorts, domains.iter().copied(), range)
    }

    /// The domain and the range of a function's sort.
    #[inline]
    pub(super) fn unmap(&self, sort: Sort) -> Option<(Sort, Sort)> {
        self.script.signature.sorts.pair(SortConstructor::Map, sort)
    }

    /// The operands of an arrow, with the factors of a product among its domains taken one by one.
    pub(super) fn arrow_parts(&self, arrow: Origin) -> Vec<Origin> {
        let (mut pending, mut parts) = (self.children(arrow), Vec::new());
        parts.extend(pending.pop());
        while let Some(part) = pending.pop() {
            match self.operator(part) {
                Some(Operator::Product) => pending.extend(self.children(part)),
                _ => parts.push(part),
            }
        }
        parts.reverse();
        parts
    }

    /// Whether a tree of THF, where types are written as terms are, is a type.
    pub(super) fn is_type(&mut self, mut origin: Origin) -> bool {
        origin = self.head_of(origin);
        while self.operator(origin) == Some(Operator::Tuple) && self.node(origin).arity > 0 {
            origin = self.head_of(Origin(origin.0 + 1));
        }
        let name = self.name(origin);
        if self.is_variable(origin) {
            return matches!(self.state.variables.find(Key::new(&name)), Some(Local::Sort(_)));
        }
        let is_declared = self.script.signature.lookup_sort(&name).is_some() && self.lookup(&name).is_none();
        is_declared
            || DEFINED_TYPES.contains(&&*name)
            || matches!(self.operator(origin), Some(Operator::Arrow | Operator::Product))
    }

    pub(super) fn sort(&mut self, root: Origin) -> Result<Sort> {
        if self.node(root).arity == 0 && self.node(root).kind.is_symbol() {
            let head = self.named_sort(root, 0)?;
            return self.close_sort(head, &[]);
        }
        let (mut steps, mut sorts) = (vec![Step::Open(root)], Vec::new());
        while let Some(step) = steps.pop() {
            match step {
                Step::Open(origin) => {
                    let (head, parts) = self.open_sort(origin)?;
                    steps.push(Step::Close(head, parts.len()));
                    steps.extend(parts.into_iter().rev().map(Step::Open));
                }
                Step::Close(head, count) => {
                    let parts = sorts.split_off(sorts.len() - count);
                    sorts.push(self.close_sort(head, &parts)?);
                }
            }
        }
        Ok(sorts[0])
    }

    fn open_sort(&mut self, origin: Origin) -> Result<(SortHead, Vec<Origin>)> {
        match self.operator(origin) {
            Some(Operator::Arrow) if self.node(origin).arity > 1 => {
                Ok((SortHead::Arrow, self.arrow_parts(origin)))
            }
            Some(Operator::Tuple | Operator::Product) => Ok((SortHead::Tuple, self.children(origin))),
            Some(Operator::Union) => Err(self.unsupported(origin, "union types")),
            Some(Operator::TypeExists) => Err(self.unsupported(origin, "existential types")),
            Some(Operator::TypeForall) => Err(self.error(
                Code::NotPrenex,
                origin,
                "`!>` may stand only at the start of a declared symbol's type",
            )),
            _ => {
                let (head, arguments) = self.spine(origin);
                Ok((self.named_sort(head, arguments.len())?, arguments))
            }
        }
    }

    fn close_sort(&mut self, head: SortHead, parts: &[Sort]) -> Result<Sort> {
        match head {
            SortHead::Whole(sort) => Ok(sort),
            SortHead::Symbol(id) => self.script.signature.apply_sort(id, parts),
            SortHead::Arrow => self.curried(&parts[..parts.len() - 1], parts[parts.len() - 1]),
            SortHead::Tuple => self.tuple(parts).map(|(sort, _)| sort),
        }
    }

    /// What a name that is given so many arguments stands for.
    fn named_sort(&mut self, origin: Origin, given: usize) -> Result<SortHead> {
        let name = self.name(origin);
        let head = match (self.node(origin).kind, &*name) {
            (NodeKind::Symbol, b"$i" | b"$iType") => SortHead::Whole(self.individual()?),
            (NodeKind::Symbol, b"$o" | b"$oType") => SortHead::Whole(Sort::BOOL),
            (NodeKind::Symbol, b"$int") => SortHead::Whole(Sort::INT),
            (NodeKind::Symbol, b"$rat") => SortHead::Whole(Sort::RAT),
            (NodeKind::Symbol, b"$real") => SortHead::Whole(Sort::REAL),
            (NodeKind::Symbol, b"$tType") => {
                return Err(self.unsupported(origin, "functions and values of the kind `$tType`"));
            }
            (NodeKind::Symbol, [b'A'..=b'Z', ..]) => match self.state.variables.find(Key::new(&name)) {
                Some(Local::Sort(sort)) => SortHead::Whole(sort),
                Some(Local::Term(_)) => {
                    return Err(self.unsupported(origin, "types that depend on terms"));
                }
                None => return Err(self.unbound_variable(origin)),
            },
            (NodeKind::Symbol, [b'$', rest @ ..]) if !rest.starts_with(b"$") => {
                return Err(unbound(self.script, "type", &name, DEFINED_TYPES.iter().copied())
                    .at(self.name_span(origin)));
            }
            (NodeKind::Symbol | NodeKind::Quoted, _) => {
                SortHead::Symbol(match self.script.signature.lookup_sort(&name) {
                    Some(id) => id,
                    None => self.undeclared_sort(origin, &name, given)?,
                })
            }
            _ => return Err(self.misplaced(origin, "a type")),
        };
        let symbol = if let SortHead::Symbol(id) = head { Some(id) } else { None };
        let arity = symbol.map_or(0, |id| self.script.signature.sort_symbol(id).arity as usize);
        if arity != given {
            let error = wrong_count(
                Code::BadSortArity,
                Spelt(&name, Language::Tptp),
                &counted(arity, "type argument"),
                given,
            );
            return Err(symbol
                .into_iter()
                .fold(error.at(self.name_span(origin)), |error, id| self.with_sort_symbol(error, id)));
        }
        Ok(head)
    }

    /// Provers let TFF use a type that it has not declared.
    #[cold]
    fn undeclared_sort(&mut self, origin: Origin, name: &[u8], arity: usize) -> Result<SortSymbolId> {
        let span = self.name_span(origin);
        self.state.is_cascade = self.state.faulty.contains(self.text(origin));
        if let Some(symbol) = self.lookup(name) {
            return Err(self.with_symbol(self.misplaced(origin, "a type, and not a term,"), symbol));
        }
        if self.is_higher_order() || self.state.is_cascade {
            let known = self.script.signature.sort_symbols().iter().map(|symbol| &*symbol.name);
            return Err(unbound(self.script, "type", name, known).at(span));
        }
        self.script.findings.warn(Code::Extension, || {
            let message = format!(
                "the type {} is not declared, and is taken for a new one",
                Spelt(name, Language::Tptp)
            );
            Diagnostic::new(Code::Extension, message).at(span)
        })?;
        Ok(self.sort_symbol(name, arity as u32))
    }
}
