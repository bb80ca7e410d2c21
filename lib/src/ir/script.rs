//! What the stages share while one script goes by.

use std::sync::Arc;

use super::{Conventions, Signature};
use crate::diagnostic::{Diagnostic, Findings};
use crate::source::{Language, SzsStatus};

pub struct Script {
    pub file: Arc<str>,
    /// With the version in force.
    pub language: Language,
    pub signature: Signature,
    pub findings: Findings,
    /// Why the query in hand may be satisfiable although that of the input is not, if a pass has weakened it.
    pub incompleteness: Option<Diagnostic>,
    /// What the header of a TPTP problem says, until a printer has used it.
    pub status: Option<SzsStatus>,
    /// The bytes of its source text, once that has been read to its end.
    pub length: Option<u64>,
}

impl Script {
    pub fn new(file: Arc<str>, language: Language, findings: Findings) -> Script {
        Script {
            file,
            language,
            signature: Signature::default(),
            findings,
            incompleteness: None,
            status: None,
            length: None,
        }
    }

    #[inline]
    pub fn conventions(&self) -> Conventions {
        Conventions::of(self.language)
    }
}
