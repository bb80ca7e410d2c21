//! Trying candidates in order, several at a time, with the outcome of trying them one by one.

use std::collections::VecDeque;
use std::hash::BuildHasher;
use std::ops::Range;

use foldhash::HashMap;
use foldhash::quality::FixedState;

use super::standard::Standard;
use super::{Event, Judge, Original, Step};
use crate::diagnostic::{Diagnostic, Result};

/// A form of the file that edits can be made to.
pub trait Subject {
    /// It holds only until another is committed.
    type Edit;

    /// The text after an edit, if the edit can be made. This must have no effect on later calls.
    fn render(&mut self, edit: &Self::Edit) -> Option<Vec<u8>>;

    /// Makes an edit that has been rendered, and gives the same text.
    fn commit(&mut self, edit: &Self::Edit) -> Option<Vec<u8>>;
}

/// A text in the order of results. Each has finitely many before it, so every search ends.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Ranked {
    tokens: usize,
    bytes: usize,
    text: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Digest([u64; 2]);

impl Digest {
    fn of(text: &[u8]) -> Digest {
        Digest([1, 2].map(|seed| FixedState::with_seed(seed).hash_one(text)))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Awaited,
    Kept,
    Lost,
}

/// Whether a candidate must be smaller than the last that was kept.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Growth {
    Allowed,
    Forbidden,
}

pub struct Search<'a> {
    judge: &'a mut dyn Judge,
    pub original: &'a Original,
    pub step: Step,
    standard: Standard,
    best: Ranked,
    /// The last candidate that was kept. Printing may have made it larger than the best.
    current: Ranked,
    improvements: u64,
    verdicts: HashMap<Digest, Verdict>,
    running: HashMap<u64, Digest>,
    runs: u64,
}

impl<'a> Search<'a> {
    pub fn new(judge: &'a mut dyn Judge, original: &'a Original) -> Search<'a> {
        let best = original.rank(original.text.clone());
        Search {
            judge,
            original,
            step: Step::Printing,
            standard: Standard::Anything,
            current: best.clone(),
            verdicts: HashMap::from_iter([(Digest::of(&best.text), Verdict::Kept)]),
            best,
            improvements: 0,
            running: HashMap::default(),
            runs: 0,
        }
    }

    pub fn best(&self) -> &[u8] {
        &self.best.text
    }

    /// How often the best result has changed.
    pub fn improvements(&self) -> u64 {
        self.improvements
    }

    /// The size of the last candidate that was kept.
    pub fn tokens(&self) -> usize {
        self.current.tokens
    }

    pub fn notice(&mut self, event: Event) -> Result<()> {
        self.judge.notice(event)
    }

    /// Goes on from the best result, and holds candidates to its standard. Gives the error that typing finds in it.
    pub fn rewind(&mut self) -> Option<Diagnostic> {
        self.current = self.best.clone();
        let fault;
        (self.standard, fault) = Standard::of(&self.best.text, &self.original.name, &self.original.options);
        fault
    }

    /// Commits the first of the edits from `next` that keeps the bug, and gives its mark.
    ///
    /// `next` may be asked for edits beyond that one, so what it remembers must be undone by the mark.
    pub fn first<S: Subject, M>(
        &mut self,
        subject: &mut S,
        next: impl FnMut(&S) -> Option<(M, S::Edit)>,
    ) -> Result<Option<M>> {
        self.run(subject, Growth::Forbidden, next)
    }

    /// Like [`Self::first`], for a list of edits. The mark is the index.
    pub fn any<S: Subject>(
        &mut self,
        subject: &mut S,
        edits: impl IntoIterator<Item = S::Edit>,
    ) -> Result<Option<usize>> {
        let mut edits = edits.into_iter().enumerate();
        self.first(subject, |_| edits.next())
    }

    /// Commits an edit if it keeps the bug, whatever its size.
    pub fn restate<S: Subject>(&mut self, subject: &mut S, edit: S::Edit) -> Result<bool> {
        let mut edit = Some(((), edit));
        Ok(self.run(subject, Growth::Allowed, |_| edit.take())?.is_some())
    }

    fn run<S: Subject, M>(
        &mut self,
        subject: &mut S,
        growth: Growth,
        mut next: impl FnMut(&S) -> Option<(M, S::Edit)>,
    ) -> Result<Option<M>> {
        let (mut queue, mut has_more) = (VecDeque::<(M, S::Edit, Digest)>::new(), true);
        loop {
            queue.retain(|(.., digest)| self.verdicts[digest] != Verdict::Lost);
            let is_kept = |(.., digest): &(M, S::Edit, Digest)| self.verdicts[digest] == Verdict::Kept;
            if let Some((mark, edit, digest)) = queue.pop_front_if(|first| is_kept(first)) {
                let text = subject.commit(&edit).filter(|text| Digest::of(text) == digest);
                self.keep(text.expect("an edit gives the same text each time"))?;
                return Ok(Some(mark));
            }
            has_more &= !queue.iter().any(is_kept);
            if has_more && self.running.len() < self.judge.jobs().max(1) {
                self.judge.notice(Event::Step(self.step))?;
                let Some((mark, edit)) = next(subject) else {
                    has_more = false;
                    continue;
                };
                if let Some(text) = subject.render(&edit) {
                    queue.extend(self.offer(text, growth)?.map(|digest| (mark, edit, digest)));
                }
            } else if has_more || !queue.is_empty() {
                // A run that an earlier success has made needless still ends, so that it is never made twice.
                let (run, is_kept) = self.judge.wait()?;
                let verdict = if is_kept { Verdict::Kept } else { Verdict::Lost };
                self.verdicts.extend(self.running.remove(&run).map(|digest| (digest, verdict)));
            } else {
                return Ok(None);
            }
        }
    }

    /// Has a candidate judged unless it has been, if it could be kept at all.
    fn offer(&mut self, text: Vec<u8>, growth: Growth) -> Result<Option<Digest>> {
        let digest = Digest::of(&text);
        let verdict = self.verdicts.get(&digest).copied();
        if verdict == Some(Verdict::Lost) {
            return Ok(None);
        }
        let candidate = self.original.rank(text);
        if (growth == Growth::Forbidden && candidate >= self.current)
            || !self.standard.admits(&candidate.text, &self.original.options)
        {
            return Ok(None);
        }
        if verdict.is_none() {
            self.judge.start(self.runs, candidate.text)?;
            self.verdicts.insert(digest, Verdict::Awaited);
            self.running.insert(self.runs, digest);
            self.runs += 1;
        }
        Ok(Some(digest))
    }

    fn keep(&mut self, text: Vec<u8>) -> Result<()> {
        self.current = self.original.rank(text);
        if self.current < self.best {
            self.best = self.current.clone();
            self.improvements += 1;
            self.judge.notice(Event::Best(&self.best.text))?;
        }
        Ok(())
    }

    /// Applies an edit to as many of `items` as it can: to all, then to halves, and so on down to single ones.
    ///
    /// `edit` gets the items that are left and a range of them. What is left at the end is returned.
    pub fn halve<S: Subject, I>(
        &mut self,
        subject: &mut S,
        items: Vec<I>,
        edit: impl Fn(&S, &[I], Range<usize>) -> Option<S::Edit>,
    ) -> Result<Vec<I>> {
        self.halve_down_to(1, subject, items, edit)
    }

    /// Like [`Self::halve`], but a run of at most `least` items is not split.
    pub fn halve_down_to<S: Subject, I>(
        &mut self,
        least: usize,
        subject: &mut S,
        mut items: Vec<I>,
        edit: impl Fn(&S, &[I], Range<usize>) -> Option<S::Edit>,
    ) -> Result<Vec<I>> {
        /// If so many runs of items all fail, most of their halves will too, and quarters are tried next.
        const DENSE: usize = 8;
        let mut level = Vec::from_iter((!items.is_empty()).then_some(0..items.len()));
        while !level.is_empty() {
            // Going from the end leaves the earlier ranges in place, and takes users before what they use.
            let (mut untried, mut removed, mut streak) = (level.len(), vec![false; level.len()], 0_usize);
            loop {
                // After several successes in a row, as many runs are tried at once.
                let leap = (streak > 1 && untried > 1).then(|| untried.saturating_sub(streak)..untried);
                let mut spans = leap.into_iter().chain((0..untried).rev().map(|index| index..index + 1));
                let covered = |span: &Range<usize>| level[span.start].start..level[span.end - 1].end;
                let found = self.first(subject, |subject| {
                    spans.find_map(|span| edit(subject, &items, covered(&span)).map(|edit| (span, edit)))
                })?;
                let Some(span) = found else { break };
                items.drain(covered(&span));
                let is_unbroken = span.end == untried && (streak < 2 || span.len() > 1);
                (untried, streak) = (span.start, span.len() + if is_unbroken { streak } else { 0 });
                removed[span].fill(true);
            }
            let parts = if level.len() >= DENSE && !removed.contains(&true) { 4 } else { 2 };
            let (mut shift, mut next) = (0, Vec::new());
            for (range, is_removed) in level.into_iter().zip(removed) {
                let bound = |part: usize| range.start - shift + range.len() * part / parts;
                if is_removed {
                    shift += range.len();
                } else if range.len() > least {
                    next.extend(
                        (0..parts).map(|part| bound(part)..bound(part + 1)).filter(|it| !it.is_empty()),
                    );
                }
            }
            level = next;
        }
        Ok(items)
    }
}

impl Original {
    fn rank(&self, text: Vec<u8>) -> Ranked {
        Ranked { tokens: self.tokens(&text), bytes: text.len(), text }
    }
}

/// The end of a path, its middle, the middle of its first half, and so on back to its start.
pub fn by_halves<T: Copy>(path: &[T]) -> impl Iterator<Item = T> {
    std::iter::successors(Some(path.len()), |length| Some(length / 2))
        .take_while(|&length| length > 0)
        .map(|length| path[length - 1])
}
