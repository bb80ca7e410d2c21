//! A symbol of its own for each instance of a polymorphic function.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use foldhash::HashMap;

use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{
    Command, Definition, Head, Rank, Scoped, Script, Sharing, Signature, Sort, Statement, Substitution,
    SymbolId, SymbolKind, Terms,
};
use crate::source::{Position, SourceMap};
use crate::transform::graph::Graph;
use crate::transform::{Builder, Item, Next};

/// Polymorphic recursion has no end of instances, and a chain of definitions can double them at each step.
const MAX_DEFINITIONS: usize = 20_000;

#[derive(Clone)]
struct Instance {
    generic: SymbolId,
    values: Rc<[Sort]>,
    symbol: SymbolId,
}

/// A polymorphic statement that defines one function or more.
struct Group {
    statement: Statement,
    source_map: SourceMap,
}

#[derive(Default)]
pub struct Instances {
    /// What each fresh symbol is an instance of.
    all: Scoped<SymbolId, Option<Instance>>,
    /// The functions that have got instances since the last [`Self::take_new`].
    new: BTreeSet<SymbolId>,
    symbols: HashMap<(SymbolId, Rc<[Sort]>), SymbolId>,
    values: HashMap<SymbolId, Vec<Rc<[Sort]>>>,
    /// In the signature, and not yet declared by any statement that has come out.
    unannounced: Vec<Instance>,
    /// With the index of the symbol's definition in the group.
    definitions: Scoped<SymbolId, Option<(Rc<Group>, usize)>>,
    first_recursive: Option<(SymbolId, Position)>,
    /// Whether it is a label in a polymorphic statement, which would stand for all the instances of its term.
    is_lost: Scoped<SymbolId, bool>,
}

/// Whether it is polymorphic and no part of a datatype.
pub fn is_generic(symbol: SymbolId, signature: &Signature) -> bool {
    let symbol = signature.symbol(symbol);
    symbol.parameter_count > 0 && !matches!(symbol.kind, SymbolKind::Constructor(_) | SymbolKind::Selector(_))
}

/// The instance of `sort`, in which no parameter may be left.
fn ground(sort: Sort, substitution: &mut Substitution, signature: &mut Signature) -> Result<Sort> {
    let image = substitution.apply(sort, &mut signature.sorts)?;
    if signature.sorts.has_parameters(image) {
        let message = format!(
            "this definition depends on {}, which the function's own sorts do not fix",
            signature.describe(image)
        );
        return Err(Diagnostic::new(Code::Inexpressible, message));
    }
    Ok(image)
}

impl Instances {
    /// The sorts at which `generic` is in use.
    pub fn of(&self, generic: SymbolId) -> &[Rc<[Sort]>] {
        self.values.get(&generic).map_or(&[], Vec::as_slice)
    }

    /// The functions that have got instances since the last call.
    pub fn take_new(&mut self) -> BTreeSet<SymbolId> {
        std::mem::take(&mut self.new)
    }

    pub fn first_recursive(&self) -> Option<Position> {
        self.first_recursive.map(|(_, at)| at)
    }

    /// Drops what has gone from the signature.
    pub fn forget(&mut self, signature: &Signature) {
        for Instance { generic, values, .. } in self.all.forget(signature).flatten() {
            self.symbols.remove(&(generic, values));
            self.values.get_mut(&generic).and_then(Vec::pop);
        }
        self.definitions.forget(signature);
        self.is_lost.forget(signature);
        self.first_recursive.take_if(|(symbol, _)| symbol.0 as usize >= signature.symbols().len());
    }

    pub fn lose_labels(&mut self, terms: &Terms) {
        terms.labels().for_each(|label| *self.is_lost.entry(label) = true);
    }

    fn is_lost(&self, label: SymbolId) -> bool {
        self.is_lost.get(label) == Some(&true)
    }

    /// Whether `statement` uses a symbol that does not come out as it is.
    pub fn affect(&self, statement: &Statement, signature: &Signature) -> bool {
        statement.terms.nodes().iter().any(
            |node| matches!(node.head, Head::Symbol(id, _) if is_generic(id, signature) || self.is_lost(id)),
        )
    }

    /// Keeps polymorphic definitions. The monomorphic functions of the same group are defined at once.
    pub fn define(&mut self, item: &Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let Item { statement, source_map, .. } = *item;
        self.lose_labels(&statement.terms);
        let group = Rc::new(Group { statement: statement.clone(), source_map: source_map.clone() });
        for (index, &Definition { symbol, .. }) in statement.definitions.iter().enumerate() {
            *self.definitions.entry(symbol) = Some((group.clone(), index));
            if !is_generic(symbol, &script.signature) {
                self.unannounced.push(Instance { generic: symbol, values: Rc::new([]), symbol });
            } else if statement.command == Command::DefineRecursive {
                self.first_recursive.get_or_insert((symbol, source_map.at));
            }
        }
        self.announce(next, script)
    }

    /// The statement with `values` for its parameters. What it needs is declared and defined first.
    pub fn specialise(
        &mut self,
        item: &Item,
        values: &[Sort],
        next: &mut Next,
        script: &mut Script,
    ) -> Result<Statement> {
        let substitution = Substitution::new(&item.statement.parameters, values);
        let instance = self.instance(item.statement, substitution, item.source_map, &mut script.signature)?;
        self.announce(next, script).map(|()| instance)
    }

    /// Declares or defines the new instances, and those that their definitions use.
    fn announce(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        // A definition uses only earlier symbols and those of its own recursive group.
        let mut ordered: BTreeMap<_, (Statement, Option<Rc<Group>>)> = BTreeMap::new();
        let mut count = 0;
        while let Some(Instance { generic, values, symbol }) = self.unannounced.pop() {
            let Some((group, index)) = self.definitions.get(generic).cloned().flatten() else {
                ordered.insert((generic, Some(symbol)), (Command::DeclareFun(symbol).into(), None));
                continue;
            };
            let (Group { statement, source_map }, signature) = (&*group, &mut script.signature);
            count += 1;
            if count > MAX_DEFINITIONS {
                let message = format!(
                    "more than {MAX_DEFINITIONS} instances of {} and other polymorphic definitions are needed",
                    Quoted(signature.name(generic))
                );
                return Err(Diagnostic::new(Code::Inexpressible, message).at(source_map.at.into()));
            }
            let own = (statement.command == Command::Define).then_some(symbol);
            let (to, _) = ordered
                .entry((statement.definitions[0].symbol, own))
                .or_insert_with(|| (statement.command.clone().into(), Some(group.clone())));
            let (mut alone, Definition { variables, body, .. }) =
                (Statement::default(), statement.definitions[index]);
            alone.define(symbol, &statement.terms, statement.terms.list(variables), body, Sharing::None);
            let substitution = Substitution::new(signature.rank(generic).parameters, &values);
            let Statement { terms, definitions, .. } =
                self.instance(&alone, substitution, source_map, signature)?;
            let Definition { variables, body, .. } = definitions[0];
            to.define(symbol, &terms, terms.list(variables), body, Sharing::None);
        }
        ordered.into_iter().try_for_each(|((generic, _), (statement, group))| match group {
            Some(group) => next.emit(&statement, &group.source_map, script),
            None => next.emit(&statement, &SourceMap::only(script.signature.symbol(generic).at), script),
        })
    }

    /// The statement at other sorts, over the instances of its symbols and without its lost labels.
    fn instance(
        &mut self,
        statement: &Statement,
        mut substitution: Substitution,
        source_map: &SourceMap,
        signature: &mut Signature,
    ) -> Result<Statement> {
        let mut graph = Graph::of(statement);
        let mut builder = Builder::new(&mut graph, signature);
        let rewritten = builder.rewrite(|builder, visit| {
            let (graph, signature) = builder.parts();
            graph.terms.map_sorts(visit.new, |sort| ground(sort, &mut substitution, signature))?;
            let mut parts = builder.arguments(visit.new).to_vec();
            match builder.terms[visit.new].head {
                Head::Symbol(label, _) if self.is_lost(label) => {
                    let message = format!(
                        "{} labels a term of a polymorphic statement, and so has no monomorphic counterpart",
                        Quoted(builder.signature.name(label))
                    );
                    Err(Diagnostic::new(Code::Inexpressible, message))
                }
                Head::Symbol(symbol, values) if is_generic(symbol, builder.signature) => {
                    let instance =
                        self.symbol(symbol, builder.terms.sorts(values).into(), builder.signature)?;
                    builder.call(instance, &[], &parts)
                }
                Head::Annotated => {
                    let is_lost = |head| matches!(head, Head::Named(label) if self.is_lost(label));
                    parts.retain(|&part| !is_lost(builder.terms[part].head));
                    if let [term] = parts[..] { Ok(term) } else { builder.node(Head::Annotated, &parts) }
                }
                _ => Ok(visit.new),
            }
        });
        rewritten.map_err(|error| error.or_at(|| source_map.span(builder.origin)))?;
        Ok(Statement { parameters: Vec::new(), ..graph.statements(statement).0 })
    }

    fn symbol(
        &mut self,
        generic: SymbolId,
        values: Rc<[Sort]>,
        signature: &mut Signature,
    ) -> Result<SymbolId> {
        if let Some(&symbol) = self.symbols.get(&(generic, values.clone())) {
            return Ok(symbol);
        }
        let Rank { parameters, arguments, result } = signature.rank(generic);
        let (mut substitution, mut arguments) = (Substitution::new(parameters, &values), arguments.to_vec());
        for argument in &mut arguments {
            *argument = ground(*argument, &mut substitution, signature)?;
        }
        let result = ground(result, &mut substitution, signature)?;
        let rank = Rank { parameters: &[], arguments: &arguments, result };
        let (name, entry) =
            (signature.instance_name(signature.name(generic), &values), signature.symbol(generic));
        let symbol = signature.fresh_symbol(&name, entry.kind, rank, entry.at);
        self.symbols.insert((generic, values.clone()), symbol);
        self.values.entry(generic).or_default().push(values.clone());
        let instance = Instance { generic, values, symbol };
        self.unannounced.push(instance.clone());
        *self.all.entry(symbol) = Some(instance);
        self.new.insert(generic);
        Ok(symbol)
    }
}
