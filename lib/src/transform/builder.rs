//! The one way to make a term. Every node gets its sort from its arguments, or is refused.

use std::ops::{Deref, DerefMut};

use super::graph::{Auxiliary, DEPTH, Function, Graph, Local, Name, Role, Root};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Builtin, Copier, Head, List, Sharing, Signature, Sort, SymbolId, Term, TermId};
use crate::source::Origin;

pub struct Builder<'a> {
    graph: &'a mut Graph,
    pub signature: &'a mut Signature,
    /// Where new nodes are said to come from.
    pub origin: Origin,
}

impl Deref for Builder<'_> {
    type Target = Graph;

    #[inline(always)]
    fn deref(&self) -> &Graph {
        self.graph
    }
}

impl DerefMut for Builder<'_> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Graph {
        self.graph
    }
}

impl<'a> Builder<'a> {
    pub fn new(graph: &'a mut Graph, signature: &'a mut Signature) -> Builder<'a> {
        Builder { graph, signature, origin: Origin::STATEMENT }
    }

    /// A new graph, which `build` fills.
    pub fn graph(signature: &mut Signature, build: impl FnOnce(&mut Builder) -> Result<()>) -> Result<Graph> {
        let mut graph = Graph::default();
        build(&mut Builder::new(&mut graph, signature)).map(|()| graph)
    }

    /// The graph and the signature, to change both at once.
    pub fn parts(&mut self) -> (&mut Graph, &mut Signature) {
        (self.graph, self.signature)
    }

    /// A node whose sort is known to be `sort`.
    #[inline]
    pub(super) fn add(&mut self, head: Head, sort: Sort, arguments: &[TermId]) -> TermId {
        self.graph.terms.add(head, sort, arguments, self.origin)
    }

    /// A literal or a constant array, whose arguments do not tell its sort.
    #[inline]
    pub fn node_at(&mut self, head: Head, sort: Sort, arguments: &[TermId]) -> Result<TermId> {
        let sort = self.signature.sort_of(head, arguments, sort, &self.graph.terms)?;
        Ok(self.add(head, sort, arguments))
    }

    #[inline]
    pub fn node(&mut self, head: Head, arguments: &[TermId]) -> Result<TermId> {
        self.node_at(head, Sort::BOOL, arguments)
    }

    #[inline]
    pub fn apply(&mut self, builtin: Builtin, arguments: &[TermId]) -> Result<TermId> {
        self.node(Head::Builtin(builtin, [0; 2]), arguments)
    }

    /// An associative operator on one argument or more.
    pub fn join(&mut self, builtin: Builtin, parts: &[TermId]) -> Result<TermId> {
        if let &[only] = parts { Ok(only) } else { self.apply(builtin, parts) }
    }

    pub fn equal(&mut self, left: TermId, right: TermId) -> Result<TermId> {
        self.apply(Builtin::Equal, &[left, right])
    }

    pub fn implies(&mut self, premise: TermId, conclusion: TermId) -> Result<TermId> {
        self.apply(Builtin::Implies, &[premise, conclusion])
    }

    /// `sort` is numeric.
    pub fn number(&mut self, digits: &[u8], sort: Sort) -> TermId {
        let digits = self.terms.store_text(digits);
        self.add(Head::Number(digits), sort, &[])
    }

    pub fn integer(&mut self, value: impl ToString) -> TermId {
        self.number(value.to_string().as_bytes(), Sort::INT)
    }

    /// A symbol of the signature, with `values` for its sort parameters.
    pub fn call(&mut self, symbol: SymbolId, values: &[Sort], arguments: &[TermId]) -> Result<TermId> {
        let values = if values.is_empty() { List::default() } else { self.terms.store_sorts(values) };
        self.node(Head::Symbol(symbol, values), arguments)
    }

    pub fn auxiliary(&mut self, auxiliary: Auxiliary, arguments: &[TermId]) -> TermId {
        let sort = match auxiliary {
            Auxiliary::DivByZero | Auxiliary::ModByZero => Sort::INT,
            Auxiliary::Depth => DEPTH,
            Auxiliary::Below => Sort::BOOL,
        };
        self.add(Head::Symbol(Function::Auxiliary(auxiliary).id(), List::default()), sort, arguments)
    }

    /// A fresh function, applied to `arguments`. [`Self::with_arguments`] applies it to others.
    pub fn fresh(&mut self, stem: &'static str, result: Sort, arguments: &[TermId]) -> TermId {
        let (function, sorts) =
            (Function::Local(self.locals.len()), arguments.iter().map(|&it| self.terms.sort(it)));
        let local = Local { stem, arguments: sorts.collect(), result };
        self.locals.push(local);
        self.add(Head::Symbol(function.id(), List::default()), result, arguments)
    }

    /// `term` over other arguments. If they have other sorts than its own, it is checked like a new node.
    #[inline]
    pub fn with_arguments(&mut self, term: TermId, arguments: &[TermId]) -> Result<TermId> {
        let (Term { head, sort, origin, .. }, sort_of) =
            (self.terms[term], |&part: &TermId| self.terms.sort(part));
        let keeps_sorts = self.arguments(term).iter().map(sort_of).eq(arguments.iter().map(sort_of));
        let new =
            if keeps_sorts { self.add(head, sort, arguments) } else { self.node_at(head, sort, arguments)? };
        Ok(self.terms.set_origin(new, origin))
    }

    /// A use of a new variable, for [`Self::bind`] to bind.
    pub fn variable(&mut self, name: &[u8], sort: Sort) -> TermId {
        let name = self.terms.store_text(name);
        let binding = self.add(Head::Binding(name, sort), self.signature.sorts.canonical(sort), &[]);
        self.mention(binding)
    }

    /// A use of the variable that `binding` introduces.
    pub fn mention(&mut self, binding: TermId) -> TermId {
        self.add(Head::Variable(binding), self.terms.sort(binding), &[])
    }

    /// The binding of a variable. Any other node stands for itself.
    pub fn binding_of(&self, variable: TermId) -> TermId {
        if let Head::Variable(binding) = self.terms[variable].head { binding } else { variable }
    }

    /// A quantifier or a `lambda` over `variables`, or just `body` if there are none.
    pub fn bind(&mut self, binder: Head, variables: &[TermId], body: TermId) -> Result<TermId> {
        let parts: Vec<TermId> = variables.iter().map(|&it| self.binding_of(it)).chain([body]).collect();
        if variables.is_empty() { Ok(body) } else { self.node(binder, &parts) }
    }

    /// `(let ((name value)) body)`. The closure gets the binding to [mention](Self::mention).
    pub fn let_in(
        &mut self,
        name: &[u8],
        value: TermId,
        body: impl FnOnce(&mut Self, TermId) -> Result<TermId>,
    ) -> Result<TermId> {
        let head = Head::Binding(self.graph.terms.store_text(name), self.terms.sort(value));
        let binding = self.node(head, &[value])?;
        let body = body(self, binding)?;
        self.node(Head::Let, &[binding, body])
    }

    /// `term` with each variable replaced by its value. The binders of the result are new, so none captures.
    pub fn substitute(&mut self, term: TermId, values: &[(TermId, TermId)]) -> Result<TermId> {
        let mut copier = Copier::new(None, Sharing::Possible);
        for &(variable, value) in values {
            self.check_alike(variable, value)?;
            copier.replace(self.binding_of(variable), value);
        }
        self.sharing = Sharing::Possible;
        Ok(copier.copy(term, &mut self.terms))
    }

    /// Checks that `new` can stand for `old`.
    pub fn check_alike(&self, old: TermId, new: TermId) -> Result<()> {
        let [expected, actual] = [old, new].map(|term| self.terms.sort(term));
        if expected == actual && self.terms[new].head.is_term() {
            return Ok(());
        }
        let [expected, actual] = [expected, actual].map(|sort| self.signature.describe(sort));
        Err(Diagnostic::new(
            Code::TypeMismatch,
            format!("a term of sort {expected} cannot be replaced by this of sort {actual}"),
        ))
    }

    /// Adds the axiom that `body` holds for all values of `variables`.
    pub fn assume(&mut self, kind: &'static str, variables: &[TermId], body: TermId) -> Result<()> {
        let (mut variables, mut copier) = (variables.to_vec(), None);
        // A variable of `let` has a value, so a quantifier needs another of the same name.
        for variable in &mut variables {
            let binding = self.binding_of(*variable);
            if let Term { head, sort, arguments, .. } = self.terms[binding]
                && !arguments.is_empty()
            {
                *variable = self.add(head, sort, &[]);
                copier.get_or_insert_with(|| Copier::new(None, Sharing::None)).replace(binding, *variable);
            }
        }
        let body = copier.map_or(body, |mut copier| copier.copy(body, &mut self.terms));
        let term = self.bind(Head::Forall, &variables, body)?;
        self.roots.push(Root { name: Name::Kind(kind), term, role: Role::Axiom });
        Ok(())
    }

    #[inline]
    pub fn builtin_of(&self, term: TermId) -> Option<Builtin> {
        if let Head::Builtin(builtin, _) = self.terms[term].head { Some(builtin) } else { None }
    }

    /// The digits of a number.
    pub fn digits(&self, term: TermId) -> Option<&[u8]> {
        if let Head::Number(text) = self.terms[term].head { Some(self.terms.text(text)) } else { None }
    }

    /// The operand of a negation, or else `term` itself.
    pub fn magnitude(&self, term: TermId) -> TermId {
        if self.builtin_of(term) == Some(Builtin::Neg) { self.arguments(term)[0] } else { term }
    }
}
