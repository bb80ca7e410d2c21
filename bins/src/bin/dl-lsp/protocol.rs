//! The protocol's spelling of places, files and languages.

use std::fmt::Write;
use std::ops::Range;
use std::path::{Path, PathBuf};

use dl::Language;
use dl::editor::{Edit, Location, Point};
use lsp_server::{ErrorCode, ResponseError};
use serde_json::{Value, json};

pub type Result<T> = std::result::Result<T, ResponseError>;

pub fn error(code: ErrorCode, message: impl Into<String>) -> ResponseError {
    ResponseError { code: code as i32, message: message.into(), data: None }
}

/// The string that a JSON pointer finds in the parameters.
pub fn string<'a>(params: &'a Value, pointer: &str) -> Result<&'a str> {
    let missing = || error(ErrorCode::InvalidParams, format!("{pointer} must be a string"));
    params.pointer(pointer).and_then(Value::as_str).ok_or_else(missing)
}

/// Like [`string`], for a position.
pub fn point(params: &Value, pointer: &str) -> Result<Point> {
    let number = |key| {
        let number = params.pointer(pointer).and_then(|position| position[key].as_u64());
        let missing = || error(ErrorCode::InvalidParams, format!("{pointer}/{key} must be a natural number"));
        number.map(|number| number.try_into().unwrap_or(u32::MAX)).ok_or_else(missing)
    };
    Ok(Point { line: number("line")?, character: number("character")? })
}

pub fn range(range: &Range<Point>) -> Value {
    let position = |point: Point| json!({"line": point.line, "character": point.character});
    json!({"start": position(range.start), "end": position(range.end)})
}

/// `uri` is the buffer's.
pub fn location(location: &Location, uri: &str) -> Value {
    json!({"uri": location.file.as_deref().map_or_else(|| uri.to_owned(), uri_of), "range": range(&location.range)})
}

pub fn text_edits(edits: &[Edit]) -> Value {
    edits.iter().map(|edit| json!({"range": range(&edit.range), "newText": edit.text})).collect()
}

pub fn workspace_edit(edits: &[Edit], uri: &str) -> Value {
    json!({"changes": {uri: text_edits(edits)}})
}

/// The path of a URI. One that is not a file's may still have an extension.
pub fn path_of(uri: &str) -> PathBuf {
    let path = match uri.split_once(':') {
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file") => {
            // The authority is optional: Java writes `file:/tmp/p.smt2`.
            rest.strip_prefix("//").map_or(rest, |rest| &rest[rest.find('/').unwrap_or(0)..])
        }
        _ => uri,
    };
    let (mut bytes, mut at) = (Vec::new(), 0);
    while let Some(&byte) = path.as_bytes().get(at) {
        let digits = path.get(at + 1..at + 3).filter(|_| byte == b'%');
        let escaped = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(escaped.unwrap_or(byte));
        at += if escaped.is_some() { 3 } else { 1 };
    }
    dl_tools::path_of(bytes)
}

fn uri_of(path: &Path) -> String {
    let mut uri = "file://".to_owned();
    for &byte in std::path::absolute(path).as_deref().unwrap_or(path).as_os_str().as_encoded_bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte.into());
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
}

/// The language that an editor's name stands for.
pub fn language(id: &str) -> Option<Language> {
    match id.to_ascii_lowercase().as_str() {
        "alt-ergo" | "altergo" => Some(Language::AltErgo),
        "zipperposition" => Some(Language::Zf),
        "cnf" => Some(Language::Dimacs),
        name => name.parse().ok(),
    }
}
