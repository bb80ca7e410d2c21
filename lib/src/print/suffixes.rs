//! The search for a number that makes a name free.

/// How many numbers a search tries before it skips to where the last long search ended.
const MAX_TRIES: u64 = 100;

/// Small numbers read best, but a script may have taken them all. Then no search goes through them again.
#[derive(Default)]
pub struct Suffixes {
    /// Where the last long search ended.
    reached: u64,
}

impl Suffixes {
    /// Offers `take` numbers from `first` on, and gives the one that it takes.
    pub fn search(&mut self, first: u64, mut take: impl FnMut(u64) -> bool) -> u64 {
        if let Some(number) = (first..first + MAX_TRIES).find(|&number| take(number)) {
            return number;
        }
        self.reached = self.reached.max(first + MAX_TRIES);
        while !take(self.reached) {
            self.reached += 1;
        }
        self.reached
    }
}
