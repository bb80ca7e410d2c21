//! The names whose declarations failed, so that one mistake gives one error.

use foldhash::HashMap;

#[derive(Default)]
pub struct FaultyNames {
    /// Each name with the assertion level that it would have been declared in.
    levels: HashMap<Box<[u8]>, u64>,
}

impl FaultyNames {
    pub fn insert(&mut self, name: &[u8], level: u64) {
        self.levels.entry(name.into()).or_insert(level);
    }

    pub fn contains(&self, name: &[u8]) -> bool {
        self.levels.contains_key(name)
    }

    /// Forgets the names of `level` and of those above it.
    pub fn forget_from(&mut self, level: u64) {
        self.levels.retain(|_, declared| *declared < level);
    }
}
