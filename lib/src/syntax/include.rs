//! Inclusion of files, for any language: their statements come inline, each marked with its file.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bstr::ByteSlice;
use foldhash::{HashMap, HashSet};

use super::{Field, Parser, Search, Statement};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{self, Buffer, Cursor, Language, Span, container, name};

/// Each level holds a file open.
const MAX_DEPTH: usize = 100;
/// A selection has a file read again, so a few files that select from one another could be read for ever.
const MAX_READS: u32 = 100_000;

/// The names of the only statements to take, and where each is written.
pub type Selection = Vec<(Box<[u8]>, Span)>;

/// A request to read another file.
pub struct Directive {
    pub path: Vec<u8>,
    /// Where the path is written.
    pub span: Span,
    pub selection: Option<Selection>,
}

/// A [`Parser`] of one file, which leaves its directives to [`Including`].
pub trait FileParser: Parser {
    fn new(buffer: Buffer) -> Self;

    /// What the statement just parsed is instead, if it includes a file.
    fn take_directive(&mut self) -> Option<Directive>;
}

struct Selected {
    span: Span,
    is_found: bool,
}

struct OpenFile<P> {
    parser: P,
    /// None for the script's own file.
    name: Option<Arc<str>>,
    folder: PathBuf,
    /// The path with no link in it, by which a cycle shows.
    identity: Option<PathBuf>,
    selection: Option<HashMap<Box<[u8]>, Selected>>,
}

/// A script with the files that it includes. A file that has been taken whole is not read again.
pub struct Including<P> {
    current: OpenFile<P>,
    /// The files that wait for `current` to end, the script's own first.
    outer: Vec<OpenFile<P>>,
    include_dirs: Vec<PathBuf>,
    taken_whole: HashSet<PathBuf>,
    reads: u32,
    /// Whether the last error left the current file within a statement.
    is_mid_statement: bool,
}

fn folder_of(path: &Path) -> PathBuf {
    path.parent().map(Path::to_owned).unwrap_or_default()
}

impl<P: FileParser> Including<P> {
    pub fn new(buffer: Buffer, search: &Search) -> Including<P> {
        let current = OpenFile {
            parser: P::new(buffer),
            name: None,
            folder: search.file.map(folder_of).unwrap_or_default(),
            identity: search.file.and_then(|file| fs::canonicalize(file).ok()),
            selection: None,
        };
        let library = std::env::var_os("TPTP").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        Including {
            current,
            outer: Vec::new(),
            include_dirs: search.include_dirs.iter().cloned().chain(library).collect(),
            taken_whole: HashSet::default(),
            reads: 0,
            is_mid_statement: false,
        }
    }

    fn find(&self, written: &[u8]) -> Result<PathBuf> {
        let folders = || [&self.current.folder].into_iter().chain(&self.include_dirs);
        let path = written.to_path_lossy();
        let candidates = folders().flat_map(|folder| {
            let plain = folder.join(&path);
            let compressed =
                container::extensions().map(move |extension| plain.with_added_extension(extension));
            std::iter::once(folder.join(&path)).chain(compressed)
        });
        candidates.into_iter().find(|candidate| candidate.is_file()).ok_or_else(|| {
            let error = Diagnostic::new(
                Code::MissingInclude,
                format!("the included file {} is not found", Quoted(written)),
            );
            if path.is_absolute() {
                return error;
            }
            let shown = |folder: &PathBuf| match folder.as_os_str().as_encoded_bytes() {
                b"" => "`.`".to_owned(),
                name => Quoted(name).to_string(),
            };
            let searched = folders().map(shown).collect::<Vec<_>>().join(", ");
            error.hint(format!("it was looked for in {searched}; --include-dir and $TPTP name more folders"))
        })
    }

    fn open_files(&self) -> impl Iterator<Item = &OpenFile<P>> {
        self.outer.iter().chain([&self.current])
    }

    fn enter(&mut self, directive: Directive) -> Result<()> {
        let (path, quoted) = (self.find(&directive.path)?, Quoted(&directive.path));
        let unreadable =
            |error| Diagnostic::new(Code::Io, format!("cannot read the included file {quoted}: {error}"));
        let identity = fs::canonicalize(&path).map_err(unreadable)?;
        if self.open_files().any(|file| file.identity.as_ref() == Some(&identity)) {
            let message = format!("{quoted} is included while it is being read");
            return Err(Diagnostic::new(Code::CircularInclude, message));
        }
        if self.outer.len() >= MAX_DEPTH {
            let message = format!("files are included more than {MAX_DEPTH} deep");
            return Err(Diagnostic::new(Code::LimitReached, message));
        }
        let is_whole =
            directive.selection.is_none() && self.open_files().all(|file| file.selection.is_none());
        if is_whole && !self.taken_whole.insert(identity.clone()) {
            return Ok(());
        }
        if self.reads == MAX_READS {
            let message = format!("files are included more than {MAX_READS} times");
            return Err(Diagnostic::new(Code::LimitReached, message));
        }
        self.reads += 1;
        let (buffer, _) =
            File::open(&path).and_then(|file| source::decode(Box::new(file))).map_err(unreadable)?;
        let selected = |(name, span)| (name, Selected { span, is_found: false });
        let file = OpenFile {
            parser: P::new(buffer),
            name: Some(name::of(&path).into()),
            folder: folder_of(&path),
            identity: Some(identity),
            selection: directive.selection.map(|names| names.into_iter().map(selected).collect()),
        };
        self.outer.push(std::mem::replace(&mut self.current, file));
        Ok(())
    }

    /// Whether every selection in force has the statement's name.
    fn selects(&mut self, statement: &Statement) -> bool {
        let name = statement.field_text(Field::Name).unwrap_or_default();
        let files = [&mut self.current].into_iter().chain(self.outer.iter_mut().rev());
        files
            .filter_map(|file| file.selection.as_mut())
            .all(|selection| selection.get_mut(name).map(|selected| selected.is_found = true).is_some())
    }
}

impl<P> OpenFile<P> {
    /// A selected name that the file lacks would be an axiom dropped in silence.
    fn check_selection(self) -> Result<()> {
        let missing = self.selection.iter().flatten().filter(|(_, selected)| !selected.is_found);
        let Some((name, selected)) = missing.min_by_key(|(_, selected)| selected.span) else { return Ok(()) };
        let file = name::bytes(&self.name.unwrap_or_default());
        let message = format!("{} has nothing named {}", Quoted(&file), Quoted(name));
        Err(Diagnostic::new(Code::MissingInclude, message).at(selected.span))
    }
}

impl<P: FileParser> Parser for Including<P> {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        loop {
            statement.source_map.file.clone_from(&self.current.name);
            let has_statement = self.current.parser.parse(statement);
            self.is_mid_statement = has_statement.is_err();
            if !has_statement? {
                let Some(outer) = self.outer.pop() else { return Ok(false) };
                statement.source_map.file.clone_from(&outer.name);
                std::mem::replace(&mut self.current, outer).check_selection()?;
            } else if let Some(directive) = self.current.parser.take_directive() {
                let span = directive.span;
                self.enter(directive).map_err(|error| error.at(span))?;
            } else if self.outer.is_empty() || self.selects(statement) {
                return Ok(true);
            }
        }
    }

    fn recover(&mut self) -> Result<()> {
        if !std::mem::take(&mut self.is_mid_statement) {
            return Ok(());
        }
        self.current.parser.recover().map_err(|error| match &self.current.name {
            Some(name) => error.in_file(name),
            None => error,
        })
    }

    fn language(&self) -> Language {
        self.current.parser.language()
    }

    fn cursor(&self) -> &Cursor {
        self.current.parser.cursor()
    }
}
