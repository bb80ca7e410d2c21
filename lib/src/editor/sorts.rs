//! Sorts as the buffer's own language writes them.

use super::spelling;
use crate::ir::{Rank, Signature, Sort, SortConstructor};
use crate::source::Language;

/// More than anyone reads in a pop-up, and a bound on the work for a sort of exponential size.
const MAX_LENGTH: usize = 400;

pub struct Speller<'a> {
    pub signature: &'a Signature,
    pub language: Language,
}

enum Piece {
    Sort(Sort),
    Text(String),
}

impl Speller<'_> {
    pub fn sort(&self, sort: Sort) -> String {
        let (mut out, mut pending) = (String::new(), vec![Piece::Sort(sort)]);
        while let Some(piece) = pending.pop() {
            match piece {
                _ if out.len() > MAX_LENGTH => return out + "...",
                Piece::Text(text) => out += &text,
                Piece::Sort(sort) => {
                    let (arguments, [before, between, after]) =
                        (self.signature.sorts.arguments(sort), self.frame(sort));
                    out += &before;
                    pending.push(Piece::Text(after));
                    for (index, &argument) in arguments.iter().enumerate().rev() {
                        pending.push(Piece::Sort(argument));
                        pending.extend((index > 0).then(|| Piece::Text(between.clone())));
                    }
                }
            }
        }
        out
    }

    /// What stands before, between and after the arguments of a sort.
    fn frame(&self, sort: Sort) -> [String; 3] {
        let (constructor, count) =
            (self.signature.sorts.constructor(sort), self.signature.sorts.arguments(sort).len());
        let name = self.name(sort);
        let (before, between, after) = match (self.language, constructor, count) {
            (.., 0) => (name, "", String::new()),
            (Language::Tptp, SortConstructor::Map, _) => ("(".into(), " > ", ")".into()),
            (Language::Zf, SortConstructor::Map, _) => ("(".into(), " -> ", ")".into()),
            (Language::Tptp, ..) => (name + "(", ", ", ")".into()),
            (Language::AltErgo, _, 1) => (String::new(), "", format!(" {name}")),
            (Language::AltErgo, ..) => ("(".into(), ", ", format!(") {name}")),
            _ => (format!("({name} "), " ", ")".into()),
        };
        [before, between.into(), after]
    }

    fn name(&self, sort: Sort) -> String {
        match (self.language, self.signature.sorts.constructor(sort)) {
            (Language::Tptp, SortConstructor::Bool) => "$o",
            (Language::Tptp, SortConstructor::Int) => "$int",
            (Language::Tptp, SortConstructor::Real) => "$real",
            (Language::Zf, SortConstructor::Bool) => "prop",
            (Language::AltErgo, SortConstructor::Bool) => "bool",
            (Language::AltErgo | Language::Zf, SortConstructor::Int) => "int",
            (Language::AltErgo, SortConstructor::Real) => "real",
            (Language::AltErgo, SortConstructor::Array) => "farray",
            (Language::AltErgo, SortConstructor::BitVec(width)) => return format!("bitv[{width}]"),
            (language, SortConstructor::Symbol(id) | SortConstructor::Alias(id)) => {
                let name = String::from_utf8_lossy(&self.signature.sort_symbol(id).name);
                let spelt = if name.starts_with('$') { None } else { spelling::quoted(&name, language) };
                return spelt.unwrap_or_else(|| name.into_owned());
            }
            (language, SortConstructor::Parameter(index)) => {
                let name = String::from_utf8_lossy(self.signature.sorts.parameter_name(index));
                let mark = if language == Language::AltErgo && !name.starts_with('\'') { "'" } else { "" };
                return format!("{mark}{name}");
            }
            _ => {
                let mut identifier = Vec::new();
                self.signature.sort_identifier(sort).write(&mut identifier);
                return String::from_utf8_lossy(&identifier).into_owned();
            }
        }
        .into()
    }

    pub fn rank(&self, rank: Rank) -> String {
        let arguments: Vec<String> = rank.arguments.iter().map(|&sort| self.sort(sort)).collect();
        let result = self.sort(rank.result);
        match (self.language, &arguments[..]) {
            (_, []) => result,
            (Language::Tptp, [argument]) => format!("{argument} > {result}"),
            (Language::Tptp, _) => format!("({}) > {result}", arguments.join(" * ")),
            (Language::AltErgo, _) => format!("{} -> {result}", arguments.join(", ")),
            (Language::Zf, _) => format!("{} -> {result}", arguments.join(" -> ")),
            _ => format!("({}) {result}", arguments.join(" ")),
        }
    }
}
