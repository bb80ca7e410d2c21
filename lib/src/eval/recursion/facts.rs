//! What the conditions around a term tell of the sizes of values.

use foldhash::{HashMap, HashSet};

use super::linear::{Atom, Linear, Prover};
use crate::eval::theory;
use crate::eval::value::Value;
use crate::ir::{Builtin, Head, Indices, Signature, Sort, Statement, SymbolId, SymbolKind, TermId, Terms};

/// How many nodes are looked at for one size, and for one condition.
const MAX_SIZE_NODES: u32 = 64;
const MAX_CONDITION_NODES: usize = 256;
/// Further comparisons are not assumed, so that a deep nest of them takes linear time.
const MAX_INEQUALITIES: usize = 96;

/// In a set of parameters: any other variable, or a parameter that has no bit.
const OTHER: u64 = 1 << 63;

/// The set that has the parameter at `position`, or the empty set if it has no bit.
pub fn singleton(position: usize) -> u64 {
    if position < 63 { 1 << position } else { 0 }
}

#[derive(PartialEq, Eq, Hash)]
enum Operator<'a> {
    Builtin(Builtin, Indices),
    Symbol(SymbolId, &'a [Sort]),
    Literal(&'a [u8]),
}

/// What holds of a term wherever it stands.
#[derive(Clone, Copy)]
pub struct Summary {
    /// The first term that is the same but for `let`. That of a variable which has no value is its binding.
    pub original: TermId,
    parameters: u64,
    /// Whether it calls a definition of the group, itself or through a variable of `let`.
    pub has_call: bool,
}

/// A term, a constructor, and whether that has built it.
type Test = (TermId, SymbolId, bool);

/// How many inequalities and tests are known.
pub type Mark = (usize, usize);

pub struct Facts<'a> {
    terms: &'a Terms,
    signature: &'a Signature,
    pub prover: &'a mut Prover,
    summaries: Vec<Summary>,
    /// By binding.
    pub positions: HashMap<TermId, usize>,
    /// For each variable of a constructor's pattern, the term that is matched.
    wholes: HashMap<TermId, TermId>,
    /// Forms that are not negative.
    pub inequalities: Vec<Linear>,
    tests: HashSet<Test>,
    /// The tests in their order.
    trail: Vec<Test>,
    nodes_left: u32,
}

impl<'a> Facts<'a> {
    pub fn new(
        statement: &'a Statement,
        signature: &'a Signature,
        group: &HashSet<SymbolId>,
        prover: &'a mut Prover,
    ) -> Facts<'a> {
        let terms = &statement.terms;
        let variables = statement.definitions.iter().map(|definition| terms.list(definition.variables));
        let mut facts = Facts {
            terms,
            signature,
            prover,
            summaries: Vec::with_capacity(terms.nodes().len()),
            positions: variables.flat_map(|bindings| bindings.iter().copied().zip(0..)).collect(),
            wholes: HashMap::default(),
            inequalities: Vec::new(),
            tests: HashSet::default(),
            trail: Vec::new(),
            nodes_left: 0,
        };
        facts.summarise(group);
        facts
    }

    fn summarise(&mut self, group: &HashSet<SymbolId>) {
        let terms = self.terms;
        let mut aliases: HashMap<TermId, TermId> = HashMap::default();
        for term in terms.nodes() {
            let (Head::Match, [matched, cases @ ..]) = (term.head, terms.arguments(term)) else { continue };
            for case in cases.iter().map(|&case| &terms[case]) {
                let bound = if case.head == Head::Case(None) { &mut aliases } else { &mut self.wholes };
                bound.extend(terms.arguments(case).iter().rev().skip(1).map(|&binding| (binding, *matched)));
            }
        }
        let mut originals: HashMap<(Operator, Sort, Vec<TermId>), TermId> = HashMap::default();
        for (id, term) in (0..).map(TermId).zip(terms.nodes()) {
            let arguments = terms.arguments(term);
            let parts = || arguments.iter().map(|&argument| self.summary(argument));
            let is_call = matches!(term.head, Head::Symbol(symbol, _) if group.contains(&symbol));
            let has_call = is_call || parts().any(|part| part.has_call);
            let parameters = parts().fold(if is_call { OTHER } else { 0 }, |set, part| set | part.parameters);
            let own = Summary { original: id, parameters, has_call };
            let mut shared = |operator: Operator<'a>| {
                let key = (operator, term.sort, parts().map(|part| part.original).collect());
                Summary { original: *originals.entry(key).or_insert(id), ..own }
            };
            let summary = match (term.head, arguments) {
                (Head::Builtin(builtin, indices), _) => shared(Operator::Builtin(builtin, indices)),
                (Head::Symbol(symbol, sorts), _) => shared(Operator::Symbol(symbol, terms.sorts(sorts))),
                (Head::Number(text) | Head::BitVector(text) | Head::String(text), _) => {
                    shared(Operator::Literal(terms.text(text)))
                }
                (Head::Variable(source), _)
                | (Head::Binding(..) | Head::Annotated, &[source, ..])
                | (Head::Let, &[.., source]) => self.summary(source),
                (Head::Binding(..), _) => match aliases.get(&id).filter(|&&matched| matched < id) {
                    Some(&matched) => Summary { has_call: false, ..self.summary(matched) },
                    None => {
                        let own_set = self.positions.get(&id).map(|&position| singleton(position));
                        Summary { parameters: own_set.filter(|&set| set != 0).unwrap_or(OTHER), ..own }
                    }
                },
                _ => own,
            };
            self.summaries.push(summary);
        }
    }

    pub fn summary(&self, id: TermId) -> Summary {
        self.summaries[id.0 as usize]
    }

    /// The head and the arguments of what a term stands for.
    fn view(&self, id: TermId) -> (Head, &'a [TermId]) {
        let term = &self.terms[self.summary(id).original];
        (term.head, self.terms.arguments(term))
    }

    pub fn mark(&self) -> Mark {
        (self.inequalities.len(), self.trail.len())
    }

    pub fn retract(&mut self, (inequalities, tests): Mark) {
        self.inequalities.truncate(inequalities);
        self.trail.drain(tests..).for_each(|test| _ = self.tests.remove(&test));
    }

    pub fn assume_test(&mut self, tested: TermId, constructor: SymbolId, truth: bool) {
        let test = (self.summary(tested).original, constructor, truth);
        self.trail.extend(self.tests.insert(test).then_some(test));
    }

    fn is_built_by(&self, term: TermId, constructor: SymbolId) -> bool {
        let knows = |symbol, truth| self.tests.contains(&(self.summary(term).original, symbol, truth));
        knows(constructor, true)
            || self.signature.datatype(self.terms.sort(term)).is_some_and(|datatype| {
                self.signature
                    .constructors(datatype)
                    .iter()
                    .all(|&other| other == constructor || knows(other, false))
            })
    }

    /// Takes note that `greater >= lesser + gap`.
    fn note(&mut self, greater: &Linear, lesser: &Linear, gap: i128) {
        let fact = greater.excess(lesser, gap).filter(|fact| !fact.coefficients.is_empty());
        let is_new = |fact: &Linear| !self.inequalities.contains(fact);
        let fact =
            fact.filter(|_| self.prover.0.charge(self.inequalities.len() as u64).is_ok()).filter(is_new);
        self.inequalities.extend(fact);
    }

    fn exceeds(&mut self, greater: &Linear, lesser: &Linear, gap: i128) -> bool {
        self.prover.exceeds(greater, lesser, gap, &self.inequalities)
    }

    /// Assumes what follows from a formula's truth value whatever the definitions of the group are.
    pub fn assume(&mut self, formula: TermId, truth: bool) {
        let mut pending = vec![(formula, truth)];
        for _ in 0..MAX_CONDITION_NODES {
            let Some((formula, truth)) = pending.pop() else { break };
            match self.view(formula) {
                (Head::Builtin(Builtin::Not, _), &[operand]) => pending.push((operand, !truth)),
                (
                    Head::Builtin(connective @ (Builtin::And | Builtin::Or | Builtin::Implies), _),
                    operands,
                ) if truth == (connective == Builtin::And) => {
                    let is_premise = |index| connective == Builtin::Implies && index + 1 < operands.len();
                    let first = operands.iter().enumerate().take(MAX_CONDITION_NODES);
                    pending
                        .extend(first.rev().map(|(index, &operand)| (operand, truth || is_premise(index))));
                }
                _ if self.summary(formula).has_call => {}
                (Head::Tester(constructor), &[tested]) => self.assume_test(tested, constructor, truth),
                (Head::Builtin(relation, _), operands) if truth || operands.len() == 2 => {
                    for pair in operands.windows(2).take(MAX_INEQUALITIES) {
                        self.assume_relation(relation, pair[0], pair[1], truth);
                    }
                }
                _ => {}
            }
        }
    }

    fn assume_relation(&mut self, relation: Builtin, left: TermId, right: TermId, truth: bool) -> Option<()> {
        use Builtin::*;
        let (greater, lesser, is_strict) = match relation {
            Equal | Distinct => return self.assume_equality(left, right, truth == (relation == Equal)),
            Gt | Ge | BvUgt | BvUge | BvSgt | BvSge => (left, right, matches!(relation, Gt | BvUgt | BvSgt)),
            Lt | Le | BvUlt | BvUle | BvSlt | BvSle => (right, left, matches!(relation, Lt | BvUlt | BvSlt)),
            StrContains if truth => (left, right, false),
            StrPrefixOf | StrSuffixOf if truth => (right, left, false),
            _ => return None,
        };
        let (greater, lesser) = if truth { (greater, lesser) } else { (lesser, greater) };
        let (greater, lesser) = self.sizes(greater, lesser)?;
        // From a value without a sign upward, the signed order is the unsigned one.
        if matches!(relation, BvSgt | BvSge | BvSlt | BvSle) {
            let half = modulus(self.terms.sort(left))? / 2;
            self.exceeds(&half.into(), &lesser, 1).then_some(())?;
        }
        self.note(&greater, &lesser, (is_strict == truth).into());
        Some(())
    }

    fn assume_equality(&mut self, left: TermId, right: TermId, truth: bool) -> Option<()> {
        for (tested, other) in [(left, right), (right, left)] {
            if let (Head::Symbol(symbol, _), fields) = self.view(other)
                && matches!(self.signature.symbol(symbol).kind, SymbolKind::Constructor(_))
                && (truth || fields.is_empty())
            {
                self.assume_test(tested, symbol, truth);
            }
        }
        let sort = self.terms.sort(left);
        let is_number = sort == Sort::INT || sort.width().is_some();
        let (left, right) = (is_number || sort == Sort::STRING).then(|| self.sizes(left, right))??;
        for (greater, lesser) in [(&left, &right), (&right, &left)] {
            // Different strings may have the same length, unless one is empty.
            if truth || ((is_number || lesser.as_constant() == Some(0)) && self.exceeds(greater, lesser, 0)) {
                self.note(greater, lesser, (!truth).into());
            }
        }
        Some(())
    }

    fn sizes(&mut self, left: TermId, right: TermId) -> Option<(Linear, Linear)> {
        (self.inequalities.len() < MAX_INEQUALITIES).then(|| self.size(left).zip(self.size(right)))?
    }

    fn is_data(&self, term: TermId) -> bool {
        self.signature.datatype(self.terms.sort(term)).is_some()
    }

    /// An integer itself, the unsigned value of a bit-vector, the length of a string, or the number of
    /// constructors in a datatype's value. What is known of the atoms in it joins the inequalities.
    pub fn size(&mut self, id: TermId) -> Option<Linear> {
        self.nodes_left = MAX_SIZE_NODES;
        self.measure(id)
    }

    fn measure(&mut self, id: TermId) -> Option<Linear> {
        let (sort, Summary { original, parameters, .. }) = (self.terms.sort(id), self.summary(id));
        if !(sort == Sort::INT || sort == Sort::STRING || sort.width().is_some() || self.is_data(id)) {
            return None;
        }
        self.nodes_left = self.nodes_left.checked_sub(1)?;
        let position = self.positions.get(&original);
        let atom = Linear::from(position.map_or(Atom::Term(original, parameters), |&at| Atom::Parameter(at)));
        if let Some(size) = self.expand(original) {
            return Some(size);
        }
        if sort != Sort::INT {
            self.note(&atom, &0.into(), 0);
        }
        if let Some(modulus) = modulus(sort) {
            self.note(&modulus.into(), &atom, 1);
        }
        self.bound(original, &atom);
        Some(atom)
    }

    /// The size of a term, where it is linear in those of its arguments.
    fn expand(&mut self, id: TermId) -> Option<Linear> {
        use Builtin::*;
        match self.view(id) {
            (Head::Builtin(StrLen | UbvToInt, _), &[operand]) => self.measure(operand),
            (Head::Builtin(Neg, _), &[operand]) => self.measure(operand)?.times(-1),
            (Head::Builtin(Mul, _), &[left, right]) => {
                let (left, right) = (self.measure(left)?, self.measure(right)?);
                left.as_constant()
                    .map_or_else(|| left.times(right.as_constant()?), |factor| right.times(factor))
            }
            (Head::Builtin(operator @ (Add | Sub | StrConcat | BvAdd | BvSub), _), [first, rest @ ..]) => {
                let (sign, first) =
                    (if matches!(operator, Sub | BvSub) { -1 } else { 1 }, self.measure(*first)?);
                let sum =
                    rest.iter().try_fold(first, |sum, &operand| sum.add(sign, &self.measure(operand)?))?;
                let does_not_wrap = match operator {
                    BvAdd => self.exceeds(&modulus(self.terms.sort(id))?.into(), &sum, 1),
                    BvSub => self.exceeds(&sum, &0.into(), 0),
                    _ => true,
                };
                does_not_wrap.then_some(sum)
            }
            (Head::Symbol(symbol, _), fields)
                if matches!(self.signature.symbol(symbol).kind, SymbolKind::Constructor(_)) =>
            {
                fields.iter().try_fold(Linear::from(1), |sum, &field| {
                    // A sort parameter may stand for a datatype.
                    if self.is_data(field) || self.signature.sorts.has_parameters(self.terms.sort(field)) {
                        sum.add(1, &self.measure(field)?)
                    } else {
                        Some(sum)
                    }
                })
            }
            _ => {
                Some(Linear::from(match theory::literal(self.terms, &self.terms[id], &mut self.prover.0)? {
                    Value::Integer(number) => i128::from(number.to_i64()?),
                    Value::BitVector(bits) => bits.to_u64()?.into(),
                    Value::String(word) => word.len() as i128,
                    _ => return None,
                }))
            }
        }
    }

    /// Takes note of how `size`, which is that of the term `id`, compares with those of its arguments.
    fn bound(&mut self, id: TermId, size: &Linear) -> Option<()> {
        use Builtin::*;
        let zero = Linear::default();
        match self.view(id) {
            (Head::Builtin(operator @ (Div | BvUdiv | BvLshr), _), &[dividend, divisor]) => {
                let mut divisor = self.measure(divisor)?.as_constant().filter(|&divisor| divisor > 0)?;
                if operator == BvLshr {
                    divisor = 2_i128.checked_pow(divisor.try_into().ok()?)?;
                }
                let (dividend, multiple) = (self.measure(dividend)?, size.times(divisor)?);
                self.note(&dividend, &multiple, 0);
                self.note(&multiple, &dividend, 1 - divisor);
            }
            (Head::Builtin(Mod | BvUrem, _), &[_, divisor]) => {
                let divisor = self.measure(divisor).filter(|divisor| self.exceeds(divisor, &zero, 1))?;
                self.note(size, &zero, 0);
                self.note(&divisor, size, 1);
            }
            (Head::Builtin(StrSubstr, _), &[whole, start, count]) => {
                let whole = self.measure(whole)?;
                let rest = self.measure(start).and_then(|start| whole.excess(&start, 0));
                for limit in [Some(whole), rest, self.measure(count)].into_iter().flatten() {
                    if self.exceeds(&limit, &zero, 0) {
                        self.note(&limit, size, 0);
                    }
                }
            }
            (head, arguments) if self.is_data(id) => {
                let whole = match (head, arguments) {
                    // On another constructor, a selector may give anything.
                    (Head::Symbol(selector, _), &[whole])
                        if let SymbolKind::Selector(constructor) = self.signature.symbol(selector).kind =>
                    {
                        self.is_built_by(whole, constructor).then_some(whole)?
                    }
                    _ => *self.wholes.get(&id)?,
                };
                let whole = self.measure(whole)?;
                self.note(&whole, size, 1);
            }
            _ => {}
        }
        Some(())
    }
}

/// The number of values of a bit-vector sort.
fn modulus(sort: Sort) -> Option<i128> {
    2_i128.checked_pow(sort.width()?)
}
