//! Asserts the axioms of each sort of arrays, or of each instance of a datatype, in the scope where it first appears.

use std::ops::Range;

use foldhash::HashMap;

use super::arrays;
use super::datatypes::{self, Recursion};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{
    Builtin, Command, Formula, Head, List, Rank, Scoped, Script, Signature, Sort, SortConstructor,
    SortSymbolId, Statement, SymbolId, SymbolKind, Term, TermId,
};
use crate::source::{Position, SourceMap};
use crate::transform::graph::{Auxiliary, Function};
use crate::transform::images::Dropped;
use crate::transform::{Builder, Item, Next, Pass, incomplete};

/// A datatype whose fields have ever larger instances of itself has no finite set of axioms.
const MAX_INSTANCE_SIZE: u32 = 1000;

/// The script must be monomorphic. For datatypes, it must have no `match` and no tester.
pub struct Axiomatise {
    dropped: Dropped,
    /// For each sort that has been seen, the depth of `push` at which its axioms are asserted.
    depths: Scoped<Sort, u64>,
    /// The datatypes that were declared with each.
    groups: Scoped<SortSymbolId, Range<u32>>,
    functions: Functions,
    gap: Gap,
}

/// What stands for `select`, for `store` and for the depth of a value, at each sort.
#[derive(Default)]
struct Functions {
    symbols: HashMap<(&'static str, Sort), SymbolId>,
    /// In the order of their making. Those from `declared` on are still to be declared.
    made: Vec<((&'static str, Sort), SymbolId)>,
    declared: usize,
}

/// Axioms do not say that all values are finite, which matters once a formula can speak of all.
#[derive(Default)]
struct Gap {
    recursive: Option<(Recursion, Diagnostic)>,
    has_quantifier: bool,
    is_reported: bool,
}

impl Functions {
    fn forget(&mut self, signature: &Signature) {
        while let Some((key, _)) = self.made.pop_if(|(_, id)| id.0 as usize >= signature.symbols().len()) {
            self.symbols.remove(&key);
        }
        self.declared = self.made.len();
    }

    /// A node with the function in place of an operator that goes. Depths are integers.
    fn replace(&mut self, builder: &mut Builder, term: TermId, at: Position) -> Result<TermId> {
        let (node, arguments) = (builder.terms[term], builder.arguments(term).to_vec());
        let (stem, result) = match node.head {
            Head::Builtin(builtin @ (Builtin::Select | Builtin::Store), _) => (builtin.name(), node.sort),
            Head::Symbol(id, _) => match Function::of(id) {
                Function::Auxiliary(Auxiliary::Depth) => ("depth", Sort::INT),
                Function::Auxiliary(Auxiliary::Below) => return builder.apply(Builtin::Lt, &arguments),
                _ => return Ok(term),
            },
            _ => return Ok(term),
        };
        let sorts: Vec<Sort> = arguments.iter().map(|&argument| builder.terms.sort(argument)).collect();
        let symbol = *self.symbols.entry((stem, sorts[0])).or_insert_with(|| {
            let signature = &mut *builder.signature;
            let values = if stem == "depth" { &sorts[..] } else { signature.sorts.arguments(sorts[0]) };
            let name = signature.instance_name(stem.as_bytes(), values);
            let rank = Rank { parameters: &[], arguments: &sorts, result };
            let symbol = signature.fresh_symbol(&name, SymbolKind::Declared, rank, at);
            self.made.push(((stem, sorts[0]), symbol));
            symbol
        });
        builder.node(Head::Symbol(symbol, List::default()), &arguments)
    }

    fn declare(&mut self, source_map: &SourceMap, next: &mut Next, script: &mut Script) -> Result<()> {
        let first = std::mem::replace(&mut self.declared, self.made.len());
        self.made[first..]
            .iter()
            .try_for_each(|&(_, id)| next.emit(&Command::DeclareFun(id).into(), source_map, script))
    }
}

impl Axiomatise {
    pub fn new(dropped: Dropped) -> Axiomatise {
        let (depths, groups, functions, gap) = Default::default();
        Axiomatise { dropped, depths, groups, functions, gap }
    }

    fn concerns(&self, sort: Sort, signature: &Signature) -> bool {
        let is_of_kind = match self.dropped {
            Dropped::Arrays => signature.sorts.constructor(sort) == SortConstructor::Array,
            _ => signature.datatype(sort).is_some(),
        };
        is_of_kind && signature.sorts.canonical(sort) == sort && !signature.sorts.has_parameters(sort)
    }

    fn assert(
        &mut self,
        sort: Sort,
        source_map: &SourceMap,
        next: &mut Next,
        script: &mut Script,
    ) -> Result<()> {
        let graph = Builder::graph(&mut script.signature, |builder| {
            match builder.signature.datatype(sort) {
                None => arrays::of_sort(builder, sort)?,
                Some(id) => {
                    let group = self.groups.get(id).cloned().unwrap_or_default();
                    let recursion = datatypes::of_sort(builder, sort, id, group)?;
                    if recursion > self.gap.recursive.as_ref().map_or(Recursion::None, |(worst, _)| *worst) {
                        let symbol = builder.signature.sort_symbol(id);
                        let reason =
                            format!("no axioms say that all values of {} are finite", Quoted(&symbol.name));
                        self.gap.recursive = Some((recursion, incomplete(&reason, symbol.at)));
                    }
                }
            }
            builder.rewrite(|builder, visit| self.functions.replace(builder, visit.new, source_map.at))
        })?;
        self.functions.declare(source_map, next, script)?;
        // The first axiom takes the place of a statement, and the others are added to that.
        let first = Statement::from(Command::Assert(Formula { name: None, term: graph.roots[0].term }));
        next.rewrite(&Item::new(&first, source_map), script, |builder| {
            **builder = graph;
            Ok(())
        })
    }

    /// Goes through the sorts that are new, and those of their fields.
    fn catch_up(&mut self, item: &Item, next: &mut Next, script: &mut Script) -> Result<()> {
        while let Some(sort) = script.signature.sorts.nth(self.depths.len()) {
            self.depths.push(script.signature.depth());
            instantiate_fields(sort, &mut script.signature)?;
            if self.concerns(sort, &script.signature) {
                if let Command::GetValue(_) = item.statement.command {
                    let sort = script.signature.describe(sort);
                    let message =
                        format!("the sort {sort} first appears in `get-value`, where no axiom can stand");
                    return Err(Diagnostic::new(Code::Inexpressible, message));
                }
                self.assert(sort, &item.source_map.start(), next, script)?;
            }
        }
        Ok(())
    }

    /// With `:global-declarations` a sort outlives the scope of its axioms.
    fn assert_again(&mut self, item: &Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (depth, is_reset) =
            (script.signature.depth(), item.statement.command == Command::ResetAssertions);
        for index in (0..self.depths.len()).rev() {
            let Some(sort) = script.signature.sorts.nth(index) else { break };
            // After a `pop`, the sorts whose axioms are gone are the newest.
            if *self.depths.entry(sort) <= depth && !is_reset {
                break;
            }
            *self.depths.entry(sort) = depth;
            if self.concerns(sort, &script.signature) {
                self.assert(sort, &item.source_map.start(), next, script)?;
            }
        }
        Ok(())
    }

    /// The axioms say nothing of the operators that solvers add.
    fn refuse_foreign(&self, item: &Item, signature: &Signature) -> Result<()> {
        let (terms, concerns) = (&item.statement.terms, |sort| self.concerns(sort, signature));
        let takes_one = |node: &Term| terms.arguments(node).iter().any(|&part| concerns(terms.sort(part)));
        let is_foreign = |node: &&Term| match node.head {
            Head::Builtin(Builtin::Declared, _) => concerns(node.sort) || takes_one(node),
            Head::Builtin(Builtin::ConstArray, _) | Head::Lambda => concerns(node.sort),
            _ => false,
        };
        terms.nodes().iter().find(is_foreign).map_or(Ok(()), |node| {
            let error =
                Diagnostic::new(Code::Inexpressible, "there are no axioms for this operator of a solver's");
            Err(error.at(item.source_map.span(node.origin)))
        })
    }

    fn report_gap(&mut self, script: &mut Script) -> Result<()> {
        let Gap { recursive: Some((recursion, warning)), has_quantifier, is_reported } = &mut self.gap else {
            return Ok(());
        };
        if *recursion == Recursion::Direct && !*has_quantifier {
            return Ok(());
        }
        script.incompleteness = Some(warning.clone());
        if std::mem::replace(is_reported, true) {
            Ok(())
        } else {
            script.findings.warn(Code::Incomplete, || warning.clone())
        }
    }
}

/// Makes the sorts of the fields of an instance of a datatype, which may be written nowhere.
fn instantiate_fields(sort: Sort, signature: &mut Signature) -> Result<()> {
    let Some(id) = signature.datatype(sort).filter(|_| !signature.sorts.has_parameters(sort)) else {
        return Ok(());
    };
    if signature.sorts.size(sort) > MAX_INSTANCE_SIZE {
        let name = Quoted(&signature.sort_symbol(id).name);
        let message = format!(
            "an instance of {name} has more than {MAX_INSTANCE_SIZE} parts, and each needs its own axioms"
        );
        return Err(Diagnostic::new(Code::LimitReached, message));
    }
    let (values, members) = (
        signature.sorts.arguments(signature.sorts.canonical(sort)).to_vec(),
        signature.members(id).collect::<Vec<_>>(),
    );
    members.into_iter().try_for_each(|member| {
        signature.instantiate(member, signature.symbol(member).result, &values).map(drop)
    })
}

impl Pass for Axiomatise {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, nodes) = (item.statement, item.statement.terms.nodes());
        self.gap.has_quantifier |= statement.command == Command::DefineRecursive
            || nodes.iter().any(|node| matches!(node.head, Head::Forall | Head::Exists | Head::Lambda));
        match &statement.command {
            command if command.forgets() => {
                self.depths.forget(&script.signature);
                self.groups.forget(&script.signature);
                self.functions.forget(&script.signature);
                next.forward(item, script)?;
                return if script.signature.global_declarations {
                    self.assert_again(item, next, script)
                } else {
                    Ok(())
                };
            }
            Command::DeclareDatatypes(group) => {
                statement.sort_symbols().for_each(|id| *self.groups.entry(id) = group.clone());
                next.forward(item, script)?;
                return self.catch_up(item, next, script);
            }
            Command::DeclareSort(_) => {
                return next.forward(item, script).and_then(|()| self.catch_up(item, next, script));
            }
            Command::Push(_) => return next.forward(item, script),
            command if !command.follows_logic() => return next.forward(item, script),
            _ => self.catch_up(item, next, script)?,
        }
        self.refuse_foreign(item, &script.signature)?;
        if statement.command.is_query() {
            self.report_gap(script)?;
        }
        let is_operator = |head| matches!(head, Head::Builtin(Builtin::Select | Builtin::Store, _));
        if self.dropped != Dropped::Arrays || !nodes.iter().any(|node| is_operator(node.head)) {
            return next.forward(item, script);
        }
        next.rewrite(item, script, |builder| {
            builder.rewrite(|builder, visit| self.functions.replace(builder, visit.new, item.source_map.at))
        })
    }
}
