//! Reading and writing messages. `lsp_server`'s own reader gives up at a body that is not valid Unicode,
//! which editors send for a Latin-1 file or for half a surrogate pair.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::{self, Receiver};

use lsp_server::Message;
use serde_json::Value;

/// A message, or why a whole frame has none. An I/O error is the last item.
pub type Incoming = io::Result<serde_json::Result<Message>>;

/// Reads on its own thread, so that the server can tell when a newer version of a buffer is waiting.
pub fn listen() -> Receiver<Incoming> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut input = io::stdin().lock();
        while let Some(frame) = read_frame(&mut input).transpose() {
            let is_last = frame.is_err();
            if sender.send(frame.map(|body| decode(&body))).is_err() || is_last {
                break;
            }
        }
    });
    receiver
}

pub fn send(mut message: Value) -> io::Result<()> {
    message["jsonrpc"] = "2.0".into();
    let (body, mut output) = (message.to_string(), io::stdout().lock());
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

fn read_frame(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let invalid = |what| io::Error::new(io::ErrorKind::InvalidData, what);
    let (mut length, mut line) = (None, String::new());
    loop {
        line.clear();
        if input.read_line(&mut line)? == 0 {
            return Ok(None);
        }
        match line.split_once(':') {
            Some((name, value)) if name.eq_ignore_ascii_case("Content-Length") => {
                length = value.trim().parse().ok()
            }
            Some(_) => {}
            None if line.trim().is_empty() => break,
            None => return Err(invalid("a message does not start with a header")),
        }
    }
    let (length, mut body) = (length.ok_or_else(|| invalid("a message has no Content-Length"))?, Vec::new());
    if input.take(length).read_to_end(&mut body)? as u64 == length {
        Ok(Some(body))
    } else {
        Err(invalid("the input ends within a message"))
    }
}

fn decode(body: &[u8]) -> serde_json::Result<Message> {
    serde_json::from_slice(body).or_else(|_| serde_json::from_str(&repaired(body)))
}

/// The body with U+FFFD for each stray byte and each unpaired surrogate, which keeps the columns.
fn repaired(body: &[u8]) -> String {
    let mut text = String::new();
    for chunk in body.utf8_chunks() {
        text += chunk.valid();
        text.extend(chunk.invalid().iter().map(|_| char::REPLACEMENT_CHARACTER));
    }
    let unit = |at: usize| u16::from_str_radix(text.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    let (mut out, mut at) = (String::new(), 0);
    while let Some(character) = text[at..].chars().next() {
        let (length, is_kept) = match (unit(at), unit(at + 6)) {
            (Some(0xd800..0xdc00), Some(0xdc00..0xe000)) => (12, true),
            (Some(0xd800..0xe000), _) => (6, false),
            _ if text[at..].starts_with("\\\\") => (2, true),
            _ => (character.len_utf8(), true),
        };
        out += if is_kept { &text[at..at + length] } else { "\u{fffd}" };
        at += length;
    }
    out
}
