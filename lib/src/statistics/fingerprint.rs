//! Typed statements as a [graph](super::graph), without all that a fingerprint ignores.

use std::iter::{empty, once};

use foldhash::HashMap;
use num_bigint::BigUint;

use super::graph::{Atom, DEFINES, Graph, Label, MAX_ARITY, Node, ROOT, SOLE, UNORDERED};
use super::hash::{Fingerprint, mix, of_text, pair};
use super::shape::{Shapes, labels, passed_on};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    Builtin, Command, Head, Scoped, Signature, Sort, SortConstructor, SortSymbolId, SortSymbolKind,
};
use crate::ir::{SolverCommand, Statement, SymbolId, SymbolKind, TermId, Terms};
use crate::syntax::Effect;

/// The label of a construct that is no operator.
fn word(name: &str) -> Label {
    Label::Literal(of_text("word", name.as_bytes()))
}

const ASSERTION: Label = Label::Atom(Atom::ASSERTION);
const VARIABLE: Label = Label::Atom(Atom::VARIABLE);

/// Where in a script a statement stands. So `(push 2)` is `(push 1)` twice.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Place {
    /// How many queries, resets and other commands with a fixed place precede it.
    fixed: u64,
    pushed: u64,
    popped: u64,
}

/// The parameters of a definition are outside every binder.
const PARAMETERS: u32 = u32::MAX;

#[derive(Default)]
pub struct Fingerprinter {
    graph: Graph,
    pub shapes: Shapes,
    /// The statements, and their terms as trees.
    size: u64,
    place: Place,
    /// That of the last root.
    recorded: Place,
    operators: Vec<Option<Atom>>,
    symbols: Scoped<SymbolId, Option<Atom>>,
    sort_symbols: Scoped<SortSymbolId, Option<Atom>>,
    sorts: HashMap<Sort, Node>,
    /// By term of the statement in hand: its node; and for a binding, its binder's height and its place there.
    nodes: Vec<Node>,
    variables: Vec<(u32, u32)>,
    scratch: Vec<u8>,
}

impl Fingerprinter {
    /// Takes a statement in, and returns the number of its distinct terms.
    #[inline]
    pub fn statement(&mut self, statement: &Statement, signature: &Signature) -> Result<u64> {
        let (terms, command) = (&statement.terms, &statement.command);
        self.shapes.measure(statement, signature);
        if command.forgets() {
            self.symbols.forget(signature);
            self.sort_symbols.forget(signature);
            self.sorts = HashMap::default();
        }
        match *command {
            Command::Push(levels) => self.place.pushed = self.place.pushed.wrapping_add(levels),
            Command::Pop(levels) => self.place.popped = self.place.popped.wrapping_add(levels),
            Command::SetLogic(_)
            | Command::SetInfo { .. }
            | Command::SetOption { .. }
            | Command::GetValue(_)
            | Command::Echo(_)
            | Command::Query(..)
            | Command::Request(_) => {}
            Command::Solver(command) if command.effect() == Effect::Inquires && command.terms.is_empty() => {}
            _ => {
                self.start(terms.nodes().len())?;
                let distinct = self.terms(statement, signature);
                self.command(statement, signature);
                self.place.fixed += u64::from(!command.commutes());
                return Ok(distinct);
            }
        }
        Ok(0)
    }

    pub fn finish(self) -> Result<Fingerprint> {
        self.graph.fingerprint(self.size)
    }

    #[inline]
    fn start(&mut self, terms: usize) -> Result<()> {
        if terms > MAX_ARITY as usize {
            return Err(Diagnostic::new(
                Code::LimitReached,
                format!("this statement has more than {MAX_ARITY} terms"),
            ));
        }
        // A term shares at most two nodes, and a leaf one.
        if self.graph.start_statement(2 * terms)? {
            self.sorts = HashMap::default();
        }
        if self.recorded != self.place {
            let Place { fixed, pushed, popped } = self.place;
            let hash = pair(pair(mix(fixed.into()), pushed.into()), popped.into());
            let place = self.graph.add(0, Label::Literal(hash), empty());
            self.graph.add(DEFINES, Label::Atom(Atom::PLACE), once(place));
            self.recorded = self.place;
        }
        Ok(())
    }

    #[inline]
    fn root(&mut self, flags: u32, label: Label, children: &[Node]) {
        self.size = self.size.saturating_add(1);
        self.graph.add(ROOT | flags, label, children.iter().copied());
    }

    /// The node of a term that a statement has at its top.
    #[inline]
    fn top(&mut self, term: TermId) -> Node {
        self.size = self.size.saturating_add(self.shapes[term].size);
        self.nodes[term.0 as usize]
    }

    #[inline]
    fn command(&mut self, statement: &Statement, signature: &Signature) {
        let terms = &statement.terms;
        match statement.command {
            Command::Assert(formula) => {
                let term = self.top(formula.term);
                self.root(0, ASSERTION, &[term]);
            }
            Command::DeclareFun(symbol) => self.declare(symbol, signature),
            Command::DeclareSort(id) if signature.sort_symbol(id).kind == SortSymbolKind::Declared => {
                let label = self.sort_symbol(id, signature);
                self.root(0, label, &[]);
            }
            // Aliases are expanded, and a parameter is no more than its uses.
            Command::DeclareSort(_) => {}
            Command::DeclareDatatypes(_) => {
                statement.symbols(signature).for_each(|it| self.declare(it, signature))
            }
            Command::Define | Command::DefineRecursive => {
                for definition in &statement.definitions {
                    let parts = terms.list(definition.variables).iter().chain([&definition.body]);
                    let parts: Vec<Node> = parts.map(|&part| self.top(part)).collect();
                    let label = self.symbol(definition.symbol, signature);
                    self.root(if statement.command == Command::Define { DEFINES } else { 0 }, label, &parts);
                }
            }
            Command::CheckSat | Command::CheckSatAssuming(_) => {
                let assumed: Vec<Node> = statement.roots().into_iter().map(|term| self.top(term)).collect();
                self.root(UNORDERED, word("check-sat"), &assumed);
            }
            _ => {
                let mut parts: Vec<Node> = statement.roots().into_iter().map(|term| self.top(term)).collect();
                for symbol in statement.symbols(signature) {
                    self.declare(symbol, signature);
                    parts.push(self.leaf(symbol, signature));
                }
                if let Command::Unchecked(text) | Command::Solver(SolverCommand { options: Some(text), .. }) =
                    statement.command
                {
                    parts.push(self.graph.add(0, Label::Literal(of_text("text", terms.text(text))), empty()));
                }
                self.root(0, word(statement.kind(signature).name()), &parts);
            }
        }
    }

    /// A function with its rank. A constructor has its selectors in place of their sorts.
    #[inline]
    fn declare(&mut self, symbol: SymbolId, signature: &Signature) {
        let (rank, label) = (signature.rank(symbol), self.symbol(symbol, signature));
        let result = self.sort(rank.result, signature);
        if rank.arguments.is_empty() {
            return self.root(DEFINES, label, &[result]);
        }
        let mut parts: Vec<Node> = match signature.symbol(symbol).kind {
            SymbolKind::Constructor(_) => {
                signature.selectors(symbol).map(|selector| self.leaf(selector, signature)).collect()
            }
            _ => rank.arguments.iter().map(|&sort| self.sort(sort, signature)).collect(),
        };
        parts.push(result);
        self.root(DEFINES, label, &parts);
    }

    fn leaf(&mut self, symbol: SymbolId, signature: &Signature) -> Node {
        let label = self.symbol(symbol, signature);
        self.graph.add(0, label, empty())
    }

    #[inline(always)]
    fn symbol(&mut self, symbol: SymbolId, signature: &Signature) -> Label {
        Label::Atom(*self.symbols.entry(symbol).get_or_insert_with(|| {
            self.graph.atom(mix(mix(match signature.symbol(symbol).kind {
                SymbolKind::Declared => 1,
                SymbolKind::Defined | SymbolKind::Label => 2,
                SymbolKind::Recursive => 3,
                SymbolKind::Constructor(_) => 4,
                SymbolKind::Selector(_) => 5,
            })))
        }))
    }

    fn sort_symbol(&mut self, id: SortSymbolId, signature: &Signature) -> Label {
        let symbol = signature.sort_symbol(id);
        let kind = if symbol.kind == SortSymbolKind::Declared { "sort" } else { "datatype" };
        let atom = || self.graph.atom(of_text(kind, &symbol.arity.to_le_bytes()));
        Label::Atom(*self.sort_symbols.entry(id).get_or_insert_with(atom))
    }

    /// By its name, so that a new row in the table of operators changes no fingerprint.
    #[inline(always)]
    fn operator(&mut self, builtin: Builtin) -> Label {
        if self.operators.is_empty() {
            self.operators.resize(Builtin::ALL.len(), None);
        }
        let atom = || self.graph.atom(of_text("operator", builtin.name().as_bytes()));
        Label::Atom(*self.operators[builtin as usize].get_or_insert_with(atom))
    }

    #[inline]
    fn sort(&mut self, sort: Sort, signature: &Signature) -> Node {
        let sort = signature.sorts.canonical(sort);
        self.sorts.get(&sort).copied().unwrap_or_else(|| self.new_sort(sort, signature))
    }

    fn new_sort(&mut self, whole: Sort, signature: &Signature) -> Node {
        let mut pending = vec![whole];
        while let Some(&sort) = pending.last() {
            let (arguments, count) = (signature.sorts.arguments(sort), pending.len());
            pending.extend(arguments.iter().filter(|argument| !self.sorts.contains_key(argument)));
            if pending.len() > count {
                continue;
            }
            pending.pop();
            let label = match signature.sorts.constructor(sort) {
                SortConstructor::Symbol(id) => self.sort_symbol(id, signature),
                SortConstructor::Parameter(_) => word("parameter"),
                _ => {
                    self.scratch.clear();
                    signature.sort_identifier(sort).write(&mut self.scratch);
                    Label::Literal(of_text("theory sort", &self.scratch))
                }
            };
            let node = self.graph.add(0, label, arguments.iter().map(|argument| self.sorts[argument]));
            self.sorts.insert(sort, node);
        }
        self.sorts[&whole]
    }

    /// Numbers the variables in a way that depends neither on their names nor on the order of the terms around.
    fn number_variables(&mut self, statement: &Statement) {
        let terms = &statement.terms;
        self.variables.resize(terms.nodes().len(), (0, 0));
        let binders = terms.ids(0).filter(|&it| terms[it].head.binds() && terms[it].head != Head::Let);
        let bound = binders.map(|binder| (self.shapes[binder].binders, terms[binder].arguments));
        let parameters = statement.definitions.iter().map(|definition| (PARAMETERS, definition.variables));
        for (height, list) in bound.chain(parameters) {
            (0..)
                .zip(terms.list(list))
                .for_each(|(place, it)| self.variables[it.0 as usize] = (height, place));
        }
    }

    /// Gives each term its node, and returns how many of them differ.
    #[inline]
    fn terms(&mut self, statement: &Statement, signature: &Signature) -> u64 {
        if self.shapes.has_binders || statement.definitions.iter().any(|it| !it.variables.is_empty()) {
            self.number_variables(statement);
        }
        let (terms, mut distinct) = (&statement.terms, 0);
        self.nodes.clear();
        for term in terms.ids(0) {
            let (node, is_new) = match passed_on(term, terms) {
                Some(other) => (self.nodes[other.0 as usize], false),
                None => self.term(term, terms, signature),
            };
            self.nodes.push(node);
            distinct += u64::from(is_new);
        }
        distinct
    }

    #[inline(always)]
    fn apply(&mut self, flags: u32, label: Label, arguments: &[TermId]) -> (Node, bool) {
        self.graph.share(flags, label, arguments.iter().map(|argument| self.nodes[argument.0 as usize]))
    }

    /// The node of a term, and whether it is one that the statement has not had.
    #[inline(always)]
    fn term(&mut self, term: TermId, terms: &Terms, signature: &Signature) -> (Node, bool) {
        let (node, mut flags) = (&terms[term], 0);
        let label = match node.head {
            Head::Symbol(symbol, _) if !signature.symbol(symbol).is_ambiguous => {
                flags = if node.arguments.is_empty() { SOLE } else { 0 };
                self.symbol(symbol, signature)
            }
            Head::Builtin(builtin, indices) if !builtin.is_spelt() && builtin != Builtin::ConstArray => {
                match node.commuting() {
                    commuting if commuting.is_empty() => {}
                    commuting if commuting.len() == node.arguments.len() => flags = UNORDERED,
                    _ => return self.rare_term(term, terms, signature),
                }
                match builtin.index_count() {
                    0 => self.operator(builtin),
                    _ => {
                        let [first, second] = indices.map(u128::from);
                        let second = if builtin.index_count() > 1 { second } else { 0 };
                        Label::Literal(pair(
                            of_text("indexed", builtin.name().as_bytes()),
                            first << 32 | second,
                        ))
                    }
                }
            }
            Head::Number(text) => Label::Literal(of_text("number", plain_number(terms.text(text)))),
            Head::BitVector(text) => {
                let value = of_text("bit-vector", nibbles(terms.text(text), &mut self.scratch));
                Label::Literal(pair(value, node.sort.width().unwrap_or(0).into()))
            }
            Head::Variable(binding) => return self.apply(0, VARIABLE, &[binding]),
            _ => return self.rare_term(term, terms, signature),
        };
        self.apply(flags, label, terms.arguments(node))
    }

    #[inline(never)]
    fn rare_term(&mut self, term: TermId, terms: &Terms, signature: &Signature) -> (Node, bool) {
        let (node, arguments) = (&terms[term], terms.arguments(&terms[term]));
        let mut children: Vec<Node> =
            arguments.iter().map(|argument| self.nodes[argument.0 as usize]).collect();
        let label = match node.head {
            Head::Builtin(builtin, indices) => {
                let commuting = node.commuting();
                if commuting.is_empty() {
                    children.push(self.sort(node.sort, signature));
                } else {
                    let (group, _) = self.apply(UNORDERED, word("operands"), &arguments[commuting.clone()]);
                    children.splice(commuting, [group]);
                }
                self.scratch.clear();
                terms.write_builtin(&mut self.scratch, builtin, indices);
                Label::Literal(of_text("identifier", &self.scratch))
            }
            Head::Symbol(symbol, _) => {
                children.push(self.sort(node.sort, signature));
                self.symbol(symbol, signature)
            }
            Head::Tester(constructor) | Head::Case(Some(constructor)) => {
                let label = self.symbol(constructor, signature);
                children.push(self.graph.share(UNORDERED, label, empty()).0);
                word(if node.head.is_term() { "is" } else { "case" })
            }
            Head::Binding(..) => {
                let (height, place) = self.variables[term.0 as usize];
                children.push(self.sort(node.sort, signature));
                Label::Literal(pair(mix(height.into()), mix(place.into())))
            }
            Head::Annotated => {
                for label in labels(arguments, terms) {
                    let label = self.symbol(label, signature);
                    self.graph.add(DEFINES, label, once(children[0]));
                }
                // Other attributes are names, or may hold them as text.
                let mut attributes = arguments.iter().enumerate();
                children.retain(|_| {
                    attributes.next().is_some_and(|(at, &it)| at == 0 || terms[it].head == Head::Pattern)
                });
                if let [only] = children[..] {
                    return (only, false);
                }
                word("!")
            }
            Head::Named(_) | Head::Attribute(_) => return (0, false),
            Head::String(text) => Label::Literal(of_text("string", terms.text(text))),
            Head::Forall => word("forall"),
            Head::Exists => word("exists"),
            Head::Lambda => word("lambda"),
            Head::Match => word("match"),
            Head::Case(None) => word("case"),
            Head::Pattern => word(":pattern"),
            Head::Variable(_) | Head::Number(_) | Head::BitVector(_) | Head::Let => {
                unreachable!("it is not rare")
            }
        };
        let (shared, is_new) = self.graph.share(0, label, children.into_iter());
        (shared, is_new && node.head.is_term() && node.head != Head::Annotated)
    }
}

/// A number without the zeros and the point that it does not need.
#[inline]
fn plain_number(mut digits: &[u8]) -> &[u8] {
    if matches!(digits.last(), Some(b'0' | b'.')) && digits.contains(&b'.') {
        digits = &digits[..digits.iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1)];
        digits = digits.strip_suffix(b".").unwrap_or(digits);
    }
    &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..]
}

/// The value of a bit-vector literal in base 16, from the first digit that is not zero.
fn nibbles<'a>(text: &[u8], scratch: &'a mut Vec<u8>) -> &'a [u8] {
    scratch.clear();
    match text {
        [b'#', b'x', digits @ ..] => {
            scratch.extend(digits.iter().map(|digit| (digit & 15) + 9 * (digit >> 6)))
        }
        [b'#', b'b', digits @ ..] => {
            let (first, rest) = digits.as_rchunks::<4>();
            scratch.push(first.iter().fold(0, |value, digit| value << 1 | digit & 1));
            // The product gathers the low bits of four bytes in its top one.
            let gather = |four: &[u8; 4]| {
                ((u32::from_le_bytes(*four) & 0x0101_0101).wrapping_mul(0x0804_0201) >> 24) as u8
            };
            scratch.extend(rest.iter().map(gather));
        }
        digits => match lexical_core::parse::<u64>(digits) {
            Ok(value) => scratch.extend((0..16).rev().map(|place| (value >> (4 * place)) as u8 & 15)),
            Err(_) => *scratch = BigUint::parse_bytes(digits, 10).unwrap_or_default().to_radix_be(16),
        },
    }
    &scratch[scratch.iter().take_while(|&&digit| digit == 0).count()..]
}
