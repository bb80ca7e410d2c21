//! The table for whatever a stage knows of symbols, sorts or assertion levels, and must forget with them.

use std::marker::PhantomData;

use super::{Level, Signature, Sort, SortSymbolId, SymbolId};

/// A handle that `pop` and `reset` take out of scope, newest first, and that is then used again.
pub trait Handle: Copy {
    /// Its number. One that is always in scope and takes no room, such as a bit-vector sort, has none.
    fn number(self) -> Option<usize>;

    /// How many handles the last `pop` or `reset` has left.
    fn remaining(signature: &Signature) -> usize;
}

macro_rules! handles {
    ($($handle:ty: $number:expr, $remaining:expr;)*) => {$(
        impl Handle for $handle {
            #[inline(always)]
            fn number(self) -> Option<usize> {
                $number(self)
            }

            fn remaining(signature: &Signature) -> usize {
                $remaining(signature)
            }
        }
    )*};
}

handles! {
    SymbolId: |id: SymbolId| Some(id.0 as usize), |signature: &Signature| signature.symbols().len();
    SortSymbolId: |id: SortSymbolId| Some(id.0 as usize), |signature: &Signature| signature.sort_symbols().len();
    Sort: Sort::index, |signature: &Signature| signature.sorts.len();
    Level: |level: Level| Some(level.0), Signature::intact_levels;
}

/// A value for each handle, up to the newest handle that has been given one.
#[derive(Clone, Debug)]
pub struct Scoped<K, V> {
    values: Vec<V>,
    key: PhantomData<K>,
}

impl<K, V> Default for Scoped<K, V> {
    fn default() -> Self {
        Scoped { values: Vec::new(), key: PhantomData }
    }
}

impl<K: Handle, V> Scoped<K, V> {
    #[inline(always)]
    pub fn get(&self, key: K) -> Option<&V> {
        self.values.get(key.number()?)
    }

    pub fn get_mut(&mut self, key: K) -> Option<&mut V> {
        self.values.get_mut(key.number()?)
    }

    /// The value of `key`, which must have a number. Older handles that have no value get the default.
    #[inline]
    pub fn entry(&mut self, key: K) -> &mut V
    where
        V: Default,
    {
        let number = key.number().expect("the handle has a number");
        if self.values.len() <= number {
            self.values.resize_with(number + 1, V::default);
        }
        &mut self.values[number]
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.values.iter_mut()
    }

    /// The number of the first handle that has no value.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Gives that handle its value.
    #[inline]
    pub fn push(&mut self, value: V) {
        self.values.push(value);
    }

    /// Follows a command that [forgets](super::Command::forgets), at a cost that depends only on what it takes
    /// away. The values that go are returned, oldest first, so that their owner can undo what they stand for.
    pub fn forget(&mut self, signature: &Signature) -> std::vec::Drain<'_, V> {
        self.values.drain(K::remaining(signature).min(self.values.len())..)
    }
}

impl<K: Handle> Scoped<K, K> {
    /// A handle that has no value stands for itself.
    pub fn image(&self, key: K) -> K {
        self.get(key).copied().unwrap_or(key)
    }
}

/// The state of some output when each assertion level was first written to.
pub type Marks<T> = Scoped<Level, Option<T>>;

impl<T> Marks<T> {
    /// Notes the state before something is added to the innermost level.
    #[inline]
    pub fn mark(&mut self, signature: &Signature, state: impl FnOnce() -> T) {
        self.entry(signature.level()).get_or_insert_with(state);
    }

    /// The state to go back to after a command that forgets, if it has taken anything away.
    pub fn backtrack(&mut self, signature: &Signature) -> Option<T> {
        self.forget(signature).flatten().next()
    }
}
