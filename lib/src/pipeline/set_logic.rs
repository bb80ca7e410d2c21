//! `dl-logic --set`: the typed stream with the minimal logic in place of the declared one.

use super::logic::excess;
use super::typed::StreamWriter;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Script, Statement};
use crate::logic::{LogicSet, Usage};
use crate::output::Spool;
use crate::source::{Origin, SourceMap};
use crate::transform::{Item, Next, Pass};

/// Each part of a script up to a `reset` gets its own logic. The part waits in a spool until that is known.
pub struct SetLogic {
    stream: StreamWriter,
    among: Option<LogicSet>,
    spool: Spool,
    usage: Usage,
    /// Where the part's `set-logic` is or is missed, once it has got that far.
    logic_at: Option<SourceMap>,
    /// Whether a declared logic that is not minimal is reported.
    checks: bool,
    /// The part's logic, if it is to be checked.
    declared: Option<String>,
    pub has_excess: bool,
}

impl SetLogic {
    pub fn new(stream: StreamWriter, among: Option<LogicSet>, checks: bool) -> SetLogic {
        SetLogic {
            stream,
            among,
            spool: Spool::default(),
            usage: Usage::default(),
            logic_at: None,
            checks,
            declared: None,
            has_excess: false,
        }
    }

    fn end_part(&mut self, script: &mut Script) -> Result<()> {
        let usage = std::mem::take(&mut self.usage);
        let Some(source_map) = self.logic_at.take() else { return Ok(()) };
        let answer = usage.answer_among(script.findings.mode, self.among.as_ref());
        let answer = answer.map_err(|error| error.at(source_map.at.into()))?;
        if self.among.is_some() {
            answer.qualify(&mut script.findings)?;
        }
        if let Some(message) = self.declared.take().and_then(|name| excess(Some(&name), &answer)) {
            self.has_excess = true;
            script
                .findings
                .pending
                .push(Diagnostic::new(Code::NotMinimal, message).at(source_map.span(Origin(0))));
        }
        let mut statement = Statement::default();
        statement.command =
            Command::SetLogic(statement.terms.store_text(answer.logic.to_string().as_bytes()));
        let StreamWriter { output, writer } = &mut self.stream;
        output.write(|out| writer.write(out, &statement, &script.signature, &source_map))?;
        self.spool.drain_into(output)
    }
}

impl Pass for SetLogic {
    fn reads_needs(&self) -> bool {
        true
    }

    fn begin(&mut self, script: &mut Script) -> Result<()> {
        self.stream.begin(script)
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let item = &mut item.analysed();
        self.usage.add(item.needs);
        match &item.statement.command {
            Command::SetLogic(name) => {
                if self.checks && self.logic_at.is_none() {
                    self.declared =
                        Some(String::from_utf8_lossy(item.statement.terms.text(*name)).into_owned());
                }
                self.logic_at.get_or_insert_with(|| item.source_map.clone());
                return Ok(());
            }
            Command::Reset => self.end_part(script)?,
            command if command.follows_logic() => {
                self.logic_at.get_or_insert_with(|| SourceMap::only(item.source_map.at));
            }
            _ => {}
        }
        if self.logic_at.is_none() {
            return self.stream.write(item.statement, item.source_map, script);
        }
        self.spool
            .write(|out| self.stream.writer.write(out, item.statement, &script.signature, item.source_map))
    }

    fn end(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.end_part(script)?;
        self.stream.end(next, script)
    }
}
