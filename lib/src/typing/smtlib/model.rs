//! The terms of a model, which are typed against the problem's signature and add nothing to it.
//!
//! A name that is the model's own becomes a variable that nothing binds, and [`Foreign`] says what it is.
//! Solvers leave out the sorts that the context tells, so here an expected sort is handed down as well.

use foldhash::HashMap;

use super::application::Hint;
use super::identifier::Callee;
use super::term::Task;
use super::{Checker, Dialect, Typer};
use crate::diagnostic::{Code, Findings, Mode, Quoted, Result, WarningPolicy};
use crate::ir::{
    Builtin, Head, Key, Script, Sort, SortConstructor, Sorts, SymbolId, SymbolKind, TermId, Terms,
};
use crate::source::{Language, Origin};
use crate::syntax::{Field, Form, Node, NodeKind, Statement};

/// What a name stands for that the problem does not have. Each is at the origin of its variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Foreign {
    /// A definition of the model, by the number that it was introduced with.
    Helper(u32),
    /// An abstract value, which the variable's name and sort identify.
    Abstract,
    /// An algebraic number, which is left as it was parsed.
    Algebraic,
    /// cvc5's `witness`, which describes a value too large to write.
    Witness,
    /// z3's `str.power`.
    Power,
}

/// After a name, it stands for the theory's symbol although the problem has one of that name. No solver can spell it.
pub const THEORY_MARK: &[u8] = b"|theory";

/// The heads of the ways to write an algebraic number.
const ALGEBRAIC: [&[u8]; 5] = [
    b"root-obj",
    b"root-of-with-ordering",
    b"root-of-with-order",
    b"root-of-with-interval",
    b"root-of-with-enclosure",
];

#[derive(Default)]
pub(super) struct Vocabulary {
    known: HashMap<Box<[u8]>, (Foreign, Sort)>,
    used: Vec<(TermId, Foreign)>,
    /// The sort that the whole term should have.
    root: Option<Sort>,
    /// Those of the open frames, as far as they have been asked for.
    expected: Vec<(Origin, Option<Sort>)>,
}

/// A term of a model, with the variables of its definition.
pub struct Typed<'a> {
    pub terms: &'a Terms,
    pub variables: &'a [TermId],
    pub body: TermId,
    /// The bindings that stand for the model's own names.
    pub foreign: &'a [(TermId, Foreign)],
}

pub struct ModelTyper {
    typer: Typer,
    /// A model may use all that solvers take, and warns of none of it.
    findings: Findings,
    variables: Vec<TermId>,
}

impl Default for ModelTyper {
    fn default() -> ModelTyper {
        let mut policy = WarningPolicy::default();
        let _ = policy.apply("-all");
        let findings = Findings::new(Mode::Lenient, policy);
        ModelTyper { typer: Typer::new(Dialect::Model, None), findings, variables: Vec::new() }
    }
}

impl ModelTyper {
    /// Gives a name its meaning in the next term. A function's sort is curried.
    pub fn introduce(&mut self, name: &[u8], meaning: Foreign, sort: Sort) {
        self.typer.state.vocabulary.known.insert(name.into(), (meaning, sort));
    }

    fn check<T>(
        &mut self,
        parsed: &Statement,
        script: &mut Script,
        rule: impl FnOnce(&mut Checker, &mut Vec<TermId>) -> Result<T>,
    ) -> Result<T> {
        let language = std::mem::replace(&mut script.language, Language::Smtlib27);
        self.variables.clear();
        let mut checker = self.typer.checker(parsed, script);
        checker.state.vocabulary.used.clear();
        checker.state.vocabulary.expected.clear();
        let result = rule(&mut checker, &mut self.variables);
        script.language = language;
        result
    }

    /// The canonical sorts of a definition's variables, and then that of its result if it states one.
    pub fn head(&mut self, parsed: &Statement, script: &mut Script) -> Result<Vec<Sort>> {
        self.check(parsed, script, |this, _| {
            let mut sorts = Vec::new();
            this.each(Field::Vars, |this| {
                this.take_binding().and_then(|_| this.sort()).map(|sort| sorts.push(sort))
            })?;
            this.each(Field::Sort, |this| this.sort().map(|sort| sorts.push(sort)))?;
            sorts.iter_mut().for_each(|sort| *sort = this.script.signature.sorts.canonical(*sort));
            Ok(sorts)
        })
    }

    /// Types the term that starts at the node `first`, under the variables that the statement has.
    pub fn term(
        &mut self,
        parsed: &Statement,
        first: usize,
        expected: Option<Sort>,
        script: &mut Script,
    ) -> Result<Typed<'_>> {
        std::mem::swap(&mut script.findings, &mut self.findings);
        let body = self.check(parsed, script, |this, variables| {
            this.each(Field::Vars, |this| {
                let (variable, binding) = this.sorted_variable()?;
                variables.push(binding);
                this.enter(variable, binding, Some(0))
            })?;
            (this.next, this.state.vocabulary.root) = (first, expected);
            let body = this.term()?;
            while this.state.scope.leave().is_some() {}
            let role = || parsed.field_text(Field::Name).map(|name| format!("the value of {}", Quoted(name)));
            expected
                .map_or(Ok(body), |sort| this.expect(body, sort, || role().unwrap_or("this value".into())))
        });
        std::mem::swap(&mut script.findings, &mut self.findings);
        let Typer { state, statement } = &mut self.typer;
        if !state.vocabulary.known.is_empty() {
            state.vocabulary.known = HashMap::default();
        }
        Ok(Typed {
            terms: &statement.terms,
            variables: &self.variables,
            body: body?,
            foreign: &state.vocabulary.used,
        })
    }
}

/// The index and the element of an array sort or of a set's, or the domain and the range of a map sort.
fn domain_and_range(sorts: &Sorts, sort: Sort) -> Option<(Sort, Sort)> {
    match sorts.array_parts(sort) {
        Some((&[index], element)) => Some((index, element)),
        _ => sorts.pair(SortConstructor::Map, sort),
    }
}

/// All the indices and arguments that a value of a canonical sort takes in turn, and then the sort that is left.
fn spine(sorts: &Sorts, mut sort: Sort) -> Vec<Sort> {
    let mut spine = Vec::new();
    loop {
        let (indices, element) = match sorts.array_parts(sort) {
            Some((indices, element)) => (indices.to_vec(), element),
            None => sorts.uncurried(sort, usize::MAX),
        };
        if indices.is_empty() {
            spine.push(sort);
            return spine;
        }
        spine.extend(indices);
        sort = element;
    }
}

/// Whether two canonical sorts differ at most in having an array or a set where the other has a function.
pub fn have_same_shape(sorts: &Sorts, left: Sort, right: Sort) -> bool {
    left == right || spine(sorts, left) == spine(sorts, right)
}

impl Checker<'_> {
    #[inline(always)]
    pub(super) fn is_model(&self) -> bool {
        self.state.dialect == Dialect::Model
    }

    fn foreign(&mut self, meaning: Foreign, name: &[u8], sort: Sort, origin: Origin) -> TermId {
        let name = self.statement.terms.store_text(name);
        let binding = self.add_leaf(Head::Binding(name, sort), sort, origin);
        self.state.vocabulary.used.push((binding, meaning));
        binding
    }

    fn is_undeclared(&mut self, node: Node) -> bool {
        let key = self.key(node);
        let meaning = self.script.signature.lookup(key);
        meaning.symbol.is_none() && meaning.builtin.is_none() && self.state.scope.take_named(key).is_none()
    }

    /// Starts on a node as `open_other` does, if it is a form that only models have.
    pub(super) fn open_solver_form(&mut self, origin: Origin, node: Node) -> Result<Option<Option<TermId>>> {
        let name = self.parsed.text(node);
        let binding = match (node.kind, node.arity) {
            // An array and a function are the same value, so the argument is typed in its place.
            (NodeKind::Symbol, 1) if name == b"as-array" && self.is_undeclared(node) => {
                return Ok(Some(None));
            }
            (NodeKind::Symbol, 1)
                if name == b"seq.unit"
                    && let Some(code) = character(self.parsed.text(self.peek())) =>
            {
                self.next = self.parsed.tree_end(origin.0 as usize);
                let text = self.statement.terms.store_text(format!("\\u{{{code:x}}}").as_bytes());
                return Ok(Some(Some(self.add_leaf(Head::String(text), Sort::STRING, origin))));
            }
            // z3 leaves out the sort of the empty list.
            (NodeKind::Symbol, 0)
                if name == b"nil"
                    && self.is_undeclared(node)
                    && !self.is_model_name(name)
                    && let Some(list) = self.expected_sort(self.state.values.len())
                    && self.script.signature.sorts.parts_of(b"List", list).is_some() =>
            {
                return self
                    .apply_declared(name, Some(list), origin, self.state.values.len())
                    .map(|nil| Some(Some(nil)));
            }
            (NodeKind::Symbol, 1..) if ALGEBRAIC.contains(&name) && self.is_undeclared(node) => {
                self.next = self.parsed.tree_end(origin.0 as usize);
                self.foreign(Foreign::Algebraic, &[], Sort::REAL, origin)
            }
            (NodeKind::Symbol, 2) if name == b"witness" && self.peek().kind == NodeKind::Binding => {
                let sort = self.take_binding().and_then(|_| self.sort())?;
                self.next = self.parsed.tree_end(origin.0 as usize);
                self.foreign(Foreign::Witness, &[], self.script.signature.sorts.canonical(sort), origin)
            }
            (NodeKind::Group, 0) if name.starts_with(b"(_ real_algebraic_number ") => {
                self.foreign(Foreign::Algebraic, &[], Sort::REAL, origin)
            }
            (NodeKind::Group, 0) if let Some(function) = as_array(name) => {
                let Some(&(meaning, sort)) = self.state.vocabulary.known.get(function) else {
                    return Err(self.unbound_symbol(origin, function));
                };
                let sorts = &mut self.script.signature.sorts;
                let Some((index, element)) = domain_and_range(sorts, sort) else {
                    return Err(self.error(Code::TypeMismatch, origin, "`as-array` takes a function"));
                };
                let array = sorts.apply(SortConstructor::Array, &[index, element])?;
                let sort = self.reshaped(array);
                self.foreign(meaning, function, sort, origin)
            }
            (NodeKind::Form(Form::As), 2) if self.is_abstract(self.peek()) => {
                let (name, _) = self.take();
                let sort = self.sort()?;
                let sort = self.script.signature.sorts.canonical(sort);
                self.foreign(Foreign::Abstract, self.text(name), sort, origin)
            }
            _ => return Ok(None),
        };
        Ok(Some(Some(self.variable(binding, origin))))
    }

    fn is_abstract(&mut self, node: Node) -> bool {
        let name = self.parsed.text(node);
        node.kind.is_symbol()
            && node.arity == 0
            && (name.starts_with(b"@") || z3_sort_name(name).is_some())
            && !self.state.vocabulary.known.contains_key(name)
            && self.is_undeclared(node)
    }

    /// The sort that is expected here, if it has the shape of `sort`.
    fn reshaped(&mut self, sort: Sort) -> Sort {
        let expected = self.expected_sort(self.state.values.len());
        expected
            .filter(|&expected| have_same_shape(&self.script.signature.sorts, expected, sort))
            .unwrap_or(sort)
    }

    /// Whether the model has a definition or an abstract value of this name.
    pub(super) fn is_model_name(&self, name: &[u8]) -> bool {
        self.state.vocabulary.known.contains_key(name)
    }

    /// What a model means by a symbol that the problem does not have.
    pub(super) fn model_symbol(&mut self, origin: Origin, node: Node) -> Result<Option<Callee>> {
        let name = self.parsed.text(node);
        let hidden = name.strip_suffix(THEORY_MARK).map(|name| self.script.signature.lookup(Key::new(name)));
        if let Some(builtin) = hidden.and_then(|meaning| meaning.builtin) {
            return Ok(Some(Callee::Builtin(builtin, [0; 2])));
        }
        let (meaning, sort) = match self.state.vocabulary.known.get(name).copied() {
            // z3 numbers the elements of each instance of a sort symbol from 0.
            Some((Foreign::Abstract, sort)) if z3_sort_name(name).is_some() => {
                let expected = self.expected_sort(self.state.values.len());
                let head = |sort: Sort| self.script.signature.sorts.constructor(sort);
                (Foreign::Abstract, expected.filter(|&other| head(other) == head(sort)).unwrap_or(sort))
            }
            Some((meaning, sort)) if node.arity == 0 => (meaning, self.reshaped(sort)),
            Some(known) => known,
            None if name == b"str.power" && node.arity == 2 => {
                let sorts = &mut self.script.signature.sorts;
                let range = sorts.apply(SortConstructor::Map, &[Sort::INT, Sort::STRING])?;
                (Foreign::Power, sorts.apply(SortConstructor::Map, &[Sort::STRING, range])?)
            }
            None if self.is_abstract(node) => (Foreign::Abstract, self.abstract_sort(name, origin)?),
            None => return Ok(None),
        };
        Ok(Some(Callee::Variable(self.foreign(meaning, name, sort, origin))))
    }

    fn abstract_sort(&mut self, name: &[u8], origin: Origin) -> Result<Sort> {
        let signature = &mut self.script.signature;
        let named = z3_sort_name(name).and_then(|sort| signature.lookup_sort(sort));
        if let Some(id) = named.filter(|&id| signature.sort_symbol(id).arity == 0) {
            return signature.apply_sort(id, &[]).map(|sort| signature.sorts.canonical(sort));
        }
        self.expected_sort(self.state.values.len()).ok_or_else(|| {
            let message = format!("nothing tells the sort of the abstract value {}", Quoted(name));
            self.error(Code::AmbiguousSymbol, origin, message)
        })
    }

    /// The sort of the `lambda` whose variables and body are the values from `base` on.
    pub(super) fn model_lambda_sort(&mut self, map: Sort, base: usize) -> Result<Sort> {
        let expected = self.expected_sort(base);
        let sorts = &mut self.script.signature.sorts;
        match (expected, sorts.pair(SortConstructor::Map, map)) {
            (Some(expected), _) if have_same_shape(sorts, expected, map) => Ok(expected),
            // To z3, it is an array.
            (_, Some((index, element))) if self.state.values.len() == base + 2 => {
                sorts.apply(SortConstructor::Array, &[index, element])
            }
            _ => Ok(map),
        }
    }

    /// The result sort of a polymorphic symbol that is applied to the values from `base` on: z3 writes a bare `nil`.
    pub(super) fn model_hint(&mut self, id: SymbolId, base: usize) -> Hint {
        let expected = self.expected_sort(base);
        let signature = &self.script.signature;
        let (symbol, rank, sorts) = (signature.symbol(id), signature.rank(id), &signature.sorts);
        let fits = |&sort: &Sort| {
            sorts.matches(rank.result, sort, rank.parameters, &mut vec![None; rank.parameters.len()])
        };
        let is_led = symbol.is_ambiguous || matches!(symbol.kind, SymbolKind::Constructor(_));
        if let Some(sort) = expected.filter(|sort| is_led && fits(sort)) {
            return Hint::Result(sort);
        }
        if !symbol.is_ambiguous {
            return Hint::None;
        }
        self.sole_instance(id).map_or(Hint::None, Hint::Result)
    }

    /// The one instance in use of a polymorphic symbol's result sort. z3 takes it where `as` is left out.
    pub(super) fn sole_instance(&self, id: SymbolId) -> Option<Sort> {
        let (rank, sorts) = (self.script.signature.rank(id), &self.script.signature.sorts);
        let fits = |&sort: &Sort| {
            sorts.matches(rank.result, sort, rank.parameters, &mut vec![None; rank.parameters.len()])
        };
        let mut instances = sorts.instances().filter(fits);
        instances.next().filter(|_| instances.next().is_none())
    }

    /// The sort that the context asks of the term that will be the value at `position`.
    pub(super) fn expected_sort(&mut self, position: usize) -> Option<Sort> {
        let (frames, known) = (&self.state.frames, &mut self.state.vocabulary.expected);
        while known.last().is_some_and(|&(origin, _)| {
            frames.get(known.len() - 1).is_none_or(|frame| frame.origin != origin)
        }) {
            known.pop();
        }
        for depth in known.len()..frames.len() {
            let frame = self.state.frames[depth];
            let sort = self.expected_child(depth, frame.base);
            self.state.vocabulary.expected.push((frame.origin, sort));
        }
        self.expected_child(self.state.frames.len(), position)
    }

    /// Likewise, under the first `depth` frames, of which the expected sorts are known.
    fn expected_child(&mut self, depth: usize, position: usize) -> Option<Sort> {
        let Some(parent) = depth.checked_sub(1) else { return self.state.vocabulary.root };
        let (frame, own) = (self.state.frames[parent], self.state.vocabulary.expected[parent].1);
        let (siblings, terms) = (&self.state.values[frame.base..position], &self.statement.terms);
        let sibling = |index: usize| siblings.get(index).map(|&term| terms.sort(term));
        let (signature, index) = (&mut self.script.signature, siblings.len());
        let parts = |sort: Sort| domain_and_range(&signature.sorts, sort);
        let range_after =
            |sort: Sort, count: usize| (0..count).try_fold(sort, |sort, _| Some(parts(sort)?.1));
        match frame.task {
            Task::Apply(Callee::Builtin(Builtin::Declared, identifier), _) => {
                match (terms.identifier(identifier), index) {
                    (b"seq.++", _) | (b"insert", 1) => own,
                    (b"seq.unit" | b"insert", 0) => signature.sorts.arguments(own?).first().copied(),
                    _ => None,
                }
            }
            Task::Builtin(builtin) | Task::Apply(Callee::Builtin(builtin, _), Hint::None) => {
                match (builtin, index) {
                    (Builtin::Ite, 1..) => own.or(sibling(1)),
                    (Builtin::Equal | Builtin::Distinct, _) => sibling(0),
                    (Builtin::Store, 0) => own,
                    (Builtin::Store | Builtin::Select, _) => match signature.sorts.array_parts(sibling(0)?) {
                        Some((indices, element)) => Some(indices.get(index - 1).copied().unwrap_or(element)),
                        None => {
                            parts(sibling(0)?).map(|(domain, range)| if index == 1 { domain } else { range })
                        }
                    },
                    _ => None,
                }
            }
            Task::Apply(Callee::Builtin(Builtin::ConstArray, _), Hint::Result(array)) => {
                Some(signature.sorts.array_parts(signature.sorts.canonical(array))?.1)
            }
            Task::Apply(Callee::Variable(function), _) => {
                Some(parts(range_after(terms.sort(function), index)?)?.0)
            }
            Task::Apply(Callee::Symbol(id), hint) => {
                let (rank, sorts) = (signature.rank(id), &signature.sorts);
                let result = if let Hint::Result(sort) = hint { Some(sorts.canonical(sort)) } else { own };
                let (wanted, mut values) = (*rank.arguments.get(index)?, vec![None; rank.parameters.len()]);
                let earlier =
                    rank.arguments.iter().zip(siblings).map(|(&pattern, &term)| (pattern, terms.sort(term)));
                for (pattern, sort) in result.map(|sort| (rank.result, sort)).into_iter().chain(earlier) {
                    if values.iter().all(Option::is_some) {
                        break;
                    }
                    sorts.matches(pattern, sort, rank.parameters, &mut values);
                }
                let values: Vec<Sort> = values.into_iter().collect::<Option<_>>()?;
                signature.instantiate(id, wanted, &values).ok()
            }
            Task::Binder(Form::Lambda) => range_after(own?, index),
            Task::Let if frame.remaining == 1 => own,
            Task::Match if index > 0 => own,
            Task::Case(_) | Task::Annotation { .. } => own,
            _ => None,
        }
    }
}

/// The function in `(_ as-array function)`.
pub fn as_array(group: &[u8]) -> Option<&[u8]> {
    let name = group.strip_prefix(b"(_ as-array ")?.strip_suffix(b")")?;
    Some(name.strip_prefix(b"|").and_then(|name| name.strip_suffix(b"|")).unwrap_or(name))
}

/// The code point of z3's `(_ Char 97)`, which some versions write as `#x61` or `(_ char #x61)`.
fn character(text: &[u8]) -> Option<u32> {
    let text = str::from_utf8(text).ok()?;
    let index = ["(_ Char ", "(_ char "].iter().find_map(|head| text.strip_prefix(head)?.strip_suffix(')'));
    let code = match index.unwrap_or(text).strip_prefix("#x") {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => index?.parse(),
    };
    code.ok().filter(|&code| code <= 0x2ffff)
}

/// The sort in z3's name for an abstract value, `U!val!0`.
pub fn z3_sort_name(name: &[u8]) -> Option<&[u8]> {
    let digits = name.iter().rev().take_while(|byte| byte.is_ascii_digit()).count();
    name[..name.len() - digits].strip_suffix(b"!val!").filter(|_| digits > 0)
}
