//! The options that tools share. `argh` cannot nest structs, so macros add them to each tool's own.

use std::str::FromStr;

use dl::{Diagnostic, WarningPolicy};

/// The value of `--color`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ColorChoice {
    /// On a terminal, unless `NO_COLOR` is set.
    #[default]
    Auto,
    /// Always.
    Always,
    /// Never.
    Never,
}

impl FromStr for ColorChoice {
    type Err = String;

    fn from_str(name: &str) -> Result<ColorChoice, String> {
        match name {
            "auto" => Ok(ColorChoice::Auto),
            "always" => Ok(ColorChoice::Always),
            "never" => Ok(ColorChoice::Never),
            _ => Err("expected auto, always or never".into()),
        }
    }
}

/// The options of every tool.
pub struct Shared<'a> {
    /// `--color`
    pub color: ColorChoice,
    /// `--report`
    pub report: dl::Format,
    /// Each `--warn`.
    pub warn: &'a [String],
    /// `--max-warn`
    pub max_warn: Option<u64>,
}

/// The policy that each `--warn` and `--max-warn` make.
pub fn warning_policy(lists: &[String], max_shown: Option<u64>) -> Result<WarningPolicy, Diagnostic> {
    let mut policy = WarningPolicy::default();
    policy.max_shown = max_shown;
    lists.iter().try_for_each(|list| policy.apply(list))?;
    Ok(policy)
}

/// Declares a tool's arguments: its own, then those of every tool that reads files.
#[macro_export]
macro_rules! reading_arguments {
    ($(#[$($attribute:tt)*])* $visibility:vis struct $name:ident { $($own:tt)* }) => {
        #[derive(argh::FromArgs, argh::ArgsInfo)]
        $(#[$($attribute)*])*
        $visibility struct $name {
            $($own)*
            /// the language of source text: smt2, smt2.6, smt2.7, psmt2, rsmt2, tptp, ae, zf, dimacs or icnf (default: by extension, then by content)
            #[argh(option, arg_name = "LANG")]
            from: Option<dl::Language>,
            /// a folder in which to look for included files; may be repeated
            #[argh(option, arg_name = "DIR", from_str_fn(dl_tools::path))]
            include_dir: Vec<std::path::PathBuf>,
            /// colour in diagnostics: auto, always or never
            #[argh(option, arg_name = "WHEN", default = "Default::default()")]
            pub color: $crate::ColorChoice,
            /// turn warnings on (+code), off (-code) or into errors (@code), separated by commas; `all` names every warning
            #[argh(option, arg_name = "LIST")]
            warn: Vec<String>,
            /// show at most N warnings for a file (default: 10 of each code)
            #[argh(option, arg_name = "N")]
            max_warn: Option<u64>,
            /// print the version
            #[argh(switch)]
            #[allow(dead_code, reason = "`arguments` answers it; the field puts it in --help")]
            version: bool,
        }

        impl $name {
            fn configure_parsing(&self, options: &mut dl::Options) {
                options.language = self.from;
                options.include_dirs.clone_from(&self.include_dir);
            }
        }
    };
}

/// Like the macro `$rest`, with the options that say what a script is checked for.
#[macro_export]
macro_rules! checking_arguments {
    ($rest:ident, $(#[$($attribute:tt)*])* $visibility:vis struct $name:ident { $($own:tt)* }) => {
        $crate::$rest! {
            $(#[$($attribute)*])*
            $visibility struct $name {
                $($own)*
                /// use this logic in place of the one that the script sets
                #[argh(option, arg_name = "NAME")]
                logic: Option<dl::Logic>,
                /// add the sorts and functions of the theory that this file declares; may be repeated
                #[argh(option, arg_name = "FILE", from_str_fn($crate::path))]
                theory: Vec<std::path::PathBuf>,
                /// check that a benchmark's headers are present and well formed
                #[argh(switch)]
                headers: bool,
                /// a licence that --headers allows, which it implies; may be repeated
                #[argh(option, arg_name = "TEXT")]
                header_license: Vec<String>,
                /// the :smt-lib-version that --headers allows, which it implies
                #[argh(option, arg_name = "VERSION")]
                header_version: Option<String>,
                /// check that commands come in an order that the standard allows
                #[argh(switch)]
                flow: bool,
                /// report every faulty statement instead of stopping at the first
                #[argh(switch)]
                keep_going: bool,
            }
        }

        impl $name {
            fn configure_checking(&self, options: &mut dl::Options) {
                self.configure_parsing(options);
                options.logic = self.logic;
                options.theories = self.theory.iter().cloned().map(dl::Input::File).collect();
                options.keep_going = self.keep_going;
                let submission = &mut options.submission;
                submission.headers = self.headers || !self.header_license.is_empty() || self.header_version.is_some();
                submission.licenses.clone_from(&self.header_license);
                submission.version.clone_from(&self.header_version);
                submission.flow = self.flow;
            }
        }
    };
}

/// The arguments of a filter that parses.
#[macro_export]
macro_rules! parsing_arguments {
    ($(#[$($attribute:tt)*])* $visibility:vis struct $name:ident { $($own:tt)* }) => {
        $crate::reading_arguments! {
            $(#[$($attribute)*])*
            $visibility struct $name {
                $($own)*
                /// the form of diagnostics: pretty, short or json
                #[argh(option, arg_name = "FORM", default = "Default::default()")]
                report: dl::Format,
                /// the files to read; none, or `-`, is standard input
                #[argh(positional, arg_name = "FILE")]
                #[allow(dead_code, reason = "`arguments` collects them; the field puts them in --help")]
                files: Vec<String>,
            }
        }

        impl $name {
            fn shared_options(&self) -> $crate::Shared<'_> {
                $crate::Shared { color: self.color, report: self.report, warn: &self.warn, max_warn: self.max_warn }
            }
        }
    };
}

/// The arguments of a filter that types.
#[macro_export]
macro_rules! typing_arguments {
    ($(#[$($attribute:tt)*])* struct $name:ident { $($own:tt)* }) => {
        $crate::checking_arguments! {
            parsing_arguments,
            $(#[$($attribute)*])*
            struct $name {
                $($own)*
                /// accept what solvers commonly take, with a warning for each departure from the standard
                #[argh(switch)]
                lenient: bool,
                /// write nothing to standard output: only diagnostics and the status
                #[argh(switch)]
                quiet: bool,
            }
        }

        impl $name {
            fn configure_typing(&self, options: &mut dl::Options) {
                self.configure_checking(options);
                options.mode = if self.lenient { dl::Mode::Lenient } else { dl::Mode::Strict };
            }
        }
    };
}
