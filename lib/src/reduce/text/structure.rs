//! Dropping statements and items, and putting a part in the place of the whole.

use std::collections::VecDeque;
use std::ops::Range;

use foldhash::HashSet;

use super::lexer::{Syntax, Token};
use super::names::{declared, declares_datatypes};
use super::tree::{Kind, NodeId, Tree};
use super::{Splice, Spliced};
use crate::diagnostic::Result;
use crate::reduce::search::{Search, by_halves};

/// How many of the largest children are tried in the place of their parent.
const NEAREST: usize = 4;

/// Drops nodes that need no separator dropped with them, and gives those that are left.
fn drop_each(
    search: &mut Search,
    text: &mut Spliced,
    tree: &Tree,
    nodes: Vec<NodeId>,
) -> Result<Vec<NodeId>> {
    search.halve(text, nodes, |_, nodes, range| {
        Some(nodes[range].iter().map(|&id| Splice::cut(tree.range_with_blanks(id))).collect())
    })
}

pub(super) fn drop_comments(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let comments = tree.nodes().filter(|&id| tree.kind(id) == Kind::Comment).collect();
    let cut = |&id: &NodeId| {
        let Range { start, end } = tree.range(id);
        let before = &tree.source[..start];
        if before.last().is_none_or(|&byte| byte == b'\n') {
            return Splice::cut(tree.range_with_blanks(id));
        }
        // What it stands between must stay apart.
        let blanks = before.iter().rev().take_while(|&&byte| matches!(byte, b' ' | b'\t')).count();
        Splice(start - blanks..end, vec![if tree.source[end - 1] == b'\n' { b'\n' } else { b' ' }])
    };
    search
        .halve(text, comments, |_, comments: &[NodeId], range| {
            Some(comments[range].iter().map(cut).collect())
        })
        .map(drop)
}

/// Drops the statements that declare nothing.
pub(super) fn drop_statements(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let is_header = |id| tree.syntax == Syntax::Dimacs && tree.word(id).starts_with(b"p");
    let statements =
        tree.statements.iter().copied().filter(|&id| declared(tree, id).is_empty() && !is_header(id));
    drop_each(search, text, tree, statements.collect()).map(drop)
}

/// Drops the declarations whose names no later statement has, or only other such declarations.
pub(super) fn drop_declarations(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let (mut used, mut unused, mut others) = (HashSet::default(), Vec::new(), Vec::new());
    for &statement in tree.statements.iter().rev() {
        let names = declared(tree, statement);
        if !names.is_empty() && !names.iter().any(|&name| used.contains(tree.word(name))) {
            unused.push(statement);
        } else {
            others.extend((!names.is_empty()).then_some(statement));
            used.extend(tree.under(statement).map(|id| tree.word(id)));
        }
    }
    unused.reverse();
    drop_each(search, text, tree, unused)?;
    // The bug may be met before a name is missed, or need one of two declarations and nothing that they mention.
    others.reverse();
    drop_each(search, text, tree, others).map(drop)
}

/// The part of a node's children that may go. An s-expression keeps its head, and a clause its terminator.
fn optional(tree: &Tree, id: NodeId) -> Range<usize> {
    let count = tree.children(id).len();
    match tree.syntax {
        Syntax::Sexpressions => usize::from(!tree.head(id).is_empty())..count,
        Syntax::Dimacs => usize::from(tree.head(id) == b"a")..count.saturating_sub(1),
        _ => 0..count,
    }
}

/// Drops the children of a node by halves, with their separators, and gives those that are left.
fn drop_children(search: &mut Search, text: &mut Spliced, tree: &Tree, id: NodeId) -> Result<Vec<NodeId>> {
    let (all, optional) = (tree.children(id), optional(tree, id));
    let (first, last) = (all[..optional.start].last(), all.get(optional.end));
    search.halve(text, all[optional].to_vec(), |_, left, range| {
        let (before, after) = (left[..range.start].last().or(first), left.get(range.end).or(last));
        let (start, end) = (tree.range(left[range.start]).start, tree.range(left[range.end - 1]).end);
        Some(vec![Splice::cut(match (before, after) {
            (_, Some(&after)) => start..tree.range(after).start,
            (Some(&before), None) => tree.range(before).end..end,
            (None, None) => start..end,
        })])
    })
}

/// The nodes to try in the place of one, the smallest first.
fn parts(tree: &Tree, id: NodeId) -> Vec<NodeId> {
    let size = |&id: &NodeId| tree.range(id).len();
    let operands = |id| {
        tree.children(id)[optional(tree, id)].iter().copied().filter(|&it| tree.kind(it) != Kind::Comment)
    };
    let path: Vec<NodeId> =
        std::iter::successors(Some(id), |&id| operands(id).max_by_key(size)).skip(1).collect();
    let mut nearest: Vec<NodeId> = operands(id).collect();
    // The arguments of `f(a, b)` are in a group of their own.
    if tree.kind(id) == Kind::Sequence {
        nearest.extend(operands(id).filter(|&it| tree.kind(it) == Kind::Group).flat_map(operands));
    }
    nearest.sort_by_key(size);
    let mut parts: Vec<NodeId> = by_halves(&path).chain(nearest.into_iter().rev().take(NEAREST)).collect();
    parts.sort_by_key(size);
    parts.dedup();
    parts
}

/// Goes down from the statements, and tries each node as a constant, as one of its parts, and with fewer children.
pub(super) fn shrink_statements(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let constants: &[&str] = match tree.syntax {
        Syntax::Sexpressions => &["0", "true"],
        Syntax::Tptp => &["$true", "$false", "0"],
        _ => &["true"],
    };
    let mut pending = VecDeque::new();
    for &statement in &tree.statements {
        pending.extend(drop_children(search, text, tree, statement)?);
    }
    while let Some(id) = pending.pop_front() {
        if tree.children(id).is_empty() {
            continue;
        }
        let (whole, parts) = (tree.range(id), parts(tree, id));
        // What is left must not run into the word before it.
        let blank = || {
            Vec::from_iter(
                tree.source[..whole.start].last().filter(|it| it.is_ascii_alphanumeric()).map(|_| b' '),
            )
        };
        let replace = |constant: &&str| vec![Splice(whole.clone(), [&blank(), constant.as_bytes()].concat())];
        let hoist = |&part: &NodeId| {
            vec![
                Splice(whole.start..tree.range(part).start, blank()),
                Splice::cut(tree.range(part).end..whole.end),
            ]
        };
        match search.any(text, constants.iter().map(replace).chain(parts.iter().map(hoist)))? {
            Some(index) => {
                index.checked_sub(constants.len()).into_iter().for_each(|it| pending.push_front(parts[it]))
            }
            None => pending.extend(drop_children(search, text, tree, id)?),
        }
    }
    Ok(())
}

/// Drops the constructors and the fields that nothing uses.
pub(super) fn shrink_datatypes(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let statements = tree.statements.iter().filter(|&&id| declares_datatypes(tree, id));
    for &statement in statements {
        let mut pending = tree.children(statement).to_vec();
        if let [_, sorts, bodies] = pending[..]
            && tree.children(sorts).len() > 1
            && tree.children(sorts).len() == tree.children(bodies).len()
        {
            let pairs = tree.children(sorts).iter().copied().zip(tree.children(bodies).iter().copied());
            let left = search.halve(text, pairs.collect(), |_, pairs: &[(NodeId, NodeId)], range| {
                let nodes = pairs[range].iter().flat_map(|&(sort, body)| [sort, body]);
                Some(nodes.map(|id| Splice::cut(tree.range_with_blanks(id))).collect())
            })?;
            pending = left.into_iter().map(|(_, body)| body).collect();
        }
        while let Some(id) = pending.pop() {
            pending.extend(drop_children(search, text, tree, id)?);
        }
    }
    Ok(())
}

/// Leaves a line feed between statements, and at most a space between other tokens.
pub(super) fn shrink_blanks(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let (source, end) = (tree.source, tree.source.len());
    let starts: HashSet<usize> =
        tree.statements.iter().map(|&id| tree.range(id).start).chain([end]).collect();
    let (mut before, mut splices) = ((Token::Open, 0), Vec::new());
    for (token, range) in tree.syntax.tokens(source).chain([(Token::Word, end..end)]) {
        let blank = match before {
            (_, 0) | (Token::Comment, _) => "",
            _ if starts.contains(&range.start) => "\n",
            _ if before.0 == Token::Open || token == Token::Close => "",
            _ => " ",
        };
        splices.extend(
            (blank.len() < range.start - before.1).then(|| Splice(before.1..range.start, blank.into())),
        );
        before = (token, range.end);
    }
    search.halve(text, splices, |_, splices, range| Some(splices[range].to_vec())).map(drop)
}
