//! The number of each Boolean constant.

use foldhash::HashSet;

use crate::diagnostic::{Code, Diagnostic, Escaped, Result};
use crate::ir::{Key, Scoped, Signature, SymbolId};
use crate::output::Spool;

/// Solvers keep a literal in a signed 32-bit integer.
const MAX_VARIABLE: u32 = i32::MAX as u32;

/// The constant `vN` is the variable N. Any other takes a number that is free.
#[derive(Default)]
pub struct Numbering {
    /// It is 0 for a symbol that has none yet.
    pub numbers: Scoped<SymbolId, u32>,
    assigned: HashSet<u32>,
    /// A comment for each assigned number, with the name of its constant.
    pub comments: Spool,
    pub highest: u32,
    last_assigned: u32,
}

impl Numbering {
    fn own_number(&self, name: &[u8]) -> Option<u32> {
        let [b'v', b'1'..=b'9', ..] = name else { return None };
        lexical_core::parse(&name[1..])
            .ok()
            .filter(|number| *number <= MAX_VARIABLE && !self.assigned.contains(number))
    }

    pub fn number(&mut self, symbol: SymbolId, signature: &Signature) -> Result<u32> {
        if let Some(&number @ 1..) = self.numbers.get(symbol) {
            return Ok(number);
        }
        let name = signature.name(symbol);
        let number = self.own_number(name).map_or_else(|| self.assign(name, signature), Ok)?;
        (*self.numbers.entry(symbol), self.highest) = (number, self.highest.max(number));
        Ok(number)
    }

    fn assign(&mut self, name: &[u8], signature: &Signature) -> Result<u32> {
        let is_declared =
            |number| signature.lookup(Key::new(format!("v{number}").as_bytes())).symbol.is_some();
        let Some(number) = (self.last_assigned + 1..=MAX_VARIABLE).find(|&number| !is_declared(number))
        else {
            return Err(Diagnostic::new(
                Code::LimitReached,
                format!("there are more than {MAX_VARIABLE} variables"),
            ));
        };
        self.last_assigned = number;
        self.assigned.insert(number);
        self.comments.write(|out| {
            out.extend(format!("c {number} {}\n", Escaped(name)).bytes());
            Ok(())
        })?;
        Ok(number)
    }
}
