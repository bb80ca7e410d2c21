//! The sorts that no rank can express: those of tuples, relations, tables, and arrays with several indices.

use num_bigint::BigUint;

use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Sort, SortConstructor, Sorts};
use crate::syntax::smtlib::spelling::Index;

/// Testing a field's order takes cubic time.
const MAX_ORDER_DIGITS: usize = 2000;

impl Sorts {
    /// The arguments of `sort`, if it is made by the declared sort symbol `name`.
    pub fn parts_of(&self, name: &[u8], sort: Sort) -> Option<&[Sort]> {
        let SortConstructor::Declared(index) = self.constructor(sort) else { return None };
        (self.declared_identifier(index) == name).then(|| self.arguments(sort))
    }

    /// The digits of the order of a finite field.
    pub fn field_order(&self, sort: Sort) -> Option<&[u8]> {
        let SortConstructor::Declared(index) = self.constructor(sort) else { return None };
        field_order(self.declared_identifier(index))
    }

    /// The components of a sort of tuples.
    pub fn components(&self, sort: Sort) -> Option<&[Sort]> {
        self.parts_of(b"Tuple", sort).or_else(|| self.parts_of(b"UnitTuple", sort))
    }

    /// The indices and the element of what z3 takes for an array: one with any number of indices, or a set.
    pub fn array_parts(&self, sort: Sort) -> Option<(&[Sort], Sort)> {
        if let Some(element) = self.parts_of(b"Set", sort) {
            return Some((element, Sort::BOOL));
        }
        let is_array =
            self.constructor(sort) == SortConstructor::Array || self.parts_of(b"Array", sort).is_some();
        self.arguments(sort).split_last().filter(|_| is_array).map(|(&element, indices)| (indices, element))
    }

    /// The first `count` domains of a curried map, or all if it has fewer, and what is left of it.
    pub fn uncurried(&self, mut sort: Sort, count: usize) -> (Vec<Sort>, Sort) {
        let mut domains = Vec::new();
        while let Some((domain, range)) =
            self.pair(SortConstructor::Map, sort).filter(|_| domains.len() < count)
        {
            domains.push(domain);
            sort = range;
        }
        (domains, sort)
    }

    /// Whether z3 reads a term of the canonical sort `actual` as one of the array sort `wanted`.
    pub fn is_read_as(&self, mut actual: Sort, mut wanted: Sort) -> bool {
        while actual != wanted {
            let Some((indices, element)) = self.array_parts(wanted) else { return false };
            let (own, range) = match self.array_parts(actual) {
                Some((own, range)) => (own.to_vec(), range),
                None => self.uncurried(actual, indices.len()),
            };
            if own != indices {
                return false;
            }
            (actual, wanted) = (range, element);
        }
        true
    }

    /// The sort of arrays with one index or more.
    pub fn array(&mut self, indices: &[Sort], element: Sort) -> Result<Sort> {
        let parts = [indices, &[element]].concat();
        if indices.len() == 1 {
            self.apply(SortConstructor::Array, &parts)
        } else {
            self.declared(b"Array", &parts)
        }
    }

    /// What a sort symbol of an extension makes of `arguments`. Some are other names for other sorts.
    pub fn of_extension(&mut self, identifier: &[u8], arguments: &[Sort]) -> Result<Sort> {
        let first = arguments.first().map(|&sort| self.canonical(sort));
        match (identifier, first) {
            (b"Tuple", None) => self.declared(b"UnitTuple", &[]),
            (b"Relation" | b"Table", _) => {
                let row = self.of_extension(b"Tuple", arguments)?;
                self.declared(if identifier == b"Table" { b"Bag" } else { b"Set" }, &[row])
            }
            (b"=>", _) if let [indices @ .., element] = arguments => self.array(indices, *element),
            (b"Char", _) => self.declared(b"Unicode", &[]),
            (b"Seq", Some(element)) if self.parts_of(b"Unicode", element).is_some() => Ok(Sort::STRING),
            (b"RegEx", Some(Sort::STRING)) => Ok(Sort::REG_LAN),
            (b"RegEx", Some(other)) if self.parts_of(b"Seq", other).is_none() => {
                Err(Diagnostic::new(Code::TypeMismatch, "`RegEx` takes a sort of strings or of sequences"))
            }
            _ => {
                let known = self.len();
                let sort = self.declared(identifier, arguments)?;
                match field_order(identifier).filter(|_| self.len() > known).map(check_order) {
                    Some(Err(error)) => {
                        self.truncate(known);
                        Err(error)
                    }
                    _ => Ok(sort),
                }
            }
        }
    }
}

/// The digits of `p` in `(_ FiniteField p)`.
pub fn field_order(identifier: &[u8]) -> Option<&[u8]> {
    identifier.strip_prefix(b"(_ FiniteField ")?.strip_suffix(b")")
}

/// The test of Miller and Rabin, which is exact below 10^24 with these bases. cvc5's is probabilistic too.
fn check_order(digits: &[u8]) -> Result<()> {
    if digits.len() > MAX_ORDER_DIGITS {
        let message = format!("the order of this field has more than {MAX_ORDER_DIGITS} digits");
        return Err(Diagnostic::new(Code::LimitReached, message));
    }
    let (order, one) = (BigUint::parse_bytes(digits, 10).unwrap_or_default(), BigUint::from(1u8));
    let passes = |base: u8| {
        let (last, base) = (&order - &one, BigUint::from(base));
        let halvings = last.trailing_zeros().unwrap_or(0);
        let first = base.modpow(&(&last >> halvings), &order);
        let mut squares = std::iter::successors(Some(first.clone()), |power| Some(power * power % &order));
        base == order || first == one || squares.by_ref().take(halvings as usize).any(|power| power == last)
    };
    if order > one && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41].into_iter().all(passes) {
        return Ok(());
    }
    Err(Diagnostic::new(
        Code::BadIndex,
        format!("the order of a finite field is a prime, and {} is none", Quoted(digits)),
    ))
}

/// An application of a function that is declared with `:rule`. All its sorts are canonical.
pub(super) struct Ruled<'a> {
    pub name: &'a [u8],
    pub indices: &'a [Index<'a>],
    pub stated: Option<Sort>,
    pub sorts: &'a mut Sorts,
}

impl Ruled<'_> {
    pub fn result(&mut self, arguments: &[Sort]) -> Option<Sort> {
        let are_formulas = || arguments.iter().all(|&sort| sort == Sort::BOOL);
        let numerals = self.indices.iter().filter_map(|index| index.numeral()).count();
        match (self.name, arguments) {
            (b"at-most" | b"at-least", [_, ..]) if self.indices.len() == 1 => {
                (are_formulas() && numerals == 1).then_some(Sort::BOOL)
            }
            (b"pble" | b"pbge" | b"pbeq", [_, ..]) if self.indices.len() == arguments.len() + 1 => {
                (are_formulas() && numerals == self.indices.len()).then_some(Sort::BOOL)
            }
            (b"mkbv", _) if are_formulas() => Sort::of_width(arguments.len() as u64).ok(),
            (b"fp.to_ieee_bv", &[float]) => match self.sorts.constructor(float) {
                SortConstructor::Float(exponent, significand) => {
                    Some(Sort::bit_vector(exponent + significand))
                }
                _ => None,
            },
            (b"set.comprehension", &[predicate, element]) => {
                let (variables, truth) = self.sorts.uncurried(predicate, usize::MAX);
                let (others, element) = self.sorts.uncurried(element, variables.len());
                (truth == Sort::BOOL && !variables.is_empty() && variables == others).then_some(())?;
                self.make(b"Set", &[element])
            }
            (b"nullable.lift", [function, values @ ..]) if self.indices.is_empty() && !values.is_empty() => {
                let (domains, range) = self.sorts.uncurried(*function, usize::MAX);
                let elements =
                    values.iter().map(|&sort| self.sorts.parts_of(b"Nullable", sort).map(|it| it[0]));
                elements.eq(domains.into_iter().map(Some)).then_some(())?;
                self.make(b"Nullable", &[range])
            }
            (name, _) if name.starts_with(b"tuple") => self.of_tuples(arguments),
            (name, _) if let Some(operation) = name.strip_prefix(b"rel.") => {
                self.of_rows(b"Set", operation, arguments)
            }
            (name, _) if let Some(operation) = name.strip_prefix(b"table.") => {
                self.of_rows(b"Bag", operation, arguments)
            }
            _ => self.of_arrays(arguments),
        }
    }

    fn make(&mut self, name: &[u8], arguments: &[Sort]) -> Option<Sort> {
        self.sorts.of_extension(name, arguments).ok()
    }

    fn positions(&self) -> Option<Vec<usize>> {
        self.indices.iter().map(|index| lexical_core::parse(index.numeral()?).ok()).collect()
    }

    /// The components that the indices pick.
    fn picked(&self, components: &[Sort]) -> Option<Vec<Sort>> {
        self.positions()?.into_iter().map(|position| components.get(position).copied()).collect()
    }

    fn of_tuples(&mut self, arguments: &[Sort]) -> Option<Sort> {
        if self.name == b"tuple" {
            return self.make(b"Tuple", arguments);
        }
        let picked = self.picked(self.sorts.components(*arguments.first()?)?)?;
        match (self.name, arguments, &picked[..]) {
            (b"tuple.select", [_], &[component]) => Some(component),
            (b"tuple.update", &[tuple, value], &[component]) if value == component => Some(tuple),
            (b"tuple.project", [_], _) => self.make(b"Tuple", &picked),
            _ => None,
        }
    }

    /// An operation on relations or on tables, which are a `collection` of tuples.
    fn of_rows(&mut self, collection: &[u8], operation: &[u8], arguments: &[Sort]) -> Option<Sort> {
        let row = |sort: Sort| Some(self.sorts.parts_of(collection, sort)?[0]);
        let columns = |sort: Sort| self.sorts.components(row(sort)?);
        let columns = match (operation, arguments) {
            (b"transpose", &[only]) => columns(only)?.iter().rev().copied().collect(),
            (b"product", &[left, right]) => [columns(left)?, columns(right)?].concat(),
            (b"project", &[only]) => self.picked(columns(only)?)?,
            (b"join", &[left, right]) if collection == b"Set" => {
                let ((last, left), (first, right)) =
                    (columns(left)?.split_last()?, columns(right)?.split_first()?);
                Some([left, right].concat()).filter(|columns| last == first && !columns.is_empty())?
            }
            (b"join" | b"table_join", &[left, right]) => {
                let (left, right) = (columns(left)?, columns(right)?);
                let agrees = |pair: &[usize]| matches!(*pair, [one, other] if left.get(one).is_some_and(|sort| right.get(other) == Some(sort)));
                self.positions()?.chunks(2).all(agrees).then(|| [left, right].concat())?
            }
            (b"group", &[only]) => {
                return self.picked(columns(only)?).and_then(|_| self.make(collection, &[only]));
            }
            (b"aggr", &[function, initial, rows]) => {
                self.picked(columns(rows)?)?;
                (self.sorts.uncurried(function, 2) == (vec![row(rows)?, initial], initial)).then_some(())?;
                return self.make(collection, &[initial]);
            }
            _ => return None,
        };
        let row = self.make(b"Tuple", &columns)?;
        self.make(collection, &[row])
    }

    fn of_arrays(&mut self, arguments: &[Sort]) -> Option<Sort> {
        let sorts = &*self.sorts;
        // The standard has the arrays with one index.
        let wide = |sort: Sort| sorts.array_parts(sort).filter(|(indices, _)| indices.len() > 1);
        match (self.name, arguments) {
            (b"select", [array, given @ ..]) => wide(*array).filter(|it| it.0 == given).map(|it| it.1),
            (b"store", [array, given @ .., value]) => (wide(*array)? == (given, *value)).then_some(*array),
            (b"const", &[value]) => self.stated.filter(|&array| wide(array).is_some_and(|it| it.1 == value)),
            (b"default", &[array]) => sorts.array_parts(array).map(|(_, element)| element),
            (b"as-array", &[function]) => {
                self.stated.filter(|&array| array != function && sorts.is_read_as(function, array))
            }
            (b"map", [function, arrays @ ..]) => {
                let indices = sorts.array_parts(*arrays.first()?)?.0.to_vec();
                let (domains, range) = sorts.uncurried(*function, arrays.len());
                let elements = domains.iter().map(|&domain| Some((&indices[..], domain)));
                arrays.iter().map(|&array| sorts.array_parts(array)).eq(elements).then_some(())?;
                self.sorts.array(&indices, range).ok()
            }
            _ => None,
        }
    }
}
