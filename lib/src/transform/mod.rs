//! Not written yet.

pub(crate) mod goal;
pub(crate) mod rational;
