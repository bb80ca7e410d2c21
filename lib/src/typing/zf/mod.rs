//! The typing rules of Zipperposition's format. `dl-zf(7)` says what each construct becomes.

mod declaration;
mod roles;
mod statement;
mod term;

use foldhash::HashMap;

use self::roles::{Role, Roles};
use super::inference::{self, DraftId, Op, Rules, Type};
use crate::diagnostic::{Code, Result};
use crate::ir::{Sort, SortConstructor};
use crate::source::{Language, Origin};
use crate::typing::stance::{Prenex, Stance};

pub fn typer() -> Box<dyn super::Typer> {
    Box::new(inference::Typer::new(Zf::default()))
}

#[derive(Default)]
struct Zf {
    roles: Roles,
    /// The parameters that stand for the quantified type variables of the formula in hand.
    quantified: HashMap<Sort, (Prenex, Origin)>,
}

type Checker<'a> = inference::Checker<'a, Zf>;

impl Rules for Zf {
    const LANGUAGE: Language = Language::Zf;
    const PARAMETER_MARK: &[u8] = b"";

    fn statement(checker: &mut Checker) -> Result<()> {
        checker.statement()
    }

    fn type_node(checker: &mut Checker, origin: Origin, arguments: &[Type]) -> Result<Type> {
        let (tree, types) = (checker.tree, &mut checker.state.types);
        match (tree.op(origin), arguments) {
            (Some(Op::Int), _) => Ok(Type::INT),
            (Some(Op::Prop), _) => Ok(Type::BOOL),
            (Some(Op::Arrow), [domains @ .., range]) => Ok(types.curried(domains, *range)),
            (Some(Op::Pi), _) => {
                Err(tree.error(Code::NotPrenex, origin, "`pi` can only start the type of a symbol"))
            }
            (Some(Op::Type), _) => {
                let message =
                    "`type` is supported only as `type -> ... -> type` in a `val`, and for a variable";
                Err(tree.error(Code::Unsupported, origin, message))
            }
            _ if tree.is_wildcard(origin) => {
                let ty = types.unknown();
                checker.state.unknowns.push((origin, ty));
                Ok(ty)
            }
            _ if tree.kind(origin).is_symbol() => checker.type_name(origin, arguments),
            _ => Err(tree.error(Code::TypeMismatch, origin, "this is a term, but a type is expected")),
        }
    }

    #[inline(always)]
    fn open(checker: &mut Checker, origin: Origin, stance: Stance) -> Result<()> {
        checker.open_term(origin, stance)
    }

    fn close(checker: &mut Checker, origin: Origin, _: Stance, values: &[DraftId]) -> Result<DraftId> {
        checker.close_term(origin, values)
    }

    fn spell(constructor: SortConstructor, name: &str, arguments: &[String]) -> String {
        let enclosed =
            |text: &String, mark| if text.contains(mark) { format!("({text})") } else { text.clone() };
        match (constructor, arguments) {
            (SortConstructor::Bool, _) => "prop".to_owned(),
            (SortConstructor::Int, _) => "int".to_owned(),
            (SortConstructor::Map, [domain, range]) => format!("{} -> {range}", enclosed(domain, "->")),
            _ => {
                arguments.iter().fold(name.to_owned(), |text, argument| text + " " + &enclosed(argument, " "))
            }
        }
    }
}
