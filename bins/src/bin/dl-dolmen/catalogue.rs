//! `--list` and `--doc`. The explanations are those of the manual, so that there is one copy of them.

use std::collections::BTreeMap;

use anyhow::Context;
use dl::{Code, Status};
use dl_tools::{escaped, limits};

use crate::mnemonic;
use crate::warnings::{CHECK_PROOF, Level, UNREMARKED, Warnings};

const MANUAL: &str = include_str!("../../../../man/dl-diagnostics.7");

/// The reports that are not one of our codes, or that are only a part of one.
const OTHERS: [(&str, Status, &str); 15] = [
    ("timeout", Status::LIMIT, "The limit of --time is reached."),
    ("spaceout", Status::LIMIT, "The limit of --size is reached."),
    ("internal-error", limits::CRASHED, "The tool has crashed."),
    ("file-not-found", Status::USAGE, "A file cannot be opened."),
    ("forbidden-stmt", Status::ORDER, "The mode does not allow this command."),
    ("pop-without-push", Status::ORDER, "A `pop` lacks its `push`."),
    ("stmt-after-push", Status::ORDER, "A command follows `exit`."),
    ("missing-exit", Status::ORDER, "The script does not end with `exit`."),
    ("non-minimal-logic", Status::NOT_MINIMAL, "The declared logic is larger than the problem needs."),
    (CHECK_PROOF, Status::INVALID, "The solver answered `unsat`, which is not checked."),
    (
        "undefined-constant",
        Status::INVALID,
        "The model has no value for a symbol that the verdict depends on.",
    ),
    (
        "partial-dstr",
        Status::INVALID,
        "The verdict depends on a case that the theory and the model leave open.",
    ),
    ("fo-model", Status::INVALID, "The verdict depends on a sort that is too large to go through."),
    ("bad-extension", Status::INVALID, "The model gives an open case a value that the standard rules out."),
    ("undecided", Status::INVALID, "The model cannot be judged."),
];

/// The status and the explanation of each mnemonic.
fn reports() -> BTreeMap<&'static str, (Status, String)> {
    let mut reports: BTreeMap<_, _> = OTHERS.map(|(name, status, text)| (name, (status, text.into()))).into();
    let is_given = |code: &Code| {
        let is_renamed_away = Code::named(mnemonic::of_code(*code)).is_some_and(|other| other != *code);
        !is_renamed_away && !matches!(code, Code::Usage | Code::ClosedPipe) && !UNREMARKED.contains(code)
    };
    for code in Code::ALL.iter().copied().filter(is_given) {
        reports.entry(mnemonic::of_code(code)).or_insert_with(|| (mnemonic::status(code), explanation(code)));
    }
    reports
}

/// The code's item in the manual, without its markup.
fn explanation(code: Code) -> String {
    let item = format!(".It Cm {} ", code.name());
    let lines = MANUAL.lines().skip_while(|line| !line.starts_with(&item)).skip(1);
    let plain = |line: &str| {
        let Some((name, rest)) = line.strip_prefix('.').and_then(|line| line.split_once(' ')) else {
            return line.into();
        };
        let words = rest.trim_end_matches([' ', '.', ',', ';', ':']);
        let end = rest[words.len()..].trim();
        match (name, words.split_once(' ')) {
            ("Xr", Some((page, section))) => format!("{page}({section}){end}"),
            ("Fl", _) => format!("-{words}{end}"),
            _ => format!("`{words}`{end}"),
        }
    };
    lines
        .take_while(|line| !line.starts_with(".It") && *line != ".El")
        .map(plain)
        .collect::<Vec<String>>()
        .join(" ")
}

fn kind(name: &str, warnings: &Warnings) -> &'static str {
    match warnings.level(name) {
        None => "error",
        Some(Level::Disabled) => "w:disabled",
        Some(Level::Enabled) => "w:enabled",
        Some(Level::Fatal) => "w:fatal",
    }
}

fn category(status: Status) -> &'static str {
    match status {
        Status::LIMIT => "Limits",
        Status::SYNTAX => "Parsing",
        Status::TYPING => "Typing",
        Status::HEADERS => "Header",
        Status::INVALID => "Model",
        Status::ORDER => "Flow",
        Status::NOT_MINIMAL => "Transform",
        Status::INEXPRESSIBLE => "Export",
        limits::CRASHED => "Internal",
        _ => "Generic",
    }
}

pub fn list(warnings: &Warnings) -> String {
    let row = |name: &str, kind: &str, category: &str, text: &str| {
        format!("{name:30}{kind:15}{category:15}{text}\n")
    };
    let head = row("mnemonic", "kind", "category", "description") + &"-".repeat(100) + "\n";
    reports().into_iter().fold(head, |table, (name, (status, text))| {
        table
            + &row(
                name,
                kind(name, warnings),
                category(status),
                text.split_inclusive(". ").next().unwrap_or("").trim(),
            )
    })
}

pub fn doc(name: &str, warnings: &Warnings) -> anyhow::Result<String> {
    let unknown = || format!("--doc: `{}` is not among the reports that --list shows", escaped(name));
    let (status, text) = reports().remove(name).with_context(unknown)?;
    Ok(format!("{name}\n\nkind: {}\ncategory: {}\n\n{text}\n", kind(name, warnings), category(status)))
}
