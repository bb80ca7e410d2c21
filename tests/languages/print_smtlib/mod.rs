//! Properties of `dl-print`'s SMT-LIB, on seeded scripts and on extreme ones.

#[cfg(feature = "external")]
mod external;
mod limits;
mod names;
mod round_trip;
