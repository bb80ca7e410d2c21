//! Variable N is the Boolean constant `vN`, declared before its first use.

use std::hint::select_unpredictable;

use super::{malformed, number};
use crate::diagnostic::Result;
use crate::ir::{self, Command, Key, Literal, Rank, Script, Sort, SymbolId, SymbolKind};
use crate::source::SourceMap;
use crate::syntax::{self, Node};
use crate::typing::Emit;

const UNSEEN: SymbolId = SymbolId(u32::MAX);

#[derive(Default)]
pub struct Variables {
    pub greatest: u64,
    /// The symbols by variable. It spares looking up names, and only grows in step with the signature.
    /// With [`UNSEEN`] in place of `None` it is half the size, and more of it stays in the cache.
    symbols: Vec<SymbolId>,
    declaration: ir::Statement,
    declaration_places: SourceMap,
}

/// The sign and the variable of the literal that `padded` starts with, if its `length` is from one to eight.
#[inline(always)]
fn short_literal(padded: &[u8], length: u32) -> Option<(bool, u64)> {
    const BYTES: u64 = u64::from_le_bytes([1; 8]);
    let word = u64::from_le_bytes(*padded.first_chunk().filter(|_| (1..=8).contains(&length))?);
    let is_negative = word as u8 == b'-';
    // The sign becomes a zero. What follows the digits is shifted out, and more zeros in.
    let zeros =
        select_unpredictable(is_negative, (BYTES * b'0' as u64) << 8 | b'-' as u64, BYTES * b'0' as u64);
    let digits = (word ^ zeros) << (64 - 8 * length);
    if (digits.wrapping_add(BYTES * (0x80 - 10)) | digits) & (BYTES * 0x80) != 0 {
        return None;
    }
    let pairs = (digits.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    Some((is_negative, fours.wrapping_mul(10_000 << 32 | 1) >> 32))
}

impl Variables {
    /// The literal that `node` spells. A new variable is declared.
    #[inline(always)]
    pub fn literal(
        &mut self,
        node: &Node,
        parsed: &syntax::Statement,
        script: &mut Script,
        emit: &mut Emit,
    ) -> Result<Literal> {
        if node.arity == 0
            && node.text.len > 0
            && let Some((is_negative, variable)) = short_literal(parsed.text_from(*node), node.text.len)
            && let Some(&symbol) = self.symbols.get(variable as usize)
            && symbol != UNSEEN
        {
            return Ok(Literal { is_negative, symbol });
        }
        self.other_literal(node, parsed, script, emit)
    }

    #[cold]
    #[inline(never)]
    fn other_literal(
        &mut self,
        node: &Node,
        parsed: &syntax::Statement,
        script: &mut Script,
        emit: &mut Emit,
    ) -> Result<Literal> {
        const ALWAYS_INDEXED: u64 = 1 << 16;
        if node.arity > 0 {
            return Err(malformed(parsed, "a literal"));
        }
        let text = parsed.text(*node);
        let is_negative = text.first() == Some(&b'-');
        let digits = &text[usize::from(is_negative)..];
        let variable = number(digits, parsed)?;
        let Some(first) = digits.iter().position(|&digit| digit != b'0') else {
            return Err(malformed(parsed, "a variable from 1 on"));
        };
        self.greatest = self.greatest.max(variable);
        let (mut name, length) = ([b'v'; 32], 1 + digits.len() - first);
        name[1..length].copy_from_slice(&digits[first..]);
        let (key, rank) =
            (Key::at_start(&name, length), Rank { parameters: &[], arguments: &[], result: Sort::BOOL });
        let declared = script.signature.declare_key(key, SymbolKind::Declared, rank, parsed.source_map.at);
        let (Ok(symbol) | Err(symbol)) = declared;
        if variable < ALWAYS_INDEXED + 8 * script.signature.symbols().len() as u64 {
            if self.symbols.len() <= variable as usize {
                self.symbols.resize(variable as usize + 1, UNSEEN);
            }
            self.symbols[variable as usize] = symbol;
        }
        if declared.is_ok() {
            (self.declaration.command, self.declaration_places.at) =
                (Command::DeclareFun(symbol), parsed.source_map.at);
            self.declaration_places.file.clone_from(&parsed.source_map.file);
            emit(&self.declaration, &self.declaration_places, script)?;
        }
        Ok(Literal { is_negative, symbol })
    }
}
