//! DIMACS CNF, and iCNF for input that is incremental CNF.

use foldhash::HashSet;

use super::queries::Levels;
use super::{Queries, Target};
use crate::diagnostic::{Code, Diagnostic, Escaped, Quoted, Result};
use crate::ir::{Builtin, Command, Head, Key, Script, Signature, SymbolId, SymbolKind, TermId, Terms};
use crate::logic::{Analysed, Sink};
use crate::output::{Output, Spool, query_file};
use crate::source::{Language, Origin};
use crate::syntax::Kind;
use crate::transform::goal::Goals;

/// Solvers keep a literal in a signed 32-bit integer.
const MAX_VARIABLE: u32 = i32::MAX as u32;

pub fn sink(queries: Queries, output: Output) -> Box<dyn Sink> {
    Box::new(Goals {
        next: Box::new(Printer { queries, output, has_begun: false, files: 0, script: Progress::default() }),
    })
}

struct Printer {
    queries: Queries,
    output: Output,
    has_begun: bool,
    files: u64,
    script: Progress,
}

#[derive(Default)]
struct Progress {
    /// The header has the counts, so the clauses wait.
    clauses: Spool,
    count: u64,
    /// The size of `clauses` and their count at each `push`.
    levels: Levels<(u64, u64)>,
    writer: Writer,
    queries: u64,
    /// Whether `clauses` is the problem to write, so that later statements leave it alone.
    is_frozen: bool,
    has_exited: bool,
}

/// The constant `vN` is the variable N. Any other takes a number that is free.
#[derive(Default)]
struct Numbering {
    /// By symbol, or 0 for one that has none yet.
    numbers: Vec<u32>,
    given: HashSet<u32>,
    /// A comment for each of those.
    comments: Spool,
    highest: u32,
    last_given: u32,
}

impl Numbering {
    fn own_number(&self, name: &[u8]) -> Option<u32> {
        let [b'v', b'1'..=b'9', ..] = name else { return None };
        lexical_core::parse(&name[1..])
            .ok()
            .filter(|number| *number <= MAX_VARIABLE && !self.given.contains(number))
    }

    fn number(&mut self, symbol: SymbolId, signature: &Signature) -> Result<u32> {
        let index = symbol.0 as usize;
        self.numbers.resize(self.numbers.len().max(index + 1), 0);
        if self.numbers[index] == 0 {
            let name = signature.name(symbol);
            self.numbers[index] = match self.own_number(name) {
                Some(number) => number,
                None => self.give(name, signature)?,
            };
            self.highest = self.highest.max(self.numbers[index]);
        }
        Ok(self.numbers[index])
    }

    fn give(&mut self, name: &[u8], signature: &Signature) -> Result<u32> {
        let is_declared =
            |number| signature.lookup(Key::new(format!("v{number}").as_bytes())).symbol.is_some();
        let Some(number) = (self.last_given + 1..=MAX_VARIABLE).find(|&number| !is_declared(number)) else {
            return Err(Diagnostic::new(
                Code::LimitReached,
                format!("there are more than {MAX_VARIABLE} variables"),
            ));
        };
        self.last_given = number;
        self.given.insert(number);
        self.comments.write(|out| {
            out.extend(format!("c {number} {}\n", Escaped(name)).bytes());
            Ok(())
        })?;
        Ok(number)
    }
}

/// A term, and whether it stands positively.
type Signed = (TermId, bool);

enum Form<'a> {
    /// A conjunction of these, each with the sign of the whole; or a disjunction.
    Junction {
        is_conjunction: bool,
        is_implication: bool,
        operands: &'a [TermId],
    },
    Literal(SymbolId),
    Other,
}

#[derive(Default)]
struct Writer {
    numbering: Numbering,
    conjuncts: Vec<Signed>,
    disjuncts: Vec<Signed>,
}

/// Looks through negations and annotations.
fn form<'a>((mut term, mut sign): Signed, terms: &'a Terms, signature: &Signature) -> (Form<'a>, Signed) {
    loop {
        let operands = terms.arguments(&terms[term]);
        let junction = |is_conjunction: bool, is_implication| Form::Junction {
            is_conjunction: is_conjunction == sign,
            is_implication,
            operands,
        };
        let form = match terms[term].head {
            head @ (Head::Builtin(Builtin::Not, _) | Head::Annotated) => {
                (term, sign) = (operands[0], sign == (head == Head::Annotated));
                continue;
            }
            Head::Builtin(Builtin::And | Builtin::True, _) => junction(true, false),
            Head::Builtin(Builtin::Or | Builtin::False, _) => junction(false, false),
            Head::Builtin(Builtin::Implies, _) => junction(false, true),
            Head::Symbol(symbol, instance)
                if operands.is_empty()
                    && terms.sorts(instance).is_empty()
                    && signature.symbol(symbol).kind == SymbolKind::Declared =>
            {
                Form::Literal(symbol)
            }
            _ => Form::Other,
        };
        return (form, (term, sign));
    }
}

fn push_operands(stack: &mut Vec<Signed>, operands: &[TermId], sign: bool, is_implication: bool) {
    let signed = |(from_last, &operand)| (operand, sign != (is_implication && from_last > 0));
    stack.extend(operands.iter().rev().enumerate().map(signed));
}

impl Writer {
    /// Appends the clauses of `formula`, and returns their number.
    fn clauses(
        &mut self,
        out: &mut Vec<u8>,
        formula: TermId,
        item: &Analysed,
        signature: &Signature,
    ) -> Result<u64> {
        let mut count = 0;
        self.conjuncts.push((formula, true));
        while let Some(conjunct) = self.conjuncts.pop() {
            match form(conjunct, &item.statement.terms, signature) {
                (Form::Junction { is_conjunction: true, is_implication, operands }, (_, sign)) => {
                    push_operands(&mut self.conjuncts, operands, sign, is_implication)
                }
                _ => count += u64::from(self.clause(out, conjunct, item, signature)?),
            }
        }
        Ok(count)
    }

    /// Returns false, and appends nothing, if the clause has `true` in it.
    fn clause(
        &mut self,
        out: &mut Vec<u8>,
        clause: Signed,
        item: &Analysed,
        signature: &Signature,
    ) -> Result<bool> {
        let (start, mut is_needed) = (out.len(), true);
        self.disjuncts.push(clause);
        while let Some(disjunct) = self.disjuncts.pop() {
            match form(disjunct, &item.statement.terms, signature) {
                (Form::Literal(symbol), (_, sign)) => self.literal(out, symbol, sign, signature)?,
                (Form::Junction { is_conjunction: false, is_implication, operands }, (_, sign)) => {
                    push_operands(&mut self.disjuncts, operands, sign, is_implication)
                }
                (Form::Junction { operands: [], .. }, _) => is_needed = false,
                (_, (term, _)) => return Err(not_clausal(term, item, signature)),
            }
        }
        out.extend(b"0\n");
        out.truncate(if is_needed { out.len() } else { start });
        Ok(is_needed)
    }

    fn literal(
        &mut self,
        out: &mut Vec<u8>,
        symbol: SymbolId,
        sign: bool,
        signature: &Signature,
    ) -> Result<()> {
        let number = self.numbering.number(symbol, signature)?;
        out.extend((!sign).then_some(b'-'));
        out.extend_from_slice(lexical_core::write(number, &mut [0; lexical_core::BUFFER_SIZE]));
        out.push(b' ');
        Ok(())
    }

    /// Appends a query of iCNF.
    fn assumptions(
        &mut self,
        out: &mut Vec<u8>,
        assumed: &[TermId],
        item: &Analysed,
        signature: &Signature,
    ) -> Result<()> {
        out.extend(b"a ");
        for &assumption in assumed {
            match form((assumption, true), &item.statement.terms, signature) {
                (Form::Literal(symbol), (_, sign)) => self.literal(out, symbol, sign, signature)?,
                (_, (term, _)) => return Err(not_clausal(term, item, signature)),
            }
        }
        out.extend(b"0\n");
        Ok(())
    }
}

fn not_clausal(term: TermId, item: &Analysed, signature: &Signature) -> Diagnostic {
    let node = &item.statement.terms[term];
    let what = match node.head {
        Head::Builtin(builtin, _) => format!("this `{}`", builtin.name()),
        Head::Symbol(symbol, _) => format!("this use of {}", Quoted(signature.name(symbol))),
        Head::Forall | Head::Exists => "this quantifier".into(),
        Head::Let => "this `let`".into(),
        _ => "this term".into(),
    };
    Diagnostic::new(
        Code::Inexpressible,
        format!("DIMACS has only clauses of Boolean constants, and {what} is no literal"),
    )
    .at(item.places.span(node.origin))
}

impl Progress {
    fn assert(&mut self, formula: TermId, item: &Analysed, signature: &Signature) -> Result<()> {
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
    fn is_incremental(&self, script: &Script) -> bool {
        script.language == Language::Icnf && self.queries == Queries::Only
    }

    fn query(&mut self, assumed: &[TermId], item: &Analysed, script: &Script) -> Result<()> {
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
                    .at(item.places.span(Origin::STATEMENT))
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
        self.files += 1;
        let file = query_file(folder, self.files, Target::Dimacs.extension())?;
        progress.write(false, file.output())?;
        progress.go_back(mark).and_then(|()| file.commit())
    }
}

impl Sink for Printer {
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

    fn statement(&mut self, item: &mut Analysed, script: &mut Script) -> Result<()> {
        let (progress, statement, signature) = (&mut self.script, item.statement, &script.signature);
        if statement.command.forgets() {
            progress.writer.numbering.numbers.truncate(signature.symbols().len());
        }
        match statement.command {
            _ if progress.has_exited => {}
            Command::Request(Kind::Exit) => progress.has_exited = true,
            Command::CheckSat => self.query(&[], item, script)?,
            Command::CheckSatAssuming(assumed) => self.query(statement.terms.list(assumed), item, script)?,
            _ if progress.is_frozen => {}
            Command::Assert(formula) => progress.assert(formula.term, item, signature)?,
            Command::DefineRecursive => {
                let message = "DIMACS has only clauses, and a recursive definition may constrain its symbols";
                return Err(
                    Diagnostic::new(Code::Inexpressible, message).at(item.places.span(Origin::STATEMENT))
                );
            }
            Command::Push(count) => progress.levels.push(count, (progress.clauses.size(), progress.count)),
            Command::Pop(count) => {
                progress.levels.pop(count).map_or(Ok(()), |mark| progress.go_back(mark))?
            }
            Command::Reset | Command::ResetAssertions => {
                progress.levels = Levels::default();
                progress.go_back((0, 0))?;
            }
            _ => {}
        }
        Ok(())
    }

    fn end(&mut self, script: &mut Script) -> Result<()> {
        self.queries.check_count(self.script.queries).map_err(|error| error.in_file(&script.file))?;
        if matches!(self.queries, Queries::Split(_)) {
            return Ok(());
        }
        self.script.write(self.is_incremental(script), &self.output)
    }
}
