//! Typing the terms of a model, and making code of them.

use std::ops::Range;

use super::reading::NO_DEFAULT;
use super::{Model, Role, algebraic};
use crate::diagnostic::{Code as Fault, Diagnostic, Quoted, Result};
use crate::eval::code::{Code, Definition, EntryId, Op, Target};
use crate::eval::domain::Budget;
use crate::eval::map::{Base, Map};
use crate::eval::value::{UnknownReason, Value};
use crate::ir::{Builtin, Head, Key, Script, Signature, Sort, SortConstructor, Sorts, SymbolId, SymbolKind};
use crate::source::Origin;
use crate::syntax::{Field, NodeKind, Statement};
use crate::typing::smtlib::{Foreign, Typed, as_array, have_same_shape};

pub(super) fn curry(sorts: &mut Sorts, arguments: &[Sort], result: Sort) -> Result<Sort> {
    let curried = arguments
        .iter()
        .rev()
        .try_fold(result, |range, &domain| sorts.apply(SortConstructor::Map, &[domain, range]));
    curried.map(|sort| sorts.canonical(sort))
}

pub(super) fn curried_rank(signature: &mut Signature, symbol: SymbolId) -> Result<Sort> {
    let (arguments, result) = (signature.rank(symbol).arguments.to_vec(), signature.symbol(symbol).result);
    curry(&mut signature.sorts, &arguments, result)
}

/// The problem's symbol that a definition with this name and these sorts is for. Of overloads it is the one
/// whose rank is most like them.
fn defined_symbol(signature: &mut Signature, name: &[u8], sorts: &[Sort]) -> Option<SymbolId> {
    let first = signature.lookup(Key::new(name)).symbol?;
    let Some((&result, arguments)) = sorts.split_last().filter(|_| signature.symbol(first).is_overloaded)
    else {
        return Some(first);
    };
    let sort = curry(&mut signature.sorts, arguments, result).ok()?;
    signature.overloads(name).collect::<Vec<_>>().into_iter().min_by_key(|&symbol| {
        let rank = curried_rank(signature, symbol).ok();
        let is_alike = rank.is_some_and(|rank| have_same_shape(&signature.sorts, rank, sort));
        let declared = signature.symbol(symbol);
        (
            !is_alike,
            declared.parameter_count == 0 && !is_alike,
            rank != Some(sort),
            declared.arity as usize != arguments.len(),
        )
    })
}

/// Whether the term of a definition is made of numbers, negation and division, and divides by no zero.
fn has_rational_literal(parsed: &Statement, signature: &Signature) -> bool {
    // Only the first number is in no divisor.
    let mut is_first = true;
    parsed.nodes[parsed.field(Field::Term)].iter().all(|&node| match (node.kind, node.arity) {
        (NodeKind::Numeral | NodeKind::Decimal, 0) => {
            std::mem::take(&mut is_first) || parsed.text(node).iter().any(|byte| matches!(byte, b'1'..=b'9'))
        }
        (NodeKind::Symbol, arity) if let (name @ b"-", 1) | (name @ b"/", 2) = (parsed.text(node), arity) => {
            signature.lookup(Key::new(name)).symbol.is_none()
        }
        _ => false,
    })
}

impl Model {
    fn with_parsed<T>(
        &mut self,
        id: EntryId,
        work: impl FnOnce(&mut Model, &Statement) -> Result<T>,
    ) -> Result<T> {
        let mut parsed = self.spare.pop().unwrap_or_default();
        self.store.load(self.entry(id).stored, &mut parsed);
        let result = work(self, &parsed).map_err(|error| self.locate(error, &parsed));
        self.spare.push(parsed);
        result
    }

    /// Puts an error in the model's file. The other places that it has may be in the problem, so they go.
    fn locate(&self, error: Diagnostic, parsed: &Statement) -> Diagnostic {
        let span = error.span.unwrap_or_else(|| parsed.source_map.span(Origin::STATEMENT));
        let located = Diagnostic::new(error.code, &error.message).at(span).in_file(&self.file);
        error.hints.iter().fold(located, Diagnostic::hint)
    }

    /// The problem's symbol that an entry defines.
    pub(super) fn symbol(&mut self, id: EntryId, script: &mut Script) -> Option<SymbolId> {
        let first = script.signature.lookup(Key::new(self.name(id))).symbol?;
        if !script.signature.symbol(first).is_overloaded {
            return Some(first);
        }
        let sorts = self.with_parsed(id, |this, parsed| this.typer.head(parsed, script)).unwrap_or_default();
        defined_symbol(&mut script.signature, self.name(id), &sorts)
    }

    /// The curried sort of an entry.
    pub(super) fn sort(&mut self, id: EntryId, script: &mut Script) -> Result<Sort> {
        if let Some(sort) = self.known_sort(id) {
            return Ok(sort);
        }
        self.with_parsed(id, |this, parsed| this.head(id, parsed, script).map(|(sort, _)| sort))
    }

    /// The curried sort of an entry and the sort of its term, having checked them against the problem's symbol.
    fn head(&mut self, id: EntryId, parsed: &Statement, script: &mut Script) -> Result<(Sort, Sort)> {
        let (sorts, name) =
            (self.typer.head(parsed, script)?, parsed.field_text(Field::Name).unwrap_or_default());
        let signature = &mut script.signature;
        let symbol =
            defined_symbol(signature, name, &sorts).filter(|&id| signature.symbol(id).parameter_count == 0);
        let declared = symbol.map(|symbol| curried_rank(signature, symbol)).transpose()?;
        // SMT-LIB has no sort for TPTP's rationals, so a model gives them as reals.
        let declared = declared.map(|sort| {
            if sort == Sort::RAT && has_rational_literal(parsed, signature) { Sort::REAL } else { sort }
        });
        let Some((&result, arguments)) = sorts.split_last() else {
            let message = || format!("{} is not declared in the problem", Quoted(name));
            return declared
                .map(|sort| (sort, sort))
                .ok_or_else(|| Diagnostic::new(Fault::UnboundId, message()));
        };
        let sort = curry(&mut signature.sorts, arguments, result)?;
        // Yices gives an array as a function, and cvc5 does so for a map.
        if let (Some(symbol), Some(declared)) = (symbol, declared)
            && (arguments.len() < signature.symbol(symbol).arity as usize
                || !have_same_shape(&signature.sorts, sort, declared))
        {
            let (name, given, declared) =
                (Quoted(name), signature.describe(sort), signature.describe(declared));
            let message =
                format!("the model gives {name} the sort {given}, but in the problem it has {declared}");
            return Err(Diagnostic::new(Fault::TypeMismatch, message)
                .at(parsed.name_span(Origin(parsed.field(Field::Name).start as u32))));
        }
        self.typing(id).sort = Some(sort);
        Ok((sort, result))
    }

    pub(in crate::eval) fn definition(&mut self, id: EntryId, script: &mut Script) -> Result<Definition> {
        if let Some(definition) = self.entry(id).typing.as_ref().and_then(|typing| typing.definition.as_ref())
        {
            return Ok(definition.clone());
        }
        let definition = self.with_parsed(id, |this, parsed| {
            let (_, result) = this.head(id, parsed, script)?;
            this.compile(parsed, parsed.field(Field::Term), Some(result), Some(id), script)
        })?;
        self.typing(id).definition = Some(definition.clone());
        Ok(definition)
    }

    /// A term of an answer to `get-value`.
    pub(in crate::eval) fn term(
        &mut self,
        parsed: &Statement,
        nodes: Range<usize>,
        expected: Option<Sort>,
        script: &mut Script,
    ) -> Result<Definition> {
        self.compile(parsed, nodes, expected, None, script).map_err(|error| self.locate(error, parsed))
    }

    /// Tells the typer about the model's own names among `nodes`.
    fn introduce_helpers(&mut self, parsed: &Statement, nodes: Range<usize>, script: &mut Script) {
        for &node in &parsed.nodes[nodes] {
            let name = match node.kind {
                NodeKind::Symbol | NodeKind::Quoted => Some(parsed.text(node)).filter(|name| {
                    let meaning = script.signature.lookup(Key::new(name));
                    meaning.symbol.is_none() && meaning.builtin.is_none()
                }),
                NodeKind::Group => as_array(parsed.text(node)),
                _ => None,
            };
            // If the entry has no sort, the name is unbound or is a variable's.
            if let Some(name) = name
                && let Some(id) = self.first_named(name)
                && let Ok(sort) = self.sort(id, script)
            {
                let meaning = if self.entry(id).role == Role::Element {
                    Foreign::Abstract
                } else {
                    Foreign::Helper(id.0)
                };
                self.typer.introduce(name, meaning, sort);
            }
        }
    }

    fn compile(
        &mut self,
        parsed: &Statement,
        nodes: Range<usize>,
        expected: Option<Sort>,
        entry: Option<EntryId>,
        script: &mut Script,
    ) -> Result<Definition> {
        self.introduce_helpers(parsed, nodes.clone(), script);
        let is_recursive = entry.is_some_and(|id| self.entry(id).role == Role::Recursive);
        let (mut code, budget) = (Code::of_model(entry, is_recursive), &mut Budget::new(self.max_steps));
        let Typed { terms, variables, body, foreign } =
            self.typer.term(parsed, nodes.start, expected, script)?;
        let signature = &script.signature;
        code.compile(terms, signature, budget);
        let root = code.abstraction(variables, body);
        for &(binding, meaning) in foreign {
            let term = &terms[binding];
            code.nodes[binding.0 as usize].op = match (meaning, term.head) {
                (Foreign::Helper(id), _) => {
                    self.entries[id as usize].is_helper = true;
                    code.has_calls = true;
                    Op::Call(Target::Entry(EntryId(id)))
                }
                (Foreign::Power, _) => Op::Power,
                (Foreign::Witness, _) => code.literal(
                    UnknownReason::Other("the model has a `witness` in the place of a value").into(),
                ),
                (Foreign::Abstract, Head::Binding(name, sort)) => {
                    let name = terms.text(name);
                    let mut element = || self.universes.element(name, sort);
                    code.literal(match signature.sorts.constructor(sort) {
                        _ if name == NO_DEFAULT => {
                            UnknownReason::Other("a function of the model has no default").into()
                        }
                        SortConstructor::Symbol(_) if signature.datatype(sort).is_none() => {
                            Value::Abstract(element())
                        }
                        SortConstructor::Array => Value::Map(Map::new(
                            signature.sorts.arguments(sort)[0],
                            Base::Abstract(element(), sort),
                        )),
                        _ => {
                            UnknownReason::Other("the model has an abstract value of a sort that is not free")
                                .into()
                        }
                    })
                }
                _ => code.literal(algebraic::value(parsed, term.origin, budget)?),
            };
        }
        self.link(&mut code, signature);
        Ok(Definition { code: code.share(), root })
    }

    /// Puts the meanings of the model's own names in the places of their variables.
    fn link(&self, code: &mut Code, signature: &Signature) {
        for index in 0..code.nodes.len() {
            let node = code.nodes[index];
            match node.op {
                Op::Variable { binding, .. } if !matches!(code.node(binding).op, Op::Binding { .. }) => {
                    code.nodes[index].op = code.node(binding).op;
                }
                Op::Builtin(Builtin::Apply, _) => {
                    let function = code.node(code.argument(&node, 0));
                    if function.count == 0 && matches!(function.op, Op::Call(Target::Entry(_)) | Op::Power) {
                        code.nodes[index] = node.without_first_argument(function.op);
                    }
                }
                // A name keeps the meaning that it had for the assertions before the problem defined it.
                Op::Call(Target::Symbol(symbol)) if signature.symbol(symbol).kind != SymbolKind::Declared => {
                    let is_other = |&id: &EntryId| self.entry(id).is_helper && code.entry.is_some();
                    if let Some(helper) = self.find(signature.name(symbol)).filter(is_other) {
                        code.nodes[index].op = Op::Call(Target::Entry(helper));
                    }
                }
                _ => {}
            }
        }
    }
}
