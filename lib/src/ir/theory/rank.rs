//! The sort of an application of a declared theory's function: its ranks are matched against the arguments.

use foldhash::HashMap;

use super::declaration::{Function, Spelling, is_among};
use super::rule::Ruled;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Associativity, Signature, Sort, SortConstructor};
use crate::syntax::smtlib::Expression;
use crate::syntax::smtlib::spelling::{Index, Indexed};

/// The symbol and the indices of an identifier.
pub fn parts(identifier: &[u8]) -> (&[u8], Vec<Index<'_>>) {
    Indexed::all(identifier).unwrap_or((identifier, Vec::new()))
}

/// A rank that an application fits.
pub struct Fit<'a> {
    pub function: &'a Function,
    /// Canonical.
    pub sort: Sort,
    values: HashMap<&'a [u8], Value>,
}

impl Fit<'_> {
    /// The digits of a parameter that stands for an index.
    pub fn numeral(&self, parameter: &[u8]) -> Option<&[u8]> {
        if let Value::Numeral(digits) = self.values.get(parameter)? { Some(digits) } else { None }
    }
}

#[derive(Clone, PartialEq)]
enum Value {
    Sort(Sort),
    Numeral(Vec<u8>),
}

/// The values that the parameters of a rank have got so far.
struct Instance<'a> {
    function: &'a Function,
    values: HashMap<&'a [u8], Value>,
}

impl<'a> Instance<'a> {
    fn assign(&mut self, parameter: &'a Expression, value: Value) -> bool {
        *self.values.entry(&parameter.text).or_insert_with(|| value.clone()) == value
    }

    fn matches_indices(&mut self, patterns: &'a [Expression], indices: &[Index]) -> bool {
        patterns.len() == indices.len()
            && patterns.iter().zip(indices).all(|(pattern, index)| {
                match is_among(pattern, &self.function.parameters) {
                    true => index.numeral().is_some_and(|it| self.assign(pattern, Value::Numeral(it.into()))),
                    false => *pattern.text == *index.text,
                }
            })
    }

    fn matches(&mut self, pattern: &'a Expression, sort: Sort, signature: &Signature) -> bool {
        let ((head, patterns), sorts) = (pattern.application(), &signature.sorts);
        if is_among(head, &self.function.parameters) {
            return self.assign(head, Value::Sort(sort));
        }
        // A synonym such as `Float32` is matched as the sort that it stands for.
        if let Some(SortConstructor::FloatSynonym(exponent, significand)) = SortConstructor::named(&head.text)
        {
            return sorts.constructor(sort) == SortConstructor::Float(exponent, significand);
        }
        let mut identifier = Vec::new();
        signature.sort_identifier(sort).write(&mut identifier);
        let (name, indices) = parts(&identifier);
        !matches!(sorts.constructor(sort), SortConstructor::Symbol(_) | SortConstructor::Parameter(_))
            && head
                .identifier()
                .is_some_and(|(own, patterns)| own == name && self.matches_indices(patterns, &indices))
            && patterns.len() == sorts.arguments(sort).len()
            && patterns
                .iter()
                .zip(sorts.arguments(sort))
                .all(|(pattern, &part)| self.matches(pattern, part, signature))
    }

    /// The canonical sort that `pattern` has become, unless a parameter in it has no value of its kind.
    fn sort(&self, pattern: &Expression, signature: &mut Signature) -> Option<Sort> {
        let (head, patterns) = pattern.application();
        if is_among(head, &self.function.parameters) {
            return if let Value::Sort(sort) = self.values.get(&*head.text)? { Some(*sort) } else { None };
        }
        let arguments: Vec<Sort> =
            patterns.iter().map(|part| self.sort(part, signature)).collect::<Option<_>>()?;
        let ((name, indices), sorts) = (head.identifier()?, &mut signature.sorts);
        let digits = |index: &Expression| match self.values.get(&*index.text) {
            Some(Value::Numeral(digits)) => Some(digits.clone()),
            _ => (!is_among(index, &self.function.parameters)).then(|| index.text.to_vec()),
        };
        let indices: Vec<Vec<u8>> = indices.iter().map(digits).collect::<Option<_>>()?;
        let number = |digits: &[u8]| lexical_core::parse::<u32>(digits).ok().map(u64::from);
        let sort = match (name, &indices[..], SortConstructor::named(name)) {
            (b"BitVec", [width], _) => Sort::of_width(number(width)?),
            (b"FloatingPoint", [exponent, significand], _) => {
                sorts.float(number(exponent)?, number(significand)?)
            }
            (.., Some(constructor)) => sorts.apply(constructor, &arguments),
            (_, [], _) => sorts.declared(name, &arguments),
            _ => sorts.declared(&[b"(_ ", name, b" ", &indices.join(&b' '), b")"].concat(), &arguments),
        };
        sort.ok().map(|sort| sorts.canonical(sort))
    }
}

impl Function {
    /// This rank on exactly its own number of arguments.
    fn fit(
        &self,
        indices: &[Index],
        arguments: &[Sort],
        stated: Option<Sort>,
        signature: &mut Signature,
    ) -> Option<Fit<'_>> {
        let mut instance = Instance { function: self, values: HashMap::default() };
        let Some(result) = &self.result else {
            let sort =
                Ruled { name: &self.name, indices, stated, sorts: &mut signature.sorts }.result(arguments)?;
            return Some(Fit { function: self, sort, values: instance.values });
        };
        let fits = arguments.len() == self.arguments.len()
            && instance.matches_indices(self.identifier.identifier()?.1, indices)
            && self
                .arguments
                .iter()
                .zip(arguments)
                .all(|(pattern, &sort)| instance.matches(pattern, sort, signature))
            && stated.is_none_or(|sort| instance.matches(result, sort, signature));
        let sort = fits.then(|| instance.sort(result, signature))??;
        Some(Fit { function: self, sort, values: instance.values })
    }

    /// Like [`Self::fit`], with the further arguments that its attribute allows (section 3.7.1).
    fn fit_all(
        &self,
        indices: &[Index],
        arguments: &[Sort],
        stated: Option<Sort>,
        signature: &mut Signature,
    ) -> Option<Fit<'_>> {
        let mut binary = |left, right| Some(self.fit(indices, &[left, right], stated, signature)?.sort);
        let sort = match (self.associativity, arguments) {
            (Associativity::Left, [first, rest @ ..]) if rest.len() > 1 => {
                rest.iter().copied().try_fold(*first, binary)
            }
            (Associativity::Right, [rest @ .., last]) if rest.len() > 1 => {
                rest.iter().try_rfold(*last, |right, &left| binary(left, right))
            }
            (Associativity::Chainable | Associativity::Pairwise, [_, _, _, ..]) => {
                arguments.windows(2).try_fold(Sort::BOOL, |_, pair| binary(pair[0], pair[1]))
            }
            _ => return self.fit(indices, arguments, stated, signature),
        };
        Some(Fit { function: self, sort: sort?, values: HashMap::default() })
    }
}

impl Signature {
    /// The first of `ranks` that takes the canonical `arguments`. `stated` comes from `as`.
    pub fn fit<'a>(
        &mut self,
        ranks: impl IntoIterator<Item = &'a Function>,
        identifier: &[u8],
        arguments: &[Sort],
        stated: Option<Sort>,
    ) -> Option<Fit<'a>> {
        let (_, indices) = parts(identifier);
        ranks.into_iter().find_map(|rank| rank.fit_all(&indices, arguments, stated, self))
    }

    /// The canonical sort of a declared theory's function in the typed form.
    pub fn declared_result(
        &mut self,
        identifier: &[u8],
        arguments: &[Sort],
        stated: Option<Sort>,
    ) -> Result<Sort> {
        let theories = self.theories.clone();
        let ranks = theories.function(identifier).unwrap_or_default();
        let own = ranks.iter().filter(|rank| matches!(rank.spelling, Spelling::Own));
        let fit = self.fit(own, identifier, arguments, stated);
        fit.map(|fit| fit.sort).ok_or_else(|| self.misfit(identifier, arguments, stated))
    }

    /// The error for an application that fits no rank.
    #[cold]
    pub fn misfit(&self, identifier: &[u8], arguments: &[Sort], stated: Option<Sort>) -> Diagnostic {
        let name = Quoted(identifier);
        if stated.is_none() && self.theories.is_ambiguous(identifier) {
            let error = Diagnostic::new(Code::AmbiguousSymbol, format!("the sort of {name} is ambiguous"));
            return error.hint("say which with `(as symbol sort)`");
        }
        let sorts: Vec<String> = arguments.iter().take(10).map(|&sort| self.describe(sort)).collect();
        let given = if sorts.is_empty() {
            "no arguments".to_owned()
        } else {
            format!("arguments of sort {}", sorts.join(", "))
        };
        let result = stated.map_or(String::new(), |sort| format!(" and the result {}", self.describe(sort)));
        Diagnostic::new(Code::TypeMismatch, format!("{name} has no rank for {given}{result}"))
    }
}
