//! Byte-order marks and UTF-16. Any other bytes pass through untouched.

use std::io::{self, Read};

use super::Buffer;

/// How the text was saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// ASCII, UTF-8, Latin-1 or any other 8-bit encoding.
    Bytes,
    Utf8WithMark,
    Utf16,
}

impl Encoding {
    /// Why solvers cannot read it, if they cannot.
    pub fn fault(self) -> Option<&'static str> {
        match self {
            Encoding::Bytes => None,
            Encoding::Utf8WithMark => Some("the file starts with a byte-order mark, which solvers refuse"),
            Encoding::Utf16 => Some("the file is saved as UTF-16, which solvers refuse"),
        }
    }
}

pub fn transcode(mut raw: Buffer) -> io::Result<(Buffer, Encoding)> {
    if raw.starts_with(b"\xef\xbb\xbf")? {
        raw.consume(3);
        return Ok((raw, Encoding::Utf8WithMark));
    }
    if raw.starts_with(b"\xff\xfe\0\0")? || raw.starts_with(b"\0\0\xfe\xff")? {
        return Err(invalid("it is saved as UTF-32; save it as UTF-8"));
    }
    // Without a mark, UTF-16 shows in the zero half of its first character, which is ASCII in every language.
    let (unit, mark): (fn([u8; 2]) -> u16, usize) = match (raw.peek(0)?, raw.peek(1)?) {
        (Some(0xff), Some(0xfe)) => (u16::from_le_bytes, 2),
        (Some(0xfe), Some(0xff)) => (u16::from_be_bytes, 2),
        (Some(1..0x7f), Some(0)) => (u16::from_le_bytes, 0),
        (Some(0), Some(1..0x7f)) => (u16::from_be_bytes, 0),
        _ => return Ok((raw, Encoding::Bytes)),
    };
    raw.consume(mark);
    Ok((Buffer::new(Box::new(Utf16 { raw, unit })), Encoding::Utf16))
}

fn invalid(message: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

/// Reads UTF-16 as UTF-8. Unlike the transcoding crates it refuses damage rather than replace it.
struct Utf16 {
    raw: Buffer,
    unit: fn([u8; 2]) -> u16,
}

impl Utf16 {
    fn unit_at(&mut self, offset: usize) -> io::Result<u16> {
        match (self.raw.peek(offset)?, self.raw.peek(offset + 1)?) {
            (Some(first), Some(second)) => Ok((self.unit)([first, second])),
            _ => Err(invalid("its UTF-16 ends in the middle of a character")),
        }
    }

    fn character(&mut self) -> io::Result<char> {
        let first = self.unit_at(0)?;
        let second = if (0xd800..0xdc00).contains(&first) { self.unit_at(2)? } else { 0 };
        let decoded = char::decode_utf16([first, second]).next().and_then(Result::ok);
        let character = decoded.ok_or_else(|| invalid("its UTF-16 has an unpaired surrogate"))?;
        self.raw.consume(2 * character.len_utf16());
        Ok(character)
    }
}

impl Read for Utf16 {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        let mut written = 0;
        self.raw.peek(0)?;
        while self.raw.len() > 0 && target.len() - written >= 4 {
            written += self.character()?.encode_utf8(&mut target[written..]).len();
        }
        Ok(written)
    }
}
