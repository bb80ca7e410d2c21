//! The values of variables. A call pays for those that it sets, however many its code has.

use crate::eval::value::Value;

#[derive(Clone, Default)]
struct Slot {
    value: Option<Value>,
    is_listed: bool,
}

/// A stack of frames, of which only the last is written to.
#[derive(Default)]
pub(super) struct Slots {
    /// Those from `top` on are empty.
    slots: Vec<Slot>,
    top: usize,
    /// The slots that have been set, frame by frame.
    listed: Vec<usize>,
}

impl Slots {
    #[inline(always)]
    pub fn top(&self) -> usize {
        self.top
    }

    /// Adds a frame, and tells where it starts.
    #[inline]
    pub fn open(&mut self, count: usize) -> usize {
        self.top += count;
        if self.slots.len() < self.top {
            self.slots.resize_with(self.top, Slot::default);
        }
        self.top - count
    }

    /// Removes the frame that starts at `base`.
    #[inline]
    pub fn close(&mut self, base: usize) {
        while let Some(index) = self.listed.pop_if(|index| *index >= base) {
            self.slots[index] = Slot::default();
        }
        self.top = base;
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<&Value> {
        self.slots[index].value.as_ref()
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, value: Value) {
        if !std::mem::replace(&mut self.slots[index], Slot { value: Some(value), is_listed: true }).is_listed
        {
            self.listed.push(index);
        }
    }

    #[inline(always)]
    pub fn unset(&mut self, index: usize) {
        self.slots[index].value = None;
    }

    /// The values in the frame that starts at `base`, with their places in it.
    pub fn capture(&self, base: usize) -> Vec<(usize, Value)> {
        let listed = self.listed.iter().rev().take_while(|&&index| index >= base);
        listed.filter_map(|&index| Some((index - base, self.get(index)?.clone()))).collect()
    }
}
