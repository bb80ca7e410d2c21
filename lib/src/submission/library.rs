//! What the SMT-LIB library asks of a submission beyond the standard.
//!
//! The rules are those of the README and of `quick-check.sh` in <https://github.com/SMT-LIB/benchmark-submission>.

use std::collections::VecDeque;
use std::path::Path;

use super::headers::Header;
use super::path::Folders;
use super::{encoding, path};
use crate::diagnostic::{Code, Diagnostic, Quoted};
use crate::source::{Language, Origin, Position, Span};
use crate::syntax::{Effect, Field, Form, Kind, NodeKind, Statement};

/// Where `set-logic` stands among the [headers](Header::rank).
pub const LOGIC_RANK: usize = 1;

#[derive(Default)]
pub struct Library {
    /// Found, and not yet reported.
    pub faults: VecDeque<Diagnostic>,
    /// Each rule is reported once.
    broken: Vec<Code>,
    folders: Option<Folders>,
    /// The first `set-logic`: whether it is quantified, and where its name is.
    logic: Option<(bool, Span)>,
    is_reset: bool,
    has_quantifier: bool,
    /// Of the headers so far, the one that should come last: its rank, its name and its place.
    last_header: Option<(usize, &'static str, Span)>,
    /// The first command that is no header and no option.
    body: Option<Span>,
    /// The `:status` that waits for its query.
    status: Option<Span>,
    /// The first one, if it is not among the headers.
    late_status: Option<Span>,
    /// The first two.
    queries: Vec<Span>,
    /// The first `push` or `pop`.
    scope: Option<(Kind, Span)>,
}

impl Library {
    /// Starts with the rules on the file itself, if the script is in one.
    pub fn new(file: Option<&Path>, language: Language) -> Library {
        let mut library = Library::default();
        if !matches!(language, Language::Smtlib | Language::Smtlib26 | Language::Smtlib27) {
            let error =
                Diagnostic::new(Code::PathLayout, format!("the library takes only SMT-LIB, not {language}"));
            library.faults.push_back(error.at(Position::default().into()));
        } else if let Some(file) = file.filter(|file| file.is_file()) {
            let (folders, layout) = path::read(file);
            library.folders = folders;
            library.faults.extend(layout.err().map(|error| error.at(Position::default().into())));
            library
                .faults
                .extend(encoding::fault(file).unwrap_or_else(|it| Some(Diagnostic::unreadable(it))));
        }
        library
    }

    fn fault(&mut self, error: Diagnostic) {
        if !self.broken.contains(&error.code) {
            self.broken.push(error.code);
            self.faults.push_back(error);
        }
    }

    pub fn statement(&mut self, statement: &Statement) {
        let whole = || statement.source_map.span(Origin::STATEMENT);
        match statement.kind {
            Kind::SetLogic => return self.set_logic(statement),
            Kind::SetInfo => match statement.field_text(Field::Key).and_then(Header::named) {
                Some(Header::Status) => return self.set_status(whole()),
                // The standard's own rule has the version first.
                Some(Header::Version) | None => return,
                Some(header) => return self.header(header.rank(), header.name(), whole()),
            },
            // Some options can only be set before the logic.
            Kind::SetOption => return,
            Kind::CheckSat | Kind::CheckSatAssuming => self.query(whole()),
            kind if matches!(kind.of_solver(), Some((_, Effect::Queries))) => self.query(whole()),
            Kind::Push | Kind::Pop => _ = self.scope.get_or_insert_with(|| (statement.kind, whole())),
            Kind::Reset => self.is_reset = true,
            _ => {}
        }
        self.body.get_or_insert_with(whole);
        if !self.has_quantifier && self.logic.is_some_and(|(is_quantified, _)| is_quantified) {
            let mut kinds = statement.nodes.iter().map(|node| node.kind);
            self.has_quantifier =
                kinds.any(|kind| matches!(kind, NodeKind::Form(Form::Forall | Form::Exists)));
        }
    }

    fn set_logic(&mut self, statement: &Statement) {
        let (name, at) =
            (statement.field_text(Field::Logic).unwrap_or_default(), statement.source_map.span(Origin(0)));
        if let Some((_, first)) = self.logic {
            // Without a `reset`, the order of commands forbids it.
            if self.is_reset {
                let error = Diagnostic::new(Code::MisplacedHeader, "a benchmark sets its logic only once");
                self.fault(error.at(at).related(first, "it is first set"));
            }
            return;
        }
        self.logic = Some((memchr::memmem::find(name, b"QF_").is_none(), at));
        self.header(LOGIC_RANK, "set-logic", statement.source_map.span(Origin::STATEMENT));
        if let Some(Folders { logic, .. }) = self.folders.as_ref().filter(|folders| folders.logic != name) {
            let message =
                format!("the logic is {}, but the file is in the folder of {}", Quoted(name), Quoted(logic));
            self.fault(Diagnostic::new(Code::PathLogic, message).at(at));
        }
    }

    fn header(&mut self, rank: usize, name: &'static str, at: Span) {
        let (message, earlier, what) = match (self.body, self.last_header) {
            (Some(body), _) => (format!("`{name}` must be among the headers, at the top"), body, "they end"),
            (_, Some((last, other, earlier))) if last > rank => {
                (format!("`{name}` must come before `{other}`"), earlier, "that is set")
            }
            _ => return self.last_header = Some((rank, name, at)),
        };
        let order =
            "the order is `:smt-lib-version`, `set-logic`, `:source`, `:license`, `:category`, `:status`";
        self.fault(Diagnostic::new(Code::HeaderOrder, message).at(at).related(earlier, what).hint(order));
    }

    fn set_status(&mut self, at: Span) {
        if let Some(earlier) = self.status.replace(at) {
            let error = Diagnostic::new(Code::StatusCount, "this is a second `:status` for one query");
            self.fault(error.at(at).related(earlier, "the first is"));
        } else if self.body.is_none() {
            self.header(Header::Status.rank(), Header::Status.name(), at);
        } else if self.queries.is_empty() {
            self.late_status = Some(at);
        }
    }

    fn query(&mut self, at: Span) {
        // The standard's own rule asks for the first.
        if self.status.take().is_none() && !self.queries.is_empty() {
            self.fault(Diagnostic::new(Code::StatusCount, "this query has no `:status` of its own").at(at));
        }
        self.queries.extend((self.queries.len() < 2).then_some(at));
    }

    pub fn end(&mut self) {
        if let Some(at) = self.status.filter(|_| !self.queries.is_empty()) {
            self.fault(Diagnostic::new(Code::StatusCount, "no query follows this `:status`").at(at));
        }
        let misfiled = match (self.folders.as_ref().map(|folders| folders.is_incremental), &self.queries[..])
        {
            (Some(true), &[only]) => Some(("this is the only query, but the file is in `incremental`", only)),
            (Some(false), &[_, second]) => {
                Some(("this is a second query, but the file is in `non-incremental`", second))
            }
            _ => None,
        };
        if let Some((message, at)) = misfiled {
            self.fault(Diagnostic::new(Code::PathQueries, message).at(at));
        }
        if self.queries.len() == 1 {
            if let Some(at) = self.late_status {
                self.header(Header::Status.rank(), Header::Status.name(), at);
            }
            if let Some((kind, at)) = self.scope {
                let message = format!("a benchmark with one query has no `{}`", kind.name());
                let error = Diagnostic::new(Code::NonIncrementalScope, message).at(at);
                self.fault(error.hint("`dl-print --query 1` writes the query without it"));
            }
        }
        if let Some((true, at)) = self.logic.filter(|_| !self.has_quantifier) {
            let error =
                Diagnostic::new(Code::NoQuantifier, "the logic has quantifiers, but the script has none");
            self.fault(error.at(at).hint("`dl-logic --fix` sets the least logic"));
        }
    }
}
