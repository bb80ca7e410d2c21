//! Whether a `match` covers every value, and which of its cases can be taken.
//!
//! The values are split by constructor, one place of the patterns at a time, until a set of them is matched
//! by no case or by the first that is left.

use foldhash::HashMap;

use super::{Checker, Rules};
use crate::diagnostic::{Code, Result};
use crate::ir::{SymbolId, SymbolKind};
use crate::source::Origin;
use crate::syntax::Spelt;

/// The splitting may take exponential time. This many steps are allowed for each node of the patterns.
const STEPS_PER_NODE: usize = 2000;
const MAX_STEPS: usize = 1 << 24;

/// A case with the patterns that it has still to match.
#[derive(Clone, Copy)]
struct Row {
    case: usize,
    /// The first of those patterns, in `Cells`.
    next: Option<usize>,
    /// How many of them are constructors.
    refutable: usize,
}

/// Lists that share their tails. A pattern is none where a wildcard stands for a constructor's fields.
type Cells = Vec<(Option<Origin>, Option<usize>)>;

/// The rows that a set of values may match, and a constructor that those values have and no row names.
type Split = (Vec<Row>, Option<SymbolId>);

impl<R: Rules> Checker<'_, R> {
    fn prepend(&self, mut row: Row, patterns: &[Option<Origin>], cells: &mut Cells) -> Row {
        for &pattern in patterns.iter().rev() {
            row.refutable +=
                usize::from(pattern.is_some_and(|node| self.pattern(node).constructor.is_some()));
            cells.push((pattern, row.next.replace(cells.len())));
        }
        row
    }

    /// For each pattern, whether it is the first to match some value.
    pub(super) fn useful_cases(&self, origin: Origin, patterns: &[Origin]) -> Result<Vec<bool>> {
        let size: usize = patterns.iter().map(|&pattern| self.tree.nodes(pattern).len()).sum();
        let budget = (size * STEPS_PER_NODE).min(MAX_STEPS + 4 * size);
        let (mut useful, mut cells, mut steps) = (vec![false; patterns.len()], Cells::new(), 0);
        let row = |(case, &pattern)| {
            self.prepend(Row { case, next: None, refutable: 0 }, &[Some(pattern)], &mut cells)
        };
        let mut pending: Vec<Split> = vec![(patterns.iter().enumerate().map(row).collect(), None)];
        while let Some((mut rows, absent)) = pending.pop() {
            if let Some(last) = rows.iter().position(|row| row.refutable == 0) {
                rows.truncate(last + 1);
            }
            match rows[..] {
                [] => {
                    let name = Spelt(
                        absent.map_or(&[][..], |absent| self.script.signature.name(absent)),
                        R::LANGUAGE,
                    );
                    let message =
                        format!("this `match` has no case for some values with the constructor {name}");
                    return Err(self.tree.error(Code::PartialMatch, origin, message));
                }
                [Row { case, refutable: 0, .. }] => useful[case] = true,
                _ => steps += self.split(&rows, &mut cells, &mut pending, budget - steps),
            }
            if steps >= budget {
                return Err(self.tree.error(
                    Code::LimitReached,
                    origin,
                    "this `match` has too many combinations to check",
                ));
            }
        }
        Ok(useful)
    }

    /// Splits by the first pattern of the rows. Returns the steps taken, and stops once they pass `budget`.
    fn split(&self, rows: &[Row], cells: &mut Cells, pending: &mut Vec<Split>, budget: usize) -> usize {
        let signature = &self.script.signature;
        let constructor = |pattern: Option<Origin>| self.pattern(pattern?).constructor;
        let heads: Vec<(Option<Origin>, Row)> = rows
            .iter()
            .filter_map(|row| row.next.map(|cell| (cells[cell].0, Row { next: cells[cell].1, ..*row })))
            .collect();
        let (mut named, mut ranks) = (Vec::new(), HashMap::default());
        for symbol in heads.iter().filter_map(|&(pattern, _)| constructor(pattern)) {
            ranks.entry(symbol).or_insert_with(|| {
                named.push((symbol, Vec::new()));
                named.len() - 1
            });
        }
        let (mut others, mut steps) = (Vec::new(), 0);
        for (pattern, row) in heads {
            if let (Some(node), Some(symbol)) = (pattern, constructor(pattern)) {
                let fields: Vec<Option<Origin>> = self.tree.children(node).map(Some).collect();
                steps += 1 + fields.len();
                named[ranks[&symbol]].1.push(self.prepend(
                    Row { refutable: row.refutable - 1, ..row },
                    &fields,
                    cells,
                ));
                continue;
            }
            steps += 1;
            others.push(row);
            for (symbol, rows) in &mut named {
                let fields = vec![None; signature.symbol(*symbol).arity as usize];
                steps += 1 + fields.len();
                rows.push(self.prepend(row, &fields, cells));
            }
            if steps >= budget {
                break;
            }
        }
        match named.first().map(|&(symbol, _)| signature.symbol(symbol).kind) {
            Some(SymbolKind::Constructor(datatype)) => {
                let absent =
                    signature.constructors(datatype).iter().find(|symbol| !ranks.contains_key(symbol));
                pending.extend(absent.map(|&absent| (others, Some(absent))));
            }
            _ => pending.push((others, None)),
        }
        pending.extend(named.into_iter().map(|(_, rows)| (rows, None)));
        steps
    }
}
