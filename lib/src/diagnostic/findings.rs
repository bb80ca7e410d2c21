//! Which warnings are shown, and the diagnostics that wait to be.

use std::cell::Cell;

use super::{Case, Code, Diagnostic, Result, Setting, Severity, counted, nearest};

/// How closely input must follow the standard.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// What the standard allows.
    #[default]
    Strict,
    /// What solvers commonly take; each departure from the standard is a warning.
    Lenient,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Level {
    Off,
    On,
    Fatal,
}

/// Without `--max-warn`, each warning is shown this often in a file.
const FLOOD: u64 = 10;

/// The settings of `--warn` and `--max-warn`.
#[derive(Clone, Debug)]
pub struct WarningPolicy {
    levels: [Level; Code::ALL.len()],
    excused: Vec<Code>,
    forbidden: Vec<Case>,
    /// How many warnings to show for a file. By default, ten of each code.
    pub max_shown: Option<u64>,
}

impl Default for WarningPolicy {
    fn default() -> Self {
        WarningPolicy {
            levels: [Level::On; Code::ALL.len()],
            excused: Vec::new(),
            forbidden: Vec::new(),
            max_shown: None,
        }
    }
}

impl WarningPolicy {
    /// Makes `code` a warning in strict mode too.
    pub fn excuse(&mut self, code: Code) {
        self.excused.push(code);
    }

    /// Lets `code` pass in silence, in strict mode too.
    pub(crate) fn ignore(&mut self, code: Code) {
        self.excuse(code);
        self.levels[code as usize] = Level::Off;
    }

    /// Asks for a case that is otherwise let pass, or reported as a lesser fault.
    pub fn forbid(&mut self, case: Case) {
        self.forbidden.push(case);
    }

    /// Applies a list such as `-all,+shadowing,@unused-term-var`: off, on, fatal.
    pub fn apply(&mut self, list: &str) -> Result<()> {
        for item in list.split(',').map(str::trim) {
            let (level, name) = match item.split_at_checked(1) {
                Some(("-", name)) => (Level::Off, name),
                Some(("@", name)) => (Level::Fatal, name),
                Some(("+", name)) => (Level::On, name),
                _ => (Level::On, item),
            };
            match Code::named(name) {
                Some(code) if code.may_warn() => self.levels[code as usize] = level,
                None if name == "all" => self.levels.fill(level),
                _ => return Err(no_such_warning(name)),
            }
        }
        Ok(())
    }
}

fn no_such_warning(name: &str) -> Diagnostic {
    let error =
        Diagnostic::new(Code::Usage, format!("--warn: {} is not a warning", super::Quoted(name.as_bytes())));
    let warnings = Code::ALL.iter().filter(|code| code.may_warn()).map(|code| code.name().as_bytes());
    match nearest(name.as_bytes(), warnings) {
        Some(known) => error.hint(format!("did you mean {}?", super::Quoted(known))),
        None => error.hint("dl-diagnostics(7) lists the warnings"),
    }
}

/// The warnings of one file. Those that will not be shown are counted and never built.
pub struct Findings {
    pub mode: Mode,
    policy: WarningPolicy,
    raised: [u64; Code::ALL.len()],
    shown: [u64; Code::ALL.len()],
    total_shown: u64,
    /// How many names have been compared with misspelt ones.
    compared: Cell<usize>,
    /// Raised, and not yet reported.
    pub pending: Vec<Diagnostic>,
}

impl Findings {
    pub fn new(mode: Mode, policy: WarningPolicy) -> Findings {
        let none = [0; Code::ALL.len()];
        Findings {
            mode,
            policy,
            raised: none,
            shown: none,
            total_shown: 0,
            compared: Cell::new(0),
            pending: Vec::new(),
        }
    }

    /// As many of `names` as may be searched for the one that was meant. Under `--keep-going` each error
    /// searches, so a script has an allowance.
    pub fn affordable<T>(&self, names: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
        const ALLOWANCE: usize = 200_000;
        let count = ALLOWANCE.saturating_sub(self.compared.get()).min(20_000);
        names.take(count).inspect(|_| self.compared.update(|compared| compared + 1))
    }

    /// Whether it is worth looking for what `code` warns of.
    #[inline]
    pub fn wants(&self, code: Code) -> bool {
        self.policy.levels[code as usize] != Level::Off
    }

    pub fn forbids(&self, case: Case) -> bool {
        self.policy.forbidden.contains(&case)
    }

    /// Raises a warning, which is an error if the user made it fatal.
    #[cold]
    pub fn warn(&mut self, code: Code, build: impl FnOnce() -> Diagnostic) -> Result<()> {
        let index = code as usize;
        match self.policy.levels[index] {
            Level::Off => {}
            Level::Fatal => return Err(build().due_to(Setting::Policy)),
            Level::On => {
                self.raised[index] += 1;
                if self.policy.max_shown.map_or(self.shown[index] < FLOOD, |max| self.total_shown < max) {
                    self.shown[index] += 1;
                    self.total_shown += 1;
                    self.pending.push(build().with_severity(Severity::Warning));
                }
            }
        }
        Ok(())
    }

    /// Raises what the standard forbids and solvers take: the error that `build` makes when strict, and
    /// the warning `code` when lenient.
    #[cold]
    pub fn tolerate(&mut self, code: Code, build: impl FnOnce() -> Diagnostic) -> Result<()> {
        match self.mode {
            Mode::Strict if !self.policy.excused.contains(&code) => Err(build().due_to(Setting::Mode)),
            _ => self.warn(code, || build().with_code(code)),
        }
    }

    /// Counts the warnings that were cut short, in one last warning.
    pub fn summarize(&mut self) {
        let omitted = |code: &Code| self.raised[*code as usize] - self.shown[*code as usize];
        let total: u64 = Code::ALL.iter().map(omitted).sum();
        if total > 0 && self.wants(Code::TooManyWarnings) {
            let cut = Code::ALL.iter().filter(|code| omitted(code) > 0);
            let counts: Vec<String> = cut.map(|code| format!("{} {}", omitted(code), code.name())).collect();
            let message =
                format!("{} not shown: {}", counted(total as usize, "more warning"), counts.join(", "));
            let summary = Diagnostic::new(Code::TooManyWarnings, message).hint("--max-warn N shows up to N");
            self.pending.push(summary.with_severity(Severity::Warning));
        }
    }
}
