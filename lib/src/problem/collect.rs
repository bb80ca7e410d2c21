//! Moving a script's statements into a problem, whose signature forgets nothing.

use super::Problem;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    Command, Head, Rank, Scoped, Script, Signature, Sort, SortConstructor, SortSymbolId, SortSymbolKind,
    SymbolId, SymbolKind, base_name,
};
use crate::transform::{Item, Next, Pass};

pub struct Collector {
    pub problem: Problem,
    has_begun: bool,
    images: Images,
}

/// What each handle of the script is in the problem.
#[derive(Default)]
struct Images {
    symbols: Scoped<SymbolId, SymbolId>,
    sort_symbols: Scoped<SortSymbolId, SortSymbolId>,
    sorts: Scoped<Sort, Sort>,
}

impl Collector {
    pub fn new(problem: Problem) -> Collector {
        Collector { problem, has_begun: false, images: Images::default() }
    }
}

impl Images {
    fn sorts(&self, sorts: &[Sort]) -> Vec<Sort> {
        sorts.iter().map(|&sort| self.sorts.image(sort)).collect()
    }

    /// Gives an image to each sort up to `last`. A sort comes after its arguments.
    fn add_sorts(&mut self, last: Option<usize>, from: &Signature, to: &mut Signature) -> Result<()> {
        while let Some(sort) = from.sorts.nth(self.sorts.len()).filter(|sort| sort.index() <= last) {
            let (name, arguments) = (from.sort_identifier(sort).name, self.sorts(from.sorts.arguments(sort)));
            self.sorts.push(match from.sorts.constructor(sort) {
                SortConstructor::Symbol(id) | SortConstructor::Alias(id) => {
                    to.apply_sort(self.sort_symbols.image(id), &arguments)
                }
                SortConstructor::Parameter(_) => to.sorts.parameter(name),
                SortConstructor::Declared(_) => to.sorts.declared(name, &arguments),
                standard => to.sorts.apply(standard, &arguments),
            }?);
        }
        Ok(())
    }

    /// Gives an image to all that is new in `from`. A name that was used before a `pop` gives way to a fresh one.
    fn catch_up(&mut self, from: &Signature, to: &mut Signature) -> Result<()> {
        for symbol in &from.sort_symbols()[self.sort_symbols.len()..] {
            let kind = match &symbol.kind {
                SortSymbolKind::Alias { parameters, body } => {
                    self.add_sorts(
                        parameters.iter().chain([body]).map(|sort| sort.index()).max().flatten(),
                        from,
                        to,
                    )?;
                    SortSymbolKind::Alias {
                        parameters: self.sorts(parameters),
                        body: self.sorts.image(*body),
                    }
                }
                SortSymbolKind::Datatype { .. } => SortSymbolKind::Datatype { constructors: Vec::new() },
                other => other.clone(),
            };
            let declared = to.declare_sort(&symbol.name, symbol.arity, kind.clone(), symbol.at);
            self.sort_symbols.push(
                declared.unwrap_or_else(|_| {
                    to.fresh_sort(base_name(&symbol.name), symbol.arity, kind, symbol.at)
                }),
            );
        }
        self.add_sorts(Some(usize::MAX), from, to)?;
        for id in from.symbols().skip(self.symbols.len()) {
            let (symbol, name, Rank { parameters, arguments, result }) =
                (from.symbol(id), from.name(id), from.rank(id));
            let rank = Rank {
                parameters: &self.sorts(parameters),
                arguments: &self.sorts(arguments),
                result: self.sorts.image(result),
            };
            let kind = match symbol.kind {
                SymbolKind::Constructor(datatype) => {
                    SymbolKind::Constructor(self.sort_symbols.image(datatype))
                }
                SymbolKind::Selector(constructor) => SymbolKind::Selector(self.symbols.image(constructor)),
                other => other,
            };
            let image = to
                .declare(name, kind, rank, symbol.at)
                .unwrap_or_else(|_| to.fresh_symbol(base_name(name), kind, rank, symbol.at));
            if let SymbolKind::Constructor(datatype) = kind {
                to.add_constructor(datatype, image);
            }
            self.symbols.push(image);
        }
        Ok(())
    }
}

impl Pass for Collector {
    fn begin(&mut self, script: &mut Script) -> Result<()> {
        if std::mem::replace(&mut self.has_begun, true) {
            return Err(Diagnostic::new(Code::Usage, "a problem is one script, and the input has a second"));
        }
        let own = &mut self.problem.script;
        (own.file, own.language, own.findings.mode) =
            (script.file.clone(), script.language, script.findings.mode);
        own.signature.theories = script.signature.theories.clone();
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let (images, mut statement) = (&mut self.images, item.statement.clone());
        if statement.command.forgets() {
            images.symbols.forget(&script.signature);
            images.sort_symbols.forget(&script.signature);
            images.sorts.forget(&script.signature);
        }
        images.catch_up(&script.signature, &mut self.problem.script.signature)?;
        let (symbol, terms) = (|id| images.symbols.image(id), &mut statement.terms);
        for id in terms.ids(0) {
            let head = match terms[id].head {
                // Nodes may share a list of sorts, and it must be mapped only once.
                Head::Symbol(id, values) if !values.is_empty() => {
                    Head::Symbol(symbol(id), terms.store_sorts(item.statement.terms.sorts(values)))
                }
                head => head.map_symbol(symbol),
            };
            terms.set_head(id, head);
            terms.map_sorts(id, |sort| Ok(images.sorts.image(sort)))?;
        }
        statement.parameters = images.sorts(&statement.parameters);
        statement.definitions.iter_mut().for_each(|definition| definition.symbol = symbol(definition.symbol));
        match &mut statement.command {
            Command::DeclareFun(id) => *id = symbol(*id),
            Command::DeclareSort(id) => *id = images.sort_symbols.image(*id),
            Command::DeclareDatatypes(ids) => {
                let first = images.sort_symbols.image(SortSymbolId(ids.start)).0;
                *ids = first..first + ids.len() as u32;
            }
            _ => {}
        }
        self.problem.statements.push((statement, item.source_map.clone()));
        Ok(())
    }
}
