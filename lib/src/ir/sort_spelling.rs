//! How sorts are spelt: their identifiers, and whole sorts in messages and in names.

use super::{Signature, Sort, SortConstructor, base_name};
use crate::diagnostic::Quoted;
use crate::source::Language;
use crate::syntax::smtlib::spelling::{write_identifier, write_symbol};

/// More than a message shows, and a bound on the work for a sort of exponential size.
const MAX_LENGTH: usize = 400;

/// A sort symbol with its indices.
#[derive(Clone, Copy)]
pub struct Identifier<'a> {
    pub name: &'a [u8],
    /// No sort has the index 0, so that fills the unused places.
    indices: [u32; 2],
}

impl Identifier<'_> {
    pub fn indices(&self) -> &[u32] {
        &self.indices[..self.indices.iter().filter(|&&index| index > 0).count()]
    }

    /// Appends `Int` or `(_ BitVec 8)`. A name that the script has chosen may need quoting instead.
    pub fn write(self, out: &mut Vec<u8>) {
        write_identifier(out, self.name, self.indices());
    }
}

impl Signature {
    /// The sort as it was spelt, in backticks, and what it stands for if that differs.
    pub fn describe(&self, sort: Sort) -> String {
        let spelt = Quoted(&self.spell(sort)).to_string();
        match self.sorts.canonical(sort) {
            canonical if canonical == sort => spelt,
            canonical => format!("{spelt} (that is, {})", Quoted(&self.spell(canonical))),
        }
    }

    /// `name[Int,List[Color]]`, or just `name` if there are no `sorts`. It is cut short if it gets long.
    pub fn instance_name(&self, name: &[u8], sorts: &[Sort]) -> Vec<u8> {
        let mut out = base_name(name).to_vec();
        let (limit, mut open) = (out.len() + MAX_LENGTH / 2, vec![(sorts, 0)]);
        while let Some((sorts, next)) = open.last_mut() {
            let Some(&sort) = sorts.get(*next) else {
                out.extend((*next > 0).then_some(b']'));
                open.pop();
                continue;
            };
            if out.len() > limit {
                out.extend_from_slice(b"...");
                break;
            }
            out.push(if *next == 0 { b'[' } else { b',' });
            *next += 1;
            let identifier = self.sort_identifier(sort);
            out.extend_from_slice(base_name(identifier.name));
            out.extend(
                identifier
                    .indices()
                    .iter()
                    .map(|index| index.to_string())
                    .collect::<Vec<_>>()
                    .join("_")
                    .bytes(),
            );
            open.push((self.sorts.arguments(sort), 0));
        }
        out
    }

    /// The identifier at the top of a sort.
    pub fn sort_identifier(&self, sort: Sort) -> Identifier<'_> {
        let (name, indices) = match self.sorts.constructor(sort) {
            SortConstructor::BitVec(width) => (&b"BitVec"[..], [width, 0]),
            SortConstructor::Float(exponent, significand) => (&b"FloatingPoint"[..], [exponent, significand]),
            SortConstructor::Symbol(id) | SortConstructor::Alias(id) => (&*self.sort_symbol(id).name, [0; 2]),
            SortConstructor::Parameter(index) => (self.sorts.parameter_name(index), [0; 2]),
            SortConstructor::Declared(index) => (self.sorts.declared_identifier(index), [0; 2]),
            named => (named.name().unwrap_or_default().as_bytes(), [0; 2]),
        };
        Identifier { name, indices }
    }

    fn spell(&self, sort: Sort) -> Vec<u8> {
        let (mut out, mut pending) = (Vec::new(), vec![Some(sort)]);
        while let Some(step) = pending.pop().filter(|_| out.len() < MAX_LENGTH) {
            let Some(sort) = step else {
                out.push(b')');
                continue;
            };
            if !out.is_empty() {
                out.push(b' ');
            }
            let arguments = self.sorts.arguments(sort);
            if !arguments.is_empty() {
                out.push(b'(');
                pending.push(None);
                pending.extend(arguments.iter().rev().copied().map(Some));
            }
            let identifier = self.sort_identifier(sort);
            match self.sorts.constructor(sort) {
                // A sort that inference has not settled is named with its bars.
                SortConstructor::Symbol(_) | SortConstructor::Alias(_) | SortConstructor::Parameter(_)
                    if !identifier.name.starts_with(b"|?") =>
                {
                    write_symbol(&mut out, identifier.name, Language::Smtlib27)
                }
                _ => identifier.write(&mut out),
            }
        }
        out
    }
}
