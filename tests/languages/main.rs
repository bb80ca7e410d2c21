//! Reading and printing each language, on generated input and on extreme input.

#[path = "../support/mod.rs"]
mod support;

mod print_smtlib;
mod print_tptp;
mod read_ae_zf;
mod read_smtlib;
mod read_tptp;
