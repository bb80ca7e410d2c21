//! The options and their values.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, ensure};
use argh::{ArgsInfo, FromArgs};
use dl::{Format, Input, Language, Logic, Options, Rigor, Target};
use dl_tools::ColorChoice;
use dl_tools::limits::{Limits, Size, Time};

use crate::reports::Style;
use crate::spelling::by_prefix;
use crate::warnings::Warnings;

/// Check a problem, and a solver's model of it, with the command line of Dolmen.
#[derive(FromArgs, ArgsInfo)]
#[argh(
    example = "{command_name} --strict=false --check-headers=true --input=smt2.6 p.smt2",
    note = "See dl-dolmen(1), which lists the differences from Dolmen."
)]
pub struct Dolmen {
    /// the problem's language: smt2, smt2.6, smt2.7, psmt2, tptp, tptp-6.3.0, ae, zf, dimacs or iCNF
    #[argh(option, short = 'i', arg_name = "LANG", from_str_fn(language))]
    input: Option<Language>,
    /// full or incremental; input is always read a statement at a time
    #[argh(option, short = 'm', long = "mode", arg_name = "MODE", from_str_fn(reading_mode))]
    _mode: Option<()>,
    /// a file to read before the problem; may be repeated
    #[argh(option, short = 'p', arg_name = "FILE", from_str_fn(dl_tools::path))]
    pub prelude: Vec<PathBuf>,
    /// whether to type the problem (default: true)
    #[argh(option, long = "type", arg_name = "BOOL", default = "true")]
    pub typing: bool,
    /// if false, terms that are only nearly linear and unknown logics are warnings (default: true)
    #[argh(option, arg_name = "BOOL", default = "true")]
    pub strict: bool,
    /// use this logic in place of the one that the script sets
    #[argh(option, arg_name = "NAME")]
    force_smtlib2_logic: Option<Logic>,
    /// write the problem in this language: smt2, smt2.6, smt2.7, psmt2, tptp, txf, tf1, thf or dimacs
    #[argh(option, short = 'o', arg_name = "LANG")]
    output: Option<Target>,
    /// print the minimal logic, if there is no output; SMT-LIB output always sets it
    #[argh(option, arg_name = "BOOL", default = "false")]
    pub compute_logic: bool,
    /// whether to check the order of commands
    #[argh(option, arg_name = "BOOL", default = "false")]
    pub check_flow: bool,
    /// whether to check the headers
    #[argh(option, arg_name = "BOOL", default = "false")]
    pub check_headers: bool,
    /// the licences that --check-headers allows, separated by commas (default: any)
    #[argh(option, arg_name = "LIST", default = "String::new()")]
    header_licenses: String,
    /// the :smt-lib-version that --check-headers allows (default: any)
    #[argh(option, arg_name = "VERSION")]
    header_lang_version: Option<String>,
    /// whether to check the models in the response
    #[argh(option, arg_name = "BOOL", default = "false")]
    pub check_model: bool,
    /// full or interleave; a model's definitions may come in any order in both
    #[argh(option, long = "check-model-mode", arg_name = "MODE", from_str_fn(model_mode))]
    _check_model_mode: Option<()>,
    /// the solver's response (default: standard input)
    #[argh(option, short = 'r', arg_name = "FILE", from_str_fn(dl_tools::path))]
    response: Option<PathBuf>,
    /// the response's language: smt2, smt2.6 or smt2.7, which are read alike
    #[argh(option, long = "response-lang", arg_name = "LANG", from_str_fn(response_language))]
    _response_lang: Option<()>,
    /// like --mode, for the response
    #[argh(option, long = "response-mode", arg_name = "MODE", from_str_fn(reading_mode))]
    _response_mode: Option<()>,
    /// the time limit, such as 90, 10m or 1h (default: 5m)
    #[argh(option, short = 't', arg_name = "TIME", default = "Time(Duration::from_secs(300))")]
    time: Time,
    /// the memory limit, such as 500M or 40G (default: 1G)
    #[argh(option, short = 's', arg_name = "SIZE", default = "Size(1_000_000_000)")]
    size: Size,
    /// the form of reports: minimal, regular or contextual (default: contextual)
    #[argh(option, arg_name = "STYLE", from_str_fn(style))]
    report_style: Option<Style>,
    /// like --report-style, and also pretty, short or json
    #[argh(option, arg_name = "FORM", from_str_fn(form))]
    report: Option<Style>,
    /// turn warnings on (+name), off (-name), into errors (@name) or back (=name), separated by commas
    #[argh(option, short = 'w', arg_name = "LIST")]
    pub warn: Vec<String>,
    /// show at most N warnings, and count the rest
    #[argh(option, arg_name = "N", default = "u64::MAX")]
    pub max_warn: u64,
    /// colour in reports: auto, always or never
    #[argh(option, arg_name = "WHEN", default = "Default::default()")]
    pub color: ColorChoice,
    /// list the errors and warnings
    #[argh(switch)]
    pub list: bool,
    /// explain one error or warning
    #[argh(option, arg_name = "NAME")]
    pub doc: Option<String>,
    /// print the version
    #[argh(switch, long = "version")]
    _version: bool,
    /// the problem (default: standard input), and then a file to write it to
    #[argh(positional, arg_name = "FILE")]
    _files: Vec<String>,
}

fn choose<T: Copy>(name: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
    by_prefix(name, choices).map_err(|_| format!("expected one of {}", names.join(", ")))
}

fn language(name: &str) -> Result<Language, String> {
    let languages = [
        ("smt2", Language::Smtlib),
        ("smt2.6", Language::Smtlib26),
        ("smt2.7", Language::Smtlib27),
        ("psmt2", Language::Psmt2),
        ("tptp", Language::Tptp),
        ("tptp-6.3.0", Language::Tptp),
        ("ae", Language::AltErgo),
        ("zf", Language::Zf),
        ("dimacs", Language::Dimacs),
        ("iCNF", Language::Icnf),
        ("icnf", Language::Icnf),
    ];
    choose(name, &languages)
}

fn response_language(name: &str) -> Result<(), String> {
    choose(name, &[("smt2", ()), ("smt2.6", ()), ("smt2.7", ())])
}

fn reading_mode(name: &str) -> Result<(), String> {
    choose(name, &[("full", ()), ("incremental", ())])
}

fn model_mode(name: &str) -> Result<(), String> {
    choose(name, &[("full", ()), ("interleave", ())])
}

fn style(name: &str) -> Result<Style, String> {
    let (regular, contextual) = (Style::Full(Format::Short), Style::Full(Format::Pretty));
    choose(name, &[("minimal", Style::Minimal), ("regular", regular), ("contextual", contextual)])
}

fn form(name: &str) -> Result<Style, String> {
    style(name).or_else(|_| name.parse().map(Style::Full))
}

impl Dolmen {
    pub fn limits(&self) -> Limits {
        Limits { time: self.time, memory: self.size }
    }

    pub fn style(&self) -> Style {
        self.report_style.or(self.report).unwrap_or(Style::Full(Format::Pretty))
    }

    pub fn options(&self, warnings: &Warnings) -> Options {
        let mut options = Options::default();
        options.language = self.input;
        options.logic = self.force_smtlib2_logic;
        options.mode = warnings.mode();
        options.warnings = warnings.policy();
        let submission = &mut options.submission;
        submission.rigor = Rigor::Dolmen;
        submission.flow = self.check_flow;
        submission.headers = self.check_headers;
        submission.licenses =
            self.header_licenses.split(',').filter(|name| !name.is_empty()).map(String::from).collect();
        submission.version.clone_from(&self.header_lang_version);
        options
    }
}

/// What is read and written.
pub struct Files {
    pub problem: Input,
    /// That of the problem and its preludes.
    pub language: Language,
    pub response: Input,
    /// The language in which the problem is written, if it is.
    pub target: Option<Target>,
    /// Where it is written, if not to standard output.
    pub output: Option<PathBuf>,
}

impl Files {
    pub fn new(tool: &Dolmen, paths: Vec<PathBuf>) -> anyhow::Result<Files> {
        ensure!(
            paths.len() <= 2,
            "there are too many files: give a problem, and at most a file to write it to"
        );
        let named = |path: &&PathBuf| path.as_os_str() != "-";
        let input = |path: Option<&PathBuf>| path.filter(named).cloned().map_or(Input::Stdin, Input::File);
        let (problem, response) = (input(paths.first()), input(tool.response.as_ref()));
        let output = paths.get(1).filter(named).filter(|path| path.as_os_str() != "stdout").cloned();
        let target = match (tool.output, paths.get(1)) {
            (None, Some(path)) => Some(
                Target::of_path(path)
                    .context("the name of the output file tells no language; say which with --output")?,
            ),
            (target, _) => target,
        };
        let language =
            tool.input.or(paths.first().and_then(|path| Language::of_path(path))).unwrap_or_default();
        for prelude in &tool.prelude {
            let name = dl_tools::shown(prelude);
            ensure!(is_in(prelude, language), "the prelude `{name}` is not in the language of the problem");
        }
        let has_result = target.is_some() || tool.compute_logic;
        ensure!(
            tool.typing || !(has_result || tool.check_model),
            "--type=false does not go with --check-model, --compute-logic or an output"
        );
        if tool.check_model {
            ensure!(
                problem != Input::Stdin || response != Input::Stdin,
                "the problem and the response cannot both be standard input"
            );
            let is_read_once =
                paths.first().filter(named).is_none_or(|path| path.exists() && !path.is_file());
            ensure!(
                !(has_result && is_read_once),
                "with both --check-model and an output, the problem must be a regular file"
            );
        }
        Ok(Files { problem, language, response, target, output })
    }
}

/// Whether a file's extension allows it to be in `language`.
fn is_in(path: &Path, language: Language) -> bool {
    Language::of_path(path)
        .is_none_or(|own| own == language || (own == Language::Smtlib && language.is_smtlib()))
}
