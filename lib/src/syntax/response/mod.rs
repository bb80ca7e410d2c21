//! What a solver answers: in SMT-LIB, or in the lines of the SAT competitions.

mod sat;

pub(crate) use self::sat::starts as is_sat_format;
use super::{Parser, smtlib};
use crate::source::Buffer;

pub fn parser(mut buffer: Buffer) -> Box<dyn Parser> {
    // An input that cannot be read fails again in the parser, which reports it.
    if sat::starts(&mut buffer).unwrap_or(false) {
        Box::new(sat::Parser::new(buffer))
    } else {
        Box::new(smtlib::ResponseParser::new(buffer))
    }
}
