//! Bytes and where they stand: decoding, buffering, positions.

pub(crate) mod block;
mod buffer;
mod compression;
pub(crate) mod container;
mod cursor;
mod encoding;
mod language;
mod lines;
pub(crate) mod name;
mod position;
pub(crate) mod scan;
mod sniff;
mod source_map;
mod status;
mod text;

use std::fs::{self, File};
use std::io::{self, Read};
use std::sync::LazyLock;

pub(crate) use buffer::Buffer;
pub(crate) use compression::decompress;
pub(crate) use container::{Compression, Container};
pub(crate) use cursor::Cursor;
pub(crate) use encoding::Encoding;
pub use language::Language;
pub(crate) use lines::LineFinder;
pub use position::{Position, Span};
pub(crate) use sniff::sniff;
pub(crate) use source_map::{Extent, Origin, SourceMap};
pub(crate) use status::SzsStatus;
pub(crate) use text::Text;

/// Undoes compression and transcodes UTF-16, going by the first bytes alone.
pub(crate) fn decode(raw: Box<dyn Read>) -> io::Result<(Buffer, Encoding)> {
    encoding::transcode(decompress(Buffer::new(raw))?)
}

/// The file that a stream calls `name`, if it can still be read.
fn reopen(name: &str) -> Option<Buffer> {
    let path = &name::path(name);
    // Opening a FIFO again would block, or take another reader's bytes.
    fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
    decode(Box::new(File::open(path).ok()?)).ok().map(|(buffer, _)| buffer)
}

/// `DL_NO_FAST_PATHS` leaves everything to the general rules, so that tests can compare the two. Only a build with
/// debug assertions reads it.
#[inline(always)]
pub(crate) fn takes_fast_paths() -> bool {
    static IS_UNSET: LazyLock<bool> = LazyLock::new(|| std::env::var_os("DL_NO_FAST_PATHS").is_none());
    !cfg!(debug_assertions) || *IS_UNSET
}
