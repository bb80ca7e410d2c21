//! `--strict` and `--warn`.
//!
//! Dolmen's `--strict=false` allows much less than our lenient mode: a quantifier in a quantifier-free logic still
//! fails. So it is that mode with most of its warnings fatal.

use std::collections::BTreeMap;

use anyhow::bail;
use dl::{Case, Code, Mode, WarningPolicy};
use dl_tools::escaped;

use crate::mnemonic;

/// Errors in Dolmen whatever its options, though we have them as warnings in some mode.
const ALWAYS_FATAL: [Code; 14] = [
    Code::AfterExit,
    Code::SyntaxExtension,
    Code::InvalidStringCharacter,
    Code::MixedArithmetic,
    Code::Extension,
    Code::MissingLogic,
    Code::ForbiddenTheory,
    Code::ForbiddenQuantifier,
    Code::ForbiddenArraySort,
    Code::ForbiddenArithmetic,
    Code::IllegalDeclaration,
    Code::RepeatedParameter,
    Code::Undecided,
    Code::UncheckedRecursion,
];

/// What Dolmen accepts without a word, so that not even `--warn=@all` refuses it.
pub const UNREMARKED: [Code; 4] =
    [Code::MisplacedQuantifier, Code::BadOptionValue, Code::LogicReplaced, Code::RefutedStatus];

/// What `--strict` makes fatal.
const STRICT: [Code; 7] = [
    Code::AlmostLinear,
    Code::UnknownLogic,
    Code::ReservedName,
    Code::WideLiteral,
    Code::ArrayExtension,
    Code::MisplacedPattern,
    Code::NestedDatatype,
];

/// The warning for an answer of `unsat`. It has no code, since only this tool gives it.
pub const CHECK_PROOF: &str = "check-proof";

/// Warnings that only Dolmen gives, and that a script may name.
const NEVER_GIVEN: [&str; 12] = [
    "almost-linear-expr",
    "dumb-polymorphism",
    "error-in-attr",
    "extra-dstr",
    "full-mode-switch",
    "missing-model-extension",
    "parsed-model",
    "set-logic-ignored",
    "superfluous-destr",
    "unknown-attribute",
    "unknown-warning",
    "unused-type-var",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Disabled,
    Enabled,
    Fatal,
}

/// The level of each warning, by its mnemonic.
pub struct Warnings(BTreeMap<&'static str, Level>);

fn is_warning(code: Code) -> bool {
    code == Code::NotMinimal
        || (code.may_warn() && !ALWAYS_FATAL.contains(&code) && !UNREMARKED.contains(&code))
}

impl Warnings {
    pub fn new(is_strict: bool, lists: &[String]) -> anyhow::Result<Warnings> {
        let first = |code| if is_strict && STRICT.contains(&code) { Level::Fatal } else { Level::Enabled };
        let codes = Code::ALL.iter().filter(|&&code| is_warning(code));
        let mut levels: BTreeMap<_, _> = codes.map(|&code| (mnemonic::of_code(code), first(code))).collect();
        levels.insert(CHECK_PROOF, Level::Enabled);
        for item in lists.iter().flat_map(|list| list.split(',')).filter(|item| !item.is_empty()) {
            let name = item.strip_prefix(['+', '-', '@', '=']).unwrap_or(item);
            if name != "all" && !levels.contains_key(name) && !NEVER_GIVEN.contains(&name) {
                bail!("--warn: `{}` is not among the warnings that --list shows", escaped(name));
            }
            for (_, level) in levels.iter_mut().filter(|(known, _)| name == "all" || name == **known) {
                *level = match item.chars().next() {
                    Some('-') => Level::Disabled,
                    Some('@') => Level::Fatal,
                    Some('=') => Level::Enabled,
                    _ if *level == Level::Fatal => Level::Fatal,
                    _ => Level::Enabled,
                };
            }
        }
        Ok(Warnings(levels))
    }

    /// None if it is not a warning.
    pub fn level(&self, mnemonic: &str) -> Option<Level> {
        self.0.get(mnemonic).copied()
    }

    fn level_of(&self, code: Code) -> Level {
        let otherwise = if UNREMARKED.contains(&code) { Level::Disabled } else { Level::Fatal };
        self.level(mnemonic::of_code(code)).unwrap_or(otherwise)
    }

    pub fn mode(&self) -> Mode {
        if STRICT.iter().all(|&code| self.level_of(code) == Level::Fatal) {
            Mode::Strict
        } else {
            Mode::Lenient
        }
    }

    pub fn policy(&self) -> WarningPolicy {
        let mut policy = WarningPolicy::default();
        // `--max-warn` counts across files and stages, so `Reports` applies it.
        policy.max_shown = Some(u64::MAX);
        policy.forbid(Case::BeyondCoefficients);
        UNREMARKED.into_iter().chain([Code::LogicReset]).for_each(|code| policy.excuse(code));
        for &code in Code::ALL.iter().filter(|code| code.may_warn()) {
            let sign = match self.level_of(code) {
                Level::Disabled => '-',
                Level::Enabled => '+',
                Level::Fatal => '@',
            };
            policy.apply(&format!("{sign}{}", code.name())).expect("it may warn");
        }
        policy
    }
}
