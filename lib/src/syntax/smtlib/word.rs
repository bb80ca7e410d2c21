//! The reserved words of each version.

use crate::source::Language;
use crate::syntax::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Underscore,
    Bang,
    As,
    Let,
    Lambda,
    Exists,
    Forall,
    Match,
    Par,
    /// `BINARY`, `DECIMAL`, `HEXADECIMAL`, `NUMERAL` or `STRING`, which only theory declarations use.
    Category,
    Command(Kind),
}

/// For each first letter, the lengths that reserved words have. Most symbols are cleared by this alone.
const LENGTHS: [u32; 256] = {
    let words: [&str; 39] = [
        "_",
        "!",
        "as",
        "let",
        "lambda",
        "exists",
        "forall",
        "match",
        "par",
        "BINARY",
        "DECIMAL",
        "HEXADECIMAL",
        "NUMERAL",
        "STRING",
        "assert",
        "check-sat",
        "check-sat-assuming",
        "declare-const",
        "declare-datatype",
        "declare-datatypes",
        "declare-fun",
        "declare-sort",
        "declare-sort-parameter",
        "define-fun",
        "define-fun-rec",
        "define-funs-rec",
        "echo",
        "get-assertions",
        "get-info",
        "get-model",
        "get-option",
        "get-unsat-assumptions",
        "pop",
        "push",
        "reset",
        "reset-assertions",
        "set-info",
        "set-logic",
        "set-option",
    ];
    let mut lengths = [0; 256];
    let mut index = 0;
    while index < words.len() {
        lengths[words[index].as_bytes()[0] as usize] |= 1 << words[index].len();
        index += 1;
    }
    lengths
};

impl Word {
    /// The reserved word that the simple symbol `text` is in `version`, if any.
    #[inline(always)]
    pub fn of(text: &[u8], version: Language) -> Option<Word> {
        let &first = text.first()?;
        if LENGTHS[first as usize] >> text.len().min(31) & 1 == 0 { None } else { Word::spelt(text, version) }
    }

    fn spelt(text: &[u8], version: Language) -> Option<Word> {
        let word = match text {
            b"assert" => Word::Command(Kind::Assert),
            b"_" => Word::Underscore,
            b"!" => Word::Bang,
            b"as" => Word::As,
            b"let" => Word::Let,
            b"lambda" => Word::Lambda,
            b"exists" => Word::Exists,
            b"forall" => Word::Forall,
            b"match" => Word::Match,
            b"par" => Word::Par,
            b"BINARY" | b"DECIMAL" | b"HEXADECIMAL" | b"NUMERAL" | b"STRING" => Word::Category,
            _ => Word::Command(command(text)?),
        };
        let is_new =
            matches!(word, Word::Lambda | Word::Command(Kind::DefineConst | Kind::DeclareSortParameter));
        (!is_new || version != Language::Smtlib26).then_some(word)
    }
}

/// The commands of SMT-LIB 2.7.
pub fn commands() -> impl Iterator<Item = Kind> {
    Kind::ALL.iter().copied().take_while(|&kind| kind != Kind::Goal)
}

pub fn command(name: &[u8]) -> Option<Kind> {
    Kind::named(name).filter(|&kind| (kind as usize) < Kind::Goal as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_filter_lets_every_command_through() {
        for kind in commands() {
            assert_eq!(Word::of(kind.name().as_bytes(), Language::Smtlib27), Some(Word::Command(kind)));
        }
    }
}
