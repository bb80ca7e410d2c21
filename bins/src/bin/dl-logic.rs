//! `dl-logic`: the minimal logic of a script.

use std::process::ExitCode;

use anyhow::ensure;
use dl::{Answers, Job, LogicOptions, LogicSet, Options, Status};
use dl_tools::{Shared, Tool, typing_arguments};

typing_arguments! {
    /// Print the least SMT-LIB logic that admits a script, given as source text or as a stream.
    #[argh(example = "# Show what needs each part of the name.\ndl-logic --explain p.smt2",
        example = "# Fail unless the declared logic is the least one that the library has.\ndl-logic --check --among library p.smt2",
        example = "# Give each file the least logic that the library has.\ndl-logic --fix --among library *.smt2", note = "See dl-logic(1) and dl(7).")]
    struct FindLogic {
        /// choose among these logics: library, z3, cvc5, yices, or names with commas between them
        #[argh(option, arg_name = "SET")]
        among: Option<LogicSet>,
        /// show the first place that needs each part of the name, and the other minimal logics
        #[argh(switch)]
        explain: bool,
        /// give the answer and its explanation as one JSON record
        #[argh(switch)]
        json: bool,
        /// exit with status 8 if the declared logic is not a minimal one
        #[argh(switch)]
        check: bool,
        /// write the typed stream, with the minimal logic in place of the declared one
        #[argh(switch)]
        set: bool,
        /// put the minimal logic in each file, and change no other byte
        #[argh(switch)]
        fix: bool,
    }
}

impl Tool for FindLogic {
    const NAME: &'static str = "dl-logic";

    fn writes_stream(arguments: &[String]) -> bool {
        arguments.iter().any(|argument| argument == "--set")
    }

    fn shared(&self) -> Shared<'_> {
        self.shared_options()
    }

    fn configure(&self, options: &mut Options) {
        self.configure_typing(options);
        options.among.clone_from(&self.among);
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        if self.fix {
            let is_alone = !(self.explain || self.json || self.check || self.set);
            ensure!(
                is_alone,
                "--fix edits files, so it does not go with --explain, --json, --check or --set"
            );
            return Ok(job.fix_logic(if self.quiet { Answers::Quiet } else { Answers::Name }));
        }
        if self.set {
            let is_alone = !(self.explain || self.json || self.check || self.quiet);
            ensure!(
                is_alone,
                "--set writes a stream, so it does not go with --explain, --json, --check or --quiet"
            );
            return Ok(job.set_logic());
        }
        let mut options = LogicOptions::default();
        options.check = self.check;
        options.answers = match self {
            FindLogic { quiet: true, .. } => Answers::Quiet,
            FindLogic { json: true, .. } => Answers::Json,
            FindLogic { explain: true, .. } => Answers::Explained,
            _ => Answers::Name,
        };
        Ok(job.logic(options))
    }
}

fn main() -> ExitCode {
    dl_tools::main::<FindLogic>()
}
