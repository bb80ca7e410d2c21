//! The first-order part of the theory of datatypes (section 5.3).
//!
//! Nothing is said of a selector on another constructor's value: SMT-LIB leaves that open. Values are acyclic
//! because a field is below its whole in a strict order. That they are all finite, no such axioms can say.

use std::ops::Range;

use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sharing, Sort, SortConstructor, SortSymbolId, SymbolId, TermId, base_name};
use crate::transform::Builder;
use crate::transform::graph::{Auxiliary, DEPTH};

/// Above this many fields or constructors, axioms take a less direct form whose size is linear.
const MAX_DIRECT: usize = 16;

/// How a datatype's fields lead back to the datatypes that were declared with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Recursion {
    None,
    Direct,
    /// Below another sort symbol. Such cycles are not ruled out.
    Nested,
}

struct Field {
    selector: SymbolId,
    sort: Sort,
    recursion: Recursion,
}

/// A constructor applied to variables.
struct Value {
    variables: Vec<TermId>,
    term: TermId,
}

/// The instance of a datatype whose axioms are being built.
struct Instance<'a, 'b> {
    builder: &'a mut Builder<'b>,
    sort: Sort,
    values: Vec<Sort>,
}

/// The axioms for the instance `sort` of `datatype`, which was declared with the sort symbols in `group`.
pub fn of_sort(
    builder: &mut Builder,
    sort: Sort,
    datatype: SortSymbolId,
    group: Range<u32>,
) -> Result<Recursion> {
    let (constructors, whole) =
        (builder.signature.constructors(datatype).to_vec(), builder.variable(b"x", sort));
    let (mut instance, mut recursion) = (Instance::new(builder, sort), Recursion::None);
    let (mut shapes, mut values) = (Vec::new(), Vec::new());
    for constructor in constructors {
        let fields = instance.fields(constructor, &group)?;
        recursion = fields.iter().map(|field| field.recursion).fold(recursion, Ord::max);
        shapes.push(instance.has_shape(whole, constructor, &fields)?);
        values.push(instance.constructor(constructor, &fields)?);
    }
    distinctness(builder, sort, &values)?;
    let some_shape = builder.join(Builtin::Or, &shapes)?;
    builder.assume("exhaustiveness", &[whole], some_shape).map(|()| recursion)
}

/// The definition of `(_ is constructor)` on `sort`.
pub fn tester(builder: &mut Builder, sort: Sort, constructor: SymbolId) -> Result<()> {
    let (whole, mut instance) = (builder.variable(b"x", sort), Instance::new(builder, sort));
    let fields = instance.fields(constructor, &(0..0))?;
    let has_shape = instance.has_shape(whole, constructor, &fields)?;
    let test = builder.node(Head::Tester(constructor), &[whole])?;
    let definition = builder.equal(test, has_shape)?;
    builder.assume("tester", &[whole], definition)
}

/// Replaces each tester by the equation that defines it.
pub fn remove_testers(builder: &mut Builder) -> Result<()> {
    builder.sharing = Sharing::Possible;
    builder.rewrite(|builder, visit| {
        let Head::Tester(constructor) = builder.terms[visit.new].head else { return Ok(visit.new) };
        let whole = builder.arguments(visit.new)[0];
        let mut instance = Instance { sort: builder.terms.sort(whole), values: Vec::new(), builder };
        instance.values = instance.builder.signature.sorts.arguments(instance.sort).to_vec();
        let fields = instance.fields(constructor, &(0..0))?;
        instance.has_shape(whole, constructor, &fields)
    })
}

/// [`Auxiliary::Below`] is a strict order.
pub fn depth_order(builder: &mut Builder) -> Result<()> {
    let [x, y, z] = [b"x", b"y", b"z"].map(|name| builder.variable(name, DEPTH));
    let [x_x, x_y, y_z, x_z] =
        [[x, x], [x, y], [y, z], [x, z]].map(|pair| builder.auxiliary(Auxiliary::Below, &pair));
    let irreflexivity = builder.apply(Builtin::Not, &[x_x])?;
    builder.assume("irreflexivity", &[x], irreflexivity)?;
    let steps = builder.apply(Builtin::And, &[x_y, y_z])?;
    let transitivity = builder.implies(steps, x_z)?;
    builder.assume("transitivity", &[x, y, z], transitivity)
}

impl<'a, 'b> Instance<'a, 'b> {
    fn new(builder: &'a mut Builder<'b>, sort: Sort) -> Instance<'a, 'b> {
        builder.parameters = builder.signature.sorts.parameters_in(&[sort]);
        Instance { sort, values: builder.signature.sorts.arguments(sort).to_vec(), builder }
    }

    fn fields(&mut self, constructor: SymbolId, group: &Range<u32>) -> Result<Vec<Field>> {
        let signature = &mut *self.builder.signature;
        let selectors = signature.selectors(constructor);
        let field = |selector| {
            let (declared, sorts) = (signature.symbol(selector).result, &signature.sorts);
            let is_own =
                matches!(sorts.constructor(declared), SortConstructor::Symbol(id) if group.contains(&id.0));
            let recursion = match sorts.nests(declared, group) {
                true => Recursion::Nested,
                false if is_own => Recursion::Direct,
                false => Recursion::None,
            };
            Ok(Field { selector, sort: signature.instantiate(selector, declared, &self.values)?, recursion })
        };
        selectors.map(field).collect()
    }

    fn apply(&mut self, member: SymbolId, arguments: &[TermId]) -> Result<TermId> {
        self.builder.call(member, &self.values, arguments)
    }

    fn value(&mut self, constructor: SymbolId, fields: &[Field]) -> Result<Value> {
        let variable = |field: &Field| {
            let name = base_name(self.builder.signature.name(field.selector)).to_vec();
            self.builder.variable(&name, field.sort)
        };
        let variables: Vec<TermId> = fields.iter().map(variable).collect();
        Ok(Value { term: self.apply(constructor, &variables)?, variables })
    }

    /// `whole` is `constructor` of its own fields.
    fn has_shape(&mut self, whole: TermId, constructor: SymbolId, fields: &[Field]) -> Result<TermId> {
        let parts: Result<Vec<TermId>> =
            fields.iter().map(|field| self.apply(field.selector, &[whole])).collect();
        let rebuilt = self.apply(constructor, &parts?)?;
        self.builder.equal(whole, rebuilt)
    }

    /// Adds the axioms for selectors, injectivity and acyclicity.
    fn constructor(&mut self, constructor: SymbolId, fields: &[Field]) -> Result<Value> {
        let value = self.value(constructor, fields)?;
        if fields.is_empty() {
            return Ok(value);
        }
        let whole =
            if fields.len() > MAX_DIRECT { self.builder.variable(b"x", self.sort) } else { value.term };
        let (mut selections, mut descents) = (Vec::new(), Vec::new());
        for (field, &variable) in fields.iter().zip(&value.variables) {
            let selected = self.apply(field.selector, &[whole])?;
            selections.push(self.builder.equal(selected, variable)?);
            if field.recursion != Recursion::None && self.builder.signature.datatype(field.sort).is_some() {
                let depths = [variable, whole].map(|term| self.builder.auxiliary(Auxiliary::Depth, &[term]));
                descents.push(self.builder.auxiliary(Auxiliary::Below, &depths));
            }
        }
        self.assume_of("selectors", &value, whole, &selections)?;
        self.injectivity(&value, constructor, fields)?;
        self.assume_of("acyclicity", &value, whole, &descents).map(|()| value)
    }

    /// Assumes `facts` of `whole`, which is the value or a variable for it.
    fn assume_of(
        &mut self,
        kind: &'static str,
        value: &Value,
        whole: TermId,
        facts: &[TermId],
    ) -> Result<()> {
        if facts.is_empty() {
            return Ok(());
        }
        let (mut body, mut variables) = (self.builder.join(Builtin::And, facts)?, value.variables.clone());
        if whole != value.term {
            let is_value = self.builder.equal(whole, value.term)?;
            body = self.builder.implies(is_value, body)?;
            variables.push(whole);
        }
        self.builder.assume(kind, &variables, body)
    }

    fn injectivity(&mut self, value: &Value, constructor: SymbolId, fields: &[Field]) -> Result<()> {
        let (other, builder) = (self.value(constructor, fields)?, &mut *self.builder);
        let pairs = value.variables.iter().zip(&other.variables);
        let equations: Result<Vec<TermId>> =
            pairs.map(|(&left, &right)| builder.equal(left, right)).collect();
        let (wholes, parts) =
            (builder.equal(value.term, other.term)?, builder.join(Builtin::And, &equations?)?);
        let body = builder.implies(wholes, parts)?;
        builder.assume("injectivity", &[&value.variables[..], &other.variables].concat(), body)
    }
}

fn distinctness(builder: &mut Builder, sort: Sort, values: &[Value]) -> Result<()> {
    if values.len() <= MAX_DIRECT {
        for (index, left) in values.iter().enumerate() {
            for right in &values[index + 1..] {
                let differ = builder.apply(Builtin::Distinct, &[left.term, right.term])?;
                builder.assume("distinctness", &[&left.variables[..], &right.variables].concat(), differ)?;
            }
        }
        return Ok(());
    }
    // One function takes all of a constructor's values to one of them, and those differ.
    let mut samples: Vec<TermId> = values.iter().map(|value| value.term).collect();
    if values.iter().any(|value| !value.variables.is_empty()) {
        let tag = builder.fresh("tag", sort, &samples[..1]);
        for (value, sample) in values.iter().zip(&mut samples) {
            *sample = builder.fresh("sample", sort, &[]);
            let tagged = builder.with_arguments(tag, &[value.term])?;
            let equation = builder.equal(tagged, *sample)?;
            builder.assume("distinctness", &value.variables, equation)?;
        }
    }
    let differ = builder.apply(Builtin::Distinct, &samples)?;
    builder.assume("distinctness", &[], differ)
}
