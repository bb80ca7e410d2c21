//! gzip, xz and zstd, recognised by their magic numbers.

use std::io::{self, Read};

use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::Buffer;

pub fn decompress(mut raw: Buffer) -> io::Result<Buffer> {
    let decoder: Box<dyn Read> = if raw.starts_with(b"\x1f\x8b")? {
        Box::new(flate2::read::MultiGzDecoder::new(raw))
    } else if raw.starts_with(b"\xfd7zXZ\0")? {
        Box::new(lzma_rust2::XzReader::new(raw, true))
    } else if raw.starts_with(b"\x28\xb5\x2f\xfd")? || raw.starts_with(b"\x50\x2a\x4d\x18")? {
        Box::new(ZstdFrames { raw, decoder: FrameDecoder::new(), in_frame: false })
    } else {
        return Ok(raw);
    };
    Ok(Buffer::new(decoder))
}

/// ruzstd's own reader stops after one frame and ignores its checksum, and either would be a silent misread.
struct ZstdFrames {
    raw: Buffer,
    decoder: FrameDecoder,
    in_frame: bool,
}

impl ZstdFrames {
    fn start_frame(&mut self) -> io::Result<()> {
        match self.decoder.reset(&mut self.raw) {
            Ok(()) => self.in_frame = true,
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length, ..
            })) => {
                if io::copy(&mut self.raw.by_ref().take(length.into()), &mut io::sink())? < length.into() {
                    return Err(io::ErrorKind::UnexpectedEof.into());
                }
            }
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
                if self.raw.peek(0)?.is_none() {
                    return Ok(0);
                }
                self.start_frame()?;
            } else if self.decoder.can_collect() > 0 {
                return self.decoder.read(target);
            } else if self.decoder.is_finished() {
                self.end_frame()?;
            } else {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                self.decoder.decode_blocks(&mut self.raw, one_block).map_err(io::Error::other)?;
            }
        }
    }
}
