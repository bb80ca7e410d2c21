//! The sorts and functions of the problem. Each is named and declared at its first use, so unused ones never are.
//!
//! Outside TF1, each instance of a sort constructor, of an array operator and of a member of a parametric
//! datatype is a symbol of its own.

use foldhash::HashMap;

use super::dialect::Dialect;
use super::guards::OPTIONAL;
use super::names::{GENERATED, Names, Space, TYPE_VARIABLE};
use crate::diagnostic::Result;
use crate::ir::{Rank, Script, Signature, Sort, SortConstructor, SymbolId, SymbolKind, Terms, base_name};
use crate::output::Spool;
use crate::print::text::{append, append_name, append_number};
use crate::source::Text;
use crate::transform::graph::{Auxiliary, DEPTH, Name, Role, Root, TRUTH};

/// A function that TPTP does not have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    Declared(SymbolId),
    Tester(SymbolId),
    Select,
    Store,
    ConstArray,
    Power,
    /// As a term.
    Truth(bool),
    Auxiliary(Auxiliary),
}

/// Something that has been declared, and may need axioms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Entry {
    /// In TF1, any instance stands for the sort constructor.
    Sort(Sort),
    /// With the array or datatype sort that it is for, if it is overloaded.
    Function(Callee, Option<Sort>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    /// A symbol of the signature that has one instance. Most are, so they have a table of their own.
    Symbol(SymbolId),
    Entry(Entry),
    Constructor(SortConstructor),
}

/// The state at some time, to go back to.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    draft: u64,
    names: usize,
    history: usize,
    text: usize,
    count: u64,
}

#[derive(Default)]
pub struct Vocabulary {
    pub dialect: Dialect,
    /// The text of the problem so far.
    pub draft: Spool,
    /// The declarations that the formula in hand has needed. They go to the draft before it does.
    declarations: Vec<u8>,
    /// The type of the function being declared.
    type_text: Vec<u8>,
    pub names: Names,
    /// What has been declared and has not got its axioms yet.
    pub awaiting_axioms: Vec<Entry>,
    /// The name of each [`Key::Symbol`]. It is empty for one that is not declared.
    plain: Vec<Text>,
    /// By symbol: whether it is declared under the name that it has in the input. That spares two cache misses.
    is_verbatim: Vec<bool>,
    others: HashMap<Key, Text>,
    history: Vec<Key>,
    text: Vec<u8>,
    /// Of generated names.
    count: u64,
}

impl Vocabulary {
    pub fn new(dialect: Dialect) -> Vocabulary {
        Vocabulary { dialect, ..Vocabulary::default() }
    }

    pub fn mark(&self) -> Mark {
        let (history, text) = (self.history.len(), self.text.len());
        Mark { draft: self.draft.size(), names: self.names.len(), history, text, count: self.count }
    }

    pub fn restore(&mut self, mark: Mark) -> Result<()> {
        for key in self.history.drain(mark.history..) {
            match key {
                Key::Symbol(id) => {
                    (self.plain[id.0 as usize], self.is_verbatim[id.0 as usize]) = Default::default()
                }
                _ => drop(self.others.remove(&key)),
            }
        }
        self.declarations.clear();
        self.names.truncate(mark.names);
        self.text.truncate(mark.text);
        self.awaiting_axioms.clear();
        self.count = mark.count;
        self.draft.truncate(mark.draft)
    }

    /// How many sorts have been declared, outside TF1.
    pub fn sorts(&self) -> usize {
        self.history.iter().filter(|key| matches!(key, Key::Entry(Entry::Sort(_)))).count()
    }

    /// A number that no generated name has yet.
    pub fn next_number(&mut self) -> u64 {
        self.count += 1;
        self.count
    }

    #[inline(always)]
    pub fn write_generated(out: &mut Vec<u8>, word: &str, number: u64) {
        out.extend_from_slice(GENERATED);
        out.extend_from_slice(word.as_bytes());
        out.push(b'_');
        append_number(out, number);
    }

    /// Adds an annotated formula to the draft.
    #[inline]
    pub fn write_formula(
        &mut self,
        Root { name, role, .. }: Root,
        terms: &Terms,
        formula: &[u8],
    ) -> Result<()> {
        self.names.end_formula();
        let number = self.next_number();
        self.draft.write(|out| {
            if !self.declarations.is_empty() {
                out.append(&mut self.declarations);
            }
            out.extend_from_slice(self.dialect.opening());
            match name {
                Name::Given(name) => self.names.global(out, terms.text(name), Space::Formulas),
                Name::Kind(word) => Vocabulary::write_generated(out, word, number),
            }
            if role == Role::Goal {
                out.extend_from_slice(b", conjecture, ")
            } else {
                out.extend_from_slice(b", axiom, ")
            }
            out.extend_from_slice(formula);
            out.extend_from_slice(b").\n");
            Ok(())
        })
    }

    #[inline(always)]
    fn key(&self, callee: Callee, family: Option<Sort>) -> Key {
        match (callee, family.filter(|_| !self.dialect.is_polymorphic())) {
            (Callee::Declared(id), None) => Key::Symbol(id),
            (_, family) => Key::Entry(Entry::Function(callee, family)),
        }
    }

    /// Writes the name of `callee`, if that has been declared for the sort `family`.
    #[inline(always)]
    pub fn write_known(
        &self,
        out: &mut Vec<u8>,
        callee: Callee,
        family: Option<Sort>,
        signature: &Signature,
    ) -> bool {
        let name = match self.key(callee, family) {
            Key::Symbol(id) if self.is_verbatim.get(id.0 as usize) == Some(&true) => {
                append_name(out, id, signature);
                return true;
            }
            Key::Symbol(id) => self.plain.get(id.0 as usize),
            key => self.others.get(&key),
        };
        name.filter(|name| name.len > 0).map(|&name| append(out, name, &self.text)).is_some()
    }

    /// Names and declares `callee`. The name shows `values`, the sorts that tell this instance from others.
    pub fn declare(
        &mut self,
        callee: Callee,
        family: Option<Sort>,
        values: &[Sort],
        rank: Rank,
        script: &Script,
    ) {
        let signature = &script.signature;
        let tester;
        let stem: &[u8] = match callee {
            Callee::Declared(id) => signature.name(id),
            Callee::Tester(id) => {
                tester = [b"is_", signature.name(id)].concat();
                &tester
            }
            Callee::Select => b"select",
            Callee::Store => b"store",
            Callee::ConstArray => b"const",
            Callee::Power => b"power",
            Callee::Truth(true) => b"true",
            Callee::Truth(false) => b"false",
            Callee::Auxiliary(Auxiliary::DivByZero) => b"div_by_zero",
            Callee::Auxiliary(Auxiliary::ModByZero) => b"mod_by_zero",
            Callee::Auxiliary(Auxiliary::Depth) => b"depth",
            Callee::Auxiliary(Auxiliary::Below) => b"below",
        };
        let key = self.key(callee, family);
        let name = if values.is_empty() || self.dialect.is_polymorphic() {
            self.enter(key, base_name(stem), signature)
        } else {
            self.enter(key, &signature.instance_name(stem, values), signature)
        };
        self.declare_as(|out, text| append(out, name, text), rank, script);
        if !matches!(callee, Callee::Declared(id) if signature.symbol(id).kind == SymbolKind::Declared) {
            self.awaiting_axioms.push(Entry::Function(callee, family));
        }
    }

    fn enter(&mut self, key: Key, preferred: &[u8], signature: &Signature) -> Text {
        let start = self.text.len() as u32;
        self.names.global(&mut self.text, preferred, Space::Symbols);
        let name = Text::between(start, self.text.len() as u32);
        if let Key::Symbol(SymbolId(id)) = key {
            if self.plain.len() <= id as usize {
                self.plain.resize((id as usize + 1).next_multiple_of(256), Text::default());
                self.is_verbatim.resize(self.plain.len(), false);
            }
            self.plain[id as usize] = name;
            self.is_verbatim[id as usize] = name.of(&self.text) == signature.name(SymbolId(id));
        } else {
            self.others.insert(key, name);
        }
        self.history.push(key);
        name
    }

    /// Declares a function. `name` writes its name, and gets the text of those that have been entered.
    pub fn declare_as(
        &mut self,
        name: impl FnOnce(&mut Vec<u8>, &[u8]),
        Rank { parameters, arguments, result }: Rank,
        script: &Script,
    ) {
        if !self.dialect.is_typed() {
            return self.write_result_sort(name, arguments.len(), result, script);
        }
        let mut out = std::mem::take(&mut self.type_text);
        out.clear();
        if !parameters.is_empty() {
            self.write_type_variables(&mut out, b"!> [", parameters, script);
        }
        let is_grouped = !parameters.is_empty() && !arguments.is_empty();
        let is_product = arguments.len() > 1 && !self.dialect.is_higher_order();
        out.extend([is_grouped, is_product].into_iter().filter(|&is_open| is_open).map(|_| b'('));
        for (index, &argument) in arguments.iter().enumerate() {
            self.write_sort(&mut out, argument, script);
            out.extend_from_slice(match (is_product, index + 1 == arguments.len()) {
                (true, false) => b" * ",
                (true, true) => b") > ",
                (false, _) => b" > ",
            });
        }
        if script.signature.sorts.canonical(result) == Sort::BOOL {
            out.extend_from_slice(b"$o");
        } else {
            self.write_sort(&mut out, result, script);
        }
        out.extend(is_grouped.then_some(b')'));
        self.write_declaration(name, &out);
        self.type_text = out;
    }

    /// What stands for a function's declaration where sorts are predicates. A predicate needs nothing.
    fn write_result_sort(
        &mut self,
        name: impl FnOnce(&mut Vec<u8>, &[u8]),
        arity: usize,
        result: Sort,
        script: &Script,
    ) {
        if script.signature.sorts.canonical(result) == Sort::BOOL {
            return;
        }
        let variables: Vec<String> = (1..=arity).map(|n| format!("{}{n}", TYPE_VARIABLE as char)).collect();
        let (binder, arguments) = match variables.join(", ") {
            _ if arity == 0 => Default::default(),
            list => (format!("! [{list}]: "), format!("({list})")),
        };
        let mut formula = binder.into_bytes();
        self.write_sort(&mut formula, result, script);
        formula.push(b'(');
        name(&mut formula, &self.text);
        self.write_sort_axiom(&[&formula, arguments.as_bytes(), b")"]);
    }

    fn write_sort_axiom(&mut self, formula: &[&[u8]]) {
        let (number, out) = (self.next_number(), &mut self.declarations);
        out.push(OPTIONAL);
        out.extend_from_slice(self.dialect.opening());
        Vocabulary::write_generated(out, "type", number);
        out.extend([b", axiom, ", &*formula.concat(), b").\n", &[OPTIONAL]].concat());
    }

    fn write_declaration(&mut self, name: impl FnOnce(&mut Vec<u8>, &[u8]), type_text: &[u8]) {
        let (number, out) = (self.next_number(), &mut self.declarations);
        out.extend_from_slice(self.dialect.opening());
        Vocabulary::write_generated(out, "type", number);
        out.extend_from_slice(b", type, ");
        name(out, &self.text);
        out.extend_from_slice(b": ");
        out.extend_from_slice(type_text);
        out.extend_from_slice(b").\n");
    }

    pub fn write_type_variables(
        &mut self,
        out: &mut Vec<u8>,
        opening: &[u8],
        parameters: &[Sort],
        script: &Script,
    ) {
        for (index, &parameter) in parameters.iter().enumerate() {
            out.extend_from_slice(if index == 0 { opening } else { b", " });
            self.write_sort(out, parameter, script);
            out.extend_from_slice(b": $tType");
        }
        out.extend_from_slice(b"]: ");
    }

    /// Writes the sort of a term. `Bool` is the sort of truth values where formulas are not terms.
    #[inline]
    pub fn write_sort(&mut self, out: &mut Vec<u8>, sort: Sort, script: &Script) {
        match sort {
            Sort::INT => out.extend_from_slice(b"$int"),
            Sort::REAL => out.extend_from_slice(b"$real"),
            _ => self.write_sort_tree(out, sort, script),
        }
    }

    fn write_sort_tree(&mut self, out: &mut Vec<u8>, sort: Sort, script: &Script) {
        let sorts = &script.signature.sorts;
        // What is left to write, last first: some text and the sort after it.
        let mut pending: Vec<(&[u8], Option<Sort>)> = Vec::new();
        let mut next = Some((&b""[..], Some(sorts.canonical(sort))));
        while let Some((text, sort)) = next {
            out.extend_from_slice(text);
            if let Some(sort) = sort {
                let is_map = sorts.constructor(sort) == SortConstructor::Map;
                if !is_map {
                    self.write_sort_symbol(out, sort, script);
                }
                if (is_map || self.dialect.is_polymorphic()) && !sorts.arguments(sort).is_empty() {
                    let separator: &[u8] = if is_map { b" > " } else { b", " };
                    let arguments = sorts.arguments(sort).iter().enumerate().rev();
                    pending.push((b")", None));
                    pending.extend(
                        arguments
                            .map(|(index, &part)| (if index == 0 { b"(" } else { separator }, Some(part))),
                    );
                }
            }
            next = pending.pop();
        }
    }

    fn write_sort_symbol(&mut self, out: &mut Vec<u8>, sort: Sort, script: &Script) {
        let signature = &script.signature;
        let sort = if sort == Sort::BOOL && !self.dialect.has_boolean_terms() { TRUTH } else { sort };
        let (constructor, arguments) = (signature.sorts.constructor(sort), signature.sorts.arguments(sort));
        let stem: &[u8] = match constructor {
            SortConstructor::Bool => return out.extend_from_slice(b"$o"),
            SortConstructor::Int => return out.extend_from_slice(b"$int"),
            SortConstructor::Real => return out.extend_from_slice(b"$real"),
            SortConstructor::Rat => return out.extend_from_slice(b"$rat"),
            SortConstructor::Parameter(index) => {
                out.push(TYPE_VARIABLE);
                return append_number(out, index.into());
            }
            SortConstructor::Symbol(id) => match &*signature.sort_symbol(id).name {
                b"$i" if script.conventions().has_tptp_names => match self.dialect.is_typed() {
                    true => return out.extend_from_slice(b"$i"),
                    false => b"individual",
                },
                name => base_name(name),
            },
            _ if sort == TRUTH => b"Bool",
            _ if sort == DEPTH => b"Depth",
            theory => theory.name().unwrap_or_default().as_bytes(),
        };
        let is_polymorphic = self.dialect.is_polymorphic();
        let key = if is_polymorphic { Key::Constructor(constructor) } else { Key::Entry(Entry::Sort(sort)) };
        if let Some(name) = self.others.get(&key) {
            return out.extend_from_slice(name.of(&self.text));
        }
        let (shown, arity) = if is_polymorphic { (&[][..], arguments.len()) } else { (arguments, 0) };
        let name = self.enter(key, &signature.instance_name(stem, shown), signature);
        let type_text = match arity {
            0 => "$tType".to_owned(),
            1 => "$tType > $tType".to_owned(),
            _ => format!("({}) > $tType", vec!["$tType"; arity].join(" * ")),
        };
        if self.dialect.is_typed() {
            self.write_declaration(|out, text| append(out, name, text), type_text.as_bytes());
        } else {
            let (predicate, variable) = (name.of(&self.text).to_vec(), &[TYPE_VARIABLE, b'1']);
            self.write_sort_axiom(&[b"? [", variable, b"]: ", &predicate, b"(", variable, b")"]);
        }
        self.awaiting_axioms.push(Entry::Sort(sort));
        append(out, name, &self.text);
    }
}
