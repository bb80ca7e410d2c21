//! Whether a file is UTF-8. No parser tells, since none looks into comments.

use std::fs::File;
use std::io;
use std::path::Path;

use crate::diagnostic::{Code, Diagnostic, Quoted};
use crate::source::{self, Position};

/// The first thing in the file that is not plain UTF-8.
pub fn fault(path: &Path) -> io::Result<Option<Diagnostic>> {
    let (mut text, encoding) = source::decode(Box::new(File::open(path)?))?;
    let mut at = Position::default();
    let fault = |message: String, at: Position| {
        let error = Diagnostic::new(Code::NotUtf8, message).at(at.into());
        Ok(Some(error.hint("save the file as UTF-8 with no byte-order mark")))
    };
    if let Some(message) = encoding.fault() {
        return fault(message.into(), at);
    }
    loop {
        let (has_more, window) = (text.fill()?, text.window());
        let length = match str::from_utf8(window) {
            Ok(_) if !has_more => return Ok(None),
            Ok(_) => window.len(),
            Err(error) if has_more && error.error_len().is_none() => error.valid_up_to(),
            Err(error) => {
                let (valid, rest) = window.split_at(error.valid_up_to());
                return fault(format!("the byte {} is not UTF-8", Quoted(&rest[..1])), at.after(valid));
            }
        };
        // A line feed may follow.
        let length = length - usize::from(window[..length].ends_with(b"\r"));
        at = at.after(&window[..length]);
        text.consume(length);
    }
}
