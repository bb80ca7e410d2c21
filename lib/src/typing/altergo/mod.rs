//! The typing rules of Alt-Ergo's native language. `dl-alt-ergo(7)` says what each construct becomes.

mod arithmetic;
mod bit_vector;
mod declaration;
mod goal;
mod literal;
mod prelude;
mod quantifier;
mod record;
mod term;

use foldhash::HashMap;

use super::inference::{self, DraftId, Op, Rules, Type};
use crate::diagnostic::{Code, Result};
use crate::ir::{Sort, SortConstructor, SortSymbolId, SymbolId};
use crate::source::{Language, Origin};
use crate::syntax::NodeKind;
use crate::typing::stance::Stance;

pub fn typer() -> Box<dyn super::Typer> {
    Box::new(inference::Typer::new(AltErgo::default()))
}

#[derive(Default)]
struct AltErgo {
    /// The type `unit` and its value, once a statement has used either.
    unit: Option<(SortSymbolId, SymbolId)>,
    prelude: Option<Box<prelude::Prelude>>,
    /// The formulas under a `cut` or a `check`, with the node of that.
    steps: HashMap<DraftId, Origin>,
}

type Checker<'a> = inference::Checker<'a, AltErgo>;

impl Rules for AltErgo {
    const LANGUAGE: Language = Language::AltErgo;
    const PARAMETER_MARK: &[u8] = b"'";

    fn statement(checker: &mut Checker) -> Result<()> {
        checker.declaration()
    }

    fn type_node(checker: &mut Checker, origin: Origin, arguments: &[Type]) -> Result<Type> {
        let (tree, types) = (checker.tree, &mut checker.state.types);
        let name = tree.text(origin);
        Ok(match (tree.kind(origin), tree.op(origin), checker.rules.unit) {
            (_, Some(Op::Int), _) => Type::INT,
            (_, Some(Op::Real), _) => Type::REAL,
            (_, Some(Op::Bool | Op::Prop), _) => Type::BOOL,
            (_, Some(Op::Unit), Some((unit, _))) => types.apply(SortConstructor::Symbol(unit), &[]),
            (_, Some(Op::BitVector), _) => {
                let width = checker.count(tree.child(origin, 0))?;
                checker.bit_vector(width, origin)?
            }
            // A type variable stands for whatever the formula makes of it, as in ML.
            (NodeKind::String, ..) => match checker.state.type_variables.get(name) {
                Some(&ty) => ty,
                None => {
                    let ty = types.unknown();
                    checker.state.type_variables.insert(name.into(), ty);
                    checker.state.unknowns.push((origin, ty));
                    ty
                }
            },
            (kind, ..) if !kind.is_symbol() => return Err(tree.malformed(origin, "a type")),
            _ if name == b"farray" && !checker.state.names.types.contains_key(name) => match *arguments {
                [element] => types.apply(SortConstructor::Array, &[Type::INT, element]),
                [_, _] => types.apply(SortConstructor::Array, arguments),
                _ => return Err(tree.error(Code::BadSortArity, origin, "`farray` takes 1 or 2 arguments")),
            },
            _ => checker.named_type(origin, arguments)?,
        })
    }

    #[inline(always)]
    fn open(checker: &mut Checker, origin: Origin, stance: Stance) -> Result<()> {
        checker.open_term(origin, stance)
    }

    fn close(checker: &mut Checker, origin: Origin, stance: Stance, values: &[DraftId]) -> Result<DraftId> {
        checker.close_term(origin, stance, values)
    }

    fn spell(constructor: SortConstructor, name: &str, arguments: &[String]) -> String {
        let name = match constructor {
            SortConstructor::Bool => "bool",
            SortConstructor::Int => "int",
            SortConstructor::Real => "real",
            SortConstructor::Array => "farray",
            SortConstructor::BitVec(width) => return format!("bitv[{width}]"),
            _ => name,
        };
        match arguments {
            [] => name.to_owned(),
            [argument] => format!("{argument} {name}"),
            _ => format!("({}) {name}", arguments.join(", ")),
        }
    }
}

impl Checker<'_> {
    /// The value of a node that must be a numeral.
    fn count(&self, origin: Origin) -> Result<u64> {
        if self.tree.kind(origin) != NodeKind::Numeral {
            return Err(self.tree.malformed(origin, "a numeral"));
        }
        lexical_core::parse(self.tree.text(origin))
            .map_err(|_| self.tree.error(Code::LimitReached, origin, "this count does not fit in 64 bits"))
    }

    fn bit_vector(&mut self, width: u64, origin: Origin) -> Result<Type> {
        let sort = Sort::of_width(width).map_err(|error| error.at(self.tree.span(origin)))?;
        Ok(self.state.types.known(sort))
    }
}
