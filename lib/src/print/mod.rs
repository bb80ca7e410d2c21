//! Not written yet.

mod tptp;
