//! `dl-stats`: counts for each query, and a fingerprint.

use std::collections::BTreeMap;
use std::fmt::Write as _;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::Job;
use crate::diagnostic::{Diagnostic, Escaped, Result, Status, shown_file};
use crate::ir::{Command, Script};
use crate::output::{Output, Spool};
use crate::source::{Position, name};
pub use crate::statistics::Fingerprint;
use crate::statistics::{Counter, Counts, DECLARATIONS, Fingerprinter};
use crate::syntax::Kind;
use crate::transform::{Item, Next, Pass};

/// How many queries a table shows, besides the last.
const ROWS: usize = 9;
/// How many characters of a header it shows.
const HEADER_LENGTH: usize = 56;
const WIDTH: usize = 80;

/// What [`Job::statistics`] writes for each script.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Statistics {
    /// A short table.
    #[default]
    Table,
    /// A JSON record.
    Json,
    /// Nothing.
    Quiet,
}

impl Job<'_> {
    /// Writes what each script is like, as `dl-stats(1)` describes.
    pub fn statistics(self, form: Statistics) -> Status {
        let output = self.output.clone();
        self.feed(&mut Writer {
            form,
            output,
            script: Survey::default(),
            fingerprints: None,
            has_written: false,
        })
    }

    /// The fingerprint of each script up to the first error, and the status of the run. Nothing is written.
    pub fn fingerprints(self) -> (Vec<Fingerprint>, Status) {
        let (form, output) = (Statistics::Quiet, self.output.clone());
        let mut writer = Writer {
            form,
            output,
            script: Survey::default(),
            fingerprints: Some(Vec::new()),
            has_written: false,
        };
        let status = self.feed(&mut writer);
        (writer.fingerprints.unwrap_or_default(), status)
    }
}

struct Query {
    number: u64,
    at: Position,
    status: Option<String>,
    counts: Counts,
}

/// What is known of the script in hand.
#[derive(Default)]
struct Survey {
    fingerprinter: Fingerprinter,
    counter: Counter,
    logic: Option<String>,
    /// The first value of each, by its key without the colon.
    headers: BTreeMap<String, Option<String>>,
    /// What the next query is said to be.
    status: Option<String>,
    queries: u64,
    /// Those that a table shows.
    rows: Vec<Query>,
    /// All of them, for a record.
    records: Spool,
    has_exited: bool,
}

struct Writer {
    form: Statistics,
    output: Output,
    script: Survey,
    fingerprints: Option<Vec<Fingerprint>>,
    has_written: bool,
}

impl Query {
    /// A script may have millions of queries, so this builds no JSON value.
    fn write_record(&self, counter: &Counter, out: &mut Vec<u8>) -> io::Result<()> {
        let Query { at: Position { line, column }, status, counts, .. } = self;
        let numbers = [
            ("assertions", counts.assertions),
            ("assumptions", counts.assumptions),
            ("tree_size", counts.tree_size),
            ("graph_size", counts.graph_size),
            ("depth", counts.depth.into()),
            ("forall", counts.forall),
            ("exists", counts.exists),
            ("alternations", counts.alternations.into()),
        ];
        write!(out, "{}{{\"at\":[{line},{column}],\"status\":", if self.number > 1 { "," } else { "" })?;
        serde_json::to_writer(&mut *out, status)?;
        write_fields(",", numbers.into_iter(), out)?;
        write_fields(",\"declarations\":{", DECLARATIONS.into_iter().zip(counts.declarations), out)?;
        write_fields("},\"operators\":{", counter.operators(counts), out)?;
        out.write_all(b"}}")
    }

    fn row(&self) -> [String; 8] {
        let Counts { assertions, tree_size, graph_size, depth, forall, exists, alternations, .. } =
            &self.counts;
        let tree_size = match *tree_size {
            u64::MAX => ">1e19".into(),
            size @ 1_000_000_000.. => format!("{:.1e}", size as f64),
            size => size.to_string(),
        };
        let status = self.status.as_deref().map_or("-".into(), cropped);
        let counts =
            [self.number, *assertions, *graph_size, (*depth).into(), forall + exists, (*alternations).into()];
        let [number, assertions, graph_size, depth, quantifiers, alternations] =
            counts.map(|it| it.to_string());
        [number, status, assertions, tree_size, graph_size, depth, quantifiers, alternations]
    }
}

/// Appends `start`, and the fields of an object without its braces.
fn write_fields<'a>(
    start: &str,
    fields: impl Iterator<Item = (&'a str, u64)>,
    out: &mut Vec<u8>,
) -> io::Result<()> {
    out.extend_from_slice(start.as_bytes());
    for (index, (name, count)) in fields.enumerate() {
        out.extend((index > 0).then_some(b','));
        serde_json::to_writer(&mut *out, name)?;
        out.push(b':');
        serde_json::to_writer(&mut *out, &count)?;
    }
    Ok(())
}

/// The start of a user's text, on one line.
fn cropped(text: &str) -> String {
    let words = text.split_whitespace().flat_map(|word| word.chars().chain([' ']));
    let start: String = words.take(HEADER_LENGTH + 2).collect();
    let shown: String = start.trim_end().chars().take(HEADER_LENGTH).collect();
    format!("{}{}", Escaped(&name::bytes(&shown)), if shown == start.trim_end() { "" } else { "..." })
}

/// Appends the counts that are not zero, in as many lines as they take.
fn write_counts<'a>(title: &str, counts: impl Iterator<Item = (&'a str, u64)>, out: &mut String) {
    let (mut line, mut separator) = (format!("  {title}:"), "");
    for item in
        counts.filter(|&(_, count)| count > 0).map(|(name, count)| format!(" {} {count}", cropped(name)))
    {
        line += std::mem::replace(&mut separator, ",");
        if line.len() + item.len() >= WIDTH {
            *out += &(std::mem::replace(&mut line, "   ".into()) + "\n");
        }
        line += &item;
    }
    if !separator.is_empty() {
        *out += &(line + "\n");
    }
}

impl Survey {
    fn table(&self, script: &Script, fingerprint: Fingerprint) -> String {
        let mut out = format!("{}\n", shown_file(&script.file));
        let facts = [
            ("bytes", script.length.map(|length| length.to_string())),
            ("logic", self.logic.clone()),
            ("fingerprint", Some(fingerprint.to_string())),
            ("queries", Some(self.queries.to_string())),
        ];
        let facts = facts.into_iter().map(|(what, value)| (what.to_owned(), value));
        for (what, value) in
            facts.chain(self.headers.iter().map(|(key, value)| (format!(":{key}"), value.clone())))
        {
            let _ = value.map(|value| writeln!(out, "  {:16}  {}", cropped(&what), cropped(&value)));
        }
        let Some(last) = self.rows.last() else { return out };
        let titles =
            ["query", "status", "assertions", "tree", "graph", "depth", "quantifiers", "alternations"];
        let rows: Vec<[String; 8]> =
            [titles.map(String::from)].into_iter().chain(self.rows.iter().map(Query::row)).collect();
        out.push('\n');
        for (index, row) in rows.iter().enumerate() {
            if index == rows.len() - 1 && last.number > index as u64 {
                out += "    ...\n";
            }
            for (column, cell) in row.iter().enumerate() {
                let width = rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
                let _ = write!(out, "  {cell:>width$}");
            }
            out.push('\n');
        }
        let mut operators: Vec<(&str, u64)> = self.counter.operators(&last.counts).collect();
        operators.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let [declared, used] =
            ["declarations", "operators"].map(|what| format!("{what} at query {}", last.number));
        write_counts(&declared, DECLARATIONS.into_iter().zip(last.counts.declarations), &mut out);
        write_counts(&used, operators.into_iter(), &mut out);
        out
    }

    fn write_record(&mut self, script: &Script, fingerprint: Fingerprint, output: &Output) -> Result<()> {
        let fields: [(&str, Value); 6] = [
            ("file", json!(*script.file)),
            ("fingerprint", fingerprint.to_string().into()),
            ("bytes", json!(script.length)),
            ("language", script.language.name().into()),
            ("logic", json!(self.logic)),
            ("headers", json!(self.headers)),
        ];
        let fields = fields.map(|(name, value)| format!("\"{name}\":{value},")).concat();
        output.put(|out| out.extend(format!("{{{fields}\"queries\":[").bytes()))?;
        self.records.drain_into(output)?;
        output.put(|out| out.extend(b"]}\n"))
    }
}

impl Pass for Writer {
    fn begin(&mut self, _: &mut Script) -> Result<()> {
        self.script = Survey::default();
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let (survey, statement, signature) = (&mut self.script, item.statement, &script.signature);
        let text = |text| name::of_bytes(statement.terms.text(text));
        match statement.command {
            _ if survey.has_exited => return Ok(()),
            Command::Request(Kind::Exit) => survey.has_exited = true,
            Command::SetLogic(name) => _ = survey.logic.get_or_insert_with(|| text(name)),
            Command::SetInfo { key, value, .. } => {
                match (text(key).trim_start_matches(':'), value.map(|it| text(it.text))) {
                    ("status", status) => survey.status = status,
                    (key, value) => _ = survey.headers.entry(key.into()).or_insert(value),
                }
            }
            _ => {}
        }
        let distinct = survey.fingerprinter.statement(statement, signature)?;
        let Some(counts) =
            survey.counter.statement(statement, signature, &survey.fingerprinter.shapes, distinct)
        else {
            return Ok(());
        };
        survey.queries += 1;
        let query =
            Query { number: survey.queries, at: item.source_map.at, status: survey.status.take(), counts };
        if self.form == Statistics::Json {
            let failed = |error| Diagnostic::unwritable("a record", &error);
            return survey.records.write(|out| query.write_record(&survey.counter, out).map_err(failed));
        }
        survey.rows.truncate(ROWS);
        survey.rows.push(query);
        Ok(())
    }

    fn end(&mut self, _: &mut Next, script: &mut Script) -> Result<()> {
        let fingerprint = std::mem::take(&mut self.script.fingerprinter).finish()?;
        self.fingerprints.iter_mut().for_each(|all| all.push(fingerprint));
        match self.form {
            Statistics::Json => self.script.write_record(script, fingerprint, &self.output),
            Statistics::Table => {
                let gap = if std::mem::replace(&mut self.has_written, true) { "\n" } else { "" };
                self.output
                    .put(|out| out.extend(gap.bytes().chain(self.script.table(script, fingerprint).bytes())))
            }
            Statistics::Quiet => Ok(()),
        }
    }
}
