//! Reorders what [has no order](super::order), by a seed.

use std::ops::Range;

use super::declarers::Declarers;
use super::held::Release;
use super::{Item, Next, Pass};
use crate::diagnostic::Result;
use crate::ir::{Builtin, Command, Degree, Head, Script, Statement, Term, Terms};
use crate::stream::TypedWriter;

/// SplitMix64. It is written out because a seed must give the same script in every release and on every machine.
struct Random(u64);

impl Random {
    #[inline]
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((u128::from(mixed ^ (mixed >> 31)) * bound as u128) >> 64) as usize
    }

    #[inline]
    fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|last| items.swap(last, self.below(last + 1)));
    }
}

/// A statement that waits, by the ranges of its record and of its needs.
struct Entry {
    bytes: Range<usize>,
    /// The statements that are still to be looked at before it can be written.
    needs: Range<usize>,
    is_written: bool,
}

/// Statements that commute, up to the next that does not.
#[derive(Default)]
struct Run {
    bytes: Vec<u8>,
    entries: Vec<Entry>,
    needs: Vec<usize>,
    declarations: Vec<usize>,
    assertions: Vec<usize>,
    has_labels: bool,
    /// How many entries the earlier runs have had.
    first: usize,
}

pub struct Shuffle {
    random: Random,
    run: Run,
    declarers: Declarers,
    writer: TypedWriter,
    release: Release,
    /// The statement in hand, with its arguments reordered.
    shuffled: Statement,
    /// Difference logic has `(= (- x y) 1)`, and not `(= 1 (- x y))`.
    is_difference_logic: bool,
}

impl Shuffle {
    pub fn new(seed: u64, script: &Script) -> Shuffle {
        let (run, declarers, writer, shuffled) = Default::default();
        let (random, release) = (Random(seed), Release::new(script));
        Shuffle { random, run, declarers, writer, release, shuffled, is_difference_logic: false }
    }

    /// Copies the statement with its arguments in a new order, if it has any that may move.
    #[inline]
    fn reorder(&mut self, statement: &Statement) -> bool {
        let (terms, is_difference_logic) = (&statement.terms, self.is_difference_logic);
        let moves = |node: &&Term| {
            node.commuting().len() > 1
                && !(is_difference_logic
                    && matches!(node.head, Head::Builtin(Builtin::Equal | Builtin::Distinct, _))
                    && terms.sort(terms.first(node.arguments)).is_numeric())
        };
        let mut nodes = terms.nodes().iter().filter(moves).peekable();
        if !statement.command.has_formulas() || nodes.peek().is_none() || uses_own_label(terms) {
            return false;
        }
        self.shuffled.copy_from(statement);
        for node in nodes {
            self.random.shuffle(&mut self.shuffled.terms.list_mut(node.arguments)[node.commuting()]);
        }
        true
    }

    /// Writes the declarations and then the assertions, each in a random order but after those that it needs.
    fn end_run(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        let Run { bytes, entries, needs, declarations, assertions, has_labels, first } = &mut self.run;
        self.random.shuffle(declarations);
        self.random.shuffle(assertions);
        let mut pending = Vec::new();
        for number in declarations.drain(..).chain(assertions.drain(..)) {
            pending.push(number);
            while let Some(&number) = pending.last() {
                let entry = &mut entries[number];
                if let Some(index) = entry.needs.next() {
                    pending.push(needs[index]);
                    continue;
                }
                pending.pop();
                if !std::mem::replace(&mut entry.is_written, true) {
                    self.release.send(&bytes[entry.bytes.clone()], next, script)?;
                }
            }
        }
        (*first, *has_labels) = (*first + entries.len(), false);
        bytes.clear();
        entries.clear();
        needs.clear();
        Ok(())
    }
}

/// Such a use must stay to the right of its label.
#[inline]
fn uses_own_label(terms: &Terms) -> bool {
    terms.labels().min().is_some_and(|first| {
        terms.nodes().iter().any(|node| matches!(node.head, Head::Symbol(id, _) if id >= first))
    })
}

impl Pass for Shuffle {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, commutes) = (item.statement, item.statement.command.commutes());
        if !commutes {
            self.end_run(next, script)?;
            self.declarers.follow(&statement.command, &script.signature);
            if let Some(logic) = statement.logic() {
                self.is_difference_logic = logic.degree == Degree::Difference;
            }
        }
        let (start, is_reordered, run) = (self.run.bytes.len(), self.reorder(statement), &mut self.run);
        if is_reordered {
            self.writer.write(&mut run.bytes, &self.shuffled, &script.signature, item.source_map)?;
        } else {
            item.write(&mut self.writer, &mut run.bytes, script)?;
        }
        if !commutes {
            let sent = self.release.send(&run.bytes, next, script);
            run.bytes.clear();
            return sent;
        }
        let (number, first_need) = (run.entries.len(), run.needs.len());
        let is_assertion = matches!(statement.command, Command::Assert(_));
        run.has_labels |= statement.terms.labels().next().is_some();
        // Assertions follow all declarations, unless a label draws one forward.
        if !is_assertion || run.has_labels {
            let take = |declarer: usize| run.needs.extend(declarer.checked_sub(run.first));
            self.declarers.needs(statement, &script.signature, take);
            self.declarers.declare(statement, &script.signature, run.first + number);
        }
        let (bytes, needs) = (start..run.bytes.len(), first_need..run.needs.len());
        run.entries.push(Entry { bytes, needs, is_written: false });
        if is_assertion { &mut run.assertions } else { &mut run.declarations }.push(number);
        Ok(())
    }

    fn close(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.end_run(next, script)?;
        self.release.end(next, script)
    }
}
