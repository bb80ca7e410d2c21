//! The input languages, and how a file's is recognised.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

/// An input language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// SMT-LIB, in the version that the script's `:smt-lib-version` names.
    #[default]
    Smtlib,
    /// SMT-LIB 2.6, whatever the script says.
    Smtlib26,
    /// SMT-LIB 2.7, whatever the script says.
    Smtlib27,
    /// Polymorphic SMT-LIB, with `par` in declarations and assertions.
    Psmt2,
    /// What a solver answers to a script.
    Response,
    /// TPTP.
    Tptp,
    /// Alt-Ergo's native language.
    AltErgo,
    /// Zipperposition's native language.
    Zf,
    /// DIMACS CNF.
    Dimacs,
    /// Incremental CNF.
    Icnf,
}

const NAMES: &[(Language, &str)] = &[
    (Language::Smtlib, "smt2"),
    (Language::Smtlib26, "smt2.6"),
    (Language::Smtlib27, "smt2.7"),
    (Language::Psmt2, "psmt2"),
    (Language::Response, "rsmt2"),
    (Language::Tptp, "tptp"),
    (Language::AltErgo, "ae"),
    (Language::Zf, "zf"),
    (Language::Dimacs, "dimacs"),
    (Language::Icnf, "icnf"),
];

const EXTENSIONS: &[(Language, &str)] = &[
    (Language::Smtlib, "smt2"),
    (Language::Smtlib, "smt"),
    (Language::Psmt2, "psmt2"),
    (Language::Response, "rsmt2"),
    (Language::Tptp, "p"),
    (Language::Tptp, "ax"),
    (Language::Tptp, "tptp"),
    (Language::AltErgo, "ae"),
    (Language::Zf, "zf"),
    (Language::Dimacs, "cnf"),
    (Language::Dimacs, "dimacs"),
    (Language::Icnf, "icnf"),
];

impl Language {
    /// The name that `--from` and the stream use.
    pub fn name(self) -> &'static str {
        NAMES.iter().find(|(language, _)| *language == self).map_or("", |(_, name)| name)
    }

    /// Whether it is a form of SMT-LIB's scripts. A solver's response is none.
    pub fn is_smtlib(self) -> bool {
        matches!(self, Language::Smtlib | Language::Smtlib26 | Language::Smtlib27 | Language::Psmt2)
    }

    /// The language that a file's extension stands for, looking under that of a compression, such as `.gz`.
    pub fn of_path(path: &Path) -> Option<Language> {
        let extension = super::container::inner_extension(path)?;
        EXTENSIONS.iter().find(|(_, known)| *known == extension).map(|(language, _)| *language)
    }
}

impl FromStr for Language {
    type Err = String;

    fn from_str(name: &str) -> Result<Language, String> {
        NAMES.iter().find(|(_, known)| *known == name).map(|(language, _)| *language).ok_or_else(|| {
            let known: Vec<&str> = NAMES.iter().map(|(_, name)| *name).collect();
            format!("expected one of {}", known.join(", "))
        })
    }
}

impl fmt::Display for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
