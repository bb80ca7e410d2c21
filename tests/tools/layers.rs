//! The modules of the library against the order that docs/architecture.md gives them.

use crate::support::{files, read, root};

/// The first column of the table of modules.
fn documented_order() -> Vec<String> {
    let page = read("docs/architecture.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| Module |")).skip(2);
    rows.map_while(|row| Some(row.strip_prefix("| `")?.split('`').next()?.to_owned())).collect()
}

/// The word after each `prefix` in the code of a file. It is empty before a brace.
fn words_after<'a>(prefix: &'a str, source: &'a str) -> impl Iterator<Item = &'a str> {
    let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    let rests = code.flat_map(move |line| line.split(prefix).skip(1));
    rests.filter_map(|rest| rest.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next())
}

#[test]
fn the_page_lists_the_modules_as_the_library_does() {
    assert_eq!(words_after("mod ", &read("lib/src/lib.rs")).collect::<Vec<_>>(), documented_order());
}

#[test]
fn a_module_uses_only_those_before_it() {
    let (order, mut edges) = (documented_order(), 0);
    for path in files("lib/src") {
        let relative = path.strip_prefix(root().join("lib/src")).unwrap().with_extension("");
        let parts: Vec<&str> =
            relative.iter().flat_map(|part| part.to_str()).filter(|&part| part != "mod").collect();
        if parts == ["lib"] {
            continue;
        }
        let own = order.iter().position(|module| module == parts[0]).expect("a module is not on the page");
        let (source, to_root) = (read(&path), "super::".repeat(parts.len()));
        let by_super =
            words_after(&to_root, &source).filter(|word| order.iter().any(|module| module == word));
        // What the root re-exports is no module, and is refused too: it would hide where it comes from.
        for used in words_after("crate::", &source).chain(by_super) {
            assert!(
                order[..=own].iter().any(|module| module == used),
                "{} uses `crate::{used}`",
                path.display()
            );
            edges += 1;
        }
    }
    assert!(edges > order.len());
}
