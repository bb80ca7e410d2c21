//! Compressions and archives, by their extensions and by their first bytes.

use std::ffi::OsStr;
use std::io;
use std::path::Path;

use super::Buffer;

/// A compression that is read and written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Gzip,
    Bzip2,
    Xz,
    Lzma,
    Zstd,
}

/// What a file's text is packed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    Compressed(Compression),
    /// One that is only known, with what a message calls it.
    Foreign(&'static str),
}

use Container::{Compressed, Foreign};

const TAR: Container = Foreign("a tar archive");

type Magic = &'static [u8];

/// Each with its extensions and its magic numbers.
const KNOWN: &[(Container, &[&str], &[Magic])] = &[
    (Compressed(Compression::Gzip), &["gz"], &[b"\x1f\x8b"]),
    (Compressed(Compression::Xz), &["xz"], &[b"\xfd7zXZ\0"]),
    (Compressed(Compression::Zstd), &["zst", "zstd"], &[b"\x28\xb5\x2f\xfd"]),
    (Compressed(Compression::Bzip2), &["bz2"], &[b"BZh"]),
    (Compressed(Compression::Lzma), &["lzma"], &[]),
    (Foreign("compressed with lz4"), &["lz4"], &[b"\x04\x22\x4d\x18", b"\x02\x21\x4c\x18"]),
    (Foreign("compressed with lzip"), &["lz"], &[b"LZIP\x01"]),
    (Foreign("compressed with lzop"), &["lzo"], &[b"\x89LZO"]),
    (Foreign("compressed with `compress`"), &["z"], &[b"\x1f\x9d"]),
    (Foreign("compressed with brotli"), &["br"], &[]),
    (Foreign("a compressed zip archive"), &["zip"], &[b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08"]),
    (Foreign("a compressed 7z archive"), &["7z"], &[b"7z\xbc\xaf\x27\x1c"]),
    (Foreign("a compressed rar archive"), &["rar"], &[b"Rar!\x1a\x07"]),
    (TAR, &["tar", "tgz", "tbz2", "txz", "tzst"], &[]),
];

fn extension(path: &Path) -> Option<String> {
    path.extension().and_then(OsStr::to_str).map(str::to_ascii_lowercase)
}

/// The extension in lower case, looking under those of compressions.
pub fn inner_extension(path: &Path) -> Option<String> {
    match Container::of_path(path) {
        Some(Compressed(_)) => inner_extension(Path::new(path.file_stem()?)),
        _ => extension(path),
    }
}

/// The extensions of the compressions that are read.
pub fn extensions() -> impl Iterator<Item = &'static str> {
    let read = KNOWN.iter().filter(|(container, ..)| matches!(container, Compressed(_)));
    read.flat_map(|(_, extensions, _)| extensions.iter().copied())
}

impl Container {
    /// The one that a file's name promises.
    pub fn of_path(path: &Path) -> Option<Container> {
        let own = extension(path)?;
        let (container, ..) = KNOWN.iter().find(|(_, extensions, _)| extensions.contains(&own.as_str()))?;
        let is_tar = extension(Path::new(path.file_stem()?)).is_some_and(|inner| inner == "tar");
        Some(if is_tar { TAR } else { *container })
    }

    /// The one that `raw` starts with. Text is never waited for, since its writer may be waiting for us.
    pub fn of_content(raw: &mut Buffer) -> io::Result<Option<Container>> {
        for (container, _, magics) in KNOWN {
            for magic in *magics {
                if raw.starts_with(magic)? {
                    return Ok(Some(*container));
                }
            }
        }
        // A skippable frame has one of sixteen magic numbers.
        if let Some(first @ 0x50..=0x5f) = raw.peek(0)?
            && raw.starts_with(&[first, 0x2a, 0x4d, 0x18])?
        {
            return Ok(Some(Compressed(Compression::Zstd)));
        }
        if is_lzma(raw)? {
            return Ok(Some(Compressed(Compression::Lzma)));
        }
        Ok(matches!(raw.window().get(256..263), Some(b"\0ustar\0" | b"\0ustar ")).then_some(TAR))
    }
}

/// lzma has no magic number. As for `xz`, a header is one that has a round window and a likely length.
fn is_lzma(raw: &mut Buffer) -> io::Result<bool> {
    if !matches!((raw.peek(0)?, raw.peek(1)?), (Some(..=224), Some(0))) || raw.peek(4)?.is_none() {
        return Ok(false);
    }
    let number = |bytes: &[u8]| bytes.iter().rfold(0, |number: u64, &byte| number << 8 | u64::from(byte));
    let window = number(&raw.window()[1..5]);
    Ok((window.is_power_of_two() || (window % 3 == 0 && (window / 3).is_power_of_two()))
        && raw.peek(12)?.is_some()
        && matches!(number(&raw.window()[5..13]), ..0x40_0000_0000 | u64::MAX))
}
