//! The output languages.

use std::path::Path;
use std::str::FromStr;

/// An output language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// SMT-LIB, in the version of the input.
    #[default]
    Smtlib,
    /// SMT-LIB 2.6.
    Smtlib26,
    /// SMT-LIB 2.7.
    Smtlib27,
    /// TPTP's monomorphic typed first-order form.
    Tf0,
    /// TPTP's extended first-order form, with `$ite`, `$let` and Boolean terms.
    Txf,
    /// TPTP's polymorphic typed first-order form.
    Tf1,
    /// TPTP's typed higher-order form.
    Thf,
    /// DIMACS CNF.
    Dimacs,
    /// SMT-LIB 2.6 with `par` around polymorphic declarations and assertions.
    Psmt2,
    /// TPTP's untyped first-order form.
    Fof,
}

const NAMES: &[(Target, &str)] = &[
    (Target::Smtlib, "smt2"),
    (Target::Smtlib26, "smt2.6"),
    (Target::Smtlib27, "smt2.7"),
    (Target::Psmt2, "psmt2"),
    (Target::Tf0, "tptp"),
    (Target::Fof, "fof"),
    (Target::Txf, "txf"),
    (Target::Tf1, "tf1"),
    (Target::Thf, "thf"),
    (Target::Dimacs, "dimacs"),
];

const EXTENSIONS: &[(Target, &str)] = &[
    (Target::Smtlib, "smt2"),
    (Target::Smtlib, "smt"),
    (Target::Psmt2, "psmt2"),
    (Target::Tf0, "p"),
    (Target::Tf0, "tptp"),
    (Target::Fof, "fof"),
    (Target::Txf, "txf"),
    (Target::Tf1, "tf1"),
    (Target::Thf, "thf"),
    (Target::Dimacs, "cnf"),
    (Target::Dimacs, "dimacs"),
];

impl Target {
    /// The name that `--to` uses.
    pub fn name(self) -> &'static str {
        NAMES.iter().find(|(target, _)| *target == self).map_or("", |(_, name)| name)
    }

    /// The target that a file's extension stands for, looking under that of a compression, such as `.gz`.
    pub fn of_path(path: &Path) -> Option<Target> {
        let extension = crate::source::container::inner_extension(path)?;
        EXTENSIONS.iter().find(|(_, known)| *known == extension).map(|(target, _)| *target)
    }

    /// The extension of the files that `--split` writes.
    pub(crate) fn extension(self) -> &'static str {
        match self {
            Target::Smtlib | Target::Smtlib26 | Target::Smtlib27 => "smt2",
            Target::Tf0 | Target::Txf | Target::Tf1 | Target::Thf | Target::Fof => "p",
            Target::Dimacs => "cnf",
            Target::Psmt2 => "psmt2",
        }
    }

    /// Whether it is a version of SMT-LIB.
    pub fn is_smtlib(self) -> bool {
        matches!(self, Target::Smtlib | Target::Smtlib26 | Target::Smtlib27 | Target::Psmt2)
    }

    /// What ends the output after a failure. It is a syntax error wherever it starts, and is never closed.
    pub(crate) fn trailer(self) -> &'static str {
        match self {
            Target::Smtlib | Target::Smtlib26 | Target::Smtlib27 | Target::Psmt2 => {
                "(error \"dl-print failed: this problem is incomplete\"\n"
            }
            Target::Tf0 | Target::Txf | Target::Tf1 | Target::Thf => {
                "tff('dl-print failed: this problem is incomplete'\n"
            }
            Target::Fof => "fof('dl-print failed: this problem is incomplete'\n",
            Target::Dimacs => "p error: dl-print failed: this problem is incomplete\n",
        }
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(name: &str) -> Result<Target, String> {
        NAMES.iter().find(|(_, known)| *known == name).map(|(target, _)| *target).ok_or_else(|| {
            let known: Vec<&str> = NAMES.iter().map(|(_, name)| *name).collect();
            format!("expected one of {}", known.join(", "))
        })
    }
}
