//! Typed statements as records.

mod field;
mod term;

use super::record::RecordWriter;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Signature, Sort, SortSymbolKind, Statement, TermId, Terms};
use crate::source::Places;
use crate::syntax::Kind;

/// An inferred sort can be exponentially larger than anything in the input.
const MAX_SORT_SIZE: u32 = 1 << 24;

/// The buffers that writing reuses.
#[derive(Default)]
pub struct TypedWriter {
    pending: Vec<TermId>,
    pending_sorts: Vec<Sort>,
    /// For each binding, by its node, how many were written before it.
    numbers: Vec<u32>,
    moves: Vec<(u32, u32)>,
}

impl TypedWriter {
    /// Appends the statement's record, or nothing if it fails.
    pub fn write(
        &mut self,
        out: &mut Vec<u8>,
        statement: &Statement,
        signature: &Signature,
        places: &Places,
    ) -> Result<()> {
        self.moves.clear();
        let start = out.len();
        let record = RecordWriter::start(out, kind(statement, signature), places);
        let terms = &statement.terms;
        let mut writer = Writer {
            record,
            buffers: self,
            terms,
            signature,
            places,
            bindings: 0,
            shift: 0,
            too_large: false,
        };
        writer.fields(statement);
        if writer.too_large {
            out.truncate(start);
            let message =
                format!("a sort in this statement has more than {MAX_SORT_SIZE} nodes when written out");
            return Err(Diagnostic::new(Code::LimitReached, message));
        }
        writer.record.finish(places, &writer.buffers.moves);
        Ok(())
    }
}

fn kind(statement: &Statement, signature: &Signature) -> Kind {
    match &statement.command {
        Command::SetLogic(_) => Kind::SetLogic,
        Command::SetInfo { .. } => Kind::SetInfo,
        Command::SetOption { .. } => Kind::SetOption,
        Command::DeclareSort(id) => match signature.sort_symbol(*id).kind {
            SortSymbolKind::Parameter => Kind::DeclareSortParameter,
            SortSymbolKind::Alias { .. } => Kind::DefineSort,
            _ => Kind::DeclareSort,
        },
        Command::DeclareDatatypes(_) => Kind::DeclareDatatypes,
        Command::DeclareFun(id) if signature.symbol(*id).arity == 0 => Kind::DeclareConst,
        Command::DeclareFun(_) => Kind::DeclareFun,
        Command::Define => Kind::DefineFun,
        Command::DefineRecursive if statement.definitions.len() == 1 => Kind::DefineFunRec,
        Command::DefineRecursive => Kind::DefineFunsRec,
        Command::Assert(_) => Kind::Assert,
        Command::Goal(_) => Kind::Goal,
        Command::CheckSat => Kind::CheckSat,
        Command::CheckSatAssuming(_) => Kind::CheckSatAssuming,
        Command::GetValue(_) => Kind::GetValue,
        Command::Push(_) => Kind::Push,
        Command::Pop(_) => Kind::Pop,
        Command::Reset => Kind::Reset,
        Command::ResetAssertions => Kind::ResetAssertions,
        Command::Echo(_) => Kind::Echo,
        Command::Query(kind, _) | Command::Request(kind) => *kind,
    }
}

struct Writer<'a> {
    record: RecordWriter<'a>,
    buffers: &'a mut TypedWriter,
    terms: &'a Terms,
    signature: &'a Signature,
    places: &'a Places,
    bindings: u32,
    /// What to add to a node's index to get its place, as the moves so far have it.
    shift: u32,
    too_large: bool,
}
