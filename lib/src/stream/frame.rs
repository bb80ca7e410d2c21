//! The records around the statements: `begin`, `end` and `error`.

use std::io::Write;
use std::sync::Arc;

use serde_json::{Map, Value};

use crate::diagnostic::{Code, Mode, Status};
use crate::source::{Language, SzsStatus};

/// The version of the stream that this release writes. It reads this one and every earlier one.
const VERSION: u64 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Parsed,
    Typed(Mode),
}

#[derive(Clone, Debug)]
pub struct Header {
    pub stage: Stage,
    pub language: Language,
    pub file: Arc<str>,
    pub status: Option<SzsStatus>,
}

impl Header {
    pub(super) fn from_json(record: &Map<String, Value>) -> Result<Header, String> {
        match record.get("version").and_then(Value::as_u64) {
            Some(1..=VERSION) => {}
            Some(version) => {
                return Err(format!("its version is {version}, and this release reads up to {VERSION}"));
            }
            None => return Err("`begin` has no `version` that is a number".into()),
        }
        let text = |key: &str| {
            record
                .get(key)
                .and_then(Value::as_str)
                .ok_or_else(|| format!("`begin` has no `{key}` that is a string"))
        };
        let stage = match text("stage")? {
            "parsed" => Stage::Parsed,
            "typed" => Stage::Typed(match text("mode")? {
                "strict" => Mode::Strict,
                "lenient" => Mode::Lenient,
                _ => return Err("the `mode` is neither `strict` nor `lenient`".into()),
            }),
            _ => return Err("the `stage` is neither `parsed` nor `typed`".into()),
        };
        let language = text("lang")?.parse().map_err(|expected| format!("unknown `lang`: {expected}"))?;
        let status = record.get("status").filter(|status| !status.is_null()).map(|status| {
            let word = status.as_str().and_then(|word| SzsStatus::named(word.as_bytes()));
            word.ok_or("the `status` is neither a word nor null")
        });
        Ok(Header { stage, language, file: text("file")?.into(), status: status.transpose()? })
    }
}

pub fn write_begin(out: &mut Vec<u8>, header: &Header) {
    let (stage, mode) = match header.stage {
        Stage::Parsed => ("parsed", ""),
        Stage::Typed(Mode::Strict) => ("typed", r#","mode":"strict""#),
        Stage::Typed(Mode::Lenient) => ("typed", r#","mode":"lenient""#),
    };
    let (language, file) = (header.language, Value::from(&*header.file));
    let status = match language {
        Language::Tptp => {
            format!(r#","status":{}"#, Value::from(header.status.as_ref().map(SzsStatus::name)))
        }
        _ => String::new(),
    };
    let _ = writeln!(
        out,
        r#"{{"stmt":"begin","version":{VERSION},"stage":"{stage}","lang":"{language}","file":{file}{mode}{status}}}"#
    );
}

pub fn write_end(out: &mut Vec<u8>) {
    out.extend_from_slice(b"{\"stmt\":\"end\"}\n");
}

/// The same bytes whether the failure is this stage's or an earlier one's.
pub fn write_error(out: &mut Vec<u8>, status: Status, code: Option<Code>) {
    let code = code.map_or_else(String::new, |code| format!(r#","code":"{}""#, code.name()));
    let _ = writeln!(out, r#"{{"stmt":"error","status":{}{code}}}"#, status.0);
}
