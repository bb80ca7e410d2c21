//! The few questions that follow a value or a sort on the call stack, which grows for them up to a limit.

use super::Machine;

/// The steps that allow one more level. Few real values nest at all, and some datatypes unfold for ever.
const STEPS_PER_LEVEL: u64 = 250_000;
const LEAST_LIMIT: u64 = 200;
/// What one level may take of the stack, with the evaluations that it starts, in a build that is not optimised.
const LEVEL_BYTES: usize = 256 << 10;
const SEGMENT_BYTES: usize = 4 << 20;

/// Each has its own count, so that a sort's default does not depend on where it is asked for.
#[derive(Clone, Copy)]
pub(super) enum Nest {
    Arrays,
    Sorts,
    Tables,
}

impl Machine<'_> {
    /// Runs `work` one level deeper, unless that is too deep.
    pub(super) fn nested<T>(&mut self, nest: Nest, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.memory.nesting[nest as usize] >= (self.settings.max_steps / STEPS_PER_LEVEL).max(LEAST_LIMIT)
        {
            return None;
        }
        self.memory.nesting[nest as usize] += 1;
        let result = stacker::maybe_grow(LEVEL_BYTES, SEGMENT_BYTES, || work(self));
        self.memory.nesting[nest as usize] -= 1;
        Some(result)
    }
}
