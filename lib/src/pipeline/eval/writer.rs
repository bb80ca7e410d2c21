//! Pairing a script's queries and requests with the solver's responses.

use std::time::Duration;

use super::EvalOptions;
use super::held::Held;
use super::query::{Given, OpenQuery, QueryChecker};
use super::reader::{Answer, Reader, ResponseError};
use super::report::CheckedQuery;
use super::responses::{Reply, Responses, gives_list, may_have_model, meaning};
use crate::diagnostic::{Code, Diagnostic, Findings, Result, counted};
use crate::eval::{Finding, Location, ModelChecker, Reason, Settings, Verdict};
use crate::ir::{Command, Key, Script, TermId};
use crate::output::Output;
use crate::pipeline::Job;
use crate::print::Names;
use crate::source::Origin;
use crate::syntax::smtlib::Upcoming;
use crate::syntax::{Effect, Kind};
use crate::transform::{Item, Next, Pass};

/// Assertions with so many nodes in all are kept in memory rather than wait for a running solver.
const KEPT_NODES: usize = 10_000;
/// How long a solver is given to end after its first model.
const PATIENCE: Duration = Duration::from_millis(200);

/// What has been read of the response to the next query.
#[derive(Clone, Copy)]
struct Ahead {
    is_tried: bool,
    answer: Option<Answer>,
    given: Given,
    /// Whether a model stands for the answer too.
    is_implied: bool,
    /// Whether it is known that nothing follows.
    is_last: bool,
}

const UNREAD: Ahead =
    Ahead { is_tried: false, answer: None, given: Given::Nothing, is_implied: false, is_last: false };

/// What is known of the script in hand.
#[derive(Default)]
struct Progress {
    queries: u64,
    is_said_unsat: bool,
    has_exited: bool,
}

/// Why a statement keeps a model from being judged.
fn doubt(item: &Item, message: String) -> Finding {
    let place =
        Location { file: item.source_map.file.clone(), span: item.source_map.span(Origin::STATEMENT) };
    Finding::new(Reason::Unsupported, message, place)
}

pub struct VerdictWriter {
    responses: Responses,
    pub queries: QueryChecker,
    ahead: Ahead,
    open: Option<OpenQuery>,
    script: Progress,
    /// The inputs that have not begun.
    inputs_left: usize,
    has_begun: bool,
    /// Whether the scripts are files. A solver may wait for the rest of a script that is still being written.
    may_wait: bool,
    /// The nodes of the assertions that have been kept since a running solver was last looked at.
    kept_nodes: usize,
    has_surplus: bool,
    /// The first unchecked command since the solver last started afresh.
    unchecked: Option<Finding>,
    pub failure: Option<ResponseError>,
}

impl VerdictWriter {
    pub fn new(options: EvalOptions, output: Output, inputs: usize, may_wait: bool) -> Result<VerdictWriter> {
        let EvalOptions { model, complete, max_steps, verdicts } = options;
        Ok(VerdictWriter {
            responses: Responses::new(Reader::new(model, output.clone())?, max_steps, inputs > 1),
            queries: QueryChecker {
                checker: ModelChecker::new(Settings { completes: complete, max_steps }),
                names: Names::default(),
                held: Held::new(output, verdicts),
                has_model: false,
                has_invalid: false,
                has_unknown: false,
            },
            ahead: UNREAD,
            open: None,
            script: Progress::default(),
            inputs_left: inputs,
            has_begun: false,
            may_wait,
            kept_nodes: 0,
            has_surplus: false,
            unchecked: None,
            failure: None,
        })
    }

    /// After trouble, the run stops in silence: the job reports it, since it is no fault of the statement in hand.
    fn read<T>(&mut self, read: impl FnOnce(&mut Responses) -> Result<T, ResponseError>) -> Result<T> {
        read(&mut self.responses).map_err(|failure| {
            self.queries.held.discard();
            self.failure = Some(failure);
            Diagnostic::new(Code::ClosedPipe, "the response cannot be read")
        })
    }

    /// Reads the next answer, the model that comes straight after it, and whether that is all.
    fn read_ahead(&mut self, is_due: bool, script: &Script) -> Result<()> {
        self.ahead.is_tried = true;
        if self.ahead.answer.is_none() {
            self.queries.held.release()?;
            self.ahead.answer = self.read(|responses| responses.next_answer(is_due))?;
            self.ahead.is_implied = self.responses.reader.is_unread;
        }
        if self.ahead.answer.is_some_and(may_have_model)
            && self.ahead.given == Given::Nothing
            && let Some((model, is_bare)) = self.read(Responses::model_at_hand)?
        {
            self.ahead.given = self.queries.take_model(model, is_bare, script);
        }
        if self.ahead.answer.is_some() && !is_due && !self.responses.reader.is_live {
            self.ahead.is_last = self.read(Responses::upcoming)? == Upcoming::End;
        }
        Ok(())
    }

    /// Waits for a running solver's reply, and sees whether the solver has ended, so that it is the last.
    fn catch_up(&mut self, script: &Script) -> Result<()> {
        let patience =
            if self.ahead.is_tried || self.responses.answers > 0 { Duration::ZERO } else { PATIENCE };
        self.read_ahead(false, script)?;
        if self.responses.reader.has_ended(patience) { self.read_ahead(false, script) } else { Ok(()) }
    }

    /// Drops an assertion that no query will need, and keeps any other.
    #[inline]
    fn assertion(&mut self, item: &Item, formula: TermId, script: &mut Script) -> Result<()> {
        let terms = &item.statement.terms;
        if !self.responses.reader.is_live {
            if !self.ahead.is_tried {
                self.read_ahead(false, script)?;
            }
        } else if self.may_wait {
            self.kept_nodes += terms.nodes().len();
            if self.kept_nodes > KEPT_NODES {
                self.kept_nodes = 0;
                self.catch_up(script)?;
            }
        }
        let is_needless = self.ahead.is_last
            && (self.ahead.given == Given::Nothing
                || (!self.queries.may_rename(script)
                    && self.queries.checker.is_satisfied(terms, formula, script)));
        if is_needless {
            Ok(())
        } else {
            self.queries.checker.keep(terms, formula, item.source_map, &script.signature)
        }
    }

    fn echo(&mut self, text: &[u8]) {
        // The answer that has been read ahead may have been the first word of this.
        let word = text.trim_ascii_start().split(u8::is_ascii_whitespace).next();
        match self.ahead.answer {
            Some(answer)
                if word == Some(answer) && self.ahead.given == Given::Nothing && !self.ahead.is_last =>
            {
                (self.ahead, self.responses.answers) = (UNREAD, self.responses.answers - 1);
                self.responses.reader.expect_echo(&text.trim_ascii_start()[answer.len()..]);
            }
            // An empty model with no answer before it was all of this.
            Some(_) if self.ahead.given == Given::Empty && !self.ahead.is_last && text.starts_with(b"(") => {
                (self.ahead, self.responses.answers) = (UNREAD, self.responses.answers - 1);
            }
            // It would have come before that answer.
            Some(_) => {}
            None => self.responses.reader.expect_echo(text),
        }
    }

    /// Passes over the reply to a command that is neither a query nor a request for a model or for values.
    fn inquiry(&mut self, command: Kind, script: &Script) -> Result<()> {
        let is_reply = |given| given == Given::Bare || (given == Given::Empty && gives_list(command));
        let is_term = |word: &[u8]| {
            matches!(command, Kind::Eval | Kind::Simplify | Kind::Display | Kind::GetQe | Kind::GetQeDisjunct)
                && script.signature.lookup(Key::new(word)).symbol.is_some()
        };
        // The reply may have been read already, and taken for a model or for an answer.
        if let Some(open) = self.open.as_mut().filter(|open| !open.is_announced && is_reply(open.given)) {
            (open.given, open.query.verdict, open.fault) = (Given::Nothing, Verdict::Skipped, None);
            return Ok(());
        }
        match self.ahead {
            Ahead { answer: Some(answer), given, is_implied, is_last, .. } => {
                if !is_last
                    && if is_implied { is_reply(given) } else { given == Given::Nothing && is_term(answer) }
                {
                    (self.ahead, self.responses.answers) = (UNREAD, self.responses.answers - 1);
                }
                Ok(())
            }
            _ if command == Kind::Unchecked => {
                self.responses.excuse();
                Ok(())
            }
            _ => {
                self.ahead = UNREAD;
                self.queries.held.keep();
                self.read(|responses| responses.pass_reply(command, is_term))
            }
        }
    }

    /// The solver starts afresh. All that is left of an unchecked command is that it may have given answers.
    fn restart(&mut self) {
        if self.unchecked.take().is_some() {
            self.responses.may_be_shifted = true;
            self.responses.cause_of_surplus = Some("after an unchecked command");
        }
    }

    /// Whether a verdict needs the end of the response: its checksum, or its number of answers.
    fn is_withheld(&self) -> bool {
        let Responses { reader, may_be_shifted, is_shared, .. } = &self.responses;
        // Whoever writes both the script and the response may be waiting for each verdict.
        let is_dialogue = reader.is_live && !self.may_wait && !is_shared;
        reader.is_encoded || (*may_be_shifted && !is_dialogue)
    }

    /// No more can be asked about the last query's model.
    fn close_query(&mut self, script: &mut Script) -> Result<()> {
        let Some(mut open) = self.open.take() else { return Ok(()) };
        self.queries.judge_values(&mut open, || self.responses.empty_model(), script)?;
        self.responses.heeds_values = matches!(open.query.verdict, Verdict::Valid | Verdict::Unknown(_));
        self.queries.announce(&mut open, self.is_withheld(), script)?;
        self.queries.held.keep_until_idle();
        Ok(())
    }

    fn query(&mut self, item: &Item, script: &mut Script) -> Result<()> {
        self.script.queries += 1;
        let misses_cube = self.open.as_ref().is_some_and(|open| open.misses_cube(script));
        if !misses_cube {
            self.close_query(script)?;
        }
        self.read_ahead(true, script)?;
        let Ahead { answer, mut given, .. } = std::mem::replace(&mut self.ahead, UNREAD);
        // CaDiCaL gives one answer for a whole iCNF file, and its model is for the first cube that has one.
        let is_later_cube = script.conventions().has_cubes && self.script.queries > 1;
        self.responses.may_be_shifted |= is_later_cube && self.responses.is_shared;
        if answer.is_none() {
            if !is_later_cube || self.responses.answers != 1 || self.responses.is_shared {
                self.close_query(script)?;
                let answers = counted(self.responses.answers as usize, "answer");
                let message = format!("this query has no answer: the response ends after {answers}");
                return Err(self.responses.explain(Diagnostic::new(Code::MissingAnswer, message)));
            }
            if let Some(missed) = &mut self.open {
                (missed.query.verdict, given) = (Verdict::Skipped, missed.given);
            }
        }
        self.close_query(script)?;
        let file = item.source_map.file.as_ref().unwrap_or(&script.file).clone();
        let mut open = OpenQuery {
            query: CheckedQuery {
                number: self.script.queries,
                file,
                at: item.source_map.at,
                answer: answer.map(meaning),
                verdict: Verdict::Skipped,
            },
            statement: item.statement.clone(),
            source_map: item.source_map.clone(),
            is_said_unsat: std::mem::take(&mut self.script.is_said_unsat),
            may_have_model: answer.is_some_and(may_have_model),
            given,
            is_announced: false,
            doubt: match item.statement.command {
                Command::Solver(command) if command.kind != Kind::CheckSatUsing => {
                    let message = format!("the answer to `{}` is not checked", command.kind.name());
                    Some(doubt(item, message))
                }
                _ => self.unchecked.clone(),
            },
            fault: None,
            values: Vec::new(),
            signature: None,
        };
        self.kept_nodes = 0;
        match given {
            Given::Nothing => {}
            Given::Bare => open.fault = self.queries.judge_model(&mut open, script).err(),
            _ => self.queries.judge_model(&mut open, script)?,
        }
        // In a file, the commands that follow soon tell whether that model was an echo.
        self.suspend(open, given == Given::Definitions && !self.may_wait, script)
    }

    /// Leaves a query open. The verdict is announced now if its model `is_final`, or if someone may be waiting.
    fn suspend(&mut self, mut open: OpenQuery, is_final: bool, script: &mut Script) -> Result<()> {
        let is_awaited = !self.may_wait
            && self.responses.reader.is_live
            && !matches!(open.given, Given::Nothing | Given::Bare);
        if (is_final || is_awaited || !open.may_have_model) && !open.misses_cube(script) {
            self.queries.announce(&mut open, self.is_withheld(), script)?;
            match open.query.verdict {
                Verdict::Invalid(_) | Verdict::Skipped if !self.may_wait => self.queries.held.release()?,
                _ => self.queries.held.keep_until_idle(),
            }
        }
        self.open = Some(open);
        Ok(())
    }

    /// Reads the reply to `get-model`, `get-value` or `get-assignment`.
    fn request(&mut self, wants_model: bool, script: &mut Script) -> Result<()> {
        let Some(mut open) = self.open.take_if(|open| open.may_have_model) else {
            self.responses.excuse();
            return Ok(());
        };
        if open.given == Given::Bare {
            open.fault.take().map_or(Ok(()), Err)?;
            open.given = Given::Definitions;
        }
        // What came straight after the answer was the model, unless it was an echo.
        let mut is_done = wants_model
            && open.given != Given::Nothing
            && (open.is_announced || !self.responses.reader.expects_echo());
        if !is_done && open.is_announced && matches!(open.query.verdict, Verdict::Invalid(_)) {
            self.responses.excuse();
            is_done = true;
        }
        self.queries.held.keep();
        while !is_done && let Some(reply) = self.read(Responses::next_reply)? {
            match reply {
                Reply::Model(model)
                    if !open.is_announced && (wants_model || open.given != Given::Definitions) =>
                {
                    is_done = wants_model || model.is_empty() || open.given == Given::Empty;
                    if wants_model || !model.is_empty() {
                        open.given = self.queries.take_model(model, false, script);
                        self.queries.judge_model(&mut open, script)?;
                    }
                }
                Reply::Model(model) => is_done = model.is_empty(),
                Reply::Values(values) => {
                    is_done = !wants_model;
                    if values.kind == Kind::Values {
                        open.values.push(values);
                        self.queries.check_values(&mut open, script)?;
                    } else {
                        self.responses.ignore(
                            &values,
                            "this is not a list of terms with their values, so it is not checked",
                        );
                    }
                }
            }
        }
        let is_final = open.given == Given::Definitions || (wants_model && open.given == Given::Empty);
        self.suspend(open, is_final, script)
    }

    fn end_script(&mut self, script: &mut Script) -> Result<()> {
        // No echo is to come, so a model that the script has not asked for can be looked for.
        while self.inputs_left == 0
            && self.open.as_ref().is_some_and(|open| open.may_have_model && open.given == Given::Nothing)
            && (!self.responses.reader.is_live
                || self.open.as_ref().is_some_and(|open| open.values.is_empty()))
            && !matches!(self.read(Responses::upcoming)?, Upcoming::Answer | Upcoming::End)
            && !self.responses.has_stray_error()
        {
            self.request(true, script)?;
        }
        self.close_query(script)?;
        self.warn(&mut script.findings)
    }

    #[inline]
    fn warn(&mut self, findings: &mut Findings) -> Result<()> {
        if self.responses.warnings.is_empty() {
            return Ok(());
        }
        self.responses.warnings.drain(..).try_for_each(|warning| findings.warn(warning.code, || warning))
    }

    /// Reads on after the scripts, and takes back the verdicts that the rest of the response does not confirm.
    pub fn read_rest(&mut self, has_failed: bool) {
        // A verdict stands although the script fails before the query is closed.
        if let Some(open) = self
            .open
            .take()
            .filter(|open| !open.is_announced && open.given != Given::Nothing && open.fault.is_none())
            && self.failure.is_none()
        {
            // The output remembers a failure, and the next write reports it.
            let _ = self.queries.hold(&open, self.is_withheld());
        }
        if self.failure.is_none() && (self.responses.reader.is_encoded || !has_failed) {
            self.has_surplus =
                self.read(Responses::read_rest).unwrap_or(false) || self.ahead.answer.is_some();
        }
        if self.failure.is_some() || (has_failed && self.responses.may_be_shifted) {
            self.queries.held.retract();
        }
    }

    /// Reports what is wrong with the run as a whole.
    pub fn conclude(&mut self, job: &mut Job) -> Result<()> {
        if !self.queries.has_model {
            let error = Diagnostic::new(Code::NoModel, "no model has been checked");
            let error = error.hint("a solver gives one after `sat`, if the script has `(get-model)`");
            return Err(self.responses.explain(error));
        }
        if self.has_surplus {
            let warning = Diagnostic::new(
                Code::IgnoredResponse,
                "the response has more answers than there are queries",
            );
            self.responses.warnings.push(warning.in_file(&self.responses.reader.file));
        }
        let mut findings = Findings::new(job.options.mode, job.options.warnings.clone());
        self.warn(&mut findings)?;
        findings.pending.iter().for_each(|warning| (job.report)(warning));
        Ok(())
    }
}

impl Pass for VerdictWriter {
    fn begin(&mut self, script: &mut Script) -> Result<()> {
        (self.script, self.queries.names) = (Progress::default(), Names::new(script.conventions()));
        self.inputs_left = self.inputs_left.saturating_sub(1);
        self.restart();
        self.responses.is_shared |= std::mem::replace(&mut self.has_begun, true);
        self.responses.reader.may_echo = script.conventions().has_logic;
        self.queries.checker.forget(0, &script.signature);
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        if self.script.has_exited {
            return Ok(());
        }
        let Item { statement, source_map, .. } = *item;
        let (command, terms) = (&statement.command, &statement.terms);
        if self.open.as_ref().is_some_and(|open| !open.misses_cube(script))
            && (command.forgets() || matches!(command, Command::Push(_) | Command::Assert(_)))
        {
            self.close_query(script)?;
        }
        self.queries.checker.follow(statement, source_map, &script.signature);
        // The variables of clauses keep their names.
        if !script.conventions().is_clausal {
            self.queries.names.update(command, &script.signature);
        }
        match *command {
            Command::Assert(formula) => self.assertion(item, formula.term, script)?,
            Command::CheckSat | Command::CheckSatAssuming(_) | Command::Goal(_) => {
                self.query(item, script)?
            }
            Command::Echo(text) => self.echo(terms.text(text)),
            Command::SetInfo { key, value, .. } if terms.text(key) == b":status" => {
                self.script.is_said_unsat = value.is_some_and(|value| terms.text(value.text) == b"unsat");
            }
            Command::Reset => {
                self.script.is_said_unsat = false;
                self.restart();
            }
            Command::Request(Kind::GetModel) => self.request(true, script)?,
            Command::GetValue(_) | Command::Request(Kind::GetAssignment) => self.request(false, script)?,
            Command::Request(Kind::Exit) => {
                self.script.has_exited = true;
                self.end_script(script)?;
            }
            Command::Solver(command) => match command.effect() {
                Effect::Queries => self.query(item, script)?,
                Effect::Inquires => self.inquiry(command.kind, script)?,
                Effect::Declares | Effect::Constrains => {}
            },
            Command::Unchecked(_) => {
                let message = "this command is not checked, and may change what a later query asks";
                self.unchecked.get_or_insert_with(|| doubt(item, message.to_owned()));
                self.inquiry(Kind::Unchecked, script)?;
            }
            Command::Request(_) | Command::Query(..) => self.responses.excuse(),
            _ => {}
        }
        self.warn(&mut script.findings)
    }

    fn end(&mut self, _: &mut Next, script: &mut Script) -> Result<()> {
        self.end_script(script)
    }
}
