//! Reading and checking `(theory name :sorts (...) :funs (...))`. Other attributes are informal, and are skipped.
//!
//! The standard has no formal way to say "for any index". Here an index may be a parameter of `par`, as in
//! `(par (p) (ff.neg (_ FiniteField p) (_ FiniteField p)))`.

use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Associativity, Builtin, SortConstructor};
use crate::source::Buffer;
use crate::syntax::NodeKind;
use crate::syntax::smtlib::Expression;

/// As many as an indexed identifier is taken apart into.
const MAX_INDICES: usize = 2;

#[derive(Debug, Default)]
pub struct Declaration {
    /// The name of each sort symbol, the number of its indices, and its arity.
    sorts: Vec<(Box<[u8]>, usize, usize)>,
    pub functions: Vec<Function>,
}

/// One rank of a function symbol.
#[derive(Debug)]
pub struct Function {
    pub(super) identifier: Expression,
    pub(super) parameters: Vec<Expression>,
    pub(super) arguments: Vec<Expression>,
    pub(super) result: Expression,
    pub(super) associativity: Associativity,
    /// Whether the result has a parameter that the indices and the arguments leave open.
    pub(super) is_ambiguous: bool,
}

fn expected(what: &str, found: &Expression) -> Diagnostic {
    Diagnostic::new(Code::Parsing, format!("a theory declaration needs {what} here")).at(found.span)
}

fn is_keyword(expression: &Expression) -> bool {
    expression.kind == Some(NodeKind::Keyword)
}

fn mentions(expression: &Expression, name: &[u8]) -> bool {
    *expression.text == *name || expression.items.iter().any(|item| mentions(item, name))
}

/// The symbol and the indices of an identifier that is being declared.
fn declared(identifier: &Expression, is_taken: impl Fn(&[u8]) -> bool) -> Result<(&[u8], &[Expression])> {
    let parts = identifier.identifier().filter(|(_, indices)| indices.len() <= MAX_INDICES);
    let (name, indices) =
        parts.ok_or_else(|| expected("a simple symbol, with at most two indices", identifier))?;
    if is_taken(name) {
        let message = format!("{} is declared already, here or in the standard", Quoted(name));
        return Err(Diagnostic::new(Code::Redeclaration, message).at(identifier.span));
    }
    Ok((name, indices))
}

impl Declaration {
    pub fn read(text: Buffer) -> Result<Declaration> {
        let (mut expressions, mut theory) = (Expression::read(text)?, Declaration::default());
        let whole =
            expressions.pop().ok_or_else(|| Diagnostic::new(Code::Parsing, "the file declares no theory"))?;
        if !expressions.is_empty() || whole.after("theory").is_none_or(<[Expression]>::is_empty) {
            return Err(expected("one `(theory name ...)` and nothing else", &whole));
        }
        let (mut attributes, mut functions) = (whole.items.into_iter().skip(2).peekable(), Vec::new());
        while let Some(keyword) = attributes.next() {
            let value = attributes.next_if(|value| !is_keyword(value));
            match (&*keyword.text, value.map(|list| list.items).filter(|items| !items.is_empty())) {
                (b":sorts", Some(sorts)) => sorts.iter().try_for_each(|sort| theory.add_sort(sort))?,
                (b":funs", Some(more)) => functions.extend(more),
                (b":sorts" | b":funs", None) => return Err(expected("a list of declarations", &keyword)),
                _ if is_keyword(&keyword) => {}
                _ => return Err(expected("a keyword", &keyword)),
            }
        }
        functions.into_iter().try_for_each(|function| theory.add_function(function)).map(|()| theory)
    }

    pub(super) fn arity(&self, name: &[u8], indices: usize) -> Option<usize> {
        self.sorts.iter().find(|sort| (&*sort.0, sort.1) == (name, indices)).map(|sort| sort.2)
    }

    fn add_sort(&mut self, sort: &Expression) -> Result<()> {
        let [identifier, arity, ..] = &sort.items[..] else {
            return Err(expected("`(identifier arity)`", sort));
        };
        let is_standard = |name: &[u8]| {
            (0..=MAX_INDICES).any(|count| SortConstructor::standard_arity(name, count).is_some())
        };
        let (name, indices) =
            declared(identifier, |name| is_standard(name) || self.sorts.iter().any(|it| *it.0 == *name))?;
        let arity = lexical_core::parse(&arity.text).map_err(|_| expected("a numeral", arity))?;
        self.sorts.push((name.into(), indices.len(), arity));
        Ok(())
    }

    fn add_function(&mut self, mut function: Expression) -> Result<()> {
        let mut parameters = Vec::new();
        if let Some([_, _]) = function.after("par") {
            parameters = std::mem::take(&mut function.items[1].items);
            function = function.items.swap_remove(2);
        }
        let count = function.items.iter().position(is_keyword).unwrap_or(function.items.len());
        let attributes = function.items.split_off(count);
        let mut arguments = function.items.split_off(count.min(1));
        let (Some(identifier), Some(result)) = (function.items.pop(), arguments.pop()) else {
            return Err(expected("`(identifier sort ... sort)`", &function));
        };
        let is_standard = |name: &[u8]| Builtin::ALL.iter().any(|builtin| builtin.name().as_bytes() == name);
        declared(&identifier, is_standard).and_then(|(_, indices)| check_indices(indices, &parameters))?;
        arguments.iter().chain([&result]).try_for_each(|sort| self.check_sort(sort, &parameters))?;
        let associativity = attributes.iter().find_map(|attribute| match &*attribute.text {
            b":left-assoc" => Some(Associativity::Left),
            b":right-assoc" => Some(Associativity::Right),
            b":chainable" => Some(Associativity::Chainable),
            b":pairwise" => Some(Associativity::Pairwise),
            _ => None,
        });
        if associativity.is_some() && arguments.len() != 2 {
            return Err(expected("two arguments for this attribute", &function));
        }
        let is_open = |parameter: &Expression| {
            mentions(&result, &parameter.text)
                && !arguments.iter().chain([&identifier]).any(|it| mentions(it, &parameter.text))
        };
        let (is_ambiguous, associativity) =
            (parameters.iter().any(is_open), associativity.unwrap_or(Associativity::Fixed));
        self.functions.push(Function {
            identifier,
            parameters,
            arguments,
            result,
            associativity,
            is_ambiguous,
        });
        Ok(())
    }

    fn check_sort(&self, sort: &Expression, parameters: &[Expression]) -> Result<()> {
        let (head, arguments) = sort.application();
        let (name, indices) = head.identifier().ok_or_else(|| expected("a sort", head))?;
        let arity = is_among(head, parameters).then_some(0).or(self.arity(name, indices.len()));
        let (code, fault) = match arity.or(SortConstructor::standard_arity(name, indices.len())) {
            Some(arity) if arity == arguments.len() => {
                check_indices(indices, parameters)?;
                return arguments.iter().try_for_each(|argument| self.check_sort(argument, parameters));
            }
            Some(arity) => (Code::BadSortArity, format!("has the arity {arity}")),
            None => (Code::UnboundId, "is not declared".to_owned()),
        };
        Err(Diagnostic::new(code, format!("the sort {} {fault}", Quoted(name))).at(sort.span))
    }
}

pub(super) fn is_among(symbol: &Expression, parameters: &[Expression]) -> bool {
    symbol.kind == Some(NodeKind::Symbol) && parameters.iter().any(|parameter| parameter.text == symbol.text)
}

fn check_indices(indices: &[Expression], parameters: &[Expression]) -> Result<()> {
    let fault =
        indices.iter().find(|index| index.kind != Some(NodeKind::Numeral) && !is_among(index, parameters));
    fault.map_or(Ok(()), |index| Err(expected("a numeral or a parameter", index)))
}

impl Function {
    pub fn name(&self) -> &[u8] {
        self.identifier.identifier().map_or(b"", |(name, _)| name)
    }

    pub(super) fn is(&self, name: &[u8], indices: usize) -> bool {
        self.identifier
            .identifier()
            .is_some_and(|(own, own_indices)| (own, own_indices.len()) == (name, indices))
    }
}
