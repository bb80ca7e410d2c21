//! The names that a text declares: dropping their arguments, and shortening them.

use foldhash::{HashMap, HashSet};

use super::lexer::Syntax;
use super::tree::{Kind, NodeId, Tree};
use super::{Splice, Spliced};
use crate::diagnostic::Result;
use crate::reduce::search::Search;

pub fn declares_datatypes(tree: &Tree, statement: NodeId) -> bool {
    matches!(tree.head(statement), b"declare-datatype" | b"declare-datatypes" | b"declare-codatatypes")
}

/// The first word of each item of a list such as `((x Int) (y Int))`.
fn heads<'a>(tree: &'a Tree, list: NodeId) -> impl Iterator<Item = NodeId> + 'a {
    tree.children(list).iter().filter_map(|&item| tree.children(item).first().copied())
}

/// The name, the role and the formula of an annotated formula of TPTP.
fn annotated<'a>(tree: &'a Tree, statement: NodeId) -> Option<&'a [NodeId; 3]> {
    tree.children(*tree.children(statement).get(1)?).first_chunk()
}

/// The words that a statement seems to declare.
pub fn declared(tree: &Tree, statement: NodeId) -> Vec<NodeId> {
    let (head, items) = (tree.head(statement), tree.children(statement));
    let mut names = match (tree.syntax, items) {
        (Syntax::Sexpressions, [_, first, ..]) if declares_datatypes(tree, statement) => {
            let is_member = |&id: &NodeId| !matches!(tree.head(id), b"_" | b"par" | b"Array");
            let lists = tree.under(statement).skip(1).filter(is_member);
            lists.filter_map(|id| tree.children(id).first().copied()).chain([*first]).collect()
        }
        (Syntax::Sexpressions, [_, first, ..])
            if head.starts_with(b"declare-") || head.starts_with(b"define-") =>
        {
            heads(tree, *first).chain([*first]).collect()
        }
        (Syntax::Tptp, _) => match annotated(tree, statement) {
            Some(&[_, role, body]) if tree.word(role) == b"type" => {
                Vec::from_iter(tree.under(body).find(|&id| tree.kind(id) == Kind::Word))
            }
            _ => Vec::new(),
        },
        _ => Vec::new(),
    };
    names.retain(|&id| tree.kind(id) == Kind::Word);
    names
}

/// The words that are the user's names, wherever they are declared or bound.
fn own_names(tree: &Tree, statement: NodeId) -> Vec<NodeId> {
    if tree.syntax == Syntax::Tptp {
        let Some(&[name, _, body]) = annotated(tree, statement) else { return Vec::new() };
        let is_name =
            |&id: &NodeId| tree.word(id).first().is_some_and(|it| it.is_ascii_alphabetic() || *it == b'\'');
        return tree.under(body).chain([name]).filter(is_name).collect();
    }
    let mut names = declared(tree, statement);
    for id in tree.under(statement).filter(|_| tree.syntax == Syntax::Sexpressions) {
        match (tree.head(id), tree.children(id)) {
            (b"let" | b"forall" | b"exists" | b"lambda", [_, list, ..])
            | (b"define-fun" | b"define-fun-rec", [_, _, list, ..]) => names.extend(heads(tree, *list)),
            (b"!", items) => {
                names.extend(items.windows(2).filter(|it| tree.word(it[0]) == b":named").map(|it| it[1]))
            }
            _ => {}
        }
    }
    names
}

/// `a` to `z`, then `a1` and so on.
fn short_name(number: usize) -> Vec<u8> {
    let (letter, suffix) = (b'a' + (number % 26) as u8, number / 26);
    [letter]
        .into_iter()
        .chain(if suffix > 0 { suffix.to_string() } else { String::new() }.into_bytes())
        .collect()
}

/// The nodes that each word is, in the order in which the words first come.
pub fn occurrences<'a>(tree: &Tree<'a>) -> Vec<(&'a [u8], Vec<NodeId>)> {
    let (mut indices, mut words) = (HashMap::default(), Vec::<(&[u8], Vec<NodeId>)>::new());
    for id in tree.nodes().filter(|&id| tree.kind(id) == Kind::Word) {
        let index = *indices.entry(tree.word(id)).or_insert_with(|| {
            words.push((tree.word(id), Vec::new()));
            words.len() - 1
        });
        words[index].1.push(id);
    }
    words
}

pub(super) fn shorten(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let names = tree.statements.iter().flat_map(|&statement| own_names(tree, statement));
    let (names, words): (HashSet<&[u8]>, _) = (names.map(|id| tree.word(id)).collect(), occurrences(tree));
    let bare =
        |word: &[u8]| word.iter().filter(|it| !b"|'".contains(it)).map(u8::to_ascii_lowercase).collect();
    let taken: HashSet<Vec<u8>> = words.iter().map(|(word, _)| bare(word)).collect();
    let mut free = (0..).map(short_name).filter(|name| !taken.contains(name)).peekable();
    let mut renamings = Vec::new();
    for (word, nodes) in words.iter().filter(|(word, _)| names.contains(word)) {
        if let Some(mut name) = free.next_if(|name| name.len() < word.len()) {
            if tree.syntax == Syntax::Tptp && word[0].is_ascii_uppercase() {
                name.make_ascii_uppercase();
            }
            renamings
                .push(nodes.iter().map(|&id| Splice(tree.range(id), name.clone())).collect::<Vec<Splice>>());
        }
    }
    search.halve(text, renamings, |_, renamings, range| Some(renamings[range].concat())).map(drop)
}

/// Drops one argument of a function or a constructor, from its declaration and from each application.
pub(super) fn drop_arguments(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let mut applications = HashMap::<&[u8], Vec<NodeId>>::default();
    tree.nodes().for_each(|id| applications.entry(tree.head(id)).or_default().push(id));
    // The name of a function and its list of arguments, or the declaration of a constructor with its fields.
    let mut functions: Vec<(&[u8], NodeId, usize)> = Vec::new();
    for &statement in tree.statements.iter().filter(|_| tree.syntax == Syntax::Sexpressions) {
        match (tree.head(statement), tree.children(statement)) {
            (b"declare-fun" | b"define-fun" | b"define-fun-rec", &[_, name, list, ..]) => {
                functions.push((tree.word(name), list, 0))
            }
            _ if declares_datatypes(tree, statement) => {
                let is_field = |&id: &NodeId| tree.children(id).len() == 2 && !tree.head(id).is_empty();
                let constructors =
                    tree.under(statement).filter(|&id| tree.children(id).get(1).is_some_and(is_field));
                functions.extend(constructors.map(|id| (tree.head(id), id, 1)));
            }
            _ => {}
        }
    }
    for (name, list, first) in functions.into_iter().filter(|(name, ..)| !name.is_empty()) {
        let count = tree.children(list).len() - first;
        let is_call = |&&id: &&NodeId| id != list && tree.children(id).len() == count + 1;
        let calls: Vec<NodeId> =
            applications.get(name).into_iter().flatten().filter(is_call).copied().collect();
        search.halve(text, (0..count).collect(), |_, left: &[usize], range| {
            let cut = |id: NodeId, index: usize| {
                let items = tree.children(id);
                let before = index
                    .checked_sub(1)
                    .map(|before| tree.range(items[before]).end..tree.range(items[index]).end);
                Splice::cut(before.unwrap_or_else(|| tree.range_with_blanks(items[index])))
            };
            let mut splices: Vec<Splice> =
                left[range.clone()].iter().map(|&it| cut(list, first + it)).collect();
            for &call in &calls {
                if range.len() == left.len() {
                    splices.push(Splice(tree.range(call), name.to_vec()));
                } else {
                    splices.extend(left[range.clone()].iter().map(|&it| cut(call, 1 + it)));
                }
            }
            Some(splices)
        })?;
    }
    Ok(())
}

/// A logic that cannot be dropped may still give way to `ALL`, under which more terms are allowed.
pub(super) fn widen_logic(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let statements = tree.statements.iter().filter(|&&id| tree.head(id) == b"set-logic");
    let names = statements.filter_map(|&id| tree.children(id).get(1));
    search.any(text, [names.map(|&id| Splice(tree.range(id), b"ALL".to_vec())).collect()]).map(drop)
}
