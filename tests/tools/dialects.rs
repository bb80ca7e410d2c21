//! `dl-dialects(7)` against the declarations of the solvers' theories and the table of their commands.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::support::{files, read, root, sh};

enum Expression {
    Atom(String),
    List(Vec<Expression>),
}

impl Expression {
    /// The rest of a list. Strings and comments are left out.
    fn list(text: &mut &str) -> Expression {
        let mut items = Vec::new();
        loop {
            *text = text.trim_start();
            let end = match text.as_bytes().first() {
                None | Some(b')') => {
                    *text = text.get(1..).unwrap_or("");
                    return Expression::List(items);
                }
                Some(b'(') => {
                    *text = &text[1..];
                    items.push(Expression::list(text));
                    continue;
                }
                Some(b';') => text.find('\n').unwrap(),
                Some(b'"') => text[1..].find('"').unwrap() + 2,
                _ => {
                    let end = text.find(|it: char| it.is_whitespace() || it == '(' || it == ')').unwrap();
                    items.push(Expression::Atom(text[..end].to_owned()));
                    end
                }
            };
            *text = &text[end..];
        }
    }

    fn items(&self) -> &[Expression] {
        if let Expression::List(items) = self { items } else { &[] }
    }

    fn is(&self, word: &str) -> bool {
        matches!(self, Expression::Atom(atom) if atom == word)
    }

    fn has(&self, keyword: &str) -> bool {
        self.items().iter().any(|item| item.is(keyword))
    }

    fn value(&self, keyword: &str) -> Option<&Expression> {
        self.items().iter().skip_while(|item| !item.is(keyword)).nth(1)
    }

    fn text(&self) -> String {
        match self {
            Expression::Atom(atom) => atom.clone(),
            Expression::List(items) => {
                format!("({})", items.iter().map(Expression::text).collect::<Vec<_>>().join(" "))
            }
        }
    }

    /// A declaration of a sort or a rank, without its `par`.
    fn body(&self) -> &Expression {
        if self.items()[0].is("par") { &self.items()[2] } else { self }
    }

    fn name(&self) -> String {
        self.body().items()[0].text()
    }
}

fn ranks(theory: &Expression) -> &[Expression] {
    theory.value(":funs").unwrap().items()
}

/// The rank that stands for a name: the first that is polymorphic, or else the first.
fn main_rank<'a>(theories: &'a [Expression], name: &str) -> Option<&'a Expression> {
    let mut named = theories.iter().flat_map(ranks).filter(|rank| rank.name() == name);
    let is_general = |rank: &&Expression| rank.items()[0].is("par") && !rank.body().has(":alias");
    named.clone().find(is_general).or(named.next()).map(Expression::body)
}

fn treatment(theories: &[Expression], rank: &Expression) -> &'static str {
    if let Some(other) = rank.value(":alias").map(Expression::text) {
        let is_standard = dl::typed::Operator::ALL.iter().any(|operator| operator.name() == other);
        let target = main_rank(theories, &other).filter(|_| !is_standard);
        return target.map_or("repaired and evaluated", |target| treatment(theories, target));
    }
    match (rank.has(":means") || rank.has(":repaired"), !rank.has(":unevaluated")) {
        (true, true) => "repaired and evaluated",
        (true, false) => "repaired, not evaluated",
        (false, true) => "evaluated, not repaired",
        (false, false) => "neither repaired nor evaluated",
    }
}

fn section(theory: &Expression, theories: &[Expression], out: &mut String) {
    let owner = |item: &Expression| match item.value(":owner").or(theory.value(":owner")).unwrap().text() {
        both if both == "both" => "z3 and cvc5".to_owned(),
        one => one,
    };
    let mut groups: BTreeMap<(bool, String), Vec<String>> = BTreeMap::new();
    for sort in theory.value(":sorts").map_or(&[][..], Expression::items) {
        groups.entry((false, format!("Sorts of {}", owner(sort)))).or_default().push(sort.name());
    }
    for name in ranks(theory).iter().map(Expression::name) {
        let rank = main_rank(theories, &name).unwrap();
        let names =
            groups.entry((true, format!("Of {}: {}", owner(rank), treatment(theories, rank)))).or_default();
        if !names.contains(&name) {
            names.push(name);
        }
    }
    writeln!(out, ".Ss {}\n.Bl -tag -width Ds", theory.items()[1].text()).unwrap();
    for ((_, title), names) in groups {
        let lines: Vec<String> = names.iter().map(|name| format!(".Li \"{name}\"")).collect();
        writeln!(out, ".It {title}\n{}", lines.join(" ,\n")).unwrap();
    }
    out.push_str(".El\n");
}

/// `DL_BLESS=1` rewrites the page.
#[test]
fn the_manual_lists_what_the_declarations_have() {
    let declaration = |path| {
        let Expression::List(mut whole) = Expression::list(&mut read(path).as_str()) else { unreachable!() };
        whole.remove(0)
    };
    let theories: Vec<Expression> =
        files("lib/src/ir/theory/declarations").into_iter().map(declaration).collect();
    let page = read("man/dl-dialects.7");
    let (start, end) = ("from the declarations.\n", ".Sh NOT READ");
    let mut expected = page[..page.find(start).unwrap() + start.len()].to_owned();
    theories.iter().for_each(|theory| section(theory, &theories, &mut expected));
    expected.push_str(&page[page.find(end).unwrap()..]);
    if std::env::var_os("DL_BLESS").is_some() {
        return std::fs::write(root().join("man/dl-dialects.7"), expected).unwrap();
    }
    assert!(page == expected, "run this test with DL_BLESS=1, and review the change to dl-dialects(7)");
}

#[test]
fn the_manual_lists_the_solvers_commands_with_their_owners() {
    let (page, kinds) = (read("man/dl-dialects.7"), read("lib/src/syntax/kind.rs"));
    let (mut owner, mut listed) = ("", Vec::new());
    for line in page.split(".Sh COMMANDS").nth(1).unwrap().split(".El").next().unwrap().lines() {
        if line.starts_with(".It ") {
            owner = line.rsplit(' ').next().unwrap();
        } else if let Some(name) = line.strip_prefix(".Ic ").map(|rest| rest.trim_end_matches(" ,")) {
            let owner = if owner == "both" { "z3 and cvc5" } else { owner };
            // A named version of the grammar refuses the command before its arguments.
            let error =
                sh("dl-parse --from smt2.7 --report short 2>&1 >/dev/null", format!("({name})")).text();
            assert!(error.contains(&format!("this command of {owner},")), "{error}");
            listed.push(name);
        }
    }
    let table = kinds.split("// The commands of solvers.").nth(1).unwrap().split("Unchecked").next().unwrap();
    let mut known: Vec<&str> = table.split('"').skip(1).step_by(2).collect();
    listed.sort_unstable();
    known.sort_unstable();
    assert_eq!(listed, known);
}
