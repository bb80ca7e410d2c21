//! The status in a problem's header, as the `:status` of its query.

use super::{Item, Next, Pass};
use crate::diagnostic::Result;
use crate::ir::{Atom, Command, Script, SortConstructor, Statement, Term};
use crate::syntax::NodeKind;

/// It must follow the passes that may weaken the problem.
#[derive(Default)]
pub struct StateStatus {
    is_higher_order: bool,
}

impl Pass for StateStatus {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (command, sorts) = (&item.statement.command, &script.signature.sorts);
        let is_function = |node: &Term| sorts.constructor(node.sort) == SortConstructor::Map;
        self.is_higher_order |= item.statement.terms.nodes().iter().any(is_function);
        if let Some(status) = script.status.take_if(|_| command.is_query()) {
            let answer: &[u8] = match status.is_satisfiable(matches!(command, Command::Goal(_))) {
                // A model of THF need not have all functions, and one of SMT-LIB does.
                Some(true) if !self.is_higher_order => b"sat",
                Some(false) if script.incompleteness.is_none() => b"unsat",
                _ => b"unknown",
            };
            let mut info = Statement::default();
            let [key, text] = [b":status", answer].map(|text| info.terms.store_text(text));
            let value = Some(Atom { kind: NodeKind::Symbol, text });
            info.command = Command::SetInfo { key, value, language: None };
            next.emit(&info, &item.source_map.start(), script)?;
        }
        next.forward(item, script)
    }
}
