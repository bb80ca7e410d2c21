//! The table of diagnostic codes. `dl-diagnostics(7)` explains each.

use super::Status;

/// When a code is a warning.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Error,
    /// An error when strict, and a warning when lenient.
    Strict,
    Warning,
}

macro_rules! codes {
    ($($variant:ident $name:literal $class:ident $status:ident,)*) => {
        /// The kind of a diagnostic. Scripts match on its name, so a name never changes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Code {
            /// Every code.
            pub const ALL: &[Code] = &[$(Code::$variant,)*];
            const TABLE: &[(&str, Class, Status)] = &[$(($name, Class::$class, Status::$status),)*];
        }
    };
}

codes! {
    // Running
    Usage "usage" Error USAGE,
    Io "io-error" Error USAGE,
    ClosedPipe "closed-pipe" Error CLOSED_PIPE,
    LimitReached "limit-reached" Error LIMIT,
    TooManyWarnings "too-many-warnings" Warning SUCCESS,

    // Reading
    Encoding "encoding" Warning SYNTAX,
    Lexing "lexing-error" Error SYNTAX,
    Parsing "parsing-error" Error SYNTAX,
    BrokenStream "broken-stream" Error SYNTAX,
    SyntaxExtension "syntax-extension" Strict SYNTAX,
    UncheckedCommand "unchecked-command" Warning SYNTAX,

    // Names
    UnboundId "unbound-id" Error TYPING,
    Redeclaration "redeclaration" Error TYPING,
    RepeatedVariable "repeated-variable" Error TYPING,
    RepeatedParameter "repeated-parameter" Warning TYPING,
    ReservedName "reserved" Strict TYPING,
    Shadowing "shadowing" Warning TYPING,
    UnusedVariable "unused-term-var" Warning TYPING,
    EmptyPop "empty-pop" Error TYPING,

    // Sorts and terms
    TypeMismatch "type-mismatch" Error TYPING,
    BadArity "bad-op-arity" Error TYPING,
    BadTermArity "bad-term-arity" Error TYPING,
    BadSortArity "bad-type-arity" Error TYPING,
    BadIndexArity "bad-index-arity" Error TYPING,
    BadIndex "bad-index" Error TYPING,
    AmbiguousSymbol "ambiguous-symbol" Error TYPING,
    WideLiteral "bitvector-overflow" Strict TYPING,
    InvalidStringCharacter "invalid-string-char" Strict TYPING,
    MixedArithmetic "mixed-arith" Warning TYPING,
    Extension "extension" Warning TYPING,
    ArrayExtension "array-extension" Strict TYPING,
    BadAttribute "bad-attribute" Error TYPING,
    OpenNamedTerm "non-closed-named-term" Error TYPING,
    MisplacedPattern "misplaced-pattern" Strict TYPING,
    MisplacedQuantifier "misplaced-quantifier" Strict TYPING,
    BadOptionValue "bad-option-value" Strict TYPING,

    // Datatypes
    IllFoundedDatatype "wf-datatype" Error TYPING,
    NestedDatatype "nested-datatype" Strict TYPING,
    BadPattern "bad-pattern" Error TYPING,
    PartialMatch "partial-pattern-match" Error TYPING,
    RedundantPattern "redundant-pattern" Warning TYPING,

    // Logics
    MissingLogic "missing-smt-logic" Strict TYPING,
    UnknownLogic "unknown-logic" Strict TYPING,
    LogicReset "logic-reset" Strict TYPING,
    ForbiddenTheory "forbidden-theory" Strict TYPING,
    ForbiddenQuantifier "forbidden-quant" Strict TYPING,
    ForbiddenArraySort "forbidden-array-sort" Strict TYPING,
    ForbiddenArithmetic "forbidden-arith" Strict TYPING,
    AlmostLinear "bad-arith-expr" Strict TYPING,
    IllegalDeclaration "illegal-decl" Strict TYPING,
    NotHorn "not-horn" Warning TYPING,
    NoCommonLogic "no-common-logic" Warning TYPING,
    NotMinimal "logic-not-minimal" Error NOT_MINIMAL,

    // Submissions
    MissingHeader "header-missing" Error HEADERS,
    MissingLicense "empty-header-field" Warning HEADERS,
    MalformedHeader "header-bad-payload" Error HEADERS,
    ForbiddenHeader "header-invalid-value" Error HEADERS,
    MisplacedHeader "header-misplaced" Error HEADERS,
    CommandOrder "command-order" Error ORDER,
    MissingCommand "missing-command" Error ORDER,
    AfterExit "after-exit" Warning TYPING,
    IgnoredCommand "ignored-command" Warning ORDER,
    UnclosedPush "unclosed-push" Warning ORDER,
    PathLayout "path-layout" Error HEADERS,
    PathLogic "path-logic" Error HEADERS,
    PathQueries "path-queries" Error HEADERS,
    HeaderOrder "header-order" Error HEADERS,
    StatusCount "status-count" Error HEADERS,
    NonIncrementalScope "non-incremental-push" Error ORDER,
    NoQuantifier "no-quantifier" Error NOT_MINIMAL,
    NotUtf8 "not-utf8" Error SYNTAX,

    // Other languages
    MissingInclude "missing-include" Error USAGE,
    CircularInclude "circular-include" Error SYNTAX,
    HeaderMismatch "header-mismatch" Warning SYNTAX,
    Unsupported "unsupported" Error TYPING,
    UnknownRole "unknown-role" Warning TYPING,
    BadRecord "bad-record" Error TYPING,
    OpenSort "inference-incomplete" Error TYPING,
    NotPrenex "poly-param" Error TYPING,

    // Printing
    Inexpressible "inexpressible" Error INEXPRESSIBLE,
    SeveralQueries "several-queries" Error USAGE,
    Incomplete "incomplete-encoding" Warning INEXPRESSIBLE,
    LogicReplaced "logic-replaced" Warning INEXPRESSIBLE,
    DialectKept "dialect-kept" Warning INEXPRESSIBLE,

    // Reducing
    UnsteadyCommand "unsteady-command" Error USAGE,
    ReducedAsText "reduced-as-text" Warning TYPING,
    EmptyResult "empty-result" Warning USAGE,

    // Models
    BadModel "bad-model" Error INVALID,
    BadValue "bad-value" Error INVALID,
    CircularModel "circular-model" Error TYPING,
    MissingAnswer "missing-answer" Error SYNTAX,
    Undecided "undecided" Warning UNKNOWN,
    UncheckedRecursion "unchecked-recursion" Warning UNKNOWN,
    RefutedStatus "refuted-status" Warning INVALID,
    NoModel "no-model" Error UNKNOWN,
    MissingResponse "missing-response" Error UNKNOWN,
    IgnoredResponse "ignored-response" Warning SYNTAX,
}

impl Code {
    /// The name in `error[name]`.
    pub fn name(self) -> &'static str {
        Code::TABLE[self as usize].0
    }

    /// The code called `name`.
    pub fn named(name: &str) -> Option<Code> {
        Code::ALL.iter().copied().find(|code| code.name() == name)
    }

    /// The status of a run that fails with this code.
    pub fn status(self) -> Status {
        Code::TABLE[self as usize].2
    }

    /// Whether it is a warning in some mode, so that `--warn` applies to it.
    pub fn may_warn(self) -> bool {
        Code::TABLE[self as usize].1 != Class::Error
    }
}
