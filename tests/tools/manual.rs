//! The manual against the tools.

use std::fs;
use std::path::PathBuf;

use dl::Code;

use crate::support::{files, read, root, sh_in, text};

#[test]
fn every_flag_of_every_tool_is_in_its_page_or_among_the_shared_options() {
    let tools: Vec<PathBuf> =
        fs::read_dir(root().join("bins/src/bin")).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(tools.len() >= 3);
    for tool in tools.iter().map(|path| path.file_stem().unwrap().to_str().unwrap()) {
        let pages = read(format!("man/{tool}.1")) + &read("man/dl.7");
        let help = text(&format!("{tool} --help"), "");
        let flags: Vec<&str> =
            help.lines().filter_map(|line| line.strip_prefix("  --")?.split([' ', ',']).next()).collect();
        assert!(flags.contains(&"report"), "{help}");
        for flag in flags {
            let is_item = |line: &str| {
                line.starts_with(".It Fl") && line.split(' ').any(|word| word == format!("-{flag}"))
            };
            assert!(pages.lines().any(is_item), "{tool} --{flag} is not documented");
        }
    }
}

#[test]
fn the_codes_in_the_manual_are_those_of_the_tools() {
    let page = read("man/dl-diagnostics.7");
    let mut documented: Vec<&str> =
        page.lines().filter_map(|line| Some(line.strip_prefix(".It Cm ")?.split_once(" Pq ")?.0)).collect();
    let mut codes: Vec<&str> = Code::ALL.iter().map(|code| code.name()).collect();
    documented.sort_unstable();
    codes.sort_unstable();
    assert_eq!(documented, codes);
}

#[test]
fn a_transcript_provokes_every_code() {
    let transcripts: String = files("tests/cases").iter().map(read).collect();
    // A closed pipe is silent.
    let is_missing =
        |code: &&Code| **code != Code::ClosedPipe && !transcripts.contains(&format!("[{}]", code.name()));
    assert_eq!(Code::ALL.iter().filter(is_missing).collect::<Vec<&Code>>(), Vec::<&Code>::new());
}

/// Runs each `$` line of a page's console blocks, and compares what a terminal would show.
fn check_examples(page: &str, needs_jq: bool) {
    let folder = tempfile::tempdir().unwrap();
    for name in ["examples", "jq"] {
        std::os::unix::fs::symlink(root().join(name), folder.path().join(name)).unwrap();
    }
    let (page, mut count) = (read(page), 0);
    for block in page.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap()) {
        for example in
            format!("\n{block}").split("\n$ ").skip(1).filter(|example| example.contains("jq ") == needs_jq)
        {
            let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
            let shown = sh_in(folder.path(), &format!("{{ {command}; }} 2>&1"), b"").text();
            assert_eq!(shown.trim_end(), expected.trim_end(), "$ {command}");
            count += 1;
        }
    }
    assert!(count > 0);
}

#[test]
fn the_examples_in_the_readme_show_what_the_tools_do() {
    check_examples("README.md", false);
}

#[cfg(feature = "external")]
mod external {
    use std::fs;

    use super::check_examples;
    use crate::support::{files, folder_with, read, root, sh, sh_in};

    /// The commands of a page's displays, each with what it shows.
    fn transcripts(page: &str) -> Vec<(String, String)> {
        let escapes = [
            ("\\(aq", "'"),
            ("\\(ti", "~"),
            ("\\(ha", "^"),
            ("\\(ga", "`"),
            ("\\(dq", "\""),
            ("\\&", ""),
            ("\\e", "\\"),
        ];
        let displays = page.split("\n.Bd -literal").skip(1).map(|rest| rest.split("\n.Ed").next().unwrap());
        let split = |example: &str| {
            let example = escapes.iter().fold(example.to_owned(), |text, (from, to)| text.replace(from, to));
            let goes_on = |command: &str| {
                command.ends_with(['|', '\\'])
                    || command.matches('\'').count() % 2 == 1
                    || command.matches("{ ").count() > command.matches("; }").count()
            };
            let end = example.match_indices('\n').map(|(end, _)| end).find(|&end| !goes_on(&example[..end]));
            let (command, shown) = example.split_at(end.unwrap_or(example.len()));
            (command.to_owned(), shown.strip_prefix('\n').unwrap_or(shown).to_owned())
        };
        displays.flat_map(|display| display.split("\n$ ").skip(1)).map(split).collect()
    }

    /// `cat` of a new name makes that file. A page may break a long line of output.
    #[test]
    fn the_examples_in_the_pages_show_what_the_tools_do() {
        let mut count = 0;
        for page in files("man") {
            let folder = folder_with(&[]);
            // dl-check(1) speaks of this folder.
            fs::create_dir(folder.path().join("lib")).unwrap();
            fs::write(folder.path().join("lib/README"), "").unwrap();
            for (name, logic, term) in [
                ("a", "QF_LIA", "* 2 x"),
                ("b", "ALL", "* 2 x"),
                ("c", "QF_LIA", "* x x"),
                ("d", "QF_LIA", "+ x y"),
            ] {
                let script = format!("(set-logic {logic})\n(declare-const x Int)\n(assert (> ({term}) 5))\n");
                fs::write(folder.path().join(format!("lib/{name}.smt2")), script).unwrap();
            }
            for (command, expected) in transcripts(&read(&page)) {
                if let Some(file) = command
                    .strip_prefix("cat ")
                    .map(|name| folder.path().join(name))
                    .filter(|file| !file.exists())
                {
                    fs::write(file, format!("{expected}\n")).unwrap();
                }
                let command = command.replace("/usr/local/share/dl", root().join("jq").to_str().unwrap());
                let shown = sh_in(folder.path(), &format!("{{ {command}; }} 2>&1"), b"").text();
                assert!(
                    shown.split_whitespace().eq(expected.split_whitespace()),
                    "{page:?}: $ {command}\n{shown}"
                );
                count += 1;
            }
        }
        assert!(count > 60, "only {count} examples");
    }

    #[test]
    fn the_examples_in_the_readme_that_use_jq_work() {
        check_examples("README.md", true);
    }

    #[test]
    fn the_recipes_work() {
        check_examples("docs/recipes.md", true);
        check_examples("docs/recipes.md", false);
    }

    #[test]
    fn the_pages_are_clean_under_mandoc() {
        // Whether a page that is referred to is installed is no fault of the page.
        let outcome = sh(
            "mandoc -Tlint man/* | grep -v 'referenced manual not found'; command -v mandoc >/dev/null",
            "",
        );
        assert_eq!((outcome.text().as_str(), outcome.status), ("", 0));
    }
}
