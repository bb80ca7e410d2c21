//! Values as messages show them: in SMT-LIB, and cut short.

use std::fmt::Write;

use super::map::{Base, Map};
use super::model::Model;
use super::value::{Constructor, Data, Function, Value};
use crate::diagnostic::Escaped;
use crate::ir::{Signature, SymbolId};
use crate::source::Language;
use crate::syntax::smtlib::spelling::{write_identifier, write_symbol};

/// No further part of a value is written after this many bytes, which also bounds the depth of the calls.
const MAX_LENGTH: usize = 200;
/// Nor is one number or string any longer than this.
const MAX_LEAF: usize = 2000;
const MAX_STORES: usize = 8;

struct Writer<'a> {
    out: String,
    signature: &'a Signature,
    model: &'a Model,
}

pub fn show_symbol(name: &[u8]) -> String {
    let mut spelt = Vec::new();
    write_symbol(&mut spelt, name, Language::Smtlib27);
    Escaped(&spelt).to_string()
}

/// An overload has the name that the script gives it.
pub fn show_name(symbol: SymbolId, signature: &Signature) -> String {
    show_symbol(signature.script_name(symbol))
}

pub fn show_function(function: Function, signature: &Signature) -> String {
    match function {
        Function::Symbol(symbol) => show_name(symbol, signature),
        Function::Declared(function) => Escaped(function.name()).to_string(),
        Function::Builtin(builtin, _) if builtin.is_spelt() => format!("(_ {} ...)", builtin.name()),
        Function::Builtin(builtin, indices) => {
            let mut identifier = Vec::new();
            write_identifier(&mut identifier, builtin.name().as_bytes(), &indices[..builtin.index_count()]);
            Escaped(&identifier).to_string()
        }
    }
}

pub fn show_application(head: &str, arguments: &[Value], signature: &Signature, model: &Model) -> String {
    let mut writer = Writer { out: String::new(), signature, model };
    writer.application(head, arguments);
    writer.out
}

impl Value {
    pub fn show(&self, signature: &Signature, model: &Model) -> String {
        let mut writer = Writer { out: String::new(), signature, model };
        writer.value(self);
        writer.out
    }
}

impl Writer<'_> {
    fn application<'v>(&mut self, head: &str, arguments: impl IntoIterator<Item = &'v Value>) {
        let mut arguments = arguments.into_iter().peekable();
        if arguments.peek().is_none() {
            return self.out.push_str(head);
        }
        self.out.push('(');
        self.out.push_str(head);
        self.rest(arguments);
    }

    /// Writes the last arguments of an application, and closes it.
    fn rest<'v>(&mut self, arguments: impl IntoIterator<Item = &'v Value>) {
        for argument in arguments {
            self.out.push(' ');
            if self.out.len() > MAX_LENGTH {
                self.out.push_str("...");
                break;
            }
            self.value(argument);
        }
        self.out.push(')');
    }

    fn value(&mut self, value: &Value) {
        let start = self.out.len();
        let _ = match value {
            Value::Bool(value) => write!(self.out, "{value}"),
            Value::Integer(value) => write!(self.out, "{value}"),
            Value::Real(value) => write!(self.out, "{value}"),
            Value::BitVector(value) => write!(self.out, "{value}"),
            Value::Float(value) => write!(self.out, "{value}"),
            Value::RoundingMode(value) => write!(self.out, "{value}"),
            Value::String(value) => write!(self.out, "{value}"),
            Value::Regex(value) => write!(self.out, "{value}"),
            Value::Field(value) => write!(self.out, "{value}"),
            Value::Abstract(id) => write!(self.out, "{}", show_symbol(self.model.abstract_name(*id))),
            Value::Unknown(_) => write!(self.out, "?"),
            Value::Data(data) => return self.data(data),
            Value::Map(map) => return self.map(map),
        };
        if self.out.len() > start + MAX_LEAF {
            self.out.truncate(self.out.floor_char_boundary(start + MAX_LEAF));
            self.out.push_str("...");
        }
    }

    fn data(&mut self, data: &Data) {
        let head = match data.constructor {
            Constructor::Symbol(symbol) => &show_name(symbol, self.signature),
            Constructor::Tuple if data.fields.is_empty() => "tuple.unit",
            Constructor::Tuple => "tuple",
            Constructor::Null => "nullable.null",
            Constructor::NotNull => "nullable.some",
            Constructor::Nil => "nil",
            Constructor::Insert => "insert",
            Constructor::Sequence => {
                return self.collection(["seq.empty", "seq.unit", "seq.++"], data.fields.chunks(1));
            }
            Constructor::Set => {
                let elements = data.fields.chunks(2).map(|member| &member[..1]);
                return self.collection(["set.empty", "set.singleton", "set.union"], elements);
            }
            Constructor::Bag => {
                return self.collection(["bag.empty", "bag", "bag.union_disjoint"], data.fields.chunks(2));
            }
        };
        self.application(head, &data.fields);
    }

    fn collection<'v>(
        &mut self,
        [empty, unit, union]: [&str; 3],
        mut units: impl ExactSizeIterator<Item = &'v [Value]>,
    ) {
        if units.len() < 2 {
            return match units.next() {
                Some(only) => self.application(unit, only),
                None => self.out.push_str(empty),
            };
        }
        let _ = write!(self.out, "({union}");
        for arguments in units {
            self.out.push(' ');
            if self.out.len() > MAX_LENGTH {
                self.out.push_str("...");
                break;
            }
            self.application(unit, arguments);
        }
        self.out.push(')');
    }

    fn map(&mut self, map: &Map) {
        let leaves: Vec<_> = map.table.leaves().take(MAX_STORES + 1).collect();
        let shown = &leaves[..leaves.len().min(MAX_STORES)];
        self.out.push_str(&"(store ".repeat(shown.len()));
        match &**map.base() {
            _ if leaves.len() > MAX_STORES => self.out.push_str("..."),
            Base::Constant(element) => self.application("const", [element]),
            Base::Closure(_) => self.out.push_str("(lambda ...)"),
            Base::Abstract(id, _) => self.value(&Value::Abstract(*id)),
            Base::Unknown(_) => self.out.push('?'),
            Base::Stored { index, element, .. } => self.application("store ...", [index, element]),
        }
        shown.iter().for_each(|leaf| self.rest([&leaf.index, &leaf.element]));
    }
}
