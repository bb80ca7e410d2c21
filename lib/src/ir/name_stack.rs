//! A hash table of names that leave in the reverse order of their coming, as symbols and variables do.
//!
//! That order is why this is no general table: removal needs no tombstone, so linear probing serves, at half
//! the instructions of `hashbrown`. An entry holds a short name whole, so a lookup touches a slot and an entry.

use std::hash::{BuildHasher, Hasher};

use foldhash::fast::FixedState;

/// The most bytes of a name that its entry holds.
const INLINE: usize = 24;

type Prefix = [[u8; 8]; INLINE / 8];

/// A name with its hash, which serves every table that the name is looked up in.
#[derive(Clone, Copy)]
pub struct Key<'a> {
    pub name: &'a [u8],
    pub hash: u64,
    /// The first bytes, padded with zeros.
    prefix: [u64; INLINE / 8],
}

static MASKS: [Prefix; INLINE + 1] = {
    let mut masks = [[[0; 8]; INLINE / 8]; INLINE + 1];
    let mut length = 0;
    while length < INLINE {
        masks[length + 1] = masks[length];
        masks[length + 1][length / 8][length % 8] = 0xff;
        length += 1;
    }
    masks
};

impl<'a> Key<'a> {
    #[inline]
    pub fn new(name: &'a [u8]) -> Key<'a> {
        Key::at_start(name, name.len())
    }

    /// The name that the first `length` bytes of `text` are. It is faster if `text` goes on after them.
    #[inline(always)]
    pub fn at_start(text: &'a [u8], length: usize) -> Key<'a> {
        let (name, masks) = (&text[..length], &MASKS[length.min(INLINE)]);
        let prefix = match text.as_chunks::<8>().0 {
            [first, second, third, ..] => {
                let word = |bytes: &[u8; 8], index: usize| {
                    u64::from_le_bytes(*bytes) & u64::from_le_bytes(masks[index])
                };
                [word(first, 0), word(second, 1), word(third, 2)]
            }
            _ => [word_at(name, 0), word_at(name, 8), word_at(name, 16)],
        };
        let mut hasher = FixedState::default().build_hasher();
        if length > INLINE {
            return Key { name, hash: hash_long(name), prefix };
        }
        prefix.into_iter().for_each(|word| hasher.write_u64(word));
        Key { name, hash: hasher.finish(), prefix }
    }
}

/// Up to eight bytes of `name` from `start` on, loaded in overlapping halves if they are fewer.
#[inline(always)]
fn word_at(name: &[u8], start: usize) -> u64 {
    let bytes = name.get(start..).unwrap_or_default();
    match (bytes.first_chunk(), bytes.first_chunk().zip(bytes.last_chunk())) {
        (Some(&word), _) => u64::from_le_bytes(word),
        (_, Some((&low, &high))) => {
            u64::from(u32::from_le_bytes(low))
                | u64::from(u32::from_le_bytes(high)) << (8 * (bytes.len() - 4))
        }
        _ => bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

#[cold]
fn hash_long(name: &[u8]) -> u64 {
    let mut hasher = FixedState::default().build_hasher();
    hasher.write(name);
    hasher.finish()
}

#[derive(Clone, Debug)]
struct Entry<T> {
    prefix: Prefix,
    length: u32,
    /// The low half of the hash. A long name's is in the table's `long`, and this is its index there.
    hash_or_index: u32,
    value: T,
}

#[derive(Clone, Debug)]
struct LongName {
    start: usize,
    hash: u32,
}

#[derive(Clone, Debug)]
pub struct NameStack<T> {
    /// A power of two of them, at most half in use. A slot is zero, or has an entry's index plus one in the
    /// bits that count slots, and its hash in the others.
    slots: Vec<u32>,
    entries: Vec<Entry<T>>,
    /// Each entry that hides another of its name, with that other.
    hidings: Vec<(u32, u32)>,
    long: Vec<LongName>,
    text: Vec<u8>,
}

impl<T> Default for NameStack<T> {
    fn default() -> Self {
        NameStack::with_capacity(32)
    }
}

impl<T> NameStack<T> {
    pub fn with_capacity(count: usize) -> Self {
        let slots = vec![0; 2 * count.next_power_of_two()];
        let (hidings, long, text) = Default::default();
        NameStack { slots, entries: Vec::with_capacity(count), hidings, long, text }
    }

    #[inline(always)]
    pub fn len(&self) -> u32 {
        self.entries.len() as u32
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn value_mut(&mut self, index: u32) -> &mut T {
        &mut self.entries[index as usize].value
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.entries.iter().map(|entry| &entry.value)
    }

    /// The name of an entry is the start of the slice, of the given length.
    #[inline(always)]
    pub fn padded_name(&self, index: u32) -> (&[u8], usize) {
        let entry = &self.entries[index as usize];
        (self.padded(entry), entry.length as usize)
    }

    #[inline(always)]
    fn padded<'a>(&'a self, entry: &'a Entry<T>) -> &'a [u8] {
        if entry.length as usize <= INLINE {
            entry.prefix.as_flattened()
        } else {
            &self.text[self.long[entry.hash_or_index as usize].start..]
        }
    }

    /// The slot that has the latest entry of that name, with the entry; or else the free slot for it.
    #[inline(always)]
    fn probe(&self, key: Key) -> (usize, Option<(u32, &Entry<T>)>) {
        let (mask, hash) = (self.slots.len() as u32 - 1, key.hash as u32);
        let mut position = hash & mask;
        loop {
            let slot = self.slots[position as usize];
            if slot == 0 {
                return (position as usize, None);
            }
            // This is past the entries unless the other bits are the hash's.
            let index = (slot ^ (hash & !mask)).wrapping_sub(1);
            if let Some(entry) = self.entries.get(index as usize) {
                let word = |index: usize| u64::from_le_bytes(entry.prefix[index]) ^ key.prefix[index];
                if word(0) | word(1) | word(2) == 0
                    && entry.length as usize == key.name.len()
                    && (key.name.len() <= INLINE || self.has_long_name(entry, key.name))
                {
                    return (position as usize, Some((index, entry)));
                }
            }
            position = (position + 1) & mask;
        }
    }

    #[cold]
    fn has_long_name(&self, entry: &Entry<T>, name: &[u8]) -> bool {
        self.padded(entry).starts_with(name)
    }

    /// The latest entry of that name, with its index.
    #[inline(always)]
    pub fn find(&self, key: Key) -> Option<(u32, &T)> {
        self.probe(key).1.map(|(index, entry)| (index, &entry.value))
    }

    /// Adds an entry, and gives the one that it hides.
    #[inline(always)]
    pub fn push(&mut self, key: Key, value: T) -> Option<&T> {
        if 2 * self.entries.len() >= self.slots.len() {
            self.grow();
        }
        let (index, mut hash_or_index) = (self.len(), key.hash as u32);
        let (position, hidden) = self.probe(key);
        let hidden = hidden.map(|(hidden, _)| hidden);
        self.fill(position, hash_or_index, index);
        if key.name.len() > INLINE {
            self.long.push(LongName { start: self.text.len(), hash: hash_or_index });
            self.text.extend_from_slice(key.name);
            hash_or_index = self.long.len() as u32 - 1;
        }
        let (prefix, length) = (key.prefix.map(u64::to_le_bytes), key.name.len() as u32);
        self.entries.push(Entry { prefix, length, hash_or_index, value });
        self.hidings.push((index, hidden?));
        hidden.map(|hidden| &self.entries[hidden as usize].value)
    }

    /// Removes the latest entry, which uncovers the one that it hid.
    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        let hash = self.hash(self.entries.last()?);
        let (entry, index) = (self.entries.pop()?, self.len());
        let position = self.position(hash, |slot| slot == index + 1);
        match self.hidings.pop_if(|&mut (hiding, _)| hiding == index) {
            Some((_, hidden)) => self.fill(position, hash, hidden),
            None => self.slots[position] = 0,
        }
        if let Some(LongName { start, .. }) = self.long.pop_if(|_| entry.length as usize > INLINE) {
            self.text.truncate(start);
        }
        Some(entry.value)
    }

    #[inline(always)]
    fn hash(&self, entry: &Entry<T>) -> u32 {
        let is_short = entry.length as usize <= INLINE;
        if is_short { entry.hash_or_index } else { self.long[entry.hash_or_index as usize].hash }
    }

    #[inline(always)]
    fn fill(&mut self, position: usize, hash: u32, index: u32) {
        self.slots[position] = hash & !(self.slots.len() as u32 - 1) | (index + 1);
    }

    /// The first slot for `hash` whose index part `is_wanted`. There must be one.
    #[inline(always)]
    fn position(&self, hash: u32, is_wanted: impl Fn(u32) -> bool) -> usize {
        let mask = self.slots.len() as u32 - 1;
        let mut position = hash & mask;
        while !is_wanted(self.slots[position as usize] & mask) {
            position = (position + 1) & mask;
        }
        position as usize
    }

    /// Enters the names again in their order, which is what lets `pop` just clear a slot.
    #[cold]
    fn grow(&mut self) {
        let count = 2 * self.slots.len();
        self.slots.clear();
        self.slots.resize(count, 0);
        let hidings = std::mem::take(&mut self.hidings);
        let mut pending = hidings.iter().peekable();
        for index in 0..self.len() {
            let hash = self.hash(&self.entries[index as usize]);
            let wanted =
                pending.next_if(|&&(hiding, _)| hiding == index).map_or(0, |&(_, hidden)| hidden + 1);
            self.fill(self.position(hash, |slot| slot == wanted), hash, index);
        }
        self.hidings = hidings;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_what_a_search_from_the_top_of_a_stack_finds() {
        let name = |number: u64| {
            let filler = if number.is_multiple_of(7) { "\0" } else { "n" }.repeat(number as usize % 30);
            if number.is_multiple_of(2) {
                format!("{filler}{}", number / 60)
            } else {
                format!("{}{filler}", number / 60)
            }
        };
        let (mut table, mut stack, mut state) = (NameStack::default(), Vec::<String>::new(), 1u64);
        for step in 0..30_000 {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            let name = name((state >> 33) % 900);
            let padded = format!("{name}{}", "x".repeat(INLINE));
            let expected = stack.iter().rposition(|other| *other == name);
            assert_eq!(table.find(Key::at_start(padded.as_bytes(), name.len())).map(|(_, &at)| at), expected);
            if (state >> 20) % 8 < if step / 3000 % 2 == 0 { 6 } else { 3 } {
                assert_eq!(table.push(Key::new(name.as_bytes()), stack.len()).copied(), expected);
                stack.push(name);
            } else {
                assert_eq!(table.pop(), stack.pop().map(|_| stack.len()));
            }
        }
    }
}
