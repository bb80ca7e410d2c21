//! `dl-rewrite`: the typed stream after some passes, with a logic that admits what they have made.

use std::path::PathBuf;
use std::rc::Rc;

use super::typed::{Recheck, StreamWriter};
use super::{Input, Job};
use crate::diagnostic::{Code, Diagnostic, Result, Status};
use crate::ir::{Command, Logic, Script, Statement};
use crate::logic::{Needs, portable};
use crate::output::{Output, OutputFile, Spool};
use crate::source::{Origin, SourceMap};
use crate::transform::{Cores, Item, Next, Pass, Rewrite};

/// The options of [`Job::rewrite`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RewriteOptions {
    /// The solver's response that [`Rewrite::KeepCore`](crate::Rewrite::KeepCore) follows.
    pub core: Option<Input>,
    /// The file in which [`Rewrite::Rename`](crate::Rewrite::Rename) records the names. It appears whole or not at all.
    pub names: Option<PathBuf>,
    /// Whether to write no stream, and leave only the diagnostics and the status.
    pub quiet: bool,
}

impl Job<'_> {
    /// Writes the typed stream of each input after [`Options::rewrites`](super::Options::rewrites).
    ///
    /// If a script's logic no longer admits it, it gets one that does, with the warning `logic-replaced`.
    pub fn rewrite(mut self, options: RewriteOptions) -> Status {
        if options.quiet {
            self.output = Output::new(Box::new(std::io::sink()));
        }
        if let Err(error) = self.rewrite_with_files(options) {
            self.fail(&error);
        }
        self.write_failure();
        self.finish()
    }

    fn rewrite_with_files(&mut self, RewriteOptions { core, names, .. }: RewriteOptions) -> Result<()> {
        if let Some(input) = core {
            if input == Input::Stdin && self.inputs.as_slice().contains(&input) {
                let message = "the script and the core cannot both come from standard input";
                return Err(Diagnostic::new(Code::Usage, message));
            }
            let cores = input.open(&self.output).and_then(|(text, _)| Cores::read(text, input.name()));
            self.settings.cores = Some(Rc::new(cores.map_err(|error| error.in_file(&input.name()))?));
        }
        let names = names.as_deref().map(OutputFile::create).transpose()?;
        self.settings.names = names.as_ref().map(|file| file.output().clone());
        let mut stream = StreamWriter::new(self.output.clone());
        if self.options.rewrites.iter().any(|rewrite| rewrite.may_widen()) {
            self.run_typed(
                &mut Widen { stream, rewrites: self.options.rewrites.clone(), part: None },
                Recheck::OnRequest,
            );
        } else {
            self.run_typed(&mut stream, Recheck::OnRequest);
        }
        names.filter(|_| self.failure.is_none()).map_or(Ok(()), OutputFile::commit)
    }
}

/// Writes the stream, and holds back what follows a `set-logic` until the logic is known to admit it.
struct Widen {
    stream: StreamWriter,
    rewrites: Vec<Rewrite>,
    part: Option<Part>,
}

/// A script from its `set-logic` up to a `reset`.
struct Part {
    logic: Logic,
    command: Statement,
    source_map: SourceMap,
    needs: Needs,
    rest: Spool,
}

impl Widen {
    fn end_part(&mut self, script: &mut Script) -> Result<()> {
        let Some(Part { logic, mut command, source_map, needs, mut rest }) = self.part.take() else {
            return Ok(());
        };
        if !needs.monotone().unmet(logic, script.findings.mode).is_empty() {
            let wider = portable(needs.monotone());
            script.findings.warn(Code::LogicReplaced, || {
                let message = format!("the rewritten script needs the logic {wider} in place of {logic}");
                Diagnostic::new(Code::LogicReplaced, message).at(source_map.span(Origin(0)))
            })?;
            command.command = Command::SetLogic(command.terms.store_text(wider.to_string().as_bytes()));
        }
        self.stream.write(&command, &source_map, script)?;
        rest.drain_into(&self.stream.output)
    }
}

impl Pass for Widen {
    fn reads_needs(&self) -> bool {
        true
    }

    fn writes_records(&self) -> bool {
        true
    }

    fn begin(&mut self, script: &mut Script) -> Result<()> {
        self.stream.begin(script)
    }

    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, source_map) = (item.statement, item.source_map);
        if matches!(statement.command, Command::SetLogic(_) | Command::Reset) {
            self.end_part(script)?;
        }
        if let Command::SetLogic(name) = statement.command
            && let Some(logic) = Logic::named(statement.terms.text(name))
            && self.rewrites.iter().any(|rewrite| rewrite.may_outgrow(logic))
        {
            let (command, source_map) = (statement.clone(), source_map.clone());
            self.part = Some(Part { logic, command, source_map, needs: Needs::NONE, rest: Spool::default() });
            return Ok(());
        }
        let Some(part) = &mut self.part else { return self.stream.statement(item, next, script) };
        part.needs |= item.analysed().needs;
        part.rest.write(|out| item.write(&mut self.stream.writer, out, script))
    }

    fn end(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.end_part(script)?;
        self.stream.end(next, script)
    }
}
