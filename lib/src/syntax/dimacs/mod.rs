//! Not written yet.

use crate::source::Buffer;

pub fn parser(_: Buffer, _: crate::source::Language) -> Box<dyn super::Parser> {
    unimplemented!()
}
