//! Names as they are written: finding one in the text, and writing one so that it reads back.

use std::ops::Range;

use super::{Category, check};
use crate::source::Language;
use crate::source::scan::is_symbol_byte;
use crate::syntax::smtlib::spelling::write_symbol;
use crate::syntax::{Field, Search, Statement};

/// Whether a name that has no quotes may have this byte.
pub fn is_name_byte(byte: u8, language: Language) -> bool {
    match language {
        Language::Tptp => byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$'),
        Language::Zf => byte.is_ascii_alphanumeric() || byte == b'_',
        Language::AltErgo => byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'?' | b'\''),
        _ => is_symbol_byte(byte),
    }
}

/// The token of `name`, in any language, which comes at `from` or after parentheses that open there.
pub fn find_name(text: &str, from: usize, name: &[u8]) -> Option<Range<usize>> {
    let rest = text.get(from..)?.trim_start_matches(['(', ' ', '\t', '\r', '\n']).as_bytes();
    let length = match rest {
        [b'|', inner @ ..] => memchr::memchr(b'|', inner)? + 2,
        [b'\'', inner @ ..] => {
            let mut is_escaped = false;
            2 + inner.iter().position(|&byte| {
                let is_end = byte == b'\'' && !is_escaped;
                is_escaped = byte == b'\\' && !is_escaped;
                is_end
            })?
        }
        [b'`', word @ ..] if word.starts_with(name) => name.len() + 1,
        _ => Some(name.len()).filter(|_| rest.starts_with(name))?,
    };
    let start = text.len() - rest.len();
    Some(start..start + length)
}

/// The token of the first index in the identifier, such as `(_ is cons)`, that comes at `from`.
pub fn find_index(text: &str, from: usize) -> Option<Range<usize>> {
    let mut token = from..from;
    for _ in 0..3 {
        let mut rest = &text[token.end..];
        loop {
            rest = rest.trim_start_matches(['(', ' ', '\t', '\r', '\n']);
            let Some(comment) = rest.strip_prefix(';') else { break };
            rest = comment.trim_start_matches(|character| !matches!(character, '\r' | '\n'));
        }
        let bare = rest.bytes().take_while(|&byte| is_symbol_byte(byte)).count();
        token = find_name(text, text.len() - rest.len(), &rest.as_bytes()[..bare])?;
    }
    Some(token)
}

/// The name that the user means by `written`, which may have the language's quotes.
pub fn unquoted(written: &str, language: Language) -> String {
    let between = |quote| written.strip_prefix(quote).and_then(|rest| rest.strip_suffix(quote));
    match language {
        Language::AltErgo => None,
        Language::Tptp | Language::Zf => between('\'').map(|inner| {
            let mut characters = inner.chars();
            std::iter::from_fn(|| {
                characters.next().and_then(|it| if it == '\\' { characters.next() } else { Some(it) })
            })
            .collect()
        }),
        _ => between('|').map(str::to_owned),
    }
    .unwrap_or_else(|| written.to_owned())
}

/// Whether the parser takes `name` for one: it alone knows the reserved words.
fn is_bare(name: &str, language: Language) -> bool {
    let text =
        if language == Language::Zf { format!("val {name} : int.") } else { format!("logic {name} : int") };
    let (mut statement, search) = (Statement::default(), Search { file: None, include_dirs: &[] });
    name.bytes().all(|byte| is_name_byte(byte, language))
        && check::parser(&text, language, &search).parse(&mut statement).is_ok()
        && statement.field_text(Field::Name) == Some(name.as_bytes())
}

fn is_word(name: &str, is_first: fn(&u8) -> bool) -> bool {
    name.as_bytes().first().is_some_and(is_first)
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

fn in_apostrophes(name: &str) -> String {
    format!("'{}'", name.replace('\\', "\\\\").replace('\'', "\\'"))
}

/// A symbol's name with the quotes that its letters call for, unless the language cannot write them.
pub fn quoted(name: &str, language: Language) -> Option<String> {
    match language {
        Language::Tptp if is_word(name, u8::is_ascii_lowercase) => Some(name.into()),
        Language::Tptp => name.bytes().all(|byte| matches!(byte, b' '..=b'~')).then(|| in_apostrophes(name)),
        Language::Zf if !is_word(name, u8::is_ascii_alphabetic) => Some(in_apostrophes(name)),
        Language::Zf | Language::AltErgo => Some(name.into()),
        _ if name.contains(['|', '\\']) => None,
        _ => {
            let mut out = Vec::new();
            write_symbol(&mut out, name.as_bytes(), Language::Smtlib27);
            String::from_utf8(out).ok()
        }
    }
}

/// How a new name is written, or why it cannot be.
pub fn spell(name: &str, category: Category, language: Language) -> Result<String, &'static str> {
    match language {
        _ if name.is_empty() => Err("it is empty"),
        _ if name.contains(char::is_control) => Err("it has a control character"),
        Language::Tptp if category == Category::Variable => Some(name.to_owned())
            .filter(|name| is_word(name, u8::is_ascii_uppercase))
            .ok_or("a variable is a capital, then letters, digits and underscores"),
        Language::Tptp => quoted(name, language).ok_or("TPTP's names are ASCII"),
        Language::AltErgo | Language::Zf if is_bare(name, language) => Ok(name.into()),
        Language::AltErgo => Err("it is reserved or no identifier, and Alt-Ergo has no quotes"),
        Language::Zf => Ok(in_apostrophes(name)),
        _ => quoted(name, language).ok_or("no symbol has `|` or `\\` in it"),
    }
}
