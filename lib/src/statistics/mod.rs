//! What a problem is like: counts for each query, and a fingerprint of the whole.

mod counts;
mod fingerprint;
mod graph;
mod hash;
mod shape;

pub(crate) use self::counts::{Counter, Counts, DECLARATIONS};
pub(crate) use self::fingerprint::Fingerprinter;
pub use self::hash::Fingerprint;
