//! DIMACS and iCNF: a clause is an assertion, and a line of assumptions a query.

mod variables;

use self::variables::Variables;
use super::{Emit, mismatch};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, counted};
use crate::ir::{self, Builtin, Command, Formula, Head, List, Script, Sort};
use crate::source::{Origin, SourceMap, Span};
use crate::syntax::{self, Field, Kind};

pub fn typer() -> Box<dyn super::Typer> {
    Box::new(Typer::default())
}

/// What the header of a DIMACS file announces.
#[derive(Clone, Copy)]
struct Announced {
    variables: u64,
    clauses: u64,
    span: Span,
}

#[derive(Default)]
struct Typer {
    announced: Option<Announced>,
    clauses: u64,
    has_assumptions: bool,
    has_skipped: bool,
    variables: Variables,
    statement: ir::Statement,
}

fn malformed(parsed: &syntax::Statement, expected: &str) -> Diagnostic {
    mismatch::malformed(parsed, Origin::STATEMENT, expected)
}

fn number(digits: &[u8], parsed: &syntax::Statement) -> Result<u64> {
    let append = |number: u64, digit: &u8| {
        number.checked_mul(10)?.checked_add(char::from(*digit).to_digit(10)?.into())
    };
    digits.iter().try_fold(0, append).ok_or_else(|| {
        if !digits.iter().all(u8::is_ascii_digit) {
            return malformed(parsed, "a number");
        }
        Diagnostic::new(Code::LimitReached, format!("{} does not fit in 64 bits", Quoted(digits)))
    })
}

impl Typer {
    fn header(&mut self, parsed: &syntax::Statement) -> Result<()> {
        self.announced = match parsed.nodes[parsed.field(Field::Body)] {
            [_] => None,
            [_, variables, clauses] => Some(Announced {
                variables: number(parsed.text(variables), parsed)?,
                clauses: number(parsed.text(clauses), parsed)?,
                span: parsed.source_map.span(Origin::STATEMENT),
            }),
            _ => return Err(malformed(parsed, "a format with two counts or none")),
        };
        Ok(())
    }

    /// Makes the literals the statement's only terms. The stream will write them from its node `first` on.
    ///
    /// Every origin stands for the whole clause. Those that count the stream's nodes take no room in it.
    #[inline(always)]
    fn literals(
        &mut self,
        first: Origin,
        parsed: &syntax::Statement,
        script: &mut Script,
        emit: &mut Emit,
    ) -> Result<List> {
        self.statement.terms.set_literals(
            &parsed.nodes[parsed.field(Field::Body)],
            first,
            #[inline(always)]
            |node| self.variables.literal(node, parsed, script, emit),
        )
    }

    fn check_header(&self, script: &mut Script) -> Result<()> {
        let Some(Announced { variables, clauses, span }) = self.announced else { return Ok(()) };
        let mut warn = |announced: u64, noun: &str, found: String| {
            let message = format!("the header announces {}, but {found}", counted(announced as usize, noun));
            script
                .findings
                .warn(Code::HeaderMismatch, || Diagnostic::new(Code::HeaderMismatch, message).at(span))
        };
        // A variable need not occur, so only one beyond the count contradicts it.
        if self.variables.greatest > variables {
            warn(variables, "variable", format!("variable {} is used", self.variables.greatest))?;
        }
        if self.clauses != clauses && !self.has_skipped {
            warn(clauses, "clause", format!("the file has {}", self.clauses))?;
        }
        Ok(())
    }
}

impl super::Typer for Typer {
    fn check(&mut self, parsed: &syntax::Statement, script: &mut Script, emit: &mut Emit) -> Result<()> {
        self.statement.command = match parsed.kind {
            Kind::Clause => {
                self.clauses += 1;
                let first = Origin(u32::from(parsed.field(Field::Body).len() > 1));
                let literals = self.literals(first, parsed, script, emit)?;
                let terms = &mut self.statement.terms;
                let term = if literals.len() == 1 {
                    terms.first(literals)
                } else {
                    let builtin = if literals.is_empty() { Builtin::False } else { Builtin::Or };
                    terms.add_over(Head::Builtin(builtin, [0; 2]), Sort::BOOL, literals, Origin(0))
                };
                Command::Assert(Formula { name: None, term })
            }
            Kind::Assume => {
                self.has_assumptions = true;
                Command::CheckSatAssuming(self.literals(Origin(0), parsed, script, emit)?)
            }
            Kind::Problem => return self.header(parsed),
            _ => return Err(malformed(parsed, "a statement of DIMACS")),
        };
        emit(&self.statement, &parsed.source_map, script)
    }

    fn skip(&mut self, _: &syntax::Statement, _: &Script) {
        self.has_skipped = true;
    }

    fn finish(&mut self, end: &SourceMap, script: &mut Script, emit: &mut Emit) -> Result<()> {
        self.check_header(script)?;
        if self.has_assumptions {
            return Ok(());
        }
        emit(&Command::CheckSat.into(), end, script)
    }
}
