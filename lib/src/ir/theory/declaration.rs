//! Reading and checking `(theory name :sorts (...) :funs (...))`. Other attributes are informal, and are skipped.
//!
//! The standard has no formal way to say "for any index". Here an index may be a parameter of `par`, as in
//! `(par (p) (ff.neg (_ FiniteField p) (_ FiniteField p)))`.
//!
//! A built-in declaration may also add ranks to the standard's functions, and has these attributes:
//!
//! | Attribute | Meaning |
//! |---|---|
//! | `:owner z3` | whose the theory, the sort or the rank is: `z3`, `cvc5`, `both` or `Bitwuzla` |
//! | `:variadic` | the sort's arity is the least number of its arguments |
//! | `:rule` | no rank can express the function's sorts, so `rule.rs` or the typer has code for them |
//! | `:alias f` | typing replaces the function by `f`, for this rank or, without one, always |
//! | `:means term` | typing replaces an application by the term, where `x`, `y` and `z` are the arguments |
//! | `:repaired` | code replaces an application by a standard term |
//! | `:unevaluated` | its value is unknown to the evaluator |

use super::Extension;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Associativity, Builtin, SortConstructor};
use crate::source::Buffer;
use crate::syntax::smtlib::Expression;
use crate::syntax::{NodeKind, Owner};

#[derive(Debug, Default)]
pub struct Declaration {
    sorts: Vec<SortSymbol>,
    /// In the order of their names, and otherwise as declared.
    pub functions: Vec<Function>,
}

#[derive(Debug)]
pub struct SortSymbol {
    name: Box<[u8]>,
    indices: usize,
    pub arity: usize,
    pub is_variadic: bool,
    /// There is none for a user's theory.
    pub source: Option<(Extension, Owner)>,
}

/// What stands for a function in the typed form.
#[derive(Debug)]
pub enum Spelling {
    Own,
    Alias(Box<[u8]>),
    Term(Expression),
}

/// One rank of a function symbol.
#[derive(Debug)]
pub struct Function {
    pub name: Box<[u8]>,
    pub is_indexed: bool,
    /// There is none for a user's theory.
    pub source: Option<(Extension, Owner)>,
    pub spelling: Spelling,
    pub is_evaluated: bool,
    pub(super) identifier: Expression,
    pub(super) parameters: Vec<Expression>,
    pub(super) arguments: Vec<Expression>,
    /// There is none for a rule, or for an alias that holds for every rank.
    pub(super) result: Option<Expression>,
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

/// Where the value of the attribute `keyword` is or would be, if `items` have that attribute.
fn attribute(items: &[Expression], keyword: &str) -> Option<usize> {
    items.iter().position(|item| *item.text == *keyword.as_bytes()).map(|index| index + 1)
}

/// `source`, with the owner that `items` name.
fn owned(source: Option<(Extension, Owner)>, items: &[Expression]) -> Option<(Extension, Owner)> {
    let name = attribute(items, ":owner").and_then(|index| items.get(index)).map(|name| &*name.text);
    let owner = Owner::ALL.into_iter().find(|owner| name == Some(owner.name().as_bytes()));
    let owner = owner.or((name == Some(b"both")).then_some(Owner::Z3AndCvc5));
    source.map(|(extension, default)| (extension, owner.unwrap_or(default)))
}

/// The symbol and the indices of an identifier that is being declared.
fn declared(identifier: &Expression, is_taken: impl Fn(&[u8]) -> bool) -> Result<(&[u8], &[Expression])> {
    let (name, indices) = identifier
        .identifier()
        .ok_or_else(|| expected("a simple symbol, which may have indices", identifier))?;
    if is_taken(name) {
        let message = format!("{} is declared already, here or in the standard", Quoted(name));
        return Err(Diagnostic::new(Code::Redeclaration, message).at(identifier.span));
    }
    Ok((name, indices))
}

impl Declaration {
    /// Reads a user's theory, or that of `extension`.
    pub fn read(text: Buffer, extension: Option<Extension>) -> Result<Declaration> {
        let (mut expressions, mut theory) = (Expression::read(text)?, Declaration::default());
        let whole =
            expressions.pop().ok_or_else(|| Diagnostic::new(Code::Parsing, "the file declares no theory"))?;
        if !expressions.is_empty() || whole.after("theory").is_none_or(<[Expression]>::is_empty) {
            return Err(expected("one `(theory name ...)` and nothing else", &whole));
        }
        let source = owned(extension.map(|extension| (extension, Owner::Z3)), &whole.items);
        let (mut attributes, mut functions) = (whole.items.into_iter().skip(2).peekable(), Vec::new());
        while let Some(keyword) = attributes.next() {
            let value = attributes.next_if(|value| !is_keyword(value));
            match (&*keyword.text, value.map(|list| list.items).filter(|items| !items.is_empty())) {
                (b":sorts", Some(sorts)) => {
                    sorts.iter().try_for_each(|sort| theory.add_sort(sort, source))?
                }
                (b":funs", Some(more)) => functions.extend(more),
                (b":sorts" | b":funs", None) => return Err(expected("a list of declarations", &keyword)),
                _ if is_keyword(&keyword) => {}
                _ => return Err(expected("a keyword", &keyword)),
            }
        }
        functions.into_iter().try_for_each(|function| theory.add_function(function, source))?;
        theory.functions.sort_by(|one, other| one.key().cmp(&other.key()));
        Ok(theory)
    }

    pub(super) fn sort(&self, name: &[u8], indices: usize) -> Option<&SortSymbol> {
        self.sorts.iter().find(|sort| (&*sort.name, sort.indices) == (name, indices))
    }

    pub(super) fn ranks(&self, name: &[u8], is_indexed: bool) -> &[Function] {
        let find = |name: &[u8]| {
            let rest = &self.functions[self.functions.partition_point(|it| it.key() < (name, is_indexed))..];
            &rest[..rest.partition_point(|it| it.key() == (name, is_indexed))]
        };
        let is_of_fields =
            || self.sorts.first().is_some_and(|it| matches!(it.source, Some((Extension::FiniteFields, _))));
        match name {
            b"ffN" if is_of_fields() => &[],
            [b'f', b'f', b'-', digits @ ..] | [b'f', b'f', digits @ ..]
                if NodeKind::of_number(digits) == Some(NodeKind::Numeral) && is_of_fields() =>
            {
                find(b"ffN")
            }
            _ => find(name),
        }
    }

    fn add_sort(&mut self, sort: &Expression, source: Option<(Extension, Owner)>) -> Result<()> {
        let [identifier, arity, attributes @ ..] = &sort.items[..] else {
            return Err(expected("`(identifier arity)`", sort));
        };
        let is_standard =
            |name: &[u8]| (0..=2).any(|count| SortConstructor::standard_arity(name, count).is_some());
        let is_taken = |name: &[u8]| is_standard(name) || self.sorts.iter().any(|it| *it.name == *name);
        let (name, indices) = declared(identifier, |name| source.is_none() && is_taken(name))?;
        self.sorts.push(SortSymbol {
            name: name.into(),
            indices: indices.len(),
            arity: lexical_core::parse(&arity.text).map_err(|_| expected("a numeral", arity))?,
            is_variadic: source.is_some() && attribute(attributes, ":variadic").is_some(),
            source: owned(source, attributes),
        });
        Ok(())
    }

    fn add_function(&mut self, mut function: Expression, source: Option<(Extension, Owner)>) -> Result<()> {
        let mut parameters = Vec::new();
        if let Some([_, _]) = function.after("par") {
            parameters = std::mem::take(&mut function.items[1].items);
            function = function.items.swap_remove(2);
        }
        let count = function.items.iter().position(is_keyword).unwrap_or(function.items.len());
        let mut attributes = function.items.split_off(count);
        let mut arguments = function.items.split_off(count.min(1));
        let result = arguments.pop();
        let Some(identifier) = function.items.pop().filter(|_| result.is_some() || source.is_some()) else {
            return Err(expected("`(identifier sort ... sort)`", &function));
        };
        let is_standard = |name: &[u8]| Builtin::ALL.iter().any(|builtin| builtin.name().as_bytes() == name);
        let (name, indices) = declared(&identifier, |name| source.is_none() && is_standard(name))?;
        // A built-in theory may use the sorts of another, and its tests are its check.
        if source.is_none() {
            check_indices(indices, &parameters)?;
            arguments.iter().chain(&result).try_for_each(|sort| self.check_sort(sort, &parameters))?;
        }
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
            result.as_ref().is_some_and(|result| mentions(result, &parameter.text))
                && !arguments.iter().chain([&identifier]).any(|it| mentions(it, &parameter.text))
        };
        let is_ambiguous =
            parameters.iter().any(is_open) || (source.is_some() && matches!(name, b"const" | b"as-array"));
        let own = |keyword| attribute(&attributes, keyword).filter(|_| source.is_some());
        let (is_evaluated, source) =
            (source.is_some() && own(":unevaluated").is_none(), owned(source, &attributes));
        let spelling = match (own(":alias"), own(":means")) {
            (Some(index), _) => Spelling::Alias(attributes.swap_remove(index).text),
            (_, Some(index)) => Spelling::Term(attributes.swap_remove(index)),
            _ => Spelling::Own,
        };
        self.functions.push(Function {
            name: name.into(),
            is_indexed: !indices.is_empty(),
            source,
            spelling,
            is_evaluated,
            identifier,
            parameters,
            arguments,
            result,
            associativity: associativity.unwrap_or(Associativity::Fixed),
            is_ambiguous,
        });
        Ok(())
    }

    fn check_sort(&self, sort: &Expression, parameters: &[Expression]) -> Result<()> {
        let (head, arguments) = sort.application();
        let (name, indices) = head.identifier().ok_or_else(|| expected("a sort", head))?;
        let arity =
            is_among(head, parameters).then_some(0).or(self.sort(name, indices.len()).map(|it| it.arity));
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
    fn key(&self) -> (&[u8], bool) {
        (&self.name, self.is_indexed)
    }

    /// The function that it is another name for, whatever its arguments are.
    pub fn synonym(&self) -> Option<&[u8]> {
        if let (Spelling::Alias(name), None) = (&self.spelling, &self.result) { Some(name) } else { None }
    }

    /// Whether all its arguments are reals, so that solvers take an integer for each.
    pub fn takes_reals(&self) -> bool {
        self.source.is_some() && self.result.is_some() && self.arguments.iter().all(|it| *it.text == *b"Real")
    }
}
