//! The three forms of `--report`.

use std::fmt::Write;
use std::str::FromStr;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde_json::{Value, json};

use super::{Diagnostic, Severity};
use crate::source::{Position, Span};

/// Stands for the location while rendering, since the renderer would count columns in the cropped line.
const PLACEHOLDER: &str = "LOCATION";

/// How diagnostics are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For people: the source line, underlined, with hints.
    #[default]
    Pretty,
    /// One line, `FILE:LINE:COL: error[code]: message`.
    Short,
    /// One JSON object a line.
    Json,
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Format, String> {
        match name {
            "pretty" => Ok(Format::Pretty),
            "short" => Ok(Format::Short),
            "json" => Ok(Format::Json),
            _ => Err("expected pretty, short or json".into()),
        }
    }
}

/// Whether the pretty format uses terminal colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Color {
    /// With colours.
    Always,
    /// Plain text.
    Never,
}

impl Diagnostic {
    /// The diagnostic as text, with no final newline.
    pub fn render(&self, format: Format, color: Color) -> String {
        match format {
            Format::Pretty => self.pretty(color),
            Format::Short => self.short(),
            Format::Json => self.json().to_string(),
        }
    }

    fn severity_name(&self) -> &'static str {
        match self.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        }
    }

    fn location(&self, span: Option<Span>) -> Option<String> {
        let file = super::shown_file(self.file.as_deref()?);
        Some(span.map_or_else(|| file.clone(), |span| format!("{file}:{}", span.start)))
    }

    fn short(&self) -> String {
        let mut line = self.location(self.span).map_or_else(String::new, |location| location + ": ");
        let _ = write!(line, "{}[{}]: {}", self.severity_name(), self.code.name(), self.message);
        for (span, what) in &self.related {
            let _ = write!(line, "; {what} at {}", span.start);
        }
        self.hints.iter().fold(line, |line, hint| line + "; " + hint)
    }

    pub(crate) fn json(&self) -> Value {
        let pair = |position: Position| [position.line, position.column];
        let related = |(span, what): &(Span, String)| json!({"at": pair(span.start), "message": what});
        json!({
            "severity": self.severity_name(),
            "code": self.code.name(),
            "message": self.message,
            "file": self.file.as_deref(),
            "at": self.span.map(|span| pair(span.start)),
            "end": self.span.map(|span| pair(span.end)),
            "related": self.related.iter().map(related).collect::<Vec<Value>>(),
            "hints": self.hints,
        })
    }

    fn pretty(&self, color: Color) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let mut group = Group::with_title(level.primary_title(&self.message).id(self.code.name()));
        let location = self.location(self.span);
        if let (Some(snippet), Some(span)) = (&self.snippet, self.span) {
            let line =
                Snippet::source(&snippet.text).line_start(span.start.line.min(u32::MAX.into()) as usize);
            group = group.element(
                line.path(PLACEHOLDER).annotation(AnnotationKind::Primary.span(snippet.underline.clone())),
            );
        } else if location.is_some() {
            group = group.element(annotate_snippets::Origin::path(PLACEHOLDER));
        }
        for (span, what) in &self.related {
            let location = self.location(Some(*span)).unwrap_or_else(|| span.start.to_string());
            group = group.element(Level::NOTE.message(format!("{what} at {location}")));
        }
        group = group.elements(self.hints.iter().map(|hint| Level::HELP.message(hint)));
        let renderer = if color == Color::Always { Renderer::styled() } else { Renderer::plain() };
        let mut text = renderer.term_width(1000).render(&[group]);
        let second_line = text.find('\n').unwrap_or(0);
        // With no source line the renderer has no margin for an arrow, and it starts a bare list of hints with a bar.
        let below_title =
            text.match_indices('\n').nth(self.message.matches('\n').count()).map(|(end, _)| end + 1);
        match (below_title, &location) {
            (Some(start), Some(_)) if self.snippet.is_none() || self.span.is_none() => {
                text.insert(start, ' ')
            }
            (Some(start), None) if self.snippet.is_none() => {
                text.replace_range(start..text[start..].find('\n').map_or(start, |end| start + end + 1), "")
            }
            _ => {}
        }
        if let (Some(location), Some(offset)) = (location, text[second_line..].find(PLACEHOLDER)) {
            let start = second_line + offset;
            text.replace_range(
                start..text[start..].find('\n').map_or(text.len(), |length| start + length),
                &location,
            );
        }
        text
    }
}
