//! The summary that ends a run.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, Write};

use dl_tools::shown_name;

use crate::github::OLD_COMMAND;
use crate::record::{Record, Verdict};
use crate::spool::Spool;

/// Users' text, kept off the controls of a terminal and those of a workflow's log.
fn escaped(text: &str) -> String {
    dl_tools::escaped(text).replace(OLD_COMMAND, "##\\x5b")
}

/// What is said of the files that were not checked, if there are any.
pub fn passed_over(count: u64) -> Option<String> {
    let files = if count == 1 { "file was" } else { "files were" };
    (count > 0).then(|| format!("{count} {files} passed over, for lack of a problem's extension"))
}

/// The files of one verdict, by logic and code: their number, and the first of them.
#[derive(Default)]
struct Groups(BTreeMap<(String, String), (u64, String)>);

impl Groups {
    fn add(&mut self, record: &Record) {
        let outcome = &record.outcome;
        let logic = escaped(outcome.declared.as_deref().or(outcome.language.as_deref()).unwrap_or("-"));
        let code = escaped(outcome.cause.as_ref().map_or("-", |cause| &cause.code));
        let example = || match &outcome.cause {
            Some(cause) if cause.file == record.file => format!("{}: {}", cause.place(), cause.message),
            Some(cause) => format!("{}: in {}: {}", shown_name(&record.file), cause.place(), cause.message),
            None => shown_name(&record.file),
        };
        self.0.entry((logic, code)).or_insert_with(|| (0, escaped(&example()))).0 += 1;
    }

    fn total(&self) -> u64 {
        self.0.values().map(|(count, _)| count).sum()
    }

    fn write(&self, title: &str, out: &mut impl Write) -> io::Result<()> {
        let mut groups: Vec<_> = self.0.iter().collect();
        groups.sort_by_key(|(_, (count, _))| Reverse(count));
        let Some((_, (largest, _))) = groups.first() else { return Ok(()) };
        let width = largest.to_string().len();
        writeln!(out, "\n{title}, by logic and code:")?;
        for ((logic, code), (count, example)) in groups {
            writeln!(out, "  {count:width$}  {logic}  {code}\n  {:width$}  e.g. {example}", "")?;
        }
        Ok(())
    }
}

#[derive(Default)]
pub struct Summary {
    strict: u64,
    lenient: Groups,
    failed: Groups,
    not_minimal: u64,
    /// A line for each of those, of which a library has many.
    not_minimal_lines: Spool,
}

impl Summary {
    pub fn add(&mut self, record: &Record) -> io::Result<()> {
        let outcome = &record.outcome;
        match outcome.verdict {
            Verdict::Strict => self.strict += 1,
            Verdict::Lenient => self.lenient.add(record),
            Verdict::Failed => self.failed.add(record),
        }
        // Only a strict pass shows that the logic admits the script, and so is too large if it is not minimal.
        let (Verdict::Strict, Some(false), Some(declared), Some(logic)) =
            (outcome.verdict, outcome.declared_is_minimal, &outcome.declared, &outcome.logic)
        else {
            return Ok(());
        };
        self.not_minimal += 1;
        let line =
            escaped(&format!("  needs {logic}, declares {declared}: {}", shown_name(&record.file))) + "\n";
        self.not_minimal_lines.push(line.as_bytes())
    }

    /// The longest part comes first, so that the counts are what stays on the screen.
    pub fn write(self, missing: u64, unchecked: u64, out: &mut impl Write) -> io::Result<()> {
        let (lenient, failed) = (self.lenient.total(), self.failed.total());
        let total = (self.strict + lenient + failed).saturating_add(missing);
        let mut rest = Vec::new();
        self.lenient.write("Pass only leniently", &mut rest)?;
        self.failed.write("Fail", &mut rest)?;
        writeln!(rest, "\n{total} {}:", if total == 1 { "file" } else { "files" })?;
        let rows = [
            Some((self.strict, "pass strictly")),
            Some((lenient, "pass only leniently")),
            Some((failed, "fail")),
            (missing > 0).then_some((missing, "have no result")),
            Some((self.not_minimal, "pass strictly, with a logic larger than needed")),
        ];
        let width = total.to_string().len();
        for (count, what) in rows.into_iter().flatten() {
            writeln!(rest, "  {count:width$}  {:5.1}%  {what}", 100.0 * count as f64 / total.max(1) as f64)?;
        }
        passed_over(unchecked).map_or(Ok(()), |note| writeln!(rest, "{note}."))?;
        if self.not_minimal == 0 {
            return out.write_all(rest.trim_ascii_start());
        }
        writeln!(out, "The declared logic is larger than needed:")?;
        io::copy(&mut self.not_minimal_lines.into_reader()?, out)?;
        out.write_all(&rest)
    }
}
