//! Writes out the variables of `let`, or the uses of definitions.
//!
//! A variable is known by its binding and not by its name, so nothing can be captured. The result is first built with
//! shared nodes, which tells its size before the tree is made.

use super::annotations::{holding_labels, keep_attributes, names_in};
use super::graph::Graph;
use super::{Builder, Item, Next, Pass, labels};
use crate::diagnostic::{Code, Diagnostic, Mode, Quoted, Result};
use crate::ir::{
    Command, Head, Key, Scoped, Script, Sharing, Signature, Statement, Substitution, SymbolId, Term, TermId,
    Terms,
};
use crate::source::{Origin, SourceMap};

/// What is written out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Inlined {
    Lets,
    Definitions,
}

/// A `define-fun` as it was given, with the uses of other definitions still in it.
struct Body {
    statement: Statement,
    /// How many nodes are made for each use of it.
    cost: u64,
}

type Bodies = Scoped<SymbolId, Option<Box<Body>>>;

pub struct Inline {
    inlined: Inlined,
    max_size: u64,
    bodies: Bodies,
}

#[inline(always)]
fn body_of<'a>(node: &Term, bodies: &'a Bodies) -> Option<&'a Body> {
    if let Head::Symbol(symbol, _) = node.head { bodies.get(symbol)?.as_deref() } else { None }
}

impl Inline {
    pub fn new(inlined: Inlined, max_size: u64) -> Inline {
        Inline { inlined, max_size, bodies: Bodies::default() }
    }

    #[inline(always)]
    fn concerns(&self, node: &Term) -> bool {
        match self.inlined {
            Inlined::Lets => matches!(node.head, Head::Let),
            Inlined::Definitions => body_of(node, &self.bodies).is_some(),
        }
    }

    /// Whether the statement is a definition that goes. One whose body has a sort parameter that its rank lacks
    /// says something of all sorts, and stays.
    fn absorbs(&self, statement: &Statement, signature: &Signature) -> bool {
        self.inlined == Inlined::Definitions && statement.command == Command::Define && {
            let own = signature.rank(statement.definitions[0].symbol).parameters;
            statement.parameters.iter().all(|parameter| own.contains(parameter))
        }
    }

    /// Whether a label is in a term that may be copied or dropped.
    fn endangers_label(&self, terms: &Terms) -> bool {
        let holds = holding_labels(terms);
        terms.nodes().iter().filter(|node| self.concerns(node)).any(|node| {
            let parts = terms.arguments(node);
            parts[..parts.len() - usize::from(node.head == Head::Let)]
                .iter()
                .any(|part| holds[part.0 as usize])
        })
    }

    fn cost(&self, terms: &Terms) -> u64 {
        let uses = terms.nodes().iter().filter_map(|node| body_of(node, &self.bodies));
        uses.fold(terms.nodes().len() as u64, |cost, body| cost.saturating_add(body.cost))
    }

    /// A statement that is large already may stay as large.
    fn check_size(&self, size: u64, statement: &Statement) -> Result<()> {
        if size <= self.max_size.min(u64::from(u32::MAX / 4)).max(statement.terms.nodes().len() as u64) {
            return Ok(());
        }
        let message = format!("inlining would take more than {} nodes for this statement", self.max_size);
        Err(Diagnostic::new(Code::LimitReached, message).hint("--max-size raises the limit"))
    }

    fn change(
        &mut self,
        statement: &Statement,
        source_map: &SourceMap,
        next: &mut Next,
        script: &mut Script,
    ) -> Result<()> {
        let cost = self.cost(&statement.terms);
        if self.absorbs(statement, &script.signature) {
            let body = Body { statement: statement.clone(), cost };
            *self.bodies.entry(statement.definitions[0].symbol) = Some(Box::new(body));
            return Ok(());
        }
        self.check_size(cost, statement)?;
        let mut graph = Graph::default();
        let builder = Builder::new(&mut graph, &mut script.signature);
        let (images, measures) =
            Expansion { builder, measures: Vec::new(), images: Vec::new() }.run(self, &statement.terms)?;
        let roots: Vec<TermId> = statement.roots().iter().map(|root| images[root.0 as usize]).collect();
        let size = roots.iter().fold(0_u64, |size, root| size.saturating_add(measures[root.0 as usize].size));
        self.check_size(size, statement)?;
        let result = statement.with_roots(&graph.terms, &roots, Sharing::None);
        if matches!(result.command, Command::GetValue(_))
            && script.findings.mode == Mode::Strict
            && result.terms.nodes().iter().any(|node| matches!(node.head, Head::Forall | Head::Exists))
        {
            let message = "a term of `get-value` has no quantifier, so this definition cannot be written out";
            return Err(Diagnostic::new(Code::Inexpressible, message));
        }
        next.emit(&result, source_map, script)
    }
}

impl Pass for Inline {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, terms, signature) = (item.statement, &item.statement.terms, &script.signature);
        if statement.command.forgets() {
            self.bodies.forget(signature);
        }
        let is_gone = |name: &&[u8]| {
            signature
                .lookup(Key::new(name))
                .symbol
                .is_some_and(|id| matches!(self.bodies.get(id), Some(Some(_))))
        };
        if let Some(name) = statement.texts_of_values().flat_map(names_in).find(is_gone) {
            let message = format!("{} cannot be written out in a term with an abstract value", Quoted(name));
            return Err(Diagnostic::new(Code::Inexpressible, message));
        }
        let is_absorbed = self.absorbs(statement, signature);
        let is_due = |node: &Term| match node.head {
            Head::Attribute(text) => {
                is_negative_pattern(node, terms) && names_in(terms.text(text)).any(|it| is_gone(&it))
            }
            _ => self.concerns(node),
        };
        if !is_absorbed && !terms.nodes().iter().any(is_due) {
            return next.forward(item, script);
        }
        if terms.labels().next().is_none() || !(is_absorbed || self.endangers_label(terms)) {
            return self.change(statement, item.source_map, next, script);
        }
        let statements = labels::hoist(statement, statement.assertion(), &mut script.signature)?;
        statements.iter().try_for_each(|statement| self.change(statement, item.source_map, next, script))
    }
}

/// Its term is text, in which nothing can be replaced.
fn is_negative_pattern(node: &Term, terms: &Terms) -> bool {
    matches!(node.head, Head::Attribute(text) if terms.text(text).starts_with(b":no-pattern "))
}

/// What is known of a node of the result.
#[derive(Clone, Copy)]
struct Measure {
    /// As a tree.
    size: u64,
    /// Whether it has no binder and no annotation in it, as the terms of a pattern must.
    is_plain: bool,
}

/// The terms of the statement or of a definition, which are copied in the order of their nodes.
struct Frame<'a> {
    terms: &'a Terms,
    next: u32,
    /// Where the images of its nodes start.
    base: usize,
    call: Option<Call>,
}

struct Call {
    body: TermId,
    sorts: Option<Substitution>,
    origin: Origin,
}

struct Expansion<'a> {
    builder: Builder<'a>,
    /// By node of the result.
    measures: Vec<Measure>,
    /// By node of each frame. That of a variable's binding may be the term that replaces the variable.
    images: Vec<TermId>,
}

const UNSEEN: TermId = TermId(u32::MAX);

impl Expansion<'_> {
    /// Gives the image of each node of `terms`, and the measures of those.
    fn run(mut self, inline: &Inline, terms: &Terms) -> Result<(Vec<TermId>, Vec<Measure>)> {
        let (mut frames, mut arguments) = (vec![Frame { terms, next: 0, base: 0, call: None }], Vec::new());
        self.images.resize(terms.nodes().len(), UNSEEN);
        while let Some(Frame { terms, next, base, call }) = frames.last_mut() {
            let (terms, base, place) = (*terms, *base, *base + *next as usize);
            let Some(node) = terms.nodes().get(*next as usize) else {
                let body = call.as_ref().map(|call| self.images[base + call.body.0 as usize]);
                frames.pop();
                if let (Some(body), Some(caller)) = (body, frames.last()) {
                    self.images.truncate(base);
                    self.images[caller.base + caller.next as usize - 1] = body;
                }
                continue;
            };
            *next += 1;
            if self.images[place] != UNSEEN {
                continue;
            }
            let image = |part: &TermId| self.images[base + part.0 as usize];
            arguments.clear();
            arguments.extend(terms.arguments(node).iter().map(image));
            let head = match (node.head, arguments.last()) {
                (Head::Let | Head::Binding(..), Some(&inner)) if inline.inlined == Inlined::Lets => {
                    self.images[place] = inner;
                    continue;
                }
                (Head::Variable(binding), _) if self.builder.terms[image(&binding)].head.is_term() => {
                    self.images[place] = image(&binding);
                    continue;
                }
                (Head::Variable(binding), _) => Head::Variable(image(&binding)),
                (head, _) => self.builder.terms.import(head, terms),
            };
            self.builder.origin = call.as_ref().map_or(node.origin, |call| call.origin);
            let new = self.builder.add(head, node.sort, &arguments);
            if let Some(Call { sorts: Some(substitution), .. }) = call {
                let (graph, signature) = self.builder.parts();
                graph.terms.map_sorts(new, |sort| substitution.apply(sort, &mut signature.sorts))?;
            }
            self.measure();
            self.images[place] = if head == Head::Annotated { self.drop_spoilt_patterns(new)? } else { new };
            if let Some(body) = body_of(node, &inline.bodies) {
                frames.push(self.enter(body, new));
            }
        }
        Ok((self.images, self.measures))
    }

    /// Starts on the body of a definition, for this use of it.
    fn enter<'b>(&mut self, body: &'b Body, call: TermId) -> Frame<'b> {
        let (terms, definition, base) =
            (&body.statement.terms, body.statement.definitions[0], self.images.len());
        self.images.resize(base + terms.nodes().len(), UNSEEN);
        for (variable, &argument) in terms.list(definition.variables).iter().zip(self.builder.arguments(call))
        {
            self.images[base + variable.0 as usize] = argument;
        }
        let sorts = match self.builder.terms[call].head {
            Head::Symbol(symbol, values) if !values.is_empty() => Some(Substitution::new(
                self.builder.signature.rank(symbol).parameters,
                self.builder.terms.sorts(values),
            )),
            _ => None,
        };
        Frame {
            terms,
            next: 0,
            base,
            call: Some(Call { body: definition.body, sorts, origin: self.builder.origin }),
        }
    }

    /// Measures the nodes that are new.
    #[inline]
    fn measure(&mut self) {
        let terms = &self.builder.terms;
        for node in &terms.nodes()[self.measures.len()..] {
            // A long literal takes as much room as many nodes.
            let size = match node.head {
                Head::Number(text) | Head::BitVector(text) | Head::String(text) => {
                    1 + u64::from(text.len) / 64
                }
                _ => 1,
            };
            let mut measure = Measure { size, is_plain: !node.head.binds() && node.head != Head::Annotated };
            for part in terms.arguments(node).iter().map(|part| self.measures[part.0 as usize]) {
                measure = Measure {
                    size: measure.size.saturating_add(part.size),
                    is_plain: measure.is_plain && part.is_plain,
                };
            }
            self.measures.push(measure);
        }
    }

    /// Patterns are hints, so one that is no longer well formed can go.
    fn drop_spoilt_patterns(&mut self, annotated: TermId) -> Result<TermId> {
        let kept = keep_attributes(&mut self.builder, annotated, |attribute, terms| {
            let is_variable = |&term: &TermId| matches!(terms[term].head, Head::Variable(_));
            self.measures[attribute.0 as usize].is_plain
                && !terms.arguments(&terms[attribute]).iter().any(is_variable)
                && !is_negative_pattern(&terms[attribute], terms)
        })?;
        self.measure();
        Ok(kept)
    }
}
