//! The sort of an application of a declared theory's function: its ranks are matched against the arguments.

use foldhash::HashMap;

use super::declaration::{Function, is_among};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Associativity, Signature, Sort, SortConstructor};
use crate::syntax::smtlib::Expression;
use crate::syntax::smtlib::spelling::Indexed;

/// The symbol and the indices of an identifier. One with an index that is no numeral stays whole.
pub(super) fn parts(identifier: &[u8]) -> (&[u8], Vec<&[u8]>) {
    let indexed = Indexed::parse(identifier).and_then(|indexed| {
        let numerals = indexed.indices.get(..indexed.count)?.iter().map(|index| index.numeral());
        Some((indexed.name, numerals.collect::<Option<_>>()?))
    });
    indexed.unwrap_or((identifier, Vec::new()))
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

    fn matches_identifier(&mut self, pattern: &'a Expression, identifier: &[u8]) -> bool {
        let ((name, indices), Some((own, patterns))) = (parts(identifier), pattern.identifier()) else {
            return false;
        };
        (name, indices.len()) == (own, patterns.len())
            && patterns.iter().zip(indices).all(|(pattern, digits)| {
                match is_among(pattern, &self.function.parameters) {
                    true => self.assign(pattern, Value::Numeral(digits.into())),
                    false => *pattern.text == *digits,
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
        !matches!(sorts.constructor(sort), SortConstructor::Symbol(_) | SortConstructor::Parameter(_))
            && self.matches_identifier(head, &identifier)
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
    /// The result of this rank on exactly its own number of arguments.
    fn result(
        &self,
        identifier: &[u8],
        arguments: &[Sort],
        stated: Option<Sort>,
        signature: &mut Signature,
    ) -> Option<Sort> {
        let mut instance = Instance { function: self, values: HashMap::default() };
        let fits = arguments.len() == self.arguments.len()
            && instance.matches_identifier(&self.identifier, identifier)
            && self
                .arguments
                .iter()
                .zip(arguments)
                .all(|(pattern, &sort)| instance.matches(pattern, sort, signature))
            && stated.is_none_or(|sort| instance.matches(&self.result, sort, signature));
        fits.then(|| instance.sort(&self.result, signature))?
    }

    /// Like [`Self::result`], with the further arguments that its attribute allows (section 3.7.1).
    fn result_of_all(
        &self,
        identifier: &[u8],
        arguments: &[Sort],
        stated: Option<Sort>,
        signature: &mut Signature,
    ) -> Option<Sort> {
        let mut binary = |left, right| self.result(identifier, &[left, right], stated, signature);
        match (self.associativity, arguments) {
            (Associativity::Left, [first, rest @ ..]) if rest.len() > 1 => {
                rest.iter().copied().try_fold(*first, binary)
            }
            (Associativity::Right, [rest @ .., last]) if rest.len() > 1 => {
                rest.iter().try_rfold(*last, |right, &left| binary(left, right))
            }
            (Associativity::Chainable | Associativity::Pairwise, [_, _, _, ..]) => {
                arguments.windows(2).try_fold(Sort::BOOL, |_, pair| binary(pair[0], pair[1]))
            }
            _ => self.result(identifier, arguments, stated, signature),
        }
    }
}

impl Signature {
    /// The canonical sort of a declared theory's function on canonical `arguments`. `stated` comes from `as`.
    pub fn declared_result(
        &mut self,
        identifier: &[u8],
        arguments: &[Sort],
        stated: Option<Sort>,
    ) -> Result<Sort> {
        let theories = self.theories.clone();
        let ranks = theories.function(identifier).map_or(Vec::new(), |(_, ranks)| ranks);
        if let Some(sort) =
            ranks.iter().find_map(|rank| rank.result_of_all(identifier, arguments, stated, self))
        {
            return Ok(sort);
        }
        let name = Quoted(identifier);
        if stated.is_none() && theories.is_ambiguous(identifier) {
            let error = Diagnostic::new(Code::AmbiguousSymbol, format!("the sort of {name} is ambiguous"));
            return Err(error.hint("say which with `(as symbol sort)`"));
        }
        let sorts: Vec<String> = arguments.iter().take(10).map(|&sort| self.describe(sort)).collect();
        let given = if sorts.is_empty() {
            "no arguments".to_owned()
        } else {
            format!("arguments of sort {}", sorts.join(", "))
        };
        let result = stated.map_or(String::new(), |sort| format!(" and the result {}", self.describe(sort)));
        Err(Diagnostic::new(Code::TypeMismatch, format!("{name} has no rank for {given}{result}")))
    }
}
