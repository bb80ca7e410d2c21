//! `dl-print`: each script as text.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::scripts::{Empty, Step};
use super::typed::Recheck;
use super::{Input, Job};
use crate::diagnostic::{Code, Diagnostic, Result, Status};
pub use crate::output::SplitNames;
use crate::output::{Output, OutputFile, Replaced, SharedSpool, Split};
use crate::print;
pub use crate::print::{Queries, Target};

/// Where the text goes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Destination {
    /// The job's output. After a failure it ends in a syntax error.
    #[default]
    Output,
    /// A file, which appears whole or not at all.
    File(PathBuf),
    /// Nowhere: the diagnostics and the status tell whether the input can be printed.
    Nowhere,
}

/// The options of [`Job::print`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct PrintOptions {
    /// The language to write.
    pub target: Target,
    /// Which queries to write.
    pub queries: Queries,
    /// The names of the files of [`Queries::Split`].
    pub split_names: SplitNames,
    /// The width to lay out long commands of SMT-LIB in. By default each is one line.
    pub width: Option<usize>,
    /// Where to write.
    pub destination: Destination,
}

impl Job<'_> {
    /// Writes each script in the target language.
    pub fn print(mut self, options: PrintOptions) -> Status {
        if let Err(error) = self.print_to_destination(options) {
            self.fail(&error);
        }
        self.finish()
    }

    /// Like [`Job::print`], with `writer` in place of the job's output. The writer may be borrowed.
    ///
    /// It gets the text at the end, and nothing after a failure. Long text waits in a temporary file.
    pub fn print_to(mut self, options: PrintOptions, mut writer: impl Write) -> Status {
        let spool = SharedSpool::default();
        self.output = Output::new(Box::new(spool.clone()));
        let mut result = self.print_to_destination(options).and_then(|()| self.output.flush());
        if result.is_ok() && self.failure.is_none() {
            let failed = |error| Diagnostic::unwritable("the output", &error);
            result = spool.take().replay(|piece| writer.write_all(piece).map_err(failed));
            result = result.and_then(|()| writer.flush().map_err(failed));
        }
        if let Err(error) = result {
            // A closed pipe goes unreported only where it is the process's own output.
            if error.code == Code::ClosedPipe {
                (self.report)(&error);
            }
            self.fail(&error);
        }
        self.finish()
    }

    /// Refuses a run that could write over one of its inputs, as far as that shows before anything is written.
    fn spare_inputs(&mut self, mut replaced: Replaced) -> Result<()> {
        if replaced.is_empty() {
            return Ok(());
        }
        for input in self.inputs.as_slice() {
            let path = input.path().or((*input == Input::Stdin).then_some(Path::new("/dev/stdin")));
            path.map_or(Ok(()), |path| replaced.check(&Input::name_of(path)))?;
        }
        // Only reading a file tells what it includes. A pipe cannot be read twice, and is checked as it comes.
        let files = self.inputs.clone().filter(|input| input.path().is_some_and(Path::is_file)).collect();
        let mut refusal = None;
        let mut scout = Job::new(files, self.options.clone(), Box::new(std::io::sink()), |found| {
            refusal = refusal.take().or((found.code == Code::Usage).then(|| found.clone()))
        });
        *scout.output.replaced() = replaced.clone();
        let _ = scout.each_script(Empty::Script, |job, statements| {
            while !matches!(job.next(statements)?, Step::End) {}
            Ok(())
        });
        drop(scout);
        *self.output.replaced() = replaced;
        refusal.map_or(Ok(()), Err)
    }

    fn print_to_destination(&mut self, options: PrintOptions) -> Result<()> {
        let PrintOptions { target, queries, split_names, width, destination } = options;
        let mut file = None;
        match destination {
            Destination::Output => {}
            Destination::File(path) => self.output = file.insert(OutputFile::create(&path)?).output().clone(),
            Destination::Nowhere => self.output = Output::new(Box::new(std::io::sink())),
        }
        if let Queries::Split(folder) = &queries {
            *self.output.split() = Split::new(split_names);
            self.spare_inputs(Replaced::by_queries(folder, split_names, target.extension()))?;
        }
        let is_split = matches!(queries, Queries::Split(_));
        let mut printer = print::printer(target, queries, width, self.output.clone());
        self.run_typed(&mut *printer, Recheck::OnRequest);
        match self.failure {
            _ if is_split => {}
            None => printer.finish()?,
            // Even an empty output needs the trailer: to a prover it is a problem with no axioms.
            Some(_) => self.output.put(|out| out.extend(target.trailer().bytes()))?,
        }
        file.filter(|_| self.failure.is_none()).map_or(Ok(()), OutputFile::commit)
    }
}
