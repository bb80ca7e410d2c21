//! Standard output and standard error.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use dl::{Color, Diagnostic, Escaped, Format, Input, Status};

use crate::ColorChoice;

/// Standard output, without the line buffer that Rust puts on it.
pub fn output() -> Box<dyn Write> {
    #[cfg(target_os = "linux")]
    {
        // With the default 64 KiB, the stages of a pipeline spend their time waking each other.
        const PIPE_SIZE: usize = 1 << 20;
        let _ = rustix::pipe::fcntl_setpipe_size(io::stdout(), PIPE_SIZE);
    }
    #[cfg(unix)]
    if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return Box::new(std::fs::File::from(descriptor));
    }
    Box::new(io::stdout())
}

/// Writes the whole of a run's output.
pub fn print(text: &str) -> Result<Status, Diagnostic> {
    match io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()) {
        Ok(()) => Ok(Status::SUCCESS),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(Status::CLOSED_PIPE),
        Err(error) => Err(Diagnostic::cannot("write the output", &error)),
    }
}

/// Users' text with its control characters escaped, so that it stays on its line and off the terminal's controls.
pub fn escaped(text: &str) -> String {
    Escaped(text.as_bytes()).to_string()
}

/// A path as [`escaped`] text, in which a byte that is not UTF-8 shows as a number.
pub fn shown(path: &Path) -> String {
    Escaped(path.as_os_str().as_encoded_bytes()).to_string()
}

/// Like [`shown`], for the name that a record or a diagnostic has for a file.
pub fn shown_name(name: &str) -> String {
    shown(&Input::path_of(name))
}

impl ColorChoice {
    /// Whether what goes to standard error has colours.
    pub fn resolve(self) -> Color {
        let is_wanted = || {
            let variable = |name| std::env::var_os(name).unwrap_or_default();
            io::stderr().is_terminal() && variable("NO_COLOR").is_empty() && variable("TERM") != "dumb"
        };
        match self {
            ColorChoice::Always => Color::Always,
            ColorChoice::Auto if is_wanted() => Color::Always,
            _ => Color::Never,
        }
    }
}

/// Writes diagnostics to standard error.
#[derive(Default)]
pub struct Reporter {
    format: Format,
    color: ColorChoice,
}

impl Reporter {
    /// A reporter with the values of `--report` and `--color`.
    pub fn new(format: Format, color: ColorChoice) -> Reporter {
        Reporter { format, color }
    }

    /// Writes one diagnostic.
    pub fn report(&self, diagnostic: &Diagnostic) {
        // One write, so that the stages of a pipeline do not mix their lines. There is nowhere to report its failure.
        let _ = io::stderr().write_all(self.render(diagnostic).as_bytes());
    }

    pub(crate) fn render(&self, diagnostic: &Diagnostic) -> String {
        diagnostic.render(self.format, self.color.resolve()) + "\n"
    }
}
