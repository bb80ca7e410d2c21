//! `dl-lsp`: the Language Server Protocol on the standard streams.

mod answers;
mod protocol;
mod server;
mod transport;

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use dl::{Input, Job, Language, Logic, Mode, Options, Status};
use dl_tools::{ColorChoice, Shared, Tool};

/// Serve an editor over the Language Server Protocol, on standard input and output.
#[derive(argh::FromArgs, argh::ArgsInfo)]
#[argh(
    example = "# As an editor's server command: take what solvers take.\ndl-lsp --lenient",
    example = "# Find the axioms that TPTP problems include.\ndl-lsp --include-dir /opt/TPTP",
    note = "See dl-lsp(1) for the set-up of Neovim, Emacs and Helix."
)]
struct Lsp {
    /// the language of every buffer (default: by extension, then by the editor's name for it)
    #[argh(option, arg_name = "LANG")]
    from: Option<Language>,
    /// a folder in which to look for included files; may be repeated
    #[argh(option, arg_name = "DIR", from_str_fn(dl_tools::path))]
    include_dir: Vec<PathBuf>,
    /// accept what solvers commonly take, with a warning for each departure from the standard
    #[argh(switch)]
    lenient: bool,
    /// use this logic in place of the one that a script sets
    #[argh(option, arg_name = "NAME")]
    logic: Option<Logic>,
    /// add the sorts and functions of the theory that this file declares; may be repeated
    #[argh(option, arg_name = "FILE", from_str_fn(dl_tools::path))]
    theory: Vec<PathBuf>,
    /// the width of a line when a buffer is formatted (default: 80)
    #[argh(option, arg_name = "N")]
    width: Option<NonZeroUsize>,
    /// turn warnings on (+code), off (-code) or into errors (@code), separated by commas; `all` names every warning
    #[argh(option, arg_name = "LIST")]
    warn: Vec<String>,
    /// show at most N warnings for a buffer (default: 1000)
    #[argh(option, arg_name = "N")]
    max_warn: Option<u64>,
    /// colour in the server's own errors: auto, always or never
    #[argh(option, arg_name = "WHEN", default = "Default::default()")]
    color: ColorChoice,
    /// the form of the server's own errors: pretty, short or json
    #[argh(option, arg_name = "FORM", default = "Default::default()")]
    report: dl::Format,
    /// does nothing: some editors pass it, and there is no other transport
    #[argh(switch)]
    #[allow(dead_code, reason = "it only has to be accepted")]
    stdio: bool,
    /// print the version
    #[argh(switch)]
    #[allow(dead_code, reason = "`arguments` answers it; the field puts it in --help")]
    version: bool,
}

impl Tool for Lsp {
    const NAME: &'static str = "dl-lsp";

    fn writes_stream(_: &[String]) -> bool {
        false
    }

    fn shared(&self) -> Shared<'_> {
        Shared { color: self.color, report: self.report, warn: &self.warn, max_warn: self.max_warn }
    }

    fn configure(&self, options: &mut Options) {
        options.language = self.from;
        options.include_dirs.clone_from(&self.include_dir);
        options.mode = if self.lenient { Mode::Lenient } else { Mode::Strict };
        options.logic = self.logic;
        options.theories = self.theory.iter().cloned().map(Input::File).collect();
    }

    /// The inputs are the editor's buffers, and not those of a job.
    fn run(&self, _: Job) -> anyhow::Result<Status> {
        let mut options = Options::default();
        self.configure(&mut options);
        options.warnings = dl_tools::warning_policy(&self.warn, self.max_warn)?;
        options.check_theories()?;
        Ok(server::serve(options, self.width.map(NonZeroUsize::get))?)
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Lsp>()
}
