//! A whole problem in memory, to build, change and write out.
//!
//! Nothing in a [`Problem`] goes out of scope, so each symbol has one number and one name for good, even in a
//! script with `push` and `pop`. Jobs that need only one statement at a time should use [`crate::typed`] instead.
//!
//! ```
//! use dl::problem::Problem;
//! use dl::typed::{Operator, SortId};
//!
//! let mut problem = Problem::new();
//! let p = problem.declare_fun("p", &[], SortId::BOOL)?;
//! problem.assert(|terms| {
//!     let p = terms.call(p, &[])?;
//!     terms.apply(Operator::Not, &[p])
//! })?;
//! let mut text = Vec::new();
//! problem.print(dl::Target::Dimacs, &mut text)?;
//! assert_eq!(text, b"c 1 p\np cnf 1 1\n-1 0\n");
//! # Ok::<(), dl::Diagnostic>(())
//! ```

mod build;
mod builder;
mod collect;
mod uses;

use std::io::{self, Write};

pub use self::builder::Builder;
use self::collect::Collector;
pub use self::uses::Uses;
use crate::diagnostic::{Diagnostic, Findings, Mode, Result, Severity, Status, WarningPolicy};
use crate::ir::{Script, Statement};
use crate::pipeline::{Input, Job, Options, PrintOptions, Target, upstream_failure};
use crate::source::{Language, SourceMap};
use crate::stream::{self, Header, Stage, TypedWriter};
use crate::transform::Rewrite;
use crate::typed;

/// The statements of one script, with the signature of all that they declare.
pub struct Problem {
    script: Script,
    statements: Vec<(Statement, SourceMap)>,
    /// The declared theories that it was read with.
    theories: Vec<Input>,
}

impl Default for Problem {
    fn default() -> Problem {
        Problem::new()
    }
}

/// Runs a job, and gives its warnings or else its first error.
pub(crate) fn run(
    input: Input,
    options: Options,
    work: impl FnOnce(Job) -> Status,
) -> Result<Vec<Diagnostic>> {
    let (mut diagnostics, output) = (Vec::new(), Box::new(io::sink()));
    let status = work(Job::new(vec![input], options, output, |found| diagnostics.push(found.clone())));
    match diagnostics.iter().find(|found| found.severity == Severity::Error) {
        Some(error) => Err(error.clone()),
        None if status == Status::SUCCESS => Ok(diagnostics),
        None => Err(upstream_failure()),
    }
}

impl Problem {
    /// An empty problem in SMT-LIB 2.7. It sets no logic, so the printer chooses one.
    pub fn new() -> Problem {
        let script = Script::new(
            "<problem>".into(),
            Language::Smtlib27,
            Findings::new(Mode::Strict, WarningPolicy::default()),
        );
        Problem { script, statements: Vec::new(), theories: Vec::new() }
    }

    /// Reads and types one script, in any language or as a stream. The warnings come with it.
    pub fn read(input: Input, options: Options) -> Result<(Problem, Vec<Diagnostic>)> {
        let mut collector = Collector::new(Problem { theories: options.theories.clone(), ..Problem::new() });
        let warnings = run(input, options, |job| job.feed(&mut collector))?;
        Ok((collector.problem, warnings))
    }

    pub(crate) fn into_parts(self) -> (Script, impl ExactSizeIterator<Item = Statement>) {
        (self.script, self.statements.into_iter().map(|(statement, _)| statement))
    }

    /// Its statements, in order.
    pub fn statements(&self) -> impl ExactSizeIterator<Item = typed::Statement<'_>> {
        let signature = &self.script.signature;
        self.statements.iter().map(move |(statement, source_map)| typed::Statement {
            statement,
            source_map,
            signature,
        })
    }

    /// Keeps the statements with these numbers, in this order. [`Self::uses`] tells which a statement needs before
    /// it; a problem that lacks one is refused when it is next read or printed.
    ///
    /// # Panics
    ///
    /// If a number is that of no statement.
    pub fn select(&mut self, numbers: impl IntoIterator<Item = usize>) {
        self.statements = numbers.into_iter().map(|number| self.statements[number].clone()).collect();
    }

    /// The problem as a typed stream, for a [`Job`] to find its logic or to check a model of it.
    pub fn input(&self) -> Result<Input> {
        let (Script { file, language, signature, findings, .. }, mut writer) =
            (&self.script, TypedWriter::default());
        let (header, mut out) = (
            Header {
                stage: Stage::Typed(findings.mode),
                language: *language,
                file: file.clone(),
                status: None,
            },
            Vec::new(),
        );
        stream::write_begin(&mut out, &header);
        self.statements
            .iter()
            .try_for_each(|(statement, map)| writer.write(&mut out, statement, signature, map))?;
        stream::write_end(&mut out);
        Ok(Input::Bytes(out.into()))
    }

    fn options(&self, rewrites: &[Rewrite]) -> Options {
        Options { theories: self.theories.clone(), rewrites: rewrites.to_vec(), ..Options::default() }
    }

    /// The problem after these passes, with their warnings. Its symbols are numbered anew.
    pub fn rewritten(&self, rewrites: &[Rewrite]) -> Result<(Problem, Vec<Diagnostic>)> {
        Problem::read(self.input()?, self.options(rewrites))
    }

    /// Writes it in the language `target`, and gives the warnings. After an error, nothing has been written.
    pub fn print(&self, target: Target, writer: &mut impl Write) -> Result<Vec<Diagnostic>> {
        let options = PrintOptions { target, ..PrintOptions::default() };
        run(self.input()?, self.options(&[]), |job| job.print_to(options, writer))
    }
}
