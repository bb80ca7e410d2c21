//! Dropping values of any depth.

use std::any::Any;
use std::cell::{Cell, RefCell};

/// How many drops may be within one another.
const MAX_DEPTH: u32 = 64;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    static POSTPONED: RefCell<Vec<Box<dyn Any>>> = const { RefCell::new(Vec::new()) };
}

/// Drops the parts of a value: now if the call stack is shallow, or else when the outermost drop ends.
pub fn release<T: 'static>(parts: T) {
    let depth = DEPTH.get();
    if depth >= MAX_DEPTH {
        return POSTPONED.with_borrow_mut(|postponed| postponed.push(Box::new(parts)));
    }
    DEPTH.set(depth + 1);
    drop(parts);
    while depth == 0
        && let Some(postponed) = POSTPONED.with_borrow_mut(Vec::pop)
    {
        drop(postponed);
    }
    DEPTH.set(depth);
}
