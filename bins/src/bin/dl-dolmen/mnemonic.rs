//! Dolmen's names and statuses for our diagnostics.

use dl::{Code, Diagnostic, Status};

/// The name of a code, where no particular diagnostic tells more.
pub fn of_code(code: Code) -> &'static str {
    match code {
        Code::IgnoredCommand => "ignored-statement",
        Code::CommandOrder => "forbidden-stmt",
        Code::MissingCommand => "missing-exit",
        Code::MissingInclude => "file-not-found",
        Code::SyntaxExtension => "parsing-error",
        Code::Extension | Code::ForbiddenTheory => "unbound-id",
        Code::MixedArithmetic => "type-mismatch",
        _ => code.name(),
    }
}

/// Where Dolmen has several names for one of our codes, the message tells them apart.
pub fn of(diagnostic: &Diagnostic) -> &'static str {
    let says = |words| diagnostic.message.contains(words);
    match diagnostic.code {
        Code::Io if says("cannot open the file") => "file-not-found",
        Code::CommandOrder if says("after `exit`") => "stmt-after-push",
        Code::CommandOrder if says("lacks its `push`") => "pop-without-push",
        Code::MissingCommand if !says("`exit`") => "forbidden-stmt",
        code => of_code(code),
    }
}

/// Dolmen has no status above 7.
pub fn status(code: Code) -> Status {
    match code.status() {
        _ if code == Code::MissingAnswer => Status::INVALID,
        Status::UNKNOWN => Status::INVALID,
        Status::INEXPRESSIBLE => Status::USAGE,
        status => status,
    }
}
