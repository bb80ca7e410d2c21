//! Encodes bit-vectors as integers, exactly.
//!
//! Each sort that involves bit-vectors has an image, and its values correspond one to one to the *valid* values
//! of the image. Every term is valid where its variables are, so equality and congruence need no encoding.
//! Quantifiers are restricted to valid values, and what the script leaves open is made valid by an axiom or,
//! where that would bring a quantifier to a bit-vector, by `mod`.

/// A term in the notation of SMT-LIB, over numerals, terms that have a name, and `{ code }`.
macro_rules! term {
    ($encoder:ident, ($operator:ident $($argument:tt)*)) => {{
        let arguments = [$(term!($encoder, $argument)),*];
        $encoder.operation(crate::ir::Builtin::$operator, &arguments)
    }};
    ($encoder:ident, $numeral:literal) => { $encoder.integer($numeral) };
    ($encoder:ident, { $term:expr }) => { $term };
    ($encoder:ident, $term:ident) => { $term };
}

mod affected;
mod encoder;
mod operators;
mod sorts;
mod terms;

use self::affected::Affected;
use self::encoder::{Additions, Encoder};
use super::graph::Graph;
use super::{Builder, DefineLabels, Item, Next, Pass, unchecked};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Script, Sharing, Signature, Sort, SortSymbolId, Statement, SymbolId};
use crate::source::Origin;

#[derive(Default)]
pub struct BitVectorsAsIntegers {
    affected: Affected,
    additions: Additions,
    /// Since the last `reset`, as is the next.
    has_bit_vectors: bool,
    /// Whether something has been said of all sorts, and so of those that the pass takes away.
    has_schemes: bool,
}

fn refusal(what: &str) -> Diagnostic {
    Diagnostic::new(Code::Inexpressible, format!("`bv-to-int` cannot encode {what}"))
}

fn polymorphism(what: &str) -> Diagnostic {
    refusal(what).hint("`--pass monomorphise,bv-to-int` encodes its instances")
}

impl Pass for BitVectorsAsIntegers {
    /// An operator may drop or repeat an operand, and a label must be declared just once.
    fn prerequisites(&self, _: &Script) -> Vec<Box<dyn Pass>> {
        vec![Box::new(DefineLabels::Within(|node, _| node.sort.width().is_some()))]
    }

    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let Item { statement, source_map, .. } = *item;
        let at = |origin| move |error: Diagnostic| error.or_at(|| source_map.span(origin));
        match statement.command {
            Command::Unchecked(_) => return Err(unchecked(statement, source_map, "encode bit-vectors")),
            Command::Reset => *self = BitVectorsAsIntegers::default(),
            _ => {}
        }
        let is_affected = self.affected.note(statement, &script.signature);
        self.has_bit_vectors |= is_affected;
        self.has_schemes |= !statement.parameters.is_empty()
            && matches!(statement.command, Command::Assert(_) | Command::DefineRecursive);
        if self.has_bit_vectors && self.has_schemes {
            let error = polymorphism("bit-vectors beside a polymorphic assertion or recursive definition");
            return Err(at(Origin::STATEMENT)(error));
        }
        if is_affected {
            let mut graph = Graph::of(statement);
            graph.sharing = Sharing::Possible;
            let mut encoder = Encoder {
                builder: Builder::new(&mut graph, &mut script.signature),
                affected: &mut self.affected,
                additions: &mut self.additions,
                at: source_map.at,
                is_inquiry: matches!(statement.command, Command::GetValue(_)),
            };
            let encoded = encoder.statement(statement);
            if let Some((statement, position)) = encoded.map_err(at(encoder.builder.origin))? {
                for earlier in self.additions.ready.drain(..position) {
                    next.emit(&earlier, &source_map.start(), script)?;
                }
                next.emit(&statement, source_map, script)?;
            }
        } else {
            next.forward(item, script)?;
        }
        if statement.command.forgets() {
            self.additions.forget(&script.signature).map_err(at(Origin::STATEMENT))?;
        }
        self.additions.ready.drain(..).try_for_each(|it| next.emit(&it, &source_map.start(), script))
    }
}

impl Encoder<'_> {
    /// What stands for `statement` besides the additions, if anything does, with how many of those precede it.
    fn statement(&mut self, statement: &Statement) -> Result<Option<(Statement, usize)>> {
        for id in statement.sort_symbols() {
            self.signature.retire_sort(id);
            self.signature
                .members(id)
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|it| self.signature.retire(it));
        }
        match statement.command {
            // Other sorts are encoded where they are used.
            Command::DeclareSort(_) => return Ok(None),
            Command::DeclareDatatypes(ref group) => {
                for id in group.clone().map(SortSymbolId) {
                    if self.signature.sort_symbol(id).arity == 0 {
                        self.signature.apply_sort(id, &[]).and_then(|sort| self.image(sort))?;
                    }
                }
                return Ok(None);
            }
            Command::DeclareFun(symbol) => {
                let image = self.declare_image(symbol)?;
                self.additions.ready.push(Command::DeclareFun(image).into());
                return self.assume_valid_results(symbol).map(|()| None);
            }
            Command::Assert(_)
            | Command::Goal(_)
            | Command::CheckSatAssuming(_)
            | Command::GetValue(_)
            | Command::Define
            | Command::DefineRecursive => {}
            _ => return Err(refusal("the bit-vectors in this command")),
        }
        let encoded = self.terms_of(statement)?;
        let position = self.additions.ready.len();
        if self.is_inquiry && position > 0 {
            return Err(refusal("this `get-value`, which would need a declaration after the query"));
        }
        if statement.command == Command::DefineRecursive {
            statement.definitions.iter().try_for_each(|it| self.assume_valid_results(it.symbol))?;
        }
        Ok(Some((encoded, position)))
    }
}

/// The sorts of a symbol's arguments, and then that of its result.
fn rank_of(symbol: SymbolId, signature: &Signature) -> Vec<Sort> {
    let rank = signature.rank(symbol);
    [rank.arguments, &[rank.result]].concat()
}
