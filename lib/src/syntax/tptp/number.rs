//! The spelling of numbers.

/// A number, taken apart. All its parts are digits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Number<'a> {
    pub is_negative: bool,
    pub whole: &'a [u8],
    pub denominator: Option<&'a [u8]>,
    pub fraction: Option<&'a [u8]>,
    /// With whether it is negative.
    pub exponent: Option<(bool, &'a [u8])>,
}

fn sign(rest: &mut &[u8]) -> bool {
    let is_negative = rest.starts_with(b"-");
    *rest = &rest[usize::from(is_negative || rest.starts_with(b"+"))..];
    is_negative
}

fn digits<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
    rest.split_off(..length).filter(|digits| !digits.is_empty())
}

fn mark(rest: &mut &[u8], mark: u8) -> bool {
    rest.first().is_some_and(|first| first.eq_ignore_ascii_case(&mark)) && rest.split_off_first().is_some()
}

impl<'a> Number<'a> {
    /// Reads the whole of `text` as an `<integer>`, a `<rational>` or a `<real>`.
    pub fn parse(mut text: &'a [u8]) -> Option<Number<'a>> {
        let rest = &mut text;
        let mut number = Number { is_negative: sign(rest), whole: digits(rest)?, ..Number::default() };
        if mark(rest, b'/') {
            number.denominator = Some(digits(rest).filter(|digits| digits[0] != b'0')?);
        } else {
            if mark(rest, b'.') {
                number.fraction = Some(digits(rest)?);
            }
            if mark(rest, b'e') {
                number.exponent = Some((sign(rest), digits(rest)?));
            }
        }
        // Only `<decimal_exponent>` takes leading zeros, and only without a point.
        let is_padded = matches!(number.whole, [b'0', _, ..]);
        let may_be_padded = number.exponent.is_some() && number.fraction.is_none();
        (rest.is_empty() && (may_be_padded || !is_padded)).then_some(number)
    }

    pub fn is_real(&self) -> bool {
        self.fraction.is_some() || self.exponent.is_some()
    }
}
