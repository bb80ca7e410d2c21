//! How SMT-LIB writes names and values, and how an indexed identifier comes apart.

use std::ops::Range;

use super::word;
use crate::diagnostic::nearest;
use crate::source::Language;
use crate::syntax::{Form, NodeKind, Statement, is_simple};

/// Appends a symbol, between bars if `version` needs them.
pub fn write_symbol(out: &mut Vec<u8>, name: &[u8], version: Language) {
    if is_simple(name) && word::reserved(name, version).is_none() {
        out.extend_from_slice(name);
    } else {
        out.push(b'|');
        out.extend_from_slice(name);
        out.push(b'|');
    }
}

/// Appends a simple symbol, or `(_ name index ...)` if it has indices.
#[inline]
pub fn write_identifier(out: &mut Vec<u8>, name: &[u8], indices: &[u32]) {
    if indices.is_empty() {
        return out.extend_from_slice(name);
    }
    out.extend_from_slice(b"(_ ");
    out.extend_from_slice(name);
    for &index in indices {
        out.push(b' ');
        out.extend_from_slice(lexical_core::write(
            index,
            &mut [0; <u32 as lexical_core::FormattedSize>::FORMATTED_SIZE_DECIMAL],
        ));
    }
    out.push(b')');
}

/// Appends a node that has no children.
pub fn write_atom(out: &mut Vec<u8>, kind: NodeKind, text: &[u8], version: Language) {
    match kind {
        NodeKind::Symbol | NodeKind::Quoted | NodeKind::Binding => write_symbol(out, text, version),
        NodeKind::String => {
            out.push(b'"');
            out.extend(bstr::ByteSlice::replace(text, "\"", "\"\""));
            out.push(b'"');
        }
        _ => out.extend_from_slice(text),
    }
}

/// Appends the parsed term that `nodes` are.
pub fn write_term(out: &mut Vec<u8>, parsed: &Statement, nodes: Range<usize>, version: Language) {
    // For each node to come, what stands before it and how many lists it ends. The last is the next.
    let mut pending: Vec<(&str, usize)> = vec![("", 0)];
    for &node in &parsed.nodes[nodes] {
        let (before, closers) = pending.pop().unwrap_or_default();
        let (arity, is_keyword) = (node.arity as usize, node.kind == NodeKind::Keyword);
        let mut children = vec![(" ", 0); arity];
        let mut enclosed = usize::from(arity > 0 && !is_keyword);
        out.extend(before.bytes());
        match (node.kind, &mut children[..]) {
            (NodeKind::Form(Form::As), [_, sort, _, ..]) => {
                out.push(b'(');
                sort.1 = 1;
            }
            (NodeKind::Form(Form::Let | Form::Forall | Form::Exists | Form::Lambda), [list @ .., _])
            | (NodeKind::Form(Form::Match), [_, list @ ..])
                if !list.is_empty() =>
            {
                (list[0].0, list[list.len() - 1].1) = (" (", 1);
            }
            (NodeKind::Symbol, [list @ .., _, _])
                if !list.is_empty() && parsed.text(node) == b"set.comprehension" =>
            {
                (list[0].0, list[list.len() - 1].1) = (" (", 1);
            }
            (NodeKind::Form(Form::Case), [pattern, _]) => pattern.0 = "",
            (NodeKind::Form(Form::Loose), [only]) => (only.0, enclosed) = ("", 0),
            (NodeKind::Form(Form::Pattern), terms) => {
                out.extend(b":pattern ");
                terms.iter_mut().take(1).for_each(|first| first.0 = "");
                enclosed = 1;
            }
            _ => {}
        }
        out.extend(std::iter::repeat_n(b'(', enclosed));
        match node.kind {
            NodeKind::Form(Form::Case | Form::Pattern | Form::Loose) => {}
            NodeKind::Form(form) => out.extend(form.name().bytes()),
            kind => write_atom(out, kind, parsed.text(node), version),
        }
        match children.last_mut() {
            Some(last) => last.1 += closers + enclosed,
            None => out.extend(std::iter::repeat_n(b')', closers + enclosed)),
        }
        pending.extend(children.into_iter().rev());
    }
}

/// Whether `text` is one whole list, so that writing it cannot end a command or start another.
pub fn is_list(text: &[u8]) -> bool {
    let (mut depth, mut closer) = (0usize, None);
    for (index, &byte) in text.iter().enumerate() {
        match (closer, byte) {
            (Some(awaited), _) => closer = (byte != awaited).then_some(awaited),
            (_, b'(') => depth += 1,
            (_, b';') => return false,
            _ if depth == 0 => return false,
            (_, b')') if depth == 1 => return index + 1 == text.len(),
            (_, b')') => depth -= 1,
            (_, b'"' | b'|') => closer = Some(byte),
            _ => {}
        }
    }
    false
}

/// The command of SMT-LIB that `name` may be a misspelling of.
pub fn nearest_command(name: &[u8]) -> Option<&'static [u8]> {
    nearest(name, word::commands().map(|kind| kind.name().as_bytes()))
}

/// An index of an indexed identifier, or its name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Index<'a> {
    /// Without bars.
    pub text: &'a [u8],
    pub is_quoted: bool,
}

impl<'a> Index<'a> {
    /// The digits, if it is a numeral.
    #[inline]
    pub fn numeral(self) -> Option<&'a [u8]> {
        let is_numeral = !self.is_quoted && !self.text.is_empty() && self.text.iter().all(u8::is_ascii_digit);
        is_numeral.then_some(self.text)
    }
}

/// `(_ name index+)`, taken apart. No theory of the standard has a symbol with more than two indices.
#[derive(Clone, Copy, Debug)]
pub struct Indexed<'a> {
    pub name: &'a [u8],
    /// How many indices there are.
    pub count: usize,
    /// The first two.
    pub indices: [Index<'a>; 2],
}

impl<'a> Indexed<'a> {
    /// Reads the text of a [`NodeKind::Group`].
    #[inline]
    pub fn parse(group: &'a [u8]) -> Option<Indexed<'a>> {
        let mut rest = group.strip_prefix(b"(_")?.strip_suffix(b")")?;
        let mut indexed =
            Indexed { name: next_index(&mut rest)?.text, count: 0, indices: Default::default() };
        while !rest.is_empty() {
            let index = next_index(&mut rest)?;
            if let Some(slot) = indexed.indices.get_mut(indexed.count) {
                *slot = index;
            }
            indexed.count += 1;
        }
        Some(indexed)
    }

    /// The name and all the indices of a [`NodeKind::Group`].
    pub fn all(group: &'a [u8]) -> Option<(&'a [u8], Vec<Index<'a>>)> {
        let mut rest = group.strip_prefix(b"(_")?.strip_suffix(b")")?;
        let (name, mut indices) = (next_index(&mut rest)?.text, Vec::new());
        while !rest.is_empty() {
            indices.push(next_index(&mut rest)?);
        }
        Some((name, indices))
    }
}

#[inline(always)]
fn next_index<'a>(rest: &mut &'a [u8]) -> Option<Index<'a>> {
    let (is_quoted, tail) = match *rest {
        [b' ', b'|', tail @ ..] => (true, tail),
        [b' ', tail @ ..] => (false, tail),
        _ => return None,
    };
    let closer = if is_quoted { b'|' } else { b' ' };
    let length = tail.iter().position(|&byte| byte == closer).unwrap_or(tail.len());
    *rest = tail.get(length + usize::from(is_quoted)..)?;
    Some(Index { text: &tail[..length], is_quoted })
}
