//! Which nodes of a parsed term bind a name and which use one, as steps for the resolver to take.

use std::ops::Range;

use super::Category;
use crate::source::Language;
use crate::syntax::smtlib::spelling::Indexed;
use crate::syntax::tptp::Operator;
use crate::syntax::{Form, NodeKind, Statement};

/// Names in different spaces never hide each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    Term,
    Sort,
    /// Alt-Ergo's fields.
    Field,
    /// Those that their spelling sets apart: TPTP's variables and Alt-Ergo's type variables.
    Variable,
}

/// The numbers are those of nodes.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// A term or a sort, to be broken into further steps.
    Tree(usize, Space),
    /// Likewise a pattern.
    Pattern(usize),
    Use(usize, Space),
    /// An identifier whose first index is a name, such as `(_ is cons)` or z3's `(_ map f)`.
    Index(usize),
    /// A name alone in a pattern: a constructor if there is one, and otherwise a new variable.
    UseOrBind(usize),
    Bind(usize, Space),
    Declare(usize, Category),
    /// Opens a scope that ends with the node, or with the statement.
    Enter(Option<usize>),
    Leave,
    /// A tree that may use names in ways that we do not know.
    Opaque(usize),
}

/// The trees of a statement, and the steps found so far.
pub struct Plan<'a> {
    pub parsed: &'a Statement,
    pub language: Language,
    /// For each node, the first one after its tree.
    ends: Vec<u32>,
    pub steps: Vec<Step>,
}

impl<'a> Plan<'a> {
    pub fn new(parsed: &'a Statement, language: Language) -> Plan<'a> {
        let mut ends = Vec::new();
        parsed.find_tree_ends(&mut ends);
        Plan { parsed, language, ends, steps: Vec::new() }
    }

    pub fn roots(&self, nodes: Range<usize>) -> Vec<usize> {
        let first = Some(nodes.start).filter(|_| !nodes.is_empty());
        std::iter::successors(first, |&root| Some(self.ends[root] as usize).filter(|&next| next < nodes.end))
            .collect()
    }

    pub fn children(&self, node: usize) -> Vec<usize> {
        self.roots(node + 1..self.ends[node] as usize)
    }

    pub fn kind(&self, node: usize) -> NodeKind {
        self.parsed.nodes[node].kind
    }

    pub fn text(&self, node: usize) -> &'a [u8] {
        self.parsed.text(self.parsed.nodes[node])
    }

    /// Empty unless the node is a keyword.
    pub fn keyword(&self, node: usize) -> &'a [u8] {
        if self.kind(node) == NodeKind::Keyword { self.text(node) } else { b"" }
    }

    pub fn is(&self, node: usize, operator: Operator) -> bool {
        self.language == Language::Tptp && self.keyword(node) == operator.keyword().as_bytes()
    }

    pub fn trees(&mut self, nodes: &[usize], space: Space) {
        self.steps.extend(nodes.iter().map(|&node| Step::Tree(node, space)));
    }

    pub fn tree(&mut self, node: usize, space: Space) {
        use Operator::{Choice, Description, Hash, TypeExists, TypeForall};
        let (children, is_tptp) = (self.children(node), self.language == Language::Tptp);
        match (self.kind(node), &children[..]) {
            (NodeKind::Symbol, &[typings, definitions, body]) if is_tptp && self.text(node) == b"$let" => {
                self.tptp_let(node, typings, definitions, body)
            }
            (NodeKind::Symbol, [variables @ .., predicate, element])
                if self.language.is_smtlib()
                    && variables.first().is_some_and(|&it| self.kind(it) == NodeKind::Binding) =>
            {
                self.steps.push(Step::Enter(Some(node)));
                self.variables(variables);
                self.steps.extend([Step::Tree(*predicate, space), Step::Tree(*element, space), Step::Leave]);
            }
            (NodeKind::Symbol | NodeKind::Quoted, _) => {
                self.steps.push(Step::Use(node, space));
                self.trees(&children, space);
            }
            (NodeKind::String, _) if self.language == Language::AltErgo && space == Space::Sort => {
                self.steps.push(Step::Use(node, Space::Variable))
            }
            (NodeKind::Group, _) if self.indexed_by_name(node) => {
                self.steps.push(Step::Index(node));
                self.trees(&children, space);
            }
            (NodeKind::Form(Form::Ranked), [identifier, rank, arguments @ ..]) => {
                self.steps.extend([Step::Opaque(*identifier), Step::Tree(*rank, Space::Sort)]);
                self.trees(arguments, space);
            }
            // One that no binder has is a field in Alt-Ergo's record.
            (NodeKind::Binding, _) => {
                self.steps.push(Step::Use(node, Space::Field));
                self.trees(&children, space);
            }
            (NodeKind::Form(Form::Let), [bindings @ .., body]) => {
                self.steps.push(Step::Enter(Some(node)));
                self.steps.extend(bindings.iter().map(|binding| Step::Tree(binding + 1, space)));
                self.steps.extend(bindings.iter().map(|&binding| Step::Bind(binding, Space::Term)));
                self.steps.extend([Step::Tree(*body, space), Step::Leave]);
            }
            (NodeKind::Form(Form::Forall | Form::Exists | Form::Lambda), [variables @ .., body]) => {
                self.binder(node, variables, *body, space)
            }
            (NodeKind::Keyword, [variables @ .., body])
                if self.keyword(node) == b":pi"
                    || [Choice, Description, Hash, TypeExists, TypeForall]
                        .iter()
                        .any(|&it| self.is(node, it)) =>
            {
                self.binder(node, variables, *body, space)
            }
            (NodeKind::Form(Form::Case), &[pattern, body]) => self.steps.extend([
                Step::Enter(Some(node)),
                Step::Pattern(pattern),
                Step::Tree(body, space),
                Step::Leave,
            ]),
            (NodeKind::Form(Form::As), [identifier, sort, arguments @ ..]) => {
                self.steps.extend([Step::Tree(*identifier, space), Step::Tree(*sort, Space::Sort)]);
                self.trees(arguments, space);
            }
            (NodeKind::Form(Form::Annotation), [term, attributes @ ..]) => {
                self.steps.push(Step::Tree(*term, space));
                attributes.iter().for_each(|&attribute| self.attribute(attribute));
            }
            _ => match (self.keyword(node), &children[..]) {
                (b":field" | b":project", &[term, field]) => {
                    self.steps.extend([Step::Tree(term, space), Step::Use(field, Space::Field)])
                }
                (b":cast", &[term, sort]) => {
                    self.steps.extend([Step::Tree(term, space), Step::Tree(sort, Space::Sort)])
                }
                (b":attributed", &[.., term]) => self.steps.push(Step::Tree(term, space)),
                _ => self.trees(&children, space),
            },
        }
    }

    fn indexed_by_name(&self, node: usize) -> bool {
        Indexed::parse(self.text(node)).is_some_and(|it| it.indices[0].numeral().is_none())
    }

    /// The node itself, or what it marks as loosely written.
    pub fn unwrapped(&self, node: usize) -> usize {
        node + usize::from(self.kind(node) == NodeKind::Form(Form::Loose))
    }

    fn attribute(&mut self, node: usize) {
        let value = self.children(node).first().map(|&value| (value, self.kind(value)));
        match (self.keyword(node), value) {
            (b"", _) => self.steps.push(Step::Tree(node, Space::Term)),
            (b":named", Some((label, kind))) if kind.is_symbol() => {
                self.steps.push(Step::Declare(label, Category::Label))
            }
            (b":no-pattern", Some((value, _))) | (_, Some((value, NodeKind::Group))) => {
                self.steps.push(Step::Opaque(value))
            }
            _ => {}
        }
    }

    fn binder(&mut self, node: usize, variables: &[usize], body: usize, space: Space) {
        self.steps.push(Step::Enter(Some(node)));
        self.variables(variables);
        self.steps.extend([Step::Tree(body, space), Step::Leave]);
    }

    /// What stands before a binder's body: variables with or without sorts, and Alt-Ergo's triggers.
    pub fn variables(&mut self, nodes: &[usize]) {
        for &node in nodes {
            match (self.kind(node), self.keyword(node), &self.children(node)[..]) {
                (NodeKind::Binding | NodeKind::Symbol | NodeKind::Quoted, _, sort) => {
                    self.trees(sort, Space::Sort);
                    self.steps.push(Step::Bind(node, Space::Term));
                }
                (_, b":vars", [names @ .., sort]) => {
                    self.steps.push(Step::Tree(*sort, Space::Sort));
                    self.steps.extend(names.iter().map(|&name| Step::Bind(name, Space::Term)));
                }
                _ => self.steps.push(Step::Tree(node, Space::Term)),
            }
        }
    }

    pub fn pattern(&mut self, node: usize) {
        let node = self.unwrapped(node);
        let children = self.children(node);
        if !self.kind(node).is_symbol() {
            return;
        }
        self.steps.push(if children.is_empty() {
            Step::UseOrBind(node)
        } else {
            Step::Use(node, Space::Term)
        });
        // SMT-LIB's patterns do not nest.
        let is_flat = self.language.is_smtlib();
        let step = |child| if is_flat { Step::Bind(child, Space::Term) } else { Step::Pattern(child) };
        self.steps.extend(children.into_iter().map(step));
    }

    /// The items of a tuple, or the one thing that stands in its place.
    fn items(&self, node: usize) -> Vec<usize> {
        if self.is(node, Operator::Tuple) { self.children(node) } else { vec![node] }
    }

    /// The symbols are in scope in the body alone, and a definition's variables in its right side.
    fn tptp_let(&mut self, node: usize, typings: usize, definitions: usize, body: usize) {
        let mut heads = Vec::new();
        for definition in self.items(definitions) {
            let [left, right] = self.children(definition)[..] else { continue };
            self.steps.push(Step::Enter(Some(definition)));
            for part in (left..self.ends[left] as usize)
                .filter(|&part| self.kind(part).is_symbol())
                .collect::<Vec<_>>()
            {
                let is_variable =
                    self.kind(part) == NodeKind::Symbol && self.text(part)[0].is_ascii_uppercase();
                if is_variable { self.steps.push(Step::Bind(part, Space::Term)) } else { heads.push(part) }
            }
            self.steps.extend([Step::Tree(right, Space::Term), Step::Leave]);
        }
        self.steps.push(Step::Enter(Some(node)));
        for typing in self.items(typings) {
            if let [name, sort] = self.children(typing)[..] {
                self.steps.extend([Step::Tree(sort, Space::Sort), Step::Bind(name, Space::Term)]);
            }
        }
        self.steps.extend(heads.into_iter().map(|head| Step::Use(head, Space::Term)));
        self.steps.extend([Step::Tree(body, Space::Term), Step::Leave]);
    }
}
