//! From the names that a solver has seen to those of the problem.

use foldhash::{HashMap, HashSet};

use super::Model;
use super::store::Parts;
use crate::ir::{Conventions, Key, Signature, SymbolId};
use crate::syntax::{Field, Form, Kind, NodeKind, Statement};
use crate::typing::smtlib::{THEORY_MARK, as_array, z3_sort_name};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Namespace {
    Symbols,
    Sorts,
}

/// The solver may have read the problem or a printed form of it, and only the names that it uses tell which.
pub struct Renaming<'a> {
    signature: &'a Signature,
    conventions: Conventions,
    /// By namespace: for each name that printing makes up, the problem's.
    originals: [HashMap<&'a [u8], &'a [u8]>; 2],
    /// By namespace: the problem's names that printing replaces.
    replaced: [HashSet<&'a [u8]>; 2],
    /// Finds the polymorphic function that a name stands for an instance of.
    pub generic: fn(&[u8], &Signature) -> Option<SymbolId>,
    /// Whether the solver has used a name that only the printed form has.
    is_printed: bool,
    /// Whether it has defined one that only the problem has.
    is_original: bool,
}

/// The namespace of each node.
fn namespaces(statement: &Statement) -> Vec<Namespace> {
    let (nodes, mut ends) = (&statement.nodes, Vec::new());
    statement.find_tree_ends(&mut ends);
    let (mut spaces, mut have_values) = (vec![Namespace::Symbols; nodes.len()], vec![false; nodes.len()]);
    spaces[statement.field(Field::Sort)].fill(Namespace::Sorts);
    for (index, node) in nodes.iter().enumerate().filter(|(_, node)| node.arity > 0) {
        let start = match node.kind {
            _ if spaces[index] == Namespace::Sorts => continue,
            NodeKind::Form(Form::As) => ends[index + 1] as usize,
            NodeKind::Binding if !have_values[index] => index + 1,
            NodeKind::Form(Form::Let) => {
                (0..node.arity).fold(index + 1, |child, _| {
                    have_values[child] = true;
                    ends[child] as usize
                });
                continue;
            }
            _ => continue,
        };
        spaces[start..ends[index] as usize].fill(Namespace::Sorts);
    }
    spaces
}

/// The head of an indexed identifier whose index is a symbol, and that symbol.
fn indexed(group: &[u8]) -> Option<(&'static [u8], &[u8])> {
    let Some(name) = group.strip_prefix(b"(_ is ").and_then(|rest| rest.strip_suffix(b")")) else {
        return Some((b"(_ as-array |", as_array(group)?));
    };
    Some((b"(_ is |", name.strip_prefix(b"|").and_then(|name| name.strip_suffix(b"|")).unwrap_or(name)))
}

impl<'a> Renaming<'a> {
    pub fn new(
        originals: [HashMap<&'a [u8], &'a [u8]>; 2],
        conventions: Conventions,
        signature: &'a Signature,
    ) -> Self {
        let replaced = originals.each_ref().map(|names| names.values().copied().collect());
        Renaming {
            signature,
            conventions,
            originals,
            replaced,
            generic: |_, _| None,
            is_printed: false,
            is_original: false,
        }
    }

    fn is_declared(&self, name: &[u8], space: Namespace) -> bool {
        match space {
            Namespace::Symbols => self.signature.lookup(Key::new(name)).symbol.is_some(),
            Namespace::Sorts => self.signature.lookup_sort(name).is_some(),
        }
    }

    /// Takes note of the names in a definition or in an answer to `get-value`.
    pub fn observe(&mut self, statement: &Statement) {
        for (index, (&node, space)) in statement.nodes.iter().zip(namespaces(statement)).enumerate() {
            let text = statement.text(node);
            let name = match indexed(text) {
                Some((_, name)) if node.kind == NodeKind::Group => name,
                _ if node.kind.is_symbol() => text,
                _ => continue,
            };
            if self.originals[space as usize].contains_key(name) {
                self.is_printed |= !self.is_declared(name, space);
            } else if self.replaced[space as usize].contains(name) {
                // Anywhere else it may be the theory's symbol.
                self.is_original |= space == Namespace::Sorts || statement.kind == Kind::Values || index == 0;
            }
        }
    }

    fn name(&self, name: &[u8], space: Namespace) -> Option<Vec<u8>> {
        let is_symbol = space == Namespace::Symbols;
        if let Some(&original) = self.originals[space as usize].get(name) {
            // A name that may stand for either of two symbols gives a value to neither.
            let is_ambiguous = !self.is_original && is_symbol;
            return if self.is_printed {
                Some(original.into())
            } else {
                is_ambiguous.then(|| [name, b"|?"].concat())
            };
        }
        if self.is_declared(name, space) {
            let is_hidden =
                is_symbol && self.is_printed && self.signature.lookup(Key::new(name)).builtin.is_some();
            return (is_hidden && self.replaced[space as usize].contains(name))
                .then(|| [name, THEORY_MARK].concat());
        }
        if let Some(generic) = (self.generic)(name, self.signature).filter(|_| is_symbol) {
            return Some(self.signature.name(generic).into());
        }
        if let Some(sort) = z3_sort_name(name).filter(|_| is_symbol) {
            return Some([&self.name(sort, Namespace::Sorts)?, &name[sort.len()..]].concat());
        }
        // These are cvc5's names for what it reads from TPTP.
        let original = match name {
            b"$$unsorted" => &b"$i"[..],
            _ => name.strip_prefix(b"'")?.strip_suffix(b"'")?,
        };
        (self.conventions.has_tptp_names && self.is_declared(original, space)).then(|| original.into())
    }

    /// A definition or an answer to `get-value`, with the problem's names.
    pub fn apply(&self, statement: &Statement) -> Statement {
        let mut renamed = Statement::default();
        (renamed.kind, renamed.source_map) = (statement.kind, statement.source_map.clone());
        for (index, (&node, space)) in statement.nodes.iter().zip(namespaces(statement)).enumerate() {
            let (text, mut kind) = (statement.text(node), node.kind);
            let name = match kind {
                NodeKind::Variable => {
                    renamed.nodes.push(node);
                    continue;
                }
                NodeKind::Group => indexed(text)
                    .and_then(|(head, name)| Some([head, &self.name(name, space)?, b"|)"].concat())),
                NodeKind::Binding => self.name(text, space),
                _ if kind.is_symbol() => {
                    self.name(text, space).inspect(|name| kind = NodeKind::of_symbol(name))
                }
                _ => None,
            };
            renamed.push_rewritten(kind, node.arity, name.as_deref().unwrap_or(text));
            for field in [Field::Name, Field::Vars, Field::Sort, Field::Term, Field::Body] {
                if statement.field(field).contains(&index) {
                    renamed.set_field(field, statement.field(field).start);
                }
            }
        }
        renamed.seal(&[]);
        renamed
    }
}

impl Model {
    pub(in crate::eval) fn renamed(&self, renaming: &mut Renaming) -> Model {
        let (mut model, mut statement) =
            (Model::new(self.file.clone(), self.max_steps), Statement::default());
        for entry in &self.entries {
            self.store.load(entry.stored, &mut statement);
            renaming.observe(&statement);
        }
        for entry in &self.entries {
            self.store.load(entry.stored, &mut statement);
            let renamed = renaming.apply(&statement);
            model.store.add(&renamed);
            model.insert(Parts::of(&renamed), entry.role);
        }
        model.close()
    }
}
