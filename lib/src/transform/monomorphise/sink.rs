//! The pass as a stage of a pipeline.

use super::{Emit, Monomorphiser, is_query};
use crate::diagnostic::{Code, Result};
use crate::ir::{Command, Script, Statement};
use crate::logic::{Analysed, Analysis, Sink};
use crate::source::Places;
use crate::syntax::Kind;

/// Hands `inner` the script without its polymorphism, and warns once if a query may lack an instance.
///
/// It must come before any pass that turns goals into assertions.
pub struct Monomorphise<S> {
    pub inner: S,
    pass: Monomorphiser,
    /// Whether there has been an assertion since the last query.
    is_unqueried: bool,
    has_warned: bool,
}

impl<S: Sink> Monomorphise<S> {
    pub fn new(inner: S) -> Monomorphise<S> {
        Monomorphise { inner, pass: Monomorphiser::default(), is_unqueried: false, has_warned: false }
    }

    fn warn(&mut self, script: &mut Script) -> Result<()> {
        self.is_unqueried = false;
        match self.pass.doubt().filter(|_| !self.has_warned) {
            Some(warning) => {
                self.has_warned = true;
                script.findings.warn(Code::Incomplete, || warning)
            }
            None => Ok(()),
        }
    }

    /// A script need not end with a query, and its assertions must not vanish for that.
    fn finish(&mut self, analysis: &mut Analysis, script: &mut Script) -> Result<()> {
        if !self.is_unqueried {
            return Ok(());
        }
        self.warn(script)?;
        let emit: &mut Emit =
            &mut |statement, places, script| pass_on(&mut self.inner, analysis, statement, places, script);
        self.pass.instantiate(script, emit)
    }
}

fn pass_on(
    sink: &mut impl Sink,
    analysis: &mut Analysis,
    statement: &Statement,
    places: &Places,
    script: &mut Script,
) -> Result<()> {
    let needs = analysis.needs(statement, script)?;
    sink.statement(&mut Analysed { statement, places, needs, analysis }, script)
}

impl<S: Sink> Sink for Monomorphise<S> {
    fn begin(&mut self, script: &mut Script) -> Result<()> {
        (self.pass, self.is_unqueried, self.has_warned) = Default::default();
        self.inner.begin(script)
    }

    #[inline]
    fn statement(&mut self, item: &mut Analysed, script: &mut Script) -> Result<()> {
        if self.pass.ignores(item.statement) {
            return self.inner.statement(item, script);
        }
        match &item.statement.command {
            Command::Assert(_) => self.is_unqueried = true,
            Command::Request(Kind::Exit) => self.finish(item.analysis, script)?,
            command if is_query(command) => self.warn(script)?,
            _ => {}
        }
        self.pass.statement(item.statement, item.places, script, &mut |statement, places, script| {
            if std::ptr::eq(statement, item.statement) {
                self.inner.statement(item, script)
            } else {
                pass_on(&mut self.inner, item.analysis, statement, places, script)
            }
        })
    }

    fn end(&mut self, script: &mut Script) -> Result<()> {
        self.finish(&mut Analysis::default(), script)?;
        self.inner.end(script)
    }
}
