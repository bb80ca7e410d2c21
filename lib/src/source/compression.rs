//! Reading compressed input.

use std::cell::Cell;
use std::io::{self, BufRead, Read};
use std::rc::Rc;

use bzip2::bufread::BzDecoder;
use flate2::bufread::GzDecoder;
use lzma_rust2::{LzmaReader, XzReader};
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::{Buffer, Compression, Container};

/// What a decoder may keep of its past output. xz -9 takes 64 MiB, and zstd --ultra -22 takes 128 MiB.
const MAX_WINDOW: u32 = 1 << 30;
/// Input may grow by this factor, and by this many bytes besides. Only endless repetition shrinks that much.
const MAX_RATIO: u64 = 2000;
const FREE_BYTES: u64 = 1 << 28;

pub fn decompress(mut raw: Buffer) -> io::Result<Buffer> {
    // In KiB, with room for the rest of the decoder.
    const MEMORY: u32 = MAX_WINDOW / 1024 + 1024;
    let Some(compression) = compression_of(&mut raw)? else { return Ok(raw) };
    let taken = Rc::default();
    let input = Counted { raw, taken: Rc::clone(&taken) };
    let decoder: Box<dyn Read> = match compression {
        Compression::Gzip => Members::boxed(input, |it| Ok(GzDecoder::new(it)), |it| Ok(it.into_inner()))?,
        Compression::Bzip2 => Members::boxed(input, |it| Ok(BzDecoder::new(it)), |it| Ok(it.into_inner()))?,
        Compression::Lzma => {
            Members::boxed(input, |it| LzmaReader::new_mem_limit(it, MEMORY, None), end_lzma)
                .map_err(named)?
        }
        Compression::Xz => Box::new(XzReader::new_mem_limit(input, true, MEMORY)),
        Compression::Zstd => Box::new(ZstdFrames::new(input)),
    };
    let mut text = Buffer::new(Box::new(Bounded { decoder, taken, given: 0 }));
    match compression_of(&mut text)? {
        Some(_) => Err(io::Error::other("it is compressed twice; unpack it first")),
        None => Ok(text),
    }
}

fn compression_of(raw: &mut Buffer) -> io::Result<Option<Compression>> {
    match Container::of_content(raw)? {
        Some(Container::Foreign(what)) => Err(io::Error::other(format!("it is {what}; unpack it first"))),
        Some(Container::Compressed(compression)) => Ok(Some(compression)),
        None => Ok(None),
    }
}

/// An lzma file has one member, and its decoder would drop a second in silence.
fn end_lzma(decoder: LzmaReader<Counted>) -> io::Result<Counted> {
    let (mut input, unused) = decoder.into_parts();
    let is_whole = unused.iter().all(|&byte| byte == 0) && input.ends_after_padding()?;
    if is_whole { Ok(input) } else { Err(io::Error::other("more data follows the end of the lzma stream")) }
}

fn limit(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::FileTooLarge, message)
}

/// A decoder's error, in which a lack of memory is our limit.
fn named(error: io::Error) -> io::Error {
    match error.kind() {
        io::ErrorKind::OutOfMemory => {
            limit(format!("the compressed input needs a window of more than {MAX_WINDOW} bytes"))
        }
        _ => error,
    }
}

/// The compressed bytes, and how many of them the decoder has taken.
struct Counted {
    raw: Buffer,
    taken: Rc<Cell<u64>>,
}

impl Counted {
    /// Skips the zeros with which tapes and block devices pad a file.
    fn ends_after_padding(&mut self) -> io::Result<bool> {
        while self.raw.peek(0)? == Some(0) {
            self.raw.consume(1);
        }
        Ok(self.raw.len() == 0)
    }
}

impl Read for Counted {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?.read(target).inspect(|&count| self.consume(count))
    }
}

impl BufRead for Counted {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.raw.peek(0)?;
        Ok(self.raw.window())
    }

    fn consume(&mut self, count: usize) {
        self.raw.consume(count);
        self.taken.update(|taken| taken + count as u64);
    }
}

/// Members that follow one another, each with a decoder of its own. The crates' loops take padding for damage.
struct Members<D> {
    /// It is here between two members, and in the decoder within one.
    input: Option<Counted>,
    decoder: Option<D>,
    start: fn(Counted) -> io::Result<D>,
    end: fn(D) -> io::Result<Counted>,
}

impl<D: Read + 'static> Members<D> {
    fn boxed(
        input: Counted,
        start: fn(Counted) -> io::Result<D>,
        end: fn(D) -> io::Result<Counted>,
    ) -> io::Result<Box<dyn Read>> {
        Ok(Box::new(Members { input: None, decoder: Some(start(input)?), start, end }))
    }
}

impl<D: Read> Read for Members<D> {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        loop {
            if let Some(decoder) = &mut self.decoder {
                match decoder.read(target)? {
                    0 if !target.is_empty() => self.input = self.decoder.take().map(self.end).transpose()?,
                    count => return Ok(count),
                }
            }
            if self.input.as_mut().ok_or(io::ErrorKind::InvalidData)?.ends_after_padding()? {
                return Ok(0);
            }
            self.decoder = self.input.take().map(self.start).transpose()?;
        }
    }
}

/// A decoder under the limits, without which a small file could keep a tool busy for days.
struct Bounded {
    decoder: Box<dyn Read>,
    taken: Rc<Cell<u64>>,
    given: u64,
}

impl Read for Bounded {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        let count = self.decoder.read(target).map_err(named)?;
        self.given += count as u64;
        if self.given.saturating_sub(FREE_BYTES) / MAX_RATIO > self.taken.get() {
            return Err(limit(format!("the compressed input grows more than {MAX_RATIO} times")));
        }
        Ok(count)
    }
}

/// ruzstd's own reader stops after one frame and ignores its checksum, and either would be a silent misread.
struct ZstdFrames {
    input: Counted,
    decoder: FrameDecoder,
    in_frame: bool,
}

impl ZstdFrames {
    fn new(input: Counted) -> ZstdFrames {
        let mut decoder = FrameDecoder::new();
        decoder.set_max_window_size(MAX_WINDOW.into());
        ZstdFrames { input, decoder, in_frame: false }
    }

    fn start_frame(&mut self) -> io::Result<()> {
        match self.decoder.reset(&mut self.input) {
            Ok(()) => self.in_frame = true,
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length, ..
            })) => {
                if io::copy(&mut self.input.by_ref().take(length.into()), &mut io::sink())? < length.into() {
                    return Err(io::ErrorKind::UnexpectedEof.into());
                }
            }
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => return Err(io::ErrorKind::OutOfMemory.into()),
            Err(error) => return Err(io::Error::other(error)),
        }
        Ok(())
    }

    fn end_frame(&mut self) -> io::Result<()> {
        self.in_frame = false;
        match self.decoder.get_checksum_from_data() {
            Some(stored) if Some(stored) != self.decoder.get_calculated_checksum() => {
                Err(io::Error::other("the zstd checksum does not match"))
            }
            _ => Ok(()),
        }
    }
}

impl Read for ZstdFrames {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        loop {
            if !self.in_frame {
                if self.input.ends_after_padding()? {
                    return Ok(0);
                }
                self.start_frame()?;
            } else if self.decoder.can_collect() > 0 {
                return self.decoder.read(target);
            } else if self.decoder.is_finished() {
                self.end_frame()?;
            } else {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                self.decoder.decode_blocks(&mut self.input, one_block).map_err(io::Error::other)?;
            }
        }
    }
}
