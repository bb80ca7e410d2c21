//! `:named` labels as definitions (section 3.6.5).

use super::graph::{Graph, Name};
use super::{Builder, Item, Next, Pass, definitions};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    Command, Copier, Head, Script, Sharing, Signature, Statement, SymbolId, Term, TermId, Terms,
};

/// Whether [`remove_annotations`] has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, _: &Terms) -> bool {
    matches!(node.head, Head::Annotated)
}

/// The annotated term, and its labels from the last to the first.
fn labelled(builder: &Builder, annotated: TermId) -> (TermId, Vec<SymbolId>) {
    let label =
        |&part: &TermId| if let Head::Named(label) = builder.terms[part].head { Some(label) } else { None };
    (builder.arguments(annotated)[0], builder.arguments(annotated).iter().rev().filter_map(label).collect())
}

/// Gives a `define-fun` to some labels, and puts each in the place of its term.
pub enum DefineLabels {
    /// Those that outlive their command, so that the command can be left out.
    Lasting,
    /// Those inside a statement that has such a node, so that a rule may share and move its terms. The label of a
    /// whole assertion stays, since unsatisfiable cores name it.
    Within(fn(&Term, &Terms) -> bool),
}

impl Pass for DefineLabels {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let terms = &item.statement.terms;
        let (is_due, kept) = match (&*self, &item.statement.command) {
            (DefineLabels::Within(concerns), _) => {
                (terms.nodes().iter().any(|node| concerns(node, terms)), item.statement.assertion())
            }
            (_, Command::Assert(_)) => (script.signature.global_declarations, None),
            (_, command) => (matches!(command, Command::CheckSatAssuming(_) | Command::GetValue(_)), None),
        };
        if !is_due || terms.labels().next().is_none() {
            return next.forward(item, script);
        }
        let statements = hoist(item.statement, kept, &mut script.signature)?;
        statements.iter().try_for_each(|statement| next.emit(statement, item.source_map, script))
    }
}

/// A `define-fun` for each label but those of the term `kept`, and then the statement with the labels in place of
/// their terms.
pub fn hoist(
    statement: &Statement,
    kept: Option<TermId>,
    signature: &mut Signature,
) -> Result<Vec<Statement>> {
    if !statement.parameters.is_empty() || statement.command == Command::DefineRecursive {
        let message = "no `define-fun` can stand for a label in a polymorphic or recursive statement";
        return Err(Diagnostic::new(Code::Inexpressible, message));
    }
    let (mut graph, mut definitions) = (Graph::of(statement), Vec::new());
    Builder::new(&mut graph, signature).rewrite(|builder, visit| {
        if !concerns(&builder.terms[visit.new], &builder.terms) || kept == Some(visit.old) {
            return Ok(visit.new);
        }
        let (mut parts, (term, labels)) =
            (builder.arguments(visit.new).to_vec(), labelled(builder, visit.new));
        parts[0] = labels.into_iter().rev().try_fold(term, |term, label| {
            let mut definition = Statement::from(Command::Define);
            definition.define(label, &builder.terms, &[], term, Sharing::None);
            definitions.push(definition);
            builder.call(label, &[], &[])
        })?;
        parts.retain(|&part| !matches!(builder.terms[part].head, Head::Named(_)));
        if let [term] = parts[..] { Ok(term) } else { builder.node(Head::Annotated, &parts) }
    })?;
    definitions.push(graph.statements(statement).0);
    Ok(definitions)
}

/// What a label means, should a later statement use it.
pub enum Label {
    /// It names an assertion, and goes when that does.
    Asserted,
    Defined(Graph),
    /// It is in a polymorphic formula, where it stands for no one term.
    Polymorphic,
}

/// Removes annotations. A label becomes the name of its formula, or a constant with a definition.
///
/// `are_asserted` tells that the roots hold for as long as their labels are in scope.
pub fn remove_annotations(builder: &mut Builder, are_asserted: bool) -> Result<Vec<(SymbolId, Label)>> {
    let mut meanings = Vec::new();
    if !builder.has(concerns) {
        return Ok(meanings);
    }
    let whole = if let [root] = builder.roots[..] { Some(root.term) } else { None };
    builder.rewrite(|builder, visit| {
        if !concerns(&builder.terms[visit.new], &builder.terms) {
            return Ok(visit.new);
        }
        let ((mut term, labels), is_whole) = (labelled(builder, visit.new), whole == Some(visit.old));
        for label in labels {
            if is_whole {
                let name = builder.signature.name(label).to_vec();
                builder.roots[0].name = Name::Given(builder.terms.store_text(&name));
            }
            let meaning = if !builder.parameters.is_empty() {
                Label::Polymorphic
            } else if is_whole && are_asserted {
                Label::Asserted
            } else {
                let mut definition = Graph::default();
                let body = Copier::new(Some(&builder.terms), Sharing::None).copy(term, &mut definition.terms);
                definitions::define(&mut Builder::new(&mut definition, builder.signature), label, &[], body)?;
                if !is_whole {
                    term = builder.call(label, &[], &[])?;
                }
                Label::Defined(definition)
            };
            meanings.push((label, meaning));
        }
        Ok(term)
    })?;
    Ok(meanings)
}
