//! Not written yet.

mod domain;
