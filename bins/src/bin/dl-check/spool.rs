//! Bytes that are written once and then read once, in constant memory.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, Write};

/// Short runs need no temporary file.
const IN_MEMORY: usize = 32 * 1024;

#[derive(Default)]
pub struct Spool {
    file: Option<File>,
    tail: Vec<u8>,
}

impl Spool {
    pub fn push(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.tail.extend(bytes);
        if self.tail.len() > IN_MEMORY {
            let file = self.file.take().map_or_else(nameless_file, Ok)?;
            self.file.insert(file).write_all(&self.tail)?;
            self.tail.clear();
        }
        Ok(())
    }

    pub fn into_reader(self) -> io::Result<Box<dyn BufRead>> {
        let tail = Cursor::new(self.tail);
        let Some(mut file) = self.file else { return Ok(Box::new(tail)) };
        file.rewind()?;
        Ok(Box::new(BufReader::new(file).chain(tail)))
    }
}

/// It loses its name at once, so that an interrupted run leaves nothing behind.
fn nameless_file() -> io::Result<File> {
    use std::hash::{BuildHasher, RandomState};
    let path = std::env::temp_dir().join(format!("dl-check-{:016x}", RandomState::new().hash_one(())));
    let file = File::create_new(&path)?;
    fs::remove_file(&path)?;
    Ok(file)
}
