//! Gives every name of the script a neutral one: a letter for its kind, and a number.

use std::sync::Arc;

use foldhash::HashMap;

use super::annotations::keep_attributes;
use super::graph::Graph;
use super::images::{Named, Naming};
use super::mirror::Mirror;
use super::{Builder, Item, Next, Pass};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Head, Script, Statement, TermId, Terms, base_name};
use crate::output::Output;
use crate::source::{Text, name};
use crate::stream::write_number;

pub struct Rename {
    mirror: Mirror,
    names: NeutralNames,
    /// The statement in hand, with its variables renamed.
    renamed: Statement,
}

/// No number is used twice in a script, so that the map can be read backwards whatever is popped.
struct NeutralNames {
    symbols: u64,
    sorts: u64,
    formulas: u64,
    /// Parameters of one name are one sort.
    parameters: HashMap<Box<[u8]>, u64>,
    /// Whether `$i` is the language's, and not the user's.
    has_individuals: bool,
    file: Arc<str>,
    map: Option<Output>,
}

#[inline]
fn spell(letter: u8, number: u64, out: &mut Vec<u8>) {
    out.push(letter);
    write_number(out, number);
}

impl NeutralNames {
    #[inline]
    fn record(&self, kind: &str, old: &[u8], new: &[u8]) -> Result<()> {
        let Some(map) = &self.map else { return Ok(()) };
        let [old, new, file] = [name::of_bytes(base_name(old)), name::of_bytes(new), self.file.to_string()]
            .map(serde_json::Value::String);
        let line = format!("{{\"kind\":\"{kind}\",\"old\":{old},\"new\":{new},\"file\":{file}}}\n");
        map.put(|out| out.extend_from_slice(line.as_bytes()))
    }
}

impl Naming for NeutralNames {
    #[inline]
    fn name(&mut self, named: Named, old: &[u8], attempt: usize, new: &mut Vec<u8>) -> Result<()> {
        let (kind, letter, count) = match named {
            Named::Symbol => ("function", b'x', &mut self.symbols),
            Named::Sort if self.has_individuals && old == b"$i" && attempt == 0 => {
                new.extend_from_slice(old);
                return Ok(());
            }
            Named::Sort => ("sort", b'S', &mut self.sorts),
            Named::Parameter => {
                let unused = self.parameters.len() as u64 + 1;
                let number = *self.parameters.entry(old.into()).or_insert(unused);
                spell(b'T', number, new);
                return if number == unused { self.record("parameter", old, new) } else { Ok(()) };
            }
        };
        *count += 1;
        spell(letter, *count, new);
        self.record(kind, old, new)
    }
}

/// Whether it is an attribute that is kept as text, and may have a name in its value.
fn may_hold_name(attribute: TermId, terms: &Terms) -> bool {
    let Head::Attribute(text) = terms[attribute].head else { return false };
    terms
        .text(text)
        .splitn(2, |&byte| byte == b' ')
        .nth(1)
        .is_some_and(|value| !matches!(value, [b'0'..=b'9' | b'#', ..] | b"true" | b"false"))
}

/// The name that a command has for its formula, or for the one that it asks for. It declares nothing.
#[inline]
fn own_name(command: &mut Command) -> Option<&mut Text> {
    match command {
        Command::Assert(formula) | Command::Goal(formula) => formula.name.as_mut(),
        Command::Solver(command) => command.label.as_mut(),
        _ => None,
    }
}

impl Rename {
    pub fn new(map: Option<Output>, script: &Script) -> Rename {
        let names = NeutralNames {
            symbols: 0,
            sorts: 0,
            formulas: 0,
            parameters: HashMap::default(),
            has_individuals: script.conventions().has_tptp_names,
            file: script.file.clone(),
            map,
        };
        Rename { mirror: Mirror::default(), names, renamed: Statement::default() }
    }

    /// Copies a statement, with new names for its variables and for its formula.
    fn rename_locals(&mut self, statement: &Statement, script: &mut Script) -> Result<()> {
        let terms = &statement.terms;
        if terms.ids(0).any(|id| may_hold_name(id, terms)) {
            let mut graph = Graph::of(statement);
            Builder::new(&mut graph, &mut script.signature).rewrite(|builder, visit| {
                match builder.terms[visit.new].head {
                    Head::Annotated => {
                        keep_attributes(builder, visit.new, |it, terms| !may_hold_name(it, terms))
                    }
                    _ => Ok(visit.new),
                }
            })?;
            self.renamed = graph.statements(statement).0;
        } else {
            self.renamed.copy_from(statement);
        }
        let (Statement { command, terms, .. }, mut new, mut count) = (&mut self.renamed, Vec::new(), 0);
        for id in terms.ids(0) {
            if let Head::Binding(old, sort) = terms[id].head
                && terms.text(old) != b"_"
            {
                count += 1;
                new.clear();
                spell(b'y', count, &mut new);
                let name = terms.store_text(&new);
                terms.set_head(id, Head::Binding(name, sort));
            }
        }
        if let Some(name) = own_name(command) {
            self.names.formulas += 1;
            new.clear();
            spell(b'a', self.names.formulas, &mut new);
            self.names.record("formula", terms.text(*name), &new)?;
            *name = terms.store_text(&new);
        }
        Ok(())
    }
}

impl Pass for Rename {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let statement = item.statement;
        if statement.texts_of_values().next().is_some() {
            let message =
                "`rename` cannot change a term with an abstract value, which is the solver's own name";
            return Err(Diagnostic::new(Code::Inexpressible, message));
        }
        self.mirror.follow(&statement.command, &script.signature, &mut self.names)?;
        let has_locals = own_name(&mut statement.command.clone()).is_some()
            || statement
                .terms
                .nodes()
                .iter()
                .any(|node| matches!(node.head, Head::Binding(..) | Head::Attribute(_)));
        if has_locals {
            self.rename_locals(statement, script)?;
        }
        self.mirror.hand_on(if has_locals { &self.renamed } else { statement }, item.source_map, next, script)
    }

    fn close(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.mirror.lend(script, |script| next.end(script))
    }
}
