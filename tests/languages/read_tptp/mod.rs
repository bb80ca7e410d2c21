//! Reading TPTP, DIMACS and iCNF: properties over generated problems, and extreme input.

#[cfg(feature = "external")]
mod external;
mod limits;
mod problems;
mod streams;
