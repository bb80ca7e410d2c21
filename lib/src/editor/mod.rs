//! What an editor asks about a buffer: its faults, and what its names mean.
//!
//! ```
//! use dl::editor::{Document, Point};
//!
//! let text = "(set-logic QF_LIA)\n(declare-const a Int)\n(assert (> a 0))";
//! let document = Document::new(text.into(), None, dl::Options::default());
//! assert!(document.problems().is_empty());
//! assert_eq!(document.hover(Point { line: 2, character: 11 }).unwrap().1, "a : Int");
//! ```

mod check;
mod completion;
mod declarations;
mod format;
mod hover;
mod index;
mod minimal;
mod problems;
mod rename;
mod resolve;
mod sorts;
mod spelling;
mod terms;
mod text;

use std::cell::OnceCell;
use std::ops::Range;
use std::path::PathBuf;

pub use self::completion::{Completion, Completions};
pub use self::index::Category;
pub use self::problems::Problem;
pub use self::text::Point;

use self::index::{Index, Site};
use self::text::Text;
use crate::ir::Logic;
use crate::pipeline::Options;
use crate::source::{self, Language, name};

/// One version of a buffer. What a question needs is computed when it is first asked.
pub struct Document {
    text: Text,
    path: Option<PathBuf>,
    language: Language,
    options: Options,
    index: OnceCell<Index>,
    parts: OnceCell<Vec<minimal::Part>>,
}

/// A stretch of the buffer, or of a file that it includes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    /// None for the buffer.
    pub file: Option<PathBuf>,
    /// The stretch.
    pub range: Range<Point>,
}

/// A change to the buffer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// What goes.
    pub range: Range<Point>,
    /// What comes in its place.
    pub text: String,
}

/// Something that the buffer declares, other than a variable.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Symbol {
    /// As the language spells it.
    pub name: String,
    /// What it is.
    pub category: Category,
    /// Its sort, if it has one and its declaration is well typed.
    pub sort: Option<String>,
    /// Where its name stands.
    pub range: Range<Point>,
    /// The statement that declares it.
    pub statement: Range<Point>,
}

impl Document {
    /// `path` is never read. It tells where included files are.
    ///
    /// The language is that of `options`, else that of the extension, else that of the first words.
    pub fn new(text: String, path: Option<PathBuf>, options: Options) -> Document {
        let text = Text::new(text);
        let named = options.language.or(path.as_deref().and_then(Language::of_path));
        let language =
            named.or_else(|| source::sniff(&mut check::buffer(text.body())).ok()).unwrap_or_default();
        let (index, parts) = Default::default();
        Document { text, path, language, options, index, parts }
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.text.as_str()
    }

    /// The version that has another text.
    pub fn with_text(&self, text: String) -> Document {
        Document::new(text, self.path.clone(), self.options.clone())
    }

    /// The version after an edit.
    pub fn edited(&self, edit: &Edit) -> Document {
        let (start, end) = (self.text.offset(edit.range.start), self.text.offset(edit.range.end));
        self.with_text(self.text.spliced([(start..end.max(start), edit.text.as_str())]))
    }

    /// Where the name at `point` is declared, or is first used if that declares it.
    pub fn definition(&self, point: Point) -> Option<Location> {
        let index = self.index();
        let entity = &index[index.at(self.text.offset(point))?.entity];
        Some(match &entity.site {
            Site::Buffer(range) => Location { file: None, range: self.text.points(range) },
            Site::Included(file, position) => {
                let text = Text::read(file)?;
                let range = spelling::find_name(text.as_str(), text.locate(*position), &entity.name)?;
                Location { file: Some(name::path(file)), range: text.points(&range) }
            }
        })
    }

    /// Where the name at `point` is used in the buffer, in order.
    pub fn references(&self, point: Point, with_declaration: bool) -> Vec<Range<Point>> {
        let index = self.index();
        let Some(found) = index.at(self.text.offset(point)) else { return Vec::new() };
        let entity = &index[found.entity];
        let is_declaration = |range| !entity.is_implicit && entity.site.in_buffer() == Some(range);
        let ranges = index.uses(found.entity).map(|occurrence| &occurrence.range);
        ranges
            .filter(|&range| with_declaration || !is_declaration(range))
            .map(|range| self.text.points(range))
            .collect()
    }

    /// What the buffer declares, in order.
    pub fn symbols(&self) -> Vec<Symbol> {
        let globals = self.index().entities.iter().filter(|entity| !entity.is_local);
        let mut symbols: Vec<Symbol> = globals
            .filter_map(|entity| {
                let range = entity.site.in_buffer()?;
                Some(Symbol {
                    name: self.text()[range.clone()].to_owned(),
                    category: entity.category,
                    sort: entity.sort.clone(),
                    range: self.text.points(range),
                    statement: self.text.points(&entity.statement),
                })
            })
            .collect();
        symbols.sort_by_key(|symbol| symbol.range.start);
        symbols
    }

    fn logic_at(&self, offset: usize) -> Logic {
        let declared =
            self.index().logics.iter().rfind(|&&(from, _)| from <= offset).map(|&(_, logic)| logic);
        self.options.logic.or(declared).unwrap_or(Logic::ALL)
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| resolve::index(self))
    }
}
