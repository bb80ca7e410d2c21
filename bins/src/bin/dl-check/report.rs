//! What a run shows: progress, diagnostics or annotations, and records or the summary.

use std::io::{self, Write};

use dl::{Code, Diagnostic, Format, Status};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::arguments::{Check, Form};
use crate::cannot;
use crate::github::annotation;
use crate::record::Record;
use crate::summary::{self, Summary};

const WRITE: &str = "write the output";

pub struct Report<'a> {
    tool: &'a Check,
    /// It draws only on a terminal.
    progress: ProgressBar,
    summary: Summary,
    /// That of the first file that fails.
    status: Status,
}

impl Report<'_> {
    pub fn new(tool: &Check, files: u64) -> Report<'_> {
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} files, {eta} left");
        let progress = if tool.quiet { ProgressBar::hidden() } else { ProgressBar::new(files) };
        let progress =
            progress.with_style(style.expect("it is well formed")).with_finish(ProgressFinish::AndClear);
        progress.tick();
        Report { tool, progress, summary: Summary::default(), status: Status::SUCCESS }
    }

    /// Says that the first `count` records were not made now: a file may have changed since.
    pub fn resumed(&self, count: u64) {
        self.progress.reset_eta();
        if count > 0 {
            self.remark(&format!("resuming after {count} of the files, whose results are kept"));
        }
    }

    pub fn add(&mut self, record: &Record, diagnostics: &str) -> Result<(), Diagnostic> {
        if self.status == Status::SUCCESS {
            self.status = Status(record.outcome.status);
        }
        if self.tool.report == Form::Github {
            let annotations: String = record.outcome.diagnostics.iter().map(annotation).collect();
            if self.tool.json { self.say(&annotations) } else { self.print(annotations.as_bytes())? }
        } else {
            self.say(diagnostics);
        }
        self.progress.inc(1);
        if self.tool.json {
            return self.print(&record.line());
        }
        self.summary.add(record);
        Ok(())
    }

    /// `missing` is the number of files that should have had a record.
    pub fn finish(self, missing: u64, passed_over: u64) -> Result<Status, Diagnostic> {
        self.progress.finish_and_clear();
        if !self.tool.json {
            let mut out = io::BufWriter::new(io::stdout().lock());
            self.summary
                .write(missing, passed_over, self.tool.all, &mut out)
                .and_then(|()| out.flush())
                .map_err(cannot(WRITE))?;
        } else if let Some(note) = summary::passed_over(passed_over) {
            self.remark(&note);
        }
        if missing > 0 {
            let error =
                Diagnostic::new(Code::BrokenStream, format!("the results lack {missing} of the files"));
            return Err(error.hint("a shard is missing, or has not run to its end"));
        }
        Ok(self.status)
    }

    /// Says what is no diagnostic, unless a program reads them.
    fn remark(&self, text: &str) {
        if self.tool.report.format() != Format::Json {
            self.say(&format!("dl-check: {text}\n"));
        }
    }

    fn say(&self, text: &str) {
        if !text.is_empty() && !self.tool.quiet {
            // There is nowhere to report its failure.
            let _ = self.progress.suspend(|| io::stderr().write_all(text.as_bytes()));
        }
    }

    fn print(&self, lines: &[u8]) -> Result<(), Diagnostic> {
        if lines.is_empty() {
            return Ok(());
        }
        self.progress.suspend(|| io::stdout().write_all(lines)).map_err(cannot(WRITE))
    }
}
