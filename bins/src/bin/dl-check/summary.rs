//! The summary that ends a run.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};

use dl_tools::shown_name;

use crate::github::OLD_COMMAND;
use crate::record::{ModelVerdict, Record, Verdict};

/// How many groups the sections show between them, so that the summary fits a screen.
const SHOWN_GROUPS: usize = 9;

/// Users' text, kept off the controls of a terminal and those of a workflow's log.
fn escaped(text: &str) -> String {
    dl_tools::escaped(text).replace(OLD_COMMAND, "##\\x5b")
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// What is said of the files that were not checked, if there are any.
pub fn passed_over(count: u64) -> Option<String> {
    let files = if count == 1 { "file was" } else { "files were" };
    (count > 0).then(|| format!("{count} {files} passed over, for lack of a problem's extension"))
}

/// Files by what they have in common: their number, and the first of them.
#[derive(Default)]
struct Groups(BTreeMap<String, (u64, String)>);

impl Groups {
    fn add(&mut self, key: &str, example: impl FnOnce() -> String) {
        self.0.entry(escaped(key)).or_insert_with(|| (0, escaped(&example()))).0 += 1;
    }

    fn add_by_cause(&mut self, record: &Record) {
        let outcome = &record.outcome;
        let logic = outcome.declared.as_deref().or(outcome.language.as_deref()).unwrap_or("-");
        let code = outcome.cause.as_ref().map_or("-", |cause| &cause.code);
        self.add(&format!("{logic}  {code}"), || match &outcome.cause {
            Some(cause) if cause.file == record.file => format!("{}: {}", cause.place(), cause.message),
            Some(cause) => format!("{}: in {}: {}", shown_name(&record.file), cause.place(), cause.message),
            None => shown_name(&record.file),
        });
    }

    fn total(&self) -> u64 {
        self.0.values().map(|(count, _)| count).sum()
    }

    /// Writes at most `shown` groups, the largest first.
    fn write(&self, title: &str, shown: usize, out: &mut impl Write) -> io::Result<()> {
        let mut groups: Vec<_> = self.0.iter().collect();
        groups.sort_by_key(|(_, (count, _))| Reverse(count));
        let rest = groups.split_off(shown.min(groups.len()));
        let Some((_, (largest, _))) = groups.first() else { return Ok(()) };
        let width = largest.to_string().len();
        writeln!(out, "{title}:")?;
        for (key, (count, example)) in groups {
            writeln!(out, "  {count:width$}  {key}\n  {:width$}  e.g. {example}", "")?;
        }
        if !rest.is_empty() {
            let files = counted(rest.iter().map(|(_, (count, _))| count).sum(), "file");
            let groups = counted(rest.len() as u64, "more group");
            writeln!(out, "  and {files} in {groups}; --all lists every group, and --json every file")?;
        }
        writeln!(out)
    }
}

/// Writes a line for each count, with its share of `total`.
fn write_shares(
    rows: impl Iterator<Item = (u64, &'static str)>,
    total: u64,
    out: &mut impl Write,
) -> io::Result<()> {
    let width = total.to_string().len();
    rows.into_iter().try_for_each(|(count, what)| {
        writeln!(out, "  {count:width$}  {:5.1}%  {what}", 100.0 * count as f64 / total.max(1) as f64)
    })
}

#[derive(Default)]
pub struct Summary {
    strict: u64,
    lenient: Groups,
    failed: Groups,
    not_minimal: Groups,
    models: BTreeMap<ModelVerdict, u64>,
    /// For each fingerprint, how many came before it, and its files.
    fingerprints: BTreeMap<String, (usize, Vec<String>)>,
}

impl Summary {
    pub fn add(&mut self, record: &Record) {
        let outcome = &record.outcome;
        match outcome.verdict {
            Verdict::Strict => self.strict += 1,
            Verdict::Lenient => self.lenient.add_by_cause(record),
            Verdict::Failed => self.failed.add_by_cause(record),
        }
        // Only a strict pass shows that the logic admits the script, and so is too large if it is not minimal.
        if let (Verdict::Strict, Some(false), Some(declared), Some(logic)) =
            (outcome.verdict, outcome.declared_is_minimal, &outcome.declared, &outcome.logic)
        {
            self.not_minimal.add(&format!("declares {declared}, needs {logic}"), || shown_name(&record.file));
        }
        if let Some(model) = &outcome.model {
            *self.models.entry(model.verdict).or_default() += 1;
        }
        if let Some(fingerprint) = outcome.fingerprint.clone() {
            let rank = self.fingerprints.len();
            self.fingerprints.entry(fingerprint).or_insert((rank, Vec::new())).1.push(record.file.clone());
        }
    }

    /// Lists the files that share a fingerprint, and returns how many of them repeat an earlier one.
    fn write_duplicates(&self, out: &mut impl Write) -> io::Result<u64> {
        let mut groups: Vec<_> = self.fingerprints.iter().filter(|(_, (_, files))| files.len() > 1).collect();
        groups.sort_by_key(|(_, (rank, _))| rank);
        for (fingerprint, (_, files)) in &groups {
            writeln!(out, "{} files have the fingerprint {}:", files.len(), escaped(fingerprint))?;
            files.iter().try_for_each(|file| writeln!(out, "  {}", escaped(&shown_name(file))))?;
            writeln!(out)?;
        }
        Ok(groups.iter().map(|(_, (_, files))| files.len() as u64 - 1).sum())
    }

    /// The counts come last, so that they are what stays on the screen.
    pub fn write(
        self,
        missing: u64,
        unchecked: u64,
        shows_all: bool,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let repeats = self.write_duplicates(out)?;
        let sections = [
            (&self.not_minimal, "The declared logic is larger than needed"),
            (&self.lenient, "Pass only leniently, by logic and code"),
            (&self.failed, "Fail, by logic and code"),
        ];
        let filled = sections.iter().filter(|(groups, _)| !groups.0.is_empty()).count();
        let shown = if shows_all { usize::MAX } else { SHOWN_GROUPS / filled.max(1) };
        sections.iter().try_for_each(|(groups, title)| groups.write(title, shown, out))?;

        let (lenient, failed) = (self.lenient.total(), self.failed.total());
        let total = (self.strict + lenient + failed).saturating_add(missing);
        writeln!(out, "{}:", counted(total, "file"))?;
        let rows = [
            Some((self.strict, "pass strictly")),
            Some((lenient, "pass only leniently")),
            Some((failed, "fail")),
            (missing > 0).then_some((missing, "have no result")),
            Some((self.not_minimal.total(), "pass strictly, with a logic larger than needed")),
            (!self.fingerprints.is_empty()).then_some((repeats, "repeat an earlier file")),
        ];
        let models = self.models.iter().map(|(verdict, &count)| (count, verdict.description()));
        write_shares(rows.into_iter().flatten().chain(models), total, out)?;
        passed_over(unchecked).map_or(Ok(()), |note| writeln!(out, "{note}."))
    }
}
