//! The properties of the tools that no single transcript shows, and the documentation against the code.

#[path = "../support/mod.rs"]
mod support;

mod bv_to_int;
mod check;
#[cfg(target_os = "linux")]
mod dialects;
mod dolmen;
mod eval;
mod failures;
mod fast_paths;
mod files;
mod format;
mod jq;
mod layers;
#[cfg(target_os = "linux")]
mod limits;
mod logic;
mod lsp;
mod manual;
mod operators;
mod pipes;
#[cfg(target_os = "linux")]
mod reduce;
mod rewrite;
mod statistics;
