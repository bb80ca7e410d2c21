//! Exit statuses.

/// How a run ends. `dl(7)` lists the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Status(pub u8);

impl Status {
    /// All went well.
    pub const SUCCESS: Status = Status(0);
    /// Bad usage, or a file that cannot be read or written.
    pub const USAGE: Status = Status(1);
    /// A limit was reached.
    pub const LIMIT: Status = Status(2);
    /// A syntax error or a broken stream.
    pub const SYNTAX: Status = Status(3);
    /// A typing error.
    pub const TYPING: Status = Status(4);
    /// A header is missing or wrong.
    pub const HEADERS: Status = Status(5);
    /// A model is wrong.
    pub const INVALID: Status = Status(6);
    /// A command is missing or out of order.
    pub const ORDER: Status = Status(7);
    /// The declared logic is not a minimal one.
    pub const NOT_MINIMAL: Status = Status(8);
    /// A file would change if it were formatted.
    pub const NOT_FORMATTED: Status = Status(8);
    /// The target cannot express the input.
    pub const INEXPRESSIBLE: Status = Status(9);
    /// A model cannot be judged.
    pub const UNKNOWN: Status = Status(10);
    /// The reader of the output went away.
    pub const CLOSED_PIPE: Status = Status(141);
}
