//! `dl-logic`: the minimal logic of each script.

use std::sync::Arc;

use super::Job;
use super::minimal::{self, MinimalLogic};
use super::set_logic::SetLogic;
use super::typed::{Recheck, StreamWriter};
use crate::diagnostic::{Case, Code, Diagnostic, Result, Status, shown_file};
use crate::ir::{Command, Logic, Script};
use crate::logic::{Analysed, Answer, LogicSet, Needs, Usage};
use crate::output::Output;
use crate::source::{Origin, Span};
use crate::transform::{Item, Next, Pass, SkimmedItem};

/// What is written for each script.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answers {
    /// The logic's name.
    #[default]
    Name,
    /// The name, the first place that needs each part of it, and the other minimal logics.
    Explained,
    /// The same as a JSON record.
    Json,
    /// Nothing.
    Quiet,
}

/// The options of [`Job::logic`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct LogicOptions {
    /// What to write.
    pub answers: Answers,
    /// Whether a script fails if the logic that it declares is not a minimal one.
    pub check: bool,
}

impl Job<'_> {
    /// Writes the minimal logic of each script.
    pub fn logic(self, options: LogicOptions) -> Status {
        self.find_logics(options, None)
    }

    /// The minimal logic of each script that has no error, and the status of the run. Nothing is written.
    pub fn minimal_logics(self) -> (Vec<MinimalLogic>, Status) {
        let mut logics = Vec::new();
        let status =
            self.find_logics(LogicOptions { answers: Answers::Json, check: false }, Some(&mut logics));
        (logics, status)
    }

    fn find_logics(mut self, options: LogicOptions, values: Option<&mut Vec<MinimalLogic>>) -> Status {
        let mut sink = LogicWriter {
            values,
            options,
            among: self.options.among.clone(),
            output: self.output.clone(),
            held: None,
            scripts: 0,
            script: Survey::default(),
            status: Status::SUCCESS,
        };
        self.run_typed(&mut sink, Recheck::OnRequest);
        // An answer beside a failure must say which file it is for.
        if let Err(error) =
            sink.release(self.failure.is_some() || sink.status == Code::Inexpressible.status())
        {
            self.fail(&error);
        }
        match self.finish() {
            Status::SUCCESS => sink.status,
            status => status,
        }
    }

    /// Writes the typed stream of each input, with the minimal logic set.
    pub fn set_logic(self) -> Status {
        self.replace_logic(false)
    }

    /// Like [`Job::set_logic`], but it ends with [`Status::NOT_MINIMAL`] if it replaced a logic that was not minimal.
    pub fn set_logic_checked(self) -> Status {
        self.replace_logic(true)
    }

    fn replace_logic(mut self, checks: bool) -> Status {
        let mut sink =
            SetLogic::new(StreamWriter::new(self.output.clone()), self.options.among.clone(), checks);
        self.run_typed(&mut sink, Recheck::OnRequest);
        self.write_failure();
        match self.finish() {
            Status::SUCCESS if sink.has_excess => Status::NOT_MINIMAL,
            status => status,
        }
    }
}

/// What is known of the script in hand.
#[derive(Default)]
struct Survey {
    whole: Usage,
    /// Since the last `reset`.
    part: Usage,
    /// The name in the part's `set-logic` and its place; or no name, and the first place that needs one.
    declared: Option<(Option<String>, Span)>,
    first_declared: Option<String>,
    /// Why the first part whose logic is not minimal is not.
    excess: Option<Diagnostic>,
}

/// An answer whose first line may have to name its file.
struct Held {
    logic: Logic,
    file: Arc<str>,
    explanation: String,
}

struct LogicWriter<'a> {
    /// Takes the answers in place of the output.
    values: Option<&'a mut Vec<MinimalLogic>>,
    options: LogicOptions,
    among: Option<LogicSet>,
    output: Output,
    /// The first answer waits until it is known whether another script follows.
    held: Option<Held>,
    scripts: u64,
    script: Survey,
    /// That of the gravest verdict so far.
    status: Status,
}

impl LogicWriter<'_> {
    /// The answers for the files to come still stand, so this error does not stop the run.
    fn fault(&mut self, error: Diagnostic, script: &mut Script) {
        self.status = Status(self.status.0.max(error.code.status().0));
        script.findings.pending.push(error);
    }

    fn release(&mut self, with_file: bool) -> Result<()> {
        let Some(Held { logic, file, explanation }) = self.held.take() else { return Ok(()) };
        let file = if with_file { format!("\t{}", shown_file(&file)) } else { String::new() };
        self.output.put(|out| out.extend(format!("{logic}{file}\n{explanation}").bytes()))
    }

    #[cold]
    fn note(&mut self, item: &mut Analysed, script: &Script) {
        let survey = &mut self.script;
        match self.options.answers {
            Answers::Explained | Answers::Json => survey.whole.explain(item, script),
            Answers::Name | Answers::Quiet => survey.whole.add(item.needs),
        }
        survey.part.add(item.needs);
        match item.statement.command {
            Command::SetLogic(name) => {
                let name = String::from_utf8_lossy(item.statement.terms.text(name)).into_owned();
                survey.first_declared.get_or_insert_with(|| name.clone());
                survey.declared = Some((Some(name), item.source_map.span(Origin(0))));
            }
            Command::Reset => self.end_part(script),
            ref command if survey.declared.is_none() && command.follows_logic() => {
                survey.declared = Some((None, item.source_map.at.into()))
            }
            _ => {}
        }
    }

    fn end_part(&mut self, script: &Script) {
        let (survey, is_wanted) =
            (&mut self.script, self.options.check || self.options.answers == Answers::Json);
        let part = std::mem::take(&mut survey.part);
        if let Some((name, span)) = survey.declared.take().filter(|_| is_wanted && survey.excess.is_none()) {
            // If no logic admits a part, none admits the whole, which is reported at the end.
            let answer = part.answer_among(script.findings.mode, self.among.as_ref()).ok();
            let fault = answer.and_then(|answer| excess(name.as_deref(), &answer));
            let case = name.is_none().then_some(Case::NoLogic);
            survey.excess =
                fault.map(|message| Diagnostic::new(Code::NotMinimal, message).case(case).at(span));
        }
    }
}

/// What keeps `declared` from being a minimal logic, if anything does.
pub(super) fn excess(declared: Option<&str>, answer: &Answer) -> Option<String> {
    let least = answer.logic;
    let Some(name) = declared else { return Some(format!("no logic is declared; {least} is enough")) };
    match Logic::named(name.as_bytes()) {
        None => Some(format!("the declared logic is unknown; {least} is enough")),
        Some(logic) if !answer.set.contains(logic) => {
            Some(format!("the declared logic {name} is not among {}; {least} is enough", answer.set))
        }
        Some(logic) if !answer.is_admitted_by(logic) => {
            Some(format!("the declared logic {name} does not admit the script, which needs {least}"))
        }
        Some(logic) => answer
            .smaller_than(logic)
            .map(|smaller| format!("the declared logic {name} is larger than needed; {smaller} is enough")),
    }
}

impl Pass for LogicWriter<'_> {
    fn reads_needs(&self) -> bool {
        true
    }

    fn begin(&mut self, _: &mut Script) -> Result<()> {
        self.scripts += 1;
        self.release(true)
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let item = &mut item.analysed();
        let Survey { part, declared, .. } = &self.script;
        // Most statements bring nothing new.
        if !part.has(item.needs)
            || declared.is_none()
            || matches!(item.statement.command, Command::SetLogic(_) | Command::Reset)
        {
            self.note(item, script);
        }
        Ok(())
    }

    fn skims_within(&self) -> Option<Needs> {
        // An explanation has the place of each new need, and that takes the terms.
        let needs = match self.options.answers {
            Answers::Explained | Answers::Json => self.script.whole.needs(),
            Answers::Name | Answers::Quiet => Needs::EVERY,
        };
        self.script.declared.is_some().then_some(needs)
    }

    fn skimmed(&mut self, item: SkimmedItem) -> Result<()> {
        self.script.whole.add(item.needs);
        self.script.part.add(item.needs);
        Ok(())
    }

    fn end(&mut self, _: &mut Next, script: &mut Script) -> Result<()> {
        self.end_part(script);
        let survey = std::mem::take(&mut self.script);
        let answer = match survey.whole.answer_among(script.findings.mode, self.among.as_ref()) {
            Ok(answer) => answer,
            Err(error) => {
                self.fault(error, script);
                return Ok(());
            }
        };
        answer.qualify(&mut script.findings)?;
        let (logic, file) = (answer.logic, script.file.clone());
        // The reasons and the alternatives take a search, which the name alone does not need.
        let value = || MinimalLogic {
            file: script.file.clone(),
            logic,
            declared: survey.first_declared.clone(),
            declared_is_minimal: survey.first_declared.is_some() && survey.excess.is_none(),
            is_exact: answer.is_exact,
            reasons: minimal::reasons(&survey.whole, &answer),
            alternatives: answer.alternatives(),
        };
        match (&mut self.values, self.options.answers) {
            (Some(values), _) => values.push(value()),
            (_, Answers::Quiet) => {}
            (_, Answers::Json) => {
                self.output.put(|out| out.extend(format!("{}\n", value().record()).bytes()))?
            }
            (_, Answers::Name) => self.held = Some(Held { logic, file, explanation: String::new() }),
            (_, Answers::Explained) => {
                self.held = Some(Held { logic, file, explanation: value().explanation() })
            }
        }
        if let Some(error) = survey.excess.filter(|_| self.options.check) {
            self.fault(error, script);
        }
        if self.scripts > 1 { self.release(true) } else { Ok(()) }
    }
}
