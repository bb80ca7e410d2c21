//! The built-in symbols that `prelude.ae` defines. Each comes into a script just before its first use.

use super::{AltErgo, Checker};
use crate::diagnostic::Result;
use crate::ir::{Key, SymbolId};
use crate::source::{Buffer, Language, Origin};
use crate::syntax::{self, Field, Kind, Node, Search, Statement};
use crate::typing::inference::Typer;

const ROUNDING_MODE: &[u8] = b"fpa_rounding_mode";

pub struct Prelude {
    /// It has names of its own, so that nothing in the script can hide those that a definition uses.
    typer: Typer<AltErgo>,
    /// The declarations that the script has not had yet.
    unused: Vec<Statement>,
}

impl Prelude {
    fn new() -> Result<Prelude> {
        let text = Buffer::new(Box::new(&include_bytes!("prelude.ae")[..]));
        let mut parser = syntax::parser(Language::AltErgo, text, &Search { file: None, include_dirs: &[] });
        let (mut unused, mut next) = (Vec::new(), Statement::default());
        while parser.parse(&mut next)? {
            unused.push(std::mem::take(&mut next));
        }
        Ok(Prelude { typer: Typer::new(AltErgo::default()), unused })
    }

    /// Emits the declarations of `name`, after those that they need.
    fn declare(&mut self, name: &[u8], checker: &mut Checker) -> Result<()> {
        let is_about = |it: &mut Statement| {
            it.field_text(Field::Name) == Some(name)
                || (it.kind == Kind::Type && names(it).any(|it| it == name))
        };
        for mut declaration in self.unused.extract_if(.., is_about).collect::<Vec<_>>() {
            names(&declaration).try_for_each(|used| self.declare(used, checker))?;
            declaration.source_map = checker.tree.parsed.source_map.start();
            checker.delegate(&mut self.typer, &declaration)?;
        }
        Ok(())
    }
}

fn names(statement: &Statement) -> impl Iterator<Item = &[u8]> {
    statement.nodes.iter().filter(|node| node.kind.is_symbol()).map(|&node| statement.text(node))
}

impl Checker<'_> {
    /// Declares what the prelude has by this name, if anything, and gives it if it is a function.
    pub(super) fn import(&mut self, name: &[u8]) -> Result<Option<SymbolId>> {
        let mut prelude = self.rules.prelude.take().map_or_else(|| Prelude::new().map(Box::new), Ok)?;
        let unused = prelude.unused.len();
        let declared = prelude.declare(name, self);
        let (prelude, signature) = (self.rules.prelude.insert(prelude), &self.script.signature);
        let (from, to) = (prelude.typer.names(), &mut self.state.names);
        // Listing its symbols takes a step for each of the script's.
        if prelude.unused.len() < unused {
            for (name, &id) in &from.types {
                to.types.entry(name.clone()).or_insert(id);
            }
            for (name, id) in from.symbols(signature) {
                if !is_private(name) && to.symbol(Key::new(name), signature).is_none() {
                    to.set_symbol(name, id, signature);
                }
            }
        }
        declared.map(|()| from.symbol(Key::new(name), signature))
    }

    /// Imports what a node names, unless the script has its own or may not have it.
    pub(super) fn import_symbol(&mut self, origin: Origin) -> Result<()> {
        let name = self.tree.key(origin);
        if self.callee(name).is_none() && !is_private(name.name) {
            self.import(name.name)?;
        }
        Ok(())
    }

    /// No type can be declared in the midst of another, so this one comes before a statement that names it.
    pub(super) fn import_types(&mut self) -> Result<()> {
        let parsed = self.tree.parsed;
        let names_it = |node: &Node| {
            node.text.len as usize == ROUNDING_MODE.len()
                && node.kind.is_symbol()
                && parsed.text(*node) == ROUNDING_MODE
        };
        if parsed.nodes.iter().any(names_it)
            && !self.state.names.types.contains_key(ROUNDING_MODE)
            && parsed.field_text(Field::Name) != Some(ROUNDING_MODE)
        {
            self.import(ROUNDING_MODE)?;
        }
        Ok(())
    }
}

fn is_private(name: &[u8]) -> bool {
    name.starts_with(b"prelude_")
}
