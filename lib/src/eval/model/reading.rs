//! From the statements of a model to its entries.

use std::ops::Range;

use super::store::Parts;
use super::{Model, Role};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Origin, SourceMap};
use crate::syntax::{Field, Form, Kind, NodeKind, Statement};

/// Stands where a table of Yices has no default. No symbol of a solver has a bar in it.
pub(super) const NO_DEFAULT: &[u8] = b"@|";

/// The nodes of each of the trees that make up `nodes`.
pub fn trees(statement: &Statement, nodes: Range<usize>) -> Vec<Range<usize>> {
    let tree = |start: usize| (start < nodes.end).then(|| start..statement.tree_end(start));
    std::iter::successors(tree(nodes.start), |last| tree(last.end)).collect()
}

/// The nodes of each child of the node at `parent`.
fn children(statement: &Statement, parent: usize) -> Vec<Range<usize>> {
    trees(statement, parent + 1..statement.tree_end(parent))
}

fn is_symbol(statement: &Statement, nodes: &Range<usize>) -> bool {
    nodes.len() == 1 && statement.nodes[nodes.start].kind.is_symbol()
}

impl Model {
    /// Whether a statement can be part of a model.
    pub fn admits(statement: &Statement) -> bool {
        match statement.kind {
            Kind::Answer | Kind::Model | Kind::EndModel | Kind::Values => false,
            Kind::Response => !statement.field(Field::Body).is_empty(),
            _ => true,
        }
    }

    /// Whether it can be the first of a model with no parentheses around it. A simplified term may be an equation too.
    pub fn starts_with(statement: &Statement) -> bool {
        let is_term = |root: Origin| {
            statement.text(statement.node(root)) == b"="
                && !matches!(&children(statement, root.0 as usize)[..], [name, _] if is_symbol(statement, name))
        };
        Model::admits(statement)
            && !(statement.kind == Kind::Response && statement.first(Field::Body).is_some_and(is_term))
    }

    pub fn add(&mut self, statement: &Statement) -> Result<()> {
        let role = match statement.kind {
            Kind::DefineFun | Kind::DefineConst => Role::Definition,
            Kind::DefineFunRec => Role::Recursive,
            Kind::DeclareFun | Kind::DeclareConst if statement.field(Field::Args).is_empty() => Role::Element,
            // Solvers repeat the problem's declarations, which say nothing of the model.
            Kind::DeclareFun
            | Kind::DeclareSort
            | Kind::DefineSort
            | Kind::DeclareDatatype
            | Kind::DeclareDatatypes => {
                return Ok(());
            }
            Kind::DefineFunsRec => return self.add_group(statement).ok_or_else(|| self.misplaced(statement)),
            Kind::Response => return self.add_other(statement).ok_or_else(|| self.misplaced(statement)),
            _ => return Err(self.misplaced(statement)),
        };
        self.store.add(statement);
        self.insert(Parts::of(statement), role);
        Ok(())
    }

    fn misplaced(&self, statement: &Statement) -> Diagnostic {
        let error = Diagnostic::new(Code::Parsing, "this is not a definition that a model can have");
        error.at(statement.source_map.span(Origin::STATEMENT)).in_file(&self.file)
    }

    fn add_group(&mut self, statement: &Statement) -> Option<()> {
        let [heads, terms] =
            [Field::Heads, Field::Terms].map(|field| trees(statement, statement.field(field)));
        self.store.add(statement);
        for (head, term) in heads.iter().zip(terms.iter().cloned()) {
            let [name, .., sort] = &children(statement, head.start)[..] else { return None };
            if statement.nodes[head.start].kind != NodeKind::Form(Form::Head) || !is_symbol(statement, name) {
                return None;
            }
            let parts = Parts { name: name.start, variables: name.end..sort.start, sort: sort.clone(), term };
            self.insert(parts, Role::Recursive);
        }
        (heads.len() == terms.len()).then_some(())
    }

    fn add_other(&mut self, statement: &Statement) -> Option<()> {
        let root = statement.first(Field::Body)?;
        let node = statement.node(root);
        match (statement.text(node), &children(statement, root.0 as usize)[..]) {
            // z3's bound on a sort lists the elements that it has just declared.
            _ if node.kind == NodeKind::Form(Form::Forall) => {}
            (b"=", [name, value]) if is_symbol(statement, name) => {
                self.store.add(statement);
                self.insert(
                    Parts { name: name.start, variables: 0..0, sort: 0..0, term: value.clone() },
                    Role::Definition,
                );
            }
            (b"function", [name, sort, rows @ ..]) if is_symbol(statement, name) => {
                let table =
                    Table { source: statement, target: Statement::default() }.definition(name, sort, rows)?;
                self.store.add(&table);
                self.insert(Parts::of(&table), Role::Definition);
            }
            _ => return None,
        }
        Some(())
    }
}

/// Rewrites Yices's `(function f (type (-> A B)) (= (f a) b) ... (default c))` as a `define-fun`.
struct Table<'a> {
    source: &'a Statement,
    target: Statement,
}

impl Table<'_> {
    fn copy(&mut self, nodes: &Range<usize>) {
        for &node in &self.source.nodes[nodes.clone()] {
            self.target.push_rewritten(node.kind, node.arity, self.source.text(node));
        }
    }

    fn symbol(&mut self, name: &[u8], arity: usize) {
        self.target.push_rewritten(NodeKind::of_symbol(name), arity as u32, name);
    }

    /// The arguments of the tree `nodes`, if `name` is its head.
    fn under(&self, name: &[u8], nodes: &Range<usize>) -> Option<Vec<Range<usize>>> {
        (self.source.text(self.source.nodes[nodes.start]) == name).then(|| children(self.source, nodes.start))
    }

    fn definition(
        mut self,
        name: &Range<usize>,
        sort: &Range<usize>,
        rows: &[Range<usize>],
    ) -> Option<Statement> {
        let sorts = children(self.source, self.under(b"type", sort)?.first()?.start);
        let (result, domains) = sorts.split_last().filter(|(_, domains)| !domains.is_empty())?;
        let variables: Vec<Vec<u8>> = (0..domains.len()).map(|index| format!("x|{index}").into()).collect();
        self.copy(name);
        self.target.set_field(Field::Name, 0);
        for (variable, domain) in variables.iter().zip(domains) {
            self.target.push_rewritten(NodeKind::Binding, 1, variable);
            self.copy(domain);
        }
        self.target.set_field(Field::Vars, name.len());
        self.copy(result);
        let term = self.target.nodes.len();
        self.target.set_field(Field::Sort, term - result.len());
        let default = rows.last().and_then(|row| self.under(b"default", row));
        for row in &rows[..rows.len() - usize::from(default.is_some())] {
            self.row(row, &variables)?;
        }
        match default.as_deref() {
            Some([default]) => self.copy(default),
            Some(_) => return None,
            None => self.symbol(NO_DEFAULT, 0),
        }
        self.target.set_field(Field::Term, term);
        self.target.seal(&[]);
        self.target.source_map = SourceMap::default();
        self.target.source_map.set_packed(self.source.source_map.at, &[]);
        Some(self.target)
    }

    /// Writes all of an `ite` but its last branch.
    fn row(&mut self, row: &Range<usize>, variables: &[Vec<u8>]) -> Option<()> {
        let [application, value] = &self.under(b"=", row)?[..] else { return None };
        let arguments = children(self.source, application.start);
        self.symbol(b"ite", 3);
        self.symbol(b"and", variables.len());
        for (variable, argument) in variables.iter().zip(&arguments) {
            self.symbol(b"=", 2);
            self.symbol(variable, 0);
            self.copy(argument);
        }
        self.copy(value);
        (arguments.len() == variables.len()).then_some(())
    }
}
