//! The assertions that a query has yet to judge: in memory while they are few, and then in a temporary file.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom, Write};

use super::code::PackedSourceMap;
use super::packing::{Unpacker, put, put_bytes};
use crate::diagnostic::{Diagnostic, Result};
use crate::ir::{Builtin, Head, List, Sort, Sorts, SymbolId, TermId, Terms};
use crate::source::{Origin, Position, SourceMap};

const IN_MEMORY: usize = 256 * 1024;

#[derive(Default)]
pub struct Backlog {
    /// It has no name, so nothing is left behind however the process ends.
    file: Option<File>,
    /// How much of the file is in use. The buffer follows that.
    written: u64,
    buffer: Vec<u8>,
    /// The assertion levels that have any, each with the offset of its first.
    levels: Vec<(u64, u64)>,
}

/// An assertion that has been read back, without the attributes and sort arguments that evaluation ignores.
#[derive(Default)]
pub struct Assertion {
    pub terms: Terms,
    pub source_map: PackedSourceMap,
}

fn failed(error: io::Error) -> Diagnostic {
    Diagnostic::unwritable(&format!("a temporary file in {}", std::env::temp_dir().display()), &error)
}

impl Backlog {
    pub fn is_empty(&self) -> bool {
        self.levels.is_empty()
    }

    /// The offset of the next assertion to be pushed.
    pub fn end(&self) -> u64 {
        self.written + self.buffer.len() as u64
    }

    pub fn push(&mut self, level: u64, terms: &Terms, root: TermId, source_map: &SourceMap) -> Result<()> {
        let start = self.buffer.len();
        if self.levels.last().is_none_or(|&(last, _)| last < level) {
            self.levels.push((level, self.written + start as u64));
        }
        self.buffer.extend([0; 8]);
        encode(&mut self.buffer, terms, root, source_map);
        let length = (self.buffer.len() - start - 8) as u64;
        self.buffer[start..start + 8].copy_from_slice(&length.to_le_bytes());
        if self.buffer.len() >= IN_MEMORY {
            let file = match &mut self.file {
                Some(file) => file,
                none => none.insert(tempfile::tempfile().map_err(failed)?),
            };
            file.seek(SeekFrom::Start(self.written))
                .and_then(|_| file.write_all(&self.buffer))
                .map_err(failed)?;
            self.written += self.buffer.len() as u64;
            self.buffer.clear();
        }
        Ok(())
    }

    /// Forgets the assertions of `level` and of those above it.
    pub fn forget_from(&mut self, level: u64) {
        while let Some((_, offset)) = self.levels.pop_if(|(last, _)| *last >= level) {
            self.written = self.written.min(offset);
            self.buffer.truncate((offset - self.written) as usize);
        }
    }

    /// Reads back the assertions from the one at `offset` on.
    pub fn replay(&self, offset: u64) -> Result<Replay<'_>> {
        let input: Box<dyn Read> = match self.file.as_ref().filter(|_| self.written > offset) {
            Some(mut file) => {
                file.seek(SeekFrom::Start(offset)).map_err(failed)?;
                let rest = file.take(self.written - offset);
                Box::new(BufReader::with_capacity(IN_MEMORY / 4, rest).chain(&*self.buffer))
            }
            None => Box::new(&self.buffer[(offset - self.written) as usize..]),
        };
        Ok(Replay { input, left: self.end() - offset, record: Vec::new(), arguments: Vec::new() })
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

fn encode(out: &mut Vec<u8>, terms: &Terms, root: TermId, source_map: &SourceMap) {
    [source_map.at.line, source_map.at.column, root.0.into(), terms.nodes().len() as u64]
        .into_iter()
        .for_each(|n| put(out, n));
    put_bytes(out, source_map.file.as_deref().unwrap_or_default().as_bytes());
    for (id, term) in (0u32..).zip(terms.nodes()) {
        let mut with_number = |tag: u8, number: u32| {
            out.push(tag);
            put(out, number);
        };
        let text = match term.head {
            Head::Number(text) => Some((NUMBER, terms.text(text))),
            Head::BitVector(text) => Some((BIT_VECTOR, terms.text(text))),
            Head::String(text) => Some((STRING, terms.text(text))),
            Head::Binding(name, _) if terms.arguments(term).is_empty() => Some((BINDING, terms.text(name))),
            Head::Binding(..) => Some((BINDING, &[][..])),
            head => {
                match head {
                    Head::Builtin(builtin, indices) if builtin.is_spelt() => {
                        with_number(SPELT, builtin as u32);
                        put_bytes(out, terms.identifier(indices));
                    }
                    Head::Builtin(builtin, indices) => {
                        with_number(BUILTIN, builtin as u32);
                        indices[..builtin.index_count()].iter().for_each(|&index| put(out, index));
                    }
                    Head::Symbol(symbol, _) => with_number(SYMBOL, symbol.0),
                    Head::Tester(symbol) => with_number(TESTER, symbol.0),
                    Head::Case(Some(symbol)) => with_number(CASE, symbol.0),
                    Head::Variable(binding) => with_number(VARIABLE, id - binding.0),
                    // Any attribute is read back as a pattern.
                    _ => out
                        .push(FIRST_PLAIN + PLAIN.iter().position(|&plain| plain == head).unwrap_or(7) as u8),
                }
                None
            }
        };
        if let Some((tag, text)) = text {
            out.push(tag);
            put_bytes(out, text);
        }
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
