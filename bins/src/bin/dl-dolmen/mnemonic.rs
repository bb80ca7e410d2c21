//! Dolmen's names and statuses for our diagnostics.

use dl::{Case, Code, Diagnostic, Status};

/// The name of a code, where no particular diagnostic tells more.
pub fn of_code(code: Code) -> &'static str {
    match code {
        Code::IgnoredCommand => "ignored-statement",
        Code::CommandOrder => "forbidden-stmt",
        Code::MissingCommand => "missing-exit",
        Code::MissingInclude => "file-not-found",
        Code::SyntaxExtension => "parsing-error",
        Code::Extension | Code::ForbiddenTheory => "unbound-id",
        Code::NotMinimal => "non-minimal-logic",
        Code::RepeatedParameter => "redeclaration",
        Code::MixedArithmetic => "type-mismatch",
        _ => code.name(),
    }
}

/// Dolmen has several names for some of our codes.
pub fn of(diagnostic: &Diagnostic) -> &'static str {
    match (diagnostic.code, diagnostic.case) {
        (_, Some(Case::Unopened)) => "file-not-found",
        (_, Some(Case::AfterExit)) => "stmt-after-push",
        (_, Some(Case::PopWithoutPush)) => "pop-without-push",
        (Code::MissingCommand, None) => "forbidden-stmt",
        (code, _) => of_code(code),
    }
}

/// Dolmen has no status for a model that cannot be judged.
pub fn status(code: Code) -> Status {
    if code == Code::MissingAnswer || code.status() == Status::UNKNOWN {
        Status::INVALID
    } else {
        code.status()
    }
}
