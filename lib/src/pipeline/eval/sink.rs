//! Pairing a script's queries with the solver's replies, and giving a verdict on each.

use std::time::Duration;

use super::held::Held;
use super::reader::{Reader, Trouble};
use super::report::Query;
use super::responses::{Answer, Reply, Responses, answers_in};
use super::{EvalOptions, Verdicts};
use crate::diagnostic::{Code, Diagnostic, Findings, Quoted, Result, counted};
use crate::eval::{Comparison, Judge, Place, Settings, Verdict};
use crate::ir::{Command, Script, TermId};
use crate::output::Output;
use crate::pipeline::Job;
use crate::source::Origin;
use crate::syntax::{Kind, Statement};
use crate::transform::{Item, Next, Pass};

/// Assertions with so many nodes in all are kept in memory rather than wait for a running solver.
const KEPT_NODES: usize = 10_000;
/// How long a solver is given to end after its first model.
const PATIENCE: Duration = Duration::from_millis(200);

/// What is known of the reply to the next query.
#[derive(Clone, Copy)]
enum Ahead {
    Unread,
    Missing,
    /// The judge has its model, if it has one.
    Read(Reply),
}

/// A word of an `echo` that reads as an answer if the solver leaves out the quotes, as z3 does.
struct Echo {
    word: Answer,
    /// Whether the model of the query before it comes after it.
    precedes_model: bool,
}

pub struct EvalSink {
    form: Verdicts,
    responses: Responses,
    judge: Judge,
    ahead: Ahead,
    /// Whether the scripts are files. A solver may wait for the rest of a script that is still being written.
    may_wait: bool,
    /// The nodes of the assertions that have been kept since a running solver was last looked at.
    kept_nodes: usize,
    /// Those since the last query.
    echoes: Vec<Echo>,
    /// The queries of the script in hand.
    queries: u64,
    has_exited: bool,
    /// The recursive definition that was last warned of.
    unchecked: Option<Place>,
    /// The last query, while answers to `get-value` can still be compared with its model.
    judged: Option<Query>,
    pub held: Held,
    has_model: bool,
    pub has_invalid: bool,
    pub has_unknown: bool,
    pub trouble: Option<Trouble>,
}

impl EvalSink {
    pub fn new(options: EvalOptions, output: Output, may_wait: bool) -> Result<EvalSink> {
        let EvalOptions { model, complete, max_steps, verdicts } = options;
        Ok(EvalSink {
            form: verdicts,
            responses: Responses::new(Reader::new(model, output.clone())?, max_steps),
            judge: Judge::new(Settings { completes: complete, max_steps }),
            ahead: Ahead::Unread,
            may_wait,
            kept_nodes: 0,
            echoes: Vec::new(),
            queries: 0,
            has_exited: false,
            unchecked: None,
            judged: None,
            held: Held::new(output),
            has_model: false,
            has_invalid: false,
            has_unknown: false,
            trouble: None,
        })
    }

    /// Stops the run in silence: the job reports the trouble, which is not the fault of the statement in hand.
    fn stop(&mut self, trouble: Trouble) -> Diagnostic {
        self.held.discard();
        self.trouble = Some(trouble);
        Diagnostic::new(Code::ClosedPipe, "the response cannot be read")
    }

    fn take_reply(&mut self, reply: Result<Option<Reply>, Trouble>, script: &Script) -> Result<()> {
        self.ahead = reply.map_err(|trouble| self.stop(trouble))?.map_or(Ahead::Missing, Ahead::Read);
        if let Some(model) = self.responses.model.take() {
            self.judge.set_model(model, &script.signature);
        }
        Ok(())
    }

    #[inline]
    fn read_ahead(&mut self, script: &Script) -> Result<Ahead> {
        if matches!(self.ahead, Ahead::Unread) {
            let reply = self.responses.next_reply();
            self.take_reply(reply, script)?;
        }
        Ok(self.ahead)
    }

    /// Waits for a running solver's reply, and sees whether the solver has ended, so that it is the last.
    fn catch_up(&mut self, script: &Script) -> Result<()> {
        let is_first = matches!(self.ahead, Ahead::Unread) && self.responses.answers == 0;
        if let Ahead::Read(reply @ Reply { is_last: false, .. }) = self.read_ahead(script)?
            && self.responses.reader.has_ended(if is_first { PATIENCE } else { Duration::ZERO })
        {
            let reply = self.responses.read_on(reply).map(Some);
            self.take_reply(reply, script)?;
        }
        Ok(())
    }

    /// Drops an assertion that no query will need, and keeps any other.
    #[inline]
    fn assertion(&mut self, item: &Item, formula: TermId, script: &mut Script) -> Result<()> {
        let terms = &item.statement.terms;
        if !self.responses.reader.is_live {
            self.read_ahead(script)?;
        } else if self.may_wait {
            self.kept_nodes += terms.nodes().len();
            if self.kept_nodes > KEPT_NODES {
                self.kept_nodes = 0;
                self.catch_up(script)?;
            }
        }
        match self.ahead {
            Ahead::Missing | Ahead::Read(Reply { is_last: true, has_model: false, .. }) => Ok(()),
            Ahead::Read(Reply { is_last: true, .. }) if self.judge.is_satisfied(terms, formula, script) => {
                Ok(())
            }
            _ => self.judge.keep(terms, formula, item.places, &script.signature),
        }
    }

    /// Passes over the answers that are only the script's echoes. If a query follows, the last answer is its own.
    fn skip_echoes(&mut self, precede_query: bool, script: &Script) -> Result<()> {
        for Echo { word, precedes_model } in std::mem::take(&mut self.echoes) {
            if let Ahead::Read(reply) = self.read_ahead(script)?
                && !self.responses.quotes_echoes
                && reply.answer == word
                && (precedes_model || !reply.has_model)
                && !(precede_query && reply.is_last)
            {
                self.ahead = Ahead::Unread;
                self.responses.answers -= 1;
            }
        }
        Ok(())
    }

    /// No more can be asked about the last query's model.
    fn close_query(&mut self, script: &mut Script) -> Result<()> {
        if self.judged.take().is_none() {
            return Ok(());
        }
        self.held.release()?;
        let Some(unasked) = self.responses.values.pop_front().filter(|unasked| unasked.kind == Kind::Values)
        else {
            return Ok(());
        };
        let warning =
            self.ignored(&unasked, "the script does not ask for these values, so they are not checked");
        script.findings.warn(Code::IgnoredResponse, || warning)
    }

    fn ignored(&self, response: &Statement, message: &str) -> Diagnostic {
        let warning = Diagnostic::new(Code::IgnoredResponse, message);
        warning.at(response.places.span(Origin::STATEMENT)).in_file(&self.responses.reader.file)
    }

    fn query(&mut self, item: &Item, script: &mut Script) -> Result<()> {
        self.queries += 1;
        let file = item.places.file.as_ref().unwrap_or(&script.file).clone();
        let query = Query { number: self.queries, file, at: item.places.at };
        self.skip_echoes(true, script)?;
        let verdict = match self.read_ahead(script)? {
            Ahead::Read(Reply { has_model: true, .. }) => {
                self.judge.query(item.statement, item.places, script)?
            }
            Ahead::Read(_) => Verdict::Skipped,
            Ahead::Unread | Ahead::Missing => {
                let answers = counted(self.responses.answers as usize, "answer");
                let message = format!("this query has no answer: the response ends after {answers}");
                return Err(self.with_complaint(Diagnostic::new(Code::MissingAnswer, message)));
            }
        };
        (self.ahead, self.kept_nodes) = (Ahead::Unread, 0);
        self.held.set(query.line(&verdict, self.form));
        self.has_model |= !matches!(verdict, Verdict::Skipped);
        self.explain(&query, &verdict, script)?;
        if matches!(verdict, Verdict::Invalid(_) | Verdict::Skipped)
            || (!self.responses.reader.is_live && self.responses.values.is_empty())
        {
            return self.held.release();
        }
        self.judged = Some(query);
        self.held.keep_until_idle();
        Ok(())
    }

    fn explain(&mut self, query: &Query, verdict: &Verdict, script: &mut Script) -> Result<()> {
        match verdict {
            Verdict::Invalid(finding) => {
                self.has_invalid = true;
                script.findings.pending.push(query.diagnostic(finding));
            }
            Verdict::Unknown(finding) => {
                self.has_unknown = true;
                script.findings.warn(Code::Undecided, || query.diagnostic(finding))?;
            }
            Verdict::Valid(unchecked @ Some(definition)) if *unchecked != self.unchecked => {
                self.unchecked.clone_from(unchecked);
                script.findings.warn(Code::UncheckedRecursion, || query.unchecked_recursion(definition))?;
            }
            Verdict::Valid(_) | Verdict::Skipped => {}
        }
        Ok(())
    }

    fn with_complaint(&self, error: Diagnostic) -> Diagnostic {
        self.responses
            .complaint
            .iter()
            .fold(error, |error, text| error.hint(format!("the solver said {}", Quoted(text))))
    }

    /// Compares the answer to a `get-value` or a `get-assignment` with the model.
    fn check_values(&mut self, script: &mut Script) -> Result<()> {
        let Some(query) = self.judged.clone() else { return Ok(()) };
        self.held.keep();
        let answer = self.responses.next_values().map_err(|trouble| self.stop(trouble))?;
        self.held.keep_until_idle();
        let comparisons = match answer {
            Some(answer) if answer.kind == Kind::Values => {
                self.judge.compare(&answer, script).inspect_err(|_| self.held.discard())?
            }
            Some(other) => {
                let warning = self
                    .ignored(&other, "this is not a list of terms with their values, so it is not checked");
                return script.findings.warn(Code::IgnoredResponse, || warning);
            }
            None => return Ok(()),
        };
        for comparison in comparisons {
            match comparison {
                Comparison::Agrees => {}
                Comparison::Open(error) => script.findings.warn(Code::IgnoredResponse, || {
                    let warning = Diagnostic::new(
                        Code::IgnoredResponse,
                        format!("a value is not checked: {}", error.message),
                    );
                    warning.at(error.span.unwrap_or_default()).in_file(&self.responses.reader.file)
                })?,
                Comparison::Differs(finding) => {
                    let verdict = Verdict::Invalid(finding);
                    self.held.overturn(query.line(&verdict, self.form));
                    self.judged = None;
                    return self.explain(&query, &verdict, script).and_then(|()| self.held.release());
                }
            }
        }
        Ok(())
    }

    /// Reports what is wrong with the run as a whole.
    pub fn conclude(&mut self, job: &mut Job) -> Result<()> {
        let has_surplus = matches!(self.ahead, Ahead::Read(_)) || self.responses.has_more();
        if has_surplus && self.has_model {
            let mut findings = Findings::new(job.options.mode, job.options.warnings.clone());
            let warning = Diagnostic::new(
                Code::IgnoredResponse,
                "the response has more answers than there are queries",
            );
            findings.warn(Code::IgnoredResponse, || warning.in_file(&self.responses.reader.file))?;
            findings.pending.iter().for_each(|warning| (job.report)(warning));
        }
        if self.has_model {
            return Ok(());
        }
        let error = Diagnostic::new(Code::NoModel, "no model has been checked");
        Err(self
            .with_complaint(error.hint("a solver gives one after `sat`, if the script has `(get-model)`")))
    }
}

impl Pass for EvalSink {
    fn begin(&mut self, script: &mut Script) -> Result<()> {
        (self.queries, self.has_exited, self.unchecked) = (0, false, None);
        self.judge.forget(0, &script.signature);
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        if self.has_exited {
            return Ok(());
        }
        let Item { statement, places, .. } = *item;
        self.judge.follow(statement, places, &script.signature);
        match statement.command {
            Command::Assert(formula) => {
                self.close_query(script).and_then(|()| self.assertion(item, formula.term, script))
            }
            Command::CheckSat | Command::CheckSatAssuming(_) | Command::Goal(_) => {
                self.close_query(script).and_then(|()| self.query(item, script))
            }
            Command::Echo(text) => {
                let words = answers_in(statement.terms.text(text));
                self.echoes.extend(words.map(|word| Echo { word, precedes_model: false }));
                Ok(())
            }
            Command::Request(Kind::GetModel) => {
                self.echoes
                    .iter_mut()
                    .rev()
                    .take_while(|echo| !echo.precedes_model)
                    .for_each(|echo| echo.precedes_model = true);
                Ok(())
            }
            Command::GetValue(_) | Command::Request(Kind::GetAssignment) => self.check_values(script),
            Command::Request(Kind::Exit) => {
                self.has_exited = true;
                self.close_query(script)
            }
            Command::Push(_) | Command::Pop(_) | Command::Reset | Command::ResetAssertions => {
                self.close_query(script)
            }
            _ => Ok(()),
        }
    }

    fn end(&mut self, _: &mut Next, script: &mut Script) -> Result<()> {
        self.close_query(script)?;
        if self.responses.reader.is_live { Ok(()) } else { self.skip_echoes(false, script) }
    }
}
