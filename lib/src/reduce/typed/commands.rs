//! Dropping commands by halves, a kind at a time, so that the one query does not spoil each half that it is in.

use foldhash::HashSet;

use super::draft::{Draft, Edit, Part, PartId, PartSet};
use crate::diagnostic::Result;
use crate::ir::Command;
use crate::reduce::Step;
use crate::reduce::search::Search;
use crate::syntax::Kind;

/// Drops as many of the groups of statements as it can.
fn drop_groups(search: &mut Search, draft: &mut Draft, groups: Vec<Vec<PartId>>) -> Result<()> {
    let edit = |draft: &Draft, groups: &[Vec<PartId>], range: std::ops::Range<usize>| {
        let ids: HashSet<&PartId> = groups[range].iter().flatten().collect();
        Some(Edit::Drop(
            (0..draft.parts.len()).filter(|&place| ids.contains(&draft.parts[place].id)).collect(),
        ))
    };
    search.halve(draft, groups, edit).map(drop)
}

fn drop_each(search: &mut Search, draft: &mut Draft, is_wanted: impl Fn(&Part) -> bool) -> Result<()> {
    let groups = draft.parts.iter().filter(|part| is_wanted(part)).map(|part| vec![part.id]).collect();
    drop_groups(search, draft, groups)
}

/// The declarations that only other such declarations use.
fn unused(draft: &Draft) -> HashSet<PartId> {
    let (mut used, mut unused) = (PartSet::default(), HashSet::default());
    for part in draft.parts.iter().rev() {
        if part.is_declaration() && !used.has(part.id) {
            unused.insert(part.id);
        } else {
            used.add(&part.needs);
        }
    }
    unused
}

/// The first and the last place of each scope, by how deep it is. One that is never popped ends with the script.
fn scopes(draft: &Draft) -> Vec<Vec<(usize, usize)>> {
    let (mut open, mut depth, mut levels) = (Vec::<(usize, u64)>::new(), 0_u64, Vec::<Vec<_>>::new());
    for (place, part) in draft.parts.iter().enumerate() {
        match part.statement.command {
            Command::Push(count @ 1..) => {
                open.push((place, depth));
                depth += count;
                levels.resize_with(levels.len().max(open.len()), Vec::new);
            }
            Command::Pop(count) => depth = depth.saturating_sub(count),
            Command::Reset | Command::ResetAssertions => depth = 0,
            _ => {}
        }
        while let Some((start, _)) = open.pop_if(|(_, before)| *before >= depth) {
            levels[open.len()].push((start, place));
        }
    }
    open.iter()
        .enumerate()
        .for_each(|(level, &(start, _))| levels[level].push((start, draft.parts.len() - 1)));
    levels
}

/// Drops what seldom matters. It comes first, since a solver holds each candidate to a `:status` that is left.
pub fn drop_headers(search: &mut Search, draft: &mut Draft) -> Result<()> {
    search.step = Step::Commands;
    let unused = unused(draft);
    drop_each(search, draft, |part| {
        matches!(part.statement.command, Command::SetInfo { .. } | Command::Request(Kind::Exit))
            || unused.contains(&part.id)
    })
}

pub fn drop_commands(search: &mut Search, draft: &mut Draft) -> Result<()> {
    /// Deeper scopes come up as those around them go, or else their commands are dropped by halves.
    const LEVELS: usize = 4;
    search.step = Step::Commands;
    for level in 0..LEVELS {
        let Some(scopes) = scopes(draft).into_iter().nth(level) else { break };
        let ids =
            |(first, last): (usize, usize)| draft.parts[first..=last].iter().map(|part| part.id).collect();
        let groups = scopes.into_iter().map(ids).collect();
        drop_groups(search, draft, groups)?;
    }
    let is_assertion = |part: &Part| matches!(part.statement.command, Command::Assert(_));
    drop_each(search, draft, |part| {
        use Command::*;
        let command = &part.statement.command;
        let is_setting = matches!(command, SetLogic(_) | SetInfo { .. } | SetOption { .. });
        let is_scope = matches!(command, Push(1..) | Pop(1..));
        !(is_setting || is_scope || is_assertion(part) || part.is_declaration() || command.is_query())
    })?;
    if draft.parts.iter().filter(|part| part.statement.command.is_query()).count() > 1 {
        drop_each(search, draft, |part| part.statement.command.is_query())?;
    }
    drop_each(search, draft, is_assertion)?;
    let is_bracket = |part: &&Part| matches!(part.statement.command, Command::Push(_) | Command::Pop(_));
    let brackets = |(first, last): (usize, usize)| {
        [&*draft.parts[first], &*draft.parts[last]]
            .into_iter()
            .filter(is_bracket)
            .map(|part| part.id)
            .collect()
    };
    let groups = scopes(draft).into_iter().flatten().map(brackets).collect();
    drop_groups(search, draft, groups)?;
    let lists =
        |part: &Part| matches!(part.statement.command, Command::CheckSatAssuming(_) | Command::GetValue(_));
    for id in draft.parts.iter().filter(|part| lists(part)).map(|part| part.id).collect::<Vec<PartId>>() {
        let place = |draft: &Draft| draft.parts.iter().position(|part| part.id == id);
        let count = place(draft).map_or(0, |place| draft.parts[place].statement.roots().len());
        draft.find_shapes();
        search.halve(draft, vec![(); count], |draft, _, range| Some(Edit::Unlist(place(draft)?, range)))?;
    }
    Ok(())
}

/// Drops options and the logic, and the last query.
pub fn drop_settings(search: &mut Search, draft: &mut Draft) -> Result<()> {
    search.step = Step::Settings;
    drop_each(search, draft, |part| matches!(part.statement.command, Command::SetOption { .. }))?;
    drop_each(search, draft, |part| matches!(part.statement.command, Command::SetLogic(_)))?;
    drop_each(search, draft, |part| part.statement.command.is_query())
}
