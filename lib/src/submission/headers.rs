//! The headers of a benchmark (sections 3.11.3 and 4.2.9 of SMT-LIB).

use super::{Rigor, Submission};
use crate::diagnostic::{Code, Diagnostic, Findings, Quoted, Result};
use crate::source::{Origin, Position};
use crate::syntax::{Field, Kind, NodeKind, Statement};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Header {
    Version,
    Source,
    License,
    Category,
    Status,
}

const HEADERS: [(Header, &str, &str); 5] = [
    (Header::Version, ":smt-lib-version", "a decimal such as 2.6"),
    (Header::Source, ":source", "a string or a quoted symbol that is not blank"),
    (Header::License, ":license", "a string that is not blank"),
    (Header::Category, ":category", "\"crafted\", \"random\" or \"industrial\""),
    (Header::Status, ":status", "sat, unsat or unknown"),
];

impl Header {
    pub fn named(key: &[u8]) -> Option<Header> {
        HEADERS.iter().find(|(_, name, _)| key == name.as_bytes()).map(|&(header, ..)| header)
    }

    pub fn name(self) -> &'static str {
        HEADERS[self as usize].1
    }

    /// Its place in the library's order, where `set-logic` has [one](super::LOGIC_RANK) too.
    pub const fn rank(self) -> usize {
        if matches!(self, Header::Version) { 0 } else { self as usize + 1 }
    }

    /// Says what it takes, unless it takes this value.
    pub fn check(self, kind: NodeKind, value: &[u8]) -> Result<(), String> {
        let (_, name, expected) = HEADERS[self as usize];
        if self.takes(kind, value) { Ok(()) } else { Err(format!("`{name}` takes {expected}")) }
    }

    fn takes(self, kind: NodeKind, value: &[u8]) -> bool {
        let is_blank = value.trim_ascii().is_empty();
        match self {
            Header::Version => kind == NodeKind::Decimal && value.starts_with(b"2."),
            Header::Source => (kind == NodeKind::String || kind.is_symbol()) && !is_blank,
            Header::License => kind == NodeKind::String && !is_blank,
            Header::Category => {
                kind == NodeKind::String && matches!(value, b"crafted" | b"random" | b"industrial")
            }
            Header::Status => kind.is_symbol() && matches!(value, b"sat" | b"unsat" | b"unknown"),
        }
    }
}

pub struct Headers {
    rules: Submission,
    /// Where each header was first set.
    set_at: [Option<Position>; HEADERS.len()],
    is_first: bool,
}

impl Headers {
    pub fn new(rules: Submission) -> Headers {
        Headers { rules, set_at: Default::default(), is_first: true }
    }

    pub fn statement(&mut self, statement: &Statement) -> Result<()> {
        let is_first = std::mem::replace(&mut self.is_first, false);
        let status = &mut self.set_at[Header::Status as usize];
        match statement.kind {
            Kind::SetInfo => self.set_info(statement, is_first),
            Kind::CheckSat | Kind::CheckSatAssuming if status.is_none() => {
                *status = Some(statement.source_map.at);
                Err(Diagnostic::new(Code::MissingHeader, "no `:status` comes before this query"))
            }
            _ => Ok(()),
        }
    }

    fn set_info(&mut self, statement: &Statement, is_first: bool) -> Result<()> {
        let Some(header) = statement.field_text(Field::Key).and_then(Header::named) else { return Ok(()) };
        let (name, earlier) = (header.name(), self.set_at[header as usize]);
        self.set_at[header as usize].get_or_insert(statement.source_map.at);
        let (origin, value) =
            (statement.first(Field::Value), statement.field_text(Field::Value).unwrap_or_default());
        let at_value =
            |error: Diagnostic| error.at(statement.source_map.span(origin.unwrap_or(Origin::STATEMENT)));
        header
            .check(origin.map_or(NodeKind::Group, |origin| statement.node(origin).kind), value)
            .map_err(|message| at_value(Diagnostic::new(Code::MalformedHeader, message)))?;
        let allowed = match header {
            Header::Version => self.rules.version.as_slice(),
            Header::License => self.rules.licenses.as_slice(),
            _ => &[],
        };
        if !allowed.is_empty() && !allowed.iter().any(|allowed| allowed.as_bytes() == value) {
            let allowed: Vec<String> =
                allowed.iter().map(|allowed| Quoted(allowed.as_bytes()).to_string()).collect();
            let message = format!("`{name}` is {}, but must be {}", Quoted(value), allowed.join(" or "));
            return Err(at_value(Diagnostic::new(Code::ForbiddenHeader, message)));
        }
        match (header, earlier) {
            _ if self.rules.rigor == Rigor::Dolmen || header == Header::Status => Ok(()),
            (_, Some(earlier)) => {
                Err(Diagnostic::new(Code::MisplacedHeader, format!("`{name}` is set twice"))
                    .related(earlier.into(), "it is first set"))
            }
            (Header::Version, _) if !is_first => {
                Err(Diagnostic::new(Code::MisplacedHeader, format!("`{name}` must be the first command")))
            }
            _ => Ok(()),
        }
    }

    pub fn end(&self, findings: &mut Findings) -> Result<()> {
        let mut missing = Vec::new();
        for (header, name, _) in
            HEADERS.into_iter().filter(|&(header, ..)| self.set_at[header as usize].is_none())
        {
            match (self.rules.rigor, header) {
                (Rigor::Dolmen, Header::Status) => {}
                (Rigor::Dolmen, Header::License) => findings.warn(Code::MissingLicense, || {
                    Diagnostic::new(Code::MissingLicense, "the script has no `:license`")
                        .at(Position::default().into())
                })?,
                _ => missing.push(format!("`{name}`")),
            }
        }
        if missing.is_empty() {
            return Ok(());
        }
        Err(Diagnostic::new(Code::MissingHeader, format!("the script has no {}", missing.join(", no ")))
            .at(Position::default().into()))
    }
}
