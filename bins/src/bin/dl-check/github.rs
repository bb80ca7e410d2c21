//! What the runner of a GitHub workflow reads in our output.

use std::path::{Component, Path, PathBuf};

use dl::Input;
use dl_tools::shown;

use crate::record::Note;

/// The runner finds a command of the older form anywhere in a line that is not itself a command.
pub const OLD_COMMAND: &str = "##[";

/// A workflow command, which GitHub shows beside the line.
pub fn annotation(note: &Note) -> String {
    let data = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
    let property = |text: &str| data(text).replace(':', "%3A").replace(',', "%2C");
    // Columns hold only within one line, and the last one is included.
    let place = match (note.at, note.end) {
        (Some([line, column]), Some([last, end])) if line == last => {
            format!(",line={line},col={column},endColumn={}", end.saturating_sub(1).max(column))
        }
        (Some([line, _]), end) => format!(",line={line},endLine={}", end.map_or(line, |[last, _]| last)),
        (None, _) => String::new(),
    };
    let message = note.hints.iter().fold(note.message.clone(), |message, hint| message + "\n" + hint);
    let path = Input::path_of(&note.file);
    let path = within_top(&path).unwrap_or_else(|| plain(&path));
    let file = path.to_str().map_or_else(|| shown(&path), String::from);
    format!(
        "::{} file={}{place},title={}::{}\n",
        note.severity,
        property(&file),
        property(&note.code),
        data(&message)
    )
}

/// The path from the top folder, which is the only one that GitHub matches with a file of the repository.
fn within_top(path: &Path) -> Option<PathBuf> {
    // The file may be gone, or behind a link that leads out of the repository.
    let spellings = [path.canonicalize().ok(), std::path::absolute(path).ok().map(|path| plain(&path))];
    let tops = std::env::var_os("GITHUB_WORKSPACE").into_iter().chain([".".into()]);
    tops.flat_map(std::fs::canonicalize).find_map(|top| {
        spellings.iter().flatten().find_map(|path| Some(path.strip_prefix(&top).ok()?.to_owned()))
    })
}

/// `path` with no `.`, and no `..` that follows a name.
fn plain(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if plain.file_name().is_some() => drop(plain.pop()),
            _ => plain.push(component),
        }
    }
    plain
}
