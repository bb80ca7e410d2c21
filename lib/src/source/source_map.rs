//! Where a statement and each of its nodes stand, and how that is packed for the stream.

use std::cell::OnceCell;
use std::ops::Range;
use std::sync::Arc;

use super::{Position, Span, block};

/// The index of the parsed node that something comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin(pub u32);

impl Origin {
    /// The statement as a whole.
    pub const STATEMENT: Origin = Origin(u32::MAX);
}

/// Offsets from the start of a statement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extent {
    pub start: u32,
    pub end: u32,
}

#[derive(Clone, Debug, Default)]
struct Layout {
    length: u32,
    line_starts: Vec<u32>,
    /// The names that do not stand bare and straight after their node's opening parenthesis, by node.
    heads: Vec<(u32, Extent)>,
    nodes: Vec<Extent>,
}

/// The places of one statement. Those read from a stream stay packed until a diagnostic needs one.
#[derive(Clone, Debug, Default)]
pub struct SourceMap {
    pub at: Position,
    /// The file that the statement is in, where that is not the script's own.
    pub file: Option<Arc<str>>,
    /// In a typed record: the nodes from which on places are counted anew, each with the place it has.
    pub moves: Vec<(u32, u32)>,
    layout: Layout,
    packed: Vec<u8>,
    unpacked: OnceCell<Layout>,
}

impl SourceMap {
    /// The places of a statement that has no text of its own.
    pub fn only(at: Position) -> SourceMap {
        SourceMap { at, ..SourceMap::default() }
    }

    /// Where the statement starts, without the places of its parts.
    pub fn start(&self) -> SourceMap {
        SourceMap { file: self.file.clone(), ..SourceMap::only(self.at) }
    }

    /// The places of one tree, as if it were a statement. Its nodes keep their origins.
    pub fn part(&self, tree: Range<u32>) -> SourceMap {
        let (Layout { line_starts, heads, nodes, .. }, whole) =
            (self.layout(), self.extent(Origin(tree.start)));
        let moved = |offset: u32| offset.saturating_sub(whole.start);
        let extent = |Extent { start, end }| Extent { start: moved(start), end: moved(end) };
        let line_starts_to = |offset| line_starts.partition_point(|&start| start <= offset);
        let heads = &heads[heads.partition_point(|&(node, _)| node < tree.start)..];
        let heads = heads.iter().take_while(|(node, _)| tree.contains(node));
        let nodes = nodes.get(tree.start as usize..tree.end as usize).unwrap_or_default();
        let layout = Layout {
            length: moved(whole.end),
            line_starts: line_starts[line_starts_to(whole.start)..line_starts_to(whole.end)]
                .iter()
                .copied()
                .map(moved)
                .collect(),
            heads: heads.map(|&(node, head)| (node - tree.start, extent(head))).collect(),
            nodes: nodes.iter().copied().map(extent).collect(),
        };
        SourceMap { at: self.span_of(whole).start, moves: vec![(tree.start, 0)], layout, ..self.start() }
    }

    /// Adds the places of a later statement, and gives the origin that its first node has here. None if it is
    /// in another file, or so far on that the lines between would take much room.
    pub fn append(&mut self, later: &SourceMap) -> Option<u32> {
        const MAX_LINES: u64 = 1 << 18;
        if !self.packed.is_empty() {
            self.layout = unpack(&std::mem::take(&mut self.packed));
        }
        let (own, added) = (&mut self.layout, later.layout());
        let lines = later.at.line.checked_sub(self.at.line).filter(|&lines| lines < MAX_LINES)? as usize;
        if later.file != self.file || lines < own.line_starts.len() || !later.moves.is_empty() {
            return None;
        }
        // The lines between count as empty ones.
        let last = own.line_starts.last().copied();
        let free = own.length.max(last.unwrap_or(0)).checked_add(1)?;
        let (line_start, column) = match last {
            _ if lines > own.line_starts.len() => (free, 1),
            Some(last) => (last, 1),
            None => (0, self.at.column),
        };
        let shift = line_start.checked_add(later.at.column.checked_sub(column)?.try_into().ok()?)?;
        own.length = shift.checked_add(added.length)?;
        own.line_starts.resize(lines, free);
        let moved = |offset: u32| offset.saturating_add(shift);
        let extent = |Extent { start, end }| Extent { start: moved(start), end: moved(end) };
        let first = own.nodes.len() as u32;
        own.line_starts.extend(added.line_starts.iter().copied().map(moved));
        own.heads.extend(added.heads.iter().map(|&(node, head)| (node.saturating_add(first), extent(head))));
        own.nodes.extend(added.nodes.iter().copied().map(extent));
        Some(first)
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.layout.heads.clear();
        self.layout.nodes.clear();
        self.moves.clear();
        self.packed.clear();
        if self.unpacked.get().is_some() {
            self.drop_unpacked();
        }
    }

    #[cold]
    fn drop_unpacked(&mut self) {
        self.unpacked.take();
    }

    #[inline(always)]
    pub fn push(&mut self, extent: Extent) {
        self.layout.nodes.push(extent);
    }

    #[inline(always)]
    pub fn close(&mut self, node: Origin, end: u32) {
        self.layout.nodes[node.0 as usize].end = end;
    }

    /// Records where the name of `node` stands. Nodes must come in order.
    pub fn set_head(&mut self, node: Origin, extent: Extent) {
        self.layout.heads.push((node.0, extent));
    }

    #[inline(always)]
    pub(super) fn finish(&mut self, at: Position, length: u32, line_starts: &[u32]) {
        self.at = at;
        self.layout.length = length;
        self.layout.line_starts.clear();
        if !line_starts.is_empty() {
            self.layout.line_starts.extend_from_slice(line_starts);
        }
    }

    pub(super) fn map_offsets(&mut self, map: impl Fn(u32) -> u32) {
        let Layout { length, line_starts, heads, nodes } = &mut self.layout;
        for offset in line_starts.iter_mut().chain([length]) {
            *offset = map(*offset);
        }
        for extent in nodes.iter_mut().chain(heads.iter_mut().map(|(_, extent)| extent)) {
            *extent = Extent { start: map(extent.start), end: map(extent.end) };
        }
    }

    /// Takes the places as a stream has them. Any bytes will do: nonsense gives nonsensical places.
    #[inline(always)]
    pub fn set_packed(&mut self, at: Position, packed: &[u8]) {
        self.at = at;
        self.layout.length = 1;
        self.layout.line_starts.clear();
        self.packed.extend_from_slice(packed);
    }

    /// Appends the packed form, which needs no escaping in JSON. `dl-stream(5)` specifies it.
    #[inline]
    pub fn pack(&self, out: &mut Vec<u8>) {
        if !self.packed.is_empty() {
            return out.extend_from_slice(&self.packed);
        }
        let Layout { length, line_starts, heads, nodes } = &self.layout;
        put(out, *length);
        put(out, line_starts.len() as u32);
        let mut previous = 0;
        for &start in line_starts {
            put(out, start - previous);
            previous = start;
        }
        put(out, heads.len() as u32);
        for &(node, Extent { start, end }) in heads {
            [node, start, end - start].into_iter().for_each(|number| put(out, number));
        }
        previous = 0;
        for &Extent { start, end } in nodes {
            match [start.wrapping_sub(previous), end - start] {
                pair @ [..FINAL_DIGITS, ..FINAL_DIGITS] => {
                    block::append_all(out, &[FINAL + pair[0] as u8, FINAL + pair[1] as u8])
                }
                pair => pair.into_iter().for_each(|number| put(out, number)),
            }
            previous = start;
        }
    }

    fn layout(&self) -> &Layout {
        if self.packed.is_empty() { &self.layout } else { self.unpacked.get_or_init(|| unpack(&self.packed)) }
    }

    /// The index of the place that `origin` has among the packed ones.
    #[inline(always)]
    pub fn place(&self, origin: Origin) -> u32 {
        if self.moves.is_empty() || origin == Origin::STATEMENT {
            return origin.0;
        }
        match self.moves.partition_point(|&(node, _)| node <= origin.0) {
            0 => origin.0,
            count => {
                let (node, place) = self.moves[count - 1];
                place.wrapping_add(origin.0.wrapping_sub(node))
            }
        }
    }

    fn extent(&self, origin: Origin) -> Extent {
        let layout = self.layout();
        layout
            .nodes
            .get(self.place(origin) as usize)
            .copied()
            .unwrap_or(Extent { start: 0, end: layout.length })
    }

    fn span_of(&self, Extent { start, end }: Extent) -> Span {
        let line_starts = &self.layout().line_starts;
        Span { start: self.at.advanced(start, line_starts), end: self.at.advanced(end, line_starts) }
    }

    /// The node with all that is under it.
    pub fn span(&self, origin: Origin) -> Span {
        self.span_of(self.extent(origin))
    }

    /// The name of a node that has children. It is `width` long, and `lead` into the node unless recorded.
    pub fn head(&self, origin: Origin, lead: u32, width: u32) -> Span {
        let heads = &self.layout().heads;
        self.span_of(match heads.binary_search_by_key(&self.place(origin), |&(node, _)| node) {
            Ok(index) => heads[index].1,
            Err(_) => {
                let start = self.extent(origin).start.saturating_add(lead);
                Extent { start, end: start.saturating_add(width) }
            }
        })
    }
}

/// A number's last digit is one of `FINAL_DIGITS` from `FINAL`; those before it, one of 32 from `LEADING`.
const FINAL: u8 = b'(';
const FINAL_DIGITS: u32 = 52;
const LEADING: u8 = b'^';

#[inline(always)]
fn put(out: &mut Vec<u8>, mut number: u32) {
    while number >= FINAL_DIGITS {
        number -= FINAL_DIGITS;
        out.push(LEADING + (number & 31) as u8);
        number >>= 5;
    }
    out.push(FINAL + number as u8);
}

fn unpack(packed: &[u8]) -> Layout {
    let mut numbers = packed.split_inclusive(|&digit| digit < LEADING).map(|digits| {
        digits.iter().rev().fold(0u32, |high, &digit| match digit.checked_sub(LEADING) {
            Some(low) => (high << 5).wrapping_add(FINAL_DIGITS + u32::from(low)),
            None => digit.saturating_sub(FINAL).into(),
        })
    });
    let mut layout = Layout { length: numbers.next().unwrap_or(1), ..Layout::default() };
    let extent = |start: u32, length: u32| Extent { start, end: start.saturating_add(length) };
    let mut offset = 0u32;
    let lines = numbers.next().unwrap_or(0);
    for step in numbers.by_ref().take(lines as usize) {
        offset = offset.saturating_add(step);
        layout.line_starts.push(offset);
    }
    for _ in 0..numbers.next().unwrap_or(0) {
        let (Some(node), Some(start), Some(length)) = (numbers.next(), numbers.next(), numbers.next()) else {
            break;
        };
        layout.heads.push((node, extent(start, length)));
    }
    offset = 0;
    while let (Some(step), Some(length)) = (numbers.next(), numbers.next()) {
        offset = offset.wrapping_add(step);
        layout.nodes.push(extent(offset, length));
    }
    layout
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn packing_keeps_every_magnitude_and_backward_steps() {
        let offsets = [0, 51, 52, 53, 1715, 1716, 1 << 20, u32::MAX / 2, 7];
        let mut source_map = SourceMap::default();
        for start in offsets {
            source_map.push(Extent { start, end: start * 2 });
        }
        source_map.set_head(Origin(2), Extent { start: 60, end: 63 });
        source_map.finish(Position { line: 3, column: 9 }, 99, &[10, 2000]);
        let (mut packed, mut read) = (Vec::new(), SourceMap::default());
        source_map.pack(&mut packed);
        read.set_packed(source_map.at, &packed);
        assert!(packed.iter().all(|byte| byte.is_ascii_graphic() && !b"\"\\".contains(byte)));
        for origin in (0..offsets.len() as u32).map(Origin).chain([Origin::STATEMENT]) {
            assert_eq!(read.span(origin), source_map.span(origin));
            assert_eq!(read.head(origin, 1, 2), source_map.head(origin, 1, 2));
        }
    }
}
