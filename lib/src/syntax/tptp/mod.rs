//! Not written yet.

pub(crate) mod tree;

use crate::source::Buffer;

pub fn parser(_: Buffer, _: &super::Search) -> Box<dyn super::Parser> {
    unimplemented!()
}
