//! A solver's responses, as the script asks for them.
//!
//! z3 echoes any text without quotes, so only what is plainly the solver's own is read before it is due.

use super::SolverAnswer;
use super::reader::{Answer, Reader, Result, answers_in, is_refusal};
use crate::diagnostic::{Code, Diagnostic, Quoted};
use crate::eval::Model;
use crate::source::Origin;
use crate::syntax::smtlib::Upcoming;
use crate::syntax::{Field, Kind, NodeKind, Statement};

/// Stands for the answer of a solver that has failed.
const FAILURE: Answer = b"error";

pub fn meaning(answer: Answer) -> SolverAnswer {
    match answer {
        b"sat" => SolverAnswer::Sat,
        b"unsat" => SolverAnswer::Unsat,
        FAILURE => SolverAnswer::Error,
        _ => SolverAnswer::Unknown,
    }
}

pub fn may_have_model(answer: Answer) -> bool {
    matches!(meaning(answer), SolverAnswer::Sat | SolverAnswer::Unknown)
}

/// Whether the reply to a solver's own command is a list, which may look like a model or like values.
pub fn gives_list(command: Kind) -> bool {
    matches!(command, Kind::GetDifficulty | Kind::GetLearnedLiterals | Kind::GetUnsatCoreLemmas)
}

/// What a request between two queries may get.
pub enum Reply {
    Model(Model),
    /// An answer to `get-value`, or what starts as one but could not be read so.
    Values(Statement),
}

pub struct Responses {
    pub reader: Reader,
    max_steps: u64,
    pub answers: u64,
    /// Whether they answer more than one script, and so may come from several runs of a solver.
    pub is_shared: bool,
    /// The requests since the last answer whose responses have not been read.
    requests: u64,
    /// The errors since then that no request accounts for.
    errors: u64,
    /// Whether there has been any error since then.
    has_complained: bool,
    /// The last error that the solver gave.
    complaint: Option<Vec<u8>>,
    /// Whether an answer may have gone to another query than its own. Only their numbers, at the end, can tell.
    pub may_be_shifted: bool,
    /// Why there may be more answers than queries, so that a surplus is an error.
    pub cause_of_surplus: Option<&'static str>,
    /// Whether values that are passed over would have been compared with a model, had the script asked for them.
    pub heeds_values: bool,
    pub warnings: Vec<Diagnostic>,
}

impl Responses {
    pub fn new(reader: Reader, max_steps: u64, is_shared: bool) -> Responses {
        Responses {
            reader,
            max_steps,
            answers: 0,
            is_shared,
            requests: 0,
            errors: 0,
            has_complained: false,
            complaint: None,
            may_be_shifted: false,
            cause_of_surplus: None,
            heeds_values: false,
            warnings: Vec::new(),
        }
    }

    pub fn empty_model(&self) -> Model {
        Model::new(self.reader.file.clone(), self.max_steps)
    }

    /// Reads the model that `current` starts. One with no parentheses around it ends where anything else starts.
    fn read_model(&mut self) -> Result<Model> {
        let (mut model, reader) = (self.empty_model(), &mut self.reader);
        let (is_enclosed, at) = (reader.current.kind == Kind::Model, reader.current.source_map.at);
        reader.is_unread = !is_enclosed;
        while is_enclosed || reader.upcoming()? == Upcoming::Model {
            match reader.advance_in_model()? {
                Some(_) if Model::admits(&reader.current) => model.add(&reader.current)?,
                Some(Kind::EndModel) if is_enclosed => break,
                _ if is_enclosed => {
                    let message = "the stream is broken: this model has no `end-model`";
                    return Err(Diagnostic::new(Code::BrokenStream, message)
                        .at(at.into())
                        .in_file(&reader.file)
                        .into());
                }
                next => {
                    reader.is_unread = next.is_some();
                    break;
                }
            }
        }
        Ok(model.close())
    }

    /// Takes note of a request whose response is of no use.
    pub fn excuse(&mut self) {
        if self.errors > 0 { self.errors -= 1 } else { self.requests += 1 }
    }

    /// Takes note of `current`, which is of no use.
    fn pass_over(&mut self) {
        let current = &self.reader.current;
        let text = current.field_text(Field::Value).unwrap_or_default();
        if text.starts_with(b"(error ") {
            (self.complaint, self.has_complained) = (Some(text.to_vec()), true);
            self.errors += u64::from(self.requests == 0);
        }
        if is_refusal(text) || text.starts_with(b"(") || matches!(current.kind, Kind::Model | Kind::Values) {
            self.requests = self.requests.saturating_sub(1);
        }
        if current.kind == Kind::Values && std::mem::take(&mut self.heeds_values) {
            self.ignore(
                &self.reader.current.clone(),
                "the script does not ask for these values, so they are not checked",
            );
        }
    }

    pub fn ignore(&mut self, response: &Statement, message: &str) {
        let warning = Diagnostic::new(Code::IgnoredResponse, message);
        self.warnings
            .push(warning.at(response.source_map.span(Origin::STATEMENT)).in_file(&self.reader.file));
    }

    /// What comes next, after any asides.
    pub fn upcoming(&mut self) -> Result<Upcoming> {
        loop {
            match self.reader.upcoming()? {
                Upcoming::Aside => self.reader.advance().map(|_| self.pass_over())?,
                upcoming => return Ok(upcoming),
            }
        }
    }

    pub fn has_stray_error(&self) -> bool {
        self.errors > 0
    }

    /// Whether an error stands for the next answer. z3 goes on after one that it gives a line for.
    fn has_failed(&self) -> bool {
        let has_line = self.complaint.as_ref().is_some_and(|text| text.starts_with(b"(error \"line "));
        self.is_shared && self.errors > 0 && !has_line
    }

    /// The answer to the next query. Before that `is_due`, there is one only if it comes next.
    pub fn next_answer(&mut self, is_due: bool) -> Result<Option<Answer>> {
        let answer = loop {
            if self.has_failed() {
                (self.errors, self.may_be_shifted) = (self.errors - 1, true);
                self.cause_of_surplus = Some("with an error for one");
                break FAILURE;
            }
            if !is_due {
                match self.reader.upcoming()? {
                    Upcoming::Answer | Upcoming::Aside => {}
                    Upcoming::Model if self.answers == 0 => {}
                    _ => return Ok(None),
                }
            }
            match self.reader.advance()? {
                None => return Ok(None),
                Some(Kind::Answer) => {
                    self.may_be_shifted |= self.errors > 0 || (self.is_shared && self.has_complained);
                    (self.errors, self.has_complained) = (0, false);
                    let text = self.reader.current.field_text(Field::Value).unwrap_or_default();
                    break answers_in(text).next().unwrap_or(b"unknown");
                }
                // A model that has been saved on its own answers the first query.
                Some(_) if self.answers == 0 && self.reader.starts_model() => {
                    self.reader.is_unread = true;
                    break b"sat";
                }
                Some(_) => self.pass_over(),
            }
        };
        (self.answers, self.requests, self.heeds_values) = (self.answers + 1, 0, false);
        self.reader.forget_echoes();
        Ok(Some(answer))
    }

    /// The model that comes next, if one does, and whether it lacks parentheses.
    pub fn model_at_hand(&mut self) -> Result<Option<(Model, bool)>> {
        if self.upcoming()? != Upcoming::Model {
            return Ok(None);
        }
        let is_bare = self.reader.advance()? != Some(Kind::Model);
        self.read_model().map(|model| Some((model, is_bare)))
    }

    /// Passes over the reply to a solver's own command, and whatever is still to come before it. A reply that is
    /// missing takes nothing with it that could be judged. `is_term` tells whether a word may be a term of the script.
    pub fn pass_reply(&mut self, command: Kind, is_term: impl Fn(&[u8]) -> bool) -> Result<()> {
        self.excuse();
        while self.requests > 0 {
            let echoes = self.reader.upcoming().map(|_| self.reader.expects_echo())?;
            let Some(kind) = self.reader.advance()? else { break };
            let (current, requests) = (&self.reader.current, self.requests);
            let text = current.field_text(Field::Value).unwrap_or_default();
            let is_string =
                current.first(Field::Value).is_some_and(|it| current.node(it).kind == NodeKind::String);
            match kind {
                _ if text == b"success" || (echoes && is_string) => continue,
                Kind::Answer if requests == 1 && is_term(text) => {}
                Kind::Model if requests > 1 || gives_list(command) => drop(self.read_model()?),
                Kind::Values if requests > 1 => self.pass_over(),
                Kind::Values if gives_list(command) => {}
                Kind::Answer | Kind::Model | Kind::Values => {
                    (self.reader.is_unread, self.requests) = (true, 0);
                    break;
                }
                _ => self.pass_over(),
            }
            self.requests = requests - 1;
        }
        Ok(())
    }

    /// The reply to a request of the script, unless the solver has refused it or has gone on to the next query.
    pub fn next_reply(&mut self) -> Result<Option<Reply>> {
        while self.errors == 0 {
            let kind = self.reader.advance()?;
            let text = self.reader.current.field_text(Field::Value).unwrap_or_default();
            match kind {
                None | Some(Kind::Answer) => {
                    self.reader.is_unread = kind.is_some();
                    return Ok(None);
                }
                Some(_) if text == b"unsupported" && self.requests == 0 => return Ok(None),
                Some(kind) if kind == Kind::Values || text.starts_with(b"((") => {
                    return Ok(Some(Reply::Values(self.reader.current.clone())));
                }
                Some(_) if self.reader.starts_model() => {
                    return self.read_model().map(|model| Some(Reply::Model(model)));
                }
                Some(_) => self.pass_over(),
            }
        }
        self.errors -= 1;
        Ok(None)
    }

    /// Reads what is left after the last query, unless a solver that runs on may be left to do so. Tells whether
    /// that has an answer.
    pub fn read_rest(&mut self) -> Result<bool> {
        let Reader { is_live, is_encoded, .. } = self.reader;
        let mut has_answer = false;
        while (is_encoded || self.reader.is_stream() || ((!is_live || self.may_be_shifted) && !has_answer))
            && let Some(kind) = self.reader.advance()?
        {
            has_answer |= kind == Kind::Answer;
            self.heeds_values &= !has_answer;
            self.pass_over();
        }
        if has_answer && let Some(cause) = self.cause_of_surplus {
            let message =
                format!("the answers cannot be matched with the queries: {cause}, there are too many");
            return Err(self
                .explain(Diagnostic::new(Code::MissingAnswer, message).in_file(&self.reader.file))
                .into());
        }
        Ok(has_answer)
    }

    /// Adds what the solver has complained of.
    pub fn explain(&self, error: Diagnostic) -> Diagnostic {
        let said = self.complaint.iter().map(|text| format!("the solver said {}", Quoted(text)));
        let is_shifted = self.may_be_shifted && error.code == Code::MissingAnswer;
        let shifted =
            is_shifted.then(|| "verdicts on models that may belong to other queries are left out".to_owned());
        said.chain(shifted).fold(error, Diagnostic::hint)
    }
}
