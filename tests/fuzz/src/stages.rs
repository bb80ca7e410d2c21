//! What is done with an input. Beside crashes, it looks for runs that disagree with each other.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use dl::editor::{Document, Point};
use dl::{
    Answers, Color, Diagnostic, EvalOptions, Format, Input, Job, Language, LogicOptions, Mode, Options,
    PrintOptions, Queries, Severity, Status, Target, Verdicts,
};

/// Each printer, with the language that reads its text.
const PRINTERS: [(Target, Language); 9] = [
    (Target::Smtlib, Language::Smtlib),
    (Target::Smtlib26, Language::Smtlib26),
    (Target::Smtlib27, Language::Smtlib27),
    (Target::Tf0, Language::Tptp),
    (Target::Fof, Language::Tptp),
    (Target::Txf, Language::Tptp),
    (Target::Tf1, Language::Tptp),
    (Target::Thf, Language::Tptp),
    (Target::Dimacs, Language::Dimacs),
];

/// Far below the default, so that the time goes to new inputs.
const MAX_STEPS: u64 = 100_000;

#[derive(Clone, Default)]
struct Captured(Rc<RefCell<Vec<u8>>>);

impl Write for Captured {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

struct Outcome {
    status: Status,
    output: Vec<u8>,
    errors: Vec<Diagnostic>,
}

fn saved(name: &str, bytes: &[u8]) -> Input {
    // Some file systems write a file to disk when it is overwritten.
    let _ = std::fs::remove_file(name);
    std::fs::write(name, bytes).expect("the working folder is writable");
    Input::File(name.into())
}

pub struct Trial {
    pub options: Options,
}

impl Trial {
    pub fn new(is_lenient: bool, keep_going: bool) -> Trial {
        let mut options = Options::default();
        options.mode = if is_lenient { Mode::Lenient } else { Mode::Strict };
        options.keep_going = keep_going;
        Trial { options }
    }

    fn run<'a>(&self, input: Input, stage: impl FnOnce(Job<'a>) -> Status) -> Outcome {
        let (output, errors) = (Captured::default(), Rc::new(RefCell::new(Vec::new())));
        let found = errors.clone();
        let report = move |diagnostic: &Diagnostic| {
            let form = [Format::Pretty, Format::Short, Format::Json][found.borrow().len() % 3];
            assert!(!diagnostic.render(form, Color::Never).is_empty());
            if diagnostic.severity == Severity::Error {
                found.borrow_mut().push(diagnostic.clone());
            }
        };
        let status = stage(Job::new(vec![input], self.options.clone(), Box::new(output.clone()), report));
        let errors = errors.take();
        assert!(errors.is_empty() || status != Status::SUCCESS, "an error ends in success");
        Outcome { status, output: output.0.take(), errors }
    }

    /// Only parsing, since SMT-LIB names no file.
    pub fn decode(&mut self, file: &[u8]) {
        self.options.language = Some(Language::Smtlib);
        self.run(saved("input", file), Job::parse);
    }

    pub fn stage(&mut self, stage: u8, file: &[u8]) {
        let input = saved("input", file);
        match stage {
            0..16 => self.print(input, stage),
            16..20 => self.pipe(input),
            20..22 => drop(self.run(input, Job::set_logic)),
            22..26 => self.judge(file, b"sat\n()\n", stage != 22, 0),
            30.. => self.edit(file),
            _ => {
                self.options.submission.headers = stage == 26;
                self.options.submission.flow = stage == 27;
                let mut options = LogicOptions::default();
                options.check = stage == 28;
                options.answers = if stage == 29 { Answers::Json } else { Answers::Explained };
                self.run(input, |job| job.logic(options));
            }
        }
    }

    /// What `dl-lsp` asks, at a point that the length picks.
    fn edit(&self, file: &[u8]) {
        let document = Document::new(String::from_utf8_lossy(file).into(), None, self.options.clone());
        let line = file.len() % document.text().split('\n').count();
        let point = Point { line: line as u32, character: file.len() as u32 % 41 };
        drop((document.problems(), document.symbols(), document.minimal_logic(point)));
        drop((document.hover(point), document.completions(point), document.definition(point)));
        drop((document.references(point, true), document.rename(point, "x")));
    }

    /// What is printed must be read back.
    fn print(&mut self, input: Input, stage: u8) {
        let (target, language) = PRINTERS[usize::from(stage % 8)];
        let mut options = PrintOptions::default();
        options.target = target;
        if stage >= 8 {
            options.queries = Queries::Nth(1);
            options.width = Some(30).filter(|_| target.is_smtlib());
        }
        let printed = self.run(input, |job| job.print(options));
        if printed.status == Status::SUCCESS && !printed.output.is_empty() {
            let mut reader = Trial::new(true, false);
            reader.options.language = Some(language);
            let read = reader.run(saved("printed", &printed.output), Job::validate);
            let error = read.errors.first().filter(|_| read.status != Status::LIMIT);
            assert!(error.is_none(), "{target:?} is not read back: {:?}", error.map(|error| error.code));
        }
    }

    /// Pipes and one process must give the same typed stream, and it must pass its own check.
    fn pipe(&mut self, input: Input) {
        self.options.keep_going = false;
        let (direct, parsed) = (self.run(input.clone(), Job::type_stream), self.run(input, Job::parse));
        if parsed.status == Status::SUCCESS {
            let piped = self.run(saved("parsed", &parsed.output), Job::type_stream);
            assert!(piped.status == direct.status && piped.output == direct.output, "pipes differ");
        }
        if direct.status == Status::SUCCESS {
            let again = self.run(saved("typed", &direct.output), Job::validate);
            let error = again.errors.first();
            assert!(error.is_none(), "the typed stream is refused: {:?}", error.map(|error| error.code));
        }
    }

    pub fn judge(&mut self, problem: &[u8], response: &[u8], complete: bool, stage: u8) {
        let mut options = EvalOptions::new(saved("response", response));
        options.complete = complete;
        options.max_steps = MAX_STEPS;
        options.verdicts = if stage & 1 == 0 { Verdicts::Words } else { Verdicts::Json };
        self.run(saved("input", problem), |job| job.eval(options));
    }
}
