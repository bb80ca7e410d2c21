//! What the stages share while one script goes by.

use std::sync::Arc;

use super::Signature;
use crate::diagnostic::Findings;
use crate::source::Language;

pub struct Script {
    pub file: Arc<str>,
    /// With the version in force.
    pub language: Language,
    pub signature: Signature,
    pub findings: Findings,
}
