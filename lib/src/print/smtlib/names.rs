//! The printed names of symbols and sorts: as they are, quoted, or new.

use foldhash::{HashMap, HashSet};

use crate::ir::{Command, Constructor, Key, Signature, Since, SortSymbolId, SortSymbolKind, SymbolId};
use crate::source::{Language, Text};
use crate::syntax::smtlib::spelling::write_symbol;
use crate::transform::wished_name;

/// Whether a name must also avoid what solvers predefine. A script in SMT-LIB has made that choice itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Avoid {
    #[default]
    Standard,
    Solvers,
}

/// Whether the byte may stand in a string, a quoted symbol or a comment (section 3.1).
pub fn is_printable(byte: u8) -> bool {
    !byte.is_ascii_control() || matches!(byte, b'\t' | b'\n' | b'\r')
}

pub fn is_quotable(byte: u8) -> bool {
    is_printable(byte) && !matches!(byte, b'|' | b'\\')
}

/// Appends `name`, between bars if need be. Returns false, and appends nothing, if no symbol can be so called.
#[inline]
pub fn spell(out: &mut Vec<u8>, name: &[u8]) -> bool {
    match name {
        [b'.' | b'@', ..] => return false,
        // Solvers take this for a number.
        [b'-', b'0'..=b'9', ..] if name.iter().all(|&byte| is_quotable(byte)) => {
            out.extend([b"|", name, b"|"].concat());
            return true;
        }
        _ => {}
    }
    let start = out.len();
    write_symbol(out, name, Language::Smtlib27);
    // The standard lets these be quoted, but z3 then still reads the reserved word.
    let is_binder =
        || matches!(name, b"_" | b"!" | b"as" | b"let" | b"lambda" | b"exists" | b"forall" | b"match");
    let is_legal = out[start] != b'|' || (name.iter().all(|&byte| is_quotable(byte)) && !is_binder());
    if !is_legal {
        out.truncate(start);
    }
    is_legal
}

/// The name in a spelling.
#[inline]
pub fn unquoted(spelling: &[u8]) -> &[u8] {
    if let [b'|', name @ .., b'|'] = spelling { name } else { spelling }
}

/// Appends a new name like `name`, of which `is_free` holds. `counter` keeps many such searches linear.
pub fn invent(out: &mut Vec<u8>, name: &[u8], counter: &mut u64, is_free: impl Fn(&[u8]) -> bool) {
    let mut stem: Vec<u8> =
        wished_name(name).iter().map(|&byte| if is_quotable(byte) { byte } else { b'_' }).collect();
    if let [first @ (b'.' | b'@'), ..] = &mut stem[..] {
        *first = b'_';
    }
    if stem != name && is_free(&stem) && spell(out, &stem) {
        return;
    }
    stem.extend(stem.last().is_none_or(|&last| last != b'_').then_some(b'_'));
    let mut number = 1;
    loop {
        let candidate = [&stem, number.to_string().as_bytes()].concat();
        if is_free(&candidate) && spell(out, &candidate) {
            return;
        }
        *counter += 1;
        number = *counter + 1;
    }
}

/// Functions and keywords of z3 and cvc5 that problems in other languages are apt to declare.
fn is_solver_symbol(name: &[u8]) -> bool {
    matches!(
        name,
        b"arccos"
            | b"arccot"
            | b"arccsc"
            | b"arcsec"
            | b"arcsin"
            | b"arctan"
            | b"bag"
            | b"bv2nat"
            | b"char"
            | b"const"
            | b"cos"
            | b"cot"
            | b"csc"
            | b"eqrange"
            | b"exp"
            | b"include"
            | b"is"
            | b"pto"
            | b"sec"
            | b"sep"
            | b"simplify"
            | b"sin"
            | b"sqrt"
            | b"tan"
            | b"tuple"
            | b"update"
            | b"wand"
            | b"^"
    )
}

fn is_solver_sort(name: &[u8]) -> bool {
    matches!(
        name,
        b"Bag"
            | b"BitVec"
            | b"FloatingPoint"
            | b"List"
            | b"Proof"
            | b"RegEx"
            | b"Relation"
            | b"Seq"
            | b"Set"
            | b"Table"
            | b"Tuple"
            | b"Unicode"
            | b"bool"
            | b"bv"
    )
}

/// The spellings of the symbols of one kind, by their numbers.
#[derive(Default)]
struct Namespace {
    text: Vec<u8>,
    spellings: Vec<Text>,
    /// The names in scope that are not in the input.
    invented: HashSet<Box<[u8]>>,
    counter: u64,
}

impl Namespace {
    #[inline]
    fn has_invented(&self, name: &[u8]) -> bool {
        !self.invented.is_empty() && self.invented.contains(name)
    }

    fn add(&mut self, name: &[u8], is_reserved: bool, is_unknown: impl Fn(&[u8]) -> bool) {
        let start = self.text.len();
        if is_reserved || self.has_invented(name) || !spell(&mut self.text, name) {
            let is_free = |name: &[u8]| is_unknown(name) && !self.invented.contains(name);
            invent(&mut self.text, name, &mut self.counter, is_free);
            self.invented.insert(unquoted(&self.text[start..]).into());
        }
        self.spellings.push(Text::between(start as u32, self.text.len() as u32));
    }

    fn truncate(&mut self, count: usize) {
        while let Some(&spelling) = self.spellings.last().filter(|_| self.spellings.len() > count) {
            if !self.invented.is_empty() {
                self.invented.remove(unquoted(spelling.of(&self.text)));
            }
            self.text.truncate(spelling.start as usize);
            self.spellings.pop();
        }
    }
}

/// A sort parameter that the input does not declare, and the output does.
struct Implicit {
    spelling: Box<[u8]>,
    depth: u64,
}

#[derive(Default)]
pub struct Names {
    pub avoid: Avoid,
    symbols: Namespace,
    sorts: Namespace,
    implicit: HashMap<Box<[u8]>, Implicit>,
    /// The parameters of the datatype or alias in hand, by name.
    locals: HashMap<Box<[u8]>, Box<[u8]>>,
    /// The spellings of the implicit parameters that the statement in hand is the first to use.
    pub undeclared: Vec<Box<[u8]>>,
}

impl Names {
    /// Follows the signature, which `command` has just changed.
    #[inline]
    pub fn update(&mut self, command: &Command, signature: &Signature) {
        if command.forgets() {
            self.forget(command, signature);
        }
        for id in (self.symbols.spellings.len() as u32..signature.symbols().len() as u32).map(SymbolId) {
            let (name, symbol, avoid) = (signature.name(id), signature.symbol(id), self.avoid);
            // `(as const S)` would be a constant array.
            let is_reserved = (symbol.is_ambiguous && name == b"const")
                || ((!symbol.is_plain || avoid == Avoid::Solvers)
                    && is_theory_symbol(Key::new(name), signature, avoid));
            self.symbols.add(name, is_reserved, |name| is_unknown_symbol(name, signature, avoid));
        }
        for symbol in &signature.sort_symbols()[self.sorts.spellings.len()..] {
            let avoid = self.avoid;
            self.sorts.add(&symbol.name, is_theory_sort(&symbol.name, avoid), |name| {
                signature.lookup_sort(name).is_none() && !is_theory_sort(name, avoid)
            });
        }
    }

    fn forget(&mut self, command: &Command, signature: &Signature) {
        self.symbols.truncate(signature.symbols().len());
        self.sorts.truncate(signature.sort_symbols().len());
        let stays = |implicit: &Implicit| {
            signature.global_declarations
                || (matches!(command, Command::Pop(_)) && implicit.depth <= signature.depth())
        };
        for (_, implicit) in self.implicit.extract_if(|_, implicit| !stays(implicit)) {
            self.sorts.invented.remove(unquoted(&implicit.spelling));
        }
    }

    #[inline(always)]
    pub fn symbol(&self, id: SymbolId) -> &[u8] {
        self.symbols.spellings[id.0 as usize].of(&self.symbols.text)
    }

    pub fn sort_symbol(&self, id: SortSymbolId) -> &[u8] {
        self.sorts.spellings[id.0 as usize].of(&self.sorts.text)
    }

    /// Whether a symbol in scope is printed with this name instead of its own.
    #[inline]
    pub fn is_invented(&self, name: &[u8]) -> bool {
        self.symbols.has_invented(name)
    }

    pub fn has_renamed(&self) -> bool {
        !self.symbols.invented.is_empty()
    }

    /// Starts a datatype or an alias, whose parameters have these names; or ends it, if there are none.
    pub fn bind_parameters<'a>(&mut self, names: impl Iterator<Item = &'a [u8]>, signature: &Signature) {
        self.locals.clear();
        let mut taken = HashSet::default();
        for name in names {
            let spelling = self.parameter_spelling(name, &taken, signature);
            taken.insert(unquoted(&spelling).into());
            self.locals.insert(name.into(), spelling);
        }
    }

    fn parameter_spelling(
        &mut self,
        name: &[u8],
        taken: &HashSet<Box<[u8]>>,
        signature: &Signature,
    ) -> Box<[u8]> {
        let (Namespace { invented, counter, .. }, avoid) = (&mut self.sorts, self.avoid);
        let is_free = |name: &[u8]| {
            signature
                .lookup_sort(name)
                .is_none_or(|id| signature.sort_symbol(id).kind == SortSymbolKind::Parameter)
                && !(is_theory_sort(name, avoid) || invented.contains(name) || taken.contains(name))
        };
        let mut spelling = Vec::new();
        if !(is_free(name) && spell(&mut spelling, name)) {
            invent(&mut spelling, name, counter, |name| {
                is_free(name) && signature.lookup_sort(name).is_none()
            });
        }
        spelling.into()
    }

    /// The spelling of a parameter that the datatype or alias in hand binds.
    pub fn local_parameter(&self, name: &[u8]) -> Option<&[u8]> {
        self.locals.get(name).map(|spelling| &**spelling)
    }

    /// The spelling of any other parameter, which `declare-sort-parameter` must declare.
    pub fn global_parameter(&mut self, name: &[u8], signature: &Signature) -> &[u8] {
        let declared = signature.lookup_sort(name);
        if let Some(id) = declared.filter(|&id| signature.sort_symbol(id).kind == SortSymbolKind::Parameter) {
            return self.sort_symbol(id);
        }
        if !self.implicit.contains_key(name) {
            let spelling = self.parameter_spelling(name, &HashSet::default(), signature);
            self.sorts.invented.insert(unquoted(&spelling).into());
            self.undeclared.push(spelling.clone());
            self.implicit.insert(name.into(), Implicit { spelling, depth: signature.depth() });
        }
        &self.implicit[name].spelling
    }
}

/// Whether any theory has the name. The logic is not known yet, and solvers are often told `ALL`.
#[inline]
pub fn is_theory_symbol(key: Key, signature: &Signature, avoid: Avoid) -> bool {
    signature.lookup(key).builtin.is_some_and(|builtin| matches!(builtin.since(), Since::V26 | Since::V27))
        || (avoid == Avoid::Solvers && is_solver_symbol(key.name))
}

/// Whether neither the script nor a theory has a symbol of that name.
pub fn is_unknown_symbol(name: &[u8], signature: &Signature, avoid: Avoid) -> bool {
    let key = Key::new(name);
    signature.lookup(key).symbol.is_none() && !is_theory_symbol(key, signature, avoid)
}

fn is_theory_sort(name: &[u8], avoid: Avoid) -> bool {
    Constructor::named(name).is_some_and(|known| known != Constructor::Rat)
        || (avoid == Avoid::Solvers && is_solver_sort(name))
}
