//! SMT-LIB 2.6 and 2.7.
//!
//! The passes leave only what the standard has. The `writer` makes each statement a line, the `printer`
//! holds the lines in a `part` until the logic is known, and `finish` releases them.

mod application;
mod command;
mod expand;
mod finish;
mod layout;
mod names;
mod part;
mod printer;
mod repair;
mod reserved;
mod sort;
mod spelling;
mod term;
mod variables;
mod writer;

pub(crate) use self::names::Names;
use self::printer::Printer;
use self::repair::Repair;
use super::{Queries, Target};
use crate::diagnostic::Result;
use crate::ir::Script;
use crate::logic::{Analysed, Sink};
use crate::output::Output;
use crate::source::Language;
use crate::transform::Monomorphise;
use crate::transform::goal::Goals;
use crate::transform::rational::Rationals;

pub fn sink(target: Target, queries: Queries, width: Option<usize>, output: Output) -> Box<dyn Sink> {
    let printer = Printer::new(target, queries, width, output);
    let next = Box::new(Rationals::new(Box::new(Repair::new(target, printer))));
    Box::new(Passes { target, passes: Monomorphise::new(Goals { next }), instantiates: false })
}

/// All the passes, or all but the first: that depends on each script's language.
struct Passes {
    target: Target,
    passes: Monomorphise<Goals>,
    instantiates: bool,
}

impl Passes {
    fn first(&mut self) -> &mut dyn Sink {
        if self.instantiates { &mut self.passes } else { &mut self.passes.inner }
    }
}

impl Sink for Passes {
    fn begin(&mut self, script: &mut Script) -> Result<()> {
        self.instantiates = self.target.instantiates(script.language);
        self.first().begin(script)
    }

    fn statement(&mut self, item: &mut Analysed, script: &mut Script) -> Result<()> {
        self.first().statement(item, script)
    }

    fn end(&mut self, script: &mut Script) -> Result<()> {
        self.first().end(script)
    }
}

impl Target {
    /// Whether to do without 2.7 where that is possible. Unless asked for it, only a script in 2.7 gets it.
    fn avoids_2_7(self, input: Language) -> bool {
        self == Target::Smtlib26 || (self == Target::Smtlib && input != Language::Smtlib27)
    }

    /// Whether polymorphic symbols and formulas give way to their instances. TPTP's always do: SMT-LIB
    /// would assert them at `Bool` too, which can make a satisfiable problem unsatisfiable.
    fn instantiates(self, input: Language) -> bool {
        self == Target::Smtlib26
            || input == Language::Tptp
            || (self == Target::Smtlib && !matches!(input, Language::Smtlib26 | Language::Smtlib27))
    }
}
