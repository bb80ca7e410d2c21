//! Reading TPTP, DIMACS and iCNF: properties over generated problems, and extreme input.

#[path = "../support/mod.rs"]
mod support;

mod limits;
mod problems;
#[cfg(feature = "external")]
mod solvers;
mod streams;
