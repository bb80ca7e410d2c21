//! Compressing a file that is finished.

use std::io::{self, BufWriter, Read, Write};

use lzma_rust2::{LzmaOptions, LzmaWriter, XzOptions, XzWriter};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use crate::source::Compression;

/// That of `xz -3`. The higher ones are several times slower.
const PRESET: u32 = 3;
const ZSTD_FRAME: u64 = 1 << 22;

pub fn compress(compression: Compression, mut text: impl Read, target: impl Write) -> io::Result<()> {
    fn fed<W: Write>(mut text: impl Read, mut encoder: W) -> io::Result<W> {
        io::copy(&mut text, &mut encoder).map(|_| encoder)
    }
    let mut out = BufWriter::new(target);
    match compression {
        Compression::Gzip => fed(text, flate2::write::GzEncoder::new(out, Default::default()))?.finish()?,
        Compression::Bzip2 => fed(text, bzip2::write::BzEncoder::new(out, Default::default()))?.finish()?,
        Compression::Xz => fed(text, XzWriter::new(out, XzOptions::with_preset(PRESET))?)?.finish()?,
        Compression::Lzma => {
            fed(text, LzmaWriter::new_use_header(out, &LzmaOptions::with_preset(PRESET), None)?)?.finish()?
        }
        // ruzstd panics when a read or a write fails, so it gets each frame in memory.
        Compression::Zstd => loop {
            let mut frame = Vec::new();
            let length = text.by_ref().take(ZSTD_FRAME).read_to_end(&mut frame)?;
            out.write_all(&compress_to_vec(&frame[..], CompressionLevel::Fastest))?;
            if (length as u64) < ZSTD_FRAME {
                break out;
            }
        },
    }
    .flush()
}
