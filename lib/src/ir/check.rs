//! The sorting rules of the typed form (section 3.6.4), for terms that are built rather than read.

use super::{
    Builtin, Command, Expected, Head, RankError, Signature, Sort, SortConstructor, Statement, SymbolKind,
    Term, TermId, Terms,
};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, counted};

/// A node that is being checked.
struct Node<'a> {
    head: Head,
    arguments: &'a [TermId],
    terms: &'a Terms,
    signature: &'a mut Signature,
}

fn malformed(what: &str) -> Diagnostic {
    Diagnostic::new(Code::TypeMismatch, format!("the term is ill formed: {what}"))
}

impl Signature {
    /// The canonical sort of a node. `stated` is the sort of a literal or of a constant array.
    pub fn sort_of(&mut self, head: Head, arguments: &[TermId], stated: Sort, terms: &Terms) -> Result<Sort> {
        Node { head, arguments, terms, signature: self }.sort(stated)
    }

    /// Whether a theory symbol is written with `as`, since its arguments do not tell its sort.
    #[inline]
    pub fn needs_as(&self, node: &Term, terms: &Terms) -> bool {
        match node.head {
            Head::Builtin(Builtin::Declared, indices) => {
                self.theories.is_ambiguous(terms.identifier(indices))
            }
            head => matches!(head, Head::Builtin(Builtin::ConstArray, _)),
        }
    }

    pub fn check_node(&mut self, node: &Term, terms: &Terms) -> Result<()> {
        let fits = self.sort_of(node.head, terms.arguments(node), node.sort, terms)? == node.sort;
        if fits { Ok(()) } else { Err(malformed("a node has another sort than its arguments give it")) }
    }

    /// Checks that each term of a statement is a well-sorted tree, with every variable within its binder.
    pub fn check(&mut self, statement: &Statement) -> Result<()> {
        let terms = &statement.terms;
        let (mut is_seen, mut is_bound) =
            (vec![false; terms.nodes().len()], vec![false; terms.nodes().len()]);
        // A node is visited, or else its bindings come into scope or leave it.
        let mut pending: Vec<(TermId, Option<bool>)> = Vec::new();
        for root in statement.roots() {
            is_bound[root.0 as usize] = true;
            pending.push((root, None));
            while let Some((id, scope)) = pending.pop() {
                let (node, parts) = (&terms[id], terms.arguments(&terms[id]));
                if let Some(is_entered) = scope {
                    parts.iter().for_each(|binding| is_bound[binding.0 as usize] = is_entered);
                    continue;
                }
                self.check_node(node, terms)?;
                if std::mem::replace(&mut is_seen[id.0 as usize], true) {
                    return Err(malformed("a node has two parents"));
                }
                match (node.head, parts) {
                    (Head::Variable(binding), _) if !is_bound[binding.0 as usize] => {
                        return Err(Diagnostic::new(
                            Code::UnboundId,
                            "a variable is used outside its binder",
                        ));
                    }
                    (head, [bindings @ .., body]) if head.binds() => {
                        pending.extend([(id, Some(false)), (*body, None), (id, Some(true))]);
                        pending.extend(bindings.iter().map(|&binding| (binding, None)));
                    }
                    _ => pending.extend(parts.iter().map(|&part| (part, None))),
                }
            }
        }
        self.check_roots(statement)
    }

    fn check_roots(&self, statement: &Statement) -> Result<()> {
        let terms = &statement.terms;
        if let Command::Assert(_) | Command::Goal(_) | Command::CheckSatAssuming(_) = statement.command
            && let Some(term) = statement.roots().into_iter().find(|&term| terms.sort(term) != Sort::BOOL)
        {
            let message =
                format!("a formula has sort {}, but `Bool` is expected", self.describe(terms.sort(term)));
            return Err(Diagnostic::new(Code::TypeMismatch, message));
        }
        for definition in &statement.definitions {
            let rank = self.rank(definition.symbol);
            let declared =
                rank.arguments.iter().chain([&rank.result]).map(|&sort| self.sorts.canonical(sort));
            let parts = terms.list(definition.variables).iter().chain([&definition.body]);
            if !declared.eq(parts.map(|&part| terms.sort(part))) {
                return Err(malformed("a definition does not have the rank of its symbol"));
            }
        }
        Ok(())
    }
}

impl Node<'_> {
    fn sort(self, stated: Sort) -> Result<Sort> {
        let (terms, arguments) = (self.terms, self.arguments);
        let head = |&part: &TermId| terms[part].head;
        let are_bindings = |parts: &[TermId], values: usize| {
            parts
                .iter()
                .all(|part| matches!(head(part), Head::Binding(..)) && terms[*part].arguments.len() == values)
        };
        Ok(match (self.head, arguments) {
            // Clauses and other languages have these with fewer than two operands.
            (Head::Builtin(Builtin::And | Builtin::Or, _), _) => (0..arguments.len())
                .try_for_each(|index| self.expect(index, Sort::BOOL))
                .map(|()| Sort::BOOL)?,
            (Head::Builtin(Builtin::ConstArray, _), [_])
                if let Some((_, element)) = self.signature.sorts.pair(SortConstructor::Array, stated) =>
            {
                self.expect(0, element).map(|()| stated)?
            }
            (Head::Builtin(Builtin::Declared, indices), _) => {
                let (identifier, sorts) =
                    (terms.identifier(indices), arguments.iter().map(|&it| terms.sort(it)));
                let stated = self.signature.theories.is_ambiguous(identifier).then_some(stated);
                self.signature.declared_result(identifier, &sorts.collect::<Vec<Sort>>(), stated)?
            }
            (Head::Builtin(builtin, indices), _) => {
                let result = builtin.result(indices, arguments, terms, &mut self.signature.sorts);
                result.map_err(|error| self.explain(error))?
            }
            (Head::Symbol(symbol, values), _) => {
                let (values, entry) = (terms.sorts(values), self.signature.symbol(symbol).clone());
                if arguments.len() != entry.arity as usize || values.len() != entry.parameter_count as usize {
                    return Err(self.explain(RankError::Arity));
                }
                for index in 0..arguments.len() {
                    let declared = self.signature.rank(symbol).arguments[index];
                    let expected = self.signature.instantiate(symbol, declared, values)?;
                    self.expect(index, expected)?;
                }
                self.signature.instantiate(symbol, entry.result, values)?
            }
            (Head::Tester(constructor), &[value])
                if self.signature.datatype(terms.sort(value)).map(SymbolKind::Constructor)
                    == Some(self.signature.symbol(constructor).kind) =>
            {
                Sort::BOOL
            }
            (Head::Variable(binding), []) if matches!(head(&binding), Head::Binding(..)) => {
                terms.sort(binding)
            }
            (Head::Number(_), []) if stated.is_numeric() => stated,
            (Head::BitVector(_), []) if stated.width().is_some() => stated,
            (Head::String(_), []) => Sort::STRING,
            (Head::Binding(_, spelt), []) => self.signature.sorts.canonical(spelt),
            (Head::Binding(..), &[value]) => terms.sort(value),
            (Head::Let, [bindings @ .., body]) if !bindings.is_empty() && are_bindings(bindings, 1) => {
                terms.sort(*body)
            }
            (Head::Forall | Head::Exists, [bindings @ .., _])
                if !bindings.is_empty() && are_bindings(bindings, 0) =>
            {
                self.expect(bindings.len(), Sort::BOOL).map(|()| Sort::BOOL)?
            }
            (Head::Lambda, [bindings @ .., body]) if !bindings.is_empty() && are_bindings(bindings, 0) => {
                let map = |range, &binding| {
                    self.signature.sorts.apply(SortConstructor::Map, &[terms.sort(binding), range])
                };
                bindings.iter().rev().try_fold(terms.sort(*body), map)?
            }
            (Head::Case(_), [bindings @ .., body]) if are_bindings(bindings, 0) => terms.sort(*body),
            (Head::Match, [_, cases @ ..])
                if !cases.is_empty() && cases.iter().all(|case| matches!(head(case), Head::Case(_))) =>
            {
                let sort = terms.sort(cases[0]);
                (2..arguments.len()).try_for_each(|index| self.expect(index, sort)).map(|()| sort)?
            }
            (Head::Annotated, [term, _, ..]) => terms.sort(*term),
            (Head::Named(_) | Head::Attribute(_), []) | (Head::Pattern, _) => Sort::BOOL,
            _ => return Err(malformed("a node has parts that its kind does not take")),
        })
    }

    fn expect(&self, index: usize, sort: Sort) -> Result<()> {
        let fits = self.terms.sort(self.arguments[index]) == sort;
        if fits { Ok(()) } else { Err(self.explain(RankError::Argument(index, Expected::Sort(sort)))) }
    }

    #[cold]
    fn explain(&self, error: RankError) -> Diagnostic {
        let name = match self.head {
            Head::Builtin(builtin, indices) => self.terms.builtin_name(builtin, indices).to_string(),
            Head::Symbol(symbol, _) => Quoted(self.signature.name(symbol)).to_string(),
            _ => "this term".to_owned(),
        };
        let sort = |index: usize| self.signature.describe(self.terms.sort(self.arguments[index]));
        match error {
            RankError::Other(error) => error,
            RankError::Arity => {
                let count = counted(self.arguments.len(), "argument");
                Diagnostic::new(Code::BadArity, format!("{name} cannot take {count}"))
            }
            RankError::Argument(index, expected) => {
                let expected = match expected {
                    Expected::Sort(sort) => self.signature.describe(sort),
                    Expected::Like(other) => sort(other),
                    Expected::Kind(kind) => kind.to_owned(),
                };
                let message = format!(
                    "argument {} of {name} has sort {}, but {expected} is expected",
                    index + 1,
                    sort(index)
                );
                Diagnostic::new(Code::TypeMismatch, message)
            }
        }
    }
}
