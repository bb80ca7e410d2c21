//! Replacing stretches of a text as it is read.

use std::io::{self, Read};
use std::ops::Range;

#[derive(Clone, PartialEq, Eq)]
pub struct Splice {
    /// The bytes that go.
    pub range: Range<u64>,
    pub text: Vec<u8>,
}

pub struct Spliced<R> {
    original: R,
    offset: u64,
    /// Last first.
    splices: Vec<Splice>,
    inserted: io::Cursor<Vec<u8>>,
}

impl<R> Spliced<R> {
    /// The ranges must be apart. Insertions at one place keep their order.
    pub fn new(original: R, mut splices: Vec<Splice>) -> Spliced<R> {
        splices.sort_by_key(|splice| (splice.range.start, splice.range.end));
        splices.reverse();
        Spliced { original, offset: 0, splices, inserted: Default::default() }
    }
}

impl<R: Read> Read for Spliced<R> {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        loop {
            if let count @ 1.. = self.inserted.read(target)? {
                return Ok(count);
            }
            let is_due = |splice: &mut Splice| splice.range.start == self.offset && !target.is_empty();
            let Some(Splice { range, text }) = self.splices.pop_if(is_due) else { break };
            io::copy(&mut self.original.by_ref().take(range.end - range.start), &mut io::sink())?;
            (self.offset, self.inserted) = (range.end, io::Cursor::new(text));
        }
        let kept = self.splices.last().map_or(u64::MAX, |next| next.range.start - self.offset);
        self.original.by_ref().take(kept).read(target).inspect(|&count| self.offset += count as u64)
    }
}
