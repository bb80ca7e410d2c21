//! The elements of the finite fields of prime order.

use std::fmt;
use std::rc::Rc;

use super::{Budget, Integer, Outcome};

/// The least natural number of its class, and the order of the field.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldElement(Rc<(Integer, Integer)>);

impl FieldElement {
    pub fn new(value: &Integer, order: &Integer, budget: &mut Budget) -> Outcome<FieldElement> {
        budget.charge(4)?;
        let residue = value.modulo(order, budget)?.unwrap_or(Integer::ZERO);
        Ok(FieldElement(Rc::new((residue, order.clone()))))
    }

    pub fn neg(&self, budget: &mut Budget) -> Outcome<FieldElement> {
        FieldElement::new(&self.0.0.neg(budget)?, &self.0.1, budget)
    }

    pub fn add(&self, other: &FieldElement, budget: &mut Budget) -> Outcome<FieldElement> {
        FieldElement::new(&self.0.0.add(&other.0.0, budget)?, &self.0.1, budget)
    }

    pub fn mul(&self, other: &FieldElement, budget: &mut Budget) -> Outcome<FieldElement> {
        FieldElement::new(&self.0.0.mul(&other.0.0, budget)?, &self.0.1, budget)
    }
}

impl fmt::Display for FieldElement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "#f{}m{}", self.0.0, self.0.1)
    }
}
