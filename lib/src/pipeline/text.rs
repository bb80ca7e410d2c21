//! What the tools that edit SMT-LIB text share: opening it, holding it, and putting it back.

use std::io::Read;
use std::path::Path;

use super::{Input, Job};
use crate::diagnostic::{Code, Diagnostic, Result, shown_file};
use crate::format::{Splice, Spliced};
use crate::output::{Held, Output, OutputFile, Spool};
use crate::source::{Buffer, Encoding, Language, sniff};

/// An input that is SMT-LIB, decoded.
pub(super) struct Text {
    pub buffer: Buffer,
    pub encoding: Encoding,
    pub language: Language,
}

impl Text {
    /// Reads it all, so that it can be read again.
    pub fn hold(mut self) -> Result<Held> {
        let mut spool = Spool::default();
        while self.buffer.peek(0).map_err(Diagnostic::unreadable)?.is_some() {
            spool.put(self.buffer.window())?;
            self.buffer.consume(self.buffer.len());
        }
        Ok(spool.into_reader())
    }

    /// What decoding has taken from its start, and an edit that keeps every other byte must put back.
    pub fn mark(&self) -> Result<&'static [u8]> {
        match self.encoding {
            Encoding::Bytes => Ok(b""),
            Encoding::Utf8WithMark => Ok("\u{feff}".as_bytes()),
            Encoding::Utf16 => {
                Err(Diagnostic::new(Code::Usage, "a file that is saved as UTF-16 cannot be edited")
                    .hint("`dl-fmt --in-place` saves it as UTF-8"))
            }
        }
    }
}

pub(super) fn buffer(text: impl Read + 'static) -> Buffer {
    Buffer::new(Box::new(text))
}

/// Writes `mark`, and `text` after the `splices`.
pub(super) fn write_spliced(mark: &[u8], text: Held, splices: Vec<Splice>, output: &Output) -> Result<()> {
    output.put(|out| out.extend_from_slice(mark))?;
    let mut text = buffer(Spliced::new(text, splices));
    while text.peek(0).map_err(Diagnostic::unreadable)?.is_some() {
        output.put(|out| out.extend_from_slice(text.window()))?;
        text.consume(text.len());
    }
    Ok(())
}

/// The path of an input that can be replaced.
pub(super) fn replaceable(input: &Input) -> Result<&Path> {
    // One that is missing is reported when it is opened.
    let path = input.path().filter(|path| path.metadata().map_or(true, |metadata| metadata.is_file()));
    path.ok_or_else(|| Diagnostic::new(Code::Usage, "only a regular file can be changed in place"))
}

/// Puts what `write` writes in place of the file at `path`, or leaves that as it is.
pub(super) fn replace(path: &Path, write: impl FnOnce(&Output) -> Result<()>) -> Result<()> {
    let file = OutputFile::replacing(path)?;
    write(file.output()).and_then(|()| file.commit())
}

impl Job<'_> {
    pub(super) fn open_text(&self, input: &Input) -> Result<Text> {
        let (mut buffer, encoding) = input.open(&self.output)?;
        if buffer.first_visible().map_err(Diagnostic::unreadable)? == Some(b'{') {
            return Err(Diagnostic::new(Code::Usage, "this is a stream, not source text")
                .hint("`dl-print` writes a stream as text"));
        }
        let named = self.options.language.or(input.language());
        match named.map_or_else(|| sniff(&mut buffer).map_err(Diagnostic::unreadable), Ok)? {
            language if language.is_smtlib() || language == Language::Response => {
                Ok(Text { buffer, encoding, language })
            }
            language => Err(Diagnostic::new(Code::Usage, format!("this is {language}, not SMT-LIB"))),
        }
    }

    /// Writes a line that ends in the name of `input`.
    pub(super) fn list(&self, start: &str, input: &Input) -> Result<()> {
        self.output.put(|out| out.extend(format!("{start}{}\n", shown_file(&input.name())).bytes()))?;
        // Diagnostics of later files must not overtake it, nor an interrupt lose it.
        self.output.flush()
    }

    /// Leaves the output in a syntax error, so that nothing takes it for the whole script.
    pub(super) fn spoil_output(&self, tool: &str) {
        // The flush that ends the run reports a failed write.
        let trailer = format!("\n(error \"{tool} failed: this text is incomplete\"\n");
        let _ = self.output.put(|out| out.extend(trailer.bytes()));
    }
}
