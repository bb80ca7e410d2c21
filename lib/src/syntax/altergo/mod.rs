//! Not written yet.

use crate::source::Buffer;

pub fn parser(_: Buffer) -> Box<dyn super::Parser> {
    unimplemented!()
}
