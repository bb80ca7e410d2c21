//! Formulas as clauses, and assumptions as literals.

use super::numbering::Numbering;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Builtin, Head, Signature, SymbolId, SymbolKind, TermId, Terms};
use crate::print::text::append_number;
use crate::transform::Item;

/// A term, and whether it stands positively.
pub type Signed = (TermId, bool);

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
pub struct Writer {
    pub numbering: Numbering,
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
    pub fn clauses(
        &mut self,
        out: &mut Vec<u8>,
        formula: Signed,
        item: &Item,
        signature: &Signature,
    ) -> Result<u64> {
        let mut count = 0;
        self.conjuncts.push(formula);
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
        item: &Item,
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
        append_number(out, number.into());
        out.push(b' ');
        Ok(())
    }

    /// Appends a query of iCNF.
    pub fn assumptions(
        &mut self,
        out: &mut Vec<u8>,
        assumed: &[Signed],
        item: &Item,
        signature: &Signature,
    ) -> Result<()> {
        out.extend(b"a ");
        for &assumption in assumed {
            match form(assumption, &item.statement.terms, signature) {
                (Form::Literal(symbol), (_, sign)) => self.literal(out, symbol, sign, signature)?,
                (_, (term, _)) => return Err(not_clausal(term, item, signature)),
            }
        }
        out.extend(b"0\n");
        Ok(())
    }
}

fn not_clausal(term: TermId, item: &Item, signature: &Signature) -> Diagnostic {
    let node = &item.statement.terms[term];
    let what = match node.head {
        Head::Builtin(builtin, indices) => {
            format!("this {}", item.statement.terms.builtin_name(builtin, indices))
        }
        Head::Symbol(symbol, _) => format!("this use of {}", Quoted(signature.name(symbol))),
        Head::Forall | Head::Exists => "this quantifier".into(),
        Head::Let => "this `let`".into(),
        _ => "this term".into(),
    };
    Diagnostic::new(
        Code::Inexpressible,
        format!("DIMACS has only clauses of Boolean constants, and {what} is no literal"),
    )
    .at(item.source_map.span(node.origin))
}
