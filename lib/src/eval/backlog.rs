//! The assertions that a query has yet to judge, packed into a spool.

use std::io::{BufReader, Read, Seek, SeekFrom};

use super::code::PackedSourceMap;
use super::packing::{Unpacker, put, put_bytes};
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, List, Sort, Sorts, SymbolId, Term, TermId, Terms};
use crate::output::spool::{Spool, failed};
use crate::source::{Origin, Position, SourceMap};

const READ_BYTES: usize = 64 * 1024;

#[derive(Default)]
pub struct Backlog {
    spool: Spool,
    /// The offset of the next assertion to be pushed. Whatever the spool has from there on is forgotten.
    pub end: u64,
    /// The assertion levels that have any, each with the offset of its first.
    levels: Vec<(u64, u64)>,
}

/// An assertion that has been read back, without the attributes and sort arguments that evaluation ignores.
#[derive(Default)]
pub struct Assertion {
    pub terms: Terms,
    pub source_map: PackedSourceMap,
}

impl Backlog {
    pub fn is_empty(&self) -> bool {
        self.levels.is_empty()
    }

    pub fn push(&mut self, level: u64, terms: &Terms, root: TermId, source_map: &SourceMap) -> Result<()> {
        if self.levels.last().is_none_or(|&(last, _)| last < level) {
            self.levels.push((level, self.end));
        }
        self.spool.truncate(self.end)?;
        self.spool.write(|out| {
            let start = out.len();
            out.extend([0; 8]);
            encode(out, terms, root, source_map);
            let length = (out.len() - start - 8) as u64;
            out[start..start + 8].copy_from_slice(&length.to_le_bytes());
            self.end += 8 + length;
            Ok(())
        })
    }

    /// Forgets the assertions of `level` and of those above it.
    pub fn forget_from(&mut self, level: u64) {
        while let Some((_, offset)) = self.levels.pop_if(|(last, _)| *last >= level) {
            self.end = offset;
        }
    }

    /// Reads back the assertions from the one at `offset` on.
    pub fn replay(&self, offset: u64) -> Result<Replay<'_>> {
        let Spool { ref buffer, ref file, in_file } = self.spool;
        let input: Box<dyn Read> = match file.as_ref().filter(|_| in_file > offset) {
            Some(mut file) => {
                file.seek(SeekFrom::Start(offset)).map_err(failed)?;
                let rest = file.take(in_file.min(self.end) - offset);
                Box::new(BufReader::with_capacity(READ_BYTES, rest).chain(&**buffer))
            }
            None => Box::new(&buffer[(offset - in_file) as usize..]),
        };
        Ok(Replay { input, left: self.end - offset, record: Vec::new(), arguments: Vec::new() })
    }
}

pub struct Replay<'a> {
    input: Box<dyn Read + 'a>,
    /// The bytes of the assertions that are still to come.
    pub left: u64,
    record: Vec<u8>,
    arguments: Vec<TermId>,
}

impl Replay<'_> {
    /// Reads the next assertion, and returns its term.
    pub fn next(&mut self, assertion: &mut Assertion, sorts: &Sorts) -> Result<Option<TermId>> {
        if self.left == 0 {
            return Ok(None);
        }
        let mut length = [0; 8];
        self.input.read_exact(&mut length).map_err(failed)?;
        self.record.resize(u64::from_le_bytes(length) as usize, 0);
        self.input.read_exact(&mut self.record).map_err(failed)?;
        self.left -= 8 + self.record.len() as u64;
        Ok(Some(Unpacker(&self.record).assertion(assertion, sorts, &mut self.arguments)))
    }
}

/// The heads that have no operand. Their tags follow those of the others.
const PLAIN: [Head; 8] = [
    Head::Let,
    Head::Forall,
    Head::Exists,
    Head::Lambda,
    Head::Match,
    Head::Annotated,
    Head::Case(None),
    Head::Pattern,
];
const BUILTIN: u8 = 0;
const SPELT: u8 = 1;
const SYMBOL: u8 = 2;
const TESTER: u8 = 3;
const CASE: u8 = 4;
const VARIABLE: u8 = 5;
const NUMBER: u8 = 6;
const BIT_VECTOR: u8 = 7;
const STRING: u8 = 8;
const BINDING: u8 = 9;
const FIRST_PLAIN: u8 = 10;

fn encode_head(out: &mut Vec<u8>, terms: &Terms, id: u32, term: &Term) {
    let with_number = |out: &mut Vec<u8>, tag: u8, number: u32| {
        out.push(tag);
        put(out, number);
    };
    let with_text = |out: &mut Vec<u8>, tag: u8, text: &[u8]| {
        out.push(tag);
        put_bytes(out, text);
    };
    match term.head {
        Head::Builtin(builtin, indices) if builtin.is_spelt() => {
            with_number(out, SPELT, builtin as u32);
            put_bytes(out, terms.identifier(indices));
        }
        Head::Builtin(builtin, indices) => {
            with_number(out, BUILTIN, builtin as u32);
            indices[..builtin.index_count()].iter().for_each(|&index| put(out, index));
        }
        Head::Symbol(symbol, _) => with_number(out, SYMBOL, symbol.0),
        Head::Tester(symbol) => with_number(out, TESTER, symbol.0),
        Head::Case(Some(symbol)) => with_number(out, CASE, symbol.0),
        Head::Variable(binding) => with_number(out, VARIABLE, id - binding.0),
        Head::Number(text) => with_text(out, NUMBER, terms.text(text)),
        Head::BitVector(text) => with_text(out, BIT_VECTOR, terms.text(text)),
        Head::String(text) => with_text(out, STRING, terms.text(text)),
        Head::Binding(name, _) if term.arguments.is_empty() => with_text(out, BINDING, terms.text(name)),
        Head::Binding(..) => with_text(out, BINDING, &[]),
        // Any attribute is read back as a pattern.
        head => out.push(FIRST_PLAIN + PLAIN.iter().position(|&plain| plain == head).unwrap_or(7) as u8),
    }
}

fn encode(out: &mut Vec<u8>, terms: &Terms, root: TermId, source_map: &SourceMap) {
    for number in [source_map.at.line, source_map.at.column, root.0.into(), terms.nodes().len() as u64] {
        put(out, number);
    }
    put_bytes(out, source_map.file.as_deref().unwrap_or_default().as_bytes());
    for (id, term) in (0u32..).zip(terms.nodes()) {
        encode_head(out, terms, id, term);
        let index = || 2 * term.sort.index().unwrap_or_default() as u64;
        put(out, term.sort.width().map_or_else(index, |width| 2 * u64::from(width) + 1));
        put(out, source_map.place(term.origin));
        put(out, terms.arguments(term).len() as u64);
        terms.arguments(term).iter().for_each(|argument| put(out, id - argument.0));
    }
    source_map.pack(out);
}

/// Reads what [`encode`] wrote.
impl Unpacker<'_> {
    fn assertion(mut self, assertion: &mut Assertion, sorts: &Sorts, arguments: &mut Vec<TermId>) -> TermId {
        let Assertion { terms, source_map } = assertion;
        terms.clear();
        source_map.at = Position { line: self.long(), column: self.long() };
        let (root, count, file) = (TermId(self.number()), self.number(), self.bytes());
        source_map.file = (!file.is_empty()).then(|| String::from_utf8_lossy(file).into());
        for id in 0..count {
            let head = self.head(id, terms);
            let sort = match self.long() {
                odd if odd % 2 == 1 => Sort::bit_vector((odd / 2) as u32),
                even => {
                    sorts.nth(even as usize / 2).expect("a sort lasts as long as an assertion that has it")
                }
            };
            let (origin, arity) = (Origin(self.number()), self.number());
            arguments.clear();
            arguments.extend((0..arity).map(|_| TermId(id - self.number())));
            terms.add(head, sort, arguments, origin);
        }
        source_map.bytes.clear();
        source_map.bytes.extend_from_slice(self.0);
        root
    }

    #[inline(always)]
    fn head(&mut self, id: u32, terms: &mut Terms) -> Head {
        match self.number() as u8 {
            BUILTIN => {
                let (builtin, mut indices) = (Builtin::ALL[self.number() as usize], [0; 2]);
                indices[..builtin.index_count()].fill_with(|| self.number());
                Head::Builtin(builtin, indices)
            }
            SPELT => {
                Head::Builtin(Builtin::ALL[self.number() as usize], terms.store_identifier(self.bytes()))
            }
            SYMBOL => Head::Symbol(SymbolId(self.number()), List::default()),
            TESTER => Head::Tester(SymbolId(self.number())),
            CASE => Head::Case(Some(SymbolId(self.number()))),
            VARIABLE => Head::Variable(TermId(id - self.number())),
            NUMBER => Head::Number(terms.store_text(self.bytes())),
            BIT_VECTOR => Head::BitVector(terms.store_text(self.bytes())),
            STRING => Head::String(terms.store_text(self.bytes())),
            BINDING => Head::Binding(terms.store_text(self.bytes()), Sort::BOOL),
            plain => PLAIN[usize::from(plain - FIRST_PLAIN)],
        }
    }
}
