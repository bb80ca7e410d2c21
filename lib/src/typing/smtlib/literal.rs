//! The literals of arithmetic, bit-vectors and strings.

use bstr::ByteSlice;
use num_bigint::BigUint;

use super::{Checker, Dialect, State};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Builtin, Head, Sort, TermId};
use crate::source::{Origin, scan};
use crate::syntax::smtlib::spelling::Index;
use crate::syntax::{Node, NodeKind};

/// Converting a numeral takes quadratic time. Only one within a digit of its width's limit is converted.
const MAX_CONVERTED_DIGITS: usize = 1_000_000;

impl State {
    /// A typed stream has a bare point after a numeral that is a real.
    #[inline(always)]
    pub(super) fn numeral_sort(&self) -> Sort {
        if self.real_numerals && self.dialect != Dialect::Explicit { Sort::REAL } else { Sort::INT }
    }
}

/// Whether the numeral that `padded` starts with has no leading zero, as only an edited stream's may have.
#[inline(always)]
pub(super) fn plain_numeral(padded: &[u8], length: usize) -> bool {
    length == 1 || padded[0] != b'0'
}

/// How many bytes of a decimal its term keeps, unless it is one that needs a diagnostic.
#[inline(always)]
pub(super) fn plain_decimal(text: &[u8], dialect: Dialect) -> Option<usize> {
    match text {
        [b'0', b'0'..=b'9', ..] => None,
        [digits @ .., b'.'] => (dialect == Dialect::Explicit).then_some(digits.len()),
        _ => Some(text.len()),
    }
}

/// The digits, their number and the sort of the group that `padded` starts with, if that is a `(_ bvN width)`
/// with too few digits to overflow.
#[inline(always)]
pub(super) fn plain_bits(padded: &[u8], length: usize) -> Option<(&[u8], usize, Sort)> {
    let digits = padded.strip_prefix(b"(_ bv")?;
    let count = scan::digits(digits);
    let [b' ', width @ .., b')'] = padded.get(padded.len() - digits.len() + count..length)? else {
        return None;
    };
    let add = |sum: u32, digit: &u8| digit.is_ascii_digit().then(|| sum * 10 + u32::from(digit - b'0'));
    let width = Some(width).filter(|width| width.len() < 9)?.iter().try_fold(0, add)?;
    let fits =
        count > 0 && width > 0 && (count * 10 <= width as usize * 3 || surely_fits(&digits[..count], width));
    (fits && plain_numeral(digits, count)).then(|| (digits, count, Sort::bit_vector(width)))
}

impl Checker<'_> {
    #[inline]
    pub(super) fn number(&mut self, origin: Origin, node: Node) -> Result<TermId> {
        let text = self.parsed.text(node);
        if let [b'0', b'0'..=b'9', ..] = text {
            return Err(self.malformed(origin, "a number with no leading zero"));
        }
        if text.ends_with(b".") {
            self.check_literal(origin)?;
        }
        Ok(self.digits(text, node.kind, origin))
    }

    /// Checks that a node is no literal that only a solver has.
    pub(super) fn check_literal(&mut self, origin: Origin) -> Result<()> {
        let (text, span) = (self.text(origin), self.span(origin));
        let owner = match self.parsed.node(origin).kind {
            NodeKind::SolverLiteral => "cvc5",
            NodeKind::Decimal if text.ends_with(b".") => "z3",
            _ => return Ok(()),
        };
        self.tolerate(Code::SyntaxExtension, || {
            let message =
                format!("{} is not a token of the standard, but a literal of {owner}", Quoted(text));
            Diagnostic::new(Code::Lexing, message).at(span)
        })
    }

    /// `#f3m7` or `1/3`.
    pub(super) fn solver_literal(&mut self, text: &[u8], origin: Origin) -> Result<TermId> {
        self.check_literal(origin)?;
        if let Some((value, order)) = text.strip_prefix(b"#f").and_then(|pair| pair.split_once_str("m")) {
            let field =
                self.script.signature.sorts.of_extension(&[b"(_ FiniteField ", order, b")"].concat(), &[]);
            let field = field.map_err(|error| error.at(self.span(origin)))?;
            return self.apply_declared(
                &[b"ff", value].concat(),
                Some(field),
                origin,
                self.state.values.len(),
            );
        }
        let operands: Vec<TermId> =
            text.split_str("/").map(|it| self.digits(it, NodeKind::Decimal, origin)).collect();
        self.build(Builtin::RealDiv, &operands, origin)
    }

    #[inline]
    pub(super) fn digits(&mut self, text: &[u8], kind: NodeKind, origin: Origin) -> TermId {
        let sort = if kind == NodeKind::Decimal { Sort::REAL } else { self.state.numeral_sort() };
        let text = self.statement.terms.store_text(text.strip_suffix(b".").unwrap_or(text));
        self.add_leaf(Head::Number(text), sort, origin)
    }

    #[inline]
    pub(super) fn bits(&mut self, origin: Origin, node: Node) -> Result<TermId> {
        let width = u64::from(node.text.len - 2) * if node.kind == NodeKind::Hexadecimal { 4 } else { 1 };
        let sort = Sort::of_width(width).map_err(|error| error.at(self.span(origin)))?;
        let text = self.statement.terms.store_text(self.parsed.text(node));
        Ok(self.add_leaf(Head::BitVector(text), sort, origin))
    }

    /// `(_ bvDIGITS width)`
    pub(super) fn decimal_bits(&mut self, digits: &[u8], width: u32, origin: Origin) -> Result<TermId> {
        let mut digits = digits;
        let sort = Sort::of_width(width.into()).map_err(|error| error.at(self.span(origin)))?;
        while let [b'0', rest @ ..] = digits
            && !rest.is_empty()
        {
            digits = rest;
        }
        let reduced;
        if !surely_fits(digits, width) {
            if digits.len() > MAX_CONVERTED_DIGITS {
                return Err(self.error(
                    Code::LimitReached,
                    origin,
                    format!("this literal has more than {MAX_CONVERTED_DIGITS} digits"),
                ));
            }
            let value = BigUint::parse_bytes(digits, 10).unwrap_or_default();
            if value.bits() > width.into() {
                let message =
                    format!("{} does not fit in {width} bits; solvers drop the bits above", Quoted(digits));
                let error = self.error(Code::WideLiteral, origin, message);
                self.tolerate(Code::WideLiteral, || error)?;
                reduced = (value % (BigUint::from(1u8) << width)).to_string();
                digits = reduced.as_bytes();
            }
        }
        let text = self.statement.terms.store_text(digits);
        Ok(self.add_leaf(Head::BitVector(text), sort, origin))
    }

    pub(super) fn string(&mut self, origin: Origin) -> Result<TermId> {
        let (text, source_map) = (self.text(origin), &self.parsed.source_map);
        if let Some(index) = text.iter().position(|byte| !(b' '..=b'~').contains(byte)) {
            self.tolerate(Code::InvalidStringCharacter, || {
                let character = &text[index..][..bstr::decode_utf8(&text[index..]).1];
                let message = format!(
                    "a string constant has only printable ASCII, but this one has {}",
                    Quoted(character)
                );
                Diagnostic::new(Code::InvalidStringCharacter, message)
                    .at(source_map.span(origin))
                    .hint("write other characters as `\\u{e9}`")
            })?;
        }
        let text = self.statement.terms.store_text(text);
        Ok(self.add_leaf(Head::String(text), Sort::STRING, origin))
    }

    /// `(_ char #xH)`, which is the string `"\u{H}"`.
    pub(super) fn character(&mut self, index: Index, origin: Origin) -> Result<TermId> {
        let is_hexadecimal =
            !index.is_quoted && NodeKind::of_number(index.text) == Some(NodeKind::Hexadecimal);
        match index.text {
            [_, _, digits @ ..]
                if is_hexadecimal && (digits.len() < 5 || (digits.len() == 5 && digits[0] <= b'2')) =>
            {
                let text = self.statement.terms.store_text(&[b"\\u{", digits, b"}"].concat());
                Ok(self.add_leaf(Head::String(text), Sort::STRING, origin))
            }
            _ => Err(self.index_error(
                Code::BadIndex,
                origin,
                "the index of `char` is a hexadecimal from #x0 to #x2FFFF",
            )),
        }
    }
}

/// Whether the number is below 2^`width`, as far as its first digits and their count tell.
#[inline]
fn surely_fits(digits: &[u8], width: u32) -> bool {
    const EXACT_DIGITS: usize = 19;
    let (first, rest) = digits.split_at(digits.len().min(EXACT_DIGITS));
    let leading = first.iter().fold(0u64, |value, digit| value * 10 + u64::from(digit - b'0'));
    if rest.is_empty() {
        return u64::BITS - leading.leading_zeros() <= width;
    }
    const ROUNDING_MARGIN: f64 = 1e-5;
    (leading as f64).log2() + rest.len() as f64 * std::f64::consts::LOG2_10 + ROUNDING_MARGIN
        < f64::from(width)
}
