//! Properties of `dl-print`'s SMT-LIB, on seeded scripts and on extreme ones.

#[path = "../support/mod.rs"]
mod support;

mod limits;
mod names;
mod round_trip;
#[cfg(feature = "external")]
mod solvers;
