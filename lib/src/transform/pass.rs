//! The interface of every stage after typing: statements in, statements out, and a last call at the end.

use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Script, Statement};
use crate::logic::{Analysed, Analysis, Needs};
use crate::output::Outlet;
use crate::source::{Origin, Position, SourceMap};
use crate::stream::{Amendments, TypedWriter, write_again};
use crate::syntax;

/// A typed statement on its way through the passes.
pub struct Item<'a> {
    pub statement: &'a Statement,
    pub source_map: &'a SourceMap,
    /// The record that it was read from, up to its places, if that is its typed record too.
    pub record: Option<&'a [u8]>,
    /// A statement that a pass has made has no needs yet, so it cannot inherit those of another.
    needs: Option<(Needs, &'a mut Analysis)>,
}

impl<'a> Item<'a> {
    /// A statement that a pass has made.
    pub fn new(statement: &'a Statement, source_map: &'a SourceMap) -> Item<'a> {
        Item { statement, source_map, record: None, needs: None }
    }

    /// A statement as typing has left it.
    #[inline(always)]
    pub fn typed(analysed: &'a mut Analysed, record: Option<&'a [u8]>) -> Item<'a> {
        let Analysed { statement, source_map, needs, .. } = *analysed;
        Item { statement, source_map, record, needs: Some((needs, analysed.analysis)) }
    }

    /// Appends its record.
    #[inline(always)]
    pub fn write(&self, writer: &mut TypedWriter, out: &mut Vec<u8>, script: &Script) -> Result<()> {
        self.write_in_parts(writer, out, script, &mut |_| {})
    }

    #[inline(always)]
    pub fn write_in_parts(
        &self,
        writer: &mut TypedWriter,
        out: &mut Vec<u8>,
        script: &Script,
        outlet: Outlet,
    ) -> Result<()> {
        let Some(fields) = self.record else {
            return writer.write_in_parts(out, self.statement, &script.signature, self.source_map, outlet);
        };
        write_again(out, fields, self.source_map, outlet);
        Ok(())
    }

    /// The statement with what it needs of a logic, for a pass that [reads that](Pass::reads_needs).
    #[inline(always)]
    pub fn analysed(&mut self) -> Analysed<'_> {
        let (needs, analysis) = self.needs.as_mut().expect("the pass says that it reads needs");
        Analysed { statement: self.statement, source_map: self.source_map, needs: *needs, analysis }
    }
}

/// A well-sorted assertion, without its terms.
pub struct SkimmedItem<'a> {
    pub parsed: &'a syntax::Statement,
    /// Its record up to its places, if it comes from a stream.
    pub record: Option<&'a [u8]>,
    /// They are there for a pass that [writes records](Pass::writes_records).
    pub amendments: Amendments<'a>,
    pub needs: Needs,
}

/// A stage that takes typed statements. A writer is a pass that hands nothing on.
///
/// After an error in the run, a pass gets nothing more.
pub trait Pass {
    /// The passes that `script` must go through first. They are made anew for each script.
    fn prerequisites(&self, _script: &Script) -> Vec<Box<dyn Pass>> {
        Vec::new()
    }

    /// Whether it calls [`Item::analysed`]. Only the last pass may.
    fn reads_needs(&self) -> bool {
        false
    }

    /// Whether it writes the typed stream.
    fn writes_records(&self) -> bool {
        false
    }

    /// Writes records as they are, if it writes the stream and needs to know nothing of them.
    fn verbatim(&mut self, _records: &[u8]) -> Option<Result<()>> {
        None
    }

    /// What an assertion may now need for the pass to take it in [`Self::skimmed`], if it takes any without their
    /// terms. Only a pass that is alone is asked.
    fn skims_within(&self) -> Option<Needs> {
        None
    }

    fn skimmed(&mut self, _item: SkimmedItem) -> Result<()> {
        Ok(())
    }

    /// A script starts. Only the last pass lasts from one script to the next, so only that is told.
    fn begin(&mut self, _script: &mut Script) -> Result<()> {
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()>;

    /// Every script has come whole. Only a printer is told.
    fn finish(&mut self) -> Result<()> {
        Ok(())
    }

    /// The script has come whole.
    fn end(&mut self, _next: &mut Next, _script: &mut Script) -> Result<()> {
        Ok(())
    }

    /// Ends this pass and then the others. One that gives them a signature of its own must lend it here too.
    fn close(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.end(next, script).and_then(|()| next.end(script))
    }
}

/// The warning for a translation that drops constraints.
pub fn incomplete(reason: &str, at: Position) -> Diagnostic {
    let message = format!("{reason}, so an unsatisfiable problem may become satisfiable");
    Diagnostic::new(Code::Incomplete, message).at(at.into())
}

/// The error for a solver's or an unchecked command, which keeps a pass or a target from doing its `job`.
pub fn unchecked(statement: &Statement, source_map: &SourceMap, job: &str) -> Diagnostic {
    let message = match statement.command {
        Command::Solver(command) => {
            format!("cannot {job}: `{}` is a solver's own command", command.kind.name())
        }
        _ => format!("cannot {job}: this command is not checked, and may have any effect"),
    };
    Diagnostic::new(Code::Inexpressible, message).at(source_map.span(Origin::STATEMENT))
}

/// The passes that follow one.
pub struct Next<'a, 'p> {
    passes: &'a mut [Box<dyn Pass>],
    last: Option<&'a mut (dyn Pass + 'p)>,
}

impl<'p> Next<'_, 'p> {
    #[inline(always)]
    fn split(&mut self) -> Option<(&mut dyn Pass, Next<'_, 'p>)> {
        match (self.passes.split_first_mut(), self.last.as_deref_mut()) {
            (Some((first, passes)), last) => Some((&mut **first, Next { passes, last })),
            (None, last) => Some((last?, Next { passes: &mut [], last: None })),
        }
    }

    /// Hands on a statement as it came.
    #[inline(always)]
    pub fn forward(&mut self, item: &mut Item, script: &mut Script) -> Result<()> {
        self.split().map_or(Ok(()), |(pass, mut next)| pass.statement(item, &mut next, script))
    }

    /// Hands on a statement that the pass has made. It must have had its effect on the signature.
    pub fn emit(&mut self, statement: &Statement, source_map: &SourceMap, script: &mut Script) -> Result<()> {
        if cfg!(debug_assertions)
            && let Err(error) = script.signature.check(statement)
        {
            panic!("a pass has made an ill-formed statement: {}", error.message);
        }
        self.forward(&mut Item::new(statement, source_map), script)
    }

    /// Hands on records, if the next pass [takes them](Pass::verbatim).
    #[inline]
    pub fn verbatim(&mut self, records: &[u8]) -> Option<Result<()>> {
        self.split().and_then(|(pass, _)| pass.verbatim(records))
    }

    /// Tells each pass in turn that the script has ended.
    pub fn end(&mut self, script: &mut Script) -> Result<()> {
        self.split().map_or(Ok(()), |(pass, mut next)| pass.close(&mut next, script))
    }
}

/// All that one script goes through before the last pass.
pub struct Passes(Vec<Box<dyn Pass>>);

impl Passes {
    /// `first` and then the prerequisites of `last`, each after its own prerequisites.
    pub fn new(first: Vec<Box<dyn Pass>>, last: &dyn Pass, script: &Script) -> Passes {
        let mut passes = Passes(Vec::new());
        first.into_iter().chain(last.prerequisites(script)).for_each(|pass| passes.add(pass, script));
        if last.reads_needs() && !passes.0.is_empty() {
            passes.0.push(Box::<Analyse>::default());
        }
        passes
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn add(&mut self, pass: Box<dyn Pass>, script: &Script) {
        pass.prerequisites(script).into_iter().for_each(|earlier| self.add(earlier, script));
        self.0.push(pass);
    }

    #[inline(always)]
    pub fn then<'a, 'p>(&'a mut self, last: &'a mut (dyn Pass + 'p)) -> Next<'a, 'p> {
        Next { passes: &mut self.0, last: Some(last) }
    }
}

/// Works out what each statement needs of a logic, as the other passes have left it.
#[derive(Default)]
struct Analyse {
    analysis: Analysis,
    /// Whether a pass has made a statement. From then on, a definition may mean something else than in the input.
    is_changed: bool,
    /// How many symbols the signature had after the last statement.
    symbols: usize,
}

impl Pass for Analyse {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        self.is_changed |= item.needs.is_none();
        let symbols = std::mem::replace(&mut self.symbols, script.signature.symbols().len());
        // Definitions and labels must be seen even so, in case a later statement is changed.
        let is_known = match item.statement.command {
            Command::DeclareFun(_) => !self.is_changed,
            Command::Assert(_) => !self.is_changed && symbols == self.symbols,
            _ => false,
        };
        if is_known {
            return next.forward(item, script);
        }
        let needs = Some((self.analysis.needs(item.statement, script)?, &mut self.analysis));
        next.forward(&mut Item { needs, ..*item }, script)
    }
}
