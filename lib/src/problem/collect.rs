//! Moving a script's statements into a problem, whose signature forgets nothing.

use super::Problem;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::Script;
use crate::transform::{Images, Item, Next, OwnNames, Pass};

pub struct Collector {
    pub problem: Problem,
    has_begun: bool,
    images: Images,
}

impl Collector {
    pub fn new(problem: Problem) -> Collector {
        Collector { problem, has_begun: false, images: Images::default() }
    }
}

impl Pass for Collector {
    fn begin(&mut self, script: &mut Script) -> Result<()> {
        if std::mem::replace(&mut self.has_begun, true) {
            return Err(Diagnostic::new(Code::Usage, "a problem is one script, and the input has a second"));
        }
        let own = &mut self.problem.script;
        (own.file, own.language, own.findings.mode) =
            (script.file.clone(), script.language, script.findings.mode);
        own.signature.theories = script.signature.theories.clone();
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let (images, mut statement) = (&mut self.images, item.statement.clone());
        if statement.command.forgets() {
            images.forget(&script.signature);
        }
        // A name that was used before a `pop` gives way to a fresh one.
        images.catch_up(&script.signature, &mut self.problem.script.signature, &mut OwnNames)?;
        images.apply(&mut statement)?;
        self.problem.statements.push((statement, item.source_map.clone()));
        Ok(())
    }
}
