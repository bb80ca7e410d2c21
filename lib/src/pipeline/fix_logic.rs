//! `dl-logic --fix`: the minimal logic, put in a file's own text.
//!
//! A logic decides how numerals are read and which names are free, so an edit is checked before it is made.

use super::logic::excess;
use super::text::{self, buffer};
use super::{Answers, Input, Job, Options};
use crate::diagnostic::{Code, Diagnostic, Result, Severity, Status};
use crate::format::{self, Splice, Spliced};
use crate::ir::{Command, Logic, Script};
use crate::logic::{LogicSet, Usage};
use crate::output::Held;
use crate::source::Language;
use crate::transform::{Item, Next, Pass};

/// The faults that another logic can mend.
const MENDABLE: [Code; 8] = [
    Code::MissingLogic,
    Code::UnknownLogic,
    Code::ForbiddenTheory,
    Code::ForbiddenQuantifier,
    Code::ForbiddenArraySort,
    Code::ForbiddenArithmetic,
    Code::AlmostLinear,
    Code::IllegalDeclaration,
];

/// A script may need less under its new logic. It does not go on doing so.
const ROUNDS: usize = 3;

/// The logic that each part of a script between `reset`s should have.
#[derive(Default)]
struct Choices {
    among: Option<LogicSet>,
    /// None for a part that has nothing but options and the like.
    logics: Vec<Option<String>>,
    differ: bool,
    usage: Usage,
    declared: Option<String>,
    needs_logic: bool,
}

impl Choices {
    fn end_part(&mut self, script: &Script) -> Result<()> {
        let (usage, declared) = (std::mem::take(&mut self.usage), self.declared.take());
        if !std::mem::take(&mut self.needs_logic) && declared.is_none() {
            self.logics.push(None);
            return Ok(());
        }
        let answer = usage.answer_among(script.findings.mode, self.among.as_ref())?;
        if excess(declared.as_deref(), &answer).is_none() {
            self.logics.push(declared);
            return Ok(());
        }
        let smaller = declared.and_then(|name| answer.smaller_than(Logic::named(name.as_bytes())?));
        self.logics.push(Some(smaller.unwrap_or(answer.logic).to_string()));
        self.differ = true;
        Ok(())
    }
}

impl Pass for Choices {
    fn reads_needs(&self) -> bool {
        true
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let item = &mut item.analysed();
        self.usage.add(item.needs);
        match item.statement.command {
            Command::SetLogic(name) => {
                self.declared = Some(String::from_utf8_lossy(item.statement.terms.text(name)).into_owned())
            }
            Command::Reset => self.end_part(script)?,
            ref command => self.needs_logic |= command.follows_logic(),
        }
        Ok(())
    }

    fn end(&mut self, _: &mut Next, script: &mut Script) -> Result<()> {
        self.end_part(script).map_err(|error| error.in_file(&script.file))
    }
}

/// A version of a script, typed.
struct Trial {
    splices: Vec<Splice>,
    /// None after an error.
    choices: Option<Choices>,
    diagnostics: Vec<Diagnostic>,
}

impl Trial {
    fn run(name: &str, text: &Held, splices: Vec<Splice>, options: Options) -> Trial {
        let input = Input::reader(name, Spliced::new(text.clone(), splices.clone()));
        let (mut choices, mut diagnostics) =
            (Choices { among: options.among.clone(), ..Choices::default() }, Vec::new());
        let job =
            Job::new(vec![input], options, Box::new(std::io::sink()), |it| diagnostics.push(it.clone()));
        let choices = (job.feed(&mut choices) == Status::SUCCESS).then_some(choices);
        Trial { splices, choices, diagnostics }
    }

    /// Sets the logics that this trial has chosen, until the script passes with them and they are minimal.
    fn settle(mut self, name: &str, text: &Held, options: &Options) -> Result<Trial> {
        for _ in 0..ROUNDS {
            let Some(Choices { logics, .. }) = &self.choices else { break };
            let splices = format::set_logics(buffer(text.clone()), logics)?;
            let names = logics.iter().flatten().cloned().collect::<Vec<_>>().join(" and ");
            self = Trial::run(name, text, splices, options.clone());
            if self.choices.as_ref().is_some_and(|choices| !choices.differ) {
                return Ok(self);
            }
            if let Some(error) = self.diagnostics.iter().find(|it| it.severity == Severity::Error) {
                let message =
                    format!("with {names} as its logic, the script has an error: {}", error.message);
                return Err(Diagnostic::new(Code::Inexpressible, message).hint(RESPELL));
            }
        }
        Err(Diagnostic::new(Code::Inexpressible, "no logic stays minimal once it is set").hint(RESPELL))
    }
}

const RESPELL: &str = "`dl-logic --set | dl-print` writes the script anew to suit its logic";

impl Job<'_> {
    /// Gives each SMT-LIB file a minimal logic, unless it has one, and changes no other byte.
    ///
    /// Each file that changes is listed, unless `answers` is [`Answers::Quiet`]. An input that has no path is written
    /// to the output. A file that fails stays as it is, and does not stop the run.
    pub fn fix_logic(mut self, answers: Answers) -> Status {
        while let Some(input) = self.inputs.next().filter(|_| !self.output.has_failed()) {
            let is_fixed = self.fix_input(&input, answers).unwrap_or_else(|error| {
                self.fail(&if self.output.has_failed() { error } else { error.in_file(&input.name()) });
                false
            });
            if !is_fixed && input.path().is_none() {
                self.spoil_output("dl-logic");
            }
        }
        self.finish()
    }

    /// False if an error has been reported.
    fn fix_input(&mut self, input: &Input, answers: Answers) -> Result<bool> {
        let path = input.path().map(|_| text::replaceable(input)).transpose()?;
        let text = self.open_text(input)?;
        let (mark, language) = (text.mark()?, text.language);
        let text = text.hold()?;
        let Trial { splices, choices, diagnostics } = self.find_edit(&input.name(), &text, language)?;
        for found in &diagnostics {
            if found.severity == Severity::Error { self.fail(found) } else { (self.report)(found) }
        }
        let Some(Choices { logics, .. }) = choices else { return Ok(false) };
        match path {
            None => text::write_spliced(mark, text, splices, &self.output)?,
            Some(_) if splices.is_empty() => {}
            Some(path) => {
                text::replace(path, |file| text::write_spliced(mark, text, splices, file))?;
                if answers != Answers::Quiet {
                    self.list(&(logics.into_iter().flatten().collect::<Vec<_>>().join(",") + "\t"), input)?;
                }
            }
        }
        Ok(true)
    }

    /// The trial of the script as it should be, or one that shows its errors.
    fn find_edit(&self, name: &str, text: &Held, language: Language) -> Result<Trial> {
        let options = Options { language: Some(language), logic: None, ..self.options.clone() };
        let read = |options: Options| Trial::run(name, text, Vec::new(), options);
        let given = read(Options { logic: self.options.logic, ..options.clone() });
        match &given.choices {
            Some(choices) if !choices.differ && self.options.logic.is_none() => return Ok(given),
            Some(_) => return given.settle(name, text, &options),
            None => {}
        }
        // Under a wrong logic the numerals may be reals, which would add to what the script needs. But it may
        // also rely on that.
        let unrestricted = read(Options { logic: Some(Logic::ALL), ..options.clone() });
        if let Ok(settled) = unrestricted.settle(name, text, &options) {
            return Ok(settled);
        }
        let mut excusing = options.clone();
        MENDABLE.into_iter().for_each(|code| excusing.warnings.ignore(code));
        let excused = read(excusing);
        if excused.choices.is_some() { excused.settle(name, text, &options) } else { Ok(excused) }
    }
}
