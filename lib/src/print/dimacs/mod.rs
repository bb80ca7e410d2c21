//! DIMACS CNF, and iCNF for input that is incremental CNF.

mod clauses;
mod numbering;

use self::clauses::{Signed, Writer};
use super::{Queries, Target};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Marks, Script, Signature};
use crate::output::{Output, Spool};
use crate::source::Origin;
use crate::syntax::Kind;
use crate::transform::{Item, Next, Pass, unchecked};

pub struct Printer {
    queries: Queries,
    output: Output,
    has_begun: bool,
    script: Progress,
}

#[derive(Default)]
struct Progress {
    /// The header has the counts, so the clauses wait.
    clauses: Spool,
    count: u64,
    /// The size of `clauses` and their count before each level.
    marks: Marks<(u64, u64)>,
    writer: Writer,
    queries: u64,
    /// Whether `clauses` is the problem to write, so that later statements leave it alone.
    is_frozen: bool,
    has_exited: bool,
}

impl Progress {
    fn assert(&mut self, formula: Signed, item: &Item, signature: &Signature) -> Result<()> {
        self.clauses
            .write(|out| self.writer.clauses(out, formula, item, signature).map(|count| self.count += count))
    }

    fn go_back(&mut self, (size, count): (u64, u64)) -> Result<()> {
        self.count = count;
        self.clauses.truncate(size)
    }

    fn write(&mut self, is_incremental: bool, output: &Output) -> Result<()> {
        let copy = |piece: &[u8]| output.put(|out| out.extend_from_slice(piece));
        let numbering = &mut self.writer.numbering;
        numbering.comments.replay(copy)?;
        let header = if is_incremental {
            "inccnf".into()
        } else {
            format!("cnf {} {}", numbering.highest, self.count)
        };
        copy(format!("p {header}\n").as_bytes())?;
        self.clauses.replay(copy)
    }
}

impl Printer {
    pub fn new(queries: Queries, output: Output) -> Printer {
        Printer { queries, output, has_begun: false, script: Progress::default() }
    }

    fn is_incremental(&self, script: &Script) -> bool {
        script.conventions().has_cubes && self.queries == Queries::Only
    }

    fn query(&mut self, assumed: &[Signed], item: &Item, script: &Script) -> Result<()> {
        let (is_incremental, progress, signature) =
            (self.is_incremental(script), &mut self.script, &script.signature);
        progress.queries += 1;
        match self.queries {
            _ if is_incremental => {
                return progress
                    .clauses
                    .write(|out| progress.writer.assumptions(out, assumed, item, signature));
            }
            Queries::Only if progress.is_frozen => {
                let error = Diagnostic::new(
                    Code::SeveralQueries,
                    "this is a second query, and DIMACS has room for one",
                );
                return Err(error
                    .at(item.source_map.span(Origin::STATEMENT))
                    .hint("--query N writes the Nth, and --split DIR a file for each"));
            }
            Queries::Nth(wanted) if wanted != progress.queries => return Ok(()),
            _ => {}
        }
        let mark = (progress.clauses.size(), progress.count);
        assumed.iter().try_for_each(|&assumption| progress.assert(assumption, item, signature))?;
        let Queries::Split(folder) = &self.queries else {
            progress.is_frozen = true;
            return Ok(());
        };
        let file = self.output.split().next_file(folder, &script.file, Target::Dimacs.extension())?;
        progress.write(false, file.output())?;
        progress.go_back(mark).and_then(|()| file.commit())
    }
}

impl Pass for Printer {
    fn begin(&mut self, script: &mut Script) -> Result<()> {
        self.script = Progress::default();
        if std::mem::replace(&mut self.has_begun, true) && !matches!(self.queries, Queries::Split(_)) {
            let error = Diagnostic::new(
                Code::SeveralQueries,
                "this is a second problem, and DIMACS has room for one",
            );
            return Err(error.in_file(&script.file).hint("--split DIR writes a file for each"));
        }
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let (progress, statement, signature) = (&mut self.script, item.statement, &script.signature);
        if statement.command.forgets() {
            progress.writer.numbering.numbers.forget(signature);
        }
        match statement.command {
            _ if progress.has_exited => {}
            Command::Request(Kind::Exit) => progress.has_exited = true,
            Command::Solver(_) | Command::Unchecked(_) => {
                return Err(unchecked(statement, item.source_map, "write DIMACS"));
            }
            Command::CheckSat => self.query(&[], item, script)?,
            Command::CheckSatAssuming(assumed) => {
                let assumed: Vec<Signed> =
                    statement.terms.list(assumed).iter().map(|&term| (term, true)).collect();
                self.query(&assumed, item, script)?
            }
            Command::Goal(goal) => self.query(&[(goal.term, false)], item, script)?,
            _ if progress.is_frozen => {}
            Command::Assert(formula) => {
                progress.marks.mark(signature, || (progress.clauses.size(), progress.count));
                progress.assert((formula.term, true), item, signature)?
            }
            Command::DefineRecursive => {
                let message = "DIMACS has only clauses, and a recursive definition may constrain its symbols";
                return Err(
                    Diagnostic::new(Code::Inexpressible, message).at(item.source_map.span(Origin::STATEMENT))
                );
            }
            ref command if command.forgets() => {
                progress.marks.backtrack(signature).map_or(Ok(()), |mark| progress.go_back(mark))?
            }
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, _: &mut Next, script: &mut Script) -> Result<()> {
        self.queries.check_count(self.script.queries).map_err(|error| error.in_file(&script.file))?;
        if matches!(self.queries, Queries::Split(_)) {
            return Ok(());
        }
        self.script.write(self.is_incremental(script), &self.output)
    }
}
