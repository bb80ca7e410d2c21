//! A goal holds at all sorts if it holds at sorts of which nothing is known.

use super::{Item, Next, Pass};
use crate::diagnostic::Result;
use crate::ir::{Command, Script, SortSymbolKind, Substitution};

/// Replaces the sort parameters of each goal by fresh sorts, so that the goal can be negated.
pub struct MonomorphicGoals;

impl Pass for MonomorphicGoals {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        if item.statement.parameters.is_empty() || !matches!(item.statement.command, Command::Goal(_)) {
            return next.forward(item, script);
        }
        let (mut goal, mut witnesses) = (item.statement.clone(), Vec::new());
        let parameters = std::mem::take(&mut goal.parameters);
        for &parameter in &parameters {
            let name = script.signature.sort_identifier(parameter).name.to_vec();
            let symbol = script.signature.fresh_sort(&name, 0, SortSymbolKind::Declared, item.source_map.at);
            witnesses.push(script.signature.apply_sort(symbol, &[])?);
            next.emit(&Command::DeclareSort(symbol).into(), &item.source_map.start(), script)?;
        }
        let mut substitution = Substitution::new(&parameters, &witnesses);
        for id in goal.terms.ids(0) {
            goal.terms.map_sorts(id, |sort| substitution.apply(sort, &mut script.signature.sorts))?;
        }
        next.emit(&goal, item.source_map, script)
    }
}
