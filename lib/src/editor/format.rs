//! The edit that lays a buffer out.

use std::io::Read;

use super::{Document, Edit, check};
use crate::diagnostic::Diagnostic;
use crate::format;
use crate::output::{Output, SharedSpool};
use crate::source::Language;

impl Document {
    /// The edit that lays out an SMT-LIB script or response as `dl-fmt` does, by default in 80 columns.
    ///
    /// None if it is laid out already, or is in another language. An error if its parentheses do not balance.
    pub fn format(&self, width: Option<usize>) -> Result<Option<Edit>, Diagnostic> {
        if !self.language.is_smtlib() && self.language != Language::Response {
            return Ok(None);
        }
        let (old, spool, mut new) = (self.text.body(), SharedSpool::default(), String::new());
        let output = Output::new(Box::new(spool.clone()));
        // The editor chooses the line ends, and puts its own in whatever it is given.
        let line_end = self.text.line_end();
        let is_uniform = line_end != "\n" && !old.replace(line_end, "").contains(['\n', '\r']);
        let line_end = if is_uniform { line_end } else { "\n" };
        format::lay_out(
            check::buffer(&old.replace(line_end, "\n")),
            width.unwrap_or(format::WIDTH),
            &output,
        )?;
        output.flush()?;
        spool.take().into_reader().read_to_string(&mut new).map_err(Diagnostic::unreadable)?;
        let new = new.replace('\n', line_end);
        // Whole lines that stay are left out, so that the editor keeps its cursor and its marks there.
        let (old_lines, new_lines) = (old.split_inclusive('\n'), new.split_inclusive('\n'));
        let start = common(old_lines.zip(new_lines));
        let kept =
            common(old[start..].split_inclusive('\n').rev().zip(new[start..].split_inclusive('\n').rev()));
        let mark = self.text.mark_length();
        let range = self.text.points(&(mark + start..mark + old.len() - kept));
        Ok((old != new).then(|| Edit { range, text: new[start..new.len() - kept].to_owned() }))
    }
}

/// The length of the lines before the first pair that differs.
fn common<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> usize {
    pairs.take_while(|(old, new)| old == new).map(|(line, _)| line.len()).sum()
}
